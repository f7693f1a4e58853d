package child

import (
	"os"
	"syscall"

	"golang.org/x/sys/windows"
)

func ownGroup() *syscall.SysProcAttr { return nil }

// killedCode is the exit code of a process that is killed.
const killedCode = 0xC000013A // as after Ctrl-C

func wasKilled(s *os.ProcessState) bool { return uint32(s.ExitCode()) == killedCode }

// killer puts p in a job object, which its descendants join, and returns what ends them all.
// It must be called before anything waits for p, while the id of p can be no other's.
func killer(p *os.Process, _ string) func() {
	job, _ := windows.CreateJobObject(nil, nil)
	process, _ := windows.OpenProcess(windows.PROCESS_SET_QUOTA|windows.PROCESS_TERMINATE, false, uint32(p.Pid))
	windows.AssignProcessToJobObject(job, process)
	return func() {
		windows.TerminateJobObject(job, killedCode)
		windows.TerminateProcess(process, killedCode) // in case it could join no job
		windows.CloseHandle(job)
		windows.CloseHandle(process)
	}
}
