package verb

import (
	"errors"
	"io"
	"io/fs"

	"example.org/j90/interp/internal/array"
	"example.org/j90/interp/internal/disk"
	"example.org/j90/interp/internal/fault"
	"example.org/j90/interp/internal/number"
)

// Host is what 1 X. n can reach. Whatever is nil cannot be reached.
type Host struct {
	Keyboard func() (string, error)
	Screen   io.Writer
	Files    disk.Files
}

// read is 1 X. 1: the bytes of a file, as characters of the alphabet, or a line
// from the keyboard if y is 1.
func (j *J) read(y Array) Array {
	if j.isDevice(y, 1) {
		j.reach(j.Keyboard != nil, "the keyboard")
		line, err := j.Keyboard()
		checkFile("the keyboard", err)
		return j.Text(line)
	}
	name := j.fileName(y)
	bytes, err := disk.Read(j.Files, name, func(size int) { j.Afford(size, 5) })
	checkFile(name, err)
	z := array.New[rune](j.Space, []int{len(bytes)})
	for i, b := range bytes {
		z.Atoms[i] = rune(b)
	}
	return z
}

// write is 1 X. 2. It makes x the contents of a file, or displays x if y is 2.
func (j *J) write(x, y Array) Array {
	if j.isDevice(y, 2) {
		j.reach(j.Screen != nil, "the screen")
		_, err := j.Screen.Write(j.Display(x))
		checkFile("the screen", err)
		return x
	}
	name := j.fileName(y)
	checkFile(name, disk.Replace(j.Files, name, j.bytes(x)))
	return array.EmptyList
}

// appendFile is 1 X. 3.
func (j *J) appendFile(x, y Array) Array {
	name := j.fileName(y)
	checkFile(name, disk.Append(j.Files, name, j.bytes(x)))
	return array.EmptyList
}

// fileSize is 1 X. 4.
func (j *J) fileSize(y Array) Array {
	name := j.fileName(y)
	size, err := disk.Size(j.Files, name)
	checkFile(name, err)
	return j.Number(number.Whole(size))
}

// eraseFile is 1 X. 55.
func (j *J) eraseFile(y Array) Array {
	name := j.fileName(y)
	checkFile(name, disk.Erase(j.Files, name))
	return array.One
}

func (j *J) isDevice(y Array, device int) bool { return j.Match(number.Default, y, j.Int(device)) }

func (j *J) fileName(y Array) string {
	name := j.boxedText(y, "a file name")
	j.reach(j.Files != nil, "files")
	return name
}

// reach raises a file error unless something outside may be used now. A trial
// on fills must leave no trace, so it reaches nothing.
func (j *J) reach(granted bool, what string) {
	if !granted || j.trials > 0 {
		panic(fault.File.Because("access to %s is off", what))
	}
}

func (j *J) bytes(x Array) []byte {
	checkRank(x, 1, "the contents of a file")
	bytes := array.Alloc[byte](j.Space, x.Len())
	for i, r := range array.Atoms[rune](x) {
		if r > 255 {
			panic(fault.Domain.Because("a file holds bytes, and %c (%U) is not in the alphabet a.", r, r))
		}
		bytes[i] = byte(r)
	}
	return bytes
}

func checkFile(name string, err error) {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	if err != nil {
		panic(fault.File.Because("%q: %v", fault.Brief(name), err))
	}
}
