package repack

// To find the function at an address, the runtime takes a number from a table of buckets and searches on from there.
// Rounding those numbers down costs it a few steps, when it scans a stack, and makes the table compress far better.

import (
	"encoding/binary"
	"log"
)

const (
	// These are the offsets of findfunctab, minpc and maxpc in the runtime's moduledata.
	bucketsField, firstAddressField, lastAddressField = 152, 160, 168
	// A bucket stands for so many addresses, and takes so many bytes. It starts with its number.
	bucketSpan, bucketSize = 4096, 20
	// bucketGrain is what the numbers become multiples of.
	bucketGrain = 16
)

func coarsenBuckets(memory, module []byte, functions uint32) {
	buckets := memory[headerField(module, bucketsField):]
	count := (headerField(module, lastAddressField) - headerField(module, firstAddressField)) / bucketSpan
	last := uint32(0)
	for i := range count {
		field := buckets[i*bucketSize:]
		number := binary.LittleEndian.Uint32(field)
		if number < last || number > last+1 || number >= functions {
			log.Fatal("the buckets of functions have a layout that is not known")
		}
		binary.LittleEndian.PutUint32(field, number-number%bucketGrain)
		last = number
	}
}
