package child

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// Resolve makes a command able to run in another folder: the program, and each
// argument that names a file or a folder, gets its whole path.
func Resolve(command []string) ([]string, error) {
	program, err := exec.LookPath(command[0])
	if err != nil {
		return nil, fmt.Errorf("cannot start the command: %w%s", err, remedy(command[0], err))
	}
	command = append([]string{program}, command[1:]...)
	for i, arg := range command {
		if _, err := os.Stat(arg); err != nil {
			continue
		}
		command[i], err = filepath.Abs(arg)
		if err != nil {
			return nil, err
		}
	}
	return command, nil
}

// remedy returns a line that says what to do about a program that was not found, or "".
func remedy(program string, err error) string {
	switch info, statErr := os.Stat(program); {
	case statErr != nil && strings.Contains(program, " "):
		return "\nGive the command and its arguments as separate words, with no quotes round the whole."
	case statErr != nil || info.IsDir():
		return ""
	case errors.Is(err, os.ErrPermission):
		return "\nMake the file executable, or put the program that runs it first, such as python3."
	}
	return "\nTo run the file in this folder, put ./ before its name, or the program that runs it, such as python3."
}
