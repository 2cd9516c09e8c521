//go:build !linux

package fileid

func (File) handle() string { return "" }
