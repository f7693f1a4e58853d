package child

import (
	"os"
	"os/exec"
	"runtime"
	"syscall"
	"unsafe"

	"golang.org/x/sys/windows"
)

// family is a command and its descendants, which share a job object. Windows kills them
// when the one handle to the job is closed, as it is however this process ends.
type family struct{ job, process windows.Handle }

// killedCode is the exit code of a process that is killed.
const killedCode = 0xC000013A // as after Ctrl-C

// startFamily starts cmd suspended, so that it has no descendant until it has joined the job.
func startFamily(cmd *exec.Cmd) (*family, error) {
	job, err := newJob()
	if err != nil {
		return nil, err
	}
	cmd.SysProcAttr = &syscall.SysProcAttr{CreationFlags: windows.CREATE_SUSPENDED}
	if err := cmd.Start(); err != nil {
		windows.CloseHandle(job)
		return nil, err
	}

	f := &family{job: job}
	pid := uint32(cmd.Process.Pid)
	f.process, err = windows.OpenProcess(windows.PROCESS_SET_QUOTA|windows.PROCESS_TERMINATE, false, pid)
	if err == nil {
		windows.AssignProcessToJobObject(job, f.process) // a sandbox may forbid this; kill allows for that
		err = resume(pid)
	}
	if err != nil {
		f.kill()
		cmd.Process.Kill()
		cmd.Wait()
		return nil, err
	}
	return f, nil
}

func newJob() (windows.Handle, error) {
	job, err := windows.CreateJobObject(nil, nil)
	if err != nil {
		return 0, os.NewSyscallError("CreateJobObject", err)
	}
	limits := new(windows.JOBOBJECT_EXTENDED_LIMIT_INFORMATION)
	limits.BasicLimitInformation.LimitFlags = windows.JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE
	var pinner runtime.Pinner // the call takes the address as a number, so it must not move
	pinner.Pin(limits)
	defer pinner.Unpin()
	_, err = windows.SetInformationJobObject(job, windows.JobObjectExtendedLimitInformation, uintptr(unsafe.Pointer(limits)), uint32(unsafe.Sizeof(*limits)))
	if err != nil {
		windows.CloseHandle(job)
		return 0, os.NewSyscallError("SetInformationJobObject", err)
	}
	return job, nil
}

// resume runs a process that was started suspended. Package exec keeps no handle
// to its thread, so that must be found among all the threads of the system.
func resume(pid uint32) error {
	snapshot, err := windows.CreateToolhelp32Snapshot(windows.TH32CS_SNAPTHREAD, 0)
	if err != nil {
		return os.NewSyscallError("CreateToolhelp32Snapshot", err)
	}
	defer windows.CloseHandle(snapshot)

	entry := windows.ThreadEntry32{Size: uint32(unsafe.Sizeof(windows.ThreadEntry32{}))}
	err = windows.Thread32First(snapshot, &entry)
	for err == nil && entry.OwnerProcessID != pid {
		err = windows.Thread32Next(snapshot, &entry)
	}
	if err != nil {
		return os.NewSyscallError("Thread32Next", err)
	}

	thread, err := windows.OpenThread(windows.THREAD_SUSPEND_RESUME, false, entry.ThreadID)
	if err != nil {
		return os.NewSyscallError("OpenThread", err)
	}
	defer windows.CloseHandle(thread)
	_, err = windows.ResumeThread(thread)
	return os.NewSyscallError("ResumeThread", err)
}

func (f *family) kill() {
	windows.TerminateJobObject(f.job, killedCode)
	windows.TerminateProcess(f.process, killedCode) // in case it could join no job
	windows.CloseHandle(f.job)
	windows.CloseHandle(f.process)
}

func wasKilled(s *os.ProcessState) bool { return uint32(s.ExitCode()) == killedCode }
