//go:build !linux

package undo

func spreadOut(string) {}
