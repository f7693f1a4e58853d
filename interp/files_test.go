package interp_test

import (
	"bytes"
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.org/j90/interp"
)

func confinedRoot(t *testing.T, folder string) *os.Root {
	root, err := os.OpenRoot(folder)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { root.Close() })
	return root
}

func TestNothingIsReachedUnlessGranted(t *testing.T) {
	t.Chdir(t.TempDir())
	os.WriteFile("f", []byte("old"), 0o666)
	in := interp.New(interp.Options{})
	for _, sentence := range []string{`1 X. 1 <'f'`, `'a' (1 X. 2) <'f'`, `'a' (1 X. 3) <'f'`, `1 X. 4 <'f'`, `1 X. 55 <'f'`, `1 X. 1 (1)`, `1 (1 X. 2) 2`} {
		expect(t, in, "file error", sentence)
	}
	expect(t, interp.New(interp.Options{AnyFile: true}), "old", `1 X. 1 <'f'`)
}

func TestKeyboardAndScreen(t *testing.T) {
	var screen strings.Builder
	in := interp.New(interp.Options{Screen: &screen, Keyboard: func(context.Context) (string, error) { return "2 2", nil }})
	expect(t, in, "", `r=.(i.".1 X. 1 (1)) (1 X. 2) 2`)
	if screen.String() != "0 1\n2 3\n" {
		t.Errorf("the screen shows %q", &screen)
	}
}

func TestFilesKeepEveryByte(t *testing.T) {
	folder, all := t.TempDir(), []byte("\xef\xbb\xbf\r\n")
	for b := range 256 {
		all = append(all, byte(b))
	}
	os.WriteFile(filepath.Join(folder, "in"), all, 0o666)
	expect(t, interp.New(interp.Options{Folder: confinedRoot(t, folder)}), "1\ndomain error", `r=.(b=.1 X. 1 <'in') (1 X. 2) <'out'`, `a.-:5}.b`, `'⍳' (1 X. 2) <'out'`)
	if got, _ := os.ReadFile(filepath.Join(folder, "out")); !bytes.Equal(got, all) {
		t.Errorf("the copy is %q", got)
	}
}

func TestFolderCannotBeLeft(t *testing.T) {
	outside := t.TempDir()
	inside, secret := filepath.Join(outside, "inside"), filepath.Join(outside, "secret")
	os.Mkdir(inside, 0o777)
	os.WriteFile(secret, []byte("old"), 0o666)
	names := []string{"../secret", secret, "../new"}
	if os.Symlink(secret, filepath.Join(inside, "link")) == nil && os.Symlink("../new", filepath.Join(inside, "dangling")) == nil {
		names = append(names, "link", "dangling")
	}
	in := interp.New(interp.Options{Folder: confinedRoot(t, inside)})
	for _, name := range names {
		for _, verb := range []string{"1 X. 1", "'a' (1 X. 2)", "'a' (1 X. 3)", "1 X. 4", "1 X. 55"} {
			expect(t, in, "file error", verb+" <'"+name+"'")
		}
	}
	entries, _ := os.ReadDir(outside)
	if text, _ := os.ReadFile(secret); string(text) != "old" || len(entries) != 2 {
		t.Errorf("outside, the secret is %q and there are %v", text, entries)
	}
}
