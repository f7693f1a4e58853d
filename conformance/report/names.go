package report

import (
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"example.org/j90/conformance"
)

// caseNames finds the cases that a line of known failures names.
//
// A script is named by its path within the folder that was given. So the case c of g/b/x.txtar is
// b/x/c in a run of g, and x/c in a run of that file. A line may use any such name, and may
// be for a script that is no part of this run: one that lies nearby, or one of the suite's.
type caseNames struct {
	cases   []*conformance.Case
	byName  map[string][]*conformance.Case
	byAlias map[string][]*conformance.Case // by the name within each folder above its script
	files   map[*conformance.Script]string // the whole path of each script that is on disk
	folders []string                       // that hold one of those, at any depth
	nearby  map[string][]string            // the short names of the cases in each file; none for a script of this run
}

func namesOf(scripts []*conformance.Script) *caseNames {
	n := &caseNames{
		byName:  map[string][]*conformance.Case{},
		byAlias: map[string][]*conformance.Case{},
		files:   map[*conformance.Script]string{},
		nearby:  map[string][]string{},
	}
	for _, s := range scripts {
		if _, err := os.Stat(s.Path); err == nil {
			n.files[s], _ = filepath.Abs(s.Path)
			n.nearby[n.files[s]] = nil
			n.folders = append(n.folders, foldersAbove(n.files[s])...)
		}
		for _, c := range s.Cases {
			n.cases = append(n.cases, c)
			n.byName[c.Name] = append(n.byName[c.Name], c)
			for _, alias := range n.aliases(c) {
				n.byAlias[alias] = append(n.byAlias[alias], c)
			}
		}
	}
	slices.Sort(n.folders)
	n.folders = slices.Compact(n.folders)
	return n
}

// foldersAbove returns those that hold a file, from the nearest.
func foldersAbove(file string) (folders []string) {
	for folder := filepath.Dir(file); folder != file; folder = filepath.Dir(file) {
		folders = append(folders, folder)
		file = folder
	}
	return folders
}

// nameWithin returns the name of a case of a file, in a run of a folder.
func nameWithin(folder, file, shortName string) string {
	script, _ := filepath.Rel(folder, strings.TrimSuffix(file, filepath.Ext(file)))
	return filepath.ToSlash(script) + "/" + shortName
}

func shortName(c *conformance.Case) string { return strings.TrimPrefix(c.Name, c.Script.Name+"/") }

// aliases returns each name that a case may have, from the shortest.
func (n *caseNames) aliases(c *conformance.Case) (names []string) {
	if file, isOnDisk := n.files[c.Script]; isOnDisk {
		for _, folder := range foldersAbove(file) {
			names = append(names, nameWithin(folder, file, shortName(c)))
		}
	}
	return names
}

// find returns the cases that a line names: by their names in this run, or else by any others.
func (n *caseNames) find(line knownLine) (cases []*conformance.Case) {
	if line.pattern == nil {
		if n.byName[line.name] != nil {
			return n.byName[line.name]
		}
		return n.byAlias[line.name]
	}
	for _, c := range n.cases {
		if line.matches(c.Name) {
			cases = append(cases, c)
		}
	}
	if cases != nil || line.start() == "" { // a leading * could match the name of any folder above
		return cases
	}
	for _, c := range n.cases {
		if slices.ContainsFunc(n.aliases(c), line.matches) {
			cases = append(cases, c)
		}
	}
	return cases
}

// start returns the part of a line's name before its first *.
func (l knownLine) start() string {
	if l.pattern == nil {
		return l.name
	}
	start, _, _ := strings.Cut(l.name, "*")
	return start
}

// unambiguous returns the name of a case, or a longer one if another run would take that for another case.
func (n *caseNames) unambiguous(c *conformance.Case) string {
	for _, name := range append([]string{c.Name}, n.aliases(c)...) {
		if len(name) >= len(c.Name) && len(n.byAlias[name]) <= 1 && !n.isNearby(knownLine{name: name}) {
			return name
		}
	}
	return c.Name
}

// isElsewhere reports whether a line names a case that is no part of this run.
func (n *caseNames) isElsewhere(line knownLine) bool {
	if line.name == "" {
		return false
	}
	return n.isNearby(line) || n.find(line) == nil && slices.ContainsFunc(builtInNames(), line.matches)
}

// builtInNames returns the name of each case that some profile gets from the suite.
var builtInNames = sync.OnceValue(func() (names []string) {
	today, _ := conformance.BuiltInProfile("today")
	scripts, _ := today.Suite()
	for _, s := range scripts {
		for _, c := range s.Cases {
			names = append(names, c.Name)
		}
	}
	return names
})

// isNearby reports whether a line names a case of a script on disk that is no part of this run.
func (n *caseNames) isNearby(line knownLine) bool {
	for _, folder := range n.folders {
		for _, file := range n.candidates(folder, line) {
			for _, name := range n.casesIn(file) {
				if line.matches(nameWithin(folder, file, name)) {
					return true
				}
			}
		}
	}
	return false
}

// candidates returns the files within a folder of whose cases a line may name some.
func (n *caseNames) candidates(folder string, line knownLine) (files []string) {
	parent, partial := path.Split(line.start())
	top := filepath.Join(folder, filepath.FromSlash(parent))
	if parent != "" {
		files = append(files, top+".txtar")
	}
	if line.pattern == nil || parent == "" && !isNear(folder) {
		return files
	}
	filepath.WalkDir(top, func(file string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || file == top:
		case entry.IsDir() && (entry.Name()[0] == '.' || filepath.Dir(file) == top && !strings.HasPrefix(entry.Name(), partial)):
			return fs.SkipDir
		case filepath.Ext(file) == ".txtar":
			files = append(files, file)
		}
		return nil
	})
	return files
}

// isNear reports whether a folder is worth searching whole: it lies within the current one, or holds scripts itself.
func isNear(folder string) bool {
	current, _ := os.Getwd()
	scripts, _ := fs.Glob(os.DirFS(folder), "*.txtar")
	return scripts != nil || slices.Contains(foldersAbove(folder), current)
}

// casesIn returns the short names of the cases in a file, if it is a script and no part of this run.
func (n *caseNames) casesIn(file string) []string {
	if _, isRead := n.nearby[file]; !isRead {
		n.nearby[file] = readShortNames(file)
	}
	return n.nearby[file]
}

func readShortNames(file string) (names []string) {
	f, err := os.Open(file)
	if err != nil {
		return nil
	}
	defer f.Close()
	s, err := conformance.Read("script", file, f)
	if err != nil {
		return nil
	}
	for _, c := range s.Cases {
		names = append(names, shortName(c))
	}
	return names
}
