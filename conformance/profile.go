package conformance

import (
	"embed"
	"fmt"
	"io"
	"strings"

	"example.org/j90/conformance/internal/dialect"
)

// Profile says how to talk to an implementation, and where it is known to differ.
type Profile struct{ d dialect.Dialect }

//go:embed profiles
var profiles embed.FS

// ProfileNames returns the names of the profiles that are built in.
func ProfileNames() (names []string) {
	entries, _ := profiles.ReadDir("profiles")
	for _, entry := range entries {
		names = append(names, strings.TrimSuffix(entry.Name(), ".profile"))
	}
	return names
}

// BuiltInProfile returns one of the profiles that ProfileNames names.
func BuiltInProfile(name string) (*Profile, error) {
	f, err := profiles.Open("profiles/" + name + ".profile")
	if err != nil {
		return nil, fmt.Errorf("no profile is named %q; those built in are %s", name, strings.Join(ProfileNames(), ", "))
	}
	defer f.Close()
	return ReadProfile(name, f)
}

// ReadProfile reads a profile. An error names the path and the line.
func ReadProfile(path string, r io.Reader) (*Profile, error) {
	d, err := dialect.Read(path, r)
	if err != nil {
		return nil, err
	}
	return &Profile{*d}, nil
}
