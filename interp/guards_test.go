package interp_test

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// guards are what keeps the fast side from being seen. Each has its file under
// internal/shortcut, its text, and what that would be without the guard.
var guards = []struct{ file, with, without string }{
	{"hot/register.go", "g.block.Lose()", ""},
	{"hot/apply.go", "argument.Lose()", ""},
	{"hot/apply.go", "g.block = argument", ""},
	{"hot/apply.go", "target != nil && target.block == block", "target != nil"},
	{"hot/apply.go", "case known.KeepsNothing:", "case true:"},
	{"hot/walk.go", "= g.copied()", "= *g"},
	{"hot/walk.go", "&n.name), f.at(n.y).copied()", "&n.name), *f.at(n.y)"},
	{"hot/walk.go", "n.name.slot, f.at(n.y).copied()", "n.name.slot, *f.at(n.y)"},
	{"hot/walk.go", "if !g.has(n.class) {", "if g.value == nil {"},
	{"hot/walk.go", "if f.isRelabelled {", "if false {"},
	{"hot/walk.go", "if !f.at(n.y).has(n.class) {", "if false {"},
	{"hot/walk.go", "if r.m.InTrial {", "if false {"},
	{"hot/walk.go", "n.name.isGlobal && r.m.InTrial", "false"},
	{"store/block.go", "!b.isLost && ", ""},
	{"store/block.go", "b.holders == holders", "b.holders >= holders"},
	{"store/block.go", "case mayHaveBoxed:", ""},
	{"store/block.go", "clear(atoms)", ""},
	{"store/room.go", "(isSole || start == b.from)", "true"},
	{"store/room.go", "(isSole || end == b.to)", "true"},
	{"store/room.go", " || b.last.Value() != last", ""},
	{"store/room.go", "forgetDepths(s, all[at:at+len(added)])", ""},
	{"store/amend.go", "forgetDepths(s, z.Atoms)", ""},
}

// TestEveryGuardIsNeeded builds the tests of reuse and of trees without each guard in turn, and expects them to fail.
func TestEveryGuardIsNeeded(t *testing.T) {
	if os.Getenv("J90_LONG") == "" {
		t.Skip("set J90_LONG=1 to run this")
	}
	for _, guard := range guards {
		t.Run(guard.with, func(t *testing.T) {
			t.Parallel()
			overlay := overlayWithout(t, filepath.Join("internal/shortcut", guard.file), guard.with, guard.without)
			test := exec.CommandContext(t.Context(), "go", "test", "-overlay", overlay, "-vet=off", "-failfast", "-run", "^TestReuse|^TestTrees", ".")
			output, _ := test.CombinedOutput()
			if !strings.Contains(string(output), "--- FAIL") {
				t.Errorf("no test fails without this guard in %s:\n%.500s", guard.file, output)
			}
		})
	}
}

// overlayWithout returns a file for go test -overlay, in which one text of a source file is replaced.
func overlayWithout(t *testing.T, file, old, new string) string {
	source, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	if n := strings.Count(string(source), old); n != 1 {
		t.Fatalf("%s holds this text %d times", file, n)
	}
	folder := t.TempDir()
	changed, overlay := filepath.Join(folder, "changed.go"), filepath.Join(folder, "overlay.json")
	index, err := json.Marshal(map[string]map[string]string{"Replace": {file: changed}})
	if err != nil {
		t.Fatal(err)
	}
	for name, text := range map[string]string{changed: strings.Replace(string(source), old, new, 1), overlay: string(index)} {
		if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return overlay
}
