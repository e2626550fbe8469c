title: Starts with ab
difficulty: easy
prompt: |
  Build a DFA for the words over $\{a,b\}$ that begin with `ab`. Anything may follow.
alphabet: ab
target:
  language: starts("ab")
answer: dfa
accepts: [ab, aba, abbb]
rejects: ["", a, bab, aab]
solution:
  table: |2
             a      b
    ->start  sawA   dead
      sawA   dead   sawAB
     *sawAB  sawAB  sawAB
      dead   dead   dead
  explanation: |
    The first two symbols decide everything, so check them one after the other. Once they have turned out to
    be `ab`, nothing can spoil the word, and `sawAB` accepts and loops on both symbols.

    A wrong first or second symbol can never be made good, so it leads to `dead`. Going back to `start`
    instead would accept `bab`, whose `ab` comes too late.
