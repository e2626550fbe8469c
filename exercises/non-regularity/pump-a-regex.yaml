title: Pumping a regular language
difficulty: medium
prompt: |
  Let $L$ be the language of this regex.
  Show how the pumping lemma holds for $L$: choose a pumping length, and split the word that Nerode
  picks so that it can be pumped.
alphabet: ab
task: pumping
given:
  regex: ab(ba)*a
solution:
  text: |
    length: 4
    x: ab
    y: ba
  explanation: |
    The part to pump is one round of the star. Every word of $L$ with at least 4 symbols has such a round
    directly after its first `ab`. So choose the length 4, with `ab` as $x$ and `ba` as $y$: repeating or
    dropping $y$ only changes the number of rounds.

    The length 3 would lose to `aba`. It is the shortest word of $L$, so no part of it can be dropped.
