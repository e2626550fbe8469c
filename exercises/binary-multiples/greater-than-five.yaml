title: Greater than 5
difficulty: medium
prompt: |
  Read a word over $\{0,1\}$ as a binary number, most significant bit first. Leading zeros are
  allowed, and the empty word counts as 0.

  Build a DFA or write a regex for the words whose value is greater than 5.
alphabet: "01"
target:
  language: value(2) > 5
answer: [dfa, regex]
accepts: ["110", "0111", "1000"]
rejects: ["", "11", "101", "00101"]
solution:
  table: |2
              0       1
    ->is0     is0     is1
      is1     is2     is3to5
      is2     is3to5  is3to5
      is3to5  over5   over5
     *over5   over5   over5
  explanation: |
    The bit $b$ turns the value $n$ into $2n + b$, so the value never falls. Remember it while it is small,
    and stay in `over5` once it has passed 5. The values 3, 4 and 5 can share a state: none accepts, and any
    further bit takes each to at least 6.

    For a regex, skip the leading zeros. What remains has three bits and starts with `11`, or has at least
    four bits: `0*(11Σ + 1ΣΣΣΣ*)`, where `Σ` is either bit.
