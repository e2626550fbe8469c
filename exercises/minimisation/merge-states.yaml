title: Merge states
difficulty: easy
prompt: |
  Build the minimal DFA for the language of this one.
alphabet: ab
task: minimize
given:
  table: |2
          a  b
    ->p   q  r
      q   p  s
     *r   s  p
     *s   r  q
solution:
  table: |2
          a   b
    ->pq  pq  rs
     *rs  rs  pq
  explanation: |
    Begin with two blocks, the rejecting states `p` and `q` and the accepting states `r` and `s`. A block must
    be split if some symbol takes its states to different blocks.

    Here an `a` always stays within the block and a `b` always crosses to the other, so nothing splits, and
    each block becomes one state. The DFA accepts the words with an odd number of `b`s.
