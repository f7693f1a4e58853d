package main

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// preferences keep Firefox to itself. Whatever it might still ask of another host goes to
// the site's own server, as its proxy, which has no such page.
const preferences = `
user_pref("marionette.port", 0);
user_pref("app.update.disabledForTesting", true);
user_pref("app.normandy.enabled", false);
user_pref("extensions.update.enabled", false);
user_pref("datareporting.policy.dataSubmissionEnabled", false);
user_pref("datareporting.healthreport.uploadEnabled", false);
user_pref("datareporting.usage.uploadEnabled", false);
user_pref("toolkit.telemetry.unified", false);
user_pref("network.captive-portal-service.enabled", false);
user_pref("network.connectivity-service.enabled", false);
user_pref("network.dns.disabled", true);
user_pref("network.trr.mode", 5);
user_pref("network.proxy.type", 1);
user_pref("network.proxy.allow_bypass", false);
user_pref("network.proxy.failover_direct", false);
user_pref("network.proxy.http", "127.0.0.1");
user_pref("network.proxy.http_port", %[1]s);
user_pref("network.proxy.ssl", "127.0.0.1");
user_pref("network.proxy.ssl_port", %[1]s);
`

// firefox is a Firefox that is driven by Marionette, its own protocol: each
// message is a length, a colon and some JSON.
type firefox struct {
	*testing.T
	top        string // the URL of the site
	connection net.Conn
	replies    *bufio.Reader
}

// parameters are those of a command.
type parameters struct {
	URL    string `json:"url,omitempty"`
	Script string `json:"script,omitempty"`
	Using  string `json:"using,omitempty"`
	Value  string `json:"value,omitempty"`
	ID     string `json:"id,omitempty"`
	Text   string `json:"text,omitempty"`
}

// launchFirefox starts a Firefox that ends with the test, and returns the port on which it listens.
func launchFirefox(t *testing.T, sitePort string) string {
	extended, _ := exec.LookPath("firefox-esr")
	profile := t.TempDir()
	if err := os.WriteFile(filepath.Join(profile, "user.js"), fmt.Appendf(nil, preferences, sitePort), 0o666); err != nil {
		t.Fatal(err)
	}
	cmd := exec.Command(cmp.Or(extended, "firefox"), "--headless", "--marionette", "--no-remote", "--profile", profile)
	cmd.Env = append(os.Environ(), "HOME="+profile, "MOZ_CRASHREPORTER_DISABLE=1")
	cmd.Stderr, cmd.WaitDelay = io.Discard, patience // Wait then lasts until its children have left the profile alone too.
	if err := cmd.Start(); err != nil {
		t.Fatalf("J90_LONG is set, and firefox does not start: %v", err)
	}
	t.Cleanup(func() {
		cmd.Process.Kill()
		cmd.Wait()
	})
	for deadline := time.Now().Add(patience); time.Now().Before(deadline); time.Sleep(100 * time.Millisecond) {
		if port, _ := os.ReadFile(filepath.Join(profile, "MarionetteActivePort")); len(port) > 0 {
			return strings.TrimSpace(string(port))
		}
	}
	t.Fatal("firefox does not listen")
	return ""
}

func openFirefox(t *testing.T) firefox {
	top, _ := host(t)
	address, _ := url.Parse(top)
	connection, err := net.Dial("tcp", net.JoinHostPort("127.0.0.1", launchFirefox(t, address.Port())))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { connection.Close() })
	f := firefox{T: t, top: top, connection: connection, replies: bufio.NewReader(connection)}
	f.receive() // its greeting
	f.send("NewSession", parameters{})
	return f
}

func (f firefox) receive() []byte {
	f.Helper()
	f.connection.SetDeadline(time.Now().Add(patience))
	var length int
	if _, err := fmt.Fscanf(f.replies, "%d:", &length); err != nil {
		f.Fatal(err)
	}
	message := make([]byte, length)
	if _, err := io.ReadFull(f.replies, message); err != nil {
		f.Fatal(err)
	}
	return message
}

// send gives a command of WebDriver, and returns the value in its reply.
func (f firefox) send(command string, p parameters) json.RawMessage {
	f.Helper()
	text, _ := json.Marshal(p)
	message := fmt.Sprintf(`[0,1,"WebDriver:%s",%s]`, command, text)
	fmt.Fprintf(f.connection, "%d:%s", len(message), message)
	var reply [4]json.RawMessage // its kind, its number, an error and a result
	if err := json.Unmarshal(f.receive(), &reply); err != nil || string(reply[2]) != "null" {
		f.Fatalf("%s: %s (%v)", message, reply[2], err)
	}
	var result struct{ Value json.RawMessage }
	json.Unmarshal(reply[3], &result)
	return result.Value
}

func (f firefox) visit(page string) { f.Helper(); f.send("Navigate", parameters{URL: f.top + page}) }

// see waits until the text of a selector holds want, and is not empty.
func (f firefox) see(selector, want string) {
	f.Helper()
	code := script(`return [...document.querySelectorAll(%s)].map((e) => e.textContent.trimEnd() || e.tagName).join("|")`, selector)
	for deadline := time.Now().Add(patience); ; time.Sleep(50 * time.Millisecond) {
		var got string
		json.Unmarshal(f.send("ExecuteScript", parameters{Script: code}), &got)
		if got != "" && strings.Contains(got, want) {
			return
		} else if time.Now().After(deadline) {
			f.Fatalf("%s shows\n%.2000s\nwant\n%s", selector, got, want)
		}
	}
}

// element waits for what a selector finds, and returns its id.
func (f firefox) element(selector string) string {
	f.Helper()
	f.see(selector, "")
	var ids map[string]string
	json.Unmarshal(f.send("FindElement", parameters{Using: "css selector", Value: selector}), &ids)
	return ids["element-6066-11e4-a52e-4f735466cecf"] // the key that WebDriver fixes
}

func (f firefox) click(selector string) {
	f.Helper()
	f.send("ElementClick", parameters{ID: f.element(selector)})
}

// enter types in a field, and presses Enter.
func (f firefox) enter(selector, text string) {
	f.Helper()
	f.send("ElementSendKeys", parameters{ID: f.element(selector), Text: text + "\uE007"})
}

func TestInFirefox(t *testing.T) {
	f := openFirefox(t)
	f.visit("tutorial/lists.html")
	f.enter(".example textarea", "*2")
	f.see(".example .output", "21 42 63")
	f.enter("#exercise-2 textarea", "1+2*i.y")
	f.see("#exercise-2 .verdict", rightVerdict)

	f.visit("playground.html")
	run := func(sentence, want string) {
		t.Helper()
		f.see("#run:enabled", "Run")
		f.enter("#sentences", sentence)
		f.see("#log .exchange:last-child > :is(.sentence, .output)", sentence+want)
	}
	run("y.=.1 2 3", "")
	run(`('$.=.1+y.>0';'0';'1+$:y.-1')::'' 10000`, "|10000")
	run(`('1+$:y.'::'') 0`, "|limit error")
	run(endless, "")
	f.click("#stop")
	f.send("Refresh", parameters{})
	run("+/y.", "|6")

	f.visit("parser.html?into=x+@:+y#3@:'abcd'")
	f.see(runningJ, "exact x.")
	f.click("#next")
	f.visit("readme.html")
	f.send("Back", parameters{})
	f.see(runningJ, "n=.#y.")
}
