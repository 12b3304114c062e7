/* The simulator has 64 KiB of plain memory above its ports. The stack gets the last 4 KiB. */
MEMORY { ALL : ORIGIN = 0x200, LENGTH = 0xee00 }

ENTRY(start)

SECTIONS {
    .text : { *(.text .text.*) } > ALL
    .data : { *(.rodata .rodata.* .data .data.* .bss .bss.*) } > ALL
}
