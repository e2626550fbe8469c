title: Multiples of 3, as a regex
difficulty: hard
prompt: |
  Read a word over $\{0,1\}$ as a binary number, most significant bit first. Leading zeros are
  allowed, and the empty word counts as 0.

  Write a regex for the words whose value is a multiple of 3. Draw the DFA first, then eliminate one
  state at a time, replacing the paths through it by arrows labelled with regexes.
alphabet: "01"
target:
  language: value(2) % 3 == 0
answer: regex
accepts: ["", "11", "0110", "10101"]
rejects: ["1", "100", "1011"]
solution:
  regex: (0 + 1(01*0)*1)*
  explanation: |
    The DFA has a state for each remainder. A `1` leads from $r_0$ to $r_1$ and back, and a `0` from $r_1$ to
    $r_2$ and back, while $r_0$ loops on `0` and $r_2$ on `1`.

    Removing $r_2$ gives $r_1$ the loop `01*0`. Removing $r_1$ then gives $r_0$ the loop `1(01*0)*1`, beside
    its own loop `0`. Since $r_0$ is both initial and accepting, the regex is the union of those two loops
    under a star.
