/**
 * JSON documents, of any size. A first pass, the {@code Survey}, checks the syntax and lists each
 * {@code Candidate} for the table, and {@code CandidateChoice} takes one. In a second, its {@code
 * Rows} are rewritten as JSON Lines, which the {@code json} package then reads on all cores.
 *
 * <pre>
 * document                                  rows         rewritten
 * {"results": [{"a": 1}, {"a": 2}]}         ItemRows     {"a":1}  {"a":2}
 * {"columns": ["a"], "data": [[1], [2]]}    ItemRows     {"a":1}  {"a":2}
 * {"x": {"a": 1}, "y": {"a": 2}}            MemberRows   {"index":"x","a":1}  {"index":"y","a":2}
 * {"a": {"0": 1, "1": 2}}                   ColumnRows   {"a":1}  {"a":2}
 * </pre>
 *
 * <p>Nothing is kept of where a row came from. For a message, {@code Origins} walks to it again.
 */
package io.skyline.io.internal.document;
