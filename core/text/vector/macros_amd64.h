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

// ADVANCE steps the offset CX by 32, but not past DX, the offset of the last
// load, and jumps to loop. It falls through once the load at DX is done.
#define ADVANCE(loop) \
	ADDQ $32, CX   \
	CMPQ CX, DX    \
	JLE  loop      \
	SUBQ $32, CX   \
	CMPQ CX, DX    \
	MOVQ DX, CX    \
	JLT  loop
