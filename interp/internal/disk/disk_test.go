package disk

import (
	"io/fs"
	"os"
	"strings"
	"testing"
)

// full is a disk on which a new file can be made but not written.
type full struct{ All }

func (full) OpenFile(name string, flag int, perm fs.FileMode) (*os.File, error) {
	if strings.HasPrefix(name, ".j90-") {
		flag &^= os.O_WRONLY
	}
	return os.OpenFile(name, flag, perm)
}

func TestFailedWriteLeavesTheOldFile(t *testing.T) {
	t.Chdir(t.TempDir())
	os.WriteFile("f", []byte("old"), 0o666)
	err := Replace(full{}, "f", []byte("new"))
	entries, _ := os.ReadDir(".")
	if text, _ := os.ReadFile("f"); err == nil || string(text) != "old" || len(entries) != 1 {
		t.Errorf("the error is %v, the file holds %q, and the folder %v", err, text, entries)
	}
}

func TestReplaceKeepsLinkAndMode(t *testing.T) {
	t.Chdir(t.TempDir())
	os.WriteFile("f", []byte("old"), 0o600)
	before, _ := os.Stat("f")
	if err := os.Symlink("f", "link"); err != nil {
		t.Skip(err)
	}
	err := Replace(All{}, "link", []byte("new"))
	after, _ := os.Stat("f")
	if text, _ := os.ReadFile("f"); err != nil || string(text) != "new" || after.Mode() != before.Mode() {
		t.Errorf("the error is %v, and the file holds %q with the mode %v", err, text, after.Mode())
	}
}
