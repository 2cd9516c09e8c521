package number

import (
	"bytes"
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"strbox/core/text/chars"
)

// SizePrefixes start the names of the units of size, from the smallest up.
const SizePrefixes = "KMGTPE"

// maxSizeDigits bounds the number in a size, at about the range of a float.
const maxSizeDigits = 308

// AppendSizeInBytes appends the number of bytes in a size such as 1.5K or 2 MiB,
// to the nearest byte. Each unit is step times the one before, or 1024 times if it has an i.
func AppendSizeInBytes(dst, text []byte, step int) ([]byte, error) {
	trimmed := chars.WhiteSpace.Trim(text)
	amount := bytes.TrimRightFunc(trimmed, func(r rune) bool { return 'a' <= r|0x20 && r|0x20 <= 'z' })
	unit, isUnit := bytesInUnit(string(trimmed[len(amount):]), step)
	n, isNumber := scan(chars.WhiteSpace.Trim(amount))
	if !isUnit || !isNumber || n.base != 10 {
		return dst, fmt.Errorf("%s is not a size; write one such as 512, 1.5K, 2 MiB or 3GB", chars.Quote(text))
	}
	digits := withoutLeadingZeros(append(slices.Clip(n.whole), n.fraction...))
	exponent := n.exponent - len(n.fraction)
	switch magnitude := len(digits) + exponent; {
	case len(digits) == 0:
		return append(dst, '0'), nil
	case n.negative:
		return dst, fmt.Errorf("%s is negative, and no size", chars.Quote(text))
	case magnitude > maxSizeDigits:
		return dst, fmt.Errorf("%s is too large for a size", chars.Quote(text))
	case magnitude < -maxSizeDigits:
		return append(dst, '0'), nil
	}
	if size, ok := smallSize(digits, exponent, unit); ok {
		return strconv.AppendUint(dst, size, 10), nil
	}
	size := parseBig(digits, 10)
	size.Mul(size, new(big.Int).SetUint64(unit))
	if exponent >= 0 {
		return size.Mul(size, power(10, exponent)).Append(dst, 10), nil
	}
	divisor := power(10, -exponent)
	size.Add(size, new(big.Int).Rsh(divisor, 1))
	return size.Quo(size, divisor).Append(dst, 10), nil
}

// smallSize is the fast path for a size that fits in 64 bits, and has no exponent that adds zeros.
func smallSize(digits []byte, exponent int, unit uint64) (size uint64, ok bool) {
	const mostDigits = 18
	if len(digits) > mostDigits || exponent > 0 || exponent < -mostDigits {
		return 0, false
	}
	divisor := uint64(1)
	for range -exponent {
		divisor *= 10
	}
	for _, digit := range digits {
		size = 10*size + uint64(digit-'0')
	}
	high, low := bits.Mul64(size, unit)
	return (low + divisor/2) / divisor, high == 0 && low <= math.MaxInt64
}

// bytesInUnit reads no name, B, or a name such as K, KB, Ki or KiB, in any case.
func bytesInUnit(name string, step int) (size uint64, ok bool) {
	name = strings.TrimSuffix(strings.ToUpper(name), "B")
	if name == "" {
		return 1, true
	}
	prefix, isBinary := strings.CutSuffix(name, "I")
	if isBinary {
		step = 1024
	}
	index := strings.Index(SizePrefixes, prefix)
	size = 1
	for range index + 1 {
		size *= uint64(step)
	}
	return size, len(prefix) == 1 && index >= 0
}

func power(base, exponent int) *big.Int {
	return new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(exponent)), nil)
}
