<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sr_Latn" sourcelanguage="en">
  <context>
    <name>TraverseAdjustment</name>
    <message>
      <location filename="../plugin/adjust/alternatives.py"></location>
      <source>It closes if the angles are read as: {unit}.</source>
      <translation>Zatvara se ako se uglovi čitaju kao: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/alternatives.py"></location>
      <source>It closes if the angles were turned the other way, anticlockwise.</source>
      <translation>Zatvara se ako su uglovi mereni u obrnutom smeru, suprotno kretanju kazaljke na satu.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/alternatives.py"></location>
      <source>It closes if the control's east and north (X and Y) are swapped.</source>
      <translation>Zatvara se ako se datim tačkama zamene istok i sever (X i Y).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/alternatives.py"></location>
      <source>It closes if the distances, but not the coordinates, are in: {unit}.</source>
      <translation>Zatvara se ako su dužine, ali ne i koordinate, u jedinici: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/alternatives.py"></location>
      <source>It closes if the coordinates, but not the distances, are in: {unit}.</source>
      <translation>Zatvara se ako su koordinate, ali ne i dužine, u jedinici: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/alternatives.py"></location>
      <source>It closes with the reductions to the grid turned on.</source>
      <translation>Zatvara se kada se uključe redukcije na ravan projekcije.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/alternatives.py"></location>
      <source>It closes with the reductions to the grid turned off.</source>
      <translation>Zatvara se kada se isključe redukcije na ravan projekcije.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/comparison.py"></location>
      <source>Angle rule</source>
      <translation>Pravilo za uglove</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/comparison.py"></location>
      <source>Linear rule</source>
      <translation>Pravilo za koordinate</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/comparison.py"></location>
      <source>Height rule</source>
      <translation>Pravilo za visine</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/comparison.py"></location>
      <source>No adjusted point can be compared. The check must hold the position or the height of some of the new points, under the same ids: {points}.</source>
      <translation>Nijedna izravnata tačka ne može da se uporedi. Kontrolne tačke moraju da sadrže položaj ili visinu nekih novih tačaka, pod istim oznakama: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/comparison.py"></location>
      <source>The traverses have no new points, so every rule gives the same.</source>
      <translation>Vlaci nemaju novih tačaka, pa sva pravila daju isti rezultat.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/comparison.py"></location>
      <source>Least squares</source>
      <translation>Metoda najmanjih kvadrata</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/derivation.py"></location>
      <source>The measurements along {points} do not fix the line from {start} to {end}. A broken ray needs the angle at each of its points and the length of each leg. A rhombus needs its two middle points to see each other.</source>
      <translation>Merenja duž tačaka {points} ne određuju liniju od {start} do {end}. Za izlomljenu vizuru potrebni su ugao na svakoj njenoj tački i dužina svake strane. Kod romba dve srednje tačke moraju da se dogledaju.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/figure.py"></location>
      <source>FROM_ID and TO_ID must be two different points.</source>
      <translation>FROM_ID i TO_ID moraju biti dve različite tačke.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/figure.py"></location>
      <source>Sights straight between {start} and {end} are not used: rows {rows}.</source>
      <translation>Direktne vizure između tačaka {start} i {end} se ne koriste: redovi {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/figure.py"></location>
      <source>No chain of sights leads from {start} to {end} in {source}.</source>
      <translation>U ulazu {source} nijedan niz vizura ne vodi od {start} do {end}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/figure.py"></location>
      <source>{parameter}: there is no point "{point}" in {source}. Its points are: {points}.</source>
      <translation>{parameter}: u ulazu {source} nema tačke „{point}“. Njegove tačke su: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/findings.py"></location>
      <source>No direction or angle was measured at {point}, so it gets no reading.</source>
      <translation>Na tački {point} nije meren ni pravac ni ugao, pa se za nju ne izvodi čitanje.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/findings.py"></location>
      <source>These points of the figure cannot be placed, and were not used: {points}.</source>
      <translation>Ovim tačkama figure ne može se odrediti položaj, pa nisu korišćene: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/findings.py"></location>
      <source>The ray has {count} points; it should have at most {most}.</source>
      <translation>Broj tačaka izlomljene vizure je {count}, a treba da bude najviše {most}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/findings.py"></location>
      <source>Distance errors add more than a ninth to the variance: straighten the ray, or measure its legs better.</source>
      <translation>Greške dužina povećavaju varijansu za više od jedne devetine: ispružite izlomljenu vizuru ili tačnije izmerite njene strane.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/findings.py"></location>
      <source>The figure is weak: the result is worth less than a tenth of a measured direction.</source>
      <translation>Figura je slaba: rezultat vredi manje od desetine merenog pravca.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/findings.py"></location>
      <source>The figure does not close, and the mistake may be in any of the rows {rows}.</source>
      <translation>Figura se ne zatvara, a greška može biti u bilo kom od redova {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/findings.py"></location>
      <source>{place}: the figure does not close, and this {column} fits worst.</source>
      <translation>{place}: figura se ne zatvara, a najlošije se uklapa ova vrednost {column}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/network.py"></location>
      <source>{source} has no direction at {point} in the figure's setup, so the derived one adds nothing.</source>
      <translation>Ulaz {source} nema nijedan pravac na tački {point} u istoj postavci kao figura, pa izvedeni pravac ništa ne doprinosi.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/network.py"></location>
      <source>At {point}, the circle of {source} is turned by {size} against the figure's, so the derived direction does not fit it. Take both from the same readings.</source>
      <translation>Na tački {point} limb u ulazu {source} zaokrenut je za {size} u odnosu na limb figure, pa se izvedeni pravac ne uklapa. Uzmite oba iz istih čitanja.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/levelling/adjustment.py"></location>
      <source>{source} holds no height differences: it needs a dh field, or staff readings. Zenith angles are adjusted by the network and traverse algorithms.</source>
      <translation>Ulaz {source} ne sadrži visinske razlike: potrebno je polje dh ili čitanja letve. Zenitne uglove izravnavaju algoritmi za mreže i vlake.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/levelling/adjustment.py"></location>
      <source>Rows with no length, which count as the mean of the others: {rows}.</source>
      <translation>Redovi bez dužine, za koje se uzima srednja dužina ostalih: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/levelling/findings.py"></location>
      <source>The levelling {route} misses by {misclosure} (allowed {allowed}).</source>
      <translation>Nivelman {route} odstupa za {misclosure} (dozvoljeno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/levelling/findings.py"></location>
      <source>The lengths are very short. They are read in {unit}, not in km.</source>
      <translation>Dužine su veoma kratke. Čitaju se u jedinici {unit}, a ne u km.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/levelling/findings.py"></location>
      <source>Rows with no height difference, which add nothing here: {rows}.</source>
      <translation>Redovi bez visinske razlike, koji ovde ništa ne doprinose: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/adjustment.py"></location>
      <source>{source} holds no lines.</source>
      <translation>Ulaz {source} ne sadrži linije.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/findings.py"></location>
      <source>It misses by {size} (allowed {allowed}).</source>
      <translation>Odstupa za {size} (dozvoljeno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/findings.py"></location>
      <source>Its heights miss by {size} (allowed {allowed}).</source>
      <translation>Visinsko odstupanje je {size} (dozvoljeno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/findings.py"></location>
      <source>It is open, so nothing checks it.</source>
      <translation>Vlak je slep, pa nema kontrolu.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/findings.py"></location>
      <source>It ties to nothing, and was left as it is.</source>
      <translation>Vlak nije ni za šta vezan, pa je ostao nepromenjen.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/findings.py"></location>
      <source>Some of its heights are carried from one known height, and nothing checks them.</source>
      <translation>Neke njegove visine prenete su sa jedne poznate visine i nemaju kontrolu.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/findings.py"></location>
      <source>Its end {point} is {gap} from {other}. To tie them, raise the snapping distance (SNAP).</source>
      <translation>Njegov kraj {point} udaljen je {gap} od tačke {other}. Da biste ih povezali, povećajte rastojanje hvatanja (SNAP).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/findings.py"></location>
      <source>Traverse {name} ({start} to {end}; {source}, feature {rows}): {notes}</source>
      <translation>Vlak {name} (od {start} do {end}; {source}, objekat {rows}): {notes}</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/findings.py"></location>
      <source>{source}: heights changed by up to {size}, to meet control or another line. Features: {rows}.</source>
      <translation>{source}: visine su promenjene najviše za {size}, da bi se složile sa datim tačkama ili drugom linijom. Objekti: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/adjustment.py"></location>
      <source>It closes if the control points {one} and {other} swap their ids.</source>
      <translation>Zatvara se ako date tačke {one} i {other} zamene oznake.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>Control point {point}</source>
      <translation>Data tačka {point}</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>{place}: the {column} does not fit the other measurements.</source>
      <translation>{place}: vrednost {column} ne slaže se sa ostalim merenjima.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>{place}: the {column} is about {size} too large.</source>
      <translation>{place}: vrednost {column} je prevelika za oko {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>{place}: the {column} is about {size} too small.</source>
      <translation>{place}: vrednost {column} je premala za oko {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>The measurements cannot tell it from an error in: {others}.</source>
      <translation>Iz merenja se ne može razlučiti da li je greška tu ili ovde: {others}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>Its weight was lowered.</source>
      <translation>Težina tog merenja je smanjena.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>It was left out.</source>
      <translation>To merenje je izostavljeno.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>Control point {point} does not fit the measurements.</source>
      <translation>Data tačka {point} ne slaže se sa merenjima.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>The height of control point {point} does not fit the measurements, which change it by {shift}.</source>
      <translation>Visina date tačke {point} ne slaže se sa merenjima, koja je menjaju za {shift}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>Control point {point} does not fit the measurements, which move it by {east} east and {north} north.</source>
      <translation>Data tačka {point} ne slaže se sa merenjima, koja je pomeraju za {east} ka istoku i {north} ka severu.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>It was adjusted like a new point.</source>
      <translation>Izravnata je kao nova tačka.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>Check it, or leave it out with: {entry}</source>
      <translation>Proverite je ili je izostavite unosom: {entry}</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>That is where {point} is given: are their ids swapped?</source>
      <translation>Na tom mestu se nalazi data tačka {point}: da li su im oznake zamenjene?</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>Its east and north are swapped.</source>
      <translation>Zamenjene su joj istočna i severna koordinata.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>It fits with the opposite sign.</source>
      <translation>Uklapa se ako se uzme sa suprotnim znakom.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>That is half a circle: was it read in the other face, or written the other way round?</source>
      <translation>To je pola kruga: da li je čitanje uzeto u drugom položaju durbina ili je zapisano u obrnutom smeru?</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>Check the zenith angle that makes it horizontal too.</source>
      <translation>Proverite i zenitni ugao kojim se svodi na horizont.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>That is {size} in height: check the instrument and target heights too.</source>
      <translation>To je {size} po visini: proverite i visine instrumenta i signala.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>The row fits if {written} should read {point}: check the id.</source>
      <translation>Red se uklapa ako umesto {written} treba da stoji {point}: proverite oznaku.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/explanations.py"></location>
      <source>It closes if the circle was set anew between the sets or visits at: {points}. Give each its own number in a field named setup.</source>
      <translation>Zatvara se ako je limb između girusa ili dolazaka ponovo postavljen na stanicama: {points}. Svakom dajte poseban broj u polju setup.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>No point can be computed, and nothing was written.</source>
      <translation>Nijedna tačka ne može da se sračuna i ništa nije upisano.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>The adjustment does not converge, and nothing was written. Look for a wrong id or a wrong unit.</source>
      <translation>Izravnanje ne konvergira i ništa nije upisano. Potražite pogrešnu oznaku ili pogrešnu jedinicu.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>Outliers in all: {count}. The residuals layer marks them.</source>
      <translation>Ukupno merenja koja odskaču: {count}. Označena su u sloju popravaka.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>{place}: the {column} misses by {size}.</source>
      <translation>{place}: vrednost {column} odstupa za {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>The measurements scatter {factor} times as much as their stated precision allows for; up to {limit} would be chance.</source>
      <translation>Odnos rasipanja merenja i njihove zadate preciznosti je {factor}; do {limit} bi moglo biti slučajno.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>Check that the standard deviations given are realistic, and the control as good as they.</source>
      <translation>Proverite da li su zadate standardne devijacije realne i da li su date tačke isto toliko tačne.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>Lines whose ends are less sure of each other than allowed: {count}. The worst is {start}-{end}, with {size} (allowed {allowed}).</source>
      <translation>Broj linija čija je relativna preciznost krajeva lošija od dozvoljene: {count}. Najlošija je {start}-{end}, sa {size} (dozvoljeno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>So few spare measurements make a posteriori ellipses wide. Measure more or, if you trust the stated precision, choose a priori standard deviations (VARIANCE).</source>
      <translation>Uz tako malo suvišnih merenja elipse a posteriori su široke. Izmerite više ili, ako verujete zadatoj preciznosti, izaberite standardne devijacije a priori (VARIANCE).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>There are no spare measurements, so nothing checks this result.</source>
      <translation>Nema suvišnih merenja, pa ovaj rezultat nema kontrolu.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>An open traverse or line, which nothing checks, leads to: {points}. Close it on a known point, or measure it again.</source>
      <translation>Slepi vlak, koji nema kontrolu, vodi do tačaka: {points}. Priključite ga na poznatu tačku ili ga ponovo izmerite.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>Not checked, since they rest on a measurement that has no spare one: {points}.</source>
      <translation>Bez kontrole, jer zavise od merenja za koje nema suvišnog: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>No height for {points}: no height differences lead there from a known height.</source>
      <translation>Bez visine ostaju tačke {points}: do njih ne vode visinske razlike od poznate visine.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>Rows whose slope distance has no zenith angle or heights to make it horizontal: {rows}.</source>
      <translation>Redovi u kojima kosa dužina nema ni zenitni ugao ni visine za svođenje na horizont: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>Rows that could not be used: {rows}.</source>
      <translation>Redovi koji nisu mogli da se upotrebe: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>Points that only give a direction, and get no coordinates: {points}.</source>
      <translation>Tačke koje daju samo pravac i ne dobijaju koordinate: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>Rows whose zenith angle adds nothing to the result: {rows}.</source>
      <translation>Redovi čiji zenitni ugao ništa ne doprinosi rezultatu: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>There are no zenith angles, slope distances or height differences, so no height is adjusted.</source>
      <translation>Nema zenitnih uglova, kosih dužina ni visinskih razlika, pa se nijedna visina ne izravnava.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>Heights are not adjusted: zenith angles and height differences only make slope distances horizontal.</source>
      <translation>Visine se ne izravnavaju: zenitni uglovi i visinske razlike služe samo za svođenje kosih dužina na horizont.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>To get heights, give the height of a point that they reach.</source>
      <translation>Da biste dobili visine, zadajte visinu neke tačke do koje ta merenja dopiru.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>The measurements fit two places equally, one the mirror image of the other, for: {points}. Add a rough position of one of them to the control, with the role free.</source>
      <translation>Merenjima jednako odgovaraju dva položaja, simetrična kao u ogledalu, za tačke: {points}. Dodajte približan položaj jedne od njih među date tačke, sa ulogom free.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>Point {point} cannot be placed: {lack}.</source>
      <translation>Tački {point} ne može se odrediti položaj: {lack}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>Points that cannot be placed from the control: {points}. They need more measurements to known points or, if they have enough, rough positions in the control, with the role free.</source>
      <translation>Tačke kojima se položaj ne može odrediti sa datih tačaka: {points}. Potrebno im je više merenja ka poznatim tačkama ili, ako ih imaju dovoljno, približni položaji među datim tačkama, sa ulogom free.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>its sight from {others} is plumb; sight it from another station too</source>
      <translation>vizura na nju sa {others} je vertikalna; opažajte je i sa druge stanice</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>its slope distance from {others} has no zenith angle</source>
      <translation>njena kosa dužina od {others} nema zenitni ugao</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>it has a distance from {others}, but no direction there is oriented; sight a second known point</source>
      <translation>ima dužinu od {others}, ali tamo nijedan pravac nije orijentisan; opažajte još jednu poznatu tačku</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>its distances from {others} do not meet, or lie along one line</source>
      <translation>njene dužine od {others} se ne seku ili leže na istoj pravoj</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>it has a distance from {others} and no direction</source>
      <translation>ima dužinu od {others}, ali nema pravac</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>the directions to it from {others} do not meet, or are not oriented</source>
      <translation>pravci ka njoj sa {others} se ne seku ili nisu orijentisani</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>it has a direction from {others} and no distance; if it is a control point, check its id</source>
      <translation>ima pravac od {others}, ali nema dužinu; ako je to data tačka, proverite njenu oznaku</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>it sights {others} with no distance; a resection needs three known points that do not lie on one circle with it</source>
      <translation>sa nje su vizure ka {others} bez dužine; za presecanje nazad potrebne su tri poznate tačke koje s njom ne leže na istom krugu</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>There is no control, so this is a free network in a local frame. Its shape is adjusted; its coordinates have no place on the map.</source>
      <translation>Nema datih tačaka, pa je ovo slobodna mreža u lokalnom sistemu. Njen oblik je izravnat; njene koordinate nemaju mesto na karti.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>The control does not fix the network, so it is a free network: its place, rotation or scale comes from the approximate coordinates.</source>
      <translation>Date tačke ne fiksiraju mrežu, pa je ona slobodna: njen položaj, orijentacija ili razmera potiču od približnih koordinata.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>The control does not fix the place, rotation or scale of {points}: only their shape can be trusted. Tie them to two control points, or to one and an azimuth.</source>
      <translation>Date tačke ne određuju položaj, orijentaciju ili razmeru za tačke {points}: pouzdan je samo oblik koji one čine. Vežite ih za dve date tačke, ili za jednu tačku i direkcioni ugao.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>No benchmark fixes the heights of {points}: only their differences hold.</source>
      <translation>Nijedan reper ne određuje visine tačaka {points}: važe samo njihove razlike.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>No benchmark fixes the heights, so they are a free network: only their differences hold.</source>
      <translation>Nijedan reper ne određuje visine, pa one čine slobodnu mrežu: važe samo njihove razlike.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>Only distances were measured, so the network may be the mirror image of the true one.</source>
      <translation>Merene su samo dužine, pa mreža može biti slika u ogledalu stvarne mreže.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/options.py"></location>
      <source>As the data allow</source>
      <translation>Kako podaci omogućavaju</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/options.py"></location>
      <source>Plane</source>
      <translation>U ravni</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/options.py"></location>
      <source>Plane and height together</source>
      <translation>U ravni i po visini zajedno</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/options.py"></location>
      <source>A posteriori: scaled by how well the measurements fit</source>
      <translation>A posteriori: skalirane prema slaganju merenja</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/options.py"></location>
      <source>A priori: from the stated precision alone</source>
      <translation>A priori: samo iz zadate preciznosti</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/options.py"></location>
      <source>Flag only</source>
      <translation>Samo označi</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/options.py"></location>
      <source>Remove the worst and repeat</source>
      <translation>Ukloni najlošije i ponovi</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/options.py"></location>
      <source>Robust weights</source>
      <translation>Robusne težine</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>Equal shares</source>
      <translation>Podjednako</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>Half shares on the tie angles</source>
      <translation>Po pola dela na vezne uglove</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>By sight length</source>
      <translation>Prema dužini vizura</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>By length (compass, Bowditch)</source>
      <translation>Srazmerno dužinama (Boudič)</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>By absolute coordinate difference (transit)</source>
      <translation>Srazmerno apsolutnim koordinatnim razlikama (tranzitno pravilo)</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>By signed coordinate difference (Tadić)</source>
      <translation>Srazmerno koordinatnim razlikama sa znakom (Tadić)</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>Crandall</source>
      <translation>Krandal</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>Rotate and scale</source>
      <translation>Rotacija i promena razmere</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>By length</source>
      <translation>Srazmerno dužinama</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>By expected error δh</source>
      <translation>Prema očekivanoj grešci δh</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>By absolute height difference</source>
      <translation>Srazmerno apsolutnim visinskim razlikama</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>Adjust, flag and warn</source>
      <translation>Izravnaj, označi i upozori</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>Stop with an error</source>
      <translation>Prekini uz grešku</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>Ground measurements: reduce them to the grid</source>
      <translation>Merenja sa terena: redukuj ih na ravan projekcije</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>None: the measurements lie in the plane of the coordinates</source>
      <translation>Bez redukcija: merenja su u ravni koordinata</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/routes.py"></location>
      <source>{source} has no leg to a new point. Check the snapping distance (SNAP).</source>
      <translation>Ulaz {source} nema nijednu stranu ka novoj tački. Proverite rastojanje hvatanja (SNAP).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>A sight between control points, for orientation.</source>
      <translation>Vizura između datih tačaka, za orijentaciju.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>It is shorter than {limit}.</source>
      <translation>Kraća je od {limit}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>It is longer than {limit}.</source>
      <translation>Duža je od {limit}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>It and a neighbouring leg are as 1:{ratio} (allowed 1:{allowed}).</source>
      <translation>Odnos ove i susedne strane je 1:{ratio} (dozvoljeno 1:{allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>It sees too few other points: {count} of {least}.</source>
      <translation>Dogleda se sa premalo drugih tačaka: {count}, a treba {least}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>It is far from straight: {ratio} times as long as its chord (allowed {allowed}).</source>
      <translation>Vlak nije ispružen: odnos njegove dužine i dijagonale je {ratio} (dozvoljeno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>Too many new points hang on an open traverse: {count} (allowed {allowed}).</source>
      <translation>Previše novih tačaka u slepom vlaku: {count} (dozvoljeno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>It reaches no control, so no precision can be predicted.</source>
      <translation>Ne dopire ni do jedne date tačke, pa se preciznost ne može predvideti.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>Nothing orients it, so no precision can be predicted: draw a sight to a second control point.</source>
      <translation>Nema orijentaciju, pa se preciznost ne može predvideti: nacrtajte vizuru ka još jednoj datoj tački.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>Its angles will not be checked: draw a sight from each end to another control point.</source>
      <translation>Njegovi uglovi neće imati kontrolu: nacrtajte sa svakog kraja vizuru ka nekoj drugoj datoj tački.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>With this instrument it may miss by {size} (allowed {allowed}).</source>
      <translation>Sa ovim instrumentom može da odstupi za {size} (dozvoljeno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/reductions.py"></location>
      <source>No heights are known, so distances are reduced as if measured at sea level. Each 100 m of height is 16 mm per km: set the mean height (MEAN_HEIGHT).</source>
      <translation>Nijedna visina nije poznata, pa se dužine redukuju kao da su merene na nivou mora. Svakih 100 m visine znači 16 mm po km: zadajte srednju visinu (MEAN_HEIGHT).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/reductions.py"></location>
      <source>Curvature and refraction (k = {k}, R = {radius} km)</source>
      <translation>Zakrivljenost Zemlje i refrakcija (k = {k}, R = {radius} km)</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/reductions.py"></location>
      <source>estimated from the known heights, else 0</source>
      <translation>procena iz poznatih visina, inače 0</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/reductions.py"></location>
      <source>{curvature}; height, projection scale and arc-to-chord. Geoid height: {geoid} m. Points without a height: {mean}</source>
      <translation>{curvature}; visina, razmera projekcije i redukcija pravaca. Undulacija geoida: {geoid} m. Tačke bez visine: {mean}</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/stations/findings.py"></location>
      <source>Many readings disagree. If the circle was turned between sets, give each its own setup.</source>
      <translation>Mnoga čitanja se ne slažu. Ako je limb pomeran između girusa, dajte svakom girusu posebnu postavku (setup).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/stations/findings.py"></location>
      <source>The readings scatter more than the stated precision allows.</source>
      <translation>Čitanja se rasipaju više nego što zadata preciznost dopušta.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/stations/findings.py"></location>
      <source>No second set or spare angle checks the readings.</source>
      <translation>Nema drugog girusa ni suvišnog ugla za kontrolu čitanja.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/stations/findings.py"></location>
      <source>Stations {points}: {note}</source>
      <translation>Stanice {points}: {note}</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/stations/findings.py"></location>
      <source>{place}: the {column} differs from its other face, in row {row}, by {size} more than is usual.</source>
      <translation>{place}: vrednost {column} razlikuje se od drugog položaja durbina, u redu {row}, za {size} više nego obično.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/stations/findings.py"></location>
      <source>{place}: the {column} stands out from the other readings by {size}.</source>
      <translation>{place}: vrednost {column} odskače od ostalih čitanja za {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/stations/findings.py"></location>
      <source>{place}: the {column} disagrees with another reading, and nothing tells which is wrong.</source>
      <translation>{place}: vrednost {column} ne slaže se sa drugim čitanjem, a ne može se utvrditi koje je pogrešno.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>Ordinary: 45″·√n; 0.0045·√D + 0.0003·D + 0.05 m</source>
      <translation>Obična tačnost: 45″·√n; 0.0045·√D + 0.0003·D + 0.05 m</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>Precise: 20″·√n; 0.0010·√D + 0.00012·D + 0.03 m</source>
      <translation>Povećana tačnost: 20″·√n; 0.0010·√D + 0.00012·D + 0.03 m</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>1:5,000 and 30″·√n</source>
      <translation>1:5000 i 30″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>1:10,000 and 10″·√n</source>
      <translation>1:10 000 i 10″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>1:20,000 and 4.5″·√n</source>
      <translation>1:20 000 i 4.5″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>1:50,000 and 3″·√n</source>
      <translation>1:50 000 i 3″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>1:100,000 and 1.7″·√n</source>
      <translation>1:100 000 i 1.7″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>{formula}, with S in km</source>
      <translation>{formula}, gde je S u km</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>{formula}, with n angles</source>
      <translation>{formula}, gde je n broj uglova</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>{formula} m, with D in m</source>
      <translation>{formula} m, gde je D u m</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>With no orientation, the mistake cannot be located: check every distance and angle and both control points, or sight a known point from either end.</source>
      <translation>Bez orijentacije se mesto greške ne može naći: proverite sve dužine i uglove i obe date tačke, ili sa jednog od krajeva opažajte poznatu tačku.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>The heights close if the height difference of {legs} has the other sign.</source>
      <translation>Visine se zatvaraju ako se promeni znak visinske razlike na strani {legs}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>Check the height differences and the instrument and target heights from {start} to {end}, and the heights of those two points.</source>
      <translation>Proverite visinske razlike i visine instrumenta i signala od {start} do {end}, kao i visine te dve tačke.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>The misclosure runs along {leg}: check that distance, which may be {size} too short.</source>
      <translation>Odstupanje se pruža duž strane {leg}: proverite tu dužinu, možda je prekratka za {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>The misclosure runs along {leg}: check that distance, which may be {size} too long.</source>
      <translation>Odstupanje se pruža duž strane {leg}: proverite tu dužinu, možda je predugačka za {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>Equally likely: {others}.</source>
      <translation>Jednako verovatno: {others}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>That alone does not close it: there may be a second mistake, or a wrong control point.</source>
      <translation>Samo to nije dovoljno da se vlak zatvori: možda postoji još jedna greška ili pogrešna data tačka.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>Run from both ends, it agrees best at {point}: check the angle there.</source>
      <translation>Računat sa oba kraja, vlak se najbolje slaže na tački {point}: proverite ugao na njoj.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>That is a tie angle, so also check the orientation point and its coordinates.</source>
      <translation>To je vezni ugao, pa proverite i tačku za orijentaciju i njene koordinate.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>The misclosure runs most nearly along {leg}: check that distance.</source>
      <translation>Pravac odstupanja najbliži je pravcu strane {leg}: proverite tu dužinu.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>Its angles have no check of their own, so one of them may be the cause instead.</source>
      <translation>Njegovi uglovi nemaju sopstvenu kontrolu, pa uzrok može biti i neki od njih.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>The misclosure runs across {leg}: check that azimuth.</source>
      <translation>Odstupanje je upravno na stranu {leg}: proverite taj direkcioni ugao.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>No distance explains it, but a turn at {point} would: check the angle there.</source>
      <translation>Nijedna dužina ne objašnjava odstupanje, ali bi ga objasnio zaokret na tački {point}: proverite ugao na njoj.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/closing.py"></location>
      <source>it has no orientation: sight a second known point from its start, or give an azimuth</source>
      <translation>nema orijentaciju: sa početne tačke opažajte još jednu poznatu tačku ili zadajte direkcioni ugao</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/closing.py"></location>
      <source>too many of its angles are missing</source>
      <translation>nedostaje mu previše uglova</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>The distances of {leg} differ by {size} (allowed {allowed}); rows {rows}.</source>
      <translation>Dužine strane {leg} razlikuju se za {size} (dozvoljeno {allowed}); redovi {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>The azimuths of {leg} differ by {size} (allowed {allowed}); rows {rows}.</source>
      <translation>Direkcioni uglovi strane {leg} razlikuju se za {size} (dozvoljeno {allowed}); redovi {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>The height differences of {leg} differ by {size} (allowed {allowed}); rows {rows}.</source>
      <translation>Visinske razlike strane {leg} razlikuju se za {size} (dozvoljeno {allowed}); redovi {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>The two ways of {leg} differ in height by {size} (allowed {allowed}); rows {rows}.</source>
      <translation>Visinske razlike napred i nazad na strani {leg} razlikuju se za {size} (dozvoljeno {allowed}); redovi {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>At {station} the readings to {target} differ by {size}; rows {rows}. If the circle was set anew between them, number the sets in a setup field.</source>
      <translation>Na stanici {station} čitanja ka tački {target} razlikuju se za {size}; redovi {rows}. Ako je limb između njih pomeran, numerišite giruse u polju setup.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>At {station} the sets give angles from {back} to {target} that differ by {size}.</source>
      <translation>Na stanici {station} uglovi od {back} do {target} razlikuju se između girusa za {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>At {station} the angles do not agree with each other.</source>
      <translation>Na stanici {station} uglovi se međusobno ne slažu.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>At {station} the orientations on {points} differ by {size}: check those readings and coordinates.</source>
      <translation>Na stanici {station} orijentacije na tačke {points} razlikuju se za {size}: proverite ta čitanja i koordinate.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>Point {point} was shot from several stations, which disagree by about {size}. Two points may share the id.</source>
      <translation>Tačka {point} snimljena je sa više stanica, koje se razilaze za oko {size}. Možda dve tačke imaju istu oznaku.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>No traverse can be computed from these observations and this control.</source>
      <translation>Iz ovih opažanja i datih tačaka ne može se sračunati nijedan vlak.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>There are only side shots, so nothing checks the coordinates.</source>
      <translation>Postoje samo detaljne tačke, pa koordinate nemaju kontrolu.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>Traverse {name} ({start} to {end}): {notes}</source>
      <translation>Vlak {name} (od {start} do {end}): {notes}</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>Its angles miss by {size} (allowed {allowed}).</source>
      <translation>Uglovno odstupanje je {size} (dozvoljeno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>Carried through {points}, its angles and its neighbours' miss by {size} (allowed {allowed}): check the angles there, and those of the traverse with the largest linear misclosure.</source>
      <translation>Preneti preko tačaka {points}, uglovi ovog i susednih vlakova odstupaju za {size} (dozvoljeno {allowed}): proverite uglove na tim tačkama i uglove vlaka sa najvećim linearnim odstupanjem.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>It rests on traverse {name}, which failed: mend that first.</source>
      <translation>Oslanja se na vlak {name}, koji ne zadovoljava: prvo ispravite taj vlak.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>The mistake may also lie in another traverse at its node.</source>
      <translation>Greška može biti i u nekom drugom vlaku na istoj čvornoj tački.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>It was kept out of the node means, so that the other traverses are not spoilt.</source>
      <translation>Nije uzet u sredine za čvorne tačke, da ne bi pokvario ostale vlake.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>No angle was measured at {points}, so its angles are not checked.</source>
      <translation>Nije meren ugao na tačkama {points}, pa uglovi vlaka nemaju kontrolu.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>With no orientation only the distance between its ends is checked: a wrong angle can pass.</source>
      <translation>Bez orijentacije kontroliše se samo rastojanje između njegovih krajeva: pogrešan ugao može da prođe neopaženo.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>A loop also closes if it is turned or mirrored, so check its one orientation and which way it runs.</source>
      <translation>Zatvoreni poligon se zatvara i kada je zaokrenut ili preslikan kao u ogledalu, pa proverite njegovu jedinu orijentaciju i smer obilaska.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>As computed it runs clockwise.</source>
      <translation>Prema računanju ide u smeru kazaljke na satu.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>As computed it runs anticlockwise.</source>
      <translation>Prema računanju ide suprotno smeru kazaljke na satu.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>Heights from zenith angles need the instrument height (hi) and the target height (ht). Taken as 0 on every row: {columns}.</source>
      <translation>Za visine iz zenitnih uglova potrebne su visina instrumenta (hi) i visina signala (ht). U svim redovima uzeto kao 0: {columns}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>An open traverse should have at most two new points; this one has {count}.</source>
      <translation>Slepi vlak treba da ima najviše dve nove tačke; ovaj ih ima {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>If {point} is a control point, check that its id is spelt as in the control.</source>
      <translation>Ako je {point} data tačka, proverite da li je njena oznaka napisana isto kao među datim tačkama.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>A distance from {start} to {end} would continue it.</source>
      <translation>Sa dužinom od {start} do {end} vlak bi se nastavio.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>The classical rules have no use for some values in rows {rows}. They served as checks, which the report lists; least squares would use them.</source>
      <translation>Klasična pravila ne koriste neke vrednosti u redovima {rows}. One su poslužile za kontrole, koje su navedene u izveštaju; metoda najmanjih kvadrata bi ih iskoristila.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>{place}: the {column} differs from the adjusted points by {size} (allowed {allowed}).</source>
      <translation>{place}: vrednost {column} razlikuje se od one iz izravnatih tačaka za {size} (dozvoljeno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/linear_rules.py"></location>
      <source>The rule "{rule}" is undefined for this shape, so the misclosure was shared by length.</source>
      <translation>Pravilo „{rule}“ nije definisano za ovaj oblik, pa je odstupanje raspodeljeno srazmerno dužinama.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/omissions.py"></location>
      <source>Traverse {name} ({points}) cannot be computed: {lack}.</source>
      <translation>Vlak {name} ({points}) ne može da se sračuna: {lack}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/omissions.py"></location>
      <source>The slope distances in rows {rows} have no zenith angle or height difference to level them by. If they are horizontal, put them in the field distance.</source>
      <translation>Kose dužine u redovima {rows} nemaju ni zenitni ugao ni visinsku razliku za svođenje na horizont. Ako su horizontalne, upišite ih u polje distance.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/omissions.py"></location>
      <source>Rows that add nothing to the result: {rows}.</source>
      <translation>Redovi koji ništa ne doprinose rezultatu: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/omissions.py"></location>
      <source>Point {point} cannot be placed: it has a distance from {others} but no oriented direction.</source>
      <translation>Tački {point} ne može se odrediti položaj: ima dužinu od {others}, ali nema orijentisan pravac.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/omissions.py"></location>
      <source>Point {point} cannot be placed: it has no horizontal distance to {others}. If it is a control point, check its id; intersections and resections need least squares.</source>
      <translation>Tački {point} ne može se odrediti položaj: nema horizontalnu dužinu do {others}. Ako je to data tačka, proverite njenu oznaku; za presecanje napred i nazad potrebna je metoda najmanjih kvadrata.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/omissions.py"></location>
      <source>Points that cannot be placed, since no leg joins them to the control: {points}.</source>
      <translation>Tačke kojima se ne može odrediti položaj, jer ih nijedna strana ne povezuje sa datim tačkama: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/plane.py"></location>
      <source>it hangs on a point that could not be placed</source>
      <translation>oslanja se na tačku kojoj nije mogao da se odredi položaj</translation>
    </message>
    <message>
      <location filename="../plugin/formats/delimited.py"></location>
      <source>{source} is not a text table, or is damaged on line {row}.</source>
      <translation>Datoteka {source} nije tekstualna tabela ili je oštećena u redu {row}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/delimited.py"></location>
      <source>{source} is UTF-8, but line {row} is not, and was read as {encoding}. Check its letters.</source>
      <translation>Datoteka {source} je u kodiranju UTF-8, ali red {row} nije, pa je pročitan kao {encoding}. Proverite slova u njemu.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/delimited.py"></location>
      <source>{source}: these rows have fewer cells than the header, and their last fields were taken to be empty: {rows}. Write - for an empty cell.</source>
      <translation>{source}: ovi redovi imaju manje ćelija od zaglavlja, pa je uzeto da su im poslednja polja prazna: {rows}. Za praznu ćeliju upišite „-“.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/delimited.py"></location>
      <source>{source}, line {row}: a quotation mark opens a cell and is never closed.</source>
      <translation>{source}, red {row}: navodnik otvara ćeliju i nigde se ne zatvara.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/gama.py"></location>
      <source>Gama computes in metres, so all lengths and coordinates are converted to metres.</source>
      <translation>Gama računa u metrima, pa su sve dužine i koordinate pretvorene u metre.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Exported from {source} by Traverse Adjustment {version}.</source>
      <translation>Iz ulaza {source} izvezao Traverse Adjustment {version}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>The coordinates are in {plane}.</source>
      <translation>Koordinatni sistem: {plane}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Reductions that the values carry: {reductions}.</source>
      <translation>Redukcije sadržane u vrednostima: {reductions}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>The values lie in the flat frame of the coordinates: adjust them with no scale factor, curvature, refraction or centring error. The two faces of a pair are one value. The comment on each is its row in the observations.</source>
      <translation>Vrednosti su u ravni koordinata: izravnajte ih bez faktora razmere, zakrivljenosti Zemlje, refrakcije i greške centrisanja. Par čitanja u dva položaja durbina je jedna vrednost. Komentar uz svaku vrednost je njen red u opažanjima.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>The axes differ from the CRS's, so that east lies a right angle clockwise from north.</source>
      <translation>Ose se razlikuju od osa koordinatnog sistema, tako da istok leži pod pravim uglom od severa u smeru kazaljke na satu.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>The coordinates are converted to the unit of the file's distances.</source>
      <translation>Koordinate su pretvorene u jedinicu u kojoj su dužine u datoteci.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>The points of the free network are written as datum points, at their adjusted places.</source>
      <translation>Tačke slobodne mreže upisane su kao datumske tačke, na svojim izravnatim položajima.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Points that only bearings reach stand at a made-up distance: {points}.</source>
      <translation>Tačke do kojih vode samo pravci postavljene su na proizvoljno rastojanje: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Values that the adjustment takes for blunders are left out. Their rows: {rows}.</source>
      <translation>Vrednosti koje izravnanje smatra grubim greškama su izostavljene. Njihovi redovi: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Values that fail the test have their robust weights. Their rows: {rows}.</source>
      <translation>Vrednosti koje ne prolaze test imaju svoje robusne težine. Njihovi redovi: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Control that the adjustment takes to be wrong is not held: {points}.</source>
      <translation>Date tačke koje izravnanje smatra pogrešnim nisu fiksirane: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>The adjustment does not converge, so the file's approximate coordinates may be far off.</source>
      <translation>Izravnanje ne konvergira, pa približne koordinate u datoteci mogu biti veoma netačne.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/options.py"></location>
      <source>By the file's extension: STAR*NET for .dat, else GNU Gama XML</source>
      <translation>Prema ekstenziji datoteke: STAR*NET za .dat, inače GNU Gama XML</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/registry.py"></location>
      <source>{format} cannot hold some ids, so they are renamed. The head of the file lists them all: {points}.</source>
      <translation>{format} ne podržava neke oznake, pa su preimenovane. Sve su navedene u zaglavlju datoteke: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/starnet.py"></location>
      <source>STAR*NET has no free network, so the datum points stand at their adjusted places, with a standard error of {size} m. The coordinates come out the same; the statistics do not.</source>
      <translation>STAR*NET nema slobodnu mrežu, pa su datumske tačke na svojim izravnatim položajima, sa standardnom devijacijom od {size} m. Koordinate se dobijaju iste, ali statistika ne.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>"{text}" cannot be read, and is left out.</source>
      <translation>Zapis „{text}“ ne može da se pročita i izostavljen je.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>"{kind}" is not read, and may bear on the result.</source>
      <translation>Zapis „{kind}“ se ne čita, a može da utiče na rezultat.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>The azimuth is left out, since no backsight point is named for it.</source>
      <translation>Direkcioni ugao je izostavljen, jer za njega nije navedena tačka zadnje vizure.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>The reading names no target, and gets a made-up one that begins with PT.</source>
      <translation>Uz čitanje nije navedena vizurna tačka, pa ona dobija generisanu oznaku koja počinje sa PT.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>"{text}" cannot be read; the row is not enabled.</source>
      <translation>Zapis „{text}“ ne može da se pročita; red nije uključen.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>The record holds no measurement.</source>
      <translation>Zapis ne sadrži nijedno merenje.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>The {column} is impossible; the row is not enabled.</source>
      <translation>Vrednost {column} je nemoguća; red nije uključen.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>A distance of 0 is taken as not measured, as is a zenith of exactly 90° with it.</source>
      <translation>Uzima se da dužina 0 nije merena, kao ni zenitni ugao od tačno 90° uz nju.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>The azimuth keyed in for the backsight {point} is imported. Clear it if it was arbitrary.</source>
      <translation>Uvezen je direkcioni ugao ručno unet za zadnju vizuru {point}. Obrišite ga ako je bio proizvoljan.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>No station is named for these readings; they get a made-up one that begins with STN.</source>
      <translation>Uz ova čitanja nije navedena stanica; ona dobija generisanu oznaku koja počinje sa STN.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gama.py"></location>
      <source>To repeat the other program's adjustment, set the reductions (REDUCTIONS) to none.</source>
      <translation>Da biste ponovili izravnanje iz drugog programa, za redukcije (REDUCTIONS) izaberite „Bez redukcija“.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gama.py"></location>
      <source>Point {point} is neither fixed nor adjusted, so, as in Gama, the row is not enabled.</source>
      <translation>Tačka {point} nije ni fiksna niti se izravnava, pa red nije uključen, kao ni u programu Gama.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gama.py"></location>
      <source>is not one of: {expected}</source>
      <translation>nije među dozvoljenim vrednostima: {expected}</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gama.py"></location>
      <source>Point {point} is stored again with other values; the last hold.</source>
      <translation>Tačka {point} ponovo je zapisana sa drugim vrednostima; važe poslednje.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gama.py"></location>
      <source>Point {point} is fixed or constrained but lacks coordinates, so it is a new point.</source>
      <translation>Tačka {point} je fiksna ili datumska, ali nema koordinate, pa je nova tačka.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gama.py"></location>
      <source>Only the variances of this matrix are used; its correlations are left out.</source>
      <translation>Iz ove matrice koriste se samo varijanse; korelacije su izostavljene.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gts7.py"></location>
      <source>The offset is not applied, so the reading before it is not enabled.</source>
      <translation>Ekscentricitet nije primenjen, pa čitanje ispred njega nije uključeno.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/landxml.py"></location>
      <source>The record is marked as deleted; the row is not enabled.</source>
      <translation>Zapis je označen kao obrisan; red nije uključen.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels.py"></location>
      <source>An earlier line has a turning point of this number, and the two are taken as one point. If the level numbered each line anew, rename them.</source>
      <translation>Jedan raniji vlak ima veznu tačku sa istim brojem, pa se te dve uzimaju kao jedna tačka. Ako je nivelir svaki vlak numerisao iz početka, preimenujte ih.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels.py"></location>
      <source>The staff reading lacks its backsight or foresight, and is left out.</source>
      <translation>Čitanju letve nedostaje čitanje nazad ili napred, pa je izostavljeno.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/m5.py"></location>
      <source>The level marks this record as repeated, and it is left out.</source>
      <translation>Nivelir je ovaj zapis označio kao ponovljen, pa je izostavljen.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/m5.py"></location>
      <source>The axes are set to YX. Y is read as east: check the control.</source>
      <translation>Ose su podešene na YX. Y se čita kao istok: proverite date tačke.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/options.py"></location>
      <source>Tell from the file's content</source>
      <translation>Prepoznaj po sadržaju datoteke</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/placing.py"></location>
      <source>The coordinates of {source} cannot be in {crs}, whose unit is not the file's ({unit}).</source>
      <translation>Koordinate iz datoteke {source} ne mogu biti u sistemu {crs}, čija se jedinica razlikuje od jedinice datoteke ({unit}).</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/registry.py"></location>
      <source>{source} is empty.</source>
      <translation>Datoteka {source} je prazna.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/registry.py"></location>
      <source>{source} is in no format that can be imported. The formats are: {formats}. A table of measurements needs no import: give it to an adjustment as it is.</source>
      <translation>Datoteka {source} nije ni u jednom formatu koji može da se uveze. Formati su: {formats}. Tabelu merenja ne treba uvoziti: zadajte je izravnanju takvu kakva je.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/registry.py"></location>
      <source>{source}, read as {format}, holds no sightings and no points.</source>
      <translation>Datoteka {source}, pročitana kao {format}, ne sadrži ni vizure ni tačke.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/registry.py"></location>
      <source>{source} holds no observations.</source>
      <translation>Ulaz {source} ne sadrži opažanja.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/remarks.py"></location>
      <source>{source}, line {lines}: {text}</source>
      <translation>{source}, red {lines}: {text}</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/remarks.py"></location>
      <source>Further faults not listed: {count}.</source>
      <translation>Broj ostalih grešaka koje nisu navedene: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/remarks.py"></location>
      <source>Records skipped, by kind: {kinds}.</source>
      <translation>Preskočeni zapisi, po vrsti: {kinds}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/rw5.py"></location>
      <source>There is no MO record, so the units are taken from this commented-out one.</source>
      <translation>Nema zapisa MO, pa su jedinice preuzete iz ovog, koji je pretvoren u komentar.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/rw5.py"></location>
      <source>A GPS position is taken as known, unless its point was sighted before.</source>
      <translation>GPS položaj uzima se kao poznat, osim ako je ta tačka ranije opažana.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/starnet.py"></location>
      <source>A value that is held fixed gets a standard deviation of 0.001″ or 0.001 mm.</source>
      <translation>Fiksirana vrednost dobija standardnu devijaciju od 0.001″ ili 0.001 mm.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/starnet.py"></location>
      <source>A value that is marked free (*) is written in a row that is not enabled.</source>
      <translation>Vrednost označena kao slobodna (*) upisuje se u red koji nije uključen.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/starnet.py"></location>
      <source>The bearing is taken to lead away from the traverse's station.</source>
      <translation>Uzima se da direkcioni ugao polazi od stanice vlaka.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/starnet.py"></location>
      <source>No T or TE record follows, so this leg has no end and is left out.</source>
      <translation>Ne sledi zapis T ni TE, pa ova strana nema kraj i izostavljena je.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/starnet.py"></location>
      <source>A height above the ellipsoid is left out; the position is read.</source>
      <translation>Elipsoidna visina je izostavljena; položaj je pročitan.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/starnet_options.py"></location>
      <source>The data end here; the rest of the file is not read.</source>
      <translation>Podaci se ovde završavaju; ostatak datoteke se ne čita.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/starnet_options.py"></location>
      <source>The file does not state its order, so "{option}" is assumed. If that is wrong, add the option.</source>
      <translation>U datoteci nije naveden redosled, pa se pretpostavlja „{option}“. Ako je to pogrešno, dodajte tu opciju.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/values.py"></location>
      <source>The file does not state its unit, which is taken to be: {unit}. If it is not, set {parameter}.</source>
      <translation>U datoteci nije navedena jedinica, pa se uzima: {unit}. Ako nije tako, zadajte {parameter}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/xml_events.py"></location>
      <source>a tag is longer than {limit} MB, which is the limit</source>
      <translation>jedna XML oznaka duža je od ograničenja od {limit} MB</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/xml_events.py"></location>
      <source>the XML is damaged ({cause})</source>
      <translation>XML je oštećen ({cause})</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/xml_events.py"></location>
      <source>elements are nested more than {limit} deep, which is the limit</source>
      <translation>dubina ugnežđenih elemenata prelazi ograničenje od {limit}</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/xml_events.py"></location>
      <source>the DOCTYPE declares entities or other markup, which is never expanded; remove it</source>
      <translation>DOCTYPE sadrži entitete ili druge deklaracije, što se nikada ne obrađuje; uklonite ga</translation>
    </message>
    <message>
      <location filename="../plugin/formats/rows.py"></location>
      <source>{source} has no header. Add a first line that names the fields, such as id, easting, northing. An instrument's own file must go through Import field book first.</source>
      <translation>Ulaz {source} nema zaglavlje. Dodajte prvi red sa nazivima polja, na primer id, easting, northing. Izvorna datoteka instrumenta mora prvo da prođe kroz Uvoz zapisnika.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/rows.py"></location>
      <source>{source}: the header is on line {row}; what stands above it is not read.</source>
      <translation>{source}: zaglavlje je u redu {row}; ono što stoji iznad njega se ne čita.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/rows.py"></location>
      <source>{place} holds totals, and is not read.</source>
      <translation>{place} sadrži zbirove i ne čita se.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/rows.py"></location>
      <source>the row has more cells than the header; a decimal comma may have split a number</source>
      <translation>red ima više ćelija od zaglavlja; možda je decimalna zapeta razdvojila neki broj</translation>
    </message>
    <message>
      <location filename="../plugin/formats/text.py"></location>
      <source>There is no file {path}.</source>
      <translation>Datoteka {path} ne postoji.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/text.py"></location>
      <source>{path} cannot be read: {cause}.</source>
      <translation>Datoteka {path} ne može da se pročita: {cause}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/text.py"></location>
      <source>{source} is larger than {limit} MB, which is the limit.</source>
      <translation>Datoteka {source} veća je od ograničenja od {limit} MB.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/text.py"></location>
      <source>{source} is not valid {encoding} text.</source>
      <translation>Datoteka {source} nije ispravan tekst u kodiranju {encoding}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/text.py"></location>
      <source>"{encoding}" is not the name of an encoding.</source>
      <translation>„{encoding}“ nije naziv kodiranja.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/text.py"></location>
      <source>{source} is not Unicode. It was read as {encoding}, which gives "{word}"; if that is wrong, set the encoding (ENCODING).</source>
      <translation>Datoteka {source} nije u kodiranju Unicode. Pročitana je kao {encoding}, što daje „{word}“; ako je to pogrešno, zadajte kodiranje (ENCODING).</translation>
    </message>
    <message>
      <location filename="../plugin/gui/desk.py"></location>
      <source>A Python library could not be loaded: {cause}</source>
      <translation>Jedna Python biblioteka nije mogla da se učita: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gui/desk.py"></location>
      <source>Inspect a run</source>
      <translation>Pregled obrade</translation>
    </message>
    <message>
      <location filename="../plugin/gui/desk.py"></location>
      <source>New field book</source>
      <translation>Novi zapisnik</translation>
    </message>
    <message>
      <location filename="../plugin/gui/desk.py"></location>
      <source>Open a sample</source>
      <translation>Otvori primer</translation>
    </message>
    <message>
      <location filename="../plugin/gui/desk.py"></location>
      <source>Language</source>
      <translation>Jezik</translation>
    </message>
    <message>
      <location filename="../plugin/gui/desk.py"></location>
      <source>Same as QGIS</source>
      <translation>Isti kao QGIS</translation>
    </message>
    <message>
      <location filename="../plugin/gui/field_book_dialog.py"></location>
      <source>None (a local plane)</source>
      <translation>Nema (lokalna ravan)</translation>
    </message>
    <message>
      <location filename="../plugin/gui/field_book_dialog.py"></location>
      <source>CRS of the control points</source>
      <translation>Koordinatni sistem datih tačaka</translation>
    </message>
    <message>
      <location filename="../plugin/gui/field_book_dialog.py"></location>
      <source>Angle unit</source>
      <translation>Jedinica za uglove</translation>
    </message>
    <message>
      <location filename="../plugin/gui/field_book_dialog.py"></location>
      <source>Distance unit</source>
      <translation>Jedinica za dužine</translation>
    </message>
    <message>
      <location filename="../plugin/gui/field_book_dialog.py"></location>
      <source>Choose a folder and a name for the file.</source>
      <translation>Izaberite fasciklu i naziv datoteke.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/dock.py"></location>
      <source>No run is loaded. Run an adjustment from the plugin's menu, or open a sample.</source>
      <translation>Nijedna obrada nije učitana. Pokrenite izravnanje iz menija dodatka ili otvorite primer.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/dock.py"></location>
      <source>Before: {verdict}</source>
      <translation>Prethodno: {verdict}</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/dock.py"></location>
      <source>The layer "{layer}" no longer holds what the run wrote. Run again to renew it.</source>
      <translation>Sloj „{layer}“ više ne sadrži ono što je obrada upisala. Pokrenite je ponovo da biste ga obnovili.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Report</source>
      <translation>Izveštaj</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Point, kind or row</source>
      <translation>Tačka, vrsta ili red</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Pick on map</source>
      <translation>Izaberi na karti</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Source row</source>
      <translation>Izvorni red</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Untick an observation or a control point</source>
      <translation>Uklonite kvačicu sa opažanja ili date tačke</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Cancel</source>
      <translation>Otkaži</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Undo</source>
      <translation>Opozovi</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Run again</source>
      <translation>Pokreni ponovo</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Leave out</source>
      <translation>Izostavi</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/histogram.py"></location>
      <source>Standardised residuals, and the curve that they should follow</source>
      <translation>Standardizovane popravke i kriva koju bi trebalo da prate</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/rerun.py"></location>
      <source>This version of the plugin lacks {algorithm}.</source>
      <translation>U ovoj verziji dodatka nema algoritma {algorithm}.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/rerun.py"></location>
      <source>The run was cancelled, and nothing was kept.</source>
      <translation>Obrada je otkazana i ništa nije sačuvano.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/rerun.py"></location>
      <source>{source} cannot be opened as a layer.</source>
      <translation>Ulaz {source} ne može da se otvori kao sloj.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/source_view.py"></location>
      <source>Choose an observation to see its row in the input.</source>
      <translation>Izaberite opažanje da biste videli njegov red u ulazu.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/source_view.py"></location>
      <source>{source} has changed since this run, so its rows may have moved. Run again before you untick any.</source>
      <translation>Ulaz {source} je izmenjen posle ove obrade, pa su mu se redovi možda pomerili. Pokrenite ponovo pre nego što uklonite neku kvačicu.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Suspect</source>
      <translation>Sumnjivo</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Rejected</source>
      <translation>Odbačeno</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Over the limit</source>
      <translation>Iznad granice</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Left out</source>
      <translation>Izostavljeno</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Not checked</source>
      <translation>Bez kontrole</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Passed</source>
      <translation>Zadovoljava</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Verdict</source>
      <translation>Ocena</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Control points</source>
      <translation>Date tačke</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Benchmarks</source>
      <translation>Reperi</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Positions of the points</source>
      <translation>Položaji tačaka</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Points</source>
      <translation>Tačke</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Lines</source>
      <translation>Linije</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Detail</source>
      <translation>Detalj</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Observations</source>
      <translation>Opažanja</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Sample</source>
      <translation>Primer</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>A first traverse</source>
      <translation>Prvi poligonski vlak</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>A traverse with a blunder to find</source>
      <translation>Vlak u kome treba naći grubu grešku</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>A network with free stations</source>
      <translation>Mreža sa slobodnim stanicama</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>A network with a blunder to find</source>
      <translation>Mreža u kojoj treba naći grubu grešku</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>A levelling network</source>
      <translation>Nivelmanska mreža</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Adjust drawn lines</source>
      <translation>Izravnanje nacrtanih linija</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Adjust stations (sets and angles)</source>
      <translation>Stanično izravnanje (girusi i uglovi)</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Indirect direction</source>
      <translation>Indirektni pravac</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Compare rules</source>
      <translation>Poređenje pravila</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Plan a network</source>
      <translation>Projektovanje mreže</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Point description sheets</source>
      <translation>Opisi položaja tačaka</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Model: from an instrument file to points</source>
      <translation>Model: od datoteke instrumenta do tačaka</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Model: accept or review</source>
      <translation>Model: prihvati ili pregledaj</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Fixed control</source>
      <translation>Fiksna data tačka</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Weighted control</source>
      <translation>Data tačka sa težinom</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Datum point</source>
      <translation>Datumska tačka</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Node point</source>
      <translation>Čvorna tačka</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>New point</source>
      <translation>Nova tačka</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Approximate point</source>
      <translation>Približna tačka</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Side shot</source>
      <translation>Detaljna tačka</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Direction</source>
      <translation>Pravac</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Angle</source>
      <translation>Ugao</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Azimuth</source>
      <translation>Direkcioni ugao</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Zenith angle</source>
      <translation>Zenitni ugao</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Vertical angle</source>
      <translation>Vertikalni ugao</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Distance</source>
      <translation>Dužina</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Slope distance</source>
      <translation>Kosa dužina</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Height difference</source>
      <translation>Visinska razlika</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Easting</source>
      <translation>Istok (E)</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Northing</source>
      <translation>Sever (N)</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Height</source>
      <translation>Visina</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Linked</source>
      <translation>Umetnuti</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Oriented at one end</source>
      <translation>Orijentisan na jednom kraju</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Not oriented</source>
      <translation>Bez orijentacije</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Loop</source>
      <translation>Zatvoreni poligon</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Open-ended</source>
      <translation>Slepi</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Not tied</source>
      <translation>Nevezan</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Between benchmarks</source>
      <translation>Između repera</translation>
    </message>
    <message>
      <location filename="../plugin/layers/crs.py"></location>
      <source>Coordinates cannot be transformed from {source} to {target}. Check the layers' CRSs.</source>
      <translation>Koordinate ne mogu da se transformišu iz sistema {source} u sistem {target}. Proverite koordinatne sisteme slojeva.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/features.py"></location>
      <source>{source} should have {expected} rows, but {count} could be read. Reload the layer, and check its source.</source>
      <translation>Broj redova u ulazu {source} treba da bude {expected}, a pročitano ih je {count}. Ponovo učitajte sloj i proverite njegov izvor.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>{source} exists already. Choose another name.</source>
      <translation>Datoteka {source} već postoji. Izaberite drugi naziv.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Such as {example}</source>
      <translation>Na primer {example}</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>More than 0</source>
      <translation>Veće od 0</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Needed, and not the station itself</source>
      <translation>Obavezno, i ne može biti sama stanica</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Needed for an angle</source>
      <translation>Obavezno za ugao</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Station</source>
      <translation>Stanica</translation>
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
      <translation>Horizontalna dužina</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Instrument height</source>
      <translation>Visina instrumenta</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Target height</source>
      <translation>Visina signala</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Traverse</source>
      <translation>Vlak</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Used</source>
      <translation>Koristi se</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Point</source>
      <translation>Tačka</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Role</source>
      <translation>Uloga</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>SD east</source>
      <translation>St. dev. istok</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>SD north</source>
      <translation>St. dev. sever</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>SD height</source>
      <translation>St. dev. visine</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Needed</source>
      <translation>Obavezno</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>{output} could not be written: {cause}</source>
      <translation>Izlaz {output} nije mogao da se upiše: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/layers/inputs.py"></location>
      <source>{source}, selected or filtered rows only</source>
      <translation>{source}, samo izabrani ili filtrirani redovi</translation>
    </message>
    <message>
      <location filename="../plugin/layers/inputs.py"></location>
      <source>{source} cannot be read: its database does not answer.</source>
      <translation>Ulaz {source} ne može da se pročita: njegova baza podataka ne odgovara.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/linework.py"></location>
      <source>{source} has more than {limit} vertices, which is the limit. Split the job.</source>
      <translation>Broj temena u ulazu {source} prelazi ograničenje od {limit}. Podelite posao.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/linework.py"></location>
      <source>{place}: a vertex has no usable coordinates.</source>
      <translation>{place}: jedno teme nema upotrebljive koordinate.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/printing.py"></location>
      <source>Text too long for its box was cut short on the sheets of: {points}.</source>
      <translation>Tekst predugačak za svoju rubriku skraćen je u opisima položaja tačaka: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/references.py"></location>
      <source>The run used selected features of {source}, and the selection has changed.</source>
      <translation>U obradi su korišćeni izabrani objekti ulaza {source}, a izbor je u međuvremenu promenjen.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/references.py"></location>
      <source>The input {source} is no longer in the project or on the disk.</source>
      <translation>Ulaza {source} više nema ni u projektu ni na disku.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/results/lines.py"></location>
      <source>A part of it is not checked.</source>
      <translation>Jedan deo nema kontrolu.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/results/lines.py"></location>
      <source>It has no line.</source>
      <translation>Objekat nema liniju.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/results/lines.py"></location>
      <source>Its arcs stay arcs, through their three moved points.</source>
      <translation>Lukovi ostaju lukovi, kroz svoje tri pomerene tačke.</translation>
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
      <translation>Dužina</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/common.py"></location>
      <source>Height misclosure</source>
      <translation>Visinsko odstupanje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/common.py"></location>
      <source>Height misclosure allowed</source>
      <translation>Dozvoljeno visinsko odstupanje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/common.py"></location>
      <source>Within tolerance</source>
      <translation>U dozvoljenim granicama</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/common.py"></location>
      <source>Share of tolerance</source>
      <translation>Udeo dozvoljenog odstupanja</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/common.py"></location>
      <source>Notes</source>
      <translation>Napomene</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Parameter</source>
      <translation>Parametar</translation>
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
      <translation>Za svako pravilo i tačku: rezultat minus kontrolna vrednost.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Difference east</source>
      <translation>Razlika istok</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Difference north</source>
      <translation>Razlika sever</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Difference in height</source>
      <translation>Razlika po visini</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Summary of the rules</source>
      <translation>Pregled pravila</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>For each rule: its RMS and its largest difference, in the plane and in height.</source>
      <translation>Za svako pravilo: njegov RMS i najveća razlika, u ravni i po visini.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Points compared</source>
      <translation>Upoređene tačke</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>RMS in the plane</source>
      <translation>RMS u ravni</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Largest in the plane</source>
      <translation>Najveća u ravni</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>RMS in height</source>
      <translation>RMS po visini</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Largest in height</source>
      <translation>Najveća po visini</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Best of its kind</source>
      <translation>Najbolje u svojoj vrsti</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Line in the file</source>
      <translation>Red u datoteci</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>One row for each reading, in the file's units, with the line that it came from.</source>
      <translation>Po jedan red za svako čitanje, u jedinicama datoteke, sa brojem reda iz kog potiče.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Setup</source>
      <translation>Postavka</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Standard deviation of the angle</source>
      <translation>Standardna devijacija ugla</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Standard deviation of the zenith angle</source>
      <translation>Standardna devijacija zenitnog ugla</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Standard deviation of the distance</source>
      <translation>Standardna devijacija dužine</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Standard deviation of the height difference</source>
      <translation>Standardna devijacija visinske razlike</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Code</source>
      <translation>Kod</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Enabled</source>
      <translation>Uključeno</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>The file's stations and keyed-in points. Those that the instrument only computed have the role free.</source>
      <translation>Stanice i ručno unete tačke iz datoteke. One koje je instrument samo sračunao imaju ulogu free.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Role in height</source>
      <translation>Uloga po visini</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Standard deviation east</source>
      <translation>Standardna devijacija istok</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Standard deviation north</source>
      <translation>Standardna devijacija sever</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Standard deviation in height</source>
      <translation>Standardna devijacija visine</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/lines.py"></location>
      <source>Adjusted lines</source>
      <translation>Izravnate linije</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/lines.py"></location>
      <source>Every line with its own fields, and the misclosures of the worst traverse that it is part of.</source>
      <translation>Svaka linija sa svojim poljima i odstupanjima najlošijeg vlaka kome pripada.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/lines.py"></location>
      <source>The vertices of the adjusted lines, and how far each moved. It can be the next job's control.</source>
      <translation>Temena izravnatih linija i koliko se svako pomerilo. Mogu biti date tačke za sledeći posao.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Semi-major axis</source>
      <translation>Velika poluosa</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Semi-minor axis</source>
      <translation>Mala poluosa</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Azimuth of the major axis</source>
      <translation>Direkcioni ugao velike ose</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Confidence level [%]</source>
      <translation>Nivo poverenja [%]</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Magnification</source>
      <translation>Uvećanje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Adjusted points</source>
      <translation>Izravnate tačke</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Every point with its standard deviations and standard ellipse. It can be the next job's control.</source>
      <translation>Svaka tačka sa svojim standardnim devijacijama i standardnom elipsom. Mogu biti date tačke za sledeći posao.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Suspected of a blunder</source>
      <translation>Sumnja na grubu grešku</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Residuals</source>
      <translation>Popravke opažanja</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Each observation with its residual and its test.</source>
      <translation>Svako opažanje sa svojom popravkom i testom.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Kind</source>
      <translation>Vrsta</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Observed</source>
      <translation>Mereno</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Adjusted</source>
      <translation>Izravnato</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Residual</source>
      <translation>Popravka</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Unit</source>
      <translation>Jedinica</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>SD a priori</source>
      <translation>St. dev. a priori</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Redundancy</source>
      <translation>Redundantnost</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Standardised residual</source>
      <translation>Standardizovana popravka</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Smallest detectable blunder</source>
      <translation>Najmanja gruba greška koja se može otkriti</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Outlier</source>
      <translation>Odskače</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Line in the instrument's file</source>
      <translation>Red u datoteci instrumenta</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Source rows and values</source>
      <translation>Izvorni redovi i vrednosti</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Error ellipses</source>
      <translation>Elipse grešaka</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Each adjusted point's confidence ellipse, magnified for the map. The fields hold its true size.</source>
      <translation>Elipsa poverenja svake izravnate tačke, uvećana za prikaz na karti. U poljima je njena stvarna veličina.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Relative ellipses</source>
      <translation>Relativne elipse</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>The confidence ellipse between each two connected points, drawn at the middle of their line.</source>
      <translation>Elipsa poverenja između svake dve povezane tačke, nacrtana na sredini linije koja ih spaja.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Semi-major axis allowed</source>
      <translation>Dozvoljena velika poluosa</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Closures</source>
      <translation>Zatvaranja</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Each levelling line between benchmarks and each short independent loop, against its tolerance.</source>
      <translation>Svaki nivelmanski vlak između repera i svaki kratak nezavisan poligon, u odnosu na dozvoljeno odstupanje.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Route</source>
      <translation>Trasa</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Planned points</source>
      <translation>Projektovane tačke</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Each point with the precision to expect, and the rules that it breaks.</source>
      <translation>Svaka tačka sa očekivanom preciznošću i pravilima koja krši.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Points seen</source>
      <translation>Tačke koje se dogledaju</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Planned legs</source>
      <translation>Projektovane strane</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Each leg with the rules that it breaks.</source>
      <translation>Svaka strana sa pravilima koja krši.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Planned traverses</source>
      <translation>Projektovani vlaci</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Each traverse with the misclosures to expect, and the rules that it breaks.</source>
      <translation>Svaki vlak sa očekivanim odstupanjima i pravilima koja krši.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Legs</source>
      <translation>Strane</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Length over chord</source>
      <translation>Odnos dužine i dijagonale</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Angular misclosure to expect</source>
      <translation>Očekivano uglovno odstupanje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Angular misclosure allowed</source>
      <translation>Dozvoljeno uglovno odstupanje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Linear misclosure to expect</source>
      <translation>Očekivano linearno odstupanje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Linear misclosure allowed</source>
      <translation>Dozvoljeno linearno odstupanje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Closure 1:N</source>
      <translation>Relativno odstupanje 1:N</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Weight</source>
      <translation>Težina</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>SD of the direction</source>
      <translation>St. dev. pravca</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Own SD of the direction</source>
      <translation>Sopstvena st. dev. pravca</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Own SD of the zenith angle</source>
      <translation>Sopstvena st. dev. zenitnog ugla</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Own SD of the distance</source>
      <translation>Sopstvena st. dev. dužine</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Own SD of the height difference</source>
      <translation>Sopstvena st. dev. visinske razlike</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Reduced observations</source>
      <translation>Svedena opažanja</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>One row for each station and target, with its weight. It can be the next algorithm's observations.</source>
      <translation>Po jedan red za svaku stanicu i vizuru, sa težinom. Mogu biti opažanja za sledeći algoritam.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Stations</source>
      <translation>Stanice</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Each station with the scatter of its readings, its collimation and its index error.</source>
      <translation>Svaka stanica sa rasipanjem čitanja, kolimacionom greškom i greškom indeksa.</translation>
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
      <translation>Stepeni slobode</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Scatter of a direction or angle</source>
      <translation>Rasipanje pravca ili ugla</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Scatter of a zenith angle</source>
      <translation>Rasipanje zenitnog ugla</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Scatter of a distance</source>
      <translation>Rasipanje dužine</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Collimation</source>
      <translation>Kolimaciona greška</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Largest departure from the collimation</source>
      <translation>Najveće odstupanje od kolimacione greške</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Index error</source>
      <translation>Greška indeksa</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Largest departure from the index error</source>
      <translation>Najveće odstupanje od greške indeksa</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Outliers</source>
      <translation>Merenja koja odskaču</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Indirect directions</source>
      <translation>Indirektni pravci</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>The reading at each end, with its weight.</source>
      <translation>Čitanje na svakom kraju, sa težinom.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Network with the indirect directions</source>
      <translation>Mreža sa indirektnim pravcima</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>The network's observations, with the derived readings in place of the figure. It is ready to adjust.</source>
      <translation>Opažanja mreže, sa izvedenim čitanjima umesto figure. Spremna su za izravnanje.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Order</source>
      <translation>Redni broj</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Shift east</source>
      <translation>Pomeranje istok</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Shift north</source>
      <translation>Pomeranje sever</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Shift in height</source>
      <translation>Pomeranje po visini</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Misclosure east</source>
      <translation>Odstupanje istok</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Misclosure north</source>
      <translation>Odstupanje sever</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Linear misclosure</source>
      <translation>Linearno odstupanje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Misclosure along</source>
      <translation>Podužno odstupanje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Misclosure across</source>
      <translation>Poprečno odstupanje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Control, new points, nodes and side shots. It can be the next job's control.</source>
      <translation>Date, nove, čvorne i detaljne tačke. Mogu biti date tačke za sledeći posao.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Each leg with its reductions and corrections.</source>
      <translation>Svaka strana sa svojim redukcijama i popravkama.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Grid distance</source>
      <translation>Dužina u projekciji</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Grid over ground</source>
      <translation>Odnos projekcija/teren</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Correction east</source>
      <translation>Popravka istok</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Correction north</source>
      <translation>Popravka sever</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Height correction</source>
      <translation>Popravka visine</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Two ways differ in height by</source>
      <translation>Razlika napred–nazad po visini</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Two ways may differ by</source>
      <translation>Dozvoljena razlika napred–nazad</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Angles</source>
      <translation>Uglovi</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Each traverse angle with its correction.</source>
      <translation>Svaki vezni i prelomni ugao sa svojom popravkom.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Angle correction</source>
      <translation>Popravka ugla</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Traverses</source>
      <translation>Poligonski vlaci</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Each traverse with its misclosures, what is allowed, and its verdict.</source>
      <translation>Svaki vlak sa svojim odstupanjima, dozvoljenim vrednostima i ocenom.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Rank</source>
      <translation>Rang</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Angular misclosure</source>
      <translation>Uglovno odstupanje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/spreadsheets.py"></location>
      <source>{source} cannot be opened as a workbook.</source>
      <translation>Datoteka {source} ne može da se otvori kao radna sveska.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/spreadsheets.py"></location>
      <source>{source} unpacks to more than {limit} MB, which is the limit. Save the sheet as CSV.</source>
      <translation>Datoteka {source} raspakovana prelazi ograničenje od {limit} MB. Sačuvajte list kao CSV.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/spreadsheets.py"></location>
      <source>{source} has no such sheet. Its sheets are: {sheets}.</source>
      <translation>Datoteka {source} nema takav list. Njeni listovi su: {sheets}.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/files.py"></location>
      <source>its folder does not exist.</source>
      <translation>njegova fascikla ne postoji.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/files.py"></location>
      <source>it is read-only, or not a file.</source>
      <translation>dostupan je samo za čitanje ili nije datoteka.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/files.py"></location>
      <source>this format would store an empty number, such as a missing height, as 0.</source>
      <translation>ovaj format bi prazan broj, na primer visinu koja nedostaje, sačuvao kao 0.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/geopackage.py"></location>
      <source>the disk is too full.</source>
      <translation>na disku nema dovoljno mesta.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/geopackage.py"></location>
      <source>it is not a GeoPackage.</source>
      <translation>to nije GeoPackage.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Over half of the limit</source>
      <translation>Iznad polovine granice</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Within half of the limit</source>
      <translation>Do polovine granice</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Rejected as a blunder</source>
      <translation>Odbačeno kao gruba greška</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Line</source>
      <translation>Linija</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Misclosure</source>
      <translation>Odstupanje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Name</source>
      <translation>Naziv</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/ellipses.py"></location>
      <source>{confidence} % ellipse × {factor}</source>
      <translation>Elipsa {confidence} % × {factor}</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/points.py"></location>
      <source>Corrections</source>
      <translation>Popravke</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/rules.py"></location>
      <source>{name}, from afar</source>
      <translation>{name}, iz daljine</translation>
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
      <translation>Dozvoljeno odstupanje je prekoračeno, a nijedno pravilo ne ispravlja grešku. Pronađite je pre nego što se oslonite na ovo poređenje.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{source}: these points are control, and are not compared: {points}. To use one as a check, name it under Leave out (EXCLUDE), as in control:T5.</source>
      <translation>{source}: ovo su date tačke i ne porede se: {points}. Da bi neka poslužila kao kontrolna, navedite je u parametru „Izostavi“ (EXCLUDE), na primer control:T5.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{source}: these points were not adjusted, or have no known coordinates to compare: {points}.</source>
      <translation>{source}: ove tačke nisu izravnate ili nemaju poznate koordinate za poređenje: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{source}: every rule misses these points by more than a traverse may: {points}. Check their ids, their coordinates and the CRS.</source>
      <translation>{source}: po svakom pravilu ove tačke odstupaju više nego što vlak sme: {points}. Proverite njihove oznake, koordinate i koordinatni sistem.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>With fewer than three points to compare, chance can decide which rule wins.</source>
      <translation>Sa manje od tri tačke za poređenje slučaj može da odluči koje je pravilo najbolje.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{kind}: every rule does equally well here (RMS {rms}), so the choice does not matter.</source>
      <translation>{kind}: ovde su sva pravila jednako dobra (RMS {rms}), pa izbor nije bitan.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{kind}: "{best}" did best (RMS {rms}), and the difference matters: "{worst}" gives {other}.</source>
      <translation>{kind}: najbolje je „{best}“ (RMS {rms}) i razlika je bitna: „{worst}“ daje {other}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{kind}: "{best}" did best (RMS {rms}), but the difference does not matter: the worst, "{worst}", gives {other}.</source>
      <translation>{kind}: najbolje je „{best}“ (RMS {rms}), ali razlika nije bitna: najlošije, „{worst}“, daje {other}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>In the plane</source>
      <translation>U ravni</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>In height</source>
      <translation>Po visini</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{where}, least squares did clearly better than any rule (RMS {rms}).</source>
      <translation>{where} je metoda najmanjih kvadrata dala osetno bolji rezultat od svih pravila (RMS {rms}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{where}, least squares did worse than the best rule (RMS {rms}).</source>
      <translation>{where} je metoda najmanjih kvadrata dala lošiji rezultat od najboljeg pravila (RMS {rms}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{where}, least squares did about as well as the best rule (RMS {rms}).</source>
      <translation>{where} je metoda najmanjih kvadrata dala približno isti rezultat kao najbolje pravilo (RMS {rms}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>Each rule is set against the check points. The other rules are as under Method. Points compared: {count}.</source>
      <translation>Svako pravilo poredi se sa kontrolnim tačkama. Ostala pravila su kao u odeljku „Metoda“. Broj upoređenih tačaka: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>Each rule is set against least squares on the same measurements, which shows agreement and not accuracy. The other rules are as under Method. Points compared: {count}.</source>
      <translation>Svako pravilo poredi se sa metodom najmanjih kvadrata na istim merenjima, što pokazuje slaganje, a ne tačnost. Ostala pravila su kao u odeljku „Metoda“. Broj upoređenih tačaka: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>RMS in height; shorter is better.</source>
      <translation>RMS po visini; kraće je bolje.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>RMS in the plane; shorter is better.</source>
      <translation>RMS u ravni; kraće je bolje.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>* Undefined on some traverses, which were adjusted by length.</source>
      <translation>* Nije definisano za neke vlake, koji su izravnati srazmerno dužinama.</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>linked, oriented at both ends</source>
      <translation>umetnuti, orijentisan na oba kraja</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>closed loop</source>
      <translation>zatvoreni poligon</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>linked, oriented at one end</source>
      <translation>umetnuti, orijentisan na jednom kraju</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>linked, with no orientation</source>
      <translation>umetnuti, bez orijentacije</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>open, not checked</source>
      <translation>slepi, bez kontrole</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Traverse {name}: {start} to {end}</source>
      <translation>Vlak {name}: od {start} do {end}</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Kind: {kind}. Rank: {rank}.</source>
      <translation>Vrsta: {kind}. Rang: {rank}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Angles (n = {count})</source>
      <translation>Uglovi (n = {count})</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Angles carried through {points} (n = {count})</source>
      <translation>Uglovi preneti preko tačaka {points} (n = {count})</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Linear</source>
      <translation>Linearno</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Heights, {start} to {end}</source>
      <translation>Visine, od {start} do {end}</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Check</source>
      <translation>Kontrola</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Allowed</source>
      <translation>Dozvoljeno</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>East {east}, north {north}.</source>
      <translation>Istok {east}, sever {north}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Along {along}, across {across}.</source>
      <translation>Podužno {along}, poprečno {across}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Tadić's check: fE/[ΔE] = {east} ppm and fN/[ΔN] = {north} ppm, which agree only if no angular error remains.</source>
      <translation>Tadićeva kontrola: fE/[ΔE] = {east} ppm i fN/[ΔN] = {north} ppm, što se slaže samo ako nije preostala uglovna greška.</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Orientation</source>
      <translation>Orijentacija</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Oriented on</source>
      <translation>Orijentacija na tačku</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Angle to the leg</source>
      <translation>Ugao do strane</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>From the mean</source>
      <translation>Odstupanje od sredine</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Sum</source>
      <translation>Zbir</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Should be</source>
      <translation>Treba</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Azimuth to next</source>
      <translation>Direkcioni ugao ka sledećoj</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Computation sheet</source>
      <translation>Obrazac računanja</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Reductions</source>
      <translation>Redukcije</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>The sheet holds grid distances, and angles reduced from arc to chord.</source>
      <translation>U obrascu su dužine i uglovi redukovani na ravan projekcije (uglovi sa luka na tetivu).</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Heights</source>
      <translation>Visine</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Not passed: the derived directions do not fit the network's circles.</source>
      <translation>Ne zadovoljava: izvedeni pravci ne slažu se sa čitanjima limba u mreži.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Passed: the figure closes and is strong enough.</source>
      <translation>Zadovoljava: figura se zatvara i dovoljno je jaka.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Not passed: some measurements disagree with the rest.</source>
      <translation>Ne zadovoljava: neka merenja se ne slažu sa ostalima.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Not passed: the figure is too weak.</source>
      <translation>Ne zadovoljava: figura je preslaba.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Not passed: some of the measurements could not be used.</source>
      <translation>Ne zadovoljava: neka merenja nisu mogla da se upotrebe.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Not passed: the readings are derived, but some angle has no check. A lateral point gives one.</source>
      <translation>Ne zadovoljava: čitanja su izvedena, ali neki ugao nema kontrolu. Bočna tačka bi je obezbedila.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>In a network these rows take the place of the figure's own, which would otherwise count twice.</source>
      <translation>U mreži ovi redovi zamenjuju redove same figure, koji bi se inače računali dvaput.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>The figure</source>
      <translation>Figura</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Ray</source>
      <translation>Izlomljena vizura</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Kerl's weight</source>
      <translation>Kerlova težina</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Share of the variance that distances cause</source>
      <translation>Udeo varijanse koji potiče od dužina</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Standard deviation of unit weight, a posteriori over a priori</source>
      <translation>Standardna devijacija jedinice težine, odnos a posteriori i a priori</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>The figure, turned so that the dashed line between its ends runs across the page.</source>
      <translation>Figura, zaokrenuta tako da isprekidana linija između njenih krajeva leži vodoravno.</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Closures, worst first</source>
      <translation>Zatvaranja, počev od najlošijeg</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Standard deviation of 1 km, as found</source>
      <translation>Dobijena standardna devijacija na 1 km</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Junctions</source>
      <translation>Čvorni reperi</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>A check by hand, after Baturić: each junction's adjusted height is the weighted mean of the heights that its lines carry to it.</source>
      <translation>Ručna kontrola, po Baturiću: izravnata visina svakog čvornog repera je opšta aritmetička sredina visina koje do njega prenose njegovi vlaci.</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Height at its start</source>
      <translation>Visina na početku</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Weighted mean</source>
      <translation>Opšta aritmetička sredina</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Height carried</source>
      <translation>Preneta visina</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Passed: every traverse closes. The largest misclosure is {percent}% of what is allowed.</source>
      <translation>Zadovoljava: svi vlaci se zatvaraju. Najveće odstupanje iznosi {percent}% dozvoljenog.</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Not passed. Traverses outside their tolerance: {count} of {total}.</source>
      <translation>Ne zadovoljava. Vlaci van dozvoljenog odstupanja: {count} od {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Not passed. Traverses that tie to nothing: {count} of {total}.</source>
      <translation>Ne zadovoljava. Vlaci koji nisu ni za šta vezani: {count} od {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Not passed: some of the work is open, so nothing checks it.</source>
      <translation>Ne zadovoljava: deo posla čine slepi vlaci, pa nema kontrolu.</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Not passed: some features hold no line.</source>
      <translation>Ne zadovoljava: neki objekti ne sadrže liniju.</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Method</source>
      <translation>Metoda</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Held as drawn, for want of control</source>
      <translation>Zadržano kako je nacrtano, jer nema datih tačaka</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Computed in</source>
      <translation>Sistem računanja</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Traverses, worst first</source>
      <translation>Vlaci, počev od najlošijeg</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Coordinates</source>
      <translation>Koordinate</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Passed: the measurements agree, and no blunder was found.</source>
      <translation>Zadovoljava: merenja se slažu i nije nađena nijedna gruba greška.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>The least sure point is {point}, with a standard deviation of {size}.</source>
      <translation>Najslabije je određena tačka {point}, sa standardnom devijacijom od {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Not passed: the input seems to be misread.</source>
      <translation>Ne zadovoljava: izgleda da je ulaz pogrešno protumačen.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Not passed: some of the control does not fit the measurements.</source>
      <translation>Ne zadovoljava: neke date tačke ne slažu se sa merenjima.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Not passed. Measurements that disagree with the rest: {count}.</source>
      <translation>Ne zadovoljava. Broj merenja koja se ne slažu sa ostalima: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Not passed: the measurements fit worse than their stated precision.</source>
      <translation>Ne zadovoljava: merenja se slažu lošije nego što odgovara zadatoj preciznosti.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Not passed: a tolerance is exceeded.</source>
      <translation>Ne zadovoljava: dozvoljeno odstupanje je prekoračeno.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Dimension</source>
      <translation>Dimenzija</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Relative precision allowed</source>
      <translation>Dozvoljena relativna preciznost</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>The ellipses are the standard ones.</source>
      <translation>Elipse su standardne.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Relative precision, worst first</source>
      <translation>Relativna preciznost, počev od najlošije</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>The {confidence} % ellipse between connected points.</source>
      <translation>Elipsa poverenja od {confidence} % između povezanih tačaka.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>The poor fit has enlarged every ellipse. Judge them once its cause is mended.</source>
      <translation>Loše slaganje merenja uvećalo je sve elipse. Ocenite ih tek kada otklonite uzrok.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>These values were computed with the suspect data in them. Mend it or leave it out, and run again.</source>
      <translation>Ove vrednosti sračunate su zajedno sa sumnjivim podacima. Ispravite ih ili izostavite, pa pokrenite ponovo.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>The observations that fit worst</source>
      <translation>Opažanja koja se najlošije uklapaju</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>An observation is an outlier if it takes over 100 % of what the test allows.</source>
      <translation>Opažanje odskače ako premaši 100 % onoga što test dozvoljava.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>A blunder spreads into its neighbours' residuals, so their share is judged without it.</source>
      <translation>Gruba greška preliva se u popravke susednih opažanja, pa se njihov udeo ocenjuje bez nje.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Observations and residuals</source>
      <translation>Opažanja i popravke</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>A residual is adjusted minus observed. Redundancy is the share of an error that shows in its own residual: at 0 the observation is not checked.</source>
      <translation>Popravka je izravnata vrednost minus merena. Redundantnost je deo greške opažanja koji se vidi u njegovoj popravci: pri 0 opažanje nema kontrolu.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>The green ellipses are at {confidence} %, magnified {factor} times.</source>
      <translation>Zelene elipse su za nivo poverenja od {confidence} %, sa uvećanjem {factor}×.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Method and statistics</source>
      <translation>Metoda i statistika</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Points adjusted</source>
      <translation>Broj izravnatih tačaka</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Observations used</source>
      <translation>Broj korišćenih opažanja</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Observations not checked</source>
      <translation>Broj opažanja bez kontrole</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Expected at {confidence} %</source>
      <translation>Očekivano pri {confidence} %</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Standard deviations of the results</source>
      <translation>Standardne devijacije rezultata</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Test for outliers</source>
      <translation>Test za merenja koja odskaču</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>{test}, with the limit {limit} (level {level}, power {power} %)</source>
      <translation>{test}, sa graničnom vrednošću {limit} (nivo značajnosti {level}, moć testa {power} %)</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Pope's τ</source>
      <translation>Poupov τ-test</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Baarda's w</source>
      <translation>Bardin w-test</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Blunders</source>
      <translation>Grube greške</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Fit of each kind of observation</source>
      <translation>Slaganje po vrstama opažanja</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Count</source>
      <translation>Broj</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Scatter over stated precision</source>
      <translation>Odnos rasipanja i zadate preciznosti</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Expected</source>
      <translation>Očekivano</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>not checked</source>
      <translation>bez kontrole</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Shown: {shown} of {total}. The layer "{layer}" holds the rest.</source>
      <translation>Prikazano: {shown} od {total}. Ostalo je u sloju „{layer}“.</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Warnings</source>
      <translation>Upozorenja</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Inputs and settings</source>
      <translation>Ulazi i podešavanja</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>To repeat this run, give {algorithm} these values.</source>
      <translation>Da biste ponovili ovu obradu, zadajte algoritmu {algorithm} ove vrednosti.</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Setting</source>
      <translation>Podešavanje</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Value</source>
      <translation>Vrednost</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Computed by</source>
      <translation>Računao</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Checked by</source>
      <translation>Kontrolisao</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Date</source>
      <translation>Datum</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Further messages not listed: {count}.</source>
      <translation>Broj ostalih poruka koje nisu navedene: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Leg {leg} ({length}): {notes}</source>
      <translation>Strana {leg} ({length}): {notes}</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Point {point}: {notes}</source>
      <translation>Tačka {point}: {notes}</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Not passed: no route meets the control. Check the snapping distance and the CRS.</source>
      <translation>Ne zadovoljava: nijedna trasa ne dopire do datih tačaka. Proverite rastojanje hvatanja i koordinatni sistem.</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Not passed. Legs that break a rule: {legs}; points: {points}; traverses: {traverses}.</source>
      <translation>Ne zadovoljava. Broj strana koje krše pravila: {legs}; tačaka: {points}; vlakova: {traverses}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Not passed: some of the work would be open, or not tied to enough control.</source>
      <translation>Ne zadovoljava: deo posla činili bi slepi vlaci ili ne bi bio vezan za dovoljno datih tačaka.</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Passed: the plan keeps every rule. The weakest point is {point}, with a standard deviation of {size}.</source>
      <translation>Zadovoljava: projekat poštuje sva pravila. Najslabija je tačka {point}, sa standardnom devijacijom od {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Neighbouring legs, at most</source>
      <translation>Odnos susednih strana, najviše</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>New points on an open traverse</source>
      <translation>Nove tačke u slepom vlaku</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>The misclosures to expect are root mean squares, from the instrument and the centring alone. Errors in the control come on top.</source>
      <translation>Očekivana odstupanja su srednje kvadratne vrednosti i potiču samo od instrumenta i centrisanja. Na njih se dodaju greške datih tačaka.</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Points, weakest first</source>
      <translation>Tačke, počev od najslabije</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Points with no position have no sheet: {points}.</source>
      <translation>Tačke bez položaja nemaju opis položaja: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>These points have fewer than two ties to detail within {reach}: {points}.</source>
      <translation>Ove tačke imaju manje od dva odmeranja do detalja u krugu od {reach}: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Points described: {count}.</source>
      <translation>Broj opisanih tačaka: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Page</source>
      <translation>Stranica</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Marked by</source>
      <translation>Belega</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Ties</source>
      <translation>Odmeranja</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>The sheets hold the rest.</source>
      <translation>Ostalo je u opisima položaja.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Longitude</source>
      <translation>Geogr. dužina</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Latitude</source>
      <translation>Geogr. širina</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheets.py"></location>
      <source>{detail} (square to it)</source>
      <translation>{detail} (upravno)</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheets.py"></location>
      <source>Neighbours</source>
      <translation>Susedne tačke</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheets.py"></location>
      <source>Remarks</source>
      <translation>Primedbe</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheets.py"></location>
      <source>N</source>
      <translation>N</translation>
    </message>
    <message>
      <location filename="../plugin/report/sketch.py"></location>
      <source>Sketch, north up.</source>
      <translation>Skica, sever je gore.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sketch.py"></location>
      <source>Triangles are control.</source>
      <translation>Trouglovi su date tačke.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sketch.py"></location>
      <source>Dashed lines are sights.</source>
      <translation>Isprekidane linije su vizure.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sketch.py"></location>
      <source>What failed or is suspect is thick and orange.</source>
      <translation>Ono što ne zadovoljava ili je sumnjivo nacrtano je debelo i narandžasto.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sketch.py"></location>
      <source>Points on a yellow disc are suspect.</source>
      <translation>Tačke na žutom krugu su sumnjive.</translation>
    </message>
    <message>
      <location filename="../plugin/report/stations.py"></location>
      <source>Not passed. Stations whose readings disagree: {count} of {total}.</source>
      <translation>Ne zadovoljava. Stanice na kojima se čitanja ne slažu: {count} od {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/stations.py"></location>
      <source>Not passed. Stations that nothing checks: {count} of {total}.</source>
      <translation>Ne zadovoljava. Stanice bez kontrole: {count} od {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/stations.py"></location>
      <source>Passed: the readings agree at every station. Stations: {count}.</source>
      <translation>Zadovoljava: čitanja se slažu na svim stanicama. Broj stanica: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/stations.py"></location>
      <source>Collimation and index error are what face I reads too much. They cancel in a pair of faces, and are taken off a reading that has no pair.</source>
      <translation>Kolimaciona greška i greška indeksa su iznosi za koje je čitanje u I položaju durbina preveliko. Poništavaju se u paru položaja, a oduzimaju se od čitanja koje nema par.</translation>
    </message>
    <message>
      <location filename="../plugin/report/stations.py"></location>
      <source>The share is that of the worse of two tests: against the other sets, and between the two faces.</source>
      <translation>Udeo se odnosi na lošiji od dva testa: prema ostalim girusima i između dva položaja durbina.</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Traverses, in the order of computation</source>
      <translation>Vlaci, po redosledu računanja</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>These are the layers' values. A sheet adds up rounded figures, so its last digit can differ.</source>
      <translation>Ovo su vrednosti iz slojeva. U obrascu se sabiraju zaokruženi brojevi, pa se poslednja cifra može razlikovati.</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Node points</source>
      <translation>Čvorne tačke</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Each node is the weighted mean of what its traverses carry to it: the nodal line's azimuth by 1/(number of angles), then coordinates and height by 1/length. Connected nodes are solved together.</source>
      <translation>Svaka čvorna tačka je opšta aritmetička sredina vrednosti koje do nje prenose njeni vlaci: direkcioni ugao čvorne strane sa težinom 1/(broj uglova), a zatim koordinate i visina sa težinom 1/dužina. Povezane čvorne tačke rešavaju se zajedno.</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Node {point}, rank {rank}</source>
      <translation>Čvorna tačka {point}, rang {rank}</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Spare measurements, worst first</source>
      <translation>Suvišna merenja, počev od najlošijeg</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Each is set against the adjusted points, to catch gross mistakes. Values checked: {count}.</source>
      <translation>Svako se poredi sa izravnatim tačkama, da bi se otkrile grube greške. Broj proverenih vrednosti: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Difference</source>
      <translation>Razlika</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angle_cells.py"></location>
      <source>is not in gon, as its header says</source>
      <translation>nije u gonima, iako tako piše u zaglavlju</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angle_cells.py"></location>
      <source>lacks its degrees, minutes or seconds</source>
      <translation>nema stepene, minute ili sekunde</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angle_cells.py"></location>
      <source>has a sign on its minutes or seconds</source>
      <translation>ima znak ispred minuta ili sekundi</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angle_cells.py"></location>
      <source>has decimals before its last part</source>
      <translation>ima decimale pre poslednjeg dela</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angle_cells.py"></location>
      <source>{source}: "{field}" is read as its header says ({unit}), whatever the angle unit is set to.</source>
      <translation>{source}: polje „{field}“ čita se kako piše u zaglavlju ({unit}), bez obzira na zadatu jedinicu za uglove.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angle_cells.py"></location>
      <source>{source}: every value of "{field}" looks like a time of day. If a spreadsheet has made times of them, multiples of 24° are lost.</source>
      <translation>{source}: sve vrednosti polja „{field}“ liče na vreme u toku dana. Ako ih je program za tabele pretvorio u vreme, umnošci od 24° su izgubljeni.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>has {count} minutes</source>
      <translation>ima nedozvoljen broj minuta: {count}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>has {count} seconds</source>
      <translation>ima nedozvoljen broj sekundi: {count}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>has 100 or more centesimal minutes or seconds</source>
      <translation>ima 100 ili više centezimalnih minuta ili sekundi</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>is a quadrant bearing of more than a right angle</source>
      <translation>je kvadrantni ugao (rumb) veći od pravog ugla</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>is a plain number, and its unit is not stated</source>
      <translation>je običan broj, a jedinica nije navedena</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>is not a number</source>
      <translation>nije broj</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>is too long to be an angle</source>
      <translation>je predugačka za ugao</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>cannot be read; write it like 123-45-06.7 or 123°45'06.7"</source>
      <translation>ne može da se pročita; napišite je kao 123-45-06.7 ili 123°45'06.7"</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>looks like a date or a time that a spreadsheet made; format the column as text and retype it</source>
      <translation>liči na datum ili vreme koje je napravio program za tabele; formatirajte kolonu kao tekst i unesite vrednost ponovo</translation>
    </message>
    <message>
      <location filename="../plugin/survey/cells.py"></location>
      <source>the {column} "{text}" {cause}</source>
      <translation>vrednost {column} „{text}“ {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/cells.py"></location>
      <source>{source}: dist_unit is empty on some rows, which are read in the distance unit: {unit}.</source>
      <translation>{source}: polje dist_unit je prazno u nekim redovima, pa se oni čitaju u jedinici za dužine: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/cells.py"></location>
      <source>must be greater than zero</source>
      <translation>mora biti veća od nule</translation>
    </message>
    <message>
      <location filename="../plugin/survey/cells.py"></location>
      <source>is too large</source>
      <translation>je prevelika</translation>
    </message>
    <message>
      <location filename="../plugin/survey/cells.py"></location>
      <source>{source}: the field "{field}" names a unit that does not suit {column}.</source>
      <translation>{source}: u nazivu polja „{field}“ stoji jedinica koja ne odgovara vrednosti {column}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/columns.py"></location>
      <source>{source} has no field "{field}". Its fields are: {fields}.</source>
      <translation>Ulaz {source} nema polje „{field}“. Njegova polja su: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/columns.py"></location>
      <source>{source}: the fields {fields} could each be {column}. Rename all but one, or choose it under the advanced parameters.</source>
      <translation>{source}: svako od polja {fields} moglo bi biti {column}. Preimenujte sva osim jednog ili ga izaberite u naprednim parametrima.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>{source} holds no points.</source>
      <translation>Ulaz {source} ne sadrži tačke.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>{source} has no field for the points' ids. Its fields are: {fields}. Name one of them id, or choose it under the advanced parameters.</source>
      <translation>Ulaz {source} nema polje za oznake tačaka. Njegova polja su: {fields}. Nazovite jedno od njih id ili ga izaberite u naprednim parametrima.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>the point has no id</source>
      <translation>tačka nema oznaku</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>{source}: the points {points} lie far outside the area where {crs} is used ({first} is at {x}, {y}). They may be local coordinates, or in another CRS, or have east and north swapped.</source>
      <translation>{source}: tačke {points} leže daleko van područja u kome se koristi {crs} ({first} je na {x}, {y}). Možda su to lokalne koordinate, ili su u drugom koordinatnom sistemu, ili su im zamenjeni istok i sever.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>{source} holds longitudes and latitudes. Choose their geographic CRS (GRID_CRS).</source>
      <translation>Ulaz {source} sadrži geografske dužine i širine. Izaberite njihov geografski koordinatni sistem (GRID_CRS).</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>the point has only one of its two coordinates</source>
      <translation>tačka ima samo jednu od svoje dve koordinate</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>the geometry is not a single point</source>
      <translation>geometrija nije jedna tačka</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>gives the layer no point</source>
      <translation>ne daje tačku u sloju</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>{source}: points with no position: {points}.</source>
      <translation>{source}: tačke bez položaja: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>{source} has the fields "{x}" and "{y}", and nothing tells which is east: surveyors often use Y for it. Set the meaning of X and Y (AXES), or name the fields easting and northing.</source>
      <translation>Ulaz {source} ima polja „{x}“ i „{y}“, a ne može se utvrditi koje je istok: geodete za istok često koriste Y. Zadajte značenje polja X i Y (AXES) ili nazovite polja easting i northing.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>{source}: every Z is 0, so the points are taken to have no heights.</source>
      <translation>{source}: svako Z je 0, pa se uzima da tačke nemaju visine.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>{source}: a Z of 0 is taken as the height of: {points}.</source>
      <translation>{source}: Z jednako 0 uzima se kao visina tačaka: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>a weighted point needs {fields}, in mm</source>
      <translation>za tačku sa težinom potrebno je zadati {fields}, u mm</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>row {row} gives this point other coordinates or another height</source>
      <translation>red {row} daje ovoj tački druge koordinate ili drugu visinu</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>row {row} gives this point another role or standard deviation</source>
      <translation>red {row} daje ovoj tački drugu ulogu ili standardnu devijaciju</translation>
    </message>
    <message>
      <location filename="../plugin/survey/doubts.py"></location>
      <source>These ids were taken for new points, but resemble the known points in brackets: {points}. Ids must match exactly.</source>
      <translation>Ove oznake su uzete kao nove tačke, ali liče na poznate tačke u zagradama: {points}. Oznake moraju potpuno da se poklapaju.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/doubts.py"></location>
      <source>{crs} is in feet, but distances are taken to be in metres, and no second known point checks that. If they are in feet, set the distance unit (DISTANCE_UNIT).</source>
      <translation>Sistem {crs} je u stopama, ali se uzima da su dužine u metrima, a nema druge poznate tačke koja bi to proverila. Ako su u stopama, zadajte jedinicu za dužine (DISTANCE_UNIT).</translation>
    </message>
    <message>
      <location filename="../plugin/survey/doubts.py"></location>
      <source>The coordinates look like a map grid's, but have no CRS, so distances get no scale factor. Set the CRS of coordinates that have none (GRID_CRS) or, if distances are already reduced, REDUCTIONS.</source>
      <translation>Koordinate liče na koordinate u projekciji, ali nemaju koordinatni sistem, pa se na dužine ne primenjuje faktor razmere. Zadajte sistem za koordinate koje ga nemaju (GRID_CRS) ili, ako su dužine već redukovane, REDUCTIONS.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/drawing.py"></location>
      <source>{source}: features that hold no line: {rows}.</source>
      <translation>{source}: objekti koji ne sadrže liniju: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/exclusions.py"></location>
      <source>Leave out (EXCLUDE): "{entry}" cannot be read. Write rows, values and control like 14, 16-18, 22:distance, control:T5. The values are: {values}.</source>
      <translation>Izostavi (EXCLUDE): unos „{entry}“ ne može da se pročita. Redove, vrednosti i date tačke pišite ovako: 14, 16-18, 22:distance, control:T5. Vrednosti su: {values}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/field_log.py"></location>
      <source>{source}: fields taken: {fields}.</source>
      <translation>{source}: preuzeta polja: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/field_log.py"></location>
      <source>{source}: these fields hold numbers but were not used: {fields}. If one is a measurement, choose it under the advanced parameters.</source>
      <translation>{source}: ova polja sadrže brojeve, ali nisu korišćena: {fields}. Ako je neko od njih merenje, izaberite ga u naprednim parametrima.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/field_log.py"></location>
      <source>{source}: the mark in {fields} was read as a decimal mark, although other fields use another one. If it sets off thousands, remove it.</source>
      <translation>{source}: znak u poljima {fields} pročitan je kao decimalni znak, iako druga polja koriste drugačiji. Ako razdvaja hiljade, uklonite ga.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/grid.py"></location>
      <source>a local plane with no CRS</source>
      <translation>lokalna ravan bez koordinatnog sistema</translation>
    </message>
    <message>
      <location filename="../plugin/survey/grid.py"></location>
      <source>a transverse Mercator centred on the data, since {crs} is not conformal: {definition}</source>
      <translation>poprečna Merkatorova projekcija sa središtem u podacima, jer sistem {crs} nije konforman: {definition}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/grid.py"></location>
      <source>Some coordinates are no place on the Earth in {crs}. Check the layer's CRS.</source>
      <translation>Neke koordinate u sistemu {crs} ne odgovaraju nijednom mestu na Zemlji. Proverite koordinatni sistem sloja.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/layouts.py"></location>
      <source>{source}: the fields of the observations were not recognised. Found: {fields}. Needed: from_id and to_id (or id, in a traverse sheet or level book) and measurements such as angle, direction, azimuth, distance or dh. Rename the fields, or choose them under the advanced parameters.</source>
      <translation>{source}: polja opažanja nisu prepoznata. Nađeno: {fields}. Potrebno: from_id i to_id (ili id, u obrascu vlaka ili nivelmanskom zapisniku) i merenja kao što su angle, direction, azimuth, distance ili dh. Preimenujte polja ili ih izaberite u naprednim parametrima.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/layouts.py"></location>
      <source>If these are your known points, choose another layer as the observations.</source>
      <translation>Ako su to vaše poznate tačke, za opažanja izaberite drugi sloj.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/layouts.py"></location>
      <source>is missing or repeated, so the order of the stations is unclear</source>
      <translation>nedostaje ili se ponavlja, pa redosled stanica nije jasan</translation>
    </message>
    <message>
      <location filename="../plugin/survey/layouts.py"></location>
      <source>the row has both an intermediate sight and a foresight</source>
      <translation>red ima i čitanje na detaljnu tačku i čitanje napred</translation>
    </message>
    <message>
      <location filename="../plugin/survey/layouts.py"></location>
      <source>no backsight comes before this reading</source>
      <translation>pre ovog čitanja nema čitanja nazad</translation>
    </message>
    <message>
      <location filename="../plugin/survey/layouts.py"></location>
      <source>is more than a staff can show; if it is in millimetres, end the field's name with [mm]</source>
      <translation>je veća nego što letva može da pokaže; ako je u milimetrima, na kraj naziva polja dodajte [mm]</translation>
    </message>
    <message>
      <location filename="../plugin/survey/layouts.py"></location>
      <source>the line has no geometry and no ids</source>
      <translation>linija nema ni geometriju ni oznake</translation>
    </message>
    <message>
      <location filename="../plugin/survey/measurements.py"></location>
      <source>is more than a full turn; check the angle unit</source>
      <translation>je veća od punog kruga; proverite jedinicu za uglove</translation>
    </message>
    <message>
      <location filename="../plugin/survey/measurements.py"></location>
      <source>must not be negative</source>
      <translation>ne sme biti negativna</translation>
    </message>
    <message>
      <location filename="../plugin/survey/measurements.py"></location>
      <source>{source}: read as {column}, most sights of "{field}" are nearly plumb. Name the field zenith if a level sight reads a right angle, and vertical if it reads 0.</source>
      <translation>{source}: ako se polje „{field}“ čita kao {column}, većina vizura je skoro vertikalna. Nazovite polje zenith ako je čitanje horizontalne vizure prav ugao, a vertical ako je 0.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/measurements.py"></location>
      <source>{source}: the zenith and vertical angles disagree, and the zenith angle is used, on rows: {rows}.</source>
      <translation>{source}: zenitni i vertikalni ugao se ne slažu, pa se koristi zenitni, u redovima: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/measurements.py"></location>
      <source>{source}: the table gives the unit of {fields}, while other lengths, heights, coordinates with no CRS and the results are in the distance unit: {unit}.</source>
      <translation>{source}: tabela određuje jedinicu za {fields}, dok su ostale dužine, visine, koordinate bez koordinatnog sistema i rezultati u jedinici za dužine: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/numbers.py"></location>
      <source>is ambiguous: its mark may set off thousands, since the column has other decimal marks</source>
      <translation>je dvosmislena: znak u njoj možda razdvaja hiljade, jer kolona ima drugačije decimalne znake</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>Leave out (EXCLUDE) names rows that {source} does not have: {rows}.</source>
      <translation>U parametru „Izostavi“ (EXCLUDE) navedeni su redovi kojih u ulazu {source} nema: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>Leave out (EXCLUDE): row {row} has no {column}.</source>
      <translation>Izostavi (EXCLUDE): red {row} nema vrednost {column}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>{start} to {end}</source>
      <translation>od {start} do {end}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>{source}: rows with no measurement: {rows}.</source>
      <translation>{source}: redovi bez merenja: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>{source} gives {given} but no {lacking}, which is taken as 0. If it was not 0, the heights are wrong.</source>
      <translation>Ulaz {source} sadrži {given}, ali ne i vrednost {lacking}, koja se uzima kao 0. Ako nije bila 0, visine su pogrešne.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>{source}: {column} is empty, and taken as 0, on rows: {rows}.</source>
      <translation>{source}: vrednost {column} je prazna i uzima se kao 0 u redovima: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>the row has no station</source>
      <translation>red nema stanicu</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>no row follows for it to sight</source>
      <translation>ne sledi red sa tačkom ka kojoj bi vodila vizura</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>the row has no target (to_id)</source>
      <translation>red nema vizurnu tačku (to_id)</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>both ends snap to one point</source>
      <translation>oba kraja hvataju se za istu tačku</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>the sight is from a point to itself</source>
      <translation>vizura vodi od tačke ka njoj samoj</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>the angle has no backsight (back_id, or the row above in a traverse sheet)</source>
      <translation>ugao nema zadnju vizuru (back_id ili prethodni red u obrascu vlaka)</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>the angle's backsight and target are the same point</source>
      <translation>zadnja i prednja vizura ugla su ista tačka</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Not stated (angles are written like 123-45-06)</source>
      <translation>Nije navedeno (uglovi se pišu kao 123-45-06)</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Decimal degrees</source>
      <translation>Decimalni stepeni</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Gon</source>
      <translation>Goni</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Packed degrees, minutes and seconds (D.MMSS)</source>
      <translation>Spojeni stepeni, minuti i sekunde (D.MMSS)</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Metres</source>
      <translation>Metri</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Feet</source>
      <translation>Stope</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>US survey feet</source>
      <translation>Američke geodetske stope</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Decide from the CRS's area of use</source>
      <translation>Odredi prema području primene koordinatnog sistema</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>X is east</source>
      <translation>X je istok</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>X is north</source>
      <translation>X je sever</translation>
    </message>
    <message>
      <location filename="../plugin/survey/problems.py"></location>
      <source>The input has faults, and nothing was written.</source>
      <translation>Ulaz sadrži greške i ništa nije upisano.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/problems.py"></location>
      <source>{items} and {count} more</source>
      <translation>{items} i još {count}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/problems.py"></location>
      <source>{source} has more than {limit} rows, which is the limit. Split the job.</source>
      <translation>Broj redova u datoteci {source} prelazi ograničenje od {limit}. Podelite posao.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/problems.py"></location>
      <source>{source} has more than {limit} cells, which is the limit.</source>
      <translation>Broj ćelija u ulazu {source} prelazi ograničenje od {limit}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/projection.py"></location>
      <source>The CRS cannot be used for computing: {cause}</source>
      <translation>Koordinatni sistem ne može da se koristi za računanje: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/projection.py"></location>
      <source>{crs} is not a CRS for maps. Reproject the control to a projected one.</source>
      <translation>{crs} nije koordinatni sistem za karte. Transformišite date tačke u sistem sa projekcijom.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>{source} holds no observations that can be used.</source>
      <translation>Ulaz {source} ne sadrži upotrebljiva opažanja.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>Leave out (EXCLUDE) names control that does not exist: {points}.</source>
      <translation>U parametru „Izostavi“ (EXCLUDE) navedene su date tačke koje ne postoje: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>{source} gives no positions. It needs point geometry, or the fields easting and northing. Its fields are: {fields}.</source>
      <translation>Ulaz {source} ne sadrži položaje. Potrebna je tačkasta geometrija ili polja easting i northing. Njegova polja su: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>{source} gives no heights. It needs a field named height, or geometry with Z. Its fields are: {fields}.</source>
      <translation>Ulaz {source} ne sadrži visine. Potrebno je polje pod nazivom height ili geometrija sa Z. Njegova polja su: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>The control and the benchmarks give different heights for {points}; the benchmarks' are used.</source>
      <translation>Date tačke i reperi imaju različite visine za tačke {points}; koriste se visine repera.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>{place}: the {column} "{text}" is a plain number, and its unit is not stated. Set the angle unit (ANGLE_UNIT) to decimal degrees, gon or packed D.MMSS.</source>
      <translation>{place}: vrednost {column} „{text}“ je običan broj, a jedinica nije navedena. Za jedinicu za uglove (ANGLE_UNIT) izaberite decimalne stepene, gone ili spojeni zapis D.MMSS.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>No point of {control} occurs in {source}. The first has ids such as {known}; the observations have {observed}. Ids must match exactly, with their case and leading zeros.</source>
      <translation>Nijedna tačka iz ulaza {control} ne javlja se u ulazu {source}. Prvi ima oznake kao što su {known}, a opažanja imaju {observed}. Oznake moraju potpuno da se poklapaju, uključujući velika i mala slova i vodeće nule.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>{source}: rows left out because they are not enabled: {rows}.</source>
      <translation>{source}: redovi izostavljeni jer nisu uključeni: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>Left out on request: {entries}.</source>
      <translation>Izostavljeno na zahtev: {entries}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/table.py"></location>
      <source>{source}, line {row}</source>
      <translation>{source}, red {row}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/table.py"></location>
      <source>{source}, feature {row}</source>
      <translation>{source}, objekat {row}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/units.py"></location>
      <source>output CRS</source>
      <translation>izlazni koordinatni sistem</translation>
    </message>
    <message>
      <location filename="../plugin/survey/units.py"></location>
      <source>distance unit</source>
      <translation>jedinica za dužine</translation>
    </message>
    <message>
      <location filename="../plugin/survey/units.py"></location>
      <source>degrees or gon</source>
      <translation>stepeni ili goni</translation>
    </message>
    <message>
      <location filename="../plugin/survey/units.py"></location>
      <source>arcseconds or cc</source>
      <translation>lučne sekunde ili cc</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_levelling.py"></location>
      <source>Points with an id. They only put the results on the map.</source>
      <translation>Tačke sa oznakom. Služe samo za prikaz rezultata na karti.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_levelling.py"></location>
      <source>Adjust levelling</source>
      <translation>Izravnanje nivelmana</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_levelling.py"></location>
      <source>Adjusts levelling lines and networks onto benchmarks by least squares. It checks each line between benchmarks and each loop against its tolerance, and names the height difference or benchmark that does not fit.</source>
      <translation>Izravnava nivelmanske vlake i mreže oslonjene na repere metodom najmanjih kvadrata. Svaki vlak između repera i svaki zatvoreni poligon poredi sa dozvoljenim odstupanjem i navodi visinsku razliku ili reper koji se ne uklapa.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_levelling.py"></location>
      <source>Observations can be lines (from_id, to_id, dh, length) or a level book (id, backsight, intermediate, foresight, length). Lengths are in the distance unit, not in kilometres. With no benchmarks, the result is a free network.</source>
      <translation>Opažanja mogu biti nivelmanske strane (from_id, to_id, dh, length) ili nivelmanski zapisnik (id, backsight, intermediate, foresight, length). Dužine su u jedinici za dužine, a ne u kilometrima. Bez repera rezultat je slobodna mreža.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_lines.py"></location>
      <source>For geometry with no field book: lines drawn from bearings and distances, or imported from CAD, that miss their control or their own start. The misclosure is shared among the segments by the rule you choose.</source>
      <translation>Za geometriju bez zapisnika: linije nacrtane iz direkcionih uglova i dužina ili uvezene iz CAD programa, koje ne stižu tačno u date tačke ili u sopstveni početak. Odstupanje se raspodeljuje na segmente po pravilu koje izaberete.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_lines.py"></location>
      <source>Choose the lines and any control. Set the snapping distance a little above the largest gap. Within it, a vertex is moved onto a control point, and the ends of lines are joined.</source>
      <translation>Izaberite linije i date tačke, ako ih ima. Zadajte rastojanje hvatanja malo veće od najvećeg razmaka. Unutar njega teme se pomera na datu tačku, a krajevi linija se spajaju.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_lines.py"></location>
      <source>Fields, parts, arcs and M values are kept, and Z is adjusted too. A line that ties to nothing is passed through and named.</source>
      <translation>Polja, delovi, lukovi i M vrednosti se zadržavaju, a izravnava se i Z. Linija koja nije ni za šta vezana prenosi se nepromenjena i navodi se u porukama.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_network.py"></location>
      <source>Adjust network (least squares)</source>
      <translation>Izravnanje mreže (metoda najmanjih kvadrata)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_network.py"></location>
      <source>Adjusts all your measurements together: directions, angles, azimuths, distances, zenith angles and height differences, in any mix. It finds the points by itself, says how good each is, and names the measurement or control point that does not fit.</source>
      <translation>Izravnava sva vaša merenja zajedno: pravce, uglove, direkcione uglove, dužine, zenitne uglove i visinske razlike, u bilo kojoj kombinaciji. Samostalno određuje tačke, daje ocenu tačnosti svake i navodi merenje ili datu tačku koja se ne uklapa.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_network.py"></location>
      <source>Use it for traverses with extra sights, free stations, intersections and triangulation. Set your instrument's precision under the advanced parameters: the tests compare the measurements with it. With no control, the result is a free network in a local frame.</source>
      <translation>Koristite ga za vlake sa dodatnim vizurama, slobodne stanice, presecanja i triangulaciju. Preciznost svog instrumenta zadajte u naprednim parametrima: testovi sa njom porede merenja. Bez datih tačaka rezultat je slobodna mreža u lokalnom sistemu.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_stations.py"></location>
      <source>Turns what was read at each station into one direction, zenith angle and distance for each target. It takes complete or incomplete sets in one or two faces, and angles in any combination.</source>
      <translation>Svodi čitanja sa svake stanice na po jedan pravac, zenitni ugao i dužinu za svaku vizuru. Prihvata potpune i nepotpune giruse u jednom ili dva položaja durbina, kao i uglove u bilo kojoj kombinaciji.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_stations.py"></location>
      <source>Give each setting of the circle its own value in a setup field. The run reports collimation, index error and the scatter of the sets, and names a reading that stands out.</source>
      <translation>Svakom položaju limba dajte posebnu vrednost u polju setup. Obrada daje kolimacionu grešku, grešku indeksa i rasipanje girusa i navodi čitanje koje odskače.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_stations.py"></location>
      <source>The reduced observations go into a traverse or network adjustment with nothing to set.</source>
      <translation>Svedena opažanja ulaze u izravnanje vlakova ili mreže bez ikakvog podešavanja.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_traverses.py"></location>
      <source>Adjust traverses</source>
      <translation>Izravnanje poligonskih vlakova</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_traverses.py"></location>
      <source>Finds the traverses in your measurements, closes them on the control by the classical rules, and says whether each is within its tolerance. If one is not, it names the angle or distance to check.</source>
      <translation>Pronalazi poligonske vlake u vašim merenjima, izravnava ih na date tačke po klasičnim pravilima i za svaki navodi da li je u granicama dozvoljenog odstupanja. Ako neki nije, navodi ugao ili dužinu koju treba proveriti.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_traverses.py"></location>
      <source>Observations can be sightings (from_id, to_id, direction or angle, distance), a traverse sheet (id, angle, distance) or lines on the map. Two faces, sets, side shots, heights and node points are handled with nothing to set.</source>
      <translation>Opažanja mogu biti vizure (from_id, to_id, direction ili angle, distance), obrazac vlaka (id, angle, distance) ili linije na karti. Dva položaja durbina, girusi, detaljne tačke, visine i čvorne tačke obrađuju se bez ikakvog podešavanja.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Check points</source>
      <translation>Kontrolne tačke</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Some of the new points, with positions or heights from a better source, such as GNSS or precise levelling. Without them, the rules are set against least squares.</source>
      <translation>Neke od novih tačaka, sa položajima ili visinama iz tačnijeg izvora, kao što su GNSS ili precizni nivelman. Bez njih se pravila porede sa metodom najmanjih kvadrata.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Negligible difference [mm]</source>
      <translation>Zanemarljiva razlika [mm]</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Two rules whose RMS differ by no more than this, or than a fifth, are said to do equally well.</source>
      <translation>Dva pravila čiji se RMS razlikuje najviše za ovoliko, ili najviše za petinu, smatraju se jednako dobrim.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Used while the rules of the other two kinds are varied.</source>
      <translation>Koristi se dok se menjaju pravila druge dve vrste.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Adjusts your traverses by every angle, linear and height rule, and says which came nearest to the truth and whether the difference matters.</source>
      <translation>Izravnava vaše vlake po svakom pravilu za uglove, koordinate i visine i navodi koje je bilo najbliže istinitim vrednostima i da li je razlika bitna.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Give the observations and control as for Adjust traverses. Check points are new points that are also known from a better source; least squares then competes too. Without them, least squares stands for the truth, so enter your instrument's precision under the advanced parameters.</source>
      <translation>Zadajte opažanja i date tačke kao za „Izravnanje poligonskih vlakova“. Kontrolne tačke su nove tačke koje su poznate i iz tačnijeg izvora; tada se poredi i metoda najmanjih kvadrata. Bez njih se rezultat te metode uzima za istinit, pa unesite preciznost svog instrumenta u naprednim parametrima.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>There are only side shots, so every rule gives the same.</source>
      <translation>Postoje samo detaljne tačke, pa sva pravila daju isti rezultat.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Least squares is not compared: {cause}</source>
      <translation>Metoda najmanjih kvadrata se ne poredi: {cause}</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>In least squares the measurements fit worse than their stated precision, so its weights may be wrong. Check the standard deviations under the advanced parameters.</source>
      <translation>U metodi najmanjih kvadrata merenja se slažu lošije nego što odgovara zadatoj preciznosti, pa su težine možda pogrešne. Proverite standardne devijacije u naprednim parametrima.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Format</source>
      <translation>Format</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>The program that is to read the file.</source>
      <translation>Program koji treba da pročita datoteku.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Exported file</source>
      <translation>Izvezena datoteka</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Its head says which reductions the values carry, and lists any id that had to be renamed.</source>
      <translation>U njenom zaglavlju piše koje su redukcije sadržane u vrednostima i navedene su sve oznake koje su morale da se preimenuju.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>GNU Gama XML (*.xml *.gkf);;STAR*NET data (*.dat)</source>
      <translation>GNU Gama XML (*.xml *.gkf);;STAR*NET podaci (*.dat)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Export network</source>
      <translation>Izvoz mreže</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Writes a network for GNU Gama or STAR*NET, so that a checker can repeat the adjustment in another program. Each value has the standard deviation that Adjust network gives it, and each point its role.</source>
      <translation>Zapisuje mrežu za GNU Gama ili STAR*NET, da bi onaj ko kontroliše mogao da ponovi izravnanje u drugom programu. Svaka vrednost ima standardnu devijaciju koju joj daje „Izravnanje mreže“, a svaka tačka svoju ulogu.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Give it the same inputs and settings as the adjustment. The values are written after the reductions, so the other program must apply none.</source>
      <translation>Zadajte iste ulaze i podešavanja kao za izravnanje. Vrednosti se upisuju posle redukcija, pa drugi program ne sme da primeni nijednu.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>There is nothing to export.</source>
      <translation>Nema ničega za izvoz.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Exported points: {points}. Values: {values}.</source>
      <translation>Broj izvezenih tačaka: {points}. Broj vrednosti: {values}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Instrument or program file</source>
      <translation>Datoteka instrumenta ili programa</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>The raw file as it came from the instrument, the data collector or another adjustment program.</source>
      <translation>Izvorna datoteka, onakva kakva je dobijena iz instrumenta, kontrolera ili drugog programa za izravnanje.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Needed only where the content does not tell. The file's extension is never looked at.</source>
      <translation>Potrebno samo kada se format ne može prepoznati po sadržaju. Ekstenzija datoteke se nikada ne uzima u obzir.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>The CRS of the file's coordinates. If not set, they are taken to be in a local plane.</source>
      <translation>Koordinatni sistem koordinata u datoteci. Ako nije zadat, uzima se da su u lokalnoj ravni.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Serves where the file states no unit. US survey feet also serve where the file says only feet.</source>
      <translation>Važi kada u datoteci nije navedena jedinica. Američke geodetske stope važe i kada su u datoteci navedene samo stope.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Serves where the file states no unit. If neither does, angles are read as D.MMSS (in SDR, degrees).</source>
      <translation>Važi kada u datoteci nije navedena jedinica. Ako nije navedena ni ovde, uglovi se čitaju kao D.MMSS (u formatu SDR kao stepeni).</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Import field book</source>
      <translation>Uvoz zapisnika</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Turns a raw file into observations and control, which every adjustment takes as they are. It reads Leica GSI, Sokkia SDR, Carlson and TDS RW5, Nikon RAW, Topcon GTS-7, Trimble and Zeiss M5, LandXML, GNU Gama XML and STAR*NET data.</source>
      <translation>Pretvara izvornu datoteku u opažanja i date tačke, koje svako izravnanje prihvata bez izmena. Čita podatke u formatima Leica GSI, Sokkia SDR, Carlson i TDS RW5, Nikon RAW, Topcon GTS-7, Trimble i Zeiss M5, LandXML, GNU Gama XML i STAR*NET.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Each row keeps its line in the file. A damaged record is written with enabled = 0, and the log names every record that was left out and may bear on the result.</source>
      <translation>Svaki red pamti svoj red u datoteci. Oštećen zapis upisuje se sa enabled = 0, a u dnevniku se navodi svaki zapis koji je izostavljen, a može da utiče na rezultat.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>{source} was read as {format}. Stations: {stations}. Sightings: {sightings}. Not enabled: {disabled}. Points: {points}.</source>
      <translation>Datoteka {source} pročitana je kao {format}. Stanice: {stations}. Vizure: {sightings}. Nije uključeno: {disabled}. Tačke: {points}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>The id of one of the two points that cannot see each other.</source>
      <translation>Oznaka jedne od dve tačke koje se ne dogledaju.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>Network to add them to</source>
      <translation>Mreža u koju se pravci dodaju</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>The observations of the network that needs the directions. If not set, the figure's own table.</source>
      <translation>Opažanja mreže kojoj su ti pravci potrebni. Ako nije zadato, tabela same figure.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>Share of reading error in a network direction's variance</source>
      <translation>Udeo greške čitanja u varijansi pravca u mreži</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>Pinkwart's r. At 1 the weight is Kerl's. Lower it where refraction and control cause most of the error.</source>
      <translation>Pinkvartovo r. Pri 1 težina je Kerlova. Smanjite ga kada veći deo greške potiče od refrakcije i datih tačaka.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>Derives what two stations that cannot see each other would have read, from a figure measured between them: a broken ray, a rhombus, or a ray closed by a lateral point. No coordinates are needed.</source>
      <translation>Izvodi čitanja koja bi imale dve stanice koje se ne dogledaju, iz figure izmerene između njih: izlomljene vizure, romba ili izlomljene vizure zatvorene bočnom tačkom. Koordinate nisu potrebne.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>Choose the figure's observations and name its two ends. If you also choose the network's observations, you get them back with the two derived rows in place of the figure, ready to adjust with their weight.</source>
      <translation>Izaberite opažanja figure i navedite njena dva kraja. Ako izaberete i opažanja mreže, dobićete ih nazad sa dva izvedena reda umesto figure, sa odgovarajućom težinom i spremna za izravnanje.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>{source}: the derived rows replace rows {rows}.</source>
      <translation>{source}: izvedeni redovi zamenjuju redove {rows}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>A rule of reconnaissance. Whatever breaks it is flagged.</source>
      <translation>Pravilo rekognosciranja. Označava se sve što ga krši.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>Shortest leg [m]</source>
      <translation>Najkraća strana [m]</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>Longest leg [m]</source>
      <translation>Najduža strana [m]</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>Neighbouring legs: the N of 1:N, at most</source>
      <translation>Susedne strane: N u odnosu 1:N, najviše</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>A traverse's length over its chord, at most</source>
      <translation>Odnos dužine vlaka i njegove dijagonale, najviše</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>Points that a new point sees, at least</source>
      <translation>Broj tačaka sa kojima se nova tačka dogleda, najmanje</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>New points on an open traverse, at most</source>
      <translation>Broj novih tačaka u slepom vlaku, najviše</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>Judges routes before anything is measured: the rules of reconnaissance that each leg and point breaks, the error ellipses to expect, and whether each traverse is likely to close.</source>
      <translation>Ocenjuje trase pre bilo kakvog merenja: koja pravila rekognosciranja krši svaka strana i tačka, kakve se elipse grešaka očekuju i da li će se svaki vlak verovatno zatvoriti.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>Sketch the routes as lines with a vertex at each station, snapped to the control and to each other. Draw each orientation sight as a segment between two control points. Then enter your instrument's precision.</source>
      <translation>Skicirajte trase kao linije sa temenom na svakoj stanici, uhvaćene za date tačke i jednu za drugu. Svaku vizuru za orijentaciju nacrtajte kao segment između dve date tačke. Zatim unesite preciznost svog instrumenta.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>The points to describe, with their ids. Fields named mark, date and remarks are printed too.</source>
      <translation>Tačke koje treba opisati, sa oznakama. Štampaju se i polja pod nazivima mark, date i remarks.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Buildings, kerbs, poles and the like, as points, lines or polygons. A field named label says what each is.</source>
      <translation>Zgrade, ivičnjaci, stubovi i slično, kao tačke, linije ili poligoni. Polje pod nazivom label govori šta je šta.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Heading</source>
      <translation>Naslov</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Printed on every page, such as the job's name.</source>
      <translation>Štampa se na svakoj stranici, na primer naziv posla.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>For the points whose own field is empty.</source>
      <translation>Za tačke čije je sopstveno polje prazno.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Ties for each point</source>
      <translation>Broj odmeranja po tački</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>The nearest detail is taken, in different directions where there is a choice.</source>
      <translation>Uzima se najbliži detalj, u različitim pravcima kada postoji izbor.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Longest tie [m]</source>
      <translation>Najduže odmeranje [m]</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Detail further away than this is not tied to.</source>
      <translation>Do detalja koji je dalji od ovoga se ne odmera.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Sheets</source>
      <translation>Opisi položaja</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>A4 pages, three points to a page.</source>
      <translation>Stranice formata A4, po tri tačke na stranici.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>PDF files (*.pdf)</source>
      <translation>PDF datoteke (*.pdf)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Prints a sheet for each point, by which it can be found again: its number, coordinates, how it is marked, date and remarks, and a sketch with its neighbours and tie distances to the nearest detail.</source>
      <translation>Za svaku tačku štampa opis položaja, po kome se ona može ponovo pronaći: broj, koordinate, vrstu belege, datum i primedbe, kao i skicu sa susednim tačkama i odmeranjima do najbližeg detalja.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Choose the points, such as those of an adjustment, and a layer of detail. Ties go to corners and objects, or square to a line. They are computed from the map, so check them with a tape.</source>
      <translation>Izaberite tačke, na primer one iz izravnanja, i sloj sa detaljem. Odmeranja idu do uglova i objekata ili upravno na liniju. Sračunata su sa karte, pa ih proverite pantljikom.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>The CRS of the printed coordinates. If not set, the points'.</source>
      <translation>Koordinatni sistem odštampanih koordinata. Ako nije zadat, koristi se sistem tačaka.</translation>
    </message>
    <message>
      <location filename="../processing/base.py"></location>
      <source>Adjust</source>
      <translation>Izravnanje</translation>
    </message>
    <message>
      <location filename="../processing/base.py"></location>
      <source>Prepare and plan</source>
      <translation>Priprema i projektovanje</translation>
    </message>
    <message>
      <location filename="../processing/base.py"></location>
      <source>Import and export</source>
      <translation>Uvoz i izvoz</translation>
    </message>
    <message>
      <location filename="../processing/base.py"></location>
      <source>{label} ({name}) has no value, or one that it cannot take.</source>
      <translation>Parametar „{label}“ ({name}) nema vrednost ili ima nedozvoljenu vrednost.</translation>
    </message>
    <message>
      <location filename="../processing/base.py"></location>
      <source>The computer ran out of memory. Split the job, or close other programs.</source>
      <translation>Računaru je ponestalo memorije. Podelite posao ili zatvorite druge programe.</translation>
    </message>
    <message>
      <location filename="../processing/delivery.py"></location>
      <source>The cancel came after the outputs were written. They are complete, and were kept.</source>
      <translation>Otkazivanje je stiglo pošto su izlazi već upisani. Oni su potpuni i sačuvani su.</translation>
    </message>
    <message>
      <location filename="../processing/delivery.py"></location>
      <source>not all rows arrived. The disk may be full, or the database out of reach.</source>
      <translation>nisu upisani svi redovi. Možda je disk pun ili baza podataka nije dostupna.</translation>
    </message>
    <message>
      <location filename="../processing/destinations.py"></location>
      <source>The output {output} would overwrite the input {source}. Choose another place for it.</source>
      <translation>Izlaz {output} bio bi upisan preko ulaza {source}. Izaberite drugo mesto za njega.</translation>
    </message>
    <message>
      <location filename="../processing/destinations.py"></location>
      <source>The outputs {first} and {second} would overwrite each other. Give each its own file or table.</source>
      <translation>Izlazi {first} i {second} bili bi upisani jedan preko drugog. Dajte svakom posebnu datoteku ili tabelu.</translation>
    </message>
    <message>
      <location filename="../processing/destinations.py"></location>
      <source>it is locked. Close it in other programs, or save the edits in it.</source>
      <translation>zaključan je. Zatvorite ga u drugim programima ili sačuvajte izmene u njemu.</translation>
    </message>
    <message>
      <location filename="../processing/feedback.py"></location>
      <source>There are more warnings than the log shows. See the layers' notes.</source>
      <translation>Upozorenja ima više nego što dnevnik prikazuje. Pogledajte napomene u slojevima.</translation>
    </message>
    <message>
      <location filename="../processing/finishing.py"></location>
      <source>The style could not be saved in {output}: {cause}</source>
      <translation>Stil nije mogao da se sačuva u izlazu {output}: {cause}</translation>
    </message>
    <message>
      <location filename="../processing/job.py"></location>
      <source>Choose a layer for: {label}.</source>
      <translation>Izaberite sloj za parametar: {label}.</translation>
    </message>
    <message>
      <location filename="../processing/job.py"></location>
      <source>The coordinates have no CRS, so they cannot be transformed to the output CRS. Set the CRS of coordinates that have none (GRID_CRS), or leave the output CRS empty.</source>
      <translation>Koordinate nemaju koordinatni sistem, pa ne mogu da se transformišu u izlazni. Zadajte sistem za koordinate koje ga nemaju (GRID_CRS) ili ostavite izlazni koordinatni sistem prazan.</translation>
    </message>
    <message>
      <location filename="../processing/job.py"></location>
      <source>{crs} is in feet, but heights are taken to be in metres. If they are in feet, set the distance unit (DISTANCE_UNIT).</source>
      <translation>Sistem {crs} je u stopama, ali se uzima da su visine u metrima. Ako su u stopama, zadajte jedinicu za dužine (DISTANCE_UNIT).</translation>
    </message>
    <message>
      <location filename="../processing/job.py"></location>
      <source>The measurements close when read as: {units}.</source>
      <translation>Merenja se zatvaraju kada se čitaju kao: {units}.</translation>
    </message>
    <message>
      <location filename="../processing/job.py"></location>
      <source>A tolerance is exceeded, and nothing was written.</source>
      <translation>Dozvoljeno odstupanje je prekoračeno i ništa nije upisano.</translation>
    </message>
    <message>
      <location filename="../processing/job.py"></location>
      <source>{source} has its own CRS, {crs}, so GRID_CRS does not apply to it.</source>
      <translation>Ulaz {source} ima sopstveni koordinatni sistem, {crs}, pa se GRID_CRS na njega ne primenjuje.</translation>
    </message>
    <message>
      <location filename="../processing/kinds.py"></location>
      <source>{name} must be between {low} and {high}.</source>
      <translation>Vrednost {name} mora biti između {low} i {high}.</translation>
    </message>
    <message>
      <location filename="../processing/kinds.py"></location>
      <source>{name}: "{text}" is not a CRS that QGIS knows.</source>
      <translation>{name}: „{text}“ nije koordinatni sistem koji QGIS poznaje.</translation>
    </message>
    <message>
      <location filename="../processing/libraries.py"></location>
      <source>QGIS cannot find Python libraries that the plugin needs: {libraries}. Install them and restart QGIS. Debian and Ubuntu: sudo apt install {packages}. Windows: choose {packages} in OSGeo4W Setup. conda: conda install {names}. Elsewhere: python3 -m pip install {names}, with QGIS's own Python.</source>
      <translation>QGIS ne može da nađe Python biblioteke koje su dodatku potrebne: {libraries}. Instalirajte ih i ponovo pokrenite QGIS. Debian i Ubuntu: sudo apt install {packages}. Windows: izaberite {packages} u programu OSGeo4W Setup. conda: conda install {names}. Drugde: python3 -m pip install {names}, uz Python koji koristi sam QGIS.</translation>
    </message>
    <message>
      <location filename="../processing/line_parameters.py"></location>
      <source>A line layer. Its segments are the legs, and may be drawn in either direction.</source>
      <translation>Linijski sloj. Njegovi segmenti su strane i mogu biti nacrtani u bilo kom smeru.</translation>
    </message>
    <message>
      <location filename="../processing/line_parameters.py"></location>
      <source>For control in a plain table. If not set, the lines' CRS.</source>
      <translation>Za date tačke u običnoj tabeli. Ako nije zadat, koristi se koordinatni sistem linija.</translation>
    </message>
    <message>
      <location filename="../processing/line_parameters.py"></location>
      <source>{source}: these features have arcs, which stay arcs through their three moved points: {rows}. Shapefiles and GeoJSON cannot hold arcs, and store them as short straight segments.</source>
      <translation>{source}: ovi objekti imaju lukove, koji ostaju lukovi kroz svoje tri pomerene tačke: {rows}. Formati Shapefile i GeoJSON ne podržavaju lukove i čuvaju ih kao kratke prave segmente.</translation>
    </message>
    <message>
      <location filename="../processing/line_parameters.py"></location>
      <source>Leave out (EXCLUDE) takes only control here, as in control:T5. Select the lines to use.</source>
      <translation>Parametar „Izostavi“ (EXCLUDE) ovde prihvata samo date tačke, na primer control:T5. Linije koje treba koristiti izaberite u sloju.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Known points: a point layer with an id, or a table with id, easting and northing. A role field makes a point fixed, weighted, free (a rough position) or datum. With none, the result is a free network.</source>
      <translation>Poznate tačke: tačkasti sloj sa poljem id ili tabela sa poljima id, easting i northing. Polje role određuje da li je tačka fixed (fiksna), weighted (sa težinom), free (približan položaj) ili datum (datumska). Bez datih tačaka rezultat je slobodna mreža.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Standard deviation of a direction [″]</source>
      <translation>Standardna devijacija pravca [″]</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>For rows with no sd_angle. An azimuth is as good as a direction; an angle has √2 times as much.</source>
      <translation>Za redove bez sd_angle. Direkcioni ugao je iste tačnosti kao pravac; za ugao je devijacija √2 puta veća.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Standard deviation of a zenith angle [″]</source>
      <translation>Standardna devijacija zenitnog ugla [″]</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>For rows with no sd_zenith.</source>
      <translation>Za redove bez sd_zenith.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Standard deviation of a distance [mm]</source>
      <translation>Standardna devijacija dužine [mm]</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>For rows with no sd_dist. The part that grows with the distance is added to it.</source>
      <translation>Za redove bez sd_dist. Na nju se dodaje deo koji raste sa dužinom.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Standard deviation of a distance: part that grows with it [ppm]</source>
      <translation>Standardna devijacija dužine: deo koji raste sa dužinom [ppm]</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Millimetres for each kilometre.</source>
      <translation>Milimetara po kilometru.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Centring error [mm]</source>
      <translation>Greška centrisanja [mm]</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Of the instrument and of each target. It is not added to a row's own standard deviation.</source>
      <translation>Instrumenta i svakog signala. Ne dodaje se sopstvenoj standardnoj devijaciji reda.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Standard deviation of levelling [mm × √km]</source>
      <translation>Standardna devijacija nivelanja [mm × √km]</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>For height differences with no sd_dh.</source>
      <translation>Za visinske razlike bez sd_dh.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Heights are adjusted too where zenith angles or height differences lead to a known height.</source>
      <translation>Izravnavaju se i visine tamo gde zenitni uglovi ili visinske razlike vode do poznate visine.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>With no redundancy they are always a priori.</source>
      <translation>Bez suvišnih merenja uvek su a priori.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>What to do with observations that fail the test. They are always named, and the run does not pass.</source>
      <translation>Šta uraditi sa opažanjima koja ne prođu test. Ona se uvek navode, a obrada ne zadovoljava.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Of the ellipses that are drawn, and of the tests.</source>
      <translation>Za elipse koje se crtaju i za testove.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Magnification of ellipses</source>
      <translation>Uvećanje elipsa</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>0 chooses one that suits the lengths of the sights.</source>
      <translation>Sa 0 se bira uvećanje koje odgovara dužinama vizura.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Relative precision allowed [mm]</source>
      <translation>Dozvoljena relativna preciznost [mm]</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>For the confidence ellipse between two connected points. ALTA/NSPS surveys allow 20 mm + 50 ppm at 95%.</source>
      <translation>Za elipsu poverenja između dve povezane tačke. Premer po standardu ALTA/NSPS dozvoljava 20 mm + 50 ppm pri 95%.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Relative precision allowed: part that grows with the distance [ppm]</source>
      <translation>Dozvoljena relativna preciznost: deo koji raste sa dužinom [ppm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>A table or layer of measurements: a row for each sighting (from_id, to_id), a traverse sheet (id, angle, distance), lines without ids, or a level book. Fields are recognised by name.</source>
      <translation>Tabela ili sloj sa merenjima: po jedan red za svaku vizuru (from_id, to_id), obrazac vlaka (id, angle, distance), linije bez oznaka ili nivelmanski zapisnik. Polja se prepoznaju po nazivu.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Known points: a point layer with an id, or a table with id, easting and northing. Heights are optional.</source>
      <translation>Poznate tačke: tačkasti sloj sa poljem id ili tabela sa poljima id, easting i northing. Visine nisu obavezne.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Used only to put the results on the map, and to name the ends of lines that have no ids.</source>
      <translation>Služe samo za prikaz rezultata na karti i za imenovanje krajeva linija koje nemaju oznake.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Points of known height: id and height. A benchmark's position is used only for drawing.</source>
      <translation>Tačke poznate visine: id i height. Položaj repera koristi se samo za crtanje.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Unit of angles given as plain numbers</source>
      <translation>Jedinica uglova zadatih kao obični brojevi</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Angles that show their unit, such as 123-45-06.7 or N 45°30' E, are read as written under any option.</source>
      <translation>Uglovi kojima se vidi jedinica, kao 123-45-06.7 ili N 45°30' E, čitaju se kako su napisani, bez obzira na izbor.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>The unit of distances and heights, and of coordinates that have no CRS. A dist_unit field overrides it.</source>
      <translation>Jedinica dužina i visina, kao i koordinata bez koordinatnog sistema. Polje dist_unit ima prednost nad njom.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>How a height misclosure is shared among the legs. By length is the usual choice.</source>
      <translation>Kako se visinsko odstupanje raspodeljuje na strane. Uobičajeno je srazmerno dužinama.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>δh: error of a slope angle [″]</source>
      <translation>δh: greška vertikalnog ugla [″]</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>A constant of the expected height error δh. The two ways of a leg may differ by 2·δh.</source>
      <translation>Konstanta očekivane visinske greške δh. Visinske razlike napred i nazad na jednoj strani smeju da se razlikuju za 2·δh.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>δh: error of a 100 m distance [mm]</source>
      <translation>δh: greška dužine od 100 m [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>The other constant of the expected height error δh. It grows with the root of the distance.</source>
      <translation>Druga konstanta očekivane visinske greške δh. Raste sa korenom dužine.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Own height tolerance [mm × √km]</source>
      <translation>Sopstveno dozvoljeno visinsko odstupanje [mm × √km]</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>If not set: 158 in traverses and 12 in levelling. Usual levelling classes are 4, 8, 12 and 32.</source>
      <translation>Ako nije zadato: 158 u poligonskim vlacima i 12 u nivelmanu. Uobičajene klase nivelmana su 4, 8, 12 i 32.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Own height tolerance: systematic term q</source>
      <translation>Sopstveno dozvoljeno visinsko odstupanje: sistematski član q</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>The q of k·√(S + q·S²), with S in km.</source>
      <translation>Član q u izrazu k·√(S + q·S²), gde je S u km.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>When a tolerance is exceeded</source>
      <translation>Kada se prekorači dozvoljeno odstupanje</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Either write the results with the failure flagged, or stop and write nothing.</source>
      <translation>Rezultati se ili upisuju uz označeno prekoračenje, ili se obrada prekida i ništa se ne upisuje.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Output CRS</source>
      <translation>Izlazni koordinatni sistem</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>The CRS of every output. If not set, the control's.</source>
      <translation>Koordinatni sistem svih izlaza. Ako nije zadat, koristi se sistem datih tačaka.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>CRS of coordinates that have none</source>
      <translation>Koordinatni sistem za koordinate koje ga nemaju</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>For control in a plain table. If not set, its coordinates are taken to be in a local plane.</source>
      <translation>Za date tačke u običnoj tabeli. Ako nije zadat, uzima se da su njihove koordinate u lokalnoj ravni.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Ground measurements get curvature and refraction and, where there is a CRS, the reductions for height, scale and arc-to-chord. Choose none if the instrument or the office has already applied them.</source>
      <translation>Merenja sa terena popravljaju se za zakrivljenost Zemlje i refrakciju, a ako postoji koordinatni sistem, redukuju se i za visinu, razmeru i sa luka na tetivu. Izaberite „Bez redukcija“ ako su one već primenjene u instrumentu ili u birou.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Refraction coefficient</source>
      <translation>Koeficijent refrakcije</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>The k of trigonometric heights.</source>
      <translation>Koeficijent k u trigonometrijskom nivelmanu.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Geoid height [m]</source>
      <translation>Undulacija geoida [m]</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>The geoid's height above the CRS's ellipsoid. It is added to heights when distances are reduced.</source>
      <translation>Visina geoida iznad elipsoida koordinatnog sistema. Dodaje se visinama pri redukciji dužina.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Height of points that have none</source>
      <translation>Visina tačaka koje je nemaju</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>In the distance unit; used only to reduce distances. If not set, estimated from known heights, or 0.</source>
      <translation>U jedinici za dužine; služi samo za redukciju dužina. Ako nije zadata, procenjuje se iz poznatih visina ili je 0.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Meaning of fields named X and Y</source>
      <translation>Značenje polja pod nazivima X i Y</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Many surveyors write Y for east. Where the CRS's area of use cannot tell, the run asks.</source>
      <translation>Mnoge geodete istok označavaju sa Y. Kada se to ne može utvrditi iz područja primene koordinatnog sistema, obrada traži da izaberete.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Snapping distance [m]</source>
      <translation>Rastojanje hvatanja [m]</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Within this distance a line's end is taken to be a control point, or another line's end.</source>
      <translation>Unutar ovog rastojanja uzima se da je kraj linije data tačka ili kraj druge linije.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Rows, single values or a point's standing as control, as in: 14, 16-18, 22:distance, control:T5</source>
      <translation>Redovi, pojedine vrednosti ili status date tačke, na primer: 14, 16-18, 22:distance, control:T5</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Encoding of text files</source>
      <translation>Kodiranje tekstualnih datoteka</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Such as cp1250 or cp1251. Needed only if letters come out wrong; Unicode is always recognised.</source>
      <translation>Na primer cp1250 ili cp1251. Potrebno samo ako se slova pogrešno prikazuju; Unicode se uvek prepoznaje.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>One self-contained HTML file, which prints on A4.</source>
      <translation>Jedna samostalna HTML datoteka, koja se štampa na formatu A4.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>HTML files (*.html)</source>
      <translation>HTML datoteke (*.html)</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>{source}: field for {column}</source>
      <translation>{source}: polje za {column}</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Needed only where the field's name is not recognised.</source>
      <translation>Potrebno samo kada se naziv polja ne prepozna.</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>How the angular misclosure is shared among the angles. By sight length suits legs of very unequal length.</source>
      <translation>Kako se uglovno odstupanje raspodeljuje na uglove. Raspodela prema dužini vizura pogodna je za strane veoma nejednakih dužina.</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>How the linear misclosure is shared among the legs. By length is the usual choice.</source>
      <translation>Kako se linearno odstupanje raspodeljuje na strane. Uobičajeno je srazmerno dužinama.</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Tolerance</source>
      <translation>Dozvoljeno odstupanje</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>What a traverse may miss by. The presets have no legal standing; enter your own under the advanced parameters.</source>
      <translation>Koliko vlak sme da odstupi. Ponuđene vrednosti nemaju pravnu snagu; sopstvene unesite u naprednim parametrima.</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Own angular tolerance [″ × √n]</source>
      <translation>Sopstveno dozvoljeno uglovno odstupanje [″ × √n]</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Replaces the preset's. n is the number of angles that share the misclosure.</source>
      <translation>Zamenjuje ponuđenu vrednost. n je broj uglova na koje se odstupanje raspodeljuje.</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Own angular tolerance: constant [″]</source>
      <translation>Sopstveno dozvoljeno uglovno odstupanje: konstanta [″]</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Added to the angular tolerance.</source>
      <translation>Dodaje se dozvoljenom uglovnom odstupanju.</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Own angular tolerance: for each angle [″]</source>
      <translation>Sopstveno dozvoljeno uglovno odstupanje: po uglu [″]</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Own linear tolerance: the N of 1:N</source>
      <translation>Sopstveno dozvoljeno linearno odstupanje: N u odnosu 1:N</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Replaces the preset's linear tolerance. The other own linear terms are added to it.</source>
      <translation>Zamenjuje ponuđeno dozvoljeno linearno odstupanje. Na njega se dodaju ostali sopstveni linearni članovi.</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Own linear tolerance: constant [mm]</source>
      <translation>Sopstveno dozvoljeno linearno odstupanje: konstanta [mm]</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Setting any own linear term replaces the preset's linear tolerance with the sum of those that are set.</source>
      <translation>Ako se zada bilo koji sopstveni linearni član, ponuđeno dozvoljeno linearno odstupanje zamenjuje se zbirom zadatih članova.</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Own linear tolerance: [mm × √m]</source>
      <translation>Sopstveno dozvoljeno linearno odstupanje: [mm × √m]</translation>
    </message>
  </context>
</TS>
