c The table method, on an example by De Ita, Marcial-Romero, Pozos-Parra and
c Barragan. Here a row is the set of assignments that falsify a clause, and *
c stands for either value. The rows overlap, so their sizes cannot just be added.
c
c Try this: click "Explain count" to see them cut into disjoint pieces, which
c cover 53 of the 64 assignments.
c
c polarity falsifying
5 6
11****
*01***
**01**
***00*
****00
