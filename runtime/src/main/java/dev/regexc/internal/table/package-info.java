/** The table format: its layout, its packing, and the readers that the engines share. */
package dev.regexc.internal.table;
