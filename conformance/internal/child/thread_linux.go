package child

import "syscall"

// dieWithThread has Linux kill a command when the thread that started it ends. That needs
// no watchdog, but it does not reach the command's descendants.
func dieWithThread(attributes *syscall.SysProcAttr) { attributes.Pdeathsig = syscall.SIGKILL }
