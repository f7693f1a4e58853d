package main

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"example.org/j90/interp"
)

const commandHelp = `Type a sentence, such as +\i.5, or a command:
  )help WORD    the entry for a spelling or a name; try )help summary
  )names        the names that have values
  )clear        erase them all, and reset the random link
  )rl [N]       show or set the random link
  )script FILE  run a file of sentences, up to its first error
  )off          leave, as Ctrl-D does
Ctrl-C abandons a line or a computation, and Ctrl-R searches the history.
`

// errOff ends a session.
var errOff = errors.New(")off")

// isCommand reports whether the text after a ) is a command. Any other is a syntax error.
func isCommand(text string) bool { return text != "" && unicode.IsLetter(rune(text[0])) }

func (s *session) command(text string) error {
	name := strings.Fields(text)[0]
	switch argument := strings.TrimSpace(text[len(name):]); {
	case name == "off" && argument == "":
		return errOff
	case name == "clear" && argument == "":
		for _, name := range s.in.Names() {
			s.in.Set(name, interp.Value{})
		}
		return s.in.SetLink(s.link)
	case name == "names" && argument == "":
		fmt.Fprintln(stdout, strings.Join(s.in.Names(), " "))
	case name == "rl" && argument == "":
		fmt.Fprintln(stdout, s.in.Link())
	case name == "rl":
		link, _ := strconv.ParseInt(argument, 10, 64) // SetLink refuses the 0 or the extreme of an error
		return s.in.SetLink(link)
	case name == "script" && argument != "":
		s.depth++
		if s.depth > 100 {
			s.depth--
			return errors.New("scripts are nested beyond the limit of 100")
		}
		defer func() { s.depth-- }()
		if len(argument) > 1 && argument[0] == '\'' && strings.HasSuffix(argument, "'") {
			argument = strings.ReplaceAll(argument[1:len(argument)-1], "''", "'")
		}
		return s.file(s.open, argument)
	case name == "help" && argument == "":
		fmt.Fprint(stdout, commandHelp)
	case name == "help":
		return printEntry(argument)
	default:
		return fmt.Errorf(")%.40s is not a command; )help lists them", text)
	}
	return nil
}
