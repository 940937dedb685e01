package dev.tailwise.cli.input;

/**
 * A column of a file.
 *
 * @param index its position, from 0
 * @param numeric whether its first cells are mostly numbers, which guides a choice without flags
 */
public record Column(int index, String name, boolean numeric) {}
