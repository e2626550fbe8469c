title: Multiples of 6, in four states
difficulty: hard
prompt: |
  Read a word over $\{0,1\}$ as a binary number, most significant bit first. Leading zeros are
  allowed, and the empty word counts as 0.

  Build a DFA with at most 4 states for the words whose value is a multiple of 6. Start with one
  state for each remainder, then merge states from which exactly the same words lead to acceptance.
alphabet: "01"
target:
  language: value(2) % 6 == 0
answer: dfa
maxStates: 4
accepts: ["", "110", "01100", "10010"]
rejects: ["11", "10", "1001"]
solution:
  table: |2
                0        1
    ->*rem0     rem0     rem1or4
       rem1or4  rem2or5  rem3
       rem2or5  rem1or4  rem2or5
       rem3     rem0     rem1or4
  explanation: |
    Begin with six states, in which the bit $b$ takes the remainder $r$ to $2r + b$ modulo 6. The remainders
    $r$ and $r + 3$ have the same arrows, because doubling turns their difference into 6.

    So 1 merges with 4, and 2 with 5, since all of them reject. 0 and 3 have the same arrows too, but only 0
    accepts, so they must stay apart. That leaves four states.
