package main

import "golang.org/x/sys/windows"

// prepare has the console obey control sequences until release is called, and reports whether it can.
func (t *terminal) prepare() (release func(), canEdit bool) {
	var usual uint32
	if err := windows.GetConsoleMode(windows.Stdout, &usual); err != nil {
		return func() {}, false
	}
	err := windows.SetConsoleMode(windows.Stdout, usual|windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING)
	return func() { windows.SetConsoleMode(windows.Stdout, usual) }, err == nil
}

// watchSize does nothing, so a new width counts from the next line.
func (t *terminal) watchSize(func(width, height int)) (stop func()) { return func() {} }
