//go:build !unix && !windows

package main

func (t *terminal) prepare() (release func(), canEdit bool) { return func() {}, false }

func (t *terminal) watchSize(func(width, height int)) (stop func()) { return func() {} }
