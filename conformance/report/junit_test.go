package report

import "testing"

func TestJUnitMessage(t *testing.T) {
	for want, c := range map[string]Case{
		`sent "1+1"; wanted "2", got "3"`:                         {Sent: "1+1", Want: []string{"2"}, Got: []string{"3"}},
		`sent "i.2 1"; wanted "0\n1", got nothing`:                {Sent: "i.2 1", Want: []string{"0", "1"}},
		`sent "a=.1"; wanted nothing, got "\x1b[m"`:               {Sent: "a=.1", Got: []string{"\x1b[m"}},
		`sent "1+1"; wanted "2", but no answer within 5s`:         {Sent: "1+1", Want: []string{"2"}, Reason: "no answer within 5s\nand more"},
		`sent "i.6 1"; from line 6, wanted "5", got "6"`:          {Sent: "i.6 1", Want: []string{"0", "1", "2", "3", "4", "5"}, Got: []string{"0", "1", "2", "3", "4", "6"}},
		`sent "i.6 1"; wanted "0\n1\n2\n3\n4\n…", got "an error"`: {Sent: "i.6 1", Want: []string{"0", "1", "2", "3", "4", "5"}, Got: []string{"an error"}},
		`the command does not answer`:                             {NotRun: true, Reason: "the command does not answer"},
	} {
		if got := c.summary(); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}
