package input

import "bytes"

// Section returns the lines of one of the sections that follow offset from, where a line starts,
// in an input with a Size.
// Each line is in just one, and any goroutine may read any. The result is nil at the last section, at a very long
// line and after a failed read. buffer has room for two blocks.
func (in *Input) Section(buffer []byte, from int64, number int, terminator byte) []byte {
	// The system copies fastest from the start of a page to the start of a page.
	const pageSize, usualOverhang = 4 << 10, 1 << 10
	skipped := (in.start + from) % pageSize
	offset, filled := in.start+from-skipped+int64(number)*BlockSize, 0
	for _, wanted := range [...]int{BlockSize + usualOverhang, 2 * BlockSize} {
		n, err := in.file.ReadAt(buffer[filled:wanted], offset+int64(filled))
		filled += n
		if end := bytes.IndexByte(buffer[min(BlockSize, filled):filled], terminator); end >= 0 {
			if number > 0 {
				skipped = int64(bytes.IndexByte(buffer[:filled], terminator) + 1)
			}
			return buffer[skipped : BlockSize+end+1]
		}
		if err != nil {
			break
		}
	}
	return nil
}
