//go:build !unix

package main

func (e *editor) watchSignals() (release func()) { return func() {} }
