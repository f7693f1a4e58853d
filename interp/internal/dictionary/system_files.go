package dictionary

import (
	"example.org/j90/interp/internal/disk"
	"example.org/j90/interp/internal/machine"
	"example.org/j90/interp/internal/number"
)

// read is 1 X. 1: the bytes of a file, as characters of the alphabet, or a line
// from the keyboard if y is 1.
func (j *J) read(y Array) Array {
	if j.isDevice(y, 1) {
		j.m.Reach(j.m.Keyboard != nil, "the keyboard")
		line, err := j.m.Keyboard()
		machine.CheckFile("the keyboard", err)
		return j.m.Text(line)
	}
	return j.m.ReadFile(j.fileName(y))
}

// write is 1 X. 2. It makes x the contents of a file, or displays x if y is 2.
func (j *J) write(x, y Array) Array {
	if j.isDevice(y, 2) {
		j.m.Reach(j.m.Screen != nil, "the screen")
		_, err := j.m.Screen.Write(j.m.Display(x))
		machine.CheckFile("the screen", err)
		return x
	}
	name := j.fileName(y)
	machine.CheckFile(name, disk.Replace(j.m.Files, name, j.bytes(x)))
	return empty
}

// appendFile is 1 X. 3.
func (j *J) appendFile(x, y Array) Array {
	name := j.fileName(y)
	machine.CheckFile(name, disk.Append(j.m.Files, name, j.bytes(x)))
	return empty
}

// fileSize is 1 X. 4.
func (j *J) fileSize(y Array) Array {
	name := j.fileName(y)
	size, err := disk.Size(j.m.Files, name)
	machine.CheckFile(name, err)
	return j.m.Number(number.Whole(size))
}

// eraseFile is 1 X. 55.
func (j *J) eraseFile(y Array) Array {
	name := j.fileName(y)
	machine.CheckFile(name, disk.Erase(j.m.Files, name))
	return one
}

func (j *J) isDevice(y Array, device int) bool { return j.m.Match(number.Default, y, j.m.Int(device)) }

func (j *J) fileName(y Array) string {
	name := j.boxedText(y, "a file name")
	j.m.Reach(j.m.Files != nil, "files")
	return name
}

func (j *J) bytes(x Array) []byte {
	checkRank(x, 1, "the contents of a file")
	return j.m.Bytes(x)
}
