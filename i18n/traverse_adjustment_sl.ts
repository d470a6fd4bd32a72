<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sl" sourcelanguage="en">
  <context>
    <name>TraverseAdjustment</name>
    <message>
      <location filename="../plugin/adjust/alternatives.py"></location>
      <source>It closes if the angles are read as: {unit}.</source>
      <translation>Nesoglasje je v dopustnih mejah, če so koti prebrani v enoti: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/alternatives.py"></location>
      <source>It closes if the angles were turned the other way, anticlockwise.</source>
      <translation>Nesoglasje je v dopustnih mejah, če so bili koti merjeni v obratni smeri, nasproti urnemu kazalcu.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/alternatives.py"></location>
      <source>It closes if the control's east and north (X and Y) are swapped.</source>
      <translation>Nesoglasje je v dopustnih mejah, če se pri danih točkah zamenjata vzhod in sever (X in Y).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/alternatives.py"></location>
      <source>It closes if the distances, but not the coordinates, are in: {unit}.</source>
      <translation>Nesoglasje je v dopustnih mejah, če so dolžine, ne pa koordinate, v enoti: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/alternatives.py"></location>
      <source>It closes if the coordinates, but not the distances, are in: {unit}.</source>
      <translation>Nesoglasje je v dopustnih mejah, če so koordinate, ne pa dolžine, v enoti: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/alternatives.py"></location>
      <source>It closes with the reductions to the grid turned on.</source>
      <translation>Nesoglasje je v dopustnih mejah, če so redukcije na projekcijsko ravnino vklopljene.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/alternatives.py"></location>
      <source>It closes with the reductions to the grid turned off.</source>
      <translation>Nesoglasje je v dopustnih mejah, če so redukcije na projekcijsko ravnino izklopljene.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/comparison.py"></location>
      <source>Angle rule</source>
      <translation>Pravilo za kote</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/comparison.py"></location>
      <source>Linear rule</source>
      <translation>Pravilo za koordinate</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/comparison.py"></location>
      <source>Height rule</source>
      <translation>Pravilo za višine</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/comparison.py"></location>
      <source>No adjusted point can be compared. The check must hold the position or the height of some of the new points, under the same ids: {points}.</source>
      <translation>Nobene izravnane točke ni mogoče primerjati. Kontrolne točke morajo vsebovati položaj ali višino nekaterih novih točk, z enakimi oznakami: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/comparison.py"></location>
      <source>The traverses have no new points, so every rule gives the same.</source>
      <translation>Poligoni nimajo novih točk, zato dajo vsa pravila enak rezultat.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/comparison.py"></location>
      <source>Least squares</source>
      <translation>Metoda najmanjših kvadratov</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/derivation.py"></location>
      <source>The measurements along {points} do not fix the line from {start} to {end}. A broken ray needs the angle at each of its points and the length of each leg. A rhombus needs its two middle points to see each other.</source>
      <translation>Meritve vzdolž točk {points} ne določajo zveznice od {start} do {end}. Lomljena vizura potrebuje kot na vsaki svoji točki in dolžino vsake stranice. Pri rombu se morata srednji točki videti med seboj.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/figure.py"></location>
      <source>FROM_ID and TO_ID must be two different points.</source>
      <translation>FROM_ID in TO_ID morata biti dve različni točki.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/figure.py"></location>
      <source>Sights straight between {start} and {end} are not used: rows {rows}.</source>
      <translation>Neposredne vizure med točkama {start} in {end} niso uporabljene. Vrstice: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/figure.py"></location>
      <source>No chain of sights leads from {start} to {end} in {source}.</source>
      <translation>V viru {source} nobena veriga vizur ne vodi od {start} do {end}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/figure.py"></location>
      <source>{parameter}: there is no point "{point}" in {source}. Its points are: {points}.</source>
      <translation>{parameter}: v viru {source} ni točke »{point}«. Njegove točke so: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/findings.py"></location>
      <source>No direction or angle was measured at {point}, so it gets no reading.</source>
      <translation>Na točki {point} ni bila merjena nobena smer ali kot, zato ne dobi odčitka.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/findings.py"></location>
      <source>These points of the figure cannot be placed, and were not used: {points}.</source>
      <translation>Teh točk lika ni mogoče določiti in niso bile uporabljene: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/findings.py"></location>
      <source>The ray has {count} points; it should have at most {most}.</source>
      <translation>Število točk lomljene vizure je {count}; biti bi smelo največ {most}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/findings.py"></location>
      <source>Distance errors add more than a ninth to the variance: straighten the ray, or measure its legs better.</source>
      <translation>Pogreški dolžin povečajo varianco za več kot devetino: lomljeno vizuro bolj iztegnite ali natančneje izmerite njene stranice.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/findings.py"></location>
      <source>The figure is weak: the result is worth less than a tenth of a measured direction.</source>
      <translation>Lik je šibek: utež rezultata je manjša od desetine uteži merjene smeri.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/findings.py"></location>
      <source>The figure does not close, and the mistake may be in any of the rows {rows}.</source>
      <translation>Lik se ne zapira, napaka pa je lahko v kateri koli od teh vrstic: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/findings.py"></location>
      <source>{place}: the figure does not close, and this {column} fits worst.</source>
      <translation>{place}: lik se ne zapira, najslabše pa se ujema ta vrednost {column}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/network.py"></location>
      <source>{source} has no direction at {point} in the figure's setup, so the derived one adds nothing.</source>
      <translation>{source} nima smeri na točki {point} v isti postavitvi kot lik, zato izpeljana smer ničesar ne prispeva.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/network.py"></location>
      <source>At {point}, the circle of {source} is turned by {size} against the figure's, so the derived direction does not fit it. Take both from the same readings.</source>
      <translation>Na točki {point} je krog v viru {source} zasukan za {size} glede na krog lika, zato se izpeljana smer z njim ne ujema. Oboje vzemite iz istih odčitkov.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/levelling/adjustment.py"></location>
      <source>{source} holds no height differences: it needs a dh field, or staff readings. Zenith angles are adjusted by the network and traverse algorithms.</source>
      <translation>{source} ne vsebuje višinskih razlik: potrebuje polje dh ali odčitke na latah. Zenitne razdalje izravnavata algoritma za mreže in poligone.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/levelling/adjustment.py"></location>
      <source>Rows with no length, which count as the mean of the others: {rows}.</source>
      <translation>Vrstice brez dolžine, za katere se upošteva srednja dolžina drugih: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/levelling/findings.py"></location>
      <source>The levelling {route} misses by {misclosure} (allowed {allowed}).</source>
      <translation>Nivelman {route} ima nesoglasje {misclosure} (dopustno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/levelling/findings.py"></location>
      <source>The lengths are very short. They are read in {unit}, not in km.</source>
      <translation>Dolžine so zelo kratke. Prebrane so v enoti {unit}, ne v km.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/levelling/findings.py"></location>
      <source>Rows with no height difference, which add nothing here: {rows}.</source>
      <translation>Vrstice brez višinske razlike, ki tu ničesar ne prispevajo: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/adjustment.py"></location>
      <source>{source} holds no lines.</source>
      <translation>{source} ne vsebuje linij.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/findings.py"></location>
      <source>It misses by {size} (allowed {allowed}).</source>
      <translation>Linearno nesoglasje je {size} (dopustno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/findings.py"></location>
      <source>Its heights miss by {size} (allowed {allowed}).</source>
      <translation>Višinsko nesoglasje je {size} (dopustno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/findings.py"></location>
      <source>It is open, so nothing checks it.</source>
      <translation>Poligon je slep, zato nima kontrole.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/findings.py"></location>
      <source>It ties to nothing, and was left as it is.</source>
      <translation>Poligon ni nikamor priklenjen in je ostal nespremenjen.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/findings.py"></location>
      <source>Some of its heights are carried from one known height, and nothing checks them.</source>
      <translation>Nekatere njegove višine so prenesene z ene same znane višine in nimajo kontrole.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/findings.py"></location>
      <source>Its end {point} is {gap} from {other}. To tie them, raise the snapping distance (SNAP).</source>
      <translation>Krajišče {point} je {gap} oddaljeno od točke {other}. Če ju želite povezati, povečajte razdaljo magnetenja (SNAP).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/findings.py"></location>
      <source>Traverse {name} ({start} to {end}; {source}, feature {rows}): {notes}</source>
      <translation>Poligon {name} (od {start} do {end}; {source}, geoobjekt {rows}): {notes}</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/findings.py"></location>
      <source>{source}: heights changed by up to {size}, to meet control or another line. Features: {rows}.</source>
      <translation>{source}: višine so spremenjene za največ {size}, da se ujemajo z danimi točkami ali drugo linijo. Geoobjekti: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/adjustment.py"></location>
      <source>It closes if the control points {one} and {other} swap their ids.</source>
      <translation>Nesoglasje je v dopustnih mejah, če dani točki {one} in {other} zamenjata oznaki.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>Control point {point}</source>
      <translation>Dana točka {point}</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>{place}: the {column} does not fit the other measurements.</source>
      <translation>{place}: vrednost {column} se ne ujema z drugimi meritvami.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>{place}: the {column} is about {size} too large.</source>
      <translation>{place}: vrednost {column} je za približno {size} prevelika.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>{place}: the {column} is about {size} too small.</source>
      <translation>{place}: vrednost {column} je za približno {size} premajhna.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>The measurements cannot tell it from an error in: {others}.</source>
      <translation>Iz meritev tega ni mogoče ločiti od pogreška na teh mestih: {others}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>Its weight was lowered.</source>
      <translation>Utež te meritve je bila zmanjšana.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>It was left out.</source>
      <translation>Meritev je bila izločena.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>Control point {point} does not fit the measurements.</source>
      <translation>Dana točka {point} se ne ujema z meritvami.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>The height of control point {point} does not fit the measurements, which change it by {shift}.</source>
      <translation>Višina dane točke {point} se ne ujema z meritvami, ki jo spremenijo za {shift}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>Control point {point} does not fit the measurements, which move it by {east} east and {north} north.</source>
      <translation>Dana točka {point} se ne ujema z meritvami, ki jo premaknejo za {east} proti vzhodu in za {north} proti severu.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>It was adjusted like a new point.</source>
      <translation>Izravnana je bila kot nova točka.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>Check it, or leave it out with: {entry}</source>
      <translation>Preverite jo ali jo izločite z vnosom: {entry}</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>That is where {point} is given: are their ids swapped?</source>
      <translation>Tam je podana točka {point}: ali sta njuni oznaki zamenjani?</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>Its east and north are swapped.</source>
      <translation>Njeni koordinati za vzhod in sever sta zamenjani.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>It fits with the opposite sign.</source>
      <translation>Z nasprotnim predznakom se ujema.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>That is half a circle: was it read in the other face, or written the other way round?</source>
      <translation>To je polovica kroga: ali je bila odčitana v drugi krožni legi ali zapisana v obratni smeri?</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>Check the zenith angle that makes it horizontal too.</source>
      <translation>Preverite tudi zenitno razdaljo, s katero je reducirana na horizont.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>That is {size} in height: check the instrument and target heights too.</source>
      <translation>To je {size} po višini: preverite tudi višini instrumenta in signala.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>The row fits if {written} should read {point}: check the id.</source>
      <translation>Vrstica se ujema, če bi moralo namesto {written} pisati {point}: preverite oznako.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/explanations.py"></location>
      <source>It closes if the circle was set anew between the sets or visits at: {points}. Give each its own number in a field named setup.</source>
      <translation>Zapre se, če je bil krog med girusi ali obiski na novo nastavljen na stojiščih: {points}. Vsakemu dajte svojo številko v polju setup.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>No point can be computed, and nothing was written.</source>
      <translation>Nobene točke ni mogoče izračunati, zato ni bilo nič zapisano.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>The adjustment does not converge, and nothing was written. Look for a wrong id or a wrong unit.</source>
      <translation>Izravnava ne konvergira, zato ni bilo nič zapisano. Poiščite napačno oznako ali napačno enoto.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>Outliers in all: {count}. The residuals layer marks them.</source>
      <translation>Izstopajočih opazovanj skupaj: {count}. Označena so v sloju popravkov opazovanj.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>{place}: the {column} misses by {size}.</source>
      <translation>{place}: vrednost {column} odstopa za {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>The measurements scatter {factor} times as much as their stated precision allows for; up to {limit} would be chance.</source>
      <translation>Razpršenost meritev je {factor}-krat tolikšna, kot jo dopušča njihova podana natančnost; faktor do {limit} bi bil še lahko naključen.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>Check that the standard deviations given are realistic, and the control as good as they.</source>
      <translation>Preverite, ali so podani standardni odkloni realni in ali so dane točke enako natančne.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>Lines whose ends are less sure of each other than allowed: {count}. The worst is {start}-{end}, with {size} (allowed {allowed}).</source>
      <translation>Zveznice, katerih krajišči imata slabšo relativno natančnost od dopustne: {count}. Najslabša je {start}-{end} z vrednostjo {size} (dopustno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>So few spare measurements make a posteriori ellipses wide. Measure more or, if you trust the stated precision, choose a priori standard deviations (VARIANCE).</source>
      <translation>Pri tako malo nadštevilnih meritvah so elipse a posteriori široke. Izmerite več ali pa, če zaupate podani natančnosti, izberite standardne odklone a priori (VARIANCE).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>There are no spare measurements, so nothing checks this result.</source>
      <translation>Nadštevilnih meritev ni, zato ta rezultat nima kontrole.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>An open traverse or line, which nothing checks, leads to: {points}. Close it on a known point, or measure it again.</source>
      <translation>Slepi poligon ali linija brez kontrole vodi do točk: {points}. Navežite se na znano točko ali meritev ponovite.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>Not checked, since they rest on a measurement that has no spare one: {points}.</source>
      <translation>Točke brez kontrole, ker temeljijo na meritvi, ki je ne preverja nobena nadštevilna: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>No height for {points}: no height differences lead there from a known height.</source>
      <translation>Točke brez višine: {points}. Do njih z znane višine ne vodijo nobene višinske razlike.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>Rows whose slope distance has no zenith angle or heights to make it horizontal: {rows}.</source>
      <translation>Vrstice, katerih poševna dolžina nima zenitne razdalje ali višin za redukcijo na horizont: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>Rows that could not be used: {rows}.</source>
      <translation>Vrstice, ki jih ni bilo mogoče uporabiti: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>Points that only give a direction, and get no coordinates: {points}.</source>
      <translation>Točke, ki dajejo le smer in ne dobijo koordinat: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>Rows whose zenith angle adds nothing to the result: {rows}.</source>
      <translation>Vrstice, katerih zenitna razdalja ničesar ne prispeva k rezultatu: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>There are no zenith angles, slope distances or height differences, so no height is adjusted.</source>
      <translation>Ni zenitnih razdalj, poševnih dolžin ali višinskih razlik, zato ni izravnana nobena višina.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>Heights are not adjusted: zenith angles and height differences only make slope distances horizontal.</source>
      <translation>Višine niso izravnane: zenitne razdalje in višinske razlike služijo le za redukcijo poševnih dolžin na horizont.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>To get heights, give the height of a point that they reach.</source>
      <translation>Če želite višine, podajte višino ene od točk, do katerih vodijo te meritve.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>The measurements fit two places equally, one the mirror image of the other, for: {points}. Add a rough position of one of them to the control, with the role free.</source>
      <translation>Meritvam enako ustrezata dva zrcalna položaja teh točk: {points}. Med dane točke dodajte približni položaj ene od njih, z vlogo free.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>Point {point} cannot be placed: {lack}.</source>
      <translation>Točke {point} ni mogoče določiti: {lack}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>Points that cannot be placed from the control: {points}. They need more measurements to known points or, if they have enough, rough positions in the control, with the role free.</source>
      <translation>Točke, ki jih ni mogoče določiti iz danih točk: {points}. Potrebujejo več meritev do znanih točk ali, če jih imajo dovolj, približne položaje med danimi točkami, z vlogo free.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>its sight from {others} is plumb; sight it from another station too</source>
      <translation>vizura nanjo z {others} je navpična; opazujte jo še z drugega stojišča</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>its slope distance from {others} has no zenith angle</source>
      <translation>njena poševna dolžina od {others} nima zenitne razdalje</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>it has a distance from {others}, but no direction there is oriented; sight a second known point</source>
      <translation>ima dolžino od {others}, vendar tam nobena smer ni orientirana; opazujte še drugo znano točko</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>its distances from {others} do not meet, or lie along one line</source>
      <translation>njene dolžine od {others} se ne sekajo ali ležijo na isti premici</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>it has a distance from {others} and no direction</source>
      <translation>ima dolžino od {others}, nima pa smeri</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>the directions to it from {others} do not meet, or are not oriented</source>
      <translation>smeri proti njej z {others} se ne sekajo ali niso orientirane</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>it has a direction from {others} and no distance; if it is a control point, check its id</source>
      <translation>ima smer od {others}, nima pa dolžine; če je to dana točka, preverite njeno oznako</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>it sights {others} with no distance; a resection needs three known points that do not lie on one circle with it</source>
      <translation>z nje so vizure na {others} brez dolžin; notranji urez potrebuje tri znane točke, ki z njo ne ležijo na isti krožnici</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>There is no control, so this is a free network in a local frame. Its shape is adjusted; its coordinates have no place on the map.</source>
      <translation>Danih točk ni, zato je to prosta mreža v lokalnem sistemu. Njena oblika je izravnana, njene koordinate pa nimajo mesta na karti.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>The control does not fix the network, so it is a free network: its place, rotation or scale comes from the approximate coordinates.</source>
      <translation>Dane točke ne določajo datuma mreže, zato je to prosta mreža: njen položaj, zasuk ali merilo izhaja iz približnih koordinat.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>The control does not fix the place, rotation or scale of {points}: only their shape can be trusted. Tie them to two control points, or to one and an azimuth.</source>
      <translation>Dane točke ne določajo položaja, zasuka ali merila teh točk: {points}. Zanesljiva je le njihova oblika. Navežite jih na dve dani točki ali na eno dano točko in smerni kot.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>No benchmark fixes the heights of {points}: only their differences hold.</source>
      <translation>Noben reper ne določa višin teh točk: {points}. Veljajo le njihove višinske razlike.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>No benchmark fixes the heights, so they are a free network: only their differences hold.</source>
      <translation>Višin ne določa noben reper, zato tvorijo prosto mrežo: veljajo le njihove razlike.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>Only distances were measured, so the network may be the mirror image of the true one.</source>
      <translation>Merjene so bile le dolžine, zato je mreža lahko zrcalna slika prave.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/options.py"></location>
      <source>As the data allow</source>
      <translation>Kot dopuščajo podatki</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/options.py"></location>
      <source>Plane</source>
      <translation>Horizontalno</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/options.py"></location>
      <source>Plane and height together</source>
      <translation>Horizontalno in višinsko skupaj</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/options.py"></location>
      <source>A posteriori: scaled by how well the measurements fit</source>
      <translation>A posteriori: glede na to, kako dobro se meritve ujemajo</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/options.py"></location>
      <source>A priori: from the stated precision alone</source>
      <translation>A priori: samo iz podane natančnosti</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/options.py"></location>
      <source>Flag only</source>
      <translation>Samo označi</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/options.py"></location>
      <source>Remove the worst and repeat</source>
      <translation>Izloči najslabše opazovanje in ponovi</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/options.py"></location>
      <source>Robust weights</source>
      <translation>Robustne uteži</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>Equal shares</source>
      <translation>Enaki deleži</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>Half shares on the tie angles</source>
      <translation>Polovični deleži na priklepnih kotih</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>By sight length</source>
      <translation>Po dolžini vizur</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>By length (compass, Bowditch)</source>
      <translation>Po dolžini (kompasno pravilo, Bowditch)</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>By absolute coordinate difference (transit)</source>
      <translation>Po absolutni koordinatni razliki (tranzitno pravilo)</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>By signed coordinate difference (Tadić)</source>
      <translation>Po koordinatni razliki s predznakom (Tadić)</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>Crandall</source>
      <translation>Crandall</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>Rotate and scale</source>
      <translation>Zasuk in sprememba merila</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>By length</source>
      <translation>Po dolžini</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>By expected error δh</source>
      <translation>Po pričakovanem pogrešku δh</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>By absolute height difference</source>
      <translation>Po absolutni višinski razliki</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>Adjust, flag and warn</source>
      <translation>Izravnaj, označi in opozori</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>Stop with an error</source>
      <translation>Ustavi z napako</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>Ground measurements: reduce them to the grid</source>
      <translation>Terenske meritve: reduciraj jih na projekcijsko ravnino</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>None: the measurements lie in the plane of the coordinates</source>
      <translation>Brez: meritve ležijo v ravnini koordinat</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/routes.py"></location>
      <source>{source} has no leg to a new point. Check the snapping distance (SNAP).</source>
      <translation>{source} nima nobene stranice do nove točke. Preverite razdaljo magnetenja (SNAP).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>A sight between control points, for orientation.</source>
      <translation>Orientacijska vizura med danima točkama.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>It is shorter than {limit}.</source>
      <translation>Krajša je od {limit}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>It is longer than {limit}.</source>
      <translation>Daljša je od {limit}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>It and a neighbouring leg are as 1:{ratio} (allowed 1:{allowed}).</source>
      <translation>S sosednjo stranico je v razmerju 1:{ratio} (dopustno 1:{allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>It sees too few other points: {count} of {least}.</source>
      <translation>Z nje se vidi premalo drugih točk: {count} (zahtevano {least}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>It is far from straight: {ratio} times as long as its chord (allowed {allowed}).</source>
      <translation>Poligon ni dovolj iztegnjen: je {ratio}-krat tako dolg kot zveznica njegovih krajišč (dopustno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>Too many new points hang on an open traverse: {count} (allowed {allowed}).</source>
      <translation>Slepi poligon ima preveč novih točk: {count} (dopustno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>It reaches no control, so no precision can be predicted.</source>
      <translation>Ne doseže nobene dane točke, zato natančnosti ni mogoče napovedati.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>Nothing orients it, so no precision can be predicted: draw a sight to a second control point.</source>
      <translation>Nima orientacije, zato natančnosti ni mogoče napovedati: narišite vizuro na drugo dano točko.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>Its angles will not be checked: draw a sight from each end to another control point.</source>
      <translation>Njegovi koti ne bodo imeli kontrole: z vsakega krajišča narišite vizuro na drugo dano točko.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>With this instrument it may miss by {size} (allowed {allowed}).</source>
      <translation>S tem instrumentom lahko nesoglasje doseže {size} (dopustno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/reductions.py"></location>
      <source>No heights are known, so distances are reduced as if measured at sea level. Each 100 m of height is 16 mm per km: set the mean height (MEAN_HEIGHT).</source>
      <translation>Nobena višina ni znana, zato so dolžine reducirane, kot da so merjene na morski gladini. Vsakih 100 m višine pomeni 16 mm na km: nastavite srednjo višino (MEAN_HEIGHT).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/reductions.py"></location>
      <source>Curvature and refraction (k = {k}, R = {radius} km)</source>
      <translation>Ukrivljenost Zemlje in refrakcija (k = {k}, R = {radius} km)</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/reductions.py"></location>
      <source>estimated from the known heights, else 0</source>
      <translation>ocenjena iz znanih višin, sicer 0</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/reductions.py"></location>
      <source>{curvature}; height, projection scale and arc-to-chord. Geoid height: {geoid} m. Points without a height: {mean}</source>
      <translation>{curvature}; višina, merilo projekcije in redukcija smeri. Geoidna višina: {geoid} m. Višina točk, ki je nimajo: {mean}</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/stations/findings.py"></location>
      <source>Many readings disagree. If the circle was turned between sets, give each its own setup.</source>
      <translation>Veliko odčitkov se ne ujema. Če je bil krog med girusi zasukan, dajte vsakemu girusu svojo postavitev (setup).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/stations/findings.py"></location>
      <source>The readings scatter more than the stated precision allows.</source>
      <translation>Odčitki so bolj razpršeni, kot dopušča podana natančnost.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/stations/findings.py"></location>
      <source>No second set or spare angle checks the readings.</source>
      <translation>Odčitkov ne kontrolira noben drug girus ali nadštevilni kot.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/stations/findings.py"></location>
      <source>Stations {points}: {note}</source>
      <translation>Stojišča {points}: {note}</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/stations/findings.py"></location>
      <source>{place}: the {column} differs from its other face, in row {row}, by {size} more than is usual.</source>
      <translation>{place}: vrednost {column} se od nasprotne krožne lege v vrstici {row} razlikuje za {size} več kot običajno.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/stations/findings.py"></location>
      <source>{place}: the {column} stands out from the other readings by {size}.</source>
      <translation>{place}: vrednost {column} odstopa od drugih odčitkov za {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/stations/findings.py"></location>
      <source>{place}: the {column} disagrees with another reading, and nothing tells which is wrong.</source>
      <translation>{place}: vrednost {column} se ne ujema z drugim odčitkom in ni mogoče ugotoviti, kateri je napačen.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>Ordinary: 45″·√n; 0.0045·√D + 0.0003·D + 0.05 m</source>
      <translation>Običajno: 45″·√n; 0.0045·√D + 0.0003·D + 0.05 m</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>Precise: 20″·√n; 0.0010·√D + 0.00012·D + 0.03 m</source>
      <translation>Precizno: 20″·√n; 0.0010·√D + 0.00012·D + 0.03 m</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>1:5,000 and 30″·√n</source>
      <translation>1:5000 in 30″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>1:10,000 and 10″·√n</source>
      <translation>1:10 000 in 10″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>1:20,000 and 4.5″·√n</source>
      <translation>1:20 000 in 4.5″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>1:50,000 and 3″·√n</source>
      <translation>1:50 000 in 3″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>1:100,000 and 1.7″·√n</source>
      <translation>1:100 000 in 1.7″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>{formula}, with S in km</source>
      <translation>{formula}, kjer je S v km</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>{formula}, with n angles</source>
      <translation>{formula}, kjer je n število kotov</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>{formula} m, with D in m</source>
      <translation>{formula} m, kjer je D v m</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>With no orientation, the mistake cannot be located: check every distance and angle and both control points, or sight a known point from either end.</source>
      <translation>Brez orientacije ni mogoče ugotoviti, kje je napaka: preverite vse dolžine in kote ter obe dani točki ali z enega od krajišč opazujte znano točko.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>The heights close if the height difference of {legs} has the other sign.</source>
      <translation>Višinsko nesoglasje je v dopustnih mejah, če ima višinska razlika stranice {legs} nasproten predznak.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>Check the height differences and the instrument and target heights from {start} to {end}, and the heights of those two points.</source>
      <translation>Preverite višinske razlike ter višine instrumenta in signala od {start} do {end}, pa tudi višini teh dveh točk.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>The misclosure runs along {leg}: check that distance, which may be {size} too short.</source>
      <translation>Nesoglasje poteka vzdolž stranice {leg}: preverite to dolžino, ki je morda za {size} prekratka.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>The misclosure runs along {leg}: check that distance, which may be {size} too long.</source>
      <translation>Nesoglasje poteka vzdolž stranice {leg}: preverite to dolžino, ki je morda za {size} predolga.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>Equally likely: {others}.</source>
      <translation>Enako verjetno: {others}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>That alone does not close it: there may be a second mistake, or a wrong control point.</source>
      <translation>Samo to nesoglasja ne odpravi: morda je prisotna še ena napaka ali pa je napačna dana točka.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>Run from both ends, it agrees best at {point}: check the angle there.</source>
      <translation>Izračuna z obeh krajišč se najbolje ujemata na točki {point}: preverite kot na njej.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>That is a tie angle, so also check the orientation point and its coordinates.</source>
      <translation>To je priklepni kot, zato preverite tudi orientacijsko točko in njene koordinate.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>The misclosure runs most nearly along {leg}: check that distance.</source>
      <translation>Smer nesoglasja je najbližja smeri stranice {leg}: preverite to dolžino.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>Its angles have no check of their own, so one of them may be the cause instead.</source>
      <translation>Njegovi koti nimajo lastne kontrole, zato je vzrok lahko tudi eden od njih.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>The misclosure runs across {leg}: check that azimuth.</source>
      <translation>Nesoglasje poteka prečno na stranico {leg}: preverite ta smerni kot.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>No distance explains it, but a turn at {point} would: check the angle there.</source>
      <translation>Nobena dolžina ne pojasni nesoglasja, zasuk na točki {point} pa bi ga: preverite kot na njej.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/closing.py"></location>
      <source>it has no orientation: sight a second known point from its start, or give an azimuth</source>
      <translation>nima orientacije: z začetne točke opazujte še drugo znano točko ali podajte smerni kot</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/closing.py"></location>
      <source>too many of its angles are missing</source>
      <translation>manjka preveč njegovih kotov</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>The distances of {leg} differ by {size} (allowed {allowed}); rows {rows}.</source>
      <translation>Dolžine stranice {leg} se razlikujejo za {size} (dopustno {allowed}); vrstice: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>The azimuths of {leg} differ by {size} (allowed {allowed}); rows {rows}.</source>
      <translation>Smerni koti stranice {leg} se razlikujejo za {size} (dopustno {allowed}); vrstice: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>The height differences of {leg} differ by {size} (allowed {allowed}); rows {rows}.</source>
      <translation>Višinske razlike stranice {leg} se razlikujejo za {size} (dopustno {allowed}); vrstice: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>The two ways of {leg} differ in height by {size} (allowed {allowed}); rows {rows}.</source>
      <translation>Višinski razliki stranice {leg} naprej in nazaj se razlikujeta za {size} (dopustno {allowed}); vrstice: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>At {station} the readings to {target} differ by {size}; rows {rows}. If the circle was set anew between them, number the sets in a setup field.</source>
      <translation>Na stojišču {station} se odčitki proti točki {target} razlikujejo za {size}; vrstice: {rows}. Če je bil krog med njimi na novo nastavljen, oštevilčite giruse v polju setup.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>At {station} the sets give angles from {back} to {target} that differ by {size}.</source>
      <translation>Na stojišču {station} dajejo girusi kote od {back} do {target}, ki se razlikujejo za {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>At {station} the angles do not agree with each other.</source>
      <translation>Na stojišču {station} se koti med seboj ne ujemajo.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>At {station} the orientations on {points} differ by {size}: check those readings and coordinates.</source>
      <translation>Na stojišču {station} se orientacije na točke {points} razlikujejo za {size}: preverite te odčitke in koordinate.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>Point {point} was shot from several stations, which disagree by about {size}. Two points may share the id.</source>
      <translation>Točka {point} je bila posneta z več stojišč, rezultati pa se razlikujejo za približno {size}. Morda imata dve točki enako oznako.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>No traverse can be computed from these observations and this control.</source>
      <translation>Iz teh opazovanj in danih točk ni mogoče izračunati nobenega poligona.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>There are only side shots, so nothing checks the coordinates.</source>
      <translation>Vse točke so polarne, zato koordinate nimajo kontrole.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>Traverse {name} ({start} to {end}): {notes}</source>
      <translation>Poligon {name} (od {start} do {end}): {notes}</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>Its angles miss by {size} (allowed {allowed}).</source>
      <translation>Kotno nesoglasje je {size} (dopustno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>Carried through {points}, its angles and its neighbours' miss by {size} (allowed {allowed}): check the angles there, and those of the traverse with the largest linear misclosure.</source>
      <translation>Pri prenosu prek točk {points} imajo koti tega in sosednjih poligonov nesoglasje {size} (dopustno {allowed}): preverite kote na teh točkah in kote poligona z največjim linearnim nesoglasjem.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>It rests on traverse {name}, which failed: mend that first.</source>
      <translation>Navezan je na poligon {name}, ki ne ustreza: najprej popravite tistega.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>The mistake may also lie in another traverse at its node.</source>
      <translation>Napaka je lahko tudi v drugem poligonu z isto vozliščno točko.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>It was kept out of the node means, so that the other traverses are not spoilt.</source>
      <translation>V sredinah za vozliščne točke ni upoštevan, da ne pokvari drugih poligonov.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>No angle was measured at {points}, so its angles are not checked.</source>
      <translation>Koti poligona nimajo kontrole, ker kot ni bil merjen na teh točkah: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>With no orientation only the distance between its ends is checked: a wrong angle can pass.</source>
      <translation>Brez orientacije se kontrolira le razdalja med njegovima krajiščema: napačen kot lahko ostane neopažen.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>A loop also closes if it is turned or mirrored, so check its one orientation and which way it runs.</source>
      <translation>Zaključeni poligon se zapre tudi, če je zasukan ali zrcaljen, zato preverite njegovo edino orientacijo in smer poteka.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>As computed it runs clockwise.</source>
      <translation>Po izračunu poteka v smeri urnega kazalca.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>As computed it runs anticlockwise.</source>
      <translation>Po izračunu poteka v nasprotni smeri urnega kazalca.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>Heights from zenith angles need the instrument height (hi) and the target height (ht). Taken as 0 on every row: {columns}.</source>
      <translation>Za višine iz zenitnih razdalj sta potrebni višina instrumenta (hi) in višina signala (ht). V vseh vrsticah je privzeta vrednost 0 za: {columns}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>An open traverse should have at most two new points; this one has {count}.</source>
      <translation>Slepi poligon naj ima največ dve novi točki; ta jih ima {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>If {point} is a control point, check that its id is spelt as in the control.</source>
      <translation>Če je {point} dana točka, preverite, ali je njena oznaka zapisana enako kot med danimi točkami.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>A distance from {start} to {end} would continue it.</source>
      <translation>Z dolžino od {start} do {end} bi se poligon nadaljeval.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>The classical rules have no use for some values in rows {rows}. They served as checks, which the report lists; least squares would use them.</source>
      <translation>Klasična pravila ne uporabijo nekaterih vrednosti v teh vrsticah: {rows}. Služile so za kontrole, ki so navedene v poročilu; metoda najmanjših kvadratov bi jih uporabila.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>{place}: the {column} differs from the adjusted points by {size} (allowed {allowed}).</source>
      <translation>{place}: vrednost {column} se od tiste iz izravnanih točk razlikuje za {size} (dopustno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/linear_rules.py"></location>
      <source>The rule "{rule}" is undefined for this shape, so the misclosure was shared by length.</source>
      <translation>Pravilo »{rule}« za to obliko ni definirano, zato je bilo nesoglasje porazdeljeno po dolžini.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/omissions.py"></location>
      <source>Traverse {name} ({points}) cannot be computed: {lack}.</source>
      <translation>Poligona {name} ({points}) ni mogoče izračunati: {lack}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/omissions.py"></location>
      <source>The slope distances in rows {rows} have no zenith angle or height difference to level them by. If they are horizontal, put them in the field distance.</source>
      <translation>Poševne dolžine v teh vrsticah nimajo zenitne razdalje ali višinske razlike za redukcijo na horizont: {rows}. Če so horizontalne, jih vpišite v polje distance.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/omissions.py"></location>
      <source>Rows that add nothing to the result: {rows}.</source>
      <translation>Vrstice, ki ničesar ne prispevajo k rezultatu: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/omissions.py"></location>
      <source>Point {point} cannot be placed: it has a distance from {others} but no oriented direction.</source>
      <translation>Točke {point} ni mogoče določiti: ima dolžino od {others}, nima pa orientirane smeri.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/omissions.py"></location>
      <source>Point {point} cannot be placed: it has no horizontal distance to {others}. If it is a control point, check its id; intersections and resections need least squares.</source>
      <translation>Točke {point} ni mogoče določiti: nima horizontalne dolžine do {others}. Če je to dana točka, preverite njeno oznako; za zunanje in notranje ureze je potrebna metoda najmanjših kvadratov.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/omissions.py"></location>
      <source>Points that cannot be placed, since no leg joins them to the control: {points}.</source>
      <translation>Točke, ki jih ni mogoče določiti, ker jih nobena stranica ne povezuje z danimi točkami: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/plane.py"></location>
      <source>it hangs on a point that could not be placed</source>
      <translation>navezan je na točko, ki je ni bilo mogoče določiti</translation>
    </message>
    <message>
      <location filename="../plugin/formats/delimited.py"></location>
      <source>{source} is not a text table, or is damaged on line {row}.</source>
      <translation>Datoteka {source} ni besedilna tabela ali pa je poškodovana v vrstici {row}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/delimited.py"></location>
      <source>{source} is UTF-8, but line {row} is not, and was read as {encoding}. Check its letters.</source>
      <translation>Datoteka {source} je v UTF-8, vrstica {row} pa ne in je bila prebrana kot {encoding}. Preverite črke v njej.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/delimited.py"></location>
      <source>{source}: these rows have fewer cells than the header, and their last fields were taken to be empty: {rows}. Write - for an empty cell.</source>
      <translation>{source}: te vrstice imajo manj celic kot glava, zato se njihova zadnja polja štejejo za prazna: {rows}. Za prazno celico vpišite -.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/delimited.py"></location>
      <source>{source}, line {row}: a quotation mark opens a cell and is never closed.</source>
      <translation>{source}, vrstica {row}: celica se začne z narekovajem, ki ni nikjer zaprt.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/gama.py"></location>
      <source>Gama computes in metres, so all lengths and coordinates are converted to metres.</source>
      <translation>Gama računa v metrih, zato so vse dolžine in koordinate pretvorjene v metre.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Exported from {source} by Traverse Adjustment {version}.</source>
      <translation>Izvoženo iz vira {source} z vtičnikom Traverse Adjustment {version}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>The coordinates are in {plane}.</source>
      <translation>Koordinatni sistem: {plane}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Reductions that the values carry: {reductions}.</source>
      <translation>Redukcije, upoštevane v vrednostih: {reductions}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>The values lie in the flat frame of the coordinates: adjust them with no scale factor, curvature, refraction or centring error. The two faces of a pair are one value. The comment on each is its row in the observations.</source>
      <translation>Vrednosti ležijo v ravnini koordinat: izravnajte jih brez faktorja merila, ukrivljenosti, refrakcije in pogreška centriranja. Par odčitkov v obeh krožnih legah je ena vrednost. Komentar pri vsaki vrednosti je njena vrstica v opazovanjih.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>The axes differ from the CRS's, so that east lies a right angle clockwise from north.</source>
      <translation>Osi se razlikujejo od osi koordinatnega sistema, tako da leži vzhod za pravi kot od severa v smeri urnega kazalca.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>The coordinates are converted to the unit of the file's distances.</source>
      <translation>Koordinate so pretvorjene v enoto dolžin v datoteki.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>The points of the free network are written as datum points, at their adjusted places.</source>
      <translation>Točke proste mreže so zapisane kot datumske točke, na svojih izravnanih položajih.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Points that only bearings reach stand at a made-up distance: {points}.</source>
      <translation>Točke, do katerih vodijo le smeri, so postavljene na izmišljeno razdaljo: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Values that the adjustment takes for blunders are left out. Their rows: {rows}.</source>
      <translation>Vrednosti, ki jih izravnava šteje za grobo pogrešene, so izločene. Njihove vrstice: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Values that fail the test have their robust weights. Their rows: {rows}.</source>
      <translation>Vrednosti, ki ne prestanejo testa, imajo robustne uteži. Njihove vrstice: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Control that the adjustment takes to be wrong is not held: {points}.</source>
      <translation>Dane točke, ki jih izravnava šteje za napačne, niso fiksirane: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>The adjustment does not converge, so the file's approximate coordinates may be far off.</source>
      <translation>Izravnava ne konvergira, zato so približne koordinate v datoteki lahko zelo napačne.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/options.py"></location>
      <source>By the file's extension: STAR*NET for .dat, else GNU Gama XML</source>
      <translation>Po končnici datoteke: STAR*NET za .dat, sicer GNU Gama XML</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/registry.py"></location>
      <source>{format} cannot hold some ids, so they are renamed. The head of the file lists them all: {points}.</source>
      <translation>{format} ne podpira nekaterih oznak, zato so preimenovane. Vse so navedene v glavi datoteke: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/starnet.py"></location>
      <source>STAR*NET has no free network, so the datum points stand at their adjusted places, with a standard error of {size} m. The coordinates come out the same; the statistics do not.</source>
      <translation>STAR*NET ne pozna proste mreže, zato so datumske točke na svojih izravnanih položajih, s standardnim odklonom {size} m. Koordinate bodo enake, statistike pa ne.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>"{text}" cannot be read, and is left out.</source>
      <translation>Zapisa »{text}« ni mogoče prebrati, zato je izpuščen.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>"{kind}" is not read, and may bear on the result.</source>
      <translation>Zapis »{kind}« se ne bere, lahko pa vpliva na rezultat.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>The azimuth is left out, since no backsight point is named for it.</source>
      <translation>Smerni kot je izpuščen, ker zanj ni navedena točka zadnje vizure.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>The reading names no target, and gets a made-up one that begins with PT.</source>
      <translation>Odčitek nima navedene vizurne točke, zato dobi izmišljeno, katere oznaka se začne s PT.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>"{text}" cannot be read; the row is not enabled.</source>
      <translation>Zapisa »{text}« ni mogoče prebrati; vrstica ni vključena.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>The record holds no measurement.</source>
      <translation>Zapis ne vsebuje nobene meritve.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>The {column} is impossible; the row is not enabled.</source>
      <translation>Vrednost {column} je nemogoča; vrstica ni vključena.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>A distance of 0 is taken as not measured, as is a zenith of exactly 90° with it.</source>
      <translation>Dolžina 0 se šteje za neizmerjeno, prav tako zenitna razdalja natanko 90° ob njej.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>The azimuth keyed in for the backsight {point} is imported. Clear it if it was arbitrary.</source>
      <translation>Smerni kot, ročno vnesen za zadnjo vizuro {point}, je uvožen. Če je bil poljuben, ga izbrišite.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>No station is named for these readings; they get a made-up one that begins with STN.</source>
      <translation>Za te odčitke ni navedeno stojišče; dobijo izmišljeno, katerega oznaka se začne s STN.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gama.py"></location>
      <source>To repeat the other program's adjustment, set the reductions (REDUCTIONS) to none.</source>
      <translation>Če želite ponoviti izravnavo drugega programa, nastavite redukcije (REDUCTIONS) na »Brez«.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gama.py"></location>
      <source>Point {point} is neither fixed nor adjusted, so, as in Gama, the row is not enabled.</source>
      <translation>Točka {point} ni niti fiksna niti izravnavana, zato vrstica, tako kot v programu Gama, ni vključena.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gama.py"></location>
      <source>is not one of: {expected}</source>
      <translation>ni med dovoljenimi vrednostmi: {expected}</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gama.py"></location>
      <source>Point {point} is stored again with other values; the last hold.</source>
      <translation>Točka {point} je znova shranjena z drugimi vrednostmi; veljajo zadnje.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gama.py"></location>
      <source>Point {point} is fixed or constrained but lacks coordinates, so it is a new point.</source>
      <translation>Točka {point} je fiksna ali datumska, vendar nima koordinat, zato je nova točka.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gama.py"></location>
      <source>Only the variances of this matrix are used; its correlations are left out.</source>
      <translation>Uporabljene so le variance te matrike; njene korelacije so izpuščene.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gts7.py"></location>
      <source>The offset is not applied, so the reading before it is not enabled.</source>
      <translation>Odmik ni upoštevan, zato odčitek pred njim ni vključen.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/landxml.py"></location>
      <source>The record is marked as deleted; the row is not enabled.</source>
      <translation>Zapis je označen kot izbrisan; vrstica ni vključena.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels.py"></location>
      <source>An earlier line has a turning point of this number, and the two are taken as one point. If the level numbered each line anew, rename them.</source>
      <translation>Ena od prejšnjih linij ima izmenišče z isto številko, zato se štejeta za eno točko. Če je nivelir vsako linijo oštevilčil na novo, ju preimenujte.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels.py"></location>
      <source>The staff reading lacks its backsight or foresight, and is left out.</source>
      <translation>Odčitku na lati manjka odčitek zadaj ali spredaj, zato je izpuščen.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/m5.py"></location>
      <source>The level marks this record as repeated, and it is left out.</source>
      <translation>Nivelir je ta zapis označil kot ponovljen, zato je izpuščen.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/m5.py"></location>
      <source>The axes are set to YX. Y is read as east: check the control.</source>
      <translation>Osi so nastavljene na YX. Y se bere kot vzhod: preverite dane točke.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/options.py"></location>
      <source>Tell from the file's content</source>
      <translation>Prepoznaj iz vsebine datoteke</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/placing.py"></location>
      <source>The coordinates of {source} cannot be in {crs}, whose unit is not the file's ({unit}).</source>
      <translation>Koordinate iz datoteke {source} ne morejo biti v sistemu {crs}, ker njegova enota ni enaka enoti datoteke ({unit}).</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/registry.py"></location>
      <source>{source} is empty.</source>
      <translation>Datoteka {source} je prazna.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/registry.py"></location>
      <source>{source} is in no format that can be imported. The formats are: {formats}. A table of measurements needs no import: give it to an adjustment as it is.</source>
      <translation>Datoteka {source} ni v nobenem formatu, ki ga je mogoče uvoziti. Formati so: {formats}. Tabele meritev ni treba uvažati: podajte jo izravnavi takšno, kot je.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/registry.py"></location>
      <source>{source}, read as {format}, holds no sightings and no points.</source>
      <translation>Datoteka {source}, prebrana kot {format}, ne vsebuje niti vizur niti točk.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/registry.py"></location>
      <source>{source} holds no observations.</source>
      <translation>{source} ne vsebuje opazovanj.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/remarks.py"></location>
      <source>{source}, line {lines}: {text}</source>
      <translation>{source}, vrstica {lines}: {text}</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/remarks.py"></location>
      <source>Further faults not listed: {count}.</source>
      <translation>Nadaljnje napake, ki niso navedene: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/remarks.py"></location>
      <source>Records skipped, by kind: {kinds}.</source>
      <translation>Preskočeni zapisi po vrstah: {kinds}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/rw5.py"></location>
      <source>There is no MO record, so the units are taken from this commented-out one.</source>
      <translation>Zapisa MO ni, zato so enote prevzete iz tega, ki je označen kot komentar.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/rw5.py"></location>
      <source>A GPS position is taken as known, unless its point was sighted before.</source>
      <translation>Položaj GPS se šteje za znanega, razen če je bila njegova točka prej že opazovana.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/starnet.py"></location>
      <source>A value that is held fixed gets a standard deviation of 0.001″ or 0.001 mm.</source>
      <translation>Fiksirana vrednost dobi standardni odklon 0.001″ ali 0.001 mm.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/starnet.py"></location>
      <source>A value that is marked free (*) is written in a row that is not enabled.</source>
      <translation>Vrednost, označena kot prosta (*), je zapisana v vrstico, ki ni vključena.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/starnet.py"></location>
      <source>The bearing is taken to lead away from the traverse's station.</source>
      <translation>Privzeto je, da smerni kot kaže stran od stojišča poligona.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/starnet.py"></location>
      <source>No T or TE record follows, so this leg has no end and is left out.</source>
      <translation>Ne sledi zapis T ali TE, zato ta stranica nima konca in je izpuščena.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/starnet.py"></location>
      <source>A height above the ellipsoid is left out; the position is read.</source>
      <translation>Elipsoidna višina je izpuščena; položaj je prebran.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/starnet_options.py"></location>
      <source>The data end here; the rest of the file is not read.</source>
      <translation>Podatki se tu končajo; preostanek datoteke se ne bere.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/starnet_options.py"></location>
      <source>The file does not state its order, so "{option}" is assumed. If that is wrong, add the option.</source>
      <translation>Datoteka ne navaja vrstnega reda, zato je privzeto »{option}«. Če to ni prav, dodajte ustrezno možnost.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/values.py"></location>
      <source>The file does not state its unit, which is taken to be: {unit}. If it is not, set {parameter}.</source>
      <translation>Datoteka ne navaja enote, zato je privzeta enota: {unit}. Če ni prava, nastavite {parameter}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/xml_events.py"></location>
      <source>a tag is longer than {limit} MB, which is the limit</source>
      <translation>ena od značk presega največjo dovoljeno dolžino ({limit} MB)</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/xml_events.py"></location>
      <source>the XML is damaged ({cause})</source>
      <translation>XML je poškodovan ({cause})</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/xml_events.py"></location>
      <source>elements are nested more than {limit} deep, which is the limit</source>
      <translation>gnezdenje elementov presega največjo dovoljeno globino ({limit})</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/xml_events.py"></location>
      <source>the DOCTYPE declares entities or other markup, which is never expanded; remove it</source>
      <translation>DOCTYPE deklarira entitete ali druge oznake, ki se nikoli ne razširijo; odstranite ga</translation>
    </message>
    <message>
      <location filename="../plugin/formats/rows.py"></location>
      <source>{source} has no header. Add a first line that names the fields, such as id, easting, northing. An instrument's own file must go through Import field book first.</source>
      <translation>{source} nima glave. Dodajte prvo vrstico z imeni polj, na primer id, easting, northing. Izvorno datoteko instrumenta najprej obdelajte z algoritmom Uvoz terenskega zapisnika.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/rows.py"></location>
      <source>{source}: the header is on line {row}; what stands above it is not read.</source>
      <translation>{source}: glava je v vrstici {row}; kar je nad njo, se ne bere.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/rows.py"></location>
      <source>{place} holds totals, and is not read.</source>
      <translation>{place} vsebuje vsote in se ne bere.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/rows.py"></location>
      <source>the row has more cells than the header; a decimal comma may have split a number</source>
      <translation>vrstica ima več celic kot glava; morda je decimalna vejica razdelila število</translation>
    </message>
    <message>
      <location filename="../plugin/formats/text.py"></location>
      <source>There is no file {path}.</source>
      <translation>Datoteka {path} ne obstaja.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/text.py"></location>
      <source>{path} cannot be read: {cause}.</source>
      <translation>Datoteke {path} ni mogoče prebrati: {cause}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/text.py"></location>
      <source>{source} is larger than {limit} MB, which is the limit.</source>
      <translation>{source} presega največjo dovoljeno velikost ({limit} MB).</translation>
    </message>
    <message>
      <location filename="../plugin/formats/text.py"></location>
      <source>{source} is not valid {encoding} text.</source>
      <translation>{source} ni veljavno besedilo v kodni tabeli {encoding}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/text.py"></location>
      <source>"{encoding}" is not the name of an encoding.</source>
      <translation>»{encoding}« ni ime kodne tabele.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/text.py"></location>
      <source>{source} is not Unicode. It was read as {encoding}, which gives "{word}"; if that is wrong, set the encoding (ENCODING).</source>
      <translation>Datoteka {source} ni v zapisu Unicode. Prebrana je bila kot {encoding}, kar da »{word}«; če to ni prav, nastavite kodno tabelo (ENCODING).</translation>
    </message>
    <message>
      <location filename="../plugin/gui/desk.py"></location>
      <source>A Python library could not be loaded: {cause}</source>
      <translation>Knjižnice za Python ni bilo mogoče naložiti: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gui/desk.py"></location>
      <source>Inspect a run</source>
      <translation>Pregled izračuna</translation>
    </message>
    <message>
      <location filename="../plugin/gui/desk.py"></location>
      <source>New field book</source>
      <translation>Nov terenski zapisnik</translation>
    </message>
    <message>
      <location filename="../plugin/gui/desk.py"></location>
      <source>Open a sample</source>
      <translation>Odpri primer</translation>
    </message>
    <message>
      <location filename="../plugin/gui/desk.py"></location>
      <source>Language</source>
      <translation>Jezik</translation>
    </message>
    <message>
      <location filename="../plugin/gui/desk.py"></location>
      <source>Same as QGIS</source>
      <translation>Enak kot v QGIS</translation>
    </message>
    <message>
      <location filename="../plugin/gui/field_book_dialog.py"></location>
      <source>None (a local plane)</source>
      <translation>Brez (lokalna ravnina)</translation>
    </message>
    <message>
      <location filename="../plugin/gui/field_book_dialog.py"></location>
      <source>CRS of the control points</source>
      <translation>KS danih točk</translation>
    </message>
    <message>
      <location filename="../plugin/gui/field_book_dialog.py"></location>
      <source>Angle unit</source>
      <translation>Enota kota</translation>
    </message>
    <message>
      <location filename="../plugin/gui/field_book_dialog.py"></location>
      <source>Distance unit</source>
      <translation>Enota dolžine</translation>
    </message>
    <message>
      <location filename="../plugin/gui/field_book_dialog.py"></location>
      <source>Choose a folder and a name for the file.</source>
      <translation>Izberite mapo in ime datoteke.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/dock.py"></location>
      <source>No run is loaded. Run an adjustment from the plugin's menu, or open a sample.</source>
      <translation>Naložen ni noben izračun. Zaženite izravnavo iz menija vtičnika ali odprite primer.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/dock.py"></location>
      <source>Before: {verdict}</source>
      <translation>Prej: {verdict}</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/dock.py"></location>
      <source>The layer "{layer}" no longer holds what the run wrote. Run again to renew it.</source>
      <translation>Sloj »{layer}« ne vsebuje več tega, kar je zapisal izračun. Za obnovitev zaženite izračun znova.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Report</source>
      <translation>Poročilo</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Point, kind or row</source>
      <translation>Točka, vrsta ali vrstica</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Pick on map</source>
      <translation>Izberi na karti</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Source row</source>
      <translation>Izvorna vrstica</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Untick an observation or a control point</source>
      <translation>Odstranite kljukico pri opazovanju ali dani točki</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Cancel</source>
      <translation>Prekini</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Undo</source>
      <translation>Razveljavi</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Run again</source>
      <translation>Zaženi znova</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Leave out</source>
      <translation>Izloči</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/histogram.py"></location>
      <source>Standardised residuals, and the curve that they should follow</source>
      <translation>Standardizirani popravki in krivulja, ki naj bi ji sledili</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/rerun.py"></location>
      <source>This version of the plugin lacks {algorithm}.</source>
      <translation>Ta različica vtičnika nima algoritma {algorithm}.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/rerun.py"></location>
      <source>The run was cancelled, and nothing was kept.</source>
      <translation>Izračun je bil prekinjen in nič ni bilo ohranjeno.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/rerun.py"></location>
      <source>{source} cannot be opened as a layer.</source>
      <translation>Vira {source} ni mogoče odpreti kot sloj.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/source_view.py"></location>
      <source>Choose an observation to see its row in the input.</source>
      <translation>Izberite opazovanje, da vidite njegovo vrstico v vhodnih podatkih.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/source_view.py"></location>
      <source>{source} has changed since this run, so its rows may have moved. Run again before you untick any.</source>
      <translation>Vir {source} se je po tem izračunu spremenil, zato so se njegove vrstice morda premaknile. Preden odstranite katero kljukico, zaženite izračun znova.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Suspect</source>
      <translation>Sumljivo</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Rejected</source>
      <translation>Zavrnjeno</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Over the limit</source>
      <translation>Nad dopustno mejo</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Left out</source>
      <translation>Izločeno</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Not checked</source>
      <translation>Brez kontrole</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Passed</source>
      <translation>Ustreza</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Verdict</source>
      <translation>Ocena</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Control points</source>
      <translation>Dane točke</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Benchmarks</source>
      <translation>Reperji</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Positions of the points</source>
      <translation>Položaji točk</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Points</source>
      <translation>Točke</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Lines</source>
      <translation>Linije</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Detail</source>
      <translation>Detajl</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Observations</source>
      <translation>Opazovanja</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Sample</source>
      <translation>Primer</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>A first traverse</source>
      <translation>Prvi poligon</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>A traverse with a blunder to find</source>
      <translation>Poligon s skritim grobim pogreškom</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>A network with free stations</source>
      <translation>Mreža s prostimi stojišči</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>A network with a blunder to find</source>
      <translation>Mreža s skritim grobim pogreškom</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>A levelling network</source>
      <translation>Nivelmanska mreža</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Adjust drawn lines</source>
      <translation>Izravnava narisanih linij</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Adjust stations (sets and angles)</source>
      <translation>Stojiščna izravnava (girusi in koti)</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Indirect direction</source>
      <translation>Posredna določitev smeri</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Compare rules</source>
      <translation>Primerjava pravil</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Plan a network</source>
      <translation>Načrtovanje mreže</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Point description sheets</source>
      <translation>Topografije točk</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Model: from an instrument file to points</source>
      <translation>Model: od datoteke instrumenta do točk</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Model: accept or review</source>
      <translation>Model: sprejmi ali preglej</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Fixed control</source>
      <translation>Fiksna dana točka</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Weighted control</source>
      <translation>Utežena dana točka</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Datum point</source>
      <translation>Datumska točka</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Node point</source>
      <translation>Vozliščna točka</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>New point</source>
      <translation>Nova točka</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Approximate point</source>
      <translation>Približna točka</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Side shot</source>
      <translation>Polarna točka</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Direction</source>
      <translation>Smer</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Angle</source>
      <translation>Kot</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Azimuth</source>
      <translation>Smerni kot</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Zenith angle</source>
      <translation>Zenitna razdalja</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Vertical angle</source>
      <translation>Višinski kot</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Distance</source>
      <translation>Dolžina</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Slope distance</source>
      <translation>Poševna dolžina</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Height difference</source>
      <translation>Višinska razlika</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Easting</source>
      <translation>Koordinata E</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Northing</source>
      <translation>Koordinata N</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Height</source>
      <translation>Višina</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Linked</source>
      <translation>Priklepni</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Oriented at one end</source>
      <translation>Orientiran na enem koncu</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Not oriented</source>
      <translation>Brez orientacije</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Loop</source>
      <translation>Zaključena zanka</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Open-ended</source>
      <translation>Slepi</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Not tied</source>
      <translation>Nepriklenjen</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Between benchmarks</source>
      <translation>Med reperjema</translation>
    </message>
    <message>
      <location filename="../plugin/layers/crs.py"></location>
      <source>Coordinates cannot be transformed from {source} to {target}. Check the layers' CRSs.</source>
      <translation>Koordinat ni mogoče transformirati iz sistema {source} v sistem {target}. Preverite koordinatne sisteme slojev.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/features.py"></location>
      <source>{source} should have {expected} rows, but {count} could be read. Reload the layer, and check its source.</source>
      <translation>{source}: pričakovano število vrstic je {expected}, prebranih pa {count}. Znova naložite sloj in preverite njegov vir.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>{source} exists already. Choose another name.</source>
      <translation>{source} že obstaja. Izberite drugo ime.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Such as {example}</source>
      <translation>Na primer {example}</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>More than 0</source>
      <translation>Več kot 0</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Needed, and not the station itself</source>
      <translation>Obvezno in ne sme biti enako stojišču</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Needed for an angle</source>
      <translation>Obvezno pri kotu</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Station</source>
      <translation>Stojišče</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Backsight</source>
      <translation>Zadnja vizura</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Target</source>
      <translation>Vizura</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Horizontal distance</source>
      <translation>Horizontalna dolžina</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Instrument height</source>
      <translation>Višina instrumenta</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Target height</source>
      <translation>Višina signala</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Traverse</source>
      <translation>Poligon</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Used</source>
      <translation>Uporabljeno</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Point</source>
      <translation>Točka</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Role</source>
      <translation>Vloga</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>SD east</source>
      <translation>Std. odklon E</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>SD north</source>
      <translation>Std. odklon N</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>SD height</source>
      <translation>Std. odklon višine</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Needed</source>
      <translation>Obvezno</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>{output} could not be written: {cause}</source>
      <translation>Izhoda {output} ni bilo mogoče zapisati: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/layers/inputs.py"></location>
      <source>{source}, selected or filtered rows only</source>
      <translation>{source}, samo izbrane ali filtrirane vrstice</translation>
    </message>
    <message>
      <location filename="../plugin/layers/inputs.py"></location>
      <source>{source} cannot be read: its database does not answer.</source>
      <translation>Vira {source} ni mogoče prebrati: njegova podatkovna zbirka se ne odziva.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/linework.py"></location>
      <source>{source} has more than {limit} vertices, which is the limit. Split the job.</source>
      <translation>{source} presega največje dovoljeno število lomnih točk ({limit}). Razdelite delo na več delov.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/linework.py"></location>
      <source>{place}: a vertex has no usable coordinates.</source>
      <translation>{place}: lomna točka nima uporabnih koordinat.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/printing.py"></location>
      <source>Text too long for its box was cut short on the sheets of: {points}.</source>
      <translation>Besedilo, predolgo za svoj okvir, je skrajšano na topografijah teh točk: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/references.py"></location>
      <source>The run used selected features of {source}, and the selection has changed.</source>
      <translation>Izračun je uporabil izbrane geoobjekte sloja {source}, izbor pa se je spremenil.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/references.py"></location>
      <source>The input {source} is no longer in the project or on the disk.</source>
      <translation>Vhodnega vira {source} ni več v projektu ali na disku.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/results/lines.py"></location>
      <source>A part of it is not checked.</source>
      <translation>Del linije nima kontrole.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/results/lines.py"></location>
      <source>It has no line.</source>
      <translation>Geoobjekt nima linije.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/results/lines.py"></location>
      <source>Its arcs stay arcs, through their three moved points.</source>
      <translation>Loki ostanejo loki, skozi svoje tri premaknjene točke.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/common.py"></location>
      <source>From</source>
      <translation>Od</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/common.py"></location>
      <source>To</source>
      <translation>Do</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/common.py"></location>
      <source>Length</source>
      <translation>Dolžina</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/common.py"></location>
      <source>Height misclosure</source>
      <translation>Višinsko nesoglasje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/common.py"></location>
      <source>Height misclosure allowed</source>
      <translation>Dopustno višinsko nesoglasje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/common.py"></location>
      <source>Within tolerance</source>
      <translation>V dopustnih mejah</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/common.py"></location>
      <source>Share of tolerance</source>
      <translation>Delež dopustnega</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/common.py"></location>
      <source>Notes</source>
      <translation>Opombe</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Parameter</source>
      <translation>Parameter</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Rule</source>
      <translation>Pravilo</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Differences</source>
      <translation>Razlike</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>For each rule and point: the result minus the check.</source>
      <translation>Za vsako pravilo in točko: rezultat minus kontrolna vrednost.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Difference east</source>
      <translation>Razlika E</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Difference north</source>
      <translation>Razlika N</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Difference in height</source>
      <translation>Razlika po višini</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Summary of the rules</source>
      <translation>Povzetek pravil</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>For each rule: its RMS and its largest difference, in the plane and in height.</source>
      <translation>Za vsako pravilo: njegov RMS in največja razlika, v ravnini in po višini.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Points compared</source>
      <translation>Primerjane točke</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>RMS in the plane</source>
      <translation>RMS v ravnini</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Largest in the plane</source>
      <translation>Največja v ravnini</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>RMS in height</source>
      <translation>RMS po višini</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Largest in height</source>
      <translation>Največja po višini</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Best of its kind</source>
      <translation>Najboljše svoje vrste</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Line in the file</source>
      <translation>Vrstica v datoteki</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>One row for each reading, in the file's units, with the line that it came from.</source>
      <translation>Po ena vrstica za vsak odčitek, v enotah datoteke, s številko vrstice datoteke, iz katere izvira.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Setup</source>
      <translation>Postavitev</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Standard deviation of the angle</source>
      <translation>Standardni odklon kota</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Standard deviation of the zenith angle</source>
      <translation>Standardni odklon zenitne razdalje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Standard deviation of the distance</source>
      <translation>Standardni odklon dolžine</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Standard deviation of the height difference</source>
      <translation>Standardni odklon višinske razlike</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Code</source>
      <translation>Koda</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Enabled</source>
      <translation>Vključeno</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>The file's stations and keyed-in points. Those that the instrument only computed have the role free.</source>
      <translation>Stojišča in ročno vnesene točke iz datoteke. Tiste, ki jih je instrument le izračunal, imajo vlogo free.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Role in height</source>
      <translation>Vloga po višini</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Standard deviation east</source>
      <translation>Standardni odklon E</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Standard deviation north</source>
      <translation>Standardni odklon N</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Standard deviation in height</source>
      <translation>Standardni odklon višine</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/lines.py"></location>
      <source>Adjusted lines</source>
      <translation>Izravnane linije</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/lines.py"></location>
      <source>Every line with its own fields, and the misclosures of the worst traverse that it is part of.</source>
      <translation>Vsaka linija s svojimi polji in z nesoglasji najslabšega poligona, katerega del je.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/lines.py"></location>
      <source>The vertices of the adjusted lines, and how far each moved. It can be the next job's control.</source>
      <translation>Lomne točke izravnanih linij in premik vsake od njih. Pri naslednjem delu so lahko dane točke.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Semi-major axis</source>
      <translation>Velika polos</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Semi-minor axis</source>
      <translation>Mala polos</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Azimuth of the major axis</source>
      <translation>Smerni kot velike polosi</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Confidence level [%]</source>
      <translation>Stopnja zaupanja [%]</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Magnification</source>
      <translation>Povečava</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Adjusted points</source>
      <translation>Izravnane točke</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Every point with its standard deviations and standard ellipse. It can be the next job's control.</source>
      <translation>Vsaka točka s standardnimi odkloni in standardno elipso pogreškov. Pri naslednjem delu so to lahko dane točke.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Suspected of a blunder</source>
      <translation>Sum na grobi pogrešek</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Residuals</source>
      <translation>Popravki opazovanj</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Each observation with its residual and its test.</source>
      <translation>Vsako opazovanje s popravkom in testom.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Kind</source>
      <translation>Vrsta</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Observed</source>
      <translation>Opazovano</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Adjusted</source>
      <translation>Izravnano</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Residual</source>
      <translation>Popravek</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Unit</source>
      <translation>Enota</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>SD a priori</source>
      <translation>Std. odklon a priori</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Redundancy</source>
      <translation>Nadštevilnost</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Standardised residual</source>
      <translation>Standardizirani popravek</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Smallest detectable blunder</source>
      <translation>Najmanjši zaznavni grobi pogrešek</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Outlier</source>
      <translation>Izstopajoče opazovanje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Line in the instrument's file</source>
      <translation>Vrstica v datoteki instrumenta</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Source rows and values</source>
      <translation>Izvorne vrstice in vrednosti</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Error ellipses</source>
      <translation>Elipse pogreškov</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Each adjusted point's confidence ellipse, magnified for the map. The fields hold its true size.</source>
      <translation>Elipsa zaupanja vsake izravnane točke, povečana za prikaz na karti. Polja vsebujejo njeno pravo velikost.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Relative ellipses</source>
      <translation>Relativne elipse</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>The confidence ellipse between each two connected points, drawn at the middle of their line.</source>
      <translation>Elipsa zaupanja za vsak par povezanih točk, narisana na sredini njune zveznice.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Semi-major axis allowed</source>
      <translation>Dopustna velika polos</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Closures</source>
      <translation>Nesoglasja linij in zank</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Each levelling line between benchmarks and each short independent loop, against its tolerance.</source>
      <translation>Vsaka nivelmanska linija med reperjema in vsaka kratka neodvisna zanka v primerjavi z dopustnim odstopanjem.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Route</source>
      <translation>Potek</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Planned points</source>
      <translation>Načrtovane točke</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Each point with the precision to expect, and the rules that it breaks.</source>
      <translation>Vsaka točka s pričakovano natančnostjo in s pravili, ki jih krši.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Points seen</source>
      <translation>Vidne točke</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Planned legs</source>
      <translation>Načrtovane stranice</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Each leg with the rules that it breaks.</source>
      <translation>Vsaka stranica s pravili, ki jih krši.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Planned traverses</source>
      <translation>Načrtovani poligoni</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Each traverse with the misclosures to expect, and the rules that it breaks.</source>
      <translation>Vsak poligon s pričakovanimi nesoglasji in s pravili, ki jih krši.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Legs</source>
      <translation>Stranice</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Length over chord</source>
      <translation>Razmerje dolžine in zveznice krajišč</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Angular misclosure to expect</source>
      <translation>Pričakovano kotno nesoglasje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Angular misclosure allowed</source>
      <translation>Dopustno kotno nesoglasje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Linear misclosure to expect</source>
      <translation>Pričakovano linearno nesoglasje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Linear misclosure allowed</source>
      <translation>Dopustno linearno nesoglasje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Closure 1:N</source>
      <translation>Relativno nesoglasje 1:N</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Weight</source>
      <translation>Utež</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>SD of the direction</source>
      <translation>Std. odklon smeri</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Own SD of the direction</source>
      <translation>Lastni std. odklon smeri</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Own SD of the zenith angle</source>
      <translation>Lastni std. odklon zenitne razdalje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Own SD of the distance</source>
      <translation>Lastni std. odklon dolžine</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Own SD of the height difference</source>
      <translation>Lastni std. odklon višinske razlike</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Reduced observations</source>
      <translation>Reducirana opazovanja</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>One row for each station and target, with its weight. It can be the next algorithm's observations.</source>
      <translation>Po ena vrstica za vsako stojišče in vizuro, z utežjo. To so lahko opazovanja za naslednji algoritem.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Stations</source>
      <translation>Stojišča</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Each station with the scatter of its readings, its collimation and its index error.</source>
      <translation>Vsako stojišče z razpršenostjo odčitkov ter kolimacijskim in indeksnim pogreškom.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Sets</source>
      <translation>Girusi</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Targets</source>
      <translation>Vizure</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Degrees of freedom</source>
      <translation>Prostostne stopnje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Scatter of a direction or angle</source>
      <translation>Razpršenost smeri ali kota</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Scatter of a zenith angle</source>
      <translation>Razpršenost zenitne razdalje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Scatter of a distance</source>
      <translation>Razpršenost dolžine</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Collimation</source>
      <translation>Kolimacijski pogrešek</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Largest departure from the collimation</source>
      <translation>Največje odstopanje od kolimacijskega pogreška</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Index error</source>
      <translation>Indeksni pogrešek</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Largest departure from the index error</source>
      <translation>Največje odstopanje od indeksnega pogreška</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Outliers</source>
      <translation>Izstopajoča opazovanja</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Indirect directions</source>
      <translation>Posredno določene smeri</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>The reading at each end, with its weight.</source>
      <translation>Odčitek na vsakem krajišču, z utežjo.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Network with the indirect directions</source>
      <translation>Mreža s posredno določenimi smermi</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>The network's observations, with the derived readings in place of the figure. It is ready to adjust.</source>
      <translation>Opazovanja mreže z izpeljanimi odčitki namesto lika. Pripravljena so za izravnavo.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Order</source>
      <translation>Zaporedje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Shift east</source>
      <translation>Premik E</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Shift north</source>
      <translation>Premik N</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Shift in height</source>
      <translation>Premik po višini</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Misclosure east</source>
      <translation>Nesoglasje E</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Misclosure north</source>
      <translation>Nesoglasje N</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Linear misclosure</source>
      <translation>Linearno nesoglasje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Misclosure along</source>
      <translation>Vzdolžno nesoglasje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Misclosure across</source>
      <translation>Prečno nesoglasje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Control, new points, nodes and side shots. It can be the next job's control.</source>
      <translation>Dane, nove, vozliščne in polarne točke. Pri naslednjem delu so to lahko dane točke.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Each leg with its reductions and corrections.</source>
      <translation>Vsaka stranica z redukcijami in popravki.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Grid distance</source>
      <translation>Dolžina v projekciji</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Grid over ground</source>
      <translation>Razmerje projekcija/teren</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Correction east</source>
      <translation>Popravek E</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Correction north</source>
      <translation>Popravek N</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Height correction</source>
      <translation>Višinski popravek</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Two ways differ in height by</source>
      <translation>Razhajanje višinskih razlik naprej in nazaj</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Two ways may differ by</source>
      <translation>Dopustno razhajanje naprej in nazaj</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Angles</source>
      <translation>Koti</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Each traverse angle with its correction.</source>
      <translation>Vsak poligonski kot s popravkom.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Angle correction</source>
      <translation>Popravek kota</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Traverses</source>
      <translation>Poligoni</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Each traverse with its misclosures, what is allowed, and its verdict.</source>
      <translation>Vsak poligon z nesoglasji, dopustnimi odstopanji in oceno.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Rank</source>
      <translation>Red</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Angular misclosure</source>
      <translation>Kotno nesoglasje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/spreadsheets.py"></location>
      <source>{source} cannot be opened as a workbook.</source>
      <translation>Datoteke {source} ni mogoče odpreti kot delovni zvezek.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/spreadsheets.py"></location>
      <source>{source} unpacks to more than {limit} MB, which is the limit. Save the sheet as CSV.</source>
      <translation>Razpakirana datoteka {source} presega največjo dovoljeno velikost ({limit} MB). Shranite list kot CSV.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/spreadsheets.py"></location>
      <source>{source} has no such sheet. Its sheets are: {sheets}.</source>
      <translation>Datoteka {source} nima takega lista. Njeni listi so: {sheets}.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/files.py"></location>
      <source>its folder does not exist.</source>
      <translation>ciljna mapa ne obstaja.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/files.py"></location>
      <source>it is read-only, or not a file.</source>
      <translation>cilj je samo za branje ali pa ni datoteka.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/files.py"></location>
      <source>this format would store an empty number, such as a missing height, as 0.</source>
      <translation>ta format bi prazno število, na primer manjkajočo višino, shranil kot 0.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/geopackage.py"></location>
      <source>the disk is too full.</source>
      <translation>na disku ni dovolj prostora.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/geopackage.py"></location>
      <source>it is not a GeoPackage.</source>
      <translation>datoteka ni GeoPackage.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Over half of the limit</source>
      <translation>Nad polovico dopustne meje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Within half of the limit</source>
      <translation>Do polovice dopustne meje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Rejected as a blunder</source>
      <translation>Zavrnjeno kot grobi pogrešek</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Line</source>
      <translation>Linija</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Misclosure</source>
      <translation>Nesoglasje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Name</source>
      <translation>Ime</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/ellipses.py"></location>
      <source>{confidence} % ellipse × {factor}</source>
      <translation>Elipsa {confidence} % × {factor}</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/points.py"></location>
      <source>Corrections</source>
      <translation>Popravki</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/rules.py"></location>
      <source>{name}, from afar</source>
      <translation>{name}, od daleč</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/wording.py"></location>
      <source>yes</source>
      <translation>da</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/wording.py"></location>
      <source>no</source>
      <translation>ne</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>A tolerance is exceeded, and no rule mends a mistake. Find it before you trust this comparison.</source>
      <translation>Dopustno odstopanje je preseženo, napake pa ne odpravi nobeno pravilo. Poiščite jo, preden se zanesete na to primerjavo.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{source}: these points are control, and are not compared: {points}. To use one as a check, name it under Leave out (EXCLUDE), as in control:T5.</source>
      <translation>{source}: te točke so dane in se ne primerjajo: {points}. Če želite katero uporabiti kot kontrolno točko, jo navedite pod Izloči (EXCLUDE), na primer control:T5.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{source}: these points were not adjusted, or have no known coordinates to compare: {points}.</source>
      <translation>{source}: te točke niso bile izravnane ali nimajo znanih koordinat za primerjavo: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{source}: every rule misses these points by more than a traverse may: {points}. Check their ids, their coordinates and the CRS.</source>
      <translation>{source}: pri vseh pravilih te točke odstopajo bolj, kot je dopustno za poligon: {points}. Preverite njihove oznake, koordinate in koordinatni sistem.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>With fewer than three points to compare, chance can decide which rule wins.</source>
      <translation>Pri manj kot treh primerjanih točkah lahko o najboljšem pravilu odloči naključje.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{kind}: every rule does equally well here (RMS {rms}), so the choice does not matter.</source>
      <translation>{kind}: vsa pravila so tu enako dobra (RMS {rms}), zato izbira ni pomembna.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{kind}: "{best}" did best (RMS {rms}), and the difference matters: "{worst}" gives {other}.</source>
      <translation>{kind}: najboljše je pravilo »{best}« (RMS {rms}) in razlika je pomembna: pravilo »{worst}« da {other}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{kind}: "{best}" did best (RMS {rms}), but the difference does not matter: the worst, "{worst}", gives {other}.</source>
      <translation>{kind}: najboljše je pravilo »{best}« (RMS {rms}), vendar razlika ni pomembna: najslabše, »{worst}«, da {other}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>In the plane</source>
      <translation>V ravnini</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>In height</source>
      <translation>Po višini</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{where}, least squares did clearly better than any rule (RMS {rms}).</source>
      <translation>{where} je bila metoda najmanjših kvadratov očitno boljša od vseh pravil (RMS {rms}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{where}, least squares did worse than the best rule (RMS {rms}).</source>
      <translation>{where} je bila metoda najmanjših kvadratov slabša od najboljšega pravila (RMS {rms}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{where}, least squares did about as well as the best rule (RMS {rms}).</source>
      <translation>{where} je bila metoda najmanjših kvadratov približno enako dobra kot najboljše pravilo (RMS {rms}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>Each rule is set against the check points. The other rules are as under Method. Points compared: {count}.</source>
      <translation>Vsako pravilo je primerjano s kontrolnimi točkami. Druga pravila so takšna, kot je navedeno pod naslovom Metoda. Število primerjanih točk: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>Each rule is set against least squares on the same measurements, which shows agreement and not accuracy. The other rules are as under Method. Points compared: {count}.</source>
      <translation>Vsako pravilo je primerjano z metodo najmanjših kvadratov na istih meritvah, kar pokaže skladnost, ne pa točnosti. Druga pravila so takšna, kot je navedeno pod naslovom Metoda. Število primerjanih točk: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>RMS in height; shorter is better.</source>
      <translation>RMS po višini; krajše je boljše.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>RMS in the plane; shorter is better.</source>
      <translation>RMS v ravnini; krajše je boljše.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>* Undefined on some traverses, which were adjusted by length.</source>
      <translation>* Ni definirano za nekatere poligone, ki so bili zato izravnani po dolžini.</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>linked, oriented at both ends</source>
      <translation>priklepni, orientiran na obeh koncih</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>closed loop</source>
      <translation>zaključeni</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>linked, oriented at one end</source>
      <translation>priklepni, orientiran na enem koncu</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>linked, with no orientation</source>
      <translation>priklepni, brez orientacije</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>open, not checked</source>
      <translation>slepi, brez kontrole</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Traverse {name}: {start} to {end}</source>
      <translation>Poligon {name}: od {start} do {end}</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Kind: {kind}. Rank: {rank}.</source>
      <translation>Vrsta: {kind}. Red: {rank}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Angles (n = {count})</source>
      <translation>Koti (n = {count})</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Angles carried through {points} (n = {count})</source>
      <translation>Koti, preneseni prek točk {points} (n = {count})</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Linear</source>
      <translation>Linearno</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Heights, {start} to {end}</source>
      <translation>Višine, od {start} do {end}</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Check</source>
      <translation>Kontrola</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Allowed</source>
      <translation>Dopustno</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>East {east}, north {north}.</source>
      <translation>Proti vzhodu {east}, proti severu {north}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Along {along}, across {across}.</source>
      <translation>Vzdolžno {along}, prečno {across}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Tadić's check: fE/[ΔE] = {east} ppm and fN/[ΔN] = {north} ppm, which agree only if no angular error remains.</source>
      <translation>Tadićeva kontrola: fE/[ΔE] = {east} ppm in fN/[ΔN] = {north} ppm; vrednosti se ujemata le, če ni ostal noben kotni pogrešek.</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Orientation</source>
      <translation>Orientacija</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Oriented on</source>
      <translation>Orientirano na</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Angle to the leg</source>
      <translation>Kot do stranice</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>From the mean</source>
      <translation>Odstopanje od sredine</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Sum</source>
      <translation>Vsota</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Should be</source>
      <translation>Mora biti</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Azimuth to next</source>
      <translation>Smerni kot na naslednjo</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Computation sheet</source>
      <translation>Računski obrazec</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Reductions</source>
      <translation>Redukcije</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>The sheet holds grid distances, and angles reduced from arc to chord.</source>
      <translation>Obrazec vsebuje dolžine v projekciji in kote, reducirane z loka na tetivo.</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Heights</source>
      <translation>Višine</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Not passed: the derived directions do not fit the network's circles.</source>
      <translation>Ne ustreza: izpeljane smeri se ne ujemajo z orientacijo krogov v mreži.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Passed: the figure closes and is strong enough.</source>
      <translation>Ustreza: lik se zapira in je dovolj zanesljiv.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Not passed: some measurements disagree with the rest.</source>
      <translation>Ne ustreza: nekatere meritve se ne ujemajo z drugimi.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Not passed: the figure is too weak.</source>
      <translation>Ne ustreza: lik je prešibek.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Not passed: some of the measurements could not be used.</source>
      <translation>Ne ustreza: nekaterih meritev ni bilo mogoče uporabiti.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Not passed: the readings are derived, but some angle has no check. A lateral point gives one.</source>
      <translation>Ne ustreza: odčitki so izpeljani, vendar vsaj en kot nima kontrole. Zagotovi jo stranska točka.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>In a network these rows take the place of the figure's own, which would otherwise count twice.</source>
      <translation>V mreži te vrstice nadomestijo vrstice lika, ki bi bile sicer upoštevane dvakrat.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>The figure</source>
      <translation>Lik</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Ray</source>
      <translation>Lomljena vizura</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Kerl's weight</source>
      <translation>Kerlova utež</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Share of the variance that distances cause</source>
      <translation>Delež variance, ki ga povzročajo dolžine</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Standard deviation of unit weight, a posteriori over a priori</source>
      <translation>Referenčni standardni odklon, razmerje a posteriori/a priori</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>The figure, turned so that the dashed line between its ends runs across the page.</source>
      <translation>Lik, zasukan tako, da črtkana zveznica njegovih krajišč poteka vodoravno čez stran.</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Closures, worst first</source>
      <translation>Nesoglasja linij in zank, najprej najslabša</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Standard deviation of 1 km, as found</source>
      <translation>Doseženi standardni odklon na 1 km</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Junctions</source>
      <translation>Vozlišča</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>A check by hand, after Baturić: each junction's adjusted height is the weighted mean of the heights that its lines carry to it.</source>
      <translation>Ročna kontrola po Baturiću: izravnana višina vsakega vozlišča je utežena sredina višin, ki jih nanj prenesejo njegove linije.</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Height at its start</source>
      <translation>Višina na začetku</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Weighted mean</source>
      <translation>Utežena sredina</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Height carried</source>
      <translation>Prenesena višina</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Passed: every traverse closes. The largest misclosure is {percent}% of what is allowed.</source>
      <translation>Ustreza: vsi poligoni so v dopustnih mejah. Največje nesoglasje je {percent} % dopustnega.</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Not passed. Traverses outside their tolerance: {count} of {total}.</source>
      <translation>Ne ustreza. Poligoni zunaj dopustnih mej: {count} od {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Not passed. Traverses that tie to nothing: {count} of {total}.</source>
      <translation>Ne ustreza. Poligoni, ki niso nikamor priklenjeni: {count} od {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Not passed: some of the work is open, so nothing checks it.</source>
      <translation>Ne ustreza: nekateri poligoni so slepi, zato nimajo kontrole.</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Not passed: some features hold no line.</source>
      <translation>Ne ustreza: nekateri geoobjekti ne vsebujejo linije.</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Method</source>
      <translation>Metoda</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Held as drawn, for want of control</source>
      <translation>Fiksirano, kot je narisano, ker ni danih točk</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Computed in</source>
      <translation>Koordinatni sistem izračuna</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Traverses, worst first</source>
      <translation>Poligoni, najprej najslabši</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Coordinates</source>
      <translation>Koordinate</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Passed: the measurements agree, and no blunder was found.</source>
      <translation>Ustreza: meritve se ujemajo in odkrit ni bil noben grobi pogrešek.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>The least sure point is {point}, with a standard deviation of {size}.</source>
      <translation>Najmanj natančna točka je {point}, s standardnim odklonom {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Not passed: the input seems to be misread.</source>
      <translation>Ne ustreza: videti je, da so vhodni podatki napačno prebrani.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Not passed: some of the control does not fit the measurements.</source>
      <translation>Ne ustreza: nekatere dane točke se ne ujemajo z meritvami.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Not passed. Measurements that disagree with the rest: {count}.</source>
      <translation>Ne ustreza. Meritve, ki se ne ujemajo z drugimi: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Not passed: the measurements fit worse than their stated precision.</source>
      <translation>Ne ustreza: meritve se ujemajo slabše, kot bi se morale glede na podano natančnost.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Not passed: a tolerance is exceeded.</source>
      <translation>Ne ustreza: dopustno odstopanje je preseženo.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Dimension</source>
      <translation>Razsežnost</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Relative precision allowed</source>
      <translation>Dopustna relativna natančnost</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>The ellipses are the standard ones.</source>
      <translation>Elipse so standardne.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Relative precision, worst first</source>
      <translation>Relativna natančnost, najprej najslabša</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>The {confidence} % ellipse between connected points.</source>
      <translation>Elipsa med povezanima točkama pri stopnji zaupanja {confidence} %.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>The poor fit has enlarged every ellipse. Judge them once its cause is mended.</source>
      <translation>Slabo ujemanje je povečalo vse elipse. Presodite jih, ko odpravite vzrok.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>These values were computed with the suspect data in them. Mend it or leave it out, and run again.</source>
      <translation>Te vrednosti so izračunane skupaj s sumljivimi podatki. Te podatke popravite ali izločite in zaženite izračun znova.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>The observations that fit worst</source>
      <translation>Opazovanja, ki se najslabše ujemajo</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>An observation is an outlier if it takes over 100 % of what the test allows.</source>
      <translation>Opazovanje je izstopajoče, če preseže 100 % tega, kar dopušča test.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>A blunder spreads into its neighbours' residuals, so their share is judged without it.</source>
      <translation>Grobi pogrešek se prenese v popravke sosednjih opazovanj, zato je njihov delež ocenjen brez njega.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Observations and residuals</source>
      <translation>Opazovanja in popravki</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>A residual is adjusted minus observed. Redundancy is the share of an error that shows in its own residual: at 0 the observation is not checked.</source>
      <translation>Popravek je izravnana minus opazovana vrednost. Nadštevilnost je delež pogreška, ki se pokaže v popravku istega opazovanja: pri 0 opazovanje nima kontrole.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>The green ellipses are at {confidence} %, magnified {factor} times.</source>
      <translation>Zelene elipse veljajo za stopnjo zaupanja {confidence} % in so {factor}-krat povečane.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Method and statistics</source>
      <translation>Metoda in statistika</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Points adjusted</source>
      <translation>Izravnane točke</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Observations used</source>
      <translation>Uporabljena opazovanja</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Observations not checked</source>
      <translation>Opazovanja brez kontrole</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Expected at {confidence} %</source>
      <translation>Pričakovano pri stopnji zaupanja {confidence} %</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Standard deviations of the results</source>
      <translation>Standardni odkloni rezultatov</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Test for outliers</source>
      <translation>Test izstopajočih opazovanj</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>{test}, with the limit {limit} (level {level}, power {power} %)</source>
      <translation>{test}, s kritično vrednostjo {limit} (stopnja značilnosti {level}, moč testa {power} %)</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Pope's τ</source>
      <translation>Test τ (Pope)</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Baarda's w</source>
      <translation>Test w (Baarda)</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Blunders</source>
      <translation>Grobi pogreški</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Fit of each kind of observation</source>
      <translation>Ujemanje po vrstah opazovanj</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Count</source>
      <translation>Število</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Scatter over stated precision</source>
      <translation>Razmerje razpršenosti in podane natančnosti</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Expected</source>
      <translation>Pričakovano</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>not checked</source>
      <translation>brez kontrole</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Shown: {shown} of {total}. The layer "{layer}" holds the rest.</source>
      <translation>Prikazano: {shown} od {total}. Preostalo je v sloju »{layer}«.</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Warnings</source>
      <translation>Opozorila</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Inputs and settings</source>
      <translation>Vhodni podatki in nastavitve</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>To repeat this run, give {algorithm} these values.</source>
      <translation>Če želite ponoviti ta izračun, podajte algoritmu {algorithm} te vrednosti.</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Setting</source>
      <translation>Nastavitev</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Value</source>
      <translation>Vrednost</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Computed by</source>
      <translation>Izračunal(a)</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Checked by</source>
      <translation>Pregledal(a)</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Date</source>
      <translation>Datum</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Further messages not listed: {count}.</source>
      <translation>Nadaljnja sporočila, ki niso navedena: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Leg {leg} ({length}): {notes}</source>
      <translation>Stranica {leg} ({length}): {notes}</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Point {point}: {notes}</source>
      <translation>Točka {point}: {notes}</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Not passed: no route meets the control. Check the snapping distance and the CRS.</source>
      <translation>Ne ustreza: nobena trasa ne doseže danih točk. Preverite razdaljo magnetenja in koordinatni sistem.</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Not passed. Legs that break a rule: {legs}; points: {points}; traverses: {traverses}.</source>
      <translation>Ne ustreza. Stranice, ki kršijo katero od pravil: {legs}; točke: {points}; poligoni: {traverses}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Not passed: some of the work would be open, or not tied to enough control.</source>
      <translation>Ne ustreza: nekateri poligoni bi bili slepi ali navezani na premalo danih točk.</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Passed: the plan keeps every rule. The weakest point is {point}, with a standard deviation of {size}.</source>
      <translation>Ustreza: načrt izpolnjuje vsa pravila. Najšibkejša točka je {point}, s standardnim odklonom {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Neighbouring legs, at most</source>
      <translation>Razmerje sosednjih stranic, največ</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>New points on an open traverse</source>
      <translation>Nove točke v slepem poligonu</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>The misclosures to expect are root mean squares, from the instrument and the centring alone. Errors in the control come on top.</source>
      <translation>Pričakovana nesoglasja so srednje kvadratne vrednosti, samo zaradi instrumenta in centriranja. K temu je treba prišteti še vpliv pogreškov danih točk.</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Points, weakest first</source>
      <translation>Točke, najprej najšibkejše</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Points with no position have no sheet: {points}.</source>
      <translation>Točke brez položaja nimajo topografije: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>These points have fewer than two ties to detail within {reach}: {points}.</source>
      <translation>Te točke imajo v razdalji {reach} manj kot dve odmerjanji do detajla: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Points described: {count}.</source>
      <translation>Število opisanih točk: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Page</source>
      <translation>Stran</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Marked by</source>
      <translation>Stabilizacija</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Ties</source>
      <translation>Odmerjanja</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>The sheets hold the rest.</source>
      <translation>Preostalo je na topografijah.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Longitude</source>
      <translation>Geogr. dolžina</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Latitude</source>
      <translation>Geogr. širina</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheets.py"></location>
      <source>{detail} (square to it)</source>
      <translation>{detail} (pravokotno)</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheets.py"></location>
      <source>Neighbours</source>
      <translation>Sosednje točke</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheets.py"></location>
      <source>Remarks</source>
      <translation>Opombe</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheets.py"></location>
      <source>N</source>
      <translation>S</translation>
    </message>
    <message>
      <location filename="../plugin/report/sketch.py"></location>
      <source>Sketch, north up.</source>
      <translation>Skica, sever je zgoraj.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sketch.py"></location>
      <source>Triangles are control.</source>
      <translation>Trikotniki so dane točke.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sketch.py"></location>
      <source>Dashed lines are sights.</source>
      <translation>Črtkane črte so vizure.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sketch.py"></location>
      <source>What failed or is suspect is thick and orange.</source>
      <translation>Kar ne ustreza ali je sumljivo, je narisano debelo in oranžno.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sketch.py"></location>
      <source>Points on a yellow disc are suspect.</source>
      <translation>Točke na rumenem krogu so sumljive.</translation>
    </message>
    <message>
      <location filename="../plugin/report/stations.py"></location>
      <source>Not passed. Stations whose readings disagree: {count} of {total}.</source>
      <translation>Ne ustreza. Stojišča, na katerih se odčitki ne ujemajo: {count} od {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/stations.py"></location>
      <source>Not passed. Stations that nothing checks: {count} of {total}.</source>
      <translation>Ne ustreza. Stojišča brez kontrole: {count} od {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/stations.py"></location>
      <source>Passed: the readings agree at every station. Stations: {count}.</source>
      <translation>Ustreza: odčitki se ujemajo na vseh stojiščih. Število stojišč: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/stations.py"></location>
      <source>Collimation and index error are what face I reads too much. They cancel in a pair of faces, and are taken off a reading that has no pair.</source>
      <translation>Kolimacijski in indeksni pogrešek povesta, za koliko je odčitek v I. krožni legi prevelik. V paru obeh krožnih leg se izničita, od odčitka brez para pa se odštejeta.</translation>
    </message>
    <message>
      <location filename="../plugin/report/stations.py"></location>
      <source>The share is that of the worse of two tests: against the other sets, and between the two faces.</source>
      <translation>Delež velja za slabšega od dveh testov: primerjave z drugimi girusi in primerjave obeh krožnih leg.</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Traverses, in the order of computation</source>
      <translation>Poligoni po vrstnem redu izračuna</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>These are the layers' values. A sheet adds up rounded figures, so its last digit can differ.</source>
      <translation>To so vrednosti iz slojev. Obrazec sešteva zaokrožena števila, zato se lahko njegova zadnja števka razlikuje.</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Node points</source>
      <translation>Vozliščne točke</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Each node is the weighted mean of what its traverses carry to it: the nodal line's azimuth by 1/(number of angles), then coordinates and height by 1/length. Connected nodes are solved together.</source>
      <translation>Vsaka vozliščna točka je utežena sredina vrednosti, ki jih nanjo prenesejo njeni poligoni: smerni kot vozliščne stranice z utežjo 1/(število kotov), nato koordinati in višina z utežjo 1/dolžina. Povezane vozliščne točke se računajo skupaj.</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Node {point}, rank {rank}</source>
      <translation>Vozliščna točka {point}, red {rank}</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Spare measurements, worst first</source>
      <translation>Nadštevilne meritve, najprej najslabše</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Each is set against the adjusted points, to catch gross mistakes. Values checked: {count}.</source>
      <translation>Vsaka je primerjana z izravnanimi točkami, da se odkrijejo grobi pogreški. Število preverjenih vrednosti: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Difference</source>
      <translation>Razlika</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angle_cells.py"></location>
      <source>is not in gon, as its header says</source>
      <translation>ni v gonih, kot navaja glava stolpca</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angle_cells.py"></location>
      <source>lacks its degrees, minutes or seconds</source>
      <translation>nima stopinj, minut ali sekund</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angle_cells.py"></location>
      <source>has a sign on its minutes or seconds</source>
      <translation>ima predznak pri minutah ali sekundah</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angle_cells.py"></location>
      <source>has decimals before its last part</source>
      <translation>ima decimalke pred zadnjim delom</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angle_cells.py"></location>
      <source>{source}: "{field}" is read as its header says ({unit}), whatever the angle unit is set to.</source>
      <translation>{source}: polje »{field}« se bere tako, kot navaja njegova glava ({unit}), ne glede na nastavljeno enoto kota.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angle_cells.py"></location>
      <source>{source}: every value of "{field}" looks like a time of day. If a spreadsheet has made times of them, multiples of 24° are lost.</source>
      <translation>{source}: vse vrednosti polja »{field}« so videti kot ure dneva. Če jih je program za preglednice pretvoril v čas, so večkratniki 24° izgubljeni.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>has {count} minutes</source>
      <translation>ima preveliko število minut ({count})</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>has {count} seconds</source>
      <translation>ima preveliko število sekund ({count})</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>has 100 or more centesimal minutes or seconds</source>
      <translation>ima 100 ali več centezimalnih minut ali sekund</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>is a quadrant bearing of more than a right angle</source>
      <translation>je kvadrantni smerni kot, večji od pravega kota</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>is a plain number, and its unit is not stated</source>
      <translation>je navadno število, njena enota pa ni navedena</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>is not a number</source>
      <translation>ni število</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>is too long to be an angle</source>
      <translation>je predolga, da bi bila kot</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>cannot be read; write it like 123-45-06.7 or 123°45'06.7"</source>
      <translation>ni berljiva; zapišite jo kot 123-45-06.7 ali 123°45'06.7"</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>looks like a date or a time that a spreadsheet made; format the column as text and retype it</source>
      <translation>je videti kot datum ali čas, ki ga je ustvaril program za preglednice; stolpec oblikujte kot besedilo in jo vnesite znova</translation>
    </message>
    <message>
      <location filename="../plugin/survey/cells.py"></location>
      <source>the {column} "{text}" {cause}</source>
      <translation>vrednost {column} »{text}« {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/cells.py"></location>
      <source>{source}: dist_unit is empty on some rows, which are read in the distance unit: {unit}.</source>
      <translation>{source}: polje dist_unit je v nekaterih vrsticah prazno, zato se te berejo v enoti dolžine: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/cells.py"></location>
      <source>must be greater than zero</source>
      <translation>mora biti večja od nič</translation>
    </message>
    <message>
      <location filename="../plugin/survey/cells.py"></location>
      <source>is too large</source>
      <translation>je prevelika</translation>
    </message>
    <message>
      <location filename="../plugin/survey/cells.py"></location>
      <source>{source}: the field "{field}" names a unit that does not suit {column}.</source>
      <translation>{source}: polje »{field}« navaja enoto, ki ni primerna za {column}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/columns.py"></location>
      <source>{source} has no field "{field}". Its fields are: {fields}.</source>
      <translation>{source} nima polja »{field}«. Obstoječa polja: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/columns.py"></location>
      <source>{source}: the fields {fields} could each be {column}. Rename all but one, or choose it under the advanced parameters.</source>
      <translation>{source}: vsako od polj {fields} bi lahko bilo {column}. Preimenujte vsa razen enega ali pravo polje izberite med naprednimi parametri.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>{source} holds no points.</source>
      <translation>{source} ne vsebuje točk.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>{source} has no field for the points' ids. Its fields are: {fields}. Name one of them id, or choose it under the advanced parameters.</source>
      <translation>{source} nima polja z oznakami točk. Obstoječa polja: {fields}. Eno od njih poimenujte id ali ga izberite med naprednimi parametri.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>the point has no id</source>
      <translation>točka nima oznake</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>{source}: the points {points} lie far outside the area where {crs} is used ({first} is at {x}, {y}). They may be local coordinates, or in another CRS, or have east and north swapped.</source>
      <translation>{source}: točke {points} ležijo daleč zunaj območja uporabe sistema {crs} ({first} je na {x}, {y}). Morda so koordinate lokalne ali v drugem koordinatnem sistemu ali pa sta vzhod in sever zamenjana.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>{source} holds longitudes and latitudes. Choose their geographic CRS (GRID_CRS).</source>
      <translation>{source} vsebuje geografske dolžine in širine. Izberite njihov geografski koordinatni sistem (GRID_CRS).</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>the point has only one of its two coordinates</source>
      <translation>točka ima le eno od obeh koordinat</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>the geometry is not a single point</source>
      <translation>geometrija ni ena sama točka</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>gives the layer no point</source>
      <translation>ne določa točke v sloju</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>{source}: points with no position: {points}.</source>
      <translation>{source}: točke brez položaja: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>{source} has the fields "{x}" and "{y}", and nothing tells which is east: surveyors often use Y for it. Set the meaning of X and Y (AXES), or name the fields easting and northing.</source>
      <translation>{source} ima polji »{x}« in »{y}«, vendar ni razvidno, katero je vzhod: geodeti zanj pogosto uporabljajo Y. Nastavite pomen X in Y (AXES) ali polji poimenujte easting in northing.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>{source}: every Z is 0, so the points are taken to have no heights.</source>
      <translation>{source}: vse vrednosti Z so 0, zato se šteje, da točke nimajo višin.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>{source}: a Z of 0 is taken as the height of: {points}.</source>
      <translation>{source}: vrednost Z = 0 se šteje za višino teh točk: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>a weighted point needs {fields}, in mm</source>
      <translation>utežena točka potrebuje {fields}, v mm</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>row {row} gives this point other coordinates or another height</source>
      <translation>vrstica {row} daje tej točki druge koordinate ali drugo višino</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>row {row} gives this point another role or standard deviation</source>
      <translation>vrstica {row} daje tej točki drugo vlogo ali standardni odklon</translation>
    </message>
    <message>
      <location filename="../plugin/survey/doubts.py"></location>
      <source>These ids were taken for new points, but resemble the known points in brackets: {points}. Ids must match exactly.</source>
      <translation>Te oznake se štejejo za nove točke, vendar so podobne znanim točkam v oklepajih: {points}. Oznake se morajo povsem ujemati.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/doubts.py"></location>
      <source>{crs} is in feet, but distances are taken to be in metres, and no second known point checks that. If they are in feet, set the distance unit (DISTANCE_UNIT).</source>
      <translation>Sistem {crs} je v čevljih, za dolžine pa se šteje, da so v metrih, in ni druge znane točke, ki bi to preverila. Če so v čevljih, nastavite enoto dolžine (DISTANCE_UNIT).</translation>
    </message>
    <message>
      <location filename="../plugin/survey/doubts.py"></location>
      <source>The coordinates look like a map grid's, but have no CRS, so distances get no scale factor. Set the CRS of coordinates that have none (GRID_CRS) or, if distances are already reduced, REDUCTIONS.</source>
      <translation>Koordinate so videti kot koordinate v projekciji, vendar nimajo koordinatnega sistema, zato dolžine ne dobijo faktorja merila. Nastavite KS koordinat, ki ga nimajo (GRID_CRS), ali, če so dolžine že reducirane, REDUCTIONS.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/drawing.py"></location>
      <source>{source}: features that hold no line: {rows}.</source>
      <translation>{source}: geoobjekti, ki ne vsebujejo linije: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/exclusions.py"></location>
      <source>Leave out (EXCLUDE): "{entry}" cannot be read. Write rows, values and control like 14, 16-18, 22:distance, control:T5. The values are: {values}.</source>
      <translation>Izloči (EXCLUDE): vnosa »{entry}« ni mogoče prebrati. Vrstice, vrednosti in dane točke zapišite kot 14, 16-18, 22:distance, control:T5. Vrednosti so: {values}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/field_log.py"></location>
      <source>{source}: fields taken: {fields}.</source>
      <translation>{source}: uporabljena polja: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/field_log.py"></location>
      <source>{source}: these fields hold numbers but were not used: {fields}. If one is a measurement, choose it under the advanced parameters.</source>
      <translation>{source}: ta polja vsebujejo števila, vendar niso bila uporabljena: {fields}. Če je katero od njih meritev, ga izberite med naprednimi parametri.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/field_log.py"></location>
      <source>{source}: the mark in {fields} was read as a decimal mark, although other fields use another one. If it sets off thousands, remove it.</source>
      <translation>{source}: ločilo v poljih {fields} je bilo prebrano kot decimalno, čeprav druga polja uporabljajo drugačno. Če ločuje tisočice, ga odstranite.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/grid.py"></location>
      <source>a local plane with no CRS</source>
      <translation>lokalna ravnina brez koordinatnega sistema</translation>
    </message>
    <message>
      <location filename="../plugin/survey/grid.py"></location>
      <source>a transverse Mercator centred on the data, since {crs} is not conformal: {definition}</source>
      <translation>prečna Mercatorjeva projekcija s središčem v podatkih, ker sistem {crs} ni konformen: {definition}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/grid.py"></location>
      <source>Some coordinates are no place on the Earth in {crs}. Check the layer's CRS.</source>
      <translation>Nekatere koordinate v sistemu {crs} ne pomenijo nobenega kraja na Zemlji. Preverite koordinatni sistem sloja.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/layouts.py"></location>
      <source>{source}: the fields of the observations were not recognised. Found: {fields}. Needed: from_id and to_id (or id, in a traverse sheet or level book) and measurements such as angle, direction, azimuth, distance or dh. Rename the fields, or choose them under the advanced parameters.</source>
      <translation>{source}: polja opazovanj niso bila prepoznana. Najdeno: {fields}. Potrebno: from_id in to_id (ali id v poligonskem obrazcu ali nivelmanskem zapisniku) ter meritve, kot so angle, direction, azimuth, distance ali dh. Preimenujte polja ali jih izberite med naprednimi parametri.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/layouts.py"></location>
      <source>If these are your known points, choose another layer as the observations.</source>
      <translation>Če so to vaše znane točke, za opazovanja izberite drug sloj.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/layouts.py"></location>
      <source>is missing or repeated, so the order of the stations is unclear</source>
      <translation>manjka ali se ponavlja, zato vrstni red stojišč ni jasen</translation>
    </message>
    <message>
      <location filename="../plugin/survey/layouts.py"></location>
      <source>the row has both an intermediate sight and a foresight</source>
      <translation>vrstica ima hkrati vmesni odčitek in odčitek spredaj</translation>
    </message>
    <message>
      <location filename="../plugin/survey/layouts.py"></location>
      <source>no backsight comes before this reading</source>
      <translation>pred tem odčitkom ni odčitka zadaj</translation>
    </message>
    <message>
      <location filename="../plugin/survey/layouts.py"></location>
      <source>is more than a staff can show; if it is in millimetres, end the field's name with [mm]</source>
      <translation>je večja, kot jo lahko pokaže lata; če je v milimetrih, na konec imena polja dodajte [mm]</translation>
    </message>
    <message>
      <location filename="../plugin/survey/layouts.py"></location>
      <source>the line has no geometry and no ids</source>
      <translation>linija nima niti geometrije niti oznak točk</translation>
    </message>
    <message>
      <location filename="../plugin/survey/measurements.py"></location>
      <source>is more than a full turn; check the angle unit</source>
      <translation>je večja od polnega kroga; preverite enoto kota</translation>
    </message>
    <message>
      <location filename="../plugin/survey/measurements.py"></location>
      <source>must not be negative</source>
      <translation>ne sme biti negativna</translation>
    </message>
    <message>
      <location filename="../plugin/survey/measurements.py"></location>
      <source>{source}: read as {column}, most sights of "{field}" are nearly plumb. Name the field zenith if a level sight reads a right angle, and vertical if it reads 0.</source>
      <translation>{source}: če se polje »{field}« bere kot {column}, je večina vizur skoraj navpičnih. Polje poimenujte zenith, če je odčitek pri vodoravni vizuri pravi kot, in vertical, če je 0.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/measurements.py"></location>
      <source>{source}: the zenith and vertical angles disagree, and the zenith angle is used, on rows: {rows}.</source>
      <translation>{source}: zenitna razdalja in vertikalni kot se ne ujemata, zato je uporabljena zenitna razdalja, v vrsticah: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/measurements.py"></location>
      <source>{source}: the table gives the unit of {fields}, while other lengths, heights, coordinates with no CRS and the results are in the distance unit: {unit}.</source>
      <translation>{source}: tabela določa enoto za {fields}, druge dolžine, višine, koordinate brez koordinatnega sistema in rezultati pa so v enoti dolžine: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/numbers.py"></location>
      <source>is ambiguous: its mark may set off thousands, since the column has other decimal marks</source>
      <translation>je dvoumna: njeno ločilo morda ločuje tisočice, saj so v stolpcu drugačna decimalna ločila</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>Leave out (EXCLUDE) names rows that {source} does not have: {rows}.</source>
      <translation>Izloči (EXCLUDE) navaja vrstice, ki jih {source} nima: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>Leave out (EXCLUDE): row {row} has no {column}.</source>
      <translation>Izloči (EXCLUDE): vrstica {row} nima vrednosti {column}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>{start} to {end}</source>
      <translation>od {start} do {end}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>{source}: rows with no measurement: {rows}.</source>
      <translation>{source}: vrstice brez meritve: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>{source} gives {given} but no {lacking}, which is taken as 0. If it was not 0, the heights are wrong.</source>
      <translation>{source} podaja {given}, ne pa {lacking}, za kar je privzeta vrednost 0. Če ni bila 0, so višine napačne.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>{source}: {column} is empty, and taken as 0, on rows: {rows}.</source>
      <translation>{source}: polje {column} je prazno in se šteje kot 0 v teh vrsticah: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>the row has no station</source>
      <translation>vrstica nima stojišča</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>no row follows for it to sight</source>
      <translation>ne sledi nobena vrstica, ki bi podala vizurno točko</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>the row has no target (to_id)</source>
      <translation>vrstica nima vizurne točke (to_id)</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>both ends snap to one point</source>
      <translation>obe krajišči se z magnetenjem pripneta na isto točko</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>the sight is from a point to itself</source>
      <translation>vizura vodi s točke na isto točko</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>the angle has no backsight (back_id, or the row above in a traverse sheet)</source>
      <translation>kot nima zadnje vizure (back_id ali prejšnja vrstica v poligonskem obrazcu)</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>the angle's backsight and target are the same point</source>
      <translation>zadnja in sprednja vizura kota sta ista točka</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Not stated (angles are written like 123-45-06)</source>
      <translation>Ni navedena (koti so zapisani kot 123-45-06)</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Decimal degrees</source>
      <translation>Decimalne stopinje</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Gon</source>
      <translation>Goni</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Packed degrees, minutes and seconds (D.MMSS)</source>
      <translation>Strnjene stopinje, minute in sekunde (D.MMSS)</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Metres</source>
      <translation>Metri</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Feet</source>
      <translation>Čevlji</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>US survey feet</source>
      <translation>Ameriški geodetski čevlji</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Decide from the CRS's area of use</source>
      <translation>Določi iz območja uporabe KS</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>X is east</source>
      <translation>X je vzhod</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>X is north</source>
      <translation>X je sever</translation>
    </message>
    <message>
      <location filename="../plugin/survey/problems.py"></location>
      <source>The input has faults, and nothing was written.</source>
      <translation>Vhodni podatki vsebujejo napake, zato ni bilo nič zapisano.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/problems.py"></location>
      <source>{items} and {count} more</source>
      <translation>{items} in še {count}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/problems.py"></location>
      <source>{source} has more than {limit} rows, which is the limit. Split the job.</source>
      <translation>{source} presega največje dovoljeno število vrstic ({limit}). Razdelite delo na več delov.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/problems.py"></location>
      <source>{source} has more than {limit} cells, which is the limit.</source>
      <translation>{source} presega največje dovoljeno število celic ({limit}).</translation>
    </message>
    <message>
      <location filename="../plugin/survey/projection.py"></location>
      <source>The CRS cannot be used for computing: {cause}</source>
      <translation>Koordinatnega sistema ni mogoče uporabiti za računanje: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/projection.py"></location>
      <source>{crs} is not a CRS for maps. Reproject the control to a projected one.</source>
      <translation>{crs} ni koordinatni sistem za karte. Dane točke pretvorite v projekcijski koordinatni sistem.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>{source} holds no observations that can be used.</source>
      <translation>{source} ne vsebuje uporabnih opazovanj.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>Leave out (EXCLUDE) names control that does not exist: {points}.</source>
      <translation>Izloči (EXCLUDE) navaja dane točke, ki ne obstajajo: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>{source} gives no positions. It needs point geometry, or the fields easting and northing. Its fields are: {fields}.</source>
      <translation>{source} ne podaja položajev. Potrebuje točkovno geometrijo ali polji easting in northing. Obstoječa polja: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>{source} gives no heights. It needs a field named height, or geometry with Z. Its fields are: {fields}.</source>
      <translation>{source} ne podaja višin. Potrebuje polje z imenom height ali geometrijo z vrednostmi Z. Obstoječa polja: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>The control and the benchmarks give different heights for {points}; the benchmarks' are used.</source>
      <translation>Dane točke in reperji podajajo različne višine za {points}; uporabljene so višine reperjev.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>{place}: the {column} "{text}" is a plain number, and its unit is not stated. Set the angle unit (ANGLE_UNIT) to decimal degrees, gon or packed D.MMSS.</source>
      <translation>{place}: vrednost {column} »{text}« je navadno število, njena enota pa ni navedena. Enoto kota (ANGLE_UNIT) nastavite na decimalne stopinje, gone ali strnjeni zapis D.MMSS.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>No point of {control} occurs in {source}. The first has ids such as {known}; the observations have {observed}. Ids must match exactly, with their case and leading zeros.</source>
      <translation>Nobena točka iz vira {control} se ne pojavi v viru {source}. Prvi ima oznake, kot so {known}; opazovanja imajo {observed}. Oznake se morajo natanko ujemati, tudi v velikosti črk in vodilnih ničlah.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>{source}: rows left out because they are not enabled: {rows}.</source>
      <translation>{source}: vrstice, izločene, ker niso vključene: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>Left out on request: {entries}.</source>
      <translation>Izločeno na zahtevo: {entries}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/table.py"></location>
      <source>{source}, line {row}</source>
      <translation>{source}, vrstica {row}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/table.py"></location>
      <source>{source}, feature {row}</source>
      <translation>{source}, geoobjekt {row}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/units.py"></location>
      <source>output CRS</source>
      <translation>izhodni KS</translation>
    </message>
    <message>
      <location filename="../plugin/survey/units.py"></location>
      <source>distance unit</source>
      <translation>enota dolžine</translation>
    </message>
    <message>
      <location filename="../plugin/survey/units.py"></location>
      <source>degrees or gon</source>
      <translation>stopinje ali goni</translation>
    </message>
    <message>
      <location filename="../plugin/survey/units.py"></location>
      <source>arcseconds or cc</source>
      <translation>kotne sekunde ali cc</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_levelling.py"></location>
      <source>Points with an id. They only put the results on the map.</source>
      <translation>Točke z oznako. Služijo le za prikaz rezultatov na karti.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_levelling.py"></location>
      <source>Adjust levelling</source>
      <translation>Izravnava nivelmana</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_levelling.py"></location>
      <source>Adjusts levelling lines and networks onto benchmarks by least squares. It checks each line between benchmarks and each loop against its tolerance, and names the height difference or benchmark that does not fit.</source>
      <translation>Izravna nivelmanske linije in mreže, navezane na reperje, po metodi najmanjših kvadratov. Vsako linijo med reperjema in vsako zanko primerja z dopustnim odstopanjem ter navede višinsko razliko ali reper, ki se ne ujema.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_levelling.py"></location>
      <source>Observations can be lines (from_id, to_id, dh, length) or a level book (id, backsight, intermediate, foresight, length). Lengths are in the distance unit, not in kilometres. With no benchmarks, the result is a free network.</source>
      <translation>Opazovanja so lahko linije (from_id, to_id, dh, length) ali nivelmanski zapisnik (id, backsight, intermediate, foresight, length). Dolžine so v enoti dolžine, ne v kilometrih. Brez reperjev je rezultat prosta mreža.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_lines.py"></location>
      <source>For geometry with no field book: lines drawn from bearings and distances, or imported from CAD, that miss their control or their own start. The misclosure is shared among the segments by the rule you choose.</source>
      <translation>Za geometrijo brez terenskega zapisnika: linije, narisane iz smernih kotov in dolžin ali uvožene iz CAD, ki se ne končajo na danih točkah ali na svojem začetku. Nesoglasje se porazdeli med odseke po pravilu, ki ga izberete.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_lines.py"></location>
      <source>Choose the lines and any control. Set the snapping distance a little above the largest gap. Within it, a vertex is moved onto a control point, and the ends of lines are joined.</source>
      <translation>Izberite linije in morebitne dane točke. Razdaljo magnetenja nastavite nekoliko nad največjo vrzel. Znotraj te razdalje se lomna točka premakne na dano točko, krajišča linij pa se spojijo.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_lines.py"></location>
      <source>Fields, parts, arcs and M values are kept, and Z is adjusted too. A line that ties to nothing is passed through and named.</source>
      <translation>Polja, deli, loki in vrednosti M se ohranijo, izravna pa se tudi Z. Linija, ki ni nikamor priklenjena, ostane nespremenjena in je navedena v opozorilu.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_network.py"></location>
      <source>Adjust network (least squares)</source>
      <translation>Izravnava mreže (metoda najmanjših kvadratov)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_network.py"></location>
      <source>Adjusts all your measurements together: directions, angles, azimuths, distances, zenith angles and height differences, in any mix. It finds the points by itself, says how good each is, and names the measurement or control point that does not fit.</source>
      <translation>Izravna vse vaše meritve skupaj: smeri, kote, smerne kote, dolžine, zenitne razdalje in višinske razlike, v poljubni kombinaciji. Točke določi samodejno, oceni natančnost vsake in navede meritev ali dano točko, ki se ne ujema.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_network.py"></location>
      <source>Use it for traverses with extra sights, free stations, intersections and triangulation. Set your instrument's precision under the advanced parameters: the tests compare the measurements with it. With no control, the result is a free network in a local frame.</source>
      <translation>Uporabite jo za poligone z dodatnimi vizurami, prosta stojišča, ureze in triangulacijo. Med naprednimi parametri nastavite natančnost svojega instrumenta: testi primerjajo meritve z njo. Brez danih točk je rezultat prosta mreža v lokalnem sistemu.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_stations.py"></location>
      <source>Turns what was read at each station into one direction, zenith angle and distance for each target. It takes complete or incomplete sets in one or two faces, and angles in any combination.</source>
      <translation>Iz odčitkov na vsakem stojišču izračuna po eno smer, zenitno razdaljo in dolžino za vsako vizuro. Sprejme popolne ali nepopolne giruse v eni ali obeh krožnih legah in kote v poljubni kombinaciji.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_stations.py"></location>
      <source>Give each setting of the circle its own value in a setup field. The run reports collimation, index error and the scatter of the sets, and names a reading that stands out.</source>
      <translation>Vsaki nastavitvi kroga dajte svojo vrednost v polju setup. Izračun poda kolimacijski in indeksni pogrešek ter razpršenost girusov in navede odčitek, ki izstopa.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_stations.py"></location>
      <source>The reduced observations go into a traverse or network adjustment with nothing to set.</source>
      <translation>Reducirana opazovanja lahko brez dodatnih nastavitev uporabite v izravnavi poligonov ali mreže.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_traverses.py"></location>
      <source>Adjust traverses</source>
      <translation>Izravnava poligonov</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_traverses.py"></location>
      <source>Finds the traverses in your measurements, closes them on the control by the classical rules, and says whether each is within its tolerance. If one is not, it names the angle or distance to check.</source>
      <translation>V vaših meritvah poišče poligone, jih po klasičnih pravilih izravna na dane točke in za vsakega pove, ali je v dopustnih mejah. Če kateri ni, navede kot ali dolžino, ki jo je treba preveriti.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_traverses.py"></location>
      <source>Observations can be sightings (from_id, to_id, direction or angle, distance), a traverse sheet (id, angle, distance) or lines on the map. Two faces, sets, side shots, heights and node points are handled with nothing to set.</source>
      <translation>Opazovanja so lahko vizure (from_id, to_id, direction ali angle, distance), poligonski obrazec (id, angle, distance) ali linije na karti. Obe krožni legi, girusi, polarne točke, višine in vozliščne točke se obdelajo brez dodatnih nastavitev.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Check points</source>
      <translation>Kontrolne točke</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Some of the new points, with positions or heights from a better source, such as GNSS or precise levelling. Without them, the rules are set against least squares.</source>
      <translation>Nekatere od novih točk, s položaji ali višinami iz boljšega vira, na primer GNSS ali preciznega nivelmana. Brez njih se pravila primerjajo z metodo najmanjših kvadratov.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Negligible difference [mm]</source>
      <translation>Zanemarljiva razlika [mm]</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Two rules whose RMS differ by no more than this, or than a fifth, are said to do equally well.</source>
      <translation>Pravili, katerih RMS se ne razlikuje za več kot toliko ali za več kot petino, veljata za enako dobri.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Used while the rules of the other two kinds are varied.</source>
      <translation>Uporablja se, medtem ko se spreminjajo pravila drugih dveh vrst.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Adjusts your traverses by every angle, linear and height rule, and says which came nearest to the truth and whether the difference matters.</source>
      <translation>Vaše poligone izravna po vseh pravilih za kote, koordinate in višine ter pove, katero se je najbolj približalo pravim vrednostim in ali je razlika pomembna.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Give the observations and control as for Adjust traverses. Check points are new points that are also known from a better source; least squares then competes too. Without them, least squares stands for the truth, so enter your instrument's precision under the advanced parameters.</source>
      <translation>Opazovanja in dane točke podajte kot pri algoritmu Izravnava poligonov. Kontrolne točke so nove točke, ki so znane tudi iz boljšega vira; tedaj se primerja tudi metoda najmanjših kvadratov. Brez njih veljajo za prave vrednosti rezultati metode najmanjših kvadratov, zato med naprednimi parametri vnesite natančnost svojega instrumenta.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>There are only side shots, so every rule gives the same.</source>
      <translation>Vse točke so polarne, zato dajo vsa pravila enak rezultat.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Least squares is not compared: {cause}</source>
      <translation>Metoda najmanjših kvadratov ni primerjana: {cause}</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>In least squares the measurements fit worse than their stated precision, so its weights may be wrong. Check the standard deviations under the advanced parameters.</source>
      <translation>Pri metodi najmanjših kvadratov se meritve ujemajo slabše, kot bi se morale glede na podano natančnost, zato so uteži morda napačne. Preverite standardne odklone med naprednimi parametri.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Format</source>
      <translation>Format</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>The program that is to read the file.</source>
      <translation>Program, ki bo bral datoteko.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Exported file</source>
      <translation>Izvožena datoteka</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Its head says which reductions the values carry, and lists any id that had to be renamed.</source>
      <translation>V njeni glavi piše, katere redukcije so upoštevane v vrednostih in katere oznake je bilo treba preimenovati.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>GNU Gama XML (*.xml *.gkf);;STAR*NET data (*.dat)</source>
      <translation>GNU Gama XML (*.xml *.gkf);;Podatki STAR*NET (*.dat)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Export network</source>
      <translation>Izvoz mreže</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Writes a network for GNU Gama or STAR*NET, so that a checker can repeat the adjustment in another program. Each value has the standard deviation that Adjust network gives it, and each point its role.</source>
      <translation>Zapiše mrežo za GNU Gama ali STAR*NET, da lahko pregledovalec izravnavo ponovi v drugem programu. Vsaka vrednost ima standardni odklon, ki ji ga dodeli Izravnava mreže, vsaka točka pa svojo vlogo.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Give it the same inputs and settings as the adjustment. The values are written after the reductions, so the other program must apply none.</source>
      <translation>Podajte enake vhodne podatke in nastavitve kot pri izravnavi. Vrednosti so zapisane že reducirane, zato jih drugi program ne sme znova reducirati.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>There is nothing to export.</source>
      <translation>Ni ničesar za izvoz.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Exported points: {points}. Values: {values}.</source>
      <translation>Število izvoženih točk: {points}. Število vrednosti: {values}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Instrument or program file</source>
      <translation>Datoteka instrumenta ali programa</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>The raw file as it came from the instrument, the data collector or another adjustment program.</source>
      <translation>Neobdelana datoteka, kakršna je prišla iz instrumenta, registratorja ali drugega programa za izravnavo.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Needed only where the content does not tell. The file's extension is never looked at.</source>
      <translation>Potrebno le, kadar format ni razviden iz vsebine. Končnica datoteke se nikoli ne upošteva.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>The CRS of the file's coordinates. If not set, they are taken to be in a local plane.</source>
      <translation>Koordinatni sistem koordinat v datoteki. Če ni nastavljen, se šteje, da so v lokalni ravnini.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Serves where the file states no unit. US survey feet also serve where the file says only feet.</source>
      <translation>Velja, kadar datoteka ne navaja enote. Ameriški geodetski čevlji veljajo tudi, kadar datoteka navaja samo čevlje.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Serves where the file states no unit. If neither does, angles are read as D.MMSS (in SDR, degrees).</source>
      <translation>Velja, kadar datoteka ne navaja enote. Če enota ni navedena niti tu, se koti berejo kot D.MMSS (v SDR kot stopinje).</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Import field book</source>
      <translation>Uvoz terenskega zapisnika</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Turns a raw file into observations and control, which every adjustment takes as they are. It reads Leica GSI, Sokkia SDR, Carlson and TDS RW5, Nikon RAW, Topcon GTS-7, Trimble and Zeiss M5, LandXML, GNU Gama XML and STAR*NET data.</source>
      <translation>Neobdelano datoteko pretvori v opazovanja in dane točke, ki jih vsaka izravnava sprejme takšne, kot so. Bere podatke Leica GSI, Sokkia SDR, Carlson in TDS RW5, Nikon RAW, Topcon GTS-7, Trimble in Zeiss M5, LandXML, GNU Gama XML in STAR*NET.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Each row keeps its line in the file. A damaged record is written with enabled = 0, and the log names every record that was left out and may bear on the result.</source>
      <translation>Vsaka vrstica ohrani številko svoje vrstice v datoteki. Poškodovan zapis se zapiše z enabled = 0, v dnevniku pa je naveden vsak izpuščeni zapis, ki lahko vpliva na rezultat.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>{source} was read as {format}. Stations: {stations}. Sightings: {sightings}. Not enabled: {disabled}. Points: {points}.</source>
      <translation>Datoteka {source} je bila prebrana kot {format}. Stojišča: {stations}. Vizure: {sightings}. Nevključene: {disabled}. Točke: {points}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>The id of one of the two points that cannot see each other.</source>
      <translation>Oznaka ene od dveh točk, ki se med seboj ne vidita.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>Network to add them to</source>
      <translation>Mreža, v katero se smeri dodajo</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>The observations of the network that needs the directions. If not set, the figure's own table.</source>
      <translation>Opazovanja mreže, ki potrebuje smeri. Če ni nastavljeno, se uporabi tabela lika.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>Share of reading error in a network direction's variance</source>
      <translation>Delež pogreška odčitavanja v varianci smeri v mreži</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>Pinkwart's r. At 1 the weight is Kerl's. Lower it where refraction and control cause most of the error.</source>
      <translation>Pinkwartov r. Pri 1 je utež enaka Kerlovi. Zmanjšajte ga, kadar večino pogreška povzročajo refrakcija in dane točke.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>Derives what two stations that cannot see each other would have read, from a figure measured between them: a broken ray, a rhombus, or a ray closed by a lateral point. No coordinates are needed.</source>
      <translation>Izpelje odčitka, ki bi ju dobili na dveh stojiščih, ki se med seboj ne vidita, iz lika, izmerjenega med njima: lomljene vizure, romba ali lomljene vizure, zaključene s stransko točko. Koordinate niso potrebne.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>Choose the figure's observations and name its two ends. If you also choose the network's observations, you get them back with the two derived rows in place of the figure, ready to adjust with their weight.</source>
      <translation>Izberite opazovanja lika in navedite njegovi krajišči. Če izberete tudi opazovanja mreže, jih dobite nazaj z dvema izpeljanima vrsticama namesto lika, z utežmi in pripravljena za izravnavo.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>{source}: the derived rows replace rows {rows}.</source>
      <translation>{source}: izpeljane vrstice nadomestijo te vrstice: {rows}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>A rule of reconnaissance. Whatever breaks it is flagged.</source>
      <translation>Pravilo rekognosciranja. Kar ga krši, je označeno.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>Shortest leg [m]</source>
      <translation>Najkrajša stranica [m]</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>Longest leg [m]</source>
      <translation>Najdaljša stranica [m]</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>Neighbouring legs: the N of 1:N, at most</source>
      <translation>Sosednji stranici: N v razmerju 1:N, največ</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>A traverse's length over its chord, at most</source>
      <translation>Razmerje dolžine poligona in zveznice krajišč, največ</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>Points that a new point sees, at least</source>
      <translation>Število točk, vidnih z nove točke, najmanj</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>New points on an open traverse, at most</source>
      <translation>Število novih točk v slepem poligonu, največ</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>Judges routes before anything is measured: the rules of reconnaissance that each leg and point breaks, the error ellipses to expect, and whether each traverse is likely to close.</source>
      <translation>Oceni trase še pred izmero: katera pravila rekognosciranja krši posamezna stranica in točka, kakšne elipse pogreškov je mogoče pričakovati in ali bo posamezni poligon verjetno v dopustnih mejah.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>Sketch the routes as lines with a vertex at each station, snapped to the control and to each other. Draw each orientation sight as a segment between two control points. Then enter your instrument's precision.</source>
      <translation>Trase skicirajte kot linije z lomno točko na vsakem stojišču, z magnetenjem pripete na dane točke in druga na drugo. Vsako orientacijsko vizuro narišite kot odsek med dvema danima točkama. Nato vnesite natančnost svojega instrumenta.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>The points to describe, with their ids. Fields named mark, date and remarks are printed too.</source>
      <translation>Točke, ki jih želite opisati, z oznakami. Natisnejo se tudi polja z imeni mark, date in remarks.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Buildings, kerbs, poles and the like, as points, lines or polygons. A field named label says what each is.</source>
      <translation>Stavbe, robniki, drogovi in podobno, kot točke, linije ali ploskve. Polje z imenom label pove, kaj je posamezni objekt.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Heading</source>
      <translation>Naslov</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Printed on every page, such as the job's name.</source>
      <translation>Natisne se na vsako stran, na primer ime delovišča.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>For the points whose own field is empty.</source>
      <translation>Za točke, pri katerih je njihovo lastno polje prazno.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Ties for each point</source>
      <translation>Število odmerjanj za vsako točko</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>The nearest detail is taken, in different directions where there is a choice.</source>
      <translation>Izbere se najbližji detajl, po možnosti v različnih smereh.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Longest tie [m]</source>
      <translation>Najdaljše odmerjanje [m]</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Detail further away than this is not tied to.</source>
      <translation>Do detajla, ki je bolj oddaljen, se ne odmerja.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Sheets</source>
      <translation>Topografije</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>A4 pages, three points to a page.</source>
      <translation>Strani A4, po tri točke na stran.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>PDF files (*.pdf)</source>
      <translation>Datoteke PDF (*.pdf)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Prints a sheet for each point, by which it can be found again: its number, coordinates, how it is marked, date and remarks, and a sketch with its neighbours and tie distances to the nearest detail.</source>
      <translation>Za vsako točko natisne topografijo, po kateri jo je mogoče znova najti: številko, koordinate, način stabilizacije, datum in opombe ter skico s sosednjimi točkami in odmerjanji do najbližjega detajla.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Choose the points, such as those of an adjustment, and a layer of detail. Ties go to corners and objects, or square to a line. They are computed from the map, so check them with a tape.</source>
      <translation>Izberite točke, na primer tiste iz izravnave, in sloj detajla. Odmerja se do vogalov in objektov ali pravokotno na linijo. Odmerjanja so izračunana s karte, zato jih preverite z merskim trakom.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>The CRS of the printed coordinates. If not set, the points'.</source>
      <translation>Koordinatni sistem natisnjenih koordinat. Če ni nastavljen, velja sistem točk.</translation>
    </message>
    <message>
      <location filename="../processing/base.py"></location>
      <source>Adjust</source>
      <translation>Izravnava</translation>
    </message>
    <message>
      <location filename="../processing/base.py"></location>
      <source>Prepare and plan</source>
      <translation>Priprava in načrtovanje</translation>
    </message>
    <message>
      <location filename="../processing/base.py"></location>
      <source>Import and export</source>
      <translation>Uvoz in izvoz</translation>
    </message>
    <message>
      <location filename="../processing/base.py"></location>
      <source>{label} ({name}) has no value, or one that it cannot take.</source>
      <translation>Parameter {label} ({name}) nima vrednosti ali pa ima nedovoljeno vrednost.</translation>
    </message>
    <message>
      <location filename="../processing/base.py"></location>
      <source>The computer ran out of memory. Split the job, or close other programs.</source>
      <translation>Računalniku je zmanjkalo pomnilnika. Razdelite delo na več delov ali zaprite druge programe.</translation>
    </message>
    <message>
      <location filename="../processing/delivery.py"></location>
      <source>The cancel came after the outputs were written. They are complete, and were kept.</source>
      <translation>Zahteva za prekinitev je prišla, ko so bili rezultati že zapisani. So popolni in so bili ohranjeni.</translation>
    </message>
    <message>
      <location filename="../processing/delivery.py"></location>
      <source>not all rows arrived. The disk may be full, or the database out of reach.</source>
      <translation>nekatere vrstice niso bile zapisane. Morda je disk poln ali podatkovna zbirka nedosegljiva.</translation>
    </message>
    <message>
      <location filename="../processing/destinations.py"></location>
      <source>The output {output} would overwrite the input {source}. Choose another place for it.</source>
      <translation>Izhod {output} bi prepisal vhodni vir {source}. Izberite zanj drugo mesto.</translation>
    </message>
    <message>
      <location filename="../processing/destinations.py"></location>
      <source>The outputs {first} and {second} would overwrite each other. Give each its own file or table.</source>
      <translation>Izhoda {first} in {second} bi prepisala drug drugega. Vsakemu določite svojo datoteko ali tabelo.</translation>
    </message>
    <message>
      <location filename="../processing/destinations.py"></location>
      <source>it is locked. Close it in other programs, or save the edits in it.</source>
      <translation>datoteka je zaklenjena. Zaprite jo v drugih programih ali shranite spremembe v njej.</translation>
    </message>
    <message>
      <location filename="../processing/feedback.py"></location>
      <source>There are more warnings than the log shows. See the layers' notes.</source>
      <translation>Opozoril je več, kot jih prikazuje dnevnik. Glejte opombe v slojih.</translation>
    </message>
    <message>
      <location filename="../processing/finishing.py"></location>
      <source>The style could not be saved in {output}: {cause}</source>
      <translation>Sloga ni bilo mogoče shraniti v {output}: {cause}</translation>
    </message>
    <message>
      <location filename="../processing/job.py"></location>
      <source>Choose a layer for: {label}.</source>
      <translation>Izberite sloj za parameter: {label}.</translation>
    </message>
    <message>
      <location filename="../processing/job.py"></location>
      <source>The coordinates have no CRS, so they cannot be transformed to the output CRS. Set the CRS of coordinates that have none (GRID_CRS), or leave the output CRS empty.</source>
      <translation>Koordinate nimajo koordinatnega sistema, zato jih ni mogoče transformirati v izhodni KS. Nastavite KS koordinat, ki ga nimajo (GRID_CRS), ali pustite izhodni KS prazen.</translation>
    </message>
    <message>
      <location filename="../processing/job.py"></location>
      <source>{crs} is in feet, but heights are taken to be in metres. If they are in feet, set the distance unit (DISTANCE_UNIT).</source>
      <translation>Sistem {crs} je v čevljih, za višine pa se šteje, da so v metrih. Če so v čevljih, nastavite enoto dolžine (DISTANCE_UNIT).</translation>
    </message>
    <message>
      <location filename="../processing/job.py"></location>
      <source>The measurements close when read as: {units}.</source>
      <translation>Nesoglasja so v dopustnih mejah, če so meritve prebrane v enoti: {units}.</translation>
    </message>
    <message>
      <location filename="../processing/job.py"></location>
      <source>A tolerance is exceeded, and nothing was written.</source>
      <translation>Dopustno odstopanje je preseženo, zato ni bilo nič zapisano.</translation>
    </message>
    <message>
      <location filename="../processing/job.py"></location>
      <source>{source} has its own CRS, {crs}, so GRID_CRS does not apply to it.</source>
      <translation>{source} ima svoj koordinatni sistem, {crs}, zato GRID_CRS za ta vir ne velja.</translation>
    </message>
    <message>
      <location filename="../processing/kinds.py"></location>
      <source>{name} must be between {low} and {high}.</source>
      <translation>Vrednost {name} mora biti med {low} in {high}.</translation>
    </message>
    <message>
      <location filename="../processing/kinds.py"></location>
      <source>{name}: "{text}" is not a CRS that QGIS knows.</source>
      <translation>{name}: »{text}« ni koordinatni sistem, ki ga QGIS pozna.</translation>
    </message>
    <message>
      <location filename="../processing/libraries.py"></location>
      <source>QGIS cannot find Python libraries that the plugin needs: {libraries}. Install them and restart QGIS. Debian and Ubuntu: sudo apt install {packages}. Windows: choose {packages} in OSGeo4W Setup. conda: conda install {names}. Elsewhere: python3 -m pip install {names}, with QGIS's own Python.</source>
      <translation>QGIS ne najde knjižnic za Python, ki jih vtičnik potrebuje: {libraries}. Namestite jih in znova zaženite QGIS. Debian in Ubuntu: sudo apt install {packages}. Windows: v OSGeo4W Setup izberite {packages}. conda: conda install {names}. Drugje: python3 -m pip install {names}, s Pythonom, ki ga uporablja QGIS.</translation>
    </message>
    <message>
      <location filename="../processing/line_parameters.py"></location>
      <source>A line layer. Its segments are the legs, and may be drawn in either direction.</source>
      <translation>Linijski sloj. Njegovi odseki so stranice in so lahko narisani v kateri koli smeri.</translation>
    </message>
    <message>
      <location filename="../processing/line_parameters.py"></location>
      <source>For control in a plain table. If not set, the lines' CRS.</source>
      <translation>Za dane točke v navadni tabeli. Če ni nastavljen, velja KS linij.</translation>
    </message>
    <message>
      <location filename="../processing/line_parameters.py"></location>
      <source>{source}: these features have arcs, which stay arcs through their three moved points: {rows}. Shapefiles and GeoJSON cannot hold arcs, and store them as short straight segments.</source>
      <translation>{source}: ti geoobjekti imajo loke, ki ostanejo loki skozi svoje tri premaknjene točke: {rows}. Formata Shapefile in GeoJSON ne podpirata lokov in jih shranita kot kratke ravne odseke.</translation>
    </message>
    <message>
      <location filename="../processing/line_parameters.py"></location>
      <source>Leave out (EXCLUDE) takes only control here, as in control:T5. Select the lines to use.</source>
      <translation>Izloči (EXCLUDE) tu sprejme le dane točke, na primer control:T5. Linije, ki jih želite uporabiti, izberite v sloju.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Known points: a point layer with an id, or a table with id, easting and northing. A role field makes a point fixed, weighted, free (a rough position) or datum. With none, the result is a free network.</source>
      <translation>Znane točke: točkovni sloj s poljem id ali tabela s polji id, easting in northing. Polje role določi vlogo točke: fixed (fiksna), weighted (utežena), free (približni položaj) ali datum (datumska). Brez danih točk je rezultat prosta mreža.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Standard deviation of a direction [″]</source>
      <translation>Standardni odklon smeri [″]</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>For rows with no sd_angle. An azimuth is as good as a direction; an angle has √2 times as much.</source>
      <translation>Za vrstice brez sd_angle. Smerni kot je enako natančen kot smer; kot ima √2-krat tolikšen standardni odklon.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Standard deviation of a zenith angle [″]</source>
      <translation>Standardni odklon zenitne razdalje [″]</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>For rows with no sd_zenith.</source>
      <translation>Za vrstice brez sd_zenith.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Standard deviation of a distance [mm]</source>
      <translation>Standardni odklon dolžine [mm]</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>For rows with no sd_dist. The part that grows with the distance is added to it.</source>
      <translation>Za vrstice brez sd_dist. Prišteje se mu del, ki narašča z dolžino.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Standard deviation of a distance: part that grows with it [ppm]</source>
      <translation>Standardni odklon dolžine: del, ki narašča z dolžino [ppm]</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Millimetres for each kilometre.</source>
      <translation>Milimetri na kilometer.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Centring error [mm]</source>
      <translation>Pogrešek centriranja [mm]</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Of the instrument and of each target. It is not added to a row's own standard deviation.</source>
      <translation>Instrumenta in vsakega signala. Ne prišteje se standardnemu odklonu, ki je podan v vrstici.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Standard deviation of levelling [mm × √km]</source>
      <translation>Standardni odklon nivelmana [mm × √km]</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>For height differences with no sd_dh.</source>
      <translation>Za višinske razlike brez sd_dh.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Heights are adjusted too where zenith angles or height differences lead to a known height.</source>
      <translation>Izravnajo se tudi višine, kjer zenitne razdalje ali višinske razlike vodijo do znane višine.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>With no redundancy they are always a priori.</source>
      <translation>Brez nadštevilnih opazovanj so vedno a priori.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>What to do with observations that fail the test. They are always named, and the run does not pass.</source>
      <translation>Kaj storiti z opazovanji, ki ne prestanejo testa. Vedno so navedena, izračun pa dobi oceno »Ne ustreza«.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Of the ellipses that are drawn, and of the tests.</source>
      <translation>Za narisane elipse in za teste.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Magnification of ellipses</source>
      <translation>Povečava elips</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>0 chooses one that suits the lengths of the sights.</source>
      <translation>Pri 0 se izbere povečava, ki ustreza dolžinam vizur.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Relative precision allowed [mm]</source>
      <translation>Dopustna relativna natančnost [mm]</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>For the confidence ellipse between two connected points. ALTA/NSPS surveys allow 20 mm + 50 ppm at 95%.</source>
      <translation>Za elipso zaupanja med dvema povezanima točkama. Izmere po ALTA/NSPS dopuščajo 20 mm + 50 ppm pri 95 %.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Relative precision allowed: part that grows with the distance [ppm]</source>
      <translation>Dopustna relativna natančnost: del, ki narašča z dolžino [ppm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>A table or layer of measurements: a row for each sighting (from_id, to_id), a traverse sheet (id, angle, distance), lines without ids, or a level book. Fields are recognised by name.</source>
      <translation>Tabela ali sloj meritev: po ena vrstica za vsako vizuro (from_id, to_id), poligonski obrazec (id, angle, distance), linije brez oznak ali nivelmanski zapisnik. Polja se prepoznajo po imenu.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Known points: a point layer with an id, or a table with id, easting and northing. Heights are optional.</source>
      <translation>Znane točke: točkovni sloj s poljem id ali tabela s polji id, easting in northing. Višine niso obvezne.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Used only to put the results on the map, and to name the ends of lines that have no ids.</source>
      <translation>Služijo le za prikaz rezultatov na karti in za poimenovanje krajišč linij, ki nimajo oznak.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Points of known height: id and height. A benchmark's position is used only for drawing.</source>
      <translation>Točke z znano višino: id in height. Položaj reperja se uporabi le za izris.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Unit of angles given as plain numbers</source>
      <translation>Enota kotov, podanih kot navadna števila</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Angles that show their unit, such as 123-45-06.7 or N 45°30' E, are read as written under any option.</source>
      <translation>Koti, pri katerih je enota razvidna, na primer 123-45-06.7 ali N 45°30' E, se pri vsaki možnosti berejo tako, kot so zapisani.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>The unit of distances and heights, and of coordinates that have no CRS. A dist_unit field overrides it.</source>
      <translation>Enota dolžin in višin ter koordinat, ki nimajo koordinatnega sistema. Polje dist_unit ima prednost pred njo.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>How a height misclosure is shared among the legs. By length is the usual choice.</source>
      <translation>Kako se višinsko nesoglasje porazdeli med stranice. Običajna izbira je »Po dolžini«.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>δh: error of a slope angle [″]</source>
      <translation>δh: pogrešek višinskega kota [″]</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>A constant of the expected height error δh. The two ways of a leg may differ by 2·δh.</source>
      <translation>Konstanta pričakovanega višinskega pogreška δh. Višinski razliki stranice naprej in nazaj se smeta razlikovati za 2·δh.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>δh: error of a 100 m distance [mm]</source>
      <translation>δh: pogrešek dolžine 100 m [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>The other constant of the expected height error δh. It grows with the root of the distance.</source>
      <translation>Druga konstanta pričakovanega višinskega pogreška δh. Ta pogrešek dolžine narašča s kvadratnim korenom dolžine.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Own height tolerance [mm × √km]</source>
      <translation>Lastno dopustno višinsko odstopanje [mm × √km]</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>If not set: 158 in traverses and 12 in levelling. Usual levelling classes are 4, 8, 12 and 32.</source>
      <translation>Če ni nastavljeno: 158 pri poligonih in 12 pri nivelmanu. Običajni razredi nivelmana so 4, 8, 12 in 32.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Own height tolerance: systematic term q</source>
      <translation>Lastno dopustno višinsko odstopanje: sistematični člen q</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>The q of k·√(S + q·S²), with S in km.</source>
      <translation>q v izrazu k·√(S + q·S²), kjer je S v km.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>When a tolerance is exceeded</source>
      <translation>Ko je dopustno odstopanje preseženo</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Either write the results with the failure flagged, or stop and write nothing.</source>
      <translation>Rezultati se zapišejo z označeno prekoračitvijo ali pa se izračun ustavi in se ne zapiše nič.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Output CRS</source>
      <translation>Izhodni KS</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>The CRS of every output. If not set, the control's.</source>
      <translation>Koordinatni sistem vseh izhodov. Če ni nastavljen, velja sistem danih točk.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>CRS of coordinates that have none</source>
      <translation>KS koordinat, ki ga nimajo</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>For control in a plain table. If not set, its coordinates are taken to be in a local plane.</source>
      <translation>Za dane točke v navadni tabeli. Če ni nastavljen, se šteje, da so njihove koordinate v lokalni ravnini.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Ground measurements get curvature and refraction and, where there is a CRS, the reductions for height, scale and arc-to-chord. Choose none if the instrument or the office has already applied them.</source>
      <translation>Pri terenskih meritvah se upoštevata ukrivljenost Zemlje in refrakcija, če je koordinatni sistem znan, pa še redukciji zaradi višine in merila ter redukcija smeri. Izberite »Brez«, če so bile redukcije že upoštevane v instrumentu ali v pisarni.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Refraction coefficient</source>
      <translation>Koeficient refrakcije</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>The k of trigonometric heights.</source>
      <translation>Koeficient k pri trigonometričnem višinomerstvu.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Geoid height [m]</source>
      <translation>Geoidna višina [m]</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>The geoid's height above the CRS's ellipsoid. It is added to heights when distances are reduced.</source>
      <translation>Višina geoida nad elipsoidom koordinatnega sistema. Pri redukciji dolžin se prišteje višinam.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Height of points that have none</source>
      <translation>Višina točk, ki je nimajo</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>In the distance unit; used only to reduce distances. If not set, estimated from known heights, or 0.</source>
      <translation>V enoti dolžine; uporabi se le za redukcijo dolžin. Če ni nastavljena, se oceni iz znanih višin, sicer je 0.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Meaning of fields named X and Y</source>
      <translation>Pomen polj z imenoma X in Y</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Many surveyors write Y for east. Where the CRS's area of use cannot tell, the run asks.</source>
      <translation>Mnogi geodeti z Y označujejo vzhod. Če tega ni mogoče ugotoviti iz območja uporabe KS, izračun zahteva izbiro.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Snapping distance [m]</source>
      <translation>Razdalja magnetenja [m]</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Within this distance a line's end is taken to be a control point, or another line's end.</source>
      <translation>Znotraj te razdalje se krajišče linije šteje za dano točko ali za krajišče druge linije.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Rows, single values or a point's standing as control, as in: 14, 16-18, 22:distance, control:T5</source>
      <translation>Vrstice, posamezne vrednosti ali status dane točke, na primer: 14, 16-18, 22:distance, control:T5</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Encoding of text files</source>
      <translation>Kodna tabela besedilnih datotek</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Such as cp1250 or cp1251. Needed only if letters come out wrong; Unicode is always recognised.</source>
      <translation>Na primer cp1250 ali cp1251. Potrebna je le, če so črke prikazane napačno; Unicode se vedno prepozna.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>One self-contained HTML file, which prints on A4.</source>
      <translation>Ena samostojna datoteka HTML, ki se natisne na A4.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>HTML files (*.html)</source>
      <translation>Datoteke HTML (*.html)</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>{source}: field for {column}</source>
      <translation>{source}: polje za {column}</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Needed only where the field's name is not recognised.</source>
      <translation>Potrebno le, kadar ime polja ni prepoznano.</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>How the angular misclosure is shared among the angles. By sight length suits legs of very unequal length.</source>
      <translation>Kako se kotno nesoglasje porazdeli med kote. Možnost »Po dolžini vizur« je primerna za zelo različno dolge stranice.</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>How the linear misclosure is shared among the legs. By length is the usual choice.</source>
      <translation>Kako se linearno nesoglasje porazdeli med stranice. Običajna izbira je »Po dolžini«.</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Tolerance</source>
      <translation>Dopustno odstopanje</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>What a traverse may miss by. The presets have no legal standing; enter your own under the advanced parameters.</source>
      <translation>Kolikšno nesoglasje sme imeti poligon. Prednastavitve nimajo pravne veljave; svoje vrednosti vnesite med naprednimi parametri.</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Own angular tolerance [″ × √n]</source>
      <translation>Lastno dopustno kotno odstopanje [″ × √n]</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Replaces the preset's. n is the number of angles that share the misclosure.</source>
      <translation>Nadomesti prednastavljeno. n je število kotov, med katere se porazdeli nesoglasje.</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Own angular tolerance: constant [″]</source>
      <translation>Lastno dopustno kotno odstopanje: konstanta [″]</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Added to the angular tolerance.</source>
      <translation>Prišteje se dopustnemu kotnemu odstopanju.</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Own angular tolerance: for each angle [″]</source>
      <translation>Lastno dopustno kotno odstopanje: za vsak kot [″]</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Own linear tolerance: the N of 1:N</source>
      <translation>Lastno dopustno linearno odstopanje: N v razmerju 1:N</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Replaces the preset's linear tolerance. The other own linear terms are added to it.</source>
      <translation>Nadomesti prednastavljeno dopustno linearno odstopanje. Prištejejo se mu drugi lastni linearni členi.</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Own linear tolerance: constant [mm]</source>
      <translation>Lastno dopustno linearno odstopanje: konstanta [mm]</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Setting any own linear term replaces the preset's linear tolerance with the sum of those that are set.</source>
      <translation>Če nastavite kateri koli lastni linearni člen, se prednastavljeno dopustno linearno odstopanje nadomesti z vsoto nastavljenih členov.</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Own linear tolerance: [mm × √m]</source>
      <translation>Lastno dopustno linearno odstopanje: [mm × √m]</translation>
    </message>
  </context>
</TS>
