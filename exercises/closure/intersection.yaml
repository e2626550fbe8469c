title: Intersection
difficulty: easy
prompt: |
  Let $K$ be the words over $\{a,b\}$ of odd length, and $L$ those that end with `ab`. Build a DFA
  for $K \cap L$.
alphabet: ab
target:
  language: length % 2 == 1 and ends("ab")
answer: dfa
accepts: [aab, bab, abbab]
rejects: ["", ab, aba, abab]
solution:
  table: |2
              a      b
    ->even    oddA   odd
      odd     evenA  even
      evenA   oddA   oddAB
      oddA    evenA  evenAB
      evenAB  oddA   odd
     *oddAB   evenA  even
  explanation: |
    Run a DFA for each language at once. The one for $K$ knows whether the length is even or odd, and the one
    for $L$ knows how much of `ab` the word ends with: nothing, `a` or `ab`. A state's name gives both, which
    makes six states.

    Each symbol updates both parts, and only `oddAB` satisfies both. Four states would do as well, since
    `oddA` merges with `odd`, and `evenAB` with `even`.
