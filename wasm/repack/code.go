package repack

import (
	"bytes"
	"log"
	"slices"
)

// The opcodes that are looked at or written.
const (
	unreachable   = 0x00
	nop           = 0x01
	block         = 0x02
	loop          = 0x03
	ifThen        = 0x04
	end           = 0x0b
	br            = 0x0c
	brIf          = 0x0d
	brTable       = 0x0e
	ret           = 0x0f
	call          = 0x10
	callIndirect  = 0x11
	choose        = 0x1b
	localGet      = 0x20
	localSet      = 0x21
	localTee      = 0x22
	globalGet     = 0x23
	globalSet     = 0x24
	firstLoad     = 0x28
	i64Load       = 0x29
	i64Load32     = 0x34
	firstStore    = 0x36
	i64Store      = 0x37
	i64Store32    = 0x3e
	lastStore     = 0x3e
	i32Const      = 0x41
	i64Const      = 0x42
	f32Const      = 0x43
	f64Const      = 0x44
	i32Eqz        = 0x45
	i32NotEqual   = 0x47
	i64Eqz        = 0x50
	i32Add        = 0x6a
	i32Sub        = 0x6b
	i64Add        = 0x7c
	i64ShiftRight = 0x88
	i32WrapI64    = 0xa7
	i64ExtendI32  = 0xad
	i64ExtendSign = 0xc4
	prefixed      = 0xfc

	// These follow the prefix.
	memoryCopy = 10
	memoryFill = 11

	noResult = 0x40
	i32      = 0x7f
	i64      = 0x7e
)

// instruction is an opcode and its immediates, as they are encoded.
type instruction []byte

func op(code byte, immediates ...int) instruction {
	in := instruction{code}
	for _, x := range immediates {
		in = appendNumber(in, x)
	}
	return in
}

func constant(x int) instruction { return constantOf(i32Const, x) }

// constantOf takes a number that is not negative. Its last byte must not look like a sign.
func constantOf(opcode byte, x int) instruction {
	in := op(opcode, x)
	if last := &in[len(in)-1]; *last&0x40 != 0 {
		*last |= 0x80
		return append(in, 0)
	}
	return in
}

func (in instruction) immediate() int {
	rest := []byte(in[1:])
	return number(&rest)
}

// isNegative is for a constant.
func (in instruction) isNegative() bool { return in[len(in)-1]&0x40 != 0 }

func (in instruction) is(other instruction) bool { return bytes.Equal(in, other) }

func (in instruction) opens() bool { return in[0] >= block && in[0] <= ifThen }

// hasOpcodes reports whether code starts with these.
func hasOpcodes(code []instruction, opcodes ...byte) bool {
	for i, opcode := range opcodes {
		if i == len(code) || code[i][0] != opcode {
			return false
		}
	}
	return true
}

// takeInstruction knows all that Go's assembler can write.
func takeInstruction(b *[]byte) instruction {
	start, numbers := *b, 0
	*b = start[1:]
	switch code := start[0]; {
	case code == brTable:
		numbers = number(b) + 1
	case code == callIndirect, code >= firstLoad && code <= lastStore:
		numbers = 2
	case instruction(start).opens(), code == br, code == brIf, code == call, code >= localGet && code <= globalSet, code >= 0x3f && code <= i64Const:
		numbers = 1
	case code == f32Const:
		*b = start[5:]
	case code == f64Const:
		*b = start[9:]
	case code == prefixed && start[1] == memoryCopy:
		numbers = 3
	case code == prefixed && start[1] == memoryFill:
		numbers = 2
	case code == prefixed && start[1] < 8:
		numbers = 1
	case code > 0xc4:
		log.Fatalf("unknown instruction % x", start[:2])
	}
	for ; numbers > 0; *b = (*b)[1:] {
		if (*b)[0] < 0x80 {
			numbers--
		}
	}
	n := len(start) - len(*b)
	return start[:n:n]
}

// function is a body from the code section.
type function struct {
	// locals declares the variables, besides the parameters.
	locals []byte
	code   []instruction
}

func parseFunction(body []byte) (f function) {
	start := body
	for range number(&body) {
		number(&body)
		body = body[1:]
	}
	f.locals = start[:len(start)-len(body)]
	for len(body) > 0 {
		if in := takeInstruction(&body); in[0] != nop {
			f.code = append(f.code, in)
		}
	}
	return f
}

// The first variables of a function that Go compiles. The last two are declared by withOwnVariables.
const (
	pc = iota
	stackPointer
	// entry holds the function's address.
	entry
	// sought holds the pc on the way to the middle of a loop, and otherwise 0.
	sought
)

// withOwnVariables moves the others up, so that ours have the same numbers everywhere. It leaves alone
// the few functions in assembly that have parameters of their own, and no stack pointer.
func (f function) withOwnVariables() function {
	if !hasOpcodes(f.code, globalGet, localSet) || f.code[1].immediate() != stackPointer {
		return f
	}
	// Variables are declared in groups, each a count and a type.
	rest := f.locals
	groups := number(&rest)
	if !bytes.HasPrefix(rest, []byte{1, i32}) {
		log.Fatal("a function's variables have a layout that is not known")
	}
	f.locals = slices.Concat(appendNumber(nil, groups+2), []byte{1, i32, 1, i64, 1, i32}, rest[2:])
	for i, in := range f.code {
		if in[0] >= localGet && in[0] <= localTee && in.immediate() > stackPointer {
			f.code[i] = op(in[0], in.immediate()+2)
		}
	}
	return f
}

func (f function) bytes() []byte {
	out := bytes.Clone(f.locals)
	for _, in := range f.code {
		out = append(out, in...)
	}
	return out
}
