/**
 * Translates table formats 1 and 2 into format 3. Only the classes that 0.1.0 and 0.2.0 generated load any of it. Each
 * table of those formats is a list of unsigned ints, which {@code OldPacked} reads.
 *
 * <h2>Format 2</h2>
 *
 * <ul>
 *   <li>A <em>program</em> is a header, the sets, and the instructions. A set is a bitmap of 256 bits, then its larger
 *       members as bounds or as the number of a class map. An instruction is its code, the distance to the next, and its
 *       arguments.
 *   <li>A <em>class map</em> is the number of classes, and then for each interval of code points its distance from the one
 *       before and its class.
 *   <li>A <em>DFA</em> starts with the number of slots, the number of live states, the first idle state, the length of the
 *       actions, and the first start entry. The transitions, the actions and the start rows follow.
 *   <li>Each live state has a <em>transition</em> for each class, for the second half of a pair, and for the end of the
 *       text. States 0, 1 and 2 end a run: ask the backtracker, match, and no match.
 *   <li>An <em>action</em> is the next state; 0, or for a streak how many of its last steps make their moves; and a count
 *       of moves. A move is its register, and its source plus one or 0 for the position.
 *   <li>A <em>start row</em> has an entry for each column, and is read backward from the start index. An entry is twice a
 *       state, or twice a row plus one.
 * </ul>
 *
 * <p>{@code Format2Lists} describes the tables of sets and lexers.
 *
 * <h2>Format 1</h2>
 *
 * <p>Its class maps, start rows and states are as above. A <em>set</em> of classes is a count of runs, then a gap and a
 * length for each. A <em>limit</em> is 0 for none, and else the limit plus one.
 *
 * <ul>
 *   <li>The <em>classes</em> are the class of each char below U+0800, and a class map without its count for the rest.
 *   <li>The <em>transitions</em> are the next state for each state and column.
 *   <li>The <em>actions</em> are, for each transition, the register that gets the position, or the number of registers plus
 *       the index of a program. A <em>program</em> is a count of moves, and the moves.
 *   <li>The <em>header</em> is the number of slots, the number of registers, and the first idle state.
 *   <li>The <em>NFA</em> is the number of slots; the start; a count of sets; a count of assertions (kind, and three sets for
 *       a word boundary); a count of lookarounds (start, behind, limit, has groups, scope); the number of states; and from
 *       state 1 on, a kind, an argument and the next state.
 * </ul>
 */
package dev.regexc.internal.legacy;
