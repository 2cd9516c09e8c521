package turn

// These are F_OFD_SETLK and F_OFD_GETLK, which package unix lacks here.
const setOwnLock, findOtherLock = 90, 92

// isTakenUnseen cannot tell: here the lock of another program would also stand in the way of flock.
func isTakenUnseen(int) bool { return false }
