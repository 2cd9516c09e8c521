// SPLAT fills y, whose lower half is x, with the low byte of AX.
#define SPLAT(x, y) \
	VMOVD        AX, x \
	VPBROADCASTB x, y

// FILL repeats four bytes all over y, whose lower half is x.
#define FILL(value, x, y) \
	MOVL         value, AX \
	VMOVD        AX, x     \
	VPBROADCASTD x, y

// HIGH_HALVES puts the upper four bits of each byte of src in dst. Y15 holds 0x0F.
#define HIGH_HALVES(src, dst) \
	VPSRLW $4, src, dst \
	VPAND  Y15, dst, dst

// SUM_QUADS adds up the four numbers in y, in the lowest of them. x is the lower half of y. It overwrites X0.
#define SUM_QUADS(x, y) \
	VEXTRACTI128 $1, y, X0 \
	VPADDQ       X0, x, x  \
	VPSRLDQ      $8, x, X0 \
	VPADDQ       X0, x, x

// JOIN_MARKS puts in AX the top bits of the 64 bytes in low and high. It overwrites scratch.
#define JOIN_MARKS(low, high, scratch) \
	VPMOVMSKB low, AX       \
	VPMOVMSKB high, scratch \
	SHLQ      $32, scratch  \
	ORQ       scratch, AX

// STOP_AFTER puts in CX the address size bytes after SI, or end if that comes first.
#define STOP_AFTER(size, end) \
	LEAQ    (size)(SI), CX \
	CMPQ    CX, end        \
	CMOVQHI end, CX

// START_BATCH and COUNT_ROUND frame a loop that counts in the bytes of Y10, from SI to end.
// Each byte counts up to two in a round of 64 bytes, so a batch has room for 127 rounds.
#define START_BATCH(end) \
	STOP_AFTER(127*64, end) \
	VPXOR Y10, Y10, Y10

// COUNT_ROUND jumps to loop or to batch, or falls through with the count in X9. Y8 and Y9 start as zero.
#define COUNT_ROUND(end, loop, batch) \
	ADDQ    $64, SI      \
	CMPQ    SI, CX       \
	JB      loop         \
	VPSADBW Y8, Y10, Y10 \
	VPADDQ  Y10, Y9, Y9  \
	CMPQ    SI, end      \
	JB      batch        \
	SUM_QUADS(X9, Y9)

// ADVANCE steps the offset CX by size, but not past DX, the offset of the last
// load, and jumps to loop. It falls through once the load at DX is done.
#define ADVANCE(size, loop) \
	ADDQ $size, CX \
	CMPQ CX, DX    \
	JLE  loop      \
	SUBQ $size, CX \
	CMPQ CX, DX    \
	MOVQ DX, CX    \
	JLT  loop

// SEARCH_ROUND ends a round of size bytes whose hits are the bits of AX, with the flags set from them.
// It jumps to loop, or falls through with the offset of the first hit in AX, or -1.
#define SEARCH_ROUND(size, loop) \
	JNZ    found        \
	ADVANCE(size, loop) \
	MOVQ   $-1, AX      \
	JMP    done         \
found:                  \
	TZCNTQ AX, AX       \
	ADDQ   CX, AX       \
done:

// PROBE_POINTERS puts the text SI, moved by each of the offsets of the probe BX, in R8 to R10.
#define PROBE_POINTERS(offsets) \
	MOVQ offsets(BX), R8     \
	MOVQ offsets+8(BX), R9   \
	MOVQ offsets+16(BX), R10 \
	ADDQ SI, R8              \
	ADDQ SI, R9              \
	ADDQ SI, R10

// PREFER_AVX512 jumps to the twin of a kernel, if the processor can run it and DX is 64 or more.
#define PREFER_AVX512(twin) \
	CMPQ DX, $64                     \
	JLT  stay                        \
	CMPL ·support(SB), $const_avx512 \
	JNE  stay                        \
	JMP  twin(SB)                    \
stay:
