package conformance

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"example.org/j90/conformance/internal/dialect"
	"example.org/j90/conformance/internal/probe"
)

// Profile says how to talk to an implementation, and where it is known to differ.
type Profile struct{ d dialect.Dialect }

//go:embed profiles
var profiles embed.FS

// ProfileNames returns the names of the profiles that are built in.
func ProfileNames() (names []string) {
	entries, _ := profiles.ReadDir("profiles")
	for _, entry := range entries {
		if name, ok := strings.CutSuffix(entry.Name(), ".profile"); ok {
			names = append(names, name)
		}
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

// ReadProfile reads a profile. An error names the path and the line. If it extends a
// profile that is not built in, that is a file beside path.
func ReadProfile(path string, r io.Reader) (*Profile, error) {
	d, err := dialect.Read(path, r, openExtended)
	if err != nil {
		return nil, err
	}
	return &Profile{*d}, nil
}

func openExtended(from, name string) (path string, _ io.ReadCloser, err error) {
	for _, extension := range []string{".profile", ".rules"} {
		if f, err := profiles.Open("profiles/" + name + extension); err == nil {
			return name, f, nil
		}
	}
	path = name
	if !filepath.IsAbs(name) {
		path = filepath.Join(filepath.Dir(from), name)
	}
	f, err := os.Open(path)
	if err != nil {
		return "", nil, fmt.Errorf("%q is not one of the profiles %s: %w", name, strings.Join(ProfileNames(), ", "), err)
	}
	return path, f, nil
}

// Probe returns the text of a profile for the Command of t, from its answers to a few
// hundred sentences: its prompt, its errors, its dialect, and what it lacks.
func (t Target) Probe(ctx context.Context) (string, error) {
	s, err := t.open()
	if err != nil {
		return "", err
	} else if len(t.Command) == 0 || t.Profile != nil {
		return "", errors.New("a probe needs a command, and no profile")
	}
	return probe.Profile(ctx, t.Command, s.Timeout, s.Parallel, openExtended)
}

// On returns p as it would be if it began by extending base.
func (p *Profile) On(base *Profile) (*Profile, error) {
	d, err := p.d.On(&base.d)
	if err != nil {
		return nil, err
	}
	return &Profile{*d}, nil
}

// Spelling returns a meaning, such as "{. y", as it is sent in the spelling today: "~. y", or
// "" if it has no plain form. Under any other profile, or a nil one, it is as it was.
func (p *Profile) Spelling(meaning string) string {
	if p == nil {
		return meaning
	}
	return p.d.Spelling(meaning)
}
