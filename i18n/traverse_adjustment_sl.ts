<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sl" sourcelanguage="en">
  <context>
    <name>TraverseAdjustment</name>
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
      <source>Only the correlations within a vector are exported, and repeated positions as their mean, so the other program's results may differ.</source>
      <translation>Izvozijo se le korelacije znotraj vektorja, ponovljeni položaji pa kot njihova sredina, zato se lahko rezultati drugega programa razlikujejo.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>The adjustment does not converge, so the file's approximate coordinates may be far off.</source>
      <translation>Izravnava ne konvergira, zato so približne koordinate v datoteki lahko zelo napačne.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/options.py"></location>
      <source>By the file's extension</source>
      <translation>Po končnici datoteke</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>The lines are left out, since only DXF holds them.</source>
      <translation>Linije so izpuščene, ker jih podpira samo DXF.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>{format} holds only metres and feet. Choose another output CRS.</source>
      <translation>{format} podpira samo metre in čevlje. Izberite drug izhodni KS.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>{name} must be between {low} and {high}.</source>
      <translation>Vrednost {name} mora biti med {low} in {high}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>{format} cannot hold these ids: {points}.</source>
      <translation>{format} ne podpira teh oznak: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>An id can have up to 16 ASCII characters and, in GSI, no leading zero.</source>
      <translation>Oznaka ima lahko do 16 znakov ASCII, v GSI pa se ne sme začeti z ničlo.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>{format} cannot hold the coordinates of: {points}.</source>
      <translation>V format {format} ni mogoče zapisati koordinat točk: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>The input has faults, and nothing was written.</source>
      <translation>Vhodni podatki vsebujejo napake, zato ni bilo nič zapisano.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>Several points have the same id: {points}.</source>
      <translation>Več točk ima isto oznako: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>{format} cannot hold the codes of these points, which are written with none: {points}.</source>
      <translation>{format} ne podpira kod teh točk, zato so zapisane brez njih: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/registry.py"></location>
      <source>{file} is written for {format}, whatever its extension says.</source>
      <translation>Datoteka {file} se zapiše v formatu {format}, ne glede na končnico.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/registry.py"></location>
      <source>{format} cannot hold some ids, so they are renamed. The head of the file lists them all: {points}.</source>
      <translation>{format} ne podpira nekaterih oznak, zato so preimenovane. Vse so navedene v glavi datoteke: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/starnet.py"></location>
      <source>STAR*NET takes only geocentric vectors, so the job needs a CRS. Export it for Gama.</source>
      <translation>STAR*NET sprejme le geocentrične vektorje, zato delovišče potrebuje KS. Izvozite ga za program Gama.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/starnet.py"></location>
      <source>STAR*NET adjusts vectors only in a grid job: give the project this CRS and a geoid height of 0. Any other values are on the grid already, and must not be reduced again.</source>
      <translation>STAR*NET izravna vektorje le v projekciji: projektu določite ta KS in geoidno višino 0. Druge vrednosti so že v projekciji in se ne smejo znova reducirati.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/starnet.py"></location>
      <source>STAR*NET has no free network, so the datum points stand at their adjusted places, with a standard error of {size} m. The coordinates come out the same; the statistics do not.</source>
      <translation>STAR*NET ne pozna proste mreže, zato so datumske točke na svojih izravnanih položajih, s standardnim odklonom {size} m. Koordinate bodo enake, statistike pa ne.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/vectors.py"></location>
      <source>Vectors can be exported only from an adjustment in three dimensions (DIMENSION).</source>
      <translation>Vektorje je mogoče izvoziti le iz trirazsežne izravnave (DIMENSION).</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>{agreeing} of {count} stored positions agree within {size} mm.</source>
      <translation>Shranjeni položaji, ki se ujemajo na {size} mm: {agreeing} od {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>{agreeing} of {count} sights to known points fit their resected station within {size} mm.</source>
      <translation>Vizure na znane točke, ki se s svojim prostim stojiščem ujemajo na {size} mm: {agreeing} od {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>{agreeing} of {count} stored horizontal distances and height differences agree within {size} mm.</source>
      <translation>Shranjene horizontalne dolžine in višinske razlike, ki se ujemajo na {size} mm: {agreeing} od {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>{agreeing} of {count} stored means agree within {size} mm.</source>
      <translation>Shranjene sredine, ki se ujemajo na {size} mm: {agreeing} od {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>{agreeing} of {count} stored heights agree within {size} mm.</source>
      <translation>Shranjene višine, ki se ujemajo na {size} mm: {agreeing} od {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>{agreeing} of {count} vectors agree with their stored positions within {size} mm.</source>
      <translation>Vektorji, ki se s shranjenimi položaji ujemajo na {size} mm: {agreeing} od {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>{agreeing} of {count} vectors agree in length with their stored ends within {size} mm.</source>
      <translation>Vektorji, ki se po dolžini s shranjenimi krajišči ujemajo na {size} mm: {agreeing} od {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>They agree if the distances are multiplied by {value}: check the unit of length.</source>
      <translation>Ujemajo se, če se dolžine pomnožijo z {value}: preverite enoto dolžine.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>They agree if the angles are in another unit ({value}).</source>
      <translation>Ujemajo se, če so koti v drugi enoti ({value}).</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>They agree if east and north are swapped, or if the angles run anticlockwise.</source>
      <translation>Ujemajo se, če se zamenjata vzhod in sever ali če koti naraščajo v nasprotni smeri urnega kazalca.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>They agree if {value} is added to the distances: check the prism constant.</source>
      <translation>Ujemajo se, če se dolžinam prišteje {value}: preverite konstanto prizme.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>They agree if the distances are multiplied by {value}: check the scale factor.</source>
      <translation>Ujemajo se, če se dolžine pomnožijo z {value}: preverite faktor merila.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>The whole setup is off by {value} in height: check the instrument height, and the target height if it is the same throughout.</source>
      <translation>Celotna postavitev po višini odstopa za {value}: preverite višino instrumenta in tudi višino signala, če je povsod enaka.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>Only the height differs: check the target height, and whether the instrument's changed.</source>
      <translation>Razlikuje se samo višina: preverite višino signala in ali se je spremenila višina instrumenta.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>They fit another station or circle zero: a setup may be missing from the import.</source>
      <translation>Ustrezajo drugemu stojišču ali drugi ničli kroga: v uvozu morda manjka postavitev.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>The whole setup fits another place: check the station's name and coordinates.</source>
      <translation>Celotna postavitev ustreza drugemu mestu: preverite oznako in koordinate stojišča.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>They are turned against the backsight: check its name, its coordinates and its reading.</source>
      <translation>Zasukani so glede na zadnjo vizuro: preverite njeno oznako, koordinate in odčitek.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>Check the record against the imported row.</source>
      <translation>Primerjajte zapis z uvoženo vrstico.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>The file holds no results of its own with which the import could be compared.</source>
      <translation>Datoteka nima lastnih rezultatov, s katerimi bi bilo mogoče primerjati uvoz.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>The stored results carry a scale factor of {scale}; the imported distances do not.</source>
      <translation>Shranjeni rezultati vsebujejo faktor merila {scale}, uvožene dolžine pa ne.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>A prism constant of {size} mm would explain that scale too: the sights are too few or too alike in length to tell.</source>
      <translation>To merilo bi pojasnila tudi konstanta prizme {size} mm: vizur je premalo ali pa so preveč podobnih dolžin, da bi ju ločili.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>"{text}" cannot be read, and is left out.</source>
      <translation>Zapisa »{text}« ni mogoče prebrati, zato je izpuščen.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>"{kind}" is not read, and may bear on the result.</source>
      <translation>Zapis »{kind}« se ne bere, lahko pa vpliva na rezultat.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>The reading names no target, and gets a made-up one that begins with PT.</source>
      <translation>Odčitek nima navedene vizurne točke, zato dobi izmišljeno, katere oznaka se začne s PT.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>{source}, line {lines}: {text}</source>
      <translation>{source}, vrstica {lines}: {text}</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>"{text}" cannot be read; the row is not enabled.</source>
      <translation>Zapisa »{text}« ni mogoče prebrati; vrstica ni vključena.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>The record holds no measurement.</source>
      <translation>Zapis ne vsebuje nobene meritve.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>The {column} is impossible; the row is not enabled.</source>
      <translation>Vrednost {column} je nemogoča; vrstica ni vključena.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>A distance of 0 is taken as not measured, as is a zenith of exactly 90° with it.</source>
      <translation>Dolžina 0 se šteje za neizmerjeno, prav tako zenitna razdalja natanko 90° ob njej.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>No station is named for these readings; they get a made-up one that begins with STN.</source>
      <translation>Za te odčitke ni navedeno stojišče; dobijo izmišljeno, katerega oznaka se začne s STN.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/points.py"></location>
      <source>Point {point} is stored again with computed or rough values; the fixed ones hold.</source>
      <translation>Točka {point} je znova shranjena z izračunanimi ali približnimi vrednostmi; veljajo fiksne.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/points.py"></location>
      <source>Point {point} is stored again with other values; the last hold.</source>
      <translation>Točka {point} je znova shranjena z drugimi vrednostmi; veljajo zadnje.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/remarks.py"></location>
      <source>Further faults not listed: {count}.</source>
      <translation>Nadaljnje napake, ki niso navedene: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/remarks.py"></location>
      <source>Records skipped, by kind: {kinds}.</source>
      <translation>Preskočeni zapisi po vrstah: {kinds}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/remarks.py"></location>
      <source>line {row}</source>
      <translation>vrstica datoteke {row}</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/remarks.py"></location>
      <source>Likewise: {points}.</source>
      <translation>Enako velja za: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/satellites.py"></location>
      <source>The receiver's positions are imported, and not its vectors. To adjust those, set GNSS to vectors.</source>
      <translation>Uvoženi so položaji sprejemnika in ne njegovi vektorji. Za izravnavo vektorjev nastavite GNSS na vektorje.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/satellites.py"></location>
      <source>To repeat the other program's adjustment, set the centring error (SD_CENTRING) to 0.</source>
      <translation>Za ponovitev izravnave drugega programa nastavite pogrešek centriranja (SD_CENTRING) na 0.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/satellites.py"></location>
      <source>The GNSS solution is not a fixed one ({kind}), and may be off by decimetres or more.</source>
      <translation>Rešitev GNSS ni fiksna ({kind}) in lahko odstopa za več decimetrov ali še več.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/satellites.py"></location>
      <source>The base {point} is stored again at another position, which gets the id {id}.</source>
      <translation>Baza {point} je znova shranjena na drugem položaju, ki dobi oznako {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>As the file says</source>
      <translation>Kot navaja datoteka</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>Decimal degrees</source>
      <translation>Decimalne stopinje</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>Gon</source>
      <translation>Goni</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>Packed degrees, minutes and seconds (D.MMSS)</source>
      <translation>Strnjene stopinje, minute in sekunde (D.MMSS)</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>Mils (6400 to the circle)</source>
      <translation>Tisočini (6400 v polnem krogu)</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>Metres</source>
      <translation>Metri</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>Feet</source>
      <translation>Čevlji</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>US survey feet</source>
      <translation>Ameriški geodetski čevlji</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>Tell from the file's content</source>
      <translation>Prepoznaj iz vsebine datoteke</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/values.py"></location>
      <source>{parameter} overrides the file's unit with: {unit}.</source>
      <translation>{parameter} nadomesti enoto iz datoteke z enoto: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/values.py"></location>
      <source>The file does not state its unit, which is taken to be: {unit}. If it is not, set {parameter}.</source>
      <translation>Datoteka ne navaja enote, zato je privzeta enota: {unit}. Če ni prava, nastavite {parameter}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gnss/marks.py"></location>
      <source>A latitude and longitude are left out, since they need GRID_CRS.</source>
      <translation>Geografska širina in dolžina sta izpuščeni, ker potrebujeta GRID_CRS.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gnss/marks.py"></location>
      <source>The latitudes and longitudes of {points} are taken to be on the datum of {crs}. If they are not, give these points their coordinates in the control.</source>
      <translation>Privzeto je, da so geografske koordinate točk {points} v datumu sistema {crs}. Če niso, jim podajte koordinate med danimi točkami.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gnss/occupations.py"></location>
      <source>Point {point} has GNSS positions that are not all used; check the one in the control.</source>
      <translation>Vsi položaji GNSS točke {point} niso uporabljeni; preverite tistega med danimi točkami.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gnss/occupations.py"></location>
      <source>A point that was occupied again is weighted control, with a row for each position.</source>
      <translation>Ponovno opazovana točka je utežena dana točka, s po eno vrstico za vsak položaj.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/datum.py"></location>
      <source>The line is not tied to the others, and keeps its own start height. Its heights may be on another datum.</source>
      <translation>Linija ni povezana z drugimi in ohrani svojo začetno višino. Njene višine so morda v drugem datumu.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/datum.py"></location>
      <source>The height at which the line starts is 0 or that of another start, and is not held. The line hangs on the others, by the points that it shares with them.</source>
      <translation>Začetna višina linije je 0 ali višina drugega začetka, zato ni fiksirana. Linija je na druge navezana prek skupnih točk.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/datum.py"></location>
      <source>The height given for the end of the line is no known height, and is not held.</source>
      <translation>Višina, navedena za konec linije, ni znana višina, zato ni fiksirana.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/differences.py"></location>
      <source>The level marks this record as repeated, and it is left out.</source>
      <translation>Nivelir je ta zapis označil kot ponovljen, zato je izpuščen.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/differences.py"></location>
      <source>The readings on one staff differ by more than 5 mm. Their mean is used.</source>
      <translation>Odčitki na isti lati se razlikujejo za več kot 5 mm. Uporabljena je njihova sredina.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/differences.py"></location>
      <source>The staff reading lacks its backsight or foresight, and is left out.</source>
      <translation>Odčitku na lati manjka odčitek zadaj ali spredaj, zato je izpuščen.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/names.py"></location>
      <source>{point} was levelled before, at another height, and is taken as the same point. If it is another, rename it.</source>
      <translation>Točka {point} je bila že nivelirana, na drugi višini, in se šteje za isto točko. Če gre za drugo, jo preimenujte.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/names.py"></location>
      <source>The name occurs elsewhere, and the heights do not show that it is the same point, so it gets a new id. If it is the same, set SAME_POINTS.</source>
      <translation>Oznaka se pojavi tudi drugje, višine pa ne kažejo, da gre za isto točko, zato dobi novo oznako. Če je ista, nastavite SAME_POINTS.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/names.py"></location>
      <source>Levelled points that share a name are renamed, each with its line in the file: {names}.</source>
      <translation>Nivelirane točke z isto oznako so preimenovane, vsaka po svoji vrstici v datoteki: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/placing.py"></location>
      <source>The coordinates of {source} cannot be in {crs}, whose unit is not the file's ({unit}).</source>
      <translation>Koordinate iz datoteke {source} ne morejo biti v sistemu {crs}, ker njegova enota ni enaka enoti datoteke ({unit}).</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gama.py"></location>
      <source>To repeat the other program's adjustment, set the reductions (REDUCTIONS) to none.</source>
      <translation>Če želite ponoviti izravnavo drugega programa, nastavite redukcije (REDUCTIONS) na »Brez«.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gama.py"></location>
      <source>{source}: the standard deviations of lengths are read in mm, as Gama does, but {value} mm is too fine to be true. If they are metres, multiply sd_dist and sd_dh by 1000.</source>
      <translation>{source}: standardni odkloni dolžin se berejo v mm, kot v programu Gama, vendar je {value} mm neverjetno malo. Če so v metrih, pomnožite sd_dist in sd_dh s 1000.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gama.py"></location>
      <source>Point {point} is neither fixed nor adjusted, so, as in Gama, the row is not enabled.</source>
      <translation>Točka {point} ni niti fiksna niti izravnavana, zato vrstica, tako kot v programu Gama, ni vključena.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gama.py"></location>
      <source>is not one of: {expected}</source>
      <translation>ni med dovoljenimi vrednostmi: {expected}</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gama.py"></location>
      <source>Point {point} is fixed or constrained but lacks coordinates, so it is a new point.</source>
      <translation>Točka {point} je fiksna ali datumska, vendar nima koordinat, zato je nova točka.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/codes.py"></location>
      <source>Each code block (word 41) is given to the reading before it, since the file ends with one.</source>
      <translation>Vsak kodni blok (beseda 41) je pripisan odčitku pred njim, ker se datoteka konča s takim blokom.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/codes.py"></location>
      <source>Each code block (word 41) is given to the readings after it, up to the next code or station.</source>
      <translation>Vsak kodni blok (beseda 41) je pripisan odčitkom za njim, do naslednje kode ali stojišča.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/heights.py"></location>
      <source>Word 43 states no unit. It is read as: {unit}, since that suits the file's unit and makes the usual instrument height {height}. CODE_HEIGHT_UNIT overrides this.</source>
      <translation>Beseda 43 ne navaja enote. Prebrana je v enoti: {unit}, ker to ustreza enoti datoteke in da običajno višino instrumenta {height}. To spremenite s CODE_HEIGHT_UNIT.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/heights.py"></location>
      <source>Word 43 states no unit, and its numbers do not tell. It is read as: {unit}, which makes the usual instrument height {height}. If that is wrong, set CODE_HEIGHT_UNIT.</source>
      <translation>Beseda 43 ne navaja enote in ta ni razvidna iz števil. Prebrana je v enoti: {unit}, kar da običajno višino instrumenta {height}. Če to ni prav, nastavite CODE_HEIGHT_UNIT.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/reader.py"></location>
      <source>All the readings of {source} are taken as one setup, since only the codes 2 and 21 mark a station. If the instrument was moved, the coordinates will be wrong: fill in from_id and setup.</source>
      <translation>Vsi odčitki iz {source} se štejejo za eno postavitev, ker stojišče označujeta samo kodi 2 in 21. Če je bil instrument prestavljen, bodo koordinate napačne: izpolnite from_id in setup.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/reader.py"></location>
      <source>The station was computed, but its readings cannot be told from those of the setup before. If they are the last of those, correct their from_id and setup.</source>
      <translation>Stojišče je bilo izračunano, vendar njegovih odčitkov ni mogoče ločiti od odčitkov prejšnje postavitve. Če so to zadnji med njimi, jim popravite from_id in setup.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/reader.py"></location>
      <source>The circle is taken to read azimuths after this stationing, as the instrument sets it.</source>
      <translation>Privzeto je, da krog po tej določitvi stojišča kaže smerne kote, kot ga nastavi instrument.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/words.py"></location>
      <source>A word is too long by its decimal point, which is taken to follow the seconds or the millimetres.</source>
      <translation>Beseda je predolga zaradi decimalne pike, za katero je privzeto, da sledi sekundam ali milimetrom.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/words.py"></location>
      <source>A word has an unusual number of digits, and is read as it stands. Check that none was lost.</source>
      <translation>Beseda ima neobičajno število števk in je prebrana, kot je zapisana. Preverite, da nobena ne manjka.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gts7.py"></location>
      <source>The offset is not applied, so the reading before it is not enabled.</source>
      <translation>Odmik ni upoštevan, zato odčitek pred njim ni vključen.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gvx.py"></location>
      <source>The file has several reference systems, which are taken to be one.</source>
      <translation>Datoteka ima več referenčnih sistemov, ki se štejejo za enega.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gvx.py"></location>
      <source>The record refers to "{id}", which is not in the file.</source>
      <translation>Zapis se sklicuje na »{id}«, česar v datoteki ni.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/jobxml/reader.py"></location>
      <source>Point {point} has no vector here, and is not held.</source>
      <translation>Točka {point} tu nima vektorja in ni fiksirana.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/jobxml/reader.py"></location>
      <source>Point {point} is stored again with other values; those that the controller uses hold.</source>
      <translation>Točka {point} je znova shranjena z drugimi vrednostmi; veljajo tiste, ki jih uporablja registrator.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/jobxml/reader.py"></location>
      <source>A GPS position is taken as known, unless its point was sighted before.</source>
      <translation>Položaj GPS se šteje za znanega, razen če je bila njegova točka prej že opazovana.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/jobxml/reader.py"></location>
      <source>The instrument or target height was left empty, so the reading gives no height.</source>
      <translation>Višina instrumenta ali signala ni vnesena, zato odčitek ne da višine.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/jobxml/reader.py"></location>
      <source>The record is marked as deleted; the row is not enabled.</source>
      <translation>Zapis je označen kot izbrisan; vrstica ni vključena.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/jobxml/reader.py"></location>
      <source>The reading is derived from an offset ({kind}), and is less precise than a direct one.</source>
      <translation>Odčitek je izpeljan iz ekscentrične meritve ({kind}) in je manj natančen od neposrednega.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/jobxml/vectors.py"></location>
      <source>With vectors, the job's own grid positions are not used, nor its localisation and geoid.</source>
      <translation>Pri vektorjih se ne uporabijo položaji v projekciji iz delovišča, prav tako ne njegova lokalizacija in geoid.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/jobxml/vectors.py"></location>
      <source>An antenna height is missing, and is taken to be 0.</source>
      <translation>Višina antene manjka, zato je privzeta 0.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/landxml/levels.py"></location>
      <source>The staff reading is marked as deleted, and is left out.</source>
      <translation>Odčitek na lati je označen kot izbrisan, zato je izpuščen.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/landxml/points.py"></location>
      <source>Point {point} is marked as measured or calculated, so it is not held.</source>
      <translation>Točka {point} je označena kot merjena ali izračunana, zato ni fiksirana.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/landxml/reader.py"></location>
      <source>The file's atmospheric correction (ppm) is applied to the slope distances.</source>
      <translation>Meteorološki popravek iz datoteke (ppm) je upoštevan pri poševnih dolžinah.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/landxml/reader.py"></location>
      <source>The prism constant of {size} mm is added to the slope distances, which are taken to lack it.</source>
      <translation>Konstanta prizme {size} mm je prišteta poševnim dolžinam, za katere je privzeto, da je ne vsebujejo.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/landxml/units.py"></location>
      <source>The file states no unit for azimuths; they are taken to be in that of its angles.</source>
      <translation>Datoteka ne navaja enote smernih kotov; privzeta je enota njenih kotov.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/landxml/vectors.py"></location>
      <source>The vector is taken to be geocentric, and to run from mark to mark. If it runs between the antennas, fill in hi and ht.</source>
      <translation>Privzeto je, da je vektor geocentričen in poteka od centra do centra točke. Če poteka med antenama, izpolnite hi in ht.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/m5.py"></location>
      <source>The axes are set to YX. Y is read as east: check the control.</source>
      <translation>Osi so nastavljene na YX. Y se bere kot vzhod: preverite dane točke.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/rtklib.py"></location>
      <source>The solution must be written in WGS84, with heights above the ellipsoid.</source>
      <translation>Rešitev mora biti zapisana v WGS84, z višinami nad elipsoidom.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/rtklib.py"></location>
      <source>Antenna heights count only as far as they were set for the processing.</source>
      <translation>Višine anten so upoštevane le, kolikor so bile nastavljene pri obdelavi.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/rtklib.py"></location>
      <source>The receiver has moved, and only its last position is imported.</source>
      <translation>Sprejemnik se je premikal, zato je uvožen le njegov zadnji položaj.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/rw5.py"></location>
      <source>There is no MO record, so the units are taken from this commented-out one.</source>
      <translation>Zapisa MO ni, zato so enote prevzete iz tega, ki je označen kot komentar.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/rw5.py"></location>
      <source>The check of the backsight contradicts the circle reading in its record, and is used instead.</source>
      <translation>Kontrola zadnje vizure se ne ujema z odčitkom kroga v njenem zapisu in je uporabljena namesto njega.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/angle_evidence.py"></location>
      <source>the two faces lie half of such a circle apart</source>
      <translation>se krožni legi razlikujeta za polovico takega kroga</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/angle_evidence.py"></location>
      <source>many readings are too large for a smaller circle</source>
      <translation>je veliko odčitkov prevelikih za manjši krog</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/angle_evidence.py"></location>
      <source>all the decimals can be minutes and seconds</source>
      <translation>so vse decimalke lahko minute in sekunde</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/angle_evidence.py"></location>
      <source>many of the decimals cannot be minutes and seconds</source>
      <translation>veliko decimalk ne more biti minute in sekunde</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/angle_evidence.py"></location>
      <source>the sights are then nearly level</source>
      <translation>so vizure tedaj skoraj vodoravne</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/angle_evidence.py"></location>
      <source>The angles of {source} are read as “{unit}” and not as “{stated}”, since {reason}. TRUE_ANGLE_UNIT overrides this.</source>
      <translation>Koti iz {source} so prebrani kot »{unit}« in ne kot »{stated}«, ker {reason}. To spremenite s TRUE_ANGLE_UNIT.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/angle_evidence.py"></location>
      <source>The choice is not clear: check it.</source>
      <translation>Izbira ni zanesljiva: preverite jo.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/angle_evidence.py"></location>
      <source>The angles of {source} are read as “{stated}”, but may be “{unit}”, since {reason}. If they are, set TRUE_ANGLE_UNIT.</source>
      <translation>Koti iz {source} so prebrani kot »{stated}«, lahko pa so »{unit}«, ker {reason}. Če so, nastavite TRUE_ANGLE_UNIT.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/polar.py"></location>
      <source>The azimuth keyed in for the backsight {point} is imported. Clear it if it was arbitrary.</source>
      <translation>Smerni kot, ročno vnesen za zadnjo vizuro {point}, je uvožen. Če je bil poljuben, ga izbrišite.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/stationing.py"></location>
      <source>The resection was begun again; the row is not enabled.</source>
      <translation>Notranji urez je bil začet znova; vrstica ni vključena.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/stationing.py"></location>
      <source>The station was resected from points that have no coordinates here: {points}. It is held and oriented as the collector computed it; to adjust it, add them to the control and make it free.</source>
      <translation>Stojišče je določeno z urezom s točk, ki tu nimajo koordinat: {points}. Fiksirano in orientirano je, kot ga je izračunal registrator; za izravnavo dodajte te točke med dane, stojišču pa dodelite vlogo free.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/stationing.py"></location>
      <source>The backsight has no name, and gets a made-up one that begins with PT.</source>
      <translation>Zadnja vizura nima oznake, zato dobi izmišljeno, ki se začne s PT.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/stationing.py"></location>
      <source>By their codes, some shots of {source} are stations. Check whether {pairs}.</source>
      <translation>Po kodah sodeč so nekatere polarne točke iz {source} stojišča. Preverite: {pairs}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/stationing.py"></location>
      <source>The shot's running number is also that of a station, so it is renamed {point}.</source>
      <translation>Zaporedna številka polarne točke je tudi številka stojišča, zato je preimenovana v {point}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/xml_events.py"></location>
      <source>a tag is longer than {limit} MB, which is the limit</source>
      <translation>ena od značk presega največjo dovoljeno dolžino ({limit} MB)</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/xml_events.py"></location>
      <source>the XML is damaged ({cause})</source>
      <translation>XML je poškodovan ({cause})</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/xml_events.py"></location>
      <source>elements are nested more than {limit} deep, which is the limit</source>
      <translation>gnezdenje elementov presega največjo dovoljeno globino ({limit})</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/xml_events.py"></location>
      <source>the DOCTYPE declares entities or other markup, which is never expanded; remove it</source>
      <translation>DOCTYPE deklarira entitete ali druge oznake, ki se nikoli ne razširijo; odstranite ga</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/files.py"></location>
      <source>The data file {name} was not found. Put it in the job's folder.</source>
      <translation>Podatkovne datoteke {name} ni mogoče najti. Dajte jo v mapo delovišča.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/files.py"></location>
      <source>{name} holds no STAR*NET data, and is not read.</source>
      <translation>{name} ne vsebuje podatkov STAR*NET, zato se ne prebere.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/files.py"></location>
      <source>{name} is read more than once, so its measurements count more than once.</source>
      <translation>Datoteka {name} se prebere večkrat, zato njene meritve štejejo večkrat.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/files.py"></location>
      <source>The files include each other in a cycle: {names}.</source>
      <translation>Datoteke krožno vključujejo druga drugo: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/files.py"></location>
      <source>Included files are nested more than {limit} deep, which is the limit.</source>
      <translation>Vključene datoteke so gnezdene globlje, kot je dovoljeno ({limit}).</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/files.py"></location>
      <source>The job names more than {limit} files, which is the limit.</source>
      <translation>Delovišče navaja več datotek, kot je dovoljeno ({limit}).</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/files.py"></location>
      <source>{source} is larger than {limit} MB, which is the limit.</source>
      <translation>{source} presega največjo dovoljeno velikost ({limit} MB).</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/grids.py"></location>
      <source>The project is a local job, but with a CRS the adjustment reduces its distances to the grid. To repeat the listing, import it without GRID_CRS.</source>
      <translation>Projekt je lokalen, vendar izravnava s KS reducira dolžine v projekcijo. Za ponovitev rezultatov iz izpisa ga uvozite brez GRID_CRS.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/grids.py"></location>
      <source>The project's grid {name} is taken to be {crs}.</source>
      <translation>Za projekcijo projekta {name} je privzet {crs}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/grids.py"></location>
      <source>No CRS is known for the project's grid "{name}" in its unit. Import it again with GRID_CRS, or the distances will not be reduced to the grid.</source>
      <translation>Za projekcijo projekta »{name}« ni znan KS v njeni enoti. Ponovite uvoz z GRID_CRS, sicer dolžine ne bodo reducirane v projekcijo.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/options.py"></location>
      <source>The file does not state its order, so "{option}" is assumed. If that is wrong, add the option.</source>
      <translation>Datoteka ne navaja vrstnega reda, zato je privzeto »{option}«. Če to ni prav, dodajte ustrezno možnost.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/options.py"></location>
      <source>The instrument {name} is in no project file that was opened, so its values get the usual standard deviations.</source>
      <translation>Instrumenta {name} ni v nobeni odprti projektni datoteki, zato njegove vrednosti dobijo običajne standardne odklone.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/options.py"></location>
      <source>"{option}" is taken to replace the project's scale factor for the horizontal distances that follow. Compare one with the listing.</source>
      <translation>Privzeto je, da »{option}« nadomesti faktor merila projekta za horizontalne dolžine, ki sledijo. Eno primerjajte z izpisom.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/project.py"></location>
      <source>The setting "{text}" cannot be read.</source>
      <translation>Nastavitve »{text}« ni mogoče prebrati.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/project.py"></location>
      <source>{source} lists no data file that is switched on.</source>
      <translation>{source} ne navaja nobene vključene podatkovne datoteke.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/project.py"></location>
      <source>{name} is switched off in the project, and is not read.</source>
      <translation>Datoteka {name} je v projektu izključena, zato se ne prebere.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/project.py"></location>
      <source>The project's own settings are taken to be stored in metres: {size} mm for a distance, and an elevation of {height} m. Compare them with the listing.</source>
      <translation>Privzeto je, da so nastavitve projekta shranjene v metrih: {size} mm za dolžino in višina {height} m. Primerjajte jih z izpisom.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/project.py"></location>
      <source>The project's standard errors are taken to be stored in seconds, which gives {size} milligon for a direction. Compare it with the listing.</source>
      <translation>Privzeto je, da so standardni pogreški projekta shranjeni v sekundah, kar za smer da {size} miligona. Primerjajte to z izpisom.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reader.py"></location>
      <source>The project {name} lists this file. Open it instead, for the job's units and precision.</source>
      <translation>To datoteko navaja projekt {name}. Raje odprite njega, da dobite enote in natančnost delovišča.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reader.py"></location>
      <source>Data files read: {names}.</source>
      <translation>Prebrane podatkovne datoteke: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reader.py"></location>
      <source>The inline options of {name} end with that file. If they are meant to hold here, repeat them.</source>
      <translation>Možnosti v datoteki {name} veljajo le do njenega konca. Če naj veljajo tudi tu, jih ponovite.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reader.py"></location>
      <source>{source} is a preanalysis: its sights have no measured values, so there is nothing to adjust.</source>
      <translation>{source} je predhodna ocena natančnosti: vizure nimajo merjenih vrednosti, zato ni česa izravnati.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/records.py"></location>
      <source>A value that is held fixed gets a standard deviation of 0.001″ or 0.001 mm.</source>
      <translation>Fiksirana vrednost dobi standardni odklon 0.001″ ali 0.001 mm.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/records.py"></location>
      <source>A value that is marked free (*) is written in a row that is not enabled.</source>
      <translation>Vrednost, označena kot prosta (*), je zapisana v vrstico, ki ni vključena.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/records.py"></location>
      <source>The project's type of adjustment ({kind}) has no use for this record; the row is not enabled.</source>
      <translation>Vrsta izravnave v projektu ({kind}) tega zapisa ne uporablja; vrstica ni vključena.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/records.py"></location>
      <source>The bearing is taken to lead away from the traverse's station.</source>
      <translation>Privzeto je, da smerni kot kaže stran od stojišča poligona.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/records.py"></location>
      <source>No T or TE record follows, so this leg has no end and is left out.</source>
      <translation>Ne sledi zapis T ali TE, zato ta stranica nima konca in je izpuščena.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reducing.py"></location>
      <source>Applied to the imported rows, so that the adjustment repeats the job with its default parameters: {settings}.</source>
      <translation>Upoštevano v uvoženih vrsticah, da izravnava s privzetimi parametri ponovi izračun: {settings}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reducing.py"></location>
      <source>refraction k = {k}</source>
      <translation>refrakcija k = {k}</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reducing.py"></location>
      <source>scale factor {factor}</source>
      <translation>faktor merila {factor}</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reducing.py"></location>
      <source>geoid height {height} m</source>
      <translation>geoidna višina {height} m</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reducing.py"></location>
      <source>reduction to an elevation of {height} m</source>
      <translation>redukcija na višino {height} m</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reducing.py"></location>
      <source>The project gives an elevation to points that have none. To repeat the listing, set the adjustment's mean height (MEAN_HEIGHT) to {height}.</source>
      <translation>Projekt dodeli višino točkam, ki je nimajo. Za ponovitev rezultatov iz izpisa nastavite srednjo višino v izravnavi (MEAN_HEIGHT) na {height}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reducing.py"></location>
      <source>The control's heights are the project's elevation, {height}, and serve only to reduce the distances.</source>
      <translation>Višine danih točk so enake višini projekta, {height}, in služijo le za redukcijo dolžin.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/statements.py"></location>
      <source>The data end here; the rest of the file is not read.</source>
      <translation>Podatki se tu končajo; preostanek datoteke se ne bere.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/vectors.py"></location>
      <source>Without GRID_CRS and a known point, the vector's vertical is weighted as its plane is.</source>
      <translation>Brez GRID_CRS in znane točke dobi višinska komponenta vektorja enako utež kot horizontalni.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/vectors.py"></location>
      <source>The job does not use this vector; the row is not enabled.</source>
      <translation>Delovišče tega vektorja ne uporablja; vrstica ni vključena.</translation>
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
      <source>{source} was read as {format}. Stations: {stations}. Sightings: {sightings}. Not enabled: {disabled}. Points: {points}.</source>
      <translation>Datoteka {source} je bila prebrana kot {format}. Stojišča: {stations}. Vizure: {sightings}. Nevključene: {disabled}. Točke: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/self_check/means.py"></location>
      <source>The readings of this mean are missing, and the mean is left out.</source>
      <translation>Odčitki te sredine manjkajo, zato je izpuščena.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/self_check/summary.py"></location>
      <source>The stored result for {point} differs from the readings by {size}.</source>
      <translation>Shranjeni rezultat za {point} se od odčitkov razlikuje za {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/self_check/summary.py"></location>
      <source>{count} stored results differ from the readings, by up to {size}.</source>
      <translation>Shranjeni rezultati, ki se razlikujejo od odčitkov: {count}, največ za {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/settling/frame.py"></location>
      <source>Nothing else orients the survey, so the azimuth to {point} is imported as the instrument had it. Clear it if you add control.</source>
      <translation>Izmere ne orientira nič drugega, zato je smerni kot na {point} uvožen, kot je bil v instrumentu. Če dodate dane točke, ga izbrišite.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/settling/frame.py"></location>
      <source>The azimuth is left out, since no backsight point is named for it.</source>
      <translation>Smerni kot je izpuščen, ker zanj ni navedena točka zadnje vizure.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/settling/late_heights.py"></location>
      <source>The {column} was entered only after this reading, and is taken to hold for it too.</source>
      <translation>Vrednost {column} je bila vnesena šele po tem odčitku; privzeto je, da velja tudi zanj.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/settling/stations.py"></location>
      <source>These stations were computed by the instrument, and are not held: {points}.</source>
      <translation>Ta stojišča je izračunal instrument, zato niso fiksirana: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/settling/stations.py"></location>
      <source>The coordinates of these points are dummies, left over from another setup, or far from where the measurements put them. They are left out, and the points are not held: {points}.</source>
      <translation>Koordinate teh točk so navidezne, ostale od druge postavitve ali daleč od mesta, ki ga dajo meritve. Izpuščene so, točke pa niso fiksirane: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/settling/stations.py"></location>
      <source>The measurements contradict the heights of these points, which are left out: {points}.</source>
      <translation>Meritve se ne ujemajo z višinami teh točk, zato so te višine izpuščene: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/settling/stations.py"></location>
      <source>These stations are marked as keyed in and are held, but lie just where an earlier sight put them. Make them free if their coordinates came from that sight: {points}.</source>
      <translation>Ta stojišča so označena kot ročno vnesena in so fiksirana, vendar ležijo prav tam, kamor jih postavi prejšnja vizura. Če so njihove koordinate iz te vizure, jim dodelite vlogo free: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/headerless.py"></location>
      <source>{source} has no header, and is read as a list of points from line {row}.</source>
      <translation>{source} nima glave in se bere kot seznam točk od vrstice {row}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/parcels/deed.py"></location>
      <source>{source} has more than {limit} characters, which is the limit.</source>
      <translation>{source} ima več znakov, kot je dovoljeno ({limit}).</translation>
    </message>
    <message>
      <location filename="../plugin/formats/parcels/deed.py"></location>
      <source>{source} holds no calls.</source>
      <translation>{source} ne vsebuje mejnih linij.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/parcels/deed.py"></location>
      <source>{parcel}: the deed makes an exception, which is not taken off the area.</source>
      <translation>{parcel}: listina izvzema del, ki ni odštet od površine.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/parcels/deed.py"></location>
      <source>{parcel}: these words may belong to a course, and no call uses them: {words}.</source>
      <translation>{parcel}: te besede morda opisujejo mejo, a jih ne uporablja nobena mejna linija: {words}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/parcels/esri.py"></location>
      <source>"{text}" is no record of a traverse file</source>
      <translation>»{text}« ni zapis datoteke poligona</translation>
    </message>
    <message>
      <location filename="../plugin/formats/parcels/esri.py"></location>
      <source>{place}: AD is read as a deflection from straight ahead, right positive. Check the shape.</source>
      <translation>{place}: AD se bere kot odklon od smeri naravnost, pozitiven v desno. Preverite obliko.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/rows.py"></location>
      <source>{source} has no header, and is read from line {row}.</source>
      <translation>{source} nima glave in se bere od vrstice {row}.</translation>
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
      <source>another table begins here. Give one table at a time, or the instrument's own file</source>
      <translation>tu se začne druga tabela. Podajte po eno tabelo ali izvirno datoteko instrumenta</translation>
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
      <location filename="../plugin/gui/field_book_dialog.py"></location>
      <source>New field book</source>
      <translation>Nov terenski zapisnik</translation>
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
      <location filename="../plugin/gui/job_files.py"></location>
      <source>GeoPackage files (*.gpkg)</source>
      <translation>Datoteke GeoPackage (*.gpkg)</translation>
    </message>
    <message>
      <location filename="../plugin/gui/job_files.py"></location>
      <source>Save job as one file</source>
      <translation>Shrani delovišče v eno datoteko</translation>
    </message>
    <message>
      <location filename="../plugin/gui/job_files.py"></location>
      <source>Open a job</source>
      <translation>Odpri delovišče</translation>
    </message>
    <message>
      <location filename="../plugin/gui/job_files.py"></location>
      <source>{source} holds no saved job.</source>
      <translation>{source} ne vsebuje shranjenega delovišča.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/job_files.py"></location>
      <source>The layer "{layer}" no longer holds what the run wrote. Run again to renew it.</source>
      <translation>Sloj »{layer}« ne vsebuje več tega, kar je zapisal izračun. Za obnovitev zaženite izračun znova.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/job_files.py"></location>
      <source>{run}: its temporary layers will be empty when the project is reopened.</source>
      <translation>{run}: začasni sloji bodo ob ponovnem odprtju projekta prazni.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/job_files.py"></location>
      <source>Save job…</source>
      <translation>Shrani delovišče…</translation>
    </message>
    <message>
      <location filename="../plugin/gui/menu.py"></location>
      <source>Adjust a job</source>
      <translation>Izravnava delovišča</translation>
    </message>
    <message>
      <location filename="../plugin/gui/menu.py"></location>
      <source>Inspect a run</source>
      <translation>Pregled izračuna</translation>
    </message>
    <message>
      <location filename="../plugin/gui/menu.py"></location>
      <source>Open a sample</source>
      <translation>Odpri primer</translation>
    </message>
    <message>
      <location filename="../plugin/gui/menu.py"></location>
      <source>Language</source>
      <translation>Jezik</translation>
    </message>
    <message>
      <location filename="../plugin/gui/menu.py"></location>
      <source>Same as QGIS</source>
      <translation>Enak kot v QGIS</translation>
    </message>
    <message>
      <location filename="../plugin/gui/menu.py"></location>
      <source>A Python library could not be loaded: {cause}</source>
      <translation>Knjižnice za Python ni bilo mogoče naložiti: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gui/notices.py"></location>
      <source>This file exists. Replace it?</source>
      <translation>Ta datoteka že obstaja. Jo želite zamenjati?</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/control_table.py"></location>
      <source>Point</source>
      <translation>Točka</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/control_table.py"></location>
      <source>Easting</source>
      <translation>Koordinata E</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/control_table.py"></location>
      <source>Northing</source>
      <translation>Koordinata N</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/control_table.py"></location>
      <source>Height</source>
      <translation>Višina</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/control_table.py"></location>
      <source>Role</source>
      <translation>Vloga</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>Observations</source>
      <translation>Opazovanja</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>Control points</source>
      <translation>Dane točke</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>The file's own points</source>
      <translation>Točke iz same datoteke</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>The input's own, or a local plane</source>
      <translation>Kot v vhodnih podatkih ali lokalna ravnina</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>Run</source>
      <translation>Zaženi</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>All settings</source>
      <translation>Vse nastavitve</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>Units, where none is stated</source>
      <translation>Enote, kjer niso navedene</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>Method</source>
      <translation>Metoda</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>Precision and tolerance</source>
      <translation>Natančnost in dopustna odstopanja</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/preset_dialog.py"></location>
      <source>Name</source>
      <translation>Ime</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/preset_dialog.py"></location>
      <source>Delete</source>
      <translation>Izbriši</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/preset_dialog.py"></location>
      <source>Needed</source>
      <translation>Obvezno</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/preset_dialog.py"></location>
      <source>{source} exists already. Choose another name.</source>
      <translation>{source} že obstaja. Izberite drugo ime.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/presets.py"></location>
      <source>This version of the plugin cannot read the saved presets ({setting}).</source>
      <translation>Ta različica vtičnika ne more prebrati shranjenih prednastavitev ({setting}).</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/tasks.py"></location>
      <source>The run was cancelled, and nothing was kept.</source>
      <translation>Izračun je bil prekinjen in nič ni bilo ohranjeno.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/window.py"></location>
      <source>Choose an instrument's file, or a table or layer of measurements.</source>
      <translation>Izberite datoteko instrumenta ali tabelo ali sloj meritev.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/window.py"></location>
      <source>The plugin's defaults</source>
      <translation>Privzete vrednosti vtičnika</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/amendments.py"></location>
      <source>Leave out {what}</source>
      <translation>Izloči: {what}</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/amendments.py"></location>
      <source>Do not use {point} as control</source>
      <translation>Ne uporabi {point} kot dane točke</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/amendments.py"></location>
      <source>row {row}</source>
      <translation>vrstica {row}</translation>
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
      <location filename="../plugin/gui/panel/findings_table.py"></location>
      <source>Severity</source>
      <translation>Resnost</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/findings_table.py"></location>
      <source>or</source>
      <translation>ali</translation>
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
      <source>Settings</source>
      <translation>Nastavitve</translation>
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
      <location filename="../plugin/gui/panel/histogram.py"></location>
      <source>Standardised residuals, and the curve that they should follow</source>
      <translation>Standardizirani popravki in krivulja, ki naj bi ji sledili</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/job_actions.py"></location>
      <source>Export…</source>
      <translation>Izvozi…</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/mending.py"></location>
      <source>Apply and run again</source>
      <translation>Uveljavi in zaženi znova</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/mending.py"></location>
      <source>Type the right value</source>
      <translation>Pravilna vrednost</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/mending.py"></location>
      <source>Take back</source>
      <translation>Umakni</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/pdf_dialog.py"></location>
      <source>Save the report as a PDF</source>
      <translation>Shrani poročilo kot PDF</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/pdf_dialog.py"></location>
      <source>PDF files (*.pdf)</source>
      <translation>Datoteke PDF (*.pdf)</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/pdf_dialog.py"></location>
      <source>File</source>
      <translation>Datoteka</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/pdf_dialog.py"></location>
      <source>The PDF was saved.</source>
      <translation>PDF je shranjen.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/pdf_dialog.py"></location>
      <source>Open</source>
      <translation>Odpri</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/point_export.py"></location>
      <source>Export points</source>
      <translation>Izvoz točk</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/point_export.py"></location>
      <source>The output {output} would overwrite the input {source}. Choose another place for it.</source>
      <translation>Izhod {output} bi prepisal vhodni vir {source}. Izberite zanj drugo mesto.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/rerun.py"></location>
      <source>This version of the plugin lacks {algorithm}.</source>
      <translation>Ta različica vtičnika nima algoritma {algorithm}.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/rerun.py"></location>
      <source>{source} cannot be opened as a layer.</source>
      <translation>Vira {source} ni mogoče odpreti kot sloj.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/saving.py"></location>
      <source>{source} has changed since this run. Run again before you save.</source>
      <translation>Vir {source} se je po tem izračunu spremenil. Pred shranjevanjem zaženite znova.</translation>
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
      <source>Moved</source>
      <translation>Premaknjena</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Stable</source>
      <translation>Stabilna</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Verdict</source>
      <translation>Ocena</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>An instrument's file with a typo</source>
      <translation>Datoteka instrumenta s tipkarsko napako</translation>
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
      <source>{label}: QGIS has not taken over all the files. Choose them again: {files}.</source>
      <translation>{label}: QGIS ni prevzel vseh datotek. Izberite jih znova: {files}.</translation>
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
      <source>GNSS, total station and level together</source>
      <translation>GNSS, tahimeter in nivelir skupaj</translation>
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
      <source>A deed with a wrong call</source>
      <translation>Listina z napačno mejno linijo</translation>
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
      <source>Compare epochs</source>
      <translation>Primerjava terminskih izmer</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>A fit with a blunder to find</source>
      <translation>Vklop s skritim grobim pogreškom</translation>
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
      <location filename="../plugin/layers/crs.py"></location>
      <source>The CRS cannot be used for computing: {cause}</source>
      <translation>Koordinatnega sistema ni mogoče uporabiti za računanje: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/layers/crs.py"></location>
      <source>{crs} is geocentric or holds only heights, so it cannot place points on a map. Choose a projected or geographic CRS, and reproject any layer that is in this one.</source>
      <translation>{crs} je geocentričen ali samo višinski, zato točk ne more umestiti na karto. Izberite projekcijski ali geografski KS in vanj transformirajte sloje, ki so v tem.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/crs.py"></location>
      <source>Coordinates cannot be transformed from {source} to {target}. Check the layers' CRSs.</source>
      <translation>Koordinat ni mogoče transformirati iz sistema {source} v sistem {target}. Preverite koordinatne sisteme slojev.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/crs.py"></location>
      <source>The transformation from {source} to {target} does not reach every point, and QGIS fell back on a rougher one. Those positions may be hundreds of metres out.</source>
      <translation>Transformacija iz {source} v {target} ne zajema vseh točk, zato je QGIS uporabil bolj grobo. Ti položaji lahko odstopajo za več sto metrov.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/datum_shifts.py"></location>
      <source>The transformation from {source} to {target} is: {name}.</source>
      <translation>Transformacija iz {source} v {target}: {name}.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/datum_shifts.py"></location>
      <source>It is a ballpark that shifts no datum, so positions may be hundreds of metres out.</source>
      <translation>Je le približna in ne spremeni datuma, zato lahko položaji odstopajo za več sto metrov.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/datum_shifts.py"></location>
      <source>It states no accuracy.</source>
      <translation>Njena točnost ni navedena.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/datum_shifts.py"></location>
      <source>Its stated accuracy is {accuracy} m.</source>
      <translation>Njena navedena točnost je {accuracy} m.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/datum_shifts.py"></location>
      <source>That is coarser than a survey, and all transformed positions share its error.</source>
      <translation>To je slabše od geodetske izmere, njen pogrešek pa imajo vsi transformirani položaji.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/datum_shifts.py"></location>
      <source>It is not meant for the area of this site.</source>
      <translation>Ni namenjena območju tega delovišča.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/datum_shifts.py"></location>
      <source>A better one can be chosen under Project Properties, Transformations: {name} ({accuracy} m).</source>
      <translation>Boljšo lahko izberete v lastnostih projekta, pod Transformacije: {name} ({accuracy} m).</translation>
    </message>
    <message>
      <location filename="../plugin/layers/datum_shifts.py"></location>
      <source>It needs a grid that is not installed: {files}.</source>
      <translation>Potrebuje mrežo, ki ni nameščena: {files}.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/features.py"></location>
      <source>{source} should have {expected} rows, but {count} could be read. Reload the layer, and check its source.</source>
      <translation>{source}: pričakovano število vrstic je {expected}, prebranih pa {count}. Znova naložite sloj in preverite njegov vir.</translation>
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
      <source>Angle</source>
      <translation>Kot</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Direction</source>
      <translation>Smer</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Horizontal distance</source>
      <translation>Horizontalna dolžina</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Slope distance</source>
      <translation>Poševna dolžina</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Zenith angle</source>
      <translation>Zenitna razdalja</translation>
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
      <source>Height difference</source>
      <translation>Višinska razlika</translation>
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
      <source>{output} could not be written: {cause}</source>
      <translation>Izhoda {output} ni bilo mogoče zapisati: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/layers/frames.py"></location>
      <source>Azimuths, ell_az and all differences east and north use the north of the grid that the job was computed in: {grid}. In {crs} that north has the azimuth {angle}. The points' coordinates and all geometry, ellipses included, are transformed; a computation sheet is not.</source>
      <translation>Smerni koti, ell_az in vse razlike proti vzhodu in severu se nanašajo na sever projekcije, v kateri je bilo delovišče izračunano: {grid}. V {crs} ima ta sever smerni kot {angle}. Koordinate točk in vsa geometrija, tudi elipse, so transformirane; računski obrazec ni.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/frames.py"></location>
      <source>These inputs have different vertical datums, and no height was converted: {sources}.</source>
      <translation>Ti vhodni podatki imajo različne višinske datume, nobena višina pa ni bila preračunana: {sources}.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/frames.py"></location>
      <source>The CRS of {source} says that its heights are above the ellipsoid. They were not converted to heights above the geoid.</source>
      <translation>Po KS vira {source} so višine nad elipsoidom. Niso bile preračunane v višine nad geoidom.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/frames.py"></location>
      <source>its vertical datum is not stated</source>
      <translation>višinski datum ni naveden</translation>
    </message>
    <message>
      <location filename="../plugin/layers/frames.py"></location>
      <source>The output CRS stands for {wanted}, but the heights are those of the input ({given}), and were not converted. If the two differ, choose an output CRS without a vertical part.</source>
      <translation>Izhodni KS pomeni {wanted}, višine pa so iz vhodnih podatkov ({given}) in niso bile preračunane. Če se to dvoje razlikuje, izberite izhodni KS brez višinskega dela.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/frames.py"></location>
      <source>The geometry's Z is in the unit of the output CRS ({unit}), and the height field in the distance unit ({distance}).</source>
      <translation>Z geometrije je v enoti izhodnega KS ({unit}), polje višine pa v enoti dolžine ({distance}).</translation>
    </message>
    <message>
      <location filename="../plugin/layers/frames.py"></location>
      <source>heights above the ellipsoid of {crs}</source>
      <translation>višine nad elipsoidom sistema {crs}</translation>
    </message>
    <message>
      <location filename="../plugin/layers/geoid.py"></location>
      <source>A geoid needs coordinates with a CRS. Give the control one, or choose it (GRID_CRS).</source>
      <translation>Geoid potrebuje koordinate s KS. Določite ga danim točkam ali ga izberite (GRID_CRS).</translation>
    </message>
    <message>
      <location filename="../plugin/layers/geoid.py"></location>
      <source>it is not georeferenced</source>
      <translation>ni georeferenciran</translation>
    </message>
    <message>
      <location filename="../plugin/layers/geoid.py"></location>
      <source>it holds no raster band</source>
      <translation>ne vsebuje nobenega rastrskega kanala</translation>
    </message>
    <message>
      <location filename="../plugin/layers/geoid.py"></location>
      <source>The geoid {source} has no CRS, and is taken to be in {crs}.</source>
      <translation>Geoid {source} nima KS, zato je privzeto, da je v {crs}.</translation>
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
      <location filename="../plugin/layers/job_file.py"></location>
      <source>{source} is damaged, and no job can be read from it.</source>
      <translation>Datoteka {source} je poškodovana in iz nje ni mogoče prebrati delovišča.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/job_file.py"></location>
      <source>{source} was saved by a later version of the plugin. Update it.</source>
      <translation>Datoteka {source} je bila shranjena z novejšo različico vtičnika. Posodobite ga.</translation>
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
      <location filename="../plugin/layers/runs.py"></location>
      <source>Passed, with cautions</source>
      <translation>Ustreza, s pridržki</translation>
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
      <source>it holds other data, which would be lost. Choose another name.</source>
      <translation>vsebuje druge podatke, ki bi se izgubili. Izberite drugo ime.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/files.py"></location>
      <source>it is open. Remove its layer from the project, close it in other programs, or choose another name.</source>
      <translation>datoteka je odprta. Odstranite njen sloj iz projekta, jo zaprite v drugih programih ali izberite drugo ime.</translation>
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
      <source>not all rows arrived. The disk may be full, or the database out of reach.</source>
      <translation>nekatere vrstice niso bile zapisane. Morda je disk poln ali podatkovna zbirka nedosegljiva.</translation>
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
      <location filename="../plugin/layers/stores/publishing.py"></location>
      <source>it is locked. Close it in other programs, or save the edits in it.</source>
      <translation>datoteka je zaklenjena. Zaprite jo v drugih programih ali shranite spremembe v njej.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/staging.py"></location>
      <source>A run was stopped while it wrote this job, so its outputs are incomplete. Run it again.</source>
      <translation>Izračun je bil ustavljen med zapisovanjem tega delovišča, zato so rezultati nepopolni. Zaženite ga znova.</translation>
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
      <source>Suspected of a blunder</source>
      <translation>Sum na grobi pogrešek</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Length</source>
      <translation>Dolžina</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>GNSS vector</source>
      <translation>Vektor GNSS</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Misclosure</source>
      <translation>Nesoglasje</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/ellipses.py"></location>
      <source>{confidence} % ellipse × {factor}</source>
      <translation>Elipsa {confidence} % × {factor}</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/ellipses.py"></location>
      <source>Carried layer</source>
      <translation>Preneseni sloj</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/findings.py"></location>
      <source>{severity}: another candidate</source>
      <translation>{severity}: drug kandidat</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/parcels.py"></location>
      <source>Parcel</source>
      <translation>Parcela</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/parcels.py"></location>
      <source>Call</source>
      <translation>Mejna linija</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/points.py"></location>
      <source>Corrections</source>
      <translation>Popravki</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/points.py"></location>
      <source>Residuals</source>
      <translation>Popravki opazovanj</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/points.py"></location>
      <source>Differences</source>
      <translation>Razlike</translation>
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
      <location filename="../plugin/report/amendments.py"></location>
      <source>Intermediate sight</source>
      <translation>Vmesni odčitek</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Foresight</source>
      <translation>Odčitek spredaj</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Setup</source>
      <translation>Postavitev</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Code</source>
      <translation>Koda</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Turn</source>
      <translation>Zavoj</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Radius</source>
      <translation>Polmer</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Arc</source>
      <translation>Lok</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Chord</source>
      <translation>Tetiva</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Central angle</source>
      <translation>Središčni kot</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Control point {point}</source>
      <translation>Dana točka {point}</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Position</source>
      <translation>Položaj</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Same points</source>
      <translation>Iste točke</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Corrections and omissions</source>
      <translation>Popravljeni in izločeni podatki</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Where</source>
      <translation>Kje</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>What</source>
      <translation>Kaj</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>In the input</source>
      <translation>V vhodnih podatkih</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>In this run</source>
      <translation>V tem izračunu</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Not used as control</source>
      <translation>Ni uporabljena kot dana točka</translation>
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
      <source>Legs</source>
      <translation>Stranice</translation>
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
      <source>Within tolerance</source>
      <translation>V dopustnih mejah</translation>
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
      <source>Azimuth</source>
      <translation>Smerni kot</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Distance</source>
      <translation>Dolžina</translation>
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
      <source>From</source>
      <translation>Od</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>To</source>
      <translation>Do</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Grid over ground</source>
      <translation>Razmerje projekcija/teren</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Grid distance</source>
      <translation>Dolžina v projekciji</translation>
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
      <location filename="../plugin/report/epochs.py"></location>
      <source>Shifts</source>
      <translation>Premiki</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Not compared</source>
      <translation>Ni primerjano</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Precision</source>
      <translation>Natančnost</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>A movement of the detectable size is found four times in five.</source>
      <translation>Premik najmanjše zaznavne velikosti se odkrije v štirih od petih primerov.</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Moved points are orange.</source>
      <translation>Premaknjene točke so oranžne.</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Arrows and ellipses are magnified {factor} times.</source>
      <translation>Puščice in elipse so povečane {factor}-krat.</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Method and statistics</source>
      <translation>Metoda in statistika</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Observations used</source>
      <translation>Uporabljena opazovanja</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Degrees of freedom</source>
      <translation>Prostostne stopnje</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Standard deviation of unit weight, a posteriori over a priori</source>
      <translation>Referenčni standardni odklon, razmerje a posteriori/a priori</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Congruence test of the stable points</source>
      <translation>Test skladnosti stabilnih točk</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Confidence level [%]</source>
      <translation>Stopnja zaupanja [%]</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Level of one shift's test</source>
      <translation>Stopnja značilnosti testa posameznega premika</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Standard deviations of the results</source>
      <translation>Standardni odkloni rezultatov</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Computed in</source>
      <translation>Koordinatni sistem izračuna</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Parameter</source>
      <translation>Parameter</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Value</source>
      <translation>Vrednost</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Standard deviation</source>
      <translation>Standardni odklon</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>PROJ pipeline</source>
      <translation>Zaporedje operacij PROJ</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Local points</source>
      <translation>Lokalne točke</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>A blunder spreads into its neighbours' residuals, so their share is judged without it.</source>
      <translation>Grobi pogrešek se prenese v popravke sosednjih opazovanj, zato je njihov delež ocenjen brez njega.</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Coordinates</source>
      <translation>Koordinate</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Local centroid</source>
      <translation>Lokalno težišče</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Shift east</source>
      <translation>Premik E</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Shift north</source>
      <translation>Premik N</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Rotation, clockwise</source>
      <translation>Zasuk v smeri urnega kazalca</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Scale</source>
      <translation>Merilo</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Shift in height</source>
      <translation>Premik po višini</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Tilt</source>
      <translation>Nagib</translation>
    </message>
    <message>
      <location filename="../plugin/report/heights.py"></location>
      <source>Heights are above the geoid, unless named otherwise. Geoid: {geoid}.</source>
      <translation>Višine so nad geoidom, če ni navedeno drugače. Geoid: {geoid}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/heights.py"></location>
      <source>No geoid is given, so all heights are taken to be above the ellipsoid.</source>
      <translation>Geoid ni podan, zato se vse višine štejejo za višine nad elipsoidom.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Indirect directions</source>
      <translation>Posredno določene smeri</translation>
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
      <source>The figure, turned so that the dashed line between its ends runs across the page.</source>
      <translation>Lik, zasukan tako, da črtkana zveznica njegovih krajišč poteka vodoravno čez stran.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Kind</source>
      <translation>Vrsta</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Observed</source>
      <translation>Opazovano</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Residual</source>
      <translation>Popravek</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>SD a priori</source>
      <translation>Std. odklon a priori</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Share of tolerance</source>
      <translation>Delež dopustnega</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Closures, worst first</source>
      <translation>Nesoglasja linij in zank, najprej najslabša</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Height rule</source>
      <translation>Pravilo za višine</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Height misclosure allowed</source>
      <translation>Dopustno višinsko nesoglasje</translation>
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
      <source>Route</source>
      <translation>Potek</translation>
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
      <location filename="../plugin/report/levelling.py"></location>
      <source>Weight</source>
      <translation>Utež</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Linear rule</source>
      <translation>Pravilo za koordinate</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Linear misclosure allowed</source>
      <translation>Dopustno linearno nesoglasje</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Held as drawn, for want of control</source>
      <translation>Fiksirano, kot je narisano, ker ni danih točk</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Traverses, worst first</source>
      <translation>Poligoni, najprej najslabši</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/coincidence.py"></location>
      <source>Some ids fall on the place of another point. Check whether {pairs}.</source>
      <translation>Nekatere oznake padejo na mesto druge točke. Preverite: {pairs}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/coincidence.py"></location>
      <source>Side shots to a point that has another position are listed apart, and miss it by: {shots}.</source>
      <translation>Polarne meritve na točko, ki že ima položaj, so navedene posebej in od njega odstopajo za: {shots}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/comparison.py"></location>
      <source>Angle rule</source>
      <translation>Pravilo za kote</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/comparison.py"></location>
      <source>Least squares</source>
      <translation>Metoda najmanjših kvadratov</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/comparison.py"></location>
      <source>The traverses have no new points, so every rule gives the same.</source>
      <translation>Poligoni nimajo novih točk, zato dajo vsa pravila enak rezultat.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/comparison.py"></location>
      <source>No adjusted point can be compared. The check must hold the position or the height of some of the new points, under the same ids: {points}.</source>
      <translation>Nobene izravnane točke ni mogoče primerjati. Kontrolne točke morajo vsebovati položaj ali višino nekaterih novih točk, z enakimi oznakami: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>The two epochs have no point in common that can be compared. Ids must match exactly.</source>
      <translation>Izmeri nimata nobene skupne točke, ki bi jo bilo mogoče primerjati. Oznake se morajo povsem ujemati.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>An epoch fails its own checks. The shifts are computed without the suspect data: mend it and run again.</source>
      <translation>Ena od izmer ne prestane lastnih kontrol. Premiki so izračunani brez sumljivih podatkov: popravite jo in zaženite znova.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>An epoch holds a mistake that would pass for movement, so no shifts are given.</source>
      <translation>Ena od izmer vsebuje napako, ki bi bila videti kot premik, zato premiki niso podani.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>Not compared, for want of a sound position in both epochs: {points}.</source>
      <translation>Niso primerjane, ker nimajo zanesljivega položaja v obeh izmerah: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>Nothing checks the measurements to these points, so a blunder would look like their movement: {points}.</source>
      <translation>Meritve na te točke nimajo kontrole, zato bi bil grobi pogrešek videti kot njihov premik: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>These points have moved against their neighbours, though their shifts pass the test: {points}.</source>
      <translation>Te točke so se premaknile glede na sosednje, čeprav njihovi premiki prestanejo test: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>The network needs its weighted control, whose errors count in both epochs. The shifts' standard deviations are too large, and a small movement may be missed. Weighted points: {points}.</source>
      <translation>Mreža potrebuje utežene dane točke, katerih pogreški štejejo v obeh izmerah. Standardni odkloni premikov so preveliki, zato lahko majhen premik ostane neodkrit. Utežene točke: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>Later epoch</source>
      <translation>Poznejša izmera</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>First epoch</source>
      <translation>Prva izmera</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>Points that have moved: {moved} of {compared}.</source>
      <translation>Premaknjene točke: {moved} od {compared}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>Too few points are shown to be stable: {stable} of {candidates}. The shifts may be those of the datum. Measure more points on firm ground, and give them the role datum.</source>
      <translation>Za premalo točk je potrjeno, da so stabilne: {stable} od {candidates}. Premiki so lahko posledica datuma. Izmerite več točk na trdnih tleh in jim dodelite vlogo datum.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>The epochs differ in precision: the later one's standard deviations are {ratio} times the first's. Check what each states, since the tests rest on both.</source>
      <translation>Izmeri se razlikujeta po natančnosti: standardni odkloni poznejše so {ratio}-kratnik odklonov prve. Preverite podano natančnost vsake, saj testi temeljijo na obeh.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>It needs distances.</source>
      <translation>Potrebne so dolžine.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>It needs GNSS vectors.</source>
      <translation>Potrebni so vektorji GNSS.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>It needs a line that is measured whole and in parts, or between control points.</source>
      <translation>Potrebna je dolžina, izmerjena v celoti in po delih ali med danimi točkami.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>It needs two control points that are held, far enough apart.</source>
      <translation>Potrebni sta dve fiksni, dovolj oddaljeni dani točki.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>It needs zenith angles, in an adjustment of heights.</source>
      <translation>Potrebne so zenitne razdalje, v izravnavi višin.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>It needs long sights, measured both ways or between known heights.</source>
      <translation>Potrebne so dolge vizure, merjene obojestransko ali med znanimi višinami.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>It needs three known heights that do not lie on one line.</source>
      <translation>Potrebne so tri znane višine, ki ne ležijo na isti premici.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>It needs {count} spare measurements of one kind.</source>
      <translation>Potrebno število nadštevilnih meritev iste vrste: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>The measurements cannot tell it from another of the estimates. Choose fewer.</source>
      <translation>Meritve tega ne morejo ločiti od katere druge ocene. Izberite jih manj.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>This network cannot determine: {name} (ESTIMATE).</source>
      <translation>Iz te mreže ni mogoče določiti: {name} (ESTIMATE).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>Estimated, and used in the results: {name}, {value}.</source>
      <translation>Ocenjeno in upoštevano v rezultatih: {name}, {value}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>That is too large to be believed, and may hide a mistake. Check the units and the control.</source>
      <translation>To je neverjetno veliko in lahko skriva napako. Preverite enote in dane točke.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>Too few spare measurements, so the stated precision is kept for: {kinds}.</source>
      <translation>Nadštevilnih meritev je premalo, zato podana natančnost ostane za: {kinds}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>These kinds scatter more than their stated precision: {kinds}. If the work is sound, let the run estimate the precision of each kind (ESTIMATE).</source>
      <translation>Te vrste so razpršene bolj od podane natančnosti: {kinds}. Če so meritve pravilne, vključite oceno natančnosti vsake vrste (ESTIMATE).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>The local points are a mirror image of the control: east and north are probably swapped in one of them.</source>
      <translation>Lokalne točke so zrcalna slika danih: pri enih sta verjetno zamenjana vzhod in sever.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>The common points lie in a line, so a mirror image would fit as well. Add one to the side.</source>
      <translation>Vezne točke ležijo na premici, zato bi se enako ujemala tudi zrcalna slika. Dodajte eno ob strani.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>The fit has no common point to spare, so a wrong one or a mirror image may not show. Add one more.</source>
      <translation>Vklop nima nadštevilne vezne točke, zato se napačna točka ali zrcalna slika morda ne pokaže. Dodajte še eno.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>No common point has both heights, so the heights stay local.</source>
      <translation>Nobena vezna točka nima obeh višin, zato višine ostanejo lokalne.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>Not passed: a tolerance is exceeded.</source>
      <translation>Ne ustreza: dopustno odstopanje je preseženo.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>Passed. Common points: {count}. The largest residual is {size}.</source>
      <translation>Ustreza. Vezne točke: {count}. Največji popravek je {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>Too few common points: this fit needs {count} with the same id in both inputs, and has: {points}.</source>
      <translation>Premalo veznih točk: ta vklop jih potrebuje {count} z isto oznako v obeh virih, ima pa: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>The common points {points} coincide or lie in a line. Add one to the side, or choose a simpler fit.</source>
      <translation>Vezne točke {points} sovpadajo ali ležijo na premici. Dodajte eno ob strani ali izberite preprostejši vklop.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>{point} misses the fit of the other points by {size}. Check it in both inputs, or leave it out.</source>
      <translation>Točka {point} odstopa od vklopa drugih točk za {size}. Preverite jo v obeh virih ali jo izločite.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>It closes if the control points {one} and {other} swap their ids.</source>
      <translation>Nesoglasje je v dopustnih mejah, če dani točki {one} in {other} zamenjata oznaki.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>No single point explains the poor fit. Check the method and the tolerance. The worst are: {points}.</source>
      <translation>Slabega vklopa ne pojasni nobena posamezna točka. Preverite metodo in dopustno odstopanje. Najslabše so: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>The scale is {scale}: one input is in feet and the other in metres. Heights are never scaled, so set the unit of the local points (LOCAL_UNIT).</source>
      <translation>Merilo je {scale}: en vir je v čevljih, drugi v metrih. Višinam se merilo nikoli ne spremeni, zato nastavite enoto lokalnih točk (LOCAL_UNIT).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>The common points give a scale of {scale}. Check them, the units and the method.</source>
      <translation>Vezne točke dajo merilo {scale}. Preverite točke, enote in metodo.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>Far outside the common points, where the fit's errors grow unchecked: {points}.</source>
      <translation>Daleč zunaj veznih točk, kjer pogreški vklopa naraščajo brez kontrole: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/geoid.py"></location>
      <source>Heights above the ellipsoid and above the geoid are mixed in the control, and no geoid is given.</source>
      <translation>Pri danih točkah so pomešane višine nad elipsoidom in nad geoidom, geoid pa ni podan.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/geoid.py"></location>
      <source>The job needs a geoid: vectors measure heights above the ellipsoid, and levelling and zenith angles above the geoid. Its slope, often some centimetres in a kilometre, is now an error in the heights. Choose one (GEOID).</source>
      <translation>Potreben je geoid: vektorji merijo višine nad elipsoidom, nivelman in zenitne razdalje pa nad geoidom. Njegov nagib, pogosto nekaj centimetrov na kilometer, je zdaj pogrešek višin. Izberite ga (GEOID).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/geoid.py"></location>
      <source>No geoid is given, so the vectors take the control's heights to be above the ellipsoid. If they are above sea level, the job needs a geoid (GEOID): h_ellips lacks its height, and the new heights its slope. If they are above the ellipsoid, name their field h_ellips.</source>
      <translation>Geoid ni podan, zato se pri vektorjih višine danih točk štejejo za višine nad elipsoidom. Če so nadmorske, je potreben geoid (GEOID): v h_ellips manjka njegova višina, v novih višinah pa njegov nagib. Če so nad elipsoidom, poimenujte njihovo polje h_ellips.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>Passed: the figure closes and is strong enough.</source>
      <translation>Ustreza: lik se zapira in je dovolj zanesljiv.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>Not passed: the derived directions do not fit the network's circles.</source>
      <translation>Ne ustreza: izpeljane smeri se ne ujemajo z orientacijo krogov v mreži.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>Not passed: some measurements disagree with the rest.</source>
      <translation>Ne ustreza: nekatere meritve se ne ujemajo z drugimi.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>Not passed: the figure is too weak.</source>
      <translation>Ne ustreza: lik je prešibek.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>Not passed: some of the measurements could not be used.</source>
      <translation>Ne ustreza: nekaterih meritev ni bilo mogoče uporabiti.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>Not passed: the readings are derived, but some angle has no check. A lateral point gives one.</source>
      <translation>Ne ustreza: odčitki so izpeljani, vendar vsaj en kot nima kontrole. Zagotovi jo stranska točka.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>Distance errors add more than a ninth to the variance: straighten the ray, or measure its legs better.</source>
      <translation>Pogreški dolžin povečajo varianco za več kot devetino: lomljeno vizuro bolj iztegnite ali natančneje izmerite njene stranice.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>The figure is weak: the result is worth less than a tenth of a measured direction.</source>
      <translation>Lik je šibek: utež rezultata je manjša od desetine uteži merjene smeri.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>{parameter}: there is no point "{point}" in {source}. Its points are: {points}.</source>
      <translation>{parameter}: v viru {source} ni točke »{point}«. Njegove točke so: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>FROM_ID and TO_ID must be two different points.</source>
      <translation>FROM_ID in TO_ID morata biti dve različni točki.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>No chain of sights leads from {start} to {end} in {source}.</source>
      <translation>V viru {source} nobena veriga vizur ne vodi od {start} do {end}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>The measurements along {points} do not fix the line from {start} to {end}. A broken ray needs the angle at each of its points and the length of each leg. A rhombus needs its two middle points to see each other.</source>
      <translation>Meritve vzdolž točk {points} ne določajo zveznice od {start} do {end}. Lomljena vizura potrebuje kot na vsaki svoji točki in dolžino vsake stranice. Pri rombu se morata srednji točki videti med seboj.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>Sights straight between {start} and {end} are not used: rows {rows}.</source>
      <translation>Neposredne vizure med točkama {start} in {end} niso uporabljene. Vrstice: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>{source}: the derived rows replace rows {rows}.</source>
      <translation>{source}: izpeljane vrstice nadomestijo te vrstice: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>{source} has no direction at {point} in the figure's setup, so the derived one adds nothing.</source>
      <translation>{source} nima smeri na točki {point} v isti postavitvi kot lik, zato izpeljana smer ničesar ne prispeva.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>At {point}, the circle of {source} is turned by {size} against the figure's, so the derived direction does not fit it. Take both from the same readings.</source>
      <translation>Na točki {point} je krog v viru {source} zasukan za {size} glede na krog lika, zato se izpeljana smer z njim ne ujema. Oboje vzemite iz istih odčitkov.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>The ray has {count} points; it should have at most {most}.</source>
      <translation>Število točk lomljene vizure je {count}; biti bi smelo največ {most}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>No direction or angle was measured at {point}, so it gets no reading.</source>
      <translation>Na točki {point} ni bila merjena nobena smer ali kot, zato ne dobi odčitka.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>These points of the figure cannot be placed, and were not used: {points}.</source>
      <translation>Teh točk lika ni mogoče določiti in niso bile uporabljene: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>{place}: the figure does not close, and this {column} fits worst.</source>
      <translation>{place}: lik se ne zapira, najslabše pa se ujema ta vrednost {column}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>The figure does not close, and the mistake may be in any of the rows {rows}.</source>
      <translation>Lik se ne zapira, napaka pa je lahko v kateri koli od teh vrstic: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/levelling.py"></location>
      <source>{source} holds no height differences: it needs a dh field, staff readings, or zenith angles with distances.</source>
      <translation>{source} ne vsebuje višinskih razlik: potrebuje polje dh, odčitke na latah ali zenitne razdalje z dolžinami.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/levelling.py"></location>
      <source>The levelling {route} misses by {misclosure} (allowed {allowed}).</source>
      <translation>Nivelman {route} ima nesoglasje {misclosure} (dopustno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/levelling.py"></location>
      <source>Further closures beyond the tolerance: {count}.</source>
      <translation>Nadaljnja nesoglasja nad dopustno mejo: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/levelling.py"></location>
      <source>The lengths are very short. They are read in {unit}, not in km.</source>
      <translation>Dolžine so zelo kratke. Prebrane so v enoti {unit}, ne v km.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/levelling.py"></location>
      <source>The height differences are computed from zenith angles and distances, with the usual refraction. The default tolerance (TOL_HEIGHT) is meant for a level.</source>
      <translation>Višinske razlike so izračunane iz zenitnih razdalj in dolžin, z običajno refrakcijo. Privzeto dopustno odstopanje (TOL_HEIGHT) je namenjeno nivelirju.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>{source} holds no lines.</source>
      <translation>{source} ne vsebuje linij.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>Passed: every traverse closes. The largest misclosure is {percent}% of what is allowed.</source>
      <translation>Ustreza: vsi poligoni so v dopustnih mejah. Največje nesoglasje je {percent} % dopustnega.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>Not passed. Traverses outside their tolerance: {count} of {total}.</source>
      <translation>Ne ustreza. Poligoni zunaj dopustnih mej: {count} od {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>Not passed. Traverses that tie to nothing: {count} of {total}.</source>
      <translation>Ne ustreza. Poligoni, ki niso nikamor priklenjeni: {count} od {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>Not passed: some of the work is open, so nothing checks it.</source>
      <translation>Ne ustreza: nekateri poligoni so slepi, zato nimajo kontrole.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>Not passed: some features hold no line.</source>
      <translation>Ne ustreza: nekateri geoobjekti ne vsebujejo linije.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>Traverse {name} ({start} to {end}; {source}, feature {rows}): {notes}</source>
      <translation>Poligon {name} (od {start} do {end}; {source}, geoobjekt {rows}): {notes}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>It ties to nothing, and was left as it is.</source>
      <translation>Poligon ni nikamor priklenjen in je ostal nespremenjen.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>{source}: features that hold no line: {rows}.</source>
      <translation>{source}: geoobjekti, ki ne vsebujejo linije: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>{source}: heights changed by up to {size}, to meet control or another line. Features: {rows}.</source>
      <translation>{source}: višine so spremenjene za največ {size}, da se ujemajo z danimi točkami ali drugo linijo. Geoobjekti: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>{source}: these features have arcs, which stay arcs through their three moved points: {rows}. Shapefiles and GeoJSON cannot hold arcs, and store them as short straight segments.</source>
      <translation>{source}: ti geoobjekti imajo loke, ki ostanejo loki skozi svoje tri premaknjene točke: {rows}. Formata Shapefile in GeoJSON ne podpirata lokov in jih shranita kot kratke ravne odseke.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/measurements.py"></location>
      <source>Control point {point}, row {row}</source>
      <translation>Dana točka {point}, vrstica {row}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>Its end {point} is {gap} from {other}. To tie them, raise the snapping distance (SNAP).</source>
      <translation>Krajišče {point} je {gap} oddaljeno od točke {other}. Če ju želite povezati, povečajte razdaljo magnetenja (SNAP).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>Its angles miss by {size} (allowed {allowed}).</source>
      <translation>Kotno nesoglasje je {size} (dopustno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>It misses by {size} (allowed {allowed}).</source>
      <translation>Linearno nesoglasje je {size} (dopustno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>Its heights miss by {size} (allowed {allowed}).</source>
      <translation>Višinsko nesoglasje je {size} (dopustno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>It is open, so nothing checks it.</source>
      <translation>Poligon je slep, zato nima kontrole.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>Some of its heights are carried from one known height, and nothing checks them.</source>
      <translation>Nekatere njegove višine so prenesene z ene same znane višine in nimajo kontrole.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>The rule "{rule}" is undefined for this shape, so the misclosure was shared by length.</source>
      <translation>Pravilo »{rule}« za to obliko ni definirano, zato je bilo nesoglasje porazdeljeno po dolžini.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>The misclosure runs along {leg}: check that distance, which may be {size} too short.</source>
      <translation>Nesoglasje poteka vzdolž stranice {leg}: preverite to dolžino, ki je morda za {size} prekratka.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>The misclosure runs along {leg}: check that distance, which may be {size} too long.</source>
      <translation>Nesoglasje poteka vzdolž stranice {leg}: preverite to dolžino, ki je morda za {size} predolga.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>Equally likely: {others}.</source>
      <translation>Enako verjetno: {others}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>No point can be computed, and nothing was written.</source>
      <translation>Nobene točke ni mogoče izračunati, zato ni bilo nič zapisano.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>The adjustment does not converge, and nothing was written. Look for a wrong id or a wrong unit.</source>
      <translation>Izravnava ne konvergira, zato ni bilo nič zapisano. Poiščite napačno oznako ali napačno enoto.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>It converges without the control, so check the control's coordinates, their unit and their ids.</source>
      <translation>Brez danih točk konvergira, zato preverite njihove koordinate, enoto in oznake.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>There are no spare measurements, so nothing checks this result.</source>
      <translation>Nadštevilnih meritev ni, zato ta rezultat nima kontrole.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Not passed: the input seems to be misread.</source>
      <translation>Ne ustreza: videti je, da so vhodni podatki napačno prebrani.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Not passed: some of the control does not fit the measurements.</source>
      <translation>Ne ustreza: nekatere dane točke se ne ujemajo z meritvami.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Not passed: the measurements fit worse than their stated precision.</source>
      <translation>Ne ustreza: meritve se ujemajo slabše, kot bi se morale glede na podano natančnost.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>There is no control, so this is a free network in a local frame. Its shape is adjusted; its coordinates have no place on the map.</source>
      <translation>Danih točk ni, zato je to prosta mreža v lokalnem sistemu. Njena oblika je izravnana, njene koordinate pa nimajo mesta na karti.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>The control does not fix the network, so it is a free network: its place, rotation or scale comes from the approximate coordinates.</source>
      <translation>Dane točke ne določajo datuma mreže, zato je to prosta mreža: njen položaj, zasuk ali merilo izhaja iz približnih koordinat.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>No benchmark fixes the heights, so they are a free network: only their differences hold.</source>
      <translation>Višin ne določa noben reper, zato tvorijo prosto mrežo: veljajo le njihove razlike.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Only distances were measured, so the network may be the mirror image of the true one.</source>
      <translation>Merjene so bile le dolžine, zato je mreža lahko zrcalna slika prave.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Passed: the measurements agree, and no blunder was found.</source>
      <translation>Ustreza: meritve se ujemajo in odkrit ni bil noben grobi pogrešek.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>The least sure point is {point}, with a standard deviation of {size}.</source>
      <translation>Najmanj natančna točka je {point}, s standardnim odklonom {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Not passed. Measurements that disagree with the rest: {count}.</source>
      <translation>Ne ustreza. Meritve, ki se ne ujemajo z drugimi: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Points that cannot be placed get no heights here. If only heights are wanted, use Adjust levelling.</source>
      <translation>Točke, ki jim ni mogoče določiti položaja, tu ne dobijo višin. Če potrebujete samo višine, uporabite algoritem Izravnava nivelmana.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>There are no zenith angles, slope distances or height differences, so no height is adjusted.</source>
      <translation>Ni zenitnih razdalj, poševnih dolžin ali višinskih razlik, zato ni izravnana nobena višina.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Heights are not adjusted: zenith angles and height differences only make slope distances horizontal.</source>
      <translation>Višine niso izravnane: zenitne razdalje in višinske razlike služijo le za redukcijo poševnih dolžin na horizont.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>To get heights, give the height of a point that they reach.</source>
      <translation>Če želite višine, podajte višino ene od točk, do katerih vodijo te meritve.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>The measurements scatter {factor} times as much as their stated precision allows for; up to {limit} would be chance.</source>
      <translation>Razpršenost meritev je {factor}-krat tolikšna, kot jo dopušča njihova podana natančnost; faktor do {limit} bi bil še lahko naključen.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Check that the standard deviations given are realistic, and the control as good as they.</source>
      <translation>Preverite, ali so podani standardni odkloni realni in ali so dane točke enako natančne.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>{place}: the {column} misses by {size}.</source>
      <translation>{place}: vrednost {column} odstopa za {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Lines whose ends are less sure of each other than allowed: {count}. The worst is {start}-{end}, with {size} (allowed {allowed}).</source>
      <translation>Zveznice, katerih krajišči imata slabšo relativno natančnost od dopustne: {count}. Najslabša je {start}-{end} z vrednostjo {size} (dopustno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Equal shares</source>
      <translation>Enaki deleži</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Half shares on the tie angles</source>
      <translation>Polovični deleži na priklepnih kotih</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>By sight length</source>
      <translation>Po dolžini vizur</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>By length (compass, Bowditch)</source>
      <translation>Po dolžini (kompasno pravilo, Bowditch)</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>By absolute coordinate difference (transit)</source>
      <translation>Po absolutni koordinatni razliki (tranzitno pravilo)</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>By signed coordinate difference (Tadić)</source>
      <translation>Po koordinatni razliki s predznakom (Tadić)</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Crandall</source>
      <translation>Crandall</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Rotate and scale</source>
      <translation>Zasuk in sprememba merila</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>By length</source>
      <translation>Po dolžini</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>By expected error δh</source>
      <translation>Po pričakovanem pogrešku δh</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>By absolute height difference</source>
      <translation>Po absolutni višinski razliki</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Shift, turn and scale</source>
      <translation>Premik, zasuk in merilo</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Shift and turn</source>
      <translation>Premik in zasuk</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Affine</source>
      <translation>Afina</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Tilted plane</source>
      <translation>Nagnjena ravnina</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>That of their CRS, or else the distance unit</source>
      <translation>Enota njihovega KS, sicer enota dolžine</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Adjust, flag and warn</source>
      <translation>Izravnaj, označi in opozori</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Stop with an error</source>
      <translation>Ustavi z napako</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Ground measurements: reduce them to the grid</source>
      <translation>Terenske meritve: reduciraj jih na projekcijsko ravnino</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>None: the measurements lie in the plane of the coordinates</source>
      <translation>Brez: meritve ležijo v ravnini koordinat</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Ordinary: 45″·√n; 0.0045·√D + 0.0003·D + 0.05 m</source>
      <translation>Običajno: 45″·√n; 0.0045·√D + 0.0003·D + 0.05 m</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Precise: 20″·√n; 0.0010·√D + 0.00012·D + 0.03 m</source>
      <translation>Precizno: 20″·√n; 0.0010·√D + 0.00012·D + 0.03 m</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>1:5,000 and 30″·√n</source>
      <translation>1:5000 in 30″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>1:10,000 and 10″·√n</source>
      <translation>1:10 000 in 10″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>1:20,000 and 4.5″·√n</source>
      <translation>1:20 000 in 4.5″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>1:50,000 and 3″·√n</source>
      <translation>1:50 000 in 3″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>1:100,000 and 1.7″·√n</source>
      <translation>1:100 000 in 1.7″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>As the data allow</source>
      <translation>Kot dopuščajo podatki</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Plane</source>
      <translation>Horizontalno</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Plane and height together</source>
      <translation>Horizontalno in višinsko skupaj</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>A posteriori: scaled by how well the measurements fit</source>
      <translation>A posteriori: glede na to, kako dobro se meritve ujemajo</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>A priori: from the stated precision alone</source>
      <translation>A priori: samo iz podane natančnosti</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Flag only</source>
      <translation>Samo označi</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Remove the worst and repeat</source>
      <translation>Izloči najslabše opazovanje in ponovi</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Robust weights</source>
      <translation>Robustne uteži</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>The distances' constant</source>
      <translation>Adicijska konstanta dolžin</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>The distances' scale</source>
      <translation>Merilo dolžin</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>The coefficient of refraction</source>
      <translation>Koeficient refrakcije</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>The vectors' scale and turn</source>
      <translation>Merilo in zasuk vektorjev</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>The vectors' tilts</source>
      <translation>Nagiba vektorjev</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>The precision of each kind of observation</source>
      <translation>Natančnost vsake vrste opazovanj</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>{formula}, with n angles</source>
      <translation>{formula}, kjer je n število kotov</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>{formula} m, with D in m</source>
      <translation>{formula} m, kjer je D v m</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>{formula}, with S in km</source>
      <translation>{formula}, kjer je S v km</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>{parcel}, call {number} (row {row}): {text}</source>
      <translation>{parcel}, mejna linija {number} (vrstica {row}): {text}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>Parcels that fail or are unchecked: {failed} of {count}.</source>
      <translation>Parcele, ki ne ustrezajo ali so brez kontrole: {failed} od {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>Every parcel closes within the tolerance.</source>
      <translation>Vse parcele se zapirajo v dopustnih mejah.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>No single wrong value explains it. A call of {line} may be left out.</source>
      <translation>Tega ne pojasni nobena posamezna napačna vrednost. Morda je izpuščena mejna linija {line}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>A letter of the bearing may be wrong.</source>
      <translation>Morda je napačna ena črka v smeri.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>It may turn the other way.</source>
      <translation>Morda zavija v drugo stran.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>The direction may be reversed.</source>
      <translation>Smer je morda obrnjena.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>Arc and chord may be mixed up.</source>
      <translation>Morda sta zamenjana lok in tetiva.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>Two digits may be swapped.</source>
      <translation>Morda sta zamenjani dve števki.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>A value may be wrong, or a call left out.</source>
      <translation>Morda je napačna katera vrednost ali pa je izpuščena mejna linija.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>With the {column} {meant} in place of {written}, the parcel closes within {left}.</source>
      <translation>Če je vrednost {column} {meant} namesto {written}, se parcela zapre na {left}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>"{words}" cannot be read as a call.</source>
      <translation>Besedila »{words}« ni mogoče prebrati kot mejno linijo.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>The closing line {line} stands in for it, so nothing checks the parcel.</source>
      <translation>Nadomešča jo zaključna linija {line}, zato parcela nima kontrole.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>The {column} is {written}, but the curve's other elements give {computed}.</source>
      <translation>Vrednost {column} je {written}, drugi elementi krivine pa dajo {computed}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>The curve misses being tangent to call {other} by {angle}.</source>
      <translation>Krivina odstopa od tangentnosti na mejno linijo {other} za {angle}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>It would then be tangent at both ends, and the area would change.</source>
      <translation>Tedaj bi bila tangentna na obeh koncih, površina pa bi se spremenila.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>{parcel}: the deed states {stated}, but its calls give {computed}.</source>
      <translation>{parcel}: listina navaja {stated}, mejne linije pa dajo {computed}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>{parcel}: the boundary crosses itself, so its area means nothing.</source>
      <translation>{parcel}: meja seka samo sebe, zato površina nima pomena.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>{one} and {other} overlap by {area}.</source>
      <translation>{one} in {other} se prekrivata za {area}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>{one} and {other} leave a sliver of {area}.</source>
      <translation>Med {one} in {other} ostane reža s površino {area}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>{parcel} misses the known corner {corner} by {size} (allowed {allowed}).</source>
      <translation>{parcel} odstopa od znane mejne točke {corner} za {size} (dopustno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>Not on the map, for want of a known corner: {parcels}.</source>
      <translation>Niso na karti, ker nimajo znane mejne točke: {parcels}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>No point of beginning or known corner is given, so the coordinates are in a local frame.</source>
      <translation>Podana ni niti začetna niti znana mejna točka, zato so koordinate v lokalnem sistemu.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>Placed on one point, with the deed's north taken as the grid's: {parcels}.</source>
      <translation>Umeščeno po eni točki, s severom iz listine kot severom projekcije: {parcels}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Not passed: no route meets the control. Check the snapping distance and the CRS.</source>
      <translation>Ne ustreza: nobena trasa ne doseže danih točk. Preverite razdaljo magnetenja in koordinatni sistem.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Not passed: some of the work would be open, or not tied to enough control.</source>
      <translation>Ne ustreza: nekateri poligoni bi bili slepi ali navezani na premalo danih točk.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>A sight between control points, for orientation.</source>
      <translation>Orientacijska vizura med danima točkama.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>It reaches no control, so no precision can be predicted.</source>
      <translation>Ne doseže nobene dane točke, zato natančnosti ni mogoče napovedati.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Nothing orients it, so no precision can be predicted: draw a sight to a second control point.</source>
      <translation>Nima orientacije, zato natančnosti ni mogoče napovedati: narišite vizuro na drugo dano točko.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Its angles will not be checked: draw a sight from each end to another control point.</source>
      <translation>Njegovi koti ne bodo imeli kontrole: z vsakega krajišča narišite vizuro na drugo dano točko.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>With this instrument it may miss by {size} (allowed {allowed}).</source>
      <translation>S tem instrumentom lahko nesoglasje doseže {size} (dopustno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>It is shorter than {limit}.</source>
      <translation>Krajša je od {limit}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>It is longer than {limit}.</source>
      <translation>Daljša je od {limit}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>It and a neighbouring leg are as 1:{ratio} (allowed 1:{allowed}).</source>
      <translation>S sosednjo stranico je v razmerju 1:{ratio} (dopustno 1:{allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>It sees too few other points: {count} of {least}.</source>
      <translation>Z nje se vidi premalo drugih točk: {count} (zahtevano {least}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>It is far from straight: {ratio} times as long as its chord (allowed {allowed}).</source>
      <translation>Poligon ni dovolj iztegnjen: je {ratio}-krat tako dolg kot zveznica njegovih krajišč (dopustno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Too many new points hang on an open traverse: {count} (allowed {allowed}).</source>
      <translation>Slepi poligon ima preveč novih točk: {count} (dopustno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Traverse {name} ({start} to {end}): {notes}</source>
      <translation>Poligon {name} (od {start} do {end}): {notes}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Leg {leg} ({length}): {notes}</source>
      <translation>Stranica {leg} ({length}): {notes}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Point {point}: {notes}</source>
      <translation>Točka {point}: {notes}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>{source} has no leg to a new point. Check the snapping distance (SNAP).</source>
      <translation>{source} nima nobene stranice do nove točke. Preverite razdaljo magnetenja (SNAP).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Not passed. Legs that break a rule: {legs}; points: {points}; traverses: {traverses}.</source>
      <translation>Ne ustreza. Stranice, ki kršijo katero od pravil: {legs}; točke: {points}; poligoni: {traverses}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Passed: the plan keeps every rule. The weakest point is {point}, with a standard deviation of {size}.</source>
      <translation>Ustreza: načrt izpolnjuje vsa pravila. Najšibkejša točka je {point}, s standardnim odklonom {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/reductions.py"></location>
      <source>No heights are known, so distances are reduced as if measured at sea level. Each 100 m of height is 16 mm per km: set the mean height (MEAN_HEIGHT).</source>
      <translation>Nobena višina ni znana, zato so dolžine reducirane, kot da so merjene na morski gladini. Vsakih 100 m višine pomeni 16 mm na km: nastavite srednjo višino (MEAN_HEIGHT).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/reductions.py"></location>
      <source>No point with a measured distance has a height, so distances are reduced at the lowest known height, {height} m. Each 100 m of height is 16 mm per km: set the mean height (MEAN_HEIGHT).</source>
      <translation>Nobena točka z merjeno dolžino nima višine, zato so dolžine reducirane na najnižji znani višini, {height} m. Vsakih 100 m višine pomeni 16 mm na km: nastavite srednjo višino (MEAN_HEIGHT).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/reductions.py"></location>
      <source>Curvature and refraction (k = {k}, R = {radius} km)</source>
      <translation>Ukrivljenost Zemlje in refrakcija (k = {k}, R = {radius} km)</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/reductions.py"></location>
      <source>estimated from the known heights, else 0</source>
      <translation>ocenjena iz znanih višin, sicer 0</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/reductions.py"></location>
      <source>{curvature}; height, projection scale and arc-to-chord. Geoid: {geoid}. Points without a height: {mean}</source>
      <translation>{curvature}; višina, merilo projekcije in redukcija smeri. Geoid: {geoid}. Višina točk, ki je nimajo: {mean}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/reductions.py"></location>
      <source>{curvature}; height, projection scale and arc-to-chord. Geoid height: {geoid} m. Points without a height: {mean}</source>
      <translation>{curvature}; višina, merilo projekcije in redukcija smeri. Geoidna višina: {geoid} m. Višina točk, ki je nimajo: {mean}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/sighting_rows.py"></location>
      <source>{start} to {end}</source>
      <translation>od {start} do {end}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/sighting_rows.py"></location>
      <source>Line {line} of the instrument's file ({ends}; row {row})</source>
      <translation>Vrstica {line} datoteke instrumenta ({ends}; vrstica tabele {row})</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>Many readings disagree. If the circle was turned between sets, give each its own setup.</source>
      <translation>Veliko odčitkov se ne ujema. Če je bil krog med girusi zasukan, dajte vsakemu girusu svojo postavitev (setup).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>The readings scatter more than the stated precision allows.</source>
      <translation>Odčitki so bolj razpršeni, kot dopušča podana natančnost.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>No second set or spare angle checks the readings.</source>
      <translation>Odčitkov ne kontrolira noben drug girus ali nadštevilni kot.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>{place}: the {column} differs from its other face, in row {row}, by {size} more than is usual.</source>
      <translation>{place}: vrednost {column} se od nasprotne krožne lege v vrstici {row} razlikuje za {size} več kot običajno.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>{place}: the {column} stands out from the other readings by {size}.</source>
      <translation>{place}: vrednost {column} odstopa od drugih odčitkov za {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>{place}: the {column} disagrees with another reading, and nothing tells which is wrong.</source>
      <translation>{place}: vrednost {column} se ne ujema z drugim odčitkom in ni mogoče ugotoviti, kateri je napačen.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>Not passed. Stations whose readings disagree: {count} of {total}.</source>
      <translation>Ne ustreza. Stojišča, na katerih se odčitki ne ujemajo: {count} od {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>Not passed. Stations that nothing checks: {count} of {total}.</source>
      <translation>Ne ustreza. Stojišča brez kontrole: {count} od {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>Passed: the readings agree at every station. Stations: {count}.</source>
      <translation>Ustreza: odčitki se ujemajo na vseh stojiščih. Število stojišč: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>Stations {points}: {note}</source>
      <translation>Stojišča {points}: {note}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>It was left out.</source>
      <translation>Meritev je bila izločena.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if the sights from {point} to {one} and to {other} swap their ids.</source>
      <translation>Nesoglasje je v dopustnih mejah, če vizuri s točke {point} na {one} in na {other} zamenjata oznaki.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The id {point} stands for two points: the job closes if it is another point in the rows from here on: {place}. Give that one an id of its own.</source>
      <translation>Oznaka {point} pomeni dve točki: nesoglasje je v dopustnih mejah, če gre za drugo točko v vrsticah od tod naprej: {place}. Dajte ji lastno oznako.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if {point} and {one} are one point.</source>
      <translation>Nesoglasje je v dopustnih mejah, če sta {point} in {one} ista točka.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if the circle was set anew between the sets or visits at: {points}. Give each its own number in a field named setup.</source>
      <translation>Zapre se, če je bil krog med girusi ali obiski na novo nastavljen na stojiščih: {points}. Vsakemu dajte svojo številko v polju setup.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if the distances are slope distances, not horizontal ones. If so, name their field slope_dist.</source>
      <translation>Nesoglasje je v dopustnih mejah, če so dolžine poševne in ne horizontalne. Če so, poimenujte njihovo polje slope_dist.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if the angles are read as: {unit}.</source>
      <translation>Nesoglasje je v dopustnih mejah, če so koti prebrani v enoti: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if the distances, but not the coordinates, are in: {unit}.</source>
      <translation>Nesoglasje je v dopustnih mejah, če so dolžine, ne pa koordinate, v enoti: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if the coordinates, but not the distances, are in: {unit}.</source>
      <translation>Nesoglasje je v dopustnih mejah, če so koordinate, ne pa dolžine, v enoti: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if the angles were turned the other way, anticlockwise.</source>
      <translation>Nesoglasje je v dopustnih mejah, če so bili koti merjeni v obratni smeri, nasproti urnemu kazalcu.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if the control's east and north (X and Y) are swapped.</source>
      <translation>Nesoglasje je v dopustnih mejah, če se pri danih točkah zamenjata vzhod in sever (X in Y).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the target height is about {size} too large.</source>
      <translation>{place}: višina signala je za približno {size} prevelika.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the target height is about {size} too small.</source>
      <translation>{place}: višina signala je za približno {size} premajhna.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the instrument height of this setup is about {size} too large.</source>
      <translation>{place}: višina instrumenta te postavitve je za približno {size} prevelika.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the instrument height of this setup is about {size} too small.</source>
      <translation>{place}: višina instrumenta te postavitve je za približno {size} premajhna.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the vector rises about {size} too much, as with a wrong antenna height at either end.</source>
      <translation>{place}: višinska razlika vektorja je za približno {size} prevelika, kot pri napačni višini antene na enem od krajišč.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the vector rises about {size} too little, as with a wrong antenna height at either end.</source>
      <translation>{place}: višinska razlika vektorja je za približno {size} premajhna, kot pri napačni višini antene na enem od krajišč.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the antenna height at {point} is about {size} too large, in every vector that has it.</source>
      <translation>{place}: višina antene na {point} je za približno {size} prevelika, v vseh vektorjih, ki jo vsebujejo.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the antenna height at {point} is about {size} too small, in every vector that has it.</source>
      <translation>{place}: višina antene na {point} je za približno {size} premajhna, v vseh vektorjih, ki jo vsebujejo.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: all the distances of this sight are about {size} too long, as with a wrong prism.</source>
      <translation>{place}: vse dolžine te vizure so za približno {size} predolge, kot pri napačni prizmi.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: all the distances of this sight are about {size} too short, as with a wrong prism.</source>
      <translation>{place}: vse dolžine te vizure so za približno {size} prekratke, kot pri napačni prizmi.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Every distance is about {size} too long: check the prism constant. Least squares can estimate it (ESTIMATE).</source>
      <translation>Vsaka dolžina je za približno {size} predolga: preverite konstanto prizme. Oceni jo lahko metoda najmanjših kvadratov (ESTIMATE).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Every distance is about {size} too short: check the prism constant. Least squares can estimate it (ESTIMATE).</source>
      <translation>Vsaka dolžina je za približno {size} prekratka: preverite konstanto prizme. Oceni jo lahko metoda najmanjših kvadratov (ESTIMATE).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The distances are about {size} too long for the control: check the CRS, the scale factor and the weather set in the instrument, and that they are not slope distances. Least squares can estimate it (ESTIMATE).</source>
      <translation>Dolžine so glede na dane točke za približno {size} predolge: preverite KS, faktor merila in meteorološke podatke v instrumentu ter da dolžine niso poševne. To lahko oceni metoda najmanjših kvadratov (ESTIMATE).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The distances are about {size} too short for the control: check the CRS, and the scale factor and the weather set in the instrument. Least squares can estimate it (ESTIMATE).</source>
      <translation>Dolžine so glede na dane točke za približno {size} prekratke: preverite KS ter faktor merila in meteorološke podatke v instrumentu. To lahko oceni metoda najmanjših kvadratov (ESTIMATE).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The {column} {written} was probably meant to be {value}: two digits are transposed.</source>
      <translation>Vrednost {column} {written} bi verjetno morala biti {value}: dve števki sta zamenjani.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The {column} {written} was probably meant to be {value}.</source>
      <translation>Vrednost {column} {written} bi verjetno morala biti {value}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It fits with the opposite sign.</source>
      <translation>Z nasprotnim predznakom se ujema.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>That is half a circle: was it read in the other face, or written the other way round?</source>
      <translation>To je polovica kroga: ali je bila odčitana v drugi krožni legi ali zapisana v obratni smeri?</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It fits with backsight and foresight swapped.</source>
      <translation>Ujema se, če se zamenjata zadnja in sprednja vizura.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The row fits if {written} should read {point}: check the id.</source>
      <translation>Vrstica se ujema, če bi moralo namesto {written} pisati {point}: preverite oznako.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Common prisms differ by that much.</source>
      <translation>Za toliko se razlikujejo običajne prizme.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Its east and north are swapped.</source>
      <translation>Njeni koordinati za vzhod in sever sta zamenjani.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Its weight was lowered.</source>
      <translation>Utež te meritve je bila zmanjšana.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It was adjusted like a new point.</source>
      <translation>Izravnana je bila kot nova točka.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The results were computed with that correction.</source>
      <translation>Rezultati so izračunani s tem popravkom.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>read the angle at {point} again</source>
      <translation>znova izmerite kot na {point}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>measure the distance {point}-{target} again</source>
      <translation>znova izmerite dolžino {point}-{target}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>measure the height difference {point}-{target} again</source>
      <translation>znova izmerite višinsko razliko {point}-{target}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>measure the vector {point}-{target} again</source>
      <translation>znova izmerite vektor {point}-{target}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the datum of the vectors</source>
      <translation>datum vektorjev</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>tie the vectors to another known point</source>
      <translation>navežite vektorje na še eno znano točko</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the ids at {point}</source>
      <translation>oznake na {point}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>check the ids at {point} in the field notes</source>
      <translation>preverite oznake na {point} v terenskem zapisniku</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>tie {point} to another known point</source>
      <translation>navežite {point} na še eno znano točko</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the prism constant</source>
      <translation>konstanta prizme</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>measure a line of known length</source>
      <translation>izmerite bazo znane dolžine</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the scale of the distances</source>
      <translation>merilo dolžin</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the refraction</source>
      <translation>refrakcija</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>measure a zenith angle both ways</source>
      <translation>izmerite zenitno razdaljo obojestransko</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the kind of the distances</source>
      <translation>vrsta dolžin</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the reductions to the grid</source>
      <translation>redukcije v projekcijo</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the units</source>
      <translation>enote</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>check the instrument's settings</source>
      <translation>preverite nastavitve instrumenta</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the sense of the angles</source>
      <translation>smer merjenja kotov</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the setups</source>
      <translation>postavitve</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the order of east and north</source>
      <translation>vrstni red vzhoda in severa</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>look at the control on a map</source>
      <translation>oglejte si dane točke na karti</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>occupy {point} again</source>
      <translation>ponovite opazovanje na {point}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Or else: {finding}</source>
      <translation>Ali pa: {finding}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The measurements cannot tell it from an error in: {others}.</source>
      <translation>Iz meritev tega ni mogoče ločiti od pogreška na teh mestih: {others}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>To decide: {advice}.</source>
      <translation>Za odločitev: {advice}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Only a candidate: {finding}</source>
      <translation>Le kandidat: {finding}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Check it, or leave it out with: {entry}</source>
      <translation>Preverite jo ali jo izločite z vnosom: {entry}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>If so, leave them out with: {entry}</source>
      <translation>Če je tako, jih izločite z vnosom: {entry}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>No single mistake explains the misfit, and there are too few spare measurements to sort out several. Check the field notes and the control, or measure more.</source>
      <translation>Neujemanja ne pojasni nobena posamezna napaka, nadštevilnih meritev pa je premalo, da bi jih razločili več. Preverite terenski zapisnik in dane točke ali dodajte meritve.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>No single mistake explains the misfit. Mistakes that explain it together: {count}.</source>
      <translation>Neujemanja ne pojasni nobena posamezna napaka. Število napak, ki ga pojasnijo skupaj: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The zenith angles in rows {rows} do not fit. None has a distance, so they may have been aimed only for their direction.</source>
      <translation>Zenitne razdalje v vrsticah {rows} se ne ujemajo. Nobena nima dolžine, zato je bilo morda vizirano le zaradi smeri.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: several sights of this setup do not fit; rows {rows}. Check that the instrument stood over its mark, and did not move.</source>
      <translation>{place}: več vizur te postavitve se ne ujema; vrstice {rows}. Preverite, ali je instrument stal nad svojo točko in se ni premaknil.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: none of the row's values fits. Check its ids.</source>
      <translation>{place}: nobena vrednost v vrstici se ne ujema. Preverite njene oznake.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: several of the row's values are a little out. Check where the target stood.</source>
      <translation>{place}: več vrednosti v vrstici nekoliko odstopa. Preverite, kje je stal signal.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>angle from {point}</source>
      <translation>kota od {point}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the {column} does not fit the other measurements.</source>
      <translation>{place}: vrednost {column} se ne ujema z drugimi meritvami.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the {column} is about {size} too large.</source>
      <translation>{place}: vrednost {column} je za približno {size} prevelika.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the {column} is about {size} too small.</source>
      <translation>{place}: vrednost {column} je za približno {size} premajhna.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Check the zenith angle that makes it horizontal too.</source>
      <translation>Preverite tudi zenitno razdaljo, s katero je reducirana na horizont.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Check the instrument and target heights too.</source>
      <translation>Preverite tudi višini instrumenta in signala.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Control point {point} does not fit the measurements.</source>
      <translation>Dana točka {point} se ne ujema z meritvami.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The height of control point {point} does not fit the measurements, which change it by {shift}.</source>
      <translation>Višina dane točke {point} se ne ujema z meritvami, ki jo spremenijo za {shift}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Control point {point} does not fit the measurements, which move it by {east} east and {north} north.</source>
      <translation>Dana točka {point} se ne ujema z meritvami, ki jo premaknejo za {east} proti vzhodu in za {north} proti severu.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes with the reductions to the grid turned on.</source>
      <translation>Nesoglasje je v dopustnih mejah, če so redukcije na projekcijsko ravnino vklopljene.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes with the reductions to the grid turned off.</source>
      <translation>Nesoglasje je v dopustnih mejah, če so redukcije na projekcijsko ravnino izklopljene.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The zenith angles fit if the coefficient of refraction is changed by {size}. Least squares can estimate it (ESTIMATE).</source>
      <translation>Zenitne razdalje se ujemajo, če se koeficient refrakcije spremeni za {size}. Oceni ga lahko metoda najmanjših kvadratov (ESTIMATE).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the vector does not fit. It is too large by: {parts}.</source>
      <translation>{place}: vektor se ne ujema. Prevelik je za: {parts}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: this position lies about {size} from where the rest puts the point.</source>
      <translation>{place}: ta položaj je približno {size} od mesta, kamor točko postavijo drugi podatki.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The vectors fit if they are scaled, turned or tilted against the control, as on a datum from before GNSS or with no geoid. Let the run estimate (ESTIMATE): {estimates}.</source>
      <translation>Vektorji se ujemajo, če se jim spremeni merilo ali se zasukajo ali nagnejo glede na dane točke, kot pri datumu izpred GNSS ali brez geoida. Vključite oceno (ESTIMATE): {estimates}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the antenna height at {point}</source>
      <translation>višina antene na {point}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>No traverse can be computed from these observations and this control.</source>
      <translation>Iz teh opazovanj in danih točk ni mogoče izračunati nobenega poligona.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>There are only side shots, so nothing checks the coordinates.</source>
      <translation>Vse točke so polarne, zato koordinate nimajo kontrole.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>With no orientation, the mistake cannot be located: check every distance and angle and both control points, or sight a known point from either end.</source>
      <translation>Brez orientacije ni mogoče ugotoviti, kje je napaka: preverite vse dolžine in kote ter obe dani točki ali z enega od krajišč opazujte znano točko.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>Its ends lie farther apart than its legs reach: check their coordinates, their unit and their ids.</source>
      <translation>Krajišči sta dlje narazen, kot sežejo stranice: preverite njune koordinate, enoto in oznaki.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>No tolerance shows it, but the instrument can do far better.</source>
      <translation>Nobeno dopustno odstopanje tega ne pokaže, vendar instrument zmore veliko bolje.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>If this is work with a tape or an old theodolite, raise the standard deviation of a distance (SD_DISTANCE) or of a direction (SD_DIRECTION) under the advanced parameters.</source>
      <translation>Če je bilo merjeno s trakom ali starim teodolitom, med naprednimi parametri povečajte standardni odklon dolžine (SD_DISTANCE) ali smeri (SD_DIRECTION).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>It was kept out of the node means, so that the other traverses are not spoilt.</source>
      <translation>V sredinah za vozliščne točke ni upoštevan, da ne pokvari drugih poligonov.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>With no orientation only the distance between its ends is checked: a wrong angle can pass.</source>
      <translation>Brez orientacije se kontrolira le razdalja med njegovima krajiščema: napačen kot lahko ostane neopažen.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>A loop also closes if it is turned or mirrored, so check its one orientation and which way it runs.</source>
      <translation>Zaključeni poligon se zapre tudi, če je zasukan ali zrcaljen, zato preverite njegovo edino orientacijo in smer poteka.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>As computed it runs clockwise.</source>
      <translation>Po izračunu poteka v smeri urnega kazalca.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>As computed it runs anticlockwise.</source>
      <translation>Po izračunu poteka v nasprotni smeri urnega kazalca.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>It rests on traverse {name}, which failed: mend that first.</source>
      <translation>Navezan je na poligon {name}, ki ne ustreza: najprej popravite tistega.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>Check the height differences and the instrument and target heights from {start} to {end}, and the heights of those two points.</source>
      <translation>Preverite višinske razlike ter višine instrumenta in signala od {start} do {end}, pa tudi višini teh dveh točk.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>No angle was measured at {points}, so its angles are not checked.</source>
      <translation>Koti poligona nimajo kontrole, ker kot ni bil merjen na teh točkah: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>If {point} is a control point, check that its id is spelt as in the control.</source>
      <translation>Če je {point} dana točka, preverite, ali je njena oznaka zapisana enako kot med danimi točkami.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>A distance from {start} to {end} would continue it.</source>
      <translation>Z dolžino od {start} do {end} bi se poligon nadaljeval.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>Heights from zenith angles need the instrument height (hi) and the target height (ht). Taken as 0 on every row: {columns}.</source>
      <translation>Za višine iz zenitnih razdalj sta potrebni višina instrumenta (hi) in višina signala (ht). V vseh vrsticah je privzeta vrednost 0 za: {columns}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>At {station} the angles do not agree with each other.</source>
      <translation>Na stojišču {station} se koti med seboj ne ujemajo.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>it has no orientation: sight a second known point from its start, or give an azimuth</source>
      <translation>nima orientacije: z začetne točke opazujte še drugo znano točko ali podajte smerni kot</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>too many of its angles are missing</source>
      <translation>manjka preveč njegovih kotov</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>it hangs on a point that could not be placed</source>
      <translation>navezan je na točko, ki je ni bilo mogoče določiti</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>The distances of {leg} differ by {size} (allowed {allowed}); rows {rows}.</source>
      <translation>Dolžine stranice {leg} se razlikujejo za {size} (dopustno {allowed}); vrstice: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>The azimuths of {leg} differ by {size} (allowed {allowed}); rows {rows}.</source>
      <translation>Smerni koti stranice {leg} se razlikujejo za {size} (dopustno {allowed}); vrstice: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>The height differences of {leg} differ by {size} (allowed {allowed}); rows {rows}.</source>
      <translation>Višinske razlike stranice {leg} se razlikujejo za {size} (dopustno {allowed}); vrstice: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>The two ways of {leg} differ in height by {size} (allowed {allowed}); rows {rows}.</source>
      <translation>Višinski razliki stranice {leg} naprej in nazaj se razlikujeta za {size} (dopustno {allowed}); vrstice: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>Other traverses and checks that fail with it: {count}.</source>
      <translation>Drugi poligoni in kontrole, ki zaradi tega ne ustrezajo: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>The measurements scatter {factor} times as much as their stated precision allows for, and no single mistake explains it.</source>
      <translation>Razpršenost meritev je {factor}-krat tolikšna, kot dopušča podana natančnost, in tega ne pojasni nobena posamezna napaka.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>Carried through {points}, its angles and its neighbours' miss by {size} (allowed {allowed}): check the angles there, and those of the traverse with the largest linear misclosure.</source>
      <translation>Pri prenosu prek točk {points} imajo koti tega in sosednjih poligonov nesoglasje {size} (dopustno {allowed}): preverite kote na teh točkah in kote poligona z največjim linearnim nesoglasjem.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>An open traverse should have at most two new points; this one has {count}.</source>
      <translation>Slepi poligon naj ima največ dve novi točki; ta jih ima {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>Traverse {name} ({points}) cannot be computed: {lack}.</source>
      <translation>Poligona {name} ({points}) ni mogoče izračunati: {lack}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>The classical rules have no use for some values in rows {rows}. They served as checks, which the report lists; least squares would use them.</source>
      <translation>Klasična pravila ne uporabijo nekaterih vrednosti v teh vrsticah: {rows}. Služile so za kontrole, ki so navedene v poročilu; metoda najmanjših kvadratov bi jih uporabila.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>{place}: the {column} differs from the adjusted points by {size} (allowed {allowed}).</source>
      <translation>{place}: vrednost {column} se od tiste iz izravnanih točk razlikuje za {size} (dopustno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>At {station} the readings to {target} differ by {size}; rows {rows}. If the circle was set anew between them, number the sets in a setup field.</source>
      <translation>Na stojišču {station} se odčitki proti točki {target} razlikujejo za {size}; vrstice: {rows}. Če je bil krog med njimi na novo nastavljen, oštevilčite giruse v polju setup.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>At {station} the sets give angles from {back} to {target} that differ by {size}.</source>
      <translation>Na stojišču {station} dajejo girusi kote od {back} do {target}, ki se razlikujejo za {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>At {station} the orientations on {points} differ by {size}: check those readings and coordinates.</source>
      <translation>Na stojišču {station} se orientacije na točke {points} razlikujejo za {size}: preverite te odčitke in koordinate.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>Point {point} was shot from several stations, which disagree by about {size}. Two points may share the id.</source>
      <translation>Točka {point} je bila posneta z več stojišč, rezultati pa se razlikujejo za približno {size}. Morda imata dve točki enako oznako.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/unchecked_control.py"></location>
      <source>Nothing checks the control at {points}: if its coordinates are wrong, so are the results, and the work still closes. Measure to one more known point.</source>
      <translation>Dane točke {points} nimajo kontrole: če so njihove koordinate napačne, so napačni tudi rezultati, nesoglasja pa tega ne pokažejo. Merite še na eno znano točko.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/unchecked_control.py"></location>
      <source>Nothing checks the height of {point}: if it is wrong, so are the results, and the work still closes. Tie the heights to one more benchmark.</source>
      <translation>Višina točke {point} nima kontrole: če je napačna, so napačni tudi rezultati, nesoglasja pa tega ne pokažejo. Navežite višine na še en reper.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/unchecked_control.py"></location>
      <source>No known length checks the unit or the scale of the distances.</source>
      <translation>Nobena znana dolžina ne preverja enote ali merila dolžin.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>No height for {points}: no height differences lead there from a known height.</source>
      <translation>Točke brez višine: {points}. Do njih z znane višine ne vodijo nobene višinske razlike.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Points that cannot be placed, since no leg joins them to the control: {points}.</source>
      <translation>Točke, ki jih ni mogoče določiti, ker jih nobena stranica ne povezuje z danimi točkami: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Points that cannot be placed from the control: {points}. They need more measurements to known points or, if they have enough, rough positions in the control, with the role free.</source>
      <translation>Točke, ki jih ni mogoče določiti iz danih točk: {points}. Potrebujejo več meritev do znanih točk ali, če jih imajo dovolj, približne položaje med danimi točkami, z vlogo free.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>The measurements fit two places equally, one the mirror image of the other, for: {points}. Add a rough position of one of them to the control, with the role free.</source>
      <translation>Meritvam enako ustrezata dva zrcalna položaja teh točk: {points}. Med dane točke dodajte približni položaj ene od njih, z vlogo free.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Points that only give a direction, and get no coordinates: {points}.</source>
      <translation>Točke, ki dajejo le smer in ne dobijo koordinat: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>The control does not fix the place, rotation or scale of {points}: only their shape can be trusted. Tie them to two control points, or to one and an azimuth.</source>
      <translation>Dane točke ne določajo položaja, zasuka ali merila teh točk: {points}. Zanesljiva je le njihova oblika. Navežite jih na dve dani točki ali na eno dano točko in smerni kot.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>No benchmark fixes the heights of {points}: only their differences hold.</source>
      <translation>Noben reper ne določa višin teh točk: {points}. Veljajo le njihove višinske razlike.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>An open traverse or line, which nothing checks, leads to: {points}. Close it on a known point, or measure it again.</source>
      <translation>Slepi poligon ali linija brez kontrole vodi do točk: {points}. Navežite se na znano točko ali meritev ponovite.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Not checked, since they rest on a measurement that has no spare one: {points}.</source>
      <translation>Točke brez kontrole, ker temeljijo na meritvi, ki je ne preverja nobena nadštevilna: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>The measurements contradict the rough positions of {points}, which were not kept.</source>
      <translation>Meritve se ne ujemajo s približnimi položaji točk {points}, zato ti niso bili ohranjeni.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Rows that could not be used: {rows}.</source>
      <translation>Vrstice, ki jih ni bilo mogoče uporabiti: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Rows that add nothing to the result: {rows}.</source>
      <translation>Vrstice, ki ničesar ne prispevajo k rezultatu: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>The slope distances in rows {rows} have no zenith angle or height difference to level them by. If they are horizontal, put them in the field distance.</source>
      <translation>Poševne dolžine v teh vrsticah nimajo zenitne razdalje ali višinske razlike za redukcijo na horizont: {rows}. Če so horizontalne, jih vpišite v polje distance.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Rows whose slope distance has no zenith angle or heights to make it horizontal: {rows}.</source>
      <translation>Vrstice, katerih poševna dolžina nima zenitne razdalje ali višin za redukcijo na horizont: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Rows whose zenith angle adds nothing to the result: {rows}.</source>
      <translation>Vrstice, katerih zenitna razdalja ničesar ne prispeva k rezultatu: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Rows with no height difference, which add nothing here: {rows}.</source>
      <translation>Vrstice brez višinske razlike, ki tu ničesar ne prispevajo: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Rows with no length, which count as the mean of the others: {rows}.</source>
      <translation>Vrstice brez dolžine, za katere se upošteva srednja dolžina drugih: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>its sight from {others} is plumb; sight it from another station too</source>
      <translation>vizura nanjo z {others} je navpična; opazujte jo še z drugega stojišča</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>its slope distance from {others} has no zenith angle</source>
      <translation>njena poševna dolžina od {others} nima zenitne razdalje</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>it has a distance from {others}, but no direction there is oriented; sight a second known point</source>
      <translation>ima dolžino od {others}, vendar tam nobena smer ni orientirana; opazujte še drugo znano točko</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>its distances from {others} do not meet, or lie along one line</source>
      <translation>njene dolžine od {others} se ne sekajo ali ležijo na isti premici</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>it has a distance from {others} and no direction</source>
      <translation>ima dolžino od {others}, nima pa smeri</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>the directions to it from {others} do not meet, or are not oriented</source>
      <translation>smeri proti njej z {others} se ne sekajo ali niso orientirane</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>it has a direction from {others} and no distance; if it is a control point, check its id</source>
      <translation>ima smer od {others}, nima pa dolžine; če je to dana točka, preverite njeno oznako</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>it sights {others} with no distance; a resection needs three known points that do not lie on one circle with it</source>
      <translation>z nje so vizure na {others} brez dolžin; notranji urez potrebuje tri znane točke, ki z njo ne ležijo na isti krožnici</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Point {point} cannot be placed: it has a distance from {others} but no oriented direction.</source>
      <translation>Točke {point} ni mogoče določiti: ima dolžino od {others}, nima pa orientirane smeri.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Point {point} cannot be placed: it has no horizontal distance to {others}. If it is a control point, check its id; intersections and resections need least squares.</source>
      <translation>Točke {point} ni mogoče določiti: nima horizontalne dolžine do {others}. Če je to dana točka, preverite njeno oznako; za zunanje in notranje ureze je potrebna metoda najmanjših kvadratov.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Point {point} cannot be placed: {lack}.</source>
      <translation>Točke {point} ni mogoče določiti: {lack}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/vectors.py"></location>
      <source>{place}: a geocentric vector (dx, dy, dz) needs a CRS, and the position of a point in it. Give the control a CRS, or choose one (GRID_CRS). If they are differences east, north and up, name them vec_e, vec_n and vec_h.</source>
      <translation>{place}: geocentrični vektor (dx, dy, dz) potrebuje KS in položaj ene točke v njem. Določite KS danim točkam ali ga izberite (GRID_CRS). Če so to razlike proti vzhodu, severu in navzgor, jih poimenujte vec_e, vec_n in vec_h.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/vectors.py"></location>
      <source>{place}: the vectors reach further than the CRS can map, and this is the longest. Check it, or choose a CRS that covers the whole job.</source>
      <translation>{place}: vektorji segajo dlje, kot lahko KS preslika, ta pa je najdaljši. Preverite ga ali izberite KS, ki pokriva celotno delovišče.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/vectors.py"></location>
      <source>{place}: a vector in the job's own coordinates (vec_e, vec_n, vec_h) needs a conformal projected CRS, or none.</source>
      <translation>{place}: vektor v koordinatah delovišča (vec_e, vec_n, vec_h) potrebuje KS v konformni projekciji ali pa nobenega.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/verdict.py"></location>
      <source>Passed, with cautions: every test is met, but the coordinates may still be wrong.</source>
      <translation>Ustreza, s pridržki: vsi testi so izpolnjeni, vendar so koordinate kljub temu lahko napačne.</translation>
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
      <source>The measurements fit their stated precision, so the tolerance is tested by that.</source>
      <translation>Meritve ustrezajo podani natančnosti, zato se dopustno odstopanje preverja po njej.</translation>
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
      <source>Points adjusted</source>
      <translation>Izravnane točke</translation>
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
      <source>Estimates</source>
      <translation>Ocene</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Unit</source>
      <translation>Enota</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Significant</source>
      <translation>Značilno</translation>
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
      <source>Redundancy</source>
      <translation>Nadštevilnost</translation>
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
      <source>Coordinate systems</source>
      <translation>Koordinatni sistemi</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Inputs and settings</source>
      <translation>Vhodni podatki in nastavitve</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Setting</source>
      <translation>Nastavitev</translation>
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
      <location filename="../plugin/report/parcels.py"></location>
      <source>Parcels</source>
      <translation>Parcele</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>The tie to the point of beginning, which is no part of the boundary:</source>
      <translation>Navezava do začetne točke, ki ni del meje:</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>To the right</source>
      <translation>V desno</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>To the left</source>
      <translation>V levo</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Line or chord</source>
      <translation>Linija ali tetiva</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Bearing</source>
      <translation>Smer</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Curve</source>
      <translation>Krivina</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Read from</source>
      <translation>Prebrano iz</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Perimeter</source>
      <translation>Obseg</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Linear misclosure</source>
      <translation>Linearno nesoglasje</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Closure 1:N</source>
      <translation>Relativno nesoglasje 1:N</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Area before adjustment</source>
      <translation>Površina pred izravnavo</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Area</source>
      <translation>Površina</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Area stated</source>
      <translation>Navedena površina</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Turned onto the grid by</source>
      <translation>Zasuk v projekcijo</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Neighbouring legs, at most</source>
      <translation>Razmerje sosednjih stranic, največ</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Length over chord</source>
      <translation>Razmerje dolžine in zveznice krajišč</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Points seen</source>
      <translation>Vidne točke</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>New points on an open traverse</source>
      <translation>Nove točke v slepem poligonu</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Angular misclosure allowed</source>
      <translation>Dopustno kotno nesoglasje</translation>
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
      <location filename="../plugin/report/preview.py"></location>
      <source>Degrees</source>
      <translation>Stopinje</translation>
    </message>
    <message>
      <location filename="../plugin/report/preview.py"></location>
      <source>Stations: {stations}. Control points: {held}. New points: {new}. Units: {units}. CRS: {crs}.</source>
      <translation>Stojišča: {stations}. Dane točke: {held}. Nove točke: {new}. Enote: {units}. KS: {crs}.</translation>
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
      <source>Stations</source>
      <translation>Stojišča</translation>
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
      <location filename="../plugin/report/stations.py"></location>
      <source>Reduced observations</source>
      <translation>Reducirana opazovanja</translation>
    </message>
    <message>
      <location filename="../plugin/report/title_block.py"></location>
      <source>Job</source>
      <translation>Delovišče</translation>
    </message>
    <message>
      <location filename="../plugin/report/title_block.py"></location>
      <source>Client</source>
      <translation>Naročnik</translation>
    </message>
    <message>
      <location filename="../plugin/report/title_block.py"></location>
      <source>Surveyor</source>
      <translation>Geodet</translation>
    </message>
    <message>
      <location filename="../plugin/report/title_block.py"></location>
      <source>Instrument</source>
      <translation>Instrument</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Traverses, in the order of computation</source>
      <translation>Poligoni po vrstnem redu izračuna</translation>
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
      <source>Angles</source>
      <translation>Koti</translation>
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
      <location filename="../plugin/report/vectors.py"></location>
      <source>GNSS vectors, worst first</source>
      <translation>Vektorji GNSS, najprej najslabši</translation>
    </message>
    <message>
      <location filename="../plugin/report/vectors.py"></location>
      <source>Repeated vectors and loops of vectors, from mark to mark, against the vectors' stated precision.</source>
      <translation>Ponovljeni vektorji in zanke vektorjev, od centra do centra točke, glede na podano natančnost vektorjev.</translation>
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
      <location filename="../plugin/survey/angles.py"></location>
      <source>has decimals before its last part</source>
      <translation>ima decimalke pred zadnjim delom</translation>
    </message>
    <message>
      <location filename="../plugin/survey/crs/grid.py"></location>
      <source>a local plane with no CRS</source>
      <translation>lokalna ravnina brez koordinatnega sistema</translation>
    </message>
    <message>
      <location filename="../plugin/survey/crs/grid.py"></location>
      <source>a transverse Mercator centred on the data, since {crs} is not conformal: {definition}</source>
      <translation>prečna Mercatorjeva projekcija s središčem v podatkih, ker sistem {crs} ni konformen: {definition}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/crs/grid.py"></location>
      <source>Some coordinates are no place on the Earth in {crs}. Check the layer's CRS.</source>
      <translation>Nekatere koordinate v sistemu {crs} ne pomenijo nobenega kraja na Zemlji. Preverite koordinatni sistem sloja.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/crs/projection.py"></location>
      <source>{crs} is not a CRS for maps. Reproject the control to a projected one.</source>
      <translation>{crs} ni koordinatni sistem za karte. Dane točke pretvorite v projekcijski koordinatni sistem.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/geoid.py"></location>
      <source>The geoid {source} has no value at these points: {points}. Choose one that covers the whole job, and check the CRS of both.</source>
      <translation>Geoid {source} nima vrednosti na teh točkah: {points}. Izberite takega, ki pokriva celotno delovišče, in preverite KS obeh.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/geoid.py"></location>
      <source>{source} is not a geoid in metres: it holds {value} at the job's points.</source>
      <translation>{source} ni geoid v metrih: na točkah delovišča ima vrednost {value}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Not stated (angles are written like 123-45-06)</source>
      <translation>Ni navedena (koti so zapisani kot 123-45-06)</translation>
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
      <location filename="../plugin/survey/options.py"></location>
      <source>Decide from the numbers</source>
      <translation>Določi iz števil</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Millimetres</source>
      <translation>Milimetri</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>The length of each setup</source>
      <translation>Dolžina vsake postavitve</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>A running distance</source>
      <translation>Stacionaža</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>To the next row</source>
      <translation>Do naslednje vrstice</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>From the row above</source>
      <translation>Od prejšnje vrstice</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>The positions that the receiver computed</source>
      <translation>Položaji, ki jih je izračunal sprejemnik</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Its vectors</source>
      <translation>Njegovi vektorji</translation>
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
      <location filename="../plugin/survey/reading/angle_cells.py"></location>
      <source>is not in gon, as its header says</source>
      <translation>ni v gonih, kot navaja glava stolpca</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/angle_cells.py"></location>
      <source>lacks its degrees, minutes or seconds</source>
      <translation>nima stopinj, minut ali sekund</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/angle_cells.py"></location>
      <source>has a sign on its minutes or seconds</source>
      <translation>ima predznak pri minutah ali sekundah</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/angle_cells.py"></location>
      <source>{source}: "{field}" is read as its header says ({unit}), whatever the angle unit is set to.</source>
      <translation>{source}: polje »{field}« se bere tako, kot navaja njegova glava ({unit}), ne glede na nastavljeno enoto kota.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/angle_cells.py"></location>
      <source>{source}: every value of "{field}" looks like a time of day. If a spreadsheet has made times of them, multiples of 24° are lost.</source>
      <translation>{source}: vse vrednosti polja »{field}« so videti kot ure dneva. Če jih je program za preglednice pretvoril v čas, so večkratniki 24° izgubljeni.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/assembly.py"></location>
      <source>Left out on request: {entries}.</source>
      <translation>Izločeno na zahtevo: {entries}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/assembly.py"></location>
      <source>{source} holds no observations that can be used.</source>
      <translation>{source} ne vsebuje uporabnih opazovanj.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/assembly.py"></location>
      <source>Leave out (EXCLUDE) names control that does not exist: {points}.</source>
      <translation>Izloči (EXCLUDE) navaja dane točke, ki ne obstajajo: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/assembly.py"></location>
      <source>Leave out (EXCLUDE) names rows that {source} does not have: {rows}.</source>
      <translation>Izloči (EXCLUDE) navaja vrstice, ki jih {source} nima: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/assembly.py"></location>
      <source>No point of {control} occurs in {source}, so only the points stored in that file are held.</source>
      <translation>Nobena točka iz {control} se ne pojavi v {source}, zato so fiksirane le točke, shranjene v tej datoteki.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/assembly.py"></location>
      <source>No point of {control} occurs in {source}. The first has ids such as {known}; the observations have {observed}. Ids must match exactly, with their case and leading zeros.</source>
      <translation>Nobena točka iz vira {control} se ne pojavi v viru {source}. Prvi ima oznake, kot so {known}; opazovanja imajo {observed}. Oznake se morajo natanko ujemati, tudi v velikosti črk in vodilnih ničlah.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/booked_values.py"></location>
      <source>needs a value for each of: {fields}</source>
      <translation>potrebuje vrednost za vsako od polj: {fields}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/calls.py"></location>
      <source>{source} holds no calls. A table needs the fields bearing and distance. Its fields are: {fields}.</source>
      <translation>{source} ne vsebuje mejnih linij. Tabela potrebuje polji bearing in distance. Obstoječa polja: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/calls.py"></location>
      <source>is more than a full turn; check the angle unit</source>
      <translation>je večja od polnega kroga; preverite enoto kota</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/calls.py"></location>
      <source>a line needs a bearing and a distance</source>
      <translation>linija potrebuje smer in dolžino</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/calls.py"></location>
      <source>a curve needs its turn, L or R, and two of radius, arc, chord and delta</source>
      <translation>krivina potrebuje smer zavoja, L ali R, in dve od vrednosti radius, arc, chord in delta</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/calls.py"></location>
      <source>no curve has these elements</source>
      <translation>nobena krivina nima takih elementov</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/calls.py"></location>
      <source>the first call needs a direction of its own</source>
      <translation>prva mejna linija potrebuje lastno smer</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/calls.py"></location>
      <source>give a curve's length as its arc or its chord, and not as a distance</source>
      <translation>dolžino krivine podajte kot lok (arc) ali tetivo (chord) in ne kot distance</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/cells.py"></location>
      <source>the {column} "{text}" {cause}</source>
      <translation>vrednost {column} »{text}« {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/cells.py"></location>
      <source>{source}: dist_unit is empty on some rows, which are read in the distance unit: {unit}.</source>
      <translation>{source}: polje dist_unit je v nekaterih vrsticah prazno, zato se te berejo v enoti dolžine: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/cells.py"></location>
      <source>must be greater than zero</source>
      <translation>mora biti večja od nič</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/cells.py"></location>
      <source>is too large</source>
      <translation>je prevelika</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/cells.py"></location>
      <source>{source}: the field "{field}" names a unit that does not suit {column}.</source>
      <translation>{source}: polje »{field}« navaja enoto, ki ni primerna za {column}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/columns.py"></location>
      <source>{source} has no field "{field}". Its fields are: {fields}.</source>
      <translation>{source} nima polja »{field}«. Obstoječa polja: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/columns.py"></location>
      <source>{source}: the fields {fields} could each be {column}. Rename all but one, or choose it under the advanced parameters.</source>
      <translation>{source}: vsako od polj {fields} bi lahko bilo {column}. Preimenujte vsa razen enega ali pravo polje izberite med naprednimi parametri.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>{source} holds no points.</source>
      <translation>{source} ne vsebuje točk.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>the point has no id</source>
      <translation>točka nima oznake</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>{source} has no field for the points' ids. Its fields are: {fields}. Name one of them id, or choose it under the advanced parameters.</source>
      <translation>{source} nima polja z oznakami točk. Obstoječa polja: {fields}. Eno od njih poimenujte id ali ga izberite med naprednimi parametri.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>{source}: the points {points} lie far outside the area where {crs} is used ({first} is at {x}, {y}). They may be local coordinates, or in another CRS, or have east and north swapped.</source>
      <translation>{source}: točke {points} ležijo daleč zunaj območja uporabe sistema {crs} ({first} je na {x}, {y}). Morda so koordinate lokalne ali v drugem koordinatnem sistemu ali pa sta vzhod in sever zamenjana.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>{source} holds longitudes and latitudes. Choose their geographic CRS (GRID_CRS).</source>
      <translation>{source} vsebuje geografske dolžine in širine. Izberite njihov geografski koordinatni sistem (GRID_CRS).</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>the point has only one of its two coordinates</source>
      <translation>točka ima le eno od obeh koordinat</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>the geometry is not a single point</source>
      <translation>geometrija ni ena sama točka</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>gives the layer no point</source>
      <translation>ne določa točke v sloju</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>{source}: points with no position: {points}.</source>
      <translation>{source}: točke brez položaja: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>{source} has no header, and nothing tells whether its first coordinate is north (PNEZD) or east (PENZD). Set the meaning of X and Y (AXES): X is the first coordinate.</source>
      <translation>{source} nima glave in ni razvidno, ali je prva koordinata severna (PNEZD) ali vzhodna (PENZD). Nastavite pomen X in Y (AXES): X je prva koordinata.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>{source} has the fields "{x}" and "{y}", and nothing tells which is east: surveyors often use Y for it. Set the meaning of X and Y (AXES), or name the fields easting and northing.</source>
      <translation>{source} ima polji »{x}« in »{y}«, vendar ni razvidno, katero je vzhod: geodeti zanj pogosto uporabljajo Y. Nastavite pomen X in Y (AXES) ali polji poimenujte easting in northing.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>a weighted point needs {fields}, in mm</source>
      <translation>utežena točka potrebuje {fields}, v mm</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>row {row} gives this point other coordinates or another height</source>
      <translation>vrstica {row} daje tej točki druge koordinate ali drugo višino</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>row {row} gives this point another role or standard deviation</source>
      <translation>vrstica {row} daje tej točki drugo vlogo ali standardni odklon</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correcting.py"></location>
      <source>The input has no such row, control point or field.</source>
      <translation>V vhodnih podatkih ni take vrstice, dane točke ali polja.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correcting.py"></location>
      <source>Write the new value in the same way as the others of its field.</source>
      <translation>Novo vrednost zapišite enako kot druge v tem polju.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correcting.py"></location>
      <source>{place}: the {column} is "{found}", and not "{old}". Has the input changed?</source>
      <translation>{place}: vrednost {column} je »{found}« in ne »{old}«. Ali so se vhodni podatki spremenili?</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correcting.py"></location>
      <source>{place}: the {column} is corrected twice.</source>
      <translation>{place}: vrednost {column} je popravljena dvakrat.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correcting.py"></location>
      <source>The correction {entry} is refused (CORRECTIONS). {cause}</source>
      <translation>Popravek {entry} je zavrnjen (CORRECTIONS). {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/corrections.py"></location>
      <source>Corrections (CORRECTIONS): "{entry}" cannot be read. Write the old and the new value like {example}.</source>
      <translation>Popravki (CORRECTIONS): vnosa »{entry}« ni mogoče prebrati. Staro in novo vrednost zapišite takole: {example}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correlations.py"></location>
      <source>is also that of row {row}</source>
      <translation>je že v vrstici {row}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correlations.py"></location>
      <source>the correlation "{text}" must join two values of different rows, as in 12=0.5 or x:12.z=0.5</source>
      <translation>korelacija »{text}« mora povezovati dve vrednosti iz različnih vrstic, na primer 12=0.5 ali x:12.z=0.5</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correlations.py"></location>
      <source>its correlations join more than {limit} values, which is the limit</source>
      <translation>korelacije povezujejo več vrednosti, kot je dovoljeno ({limit})</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correlations.py"></location>
      <source>its correlations with other rows make a matrix that cannot exist</source>
      <translation>korelacije z drugimi vrsticami dajo matriko, ki ne more obstajati</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/covariances.py"></location>
      <source>the covariance matrix cannot exist. cxx, cyy and czz must be variances greater than zero, and cxy, cxz and cyz covariances, not correlations, all in m²</source>
      <translation>taka kovariančna matrika ne more obstajati. cxx, cyy in czz morajo biti variance, večje od nič, cxy, cxz in cyz pa kovariance, ne korelacije, vse v m²</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/deflections.py"></location>
      <source>must turn either left (L) or right (R)</source>
      <translation>mora zavijati levo (L) ali desno (R)</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/deflections.py"></location>
      <source>is more than half a turn</source>
      <translation>je večja od polovice kroga</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/deviations.py"></location>
      <source>{source}: "{field}" is read in the distance unit, since {value} mm is too fine to be true. To settle it, end the field's name with [m] or [mm], or set DEVIATION_UNIT.</source>
      <translation>{source}: polje »{field}« se bere v enoti dolžine, ker je {value} mm neverjetno malo. Da ne bo dvoma, končajte ime polja z [m] ali [mm] ali nastavite DEVIATION_UNIT.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/deviations.py"></location>
      <source>{source}: "{field}" is read in mm, although {value} mm is very fine. To settle it, end the field's name with [m] or [mm], or set DEVIATION_UNIT.</source>
      <translation>{source}: polje »{field}« se bere v mm, čeprav je {value} mm zelo malo. Da ne bo dvoma, končajte ime polja z [m] ali [mm] ali nastavite DEVIATION_UNIT.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/ellipsoidal_heights.py"></location>
      <source>h_ellips needs the point's position, to find the geoid's height there</source>
      <translation>h_ellips potrebuje položaj točke, da se tam določi geoidna višina</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/ellipsoidal_heights.py"></location>
      <source>{source}: h_ellips less the geoid's height is up to {size} m from the height of {points}. The height is used. Check that it is above this geoid.</source>
      <translation>{source}: h_ellips, zmanjšana za geoidno višino, odstopa do {size} m od višine točk {points}. Uporabljena je višina. Preverite, ali se nanaša na ta geoid.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/ellipsoidal_heights.py"></location>
      <source>The CRS of {source} says that its heights are above the ellipsoid, so the geoid's height was taken off them.</source>
      <translation>Po KS vira {source} so višine nad elipsoidom, zato je bila od njih odšteta geoidna višina.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/ellipsoidal_heights.py"></location>
      <source>The job needs a geoid: the heights of {ellipsoidal} are above the ellipsoid, and those of {others} above the geoid. They were used as they stand, and may be tens of metres apart. Choose a geoid (GEOID), or set its height (GEOID_HEIGHT).</source>
      <translation>Potreben je geoid: višine za {ellipsoidal} so nad elipsoidom, za {others} pa nad geoidom. Uporabljene so, kakršne so, in se lahko razlikujejo za več deset metrov. Izberite geoid (GEOID) ali nastavite geoidno višino (GEOID_HEIGHT).</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/ellipsoidal_heights.py"></location>
      <source>No geoid is given, so all heights are above the ellipsoid, as the control's are. For heights above sea level, choose a geoid (GEOID).</source>
      <translation>Geoid ni podan, zato so vse višine nad elipsoidom, tako kot višine danih točk. Za nadmorske višine izberite geoid (GEOID).</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/exclusions.py"></location>
      <source>Leave out (EXCLUDE): "{entry}" cannot be read. Write rows, values and control like 14, 16-18, 22:distance, control:T5. The values are: {values}.</source>
      <translation>Izloči (EXCLUDE): vnosa »{entry}« ni mogoče prebrati. Vrstice, vrednosti in dane točke zapišite kot 14, 16-18, 22:distance, control:T5. Vrednosti so: {values}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/field_log.py"></location>
      <source>{source}: fields taken: {fields}.</source>
      <translation>{source}: uporabljena polja: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/field_log.py"></location>
      <source>{source}: fields not used: {fields}.</source>
      <translation>{source}: neuporabljena polja: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/field_log.py"></location>
      <source>{source}: these fields hold numbers but were not used: {fields}. If one is a measurement, choose it under the advanced parameters.</source>
      <translation>{source}: ta polja vsebujejo števila, vendar niso bila uporabljena: {fields}. Če je katero od njih meritev, ga izberite med naprednimi parametri.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/field_log.py"></location>
      <source>{source}: these fields look like a measurement or a role, but were not used: {fields}. If one bears on the result, choose it under the advanced parameters.</source>
      <translation>{source}: ta polja so videti kot meritev ali vloga, vendar niso bila uporabljena: {fields}. Če katero vpliva na rezultat, ga izberite med naprednimi parametri.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/field_log.py"></location>
      <source>{source}: the mark in {fields} was read as a decimal mark, although other fields use another one. If it sets off thousands, remove it.</source>
      <translation>{source}: ločilo v poljih {fields} je bilo prebrano kot decimalno, čeprav druga polja uporabljajo drugačno. Če ločuje tisočice, ga odstranite.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>{source} gives no positions. It needs point geometry, or the fields easting and northing. Its fields are: {fields}.</source>
      <translation>{source} ne podaja položajev. Potrebuje točkovno geometrijo ali polji easting in northing. Obstoječa polja: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>{source} gives no heights. It needs a field named height, or geometry with Z. Its fields are: {fields}.</source>
      <translation>{source} ne podaja višin. Potrebuje polje z imenom height ali geometrijo z vrednostmi Z. Obstoječa polja: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>The control and the benchmarks give different heights for {points}; the benchmarks' are used.</source>
      <translation>Dane točke in reperji podajajo različne višine za {points}; uporabljene so višine reperjev.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>{source}: its coordinates are not in the control's system, and are not used.</source>
      <translation>{source}: koordinate niso v sistemu danih točk, zato niso uporabljene.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>{source}: its heights are not in the control's system, and are not used.</source>
      <translation>{source}: višine niso v sistemu danih točk, zato niso uporabljene.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>{source} stores other values for {points}; the control's are used.</source>
      <translation>{source} vsebuje druge vrednosti za {points}; uporabljene so vrednosti danih točk.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>{source}: stored points that serve as control: {points}.</source>
      <translation>{source}: shranjene točke, ki služijo kot dane: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>Same points (SAME_POINTS) names ids that do not exist: {points}.</source>
      <translation>Parameter Iste točke (SAME_POINTS) navaja oznake, ki ne obstajajo: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>Same points (SAME_POINTS): the control gives {one} and {other} different coordinates. Remove one of the two from it, or give it the role free.</source>
      <translation>Iste točke (SAME_POINTS): dani točki {one} in {other} imata različne koordinate. Eno odstranite iz danih točk ali ji dodelite vlogo free.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/layouts.py"></location>
      <source>{source}: the fields of the observations were not recognised. Found: {fields}. Needed: from_id and to_id (or id, in a traverse sheet or level book) and measurements such as angle, direction, azimuth, distance or dh. Rename the fields, or choose them under the advanced parameters.</source>
      <translation>{source}: polja opazovanj niso bila prepoznana. Najdeno: {fields}. Potrebno: from_id in to_id (ali id v poligonskem obrazcu ali nivelmanskem zapisniku) ter meritve, kot so angle, direction, azimuth, distance ali dh. Preimenujte polja ali jih izberite med naprednimi parametri.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/layouts.py"></location>
      <source>If these are your known points, choose another layer as the observations.</source>
      <translation>Če so to vaše znane točke, za opazovanja izberite drug sloj.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/layouts.py"></location>
      <source>is missing or repeated, so the order of the stations is unclear</source>
      <translation>manjka ali se ponavlja, zato vrstni red stojišč ni jasen</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/layouts.py"></location>
      <source>the line has no geometry and no ids</source>
      <translation>linija nima niti geometrije niti oznak točk</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/level_books.py"></location>
      <source>the row has both an intermediate sight and a foresight</source>
      <translation>vrstica ima hkrati vmesni odčitek in odčitek spredaj</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/level_books.py"></location>
      <source>no backsight comes before this reading</source>
      <translation>pred tem odčitkom ni odčitka zadaj</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/level_books.py"></location>
      <source>{source} has no field for intermediate sights, so these foresights share the last backsight above them: rows {rows}.</source>
      <translation>{source} nima polja za vmesne odčitke, zato si ti odčitki spredaj delijo zadnji odčitek zadaj nad njimi: vrstice {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/level_books.py"></location>
      <source>is more than a staff can show; if it is in millimetres, end the field's name with [mm]</source>
      <translation>je večja, kot jo lahko pokaže lata; če je v milimetrih, na konec imena polja dodajte [mm]</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/level_books.py"></location>
      <source>{source}: repeated staff readings disagree by up to {size} mm, and their mean is used, on rows: {rows}.</source>
      <translation>{source}: ponovljeni odčitki na lati se razlikujejo do {size} mm; uporabljena je njihova sredina, v vrsticah: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/level_books.py"></location>
      <source>needs the middle wire, or both of the outer ones</source>
      <translation>potrebuje srednjo nit ali obe zunanji</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/measurements.py"></location>
      <source>{source}: {column} is used only in a network adjustment, and not here. Rows: {rows}.</source>
      <translation>{source}: {column} se uporablja le v izravnavi mreže, tu pa ne. Vrstice: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/measurements.py"></location>
      <source>must not be negative</source>
      <translation>ne sme biti negativna</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/measurements.py"></location>
      <source>{source}: read as {column}, most sights of "{field}" are nearly plumb. Name the field zenith if a level sight reads a right angle, and vertical if it reads 0.</source>
      <translation>{source}: če se polje »{field}« bere kot {column}, je večina vizur skoraj navpičnih. Polje poimenujte zenith, če je odčitek pri vodoravni vizuri pravi kot, in vertical, če je 0.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/measurements.py"></location>
      <source>{source}: the angle and the deflection disagree, and the angle is used, on rows: {rows}.</source>
      <translation>{source}: kot in odklonski kot se ne ujemata; uporabljen je kot, v vrsticah: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/measurements.py"></location>
      <source>{source}: the zenith and vertical angles disagree, and the zenith angle is used, on rows: {rows}.</source>
      <translation>{source}: zenitna razdalja in vertikalni kot se ne ujemata, zato je uporabljena zenitna razdalja, v vrsticah: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/measurements.py"></location>
      <source>{source}: the table gives the unit of {fields}, while other lengths, heights, coordinates with no CRS and the results are in the distance unit: {unit}.</source>
      <translation>{source}: tabela določa enoto za {fields}, druge dolžine, višine, koordinate brez koordinatnega sistema in rezultati pa so v enoti dolžine: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/numbers.py"></location>
      <source>is ambiguous: its mark may set off thousands, since the column has other decimal marks</source>
      <translation>je dvoumna: njeno ločilo morda ločuje tisočice, saj so v stolpcu drugačna decimalna ločila</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/observation_input.py"></location>
      <source>{source}: correlations between rows are used only in a network adjustment.</source>
      <translation>{source}: korelacije med vrsticami se uporabljajo le v izravnavi mreže.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/observation_input.py"></location>
      <source>{place}: the {column} "{text}" is a plain number, and its unit is not stated. Set the angle unit (ANGLE_UNIT) to decimal degrees, gon or packed D.MMSS.</source>
      <translation>{place}: vrednost {column} »{text}« je navadno število, njena enota pa ni navedena. Enoto kota (ANGLE_UNIT) nastavite na decimalne stopinje, gone ali strnjeni zapis D.MMSS.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/observation_input.py"></location>
      <source>{source}: rows left out because they are not enabled: {rows}.</source>
      <translation>{source}: vrstice, izločene, ker niso vključene: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/point_heights.py"></location>
      <source>{source}: "{field}" is read in the distance unit, although the heights of its CRS are in another: {unit}. If that is wrong, state the unit in the header, as in height [ft].</source>
      <translation>{source}: polje »{field}« se bere v enoti dolžine, čeprav so višine njegovega KS v drugi: {unit}. Če to ni prav, navedite enoto v glavi, na primer height [ft].</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/point_heights.py"></location>
      <source>{source}: "{field}" and Z differ for {points}. The field is used, and Z only where it is empty.</source>
      <translation>{source}: »{field}« in Z se razlikujeta pri točkah {points}. Uporabljeno je polje, Z pa le, kjer je prazno.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/point_heights.py"></location>
      <source>{source}: Z is read in the unit of {crs}, which is not the distance unit: {unit}.</source>
      <translation>{source}: Z se bere v enoti sistema {crs}, ki ni enota dolžine: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/point_heights.py"></location>
      <source>{source}: every Z is 0, so the points are taken to have no heights.</source>
      <translation>{source}: vse vrednosti Z so 0, zato se šteje, da točke nimajo višin.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/point_heights.py"></location>
      <source>{source}: a Z of 0 is taken as the height of: {points}.</source>
      <translation>{source}: vrednost Z = 0 se šteje za višino teh točk: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/point_lists.py"></location>
      <source>{source} has no header, and the whole numbers after its coordinates were read as heights. If they are codes, add a header.</source>
      <translation>{source} nima glave, cela števila za koordinatami pa so bila prebrana kot višine. Če so to kode, dodajte glavo.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/role_changes.py"></location>
      <source>Roles (ROLES): "{entry}" cannot be read. Give each point one role, like T1=free, T2=fixed, T3=datum.</source>
      <translation>Vloge (ROLES): vnosa »{entry}« ni mogoče prebrati. Vsaki točki dodelite eno vlogo, na primer T1=free, T2=fixed, T3=datum.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/role_changes.py"></location>
      <source>Roles (ROLES) names control that does not exist: {points}.</source>
      <translation>Parameter Vloge (ROLES) navaja dane točke, ki ne obstajajo: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/roles.py"></location>
      <source>{source}: "{field}" seems to say which points are known, but not all its words are understood, so it was not used. Add a field named role, with fixed or free.</source>
      <translation>{source}: videti je, da polje »{field}« navaja, katere točke so znane, vendar niso vse besede prepoznane, zato ni uporabljeno. Dodajte polje role z vrednostmi fixed ali free.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/roles.py"></location>
      <source>its fields disagree on whether the point is held</source>
      <translation>polja si nasprotujejo glede tega, ali je točka fiksna</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/roles.py"></location>
      <source>only one of its two coordinates is held. Hold both or neither, or give sd_east and sd_north</source>
      <translation>fiksirana je le ena od obeh koordinat. Fiksirajte obe ali nobene ali pa podajte sd_east in sd_north</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/roles.py"></location>
      <source>{source}: "{field}" is empty for {points}, which are held.</source>
      <translation>{source}: polje »{field}« je prazno pri točkah {points}, ki so fiksirane.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/roles.py"></location>
      <source>{source}: "{field}" is empty for {points}, which are not held.</source>
      <translation>{source}: polje »{field}« je prazno pri točkah {points}, ki niso fiksirane.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/same_points.py"></location>
      <source>Same points (SAME_POINTS): "{entry}" cannot be read. Write them like 1087=103, 12A=12.</source>
      <translation>Iste točke (SAME_POINTS): vnosa »{entry}« ni mogoče prebrati. Zapišite jih takole: 1087=103, 12A=12.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/same_points.py"></location>
      <source>If so, paste this into Same points (SAME_POINTS): {entry}</source>
      <translation>Če je tako, prilepite to v Iste točke (SAME_POINTS): {entry}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/same_points.py"></location>
      <source>{other} is the same point as {own}</source>
      <translation>{other} je ista točka kot {own}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/setup_checks.py"></location>
      <source>These ids were taken for new points, but resemble the known points in brackets: {points}. Ids must match exactly.</source>
      <translation>Te oznake se štejejo za nove točke, vendar so podobne znanim točkam v oklepajih: {points}. Oznake se morajo povsem ujemati.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/setup_checks.py"></location>
      <source>{crs} is in feet, but distances are taken to be in metres, and no second known point checks that. If they are in feet, set the distance unit (DISTANCE_UNIT).</source>
      <translation>Sistem {crs} je v čevljih, za dolžine pa se šteje, da so v metrih, in ni druge znane točke, ki bi to preverila. Če so v čevljih, nastavite enoto dolžine (DISTANCE_UNIT).</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/setup_checks.py"></location>
      <source>The coordinates look like a map grid's, but have no CRS, so distances get no scale factor. Set the CRS of coordinates that have none (GRID_CRS) or, if distances are already reduced, REDUCTIONS.</source>
      <translation>Koordinate so videti kot koordinate v projekciji, vendar nimajo koordinatnega sistema, zato dolžine ne dobijo faktorja merila. Nastavite KS koordinat, ki ga nimajo (GRID_CRS), ali, če so dolžine že reducirane, REDUCTIONS.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/setup_lengths.py"></location>
      <source>{source}: "{field}" is read as a running distance, since it grows with every setup.</source>
      <translation>{source}: polje »{field}« se bere kot stacionaža, ker narašča z vsako postavitvijo.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/setup_lengths.py"></location>
      <source>{source}: "{field}" is read as the length of each setup, although it only grows.</source>
      <translation>{source}: polje »{field}« se bere kot dolžina vsake postavitve, čeprav samo narašča.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/setup_lengths.py"></location>
      <source>{source}: "{field}" is read as the length of each setup, since it does not keep growing.</source>
      <translation>{source}: polje »{field}« se bere kot dolžina vsake postavitve, ker ne narašča ves čas.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/setup_lengths.py"></location>
      <source>If that is wrong, set {parameter}.</source>
      <translation>Če to ni prav, nastavite {parameter}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sheet_legs.py"></location>
      <source>{source}: {fields} are read as leading to their row from the row above, which gives every leg its value.</source>
      <translation>{source}: privzeto je, da {fields} vodijo od prejšnje vrstice do svoje, saj tako vsaka stranica dobi vrednost.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sheet_legs.py"></location>
      <source>{source}: the loop's last row is read as holding its first leg.</source>
      <translation>{source}: privzeto je, da zadnja vrstica zanke vsebuje njeno prvo stranico.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>Leave out (EXCLUDE): row {row} has no {column}.</source>
      <translation>Izloči (EXCLUDE): vrstica {row} nima vrednosti {column}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>{source}: rows with no measurement: {rows}.</source>
      <translation>{source}: vrstice brez meritve: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>{source} gives {given} but no {lacking}, which is taken as 0. If it was not 0, the heights are wrong.</source>
      <translation>{source} podaja {given}, ne pa {lacking}, za kar je privzeta vrednost 0. Če ni bila 0, so višine napačne.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>{source}: {column} is empty, and taken as 0, on rows: {rows}.</source>
      <translation>{source}: polje {column} je prazno in se šteje kot 0 v teh vrsticah: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>the row has no station</source>
      <translation>vrstica nima stojišča</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>no row follows for it to sight; if legs stand on the row that they lead to, set SHEET_LEGS</source>
      <translation>ne sledi vrstica, na katero bi vizirali; če so stranice v vrstici, do katere vodijo, nastavite SHEET_LEGS</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>the row has no target (to_id)</source>
      <translation>vrstica nima vizurne točke (to_id)</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>both ends snap to one point</source>
      <translation>obe krajišči se z magnetenjem pripneta na isto točko</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>the sight is from a point to itself</source>
      <translation>vizura vodi s točke na isto točko</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>the angle has no backsight (back_id, or the row above in a traverse sheet)</source>
      <translation>kot nima zadnje vizure (back_id ali prejšnja vrstica v poligonskem obrazcu)</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>the angle's backsight and target are the same point</source>
      <translation>zadnja in sprednja vizura kota sta ista točka</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/turning_points.py"></location>
      <source>{source}: several turning points share a name ({names}). They are kept apart as: {points}.</source>
      <translation>{source}: več izmenišč ima isto oznako ({names}). Vodijo se ločeno kot: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/vectors.py"></location>
      <source>the vector lacks {columns}</source>
      <translation>vektorju manjka {columns}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/vectors.py"></location>
      <source>the row holds two vectors</source>
      <translation>vrstica vsebuje dva vektorja</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/vectors.py"></location>
      <source>the vector is longer than 2,000 km; it must hold differences of coordinates</source>
      <translation>vektor je daljši od 2000 km; vsebovati mora koordinatne razlike</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/vectors.py"></location>
      <source>{source}: GNSS vectors are used only in a network adjustment, and not here. Rows: {rows}.</source>
      <translation>{source}: vektorji GNSS se uporabljajo le v izravnavi mreže, tu pa ne. Vrstice: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/table.py"></location>
      <source>{source}, line {line}, row {row}</source>
      <translation>{source}, vrstica datoteke {line}, vrstica tabele {row}</translation>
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
      <location filename="../plugin/tables/codes.py"></location>
      <source>Fixed control</source>
      <translation>Fiksna dana točka</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Weighted control</source>
      <translation>Utežena dana točka</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Datum point</source>
      <translation>Datumska točka</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Node point</source>
      <translation>Vozliščna točka</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>New point</source>
      <translation>Nova točka</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Approximate point</source>
      <translation>Približna točka</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Side shot</source>
      <translation>Polarna točka</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Vertical angle</source>
      <translation>Višinski kot</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Vector, east</source>
      <translation>Vektor, vzhod</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Vector, north</source>
      <translation>Vektor, sever</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Vector, up</source>
      <translation>Vektor, višina</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Linked</source>
      <translation>Priklepni</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Oriented at one end</source>
      <translation>Orientiran na enem koncu</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Not oriented</source>
      <translation>Brez orientacije</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Loop</source>
      <translation>Zaključena zanka</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Repeated vector</source>
      <translation>Ponovljeni vektor</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Open-ended</source>
      <translation>Slepi</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Not tied</source>
      <translation>Nepriklenjen</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Between benchmarks</source>
      <translation>Med reperjema</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Fault</source>
      <translation>Napaka</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Caution</source>
      <translation>Pridržek</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Note</source>
      <translation>Opomba</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Vector</source>
      <translation>Vektor</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Datum of the vectors</source>
      <translation>Datum vektorjev</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Wrong point name</source>
      <translation>Napačna oznaka točke</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>One name, two points</source>
      <translation>Ena oznaka, dve točki</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Two names, one point</source>
      <translation>Dve oznaki, ena točka</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Control</source>
      <translation>Dane točke</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Unchecked control</source>
      <translation>Dane točke brez kontrole</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Prism constant</source>
      <translation>Konstanta prizme</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Refraction</source>
      <translation>Refrakcija</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Anticlockwise angles</source>
      <translation>Koti v nasprotni smeri urnega kazalca</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Slope taken as horizontal</source>
      <translation>Poševna dolžina vzeta kot horizontalna</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Several mistakes</source>
      <translation>Več napak</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Swapped axes</source>
      <translation>Zamenjani osi</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Poor fit</source>
      <translation>Slabo ujemanje</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Weak geometry</source>
      <translation>Šibka geometrija</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Crossing</source>
      <translation>Samopresek</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Overlap</source>
      <translation>Prekrivanje</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Sliver</source>
      <translation>Reža</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Datum</source>
      <translation>Geodetski datum</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Not computed</source>
      <translation>Ni izračunano</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Not used</source>
      <translation>Ni uporabljeno</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>The vectors' scale</source>
      <translation>Merilo vektorjev</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>The vectors' turn, clockwise</source>
      <translation>Zasuk vektorjev v smeri urnega kazalca</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>The vectors' rise to the east</source>
      <translation>Vzpon vektorjev proti vzhodu</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>The vectors' rise to the north</source>
      <translation>Vzpon vektorjev proti severu</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Factor on the standard deviations ({kind})</source>
      <translation>Faktor standardnih odklonov ({kind})</translation>
    </message>
    <message>
      <location filename="../plugin/tables/results/lines.py"></location>
      <source>A part of it is not checked.</source>
      <translation>Del linije nima kontrole.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/results/lines.py"></location>
      <source>It has no line.</source>
      <translation>Geoobjekt nima linije.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/results/lines.py"></location>
      <source>Its arcs stay arcs, through their three moved points.</source>
      <translation>Loki ostanejo loki, skozi svoje tri premaknjene točke.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/common.py"></location>
      <source>Height above the ellipsoid</source>
      <translation>Višina nad elipsoidom</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/common.py"></location>
      <source>Height misclosure</source>
      <translation>Višinsko nesoglasje</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/common.py"></location>
      <source>Notes</source>
      <translation>Opombe</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>Rule</source>
      <translation>Pravilo</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>For each rule and point: the result minus the check.</source>
      <translation>Za vsako pravilo in točko: rezultat minus kontrolna vrednost.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>Difference east</source>
      <translation>Razlika E</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>Difference north</source>
      <translation>Razlika N</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>Difference in height</source>
      <translation>Razlika po višini</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>Summary of the rules</source>
      <translation>Povzetek pravil</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>For each rule: its RMS and its largest difference, in the plane and in height.</source>
      <translation>Za vsako pravilo: njegov RMS in največja razlika, v ravnini in po višini.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>Points compared</source>
      <translation>Primerjane točke</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>RMS in the plane</source>
      <translation>RMS v ravnini</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>Largest in the plane</source>
      <translation>Največja v ravnini</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>RMS in height</source>
      <translation>RMS po višini</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>Largest in height</source>
      <translation>Največja po višini</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>Best of its kind</source>
      <translation>Najboljše svoje vrste</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/epochs.py"></location>
      <source>Each common point's shift, later minus first, with its test. The moved points come first.</source>
      <translation>Premik vsake skupne točke, poznejša izmera minus prva, s testom. Premaknjene točke so na začetku.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/epochs.py"></location>
      <source>Detectable in the plane</source>
      <translation>Zaznavno v ravnini</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/epochs.py"></location>
      <source>Detectable in height</source>
      <translation>Zaznavno po višini</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/epochs.py"></location>
      <source>Each shift's confidence ellipse, magnified like its arrow, about its point.</source>
      <translation>Elipsa zaupanja vsakega premika okoli njegove točke, povečana enako kot puščica.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Line in the file</source>
      <translation>Vrstica v datoteki</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Data file</source>
      <translation>Podatkovna datoteka</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Name in the correlations</source>
      <translation>Ime v korelacijah</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Correlations with other rows</source>
      <translation>Korelacije z drugimi vrsticami</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>One row for each reading, in the file's units, with the line that it came from.</source>
      <translation>Po ena vrstica za vsak odčitek, v enotah datoteke, s številko vrstice datoteke, iz katere izvira.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Standard deviation of the angle</source>
      <translation>Standardni odklon kota</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Standard deviation of the zenith angle</source>
      <translation>Standardni odklon zenitne razdalje</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Standard deviation of the distance</source>
      <translation>Standardni odklon dolžine</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Standard deviation of the height difference</source>
      <translation>Standardni odklon višinske razlike</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Enabled</source>
      <translation>Vključeno</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>The file's stations and keyed-in points. Those that the instrument only computed have the role free.</source>
      <translation>Stojišča in ročno vnesene točke iz datoteke. Tiste, ki jih je instrument le izračunal, imajo vlogo free.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Role in height</source>
      <translation>Vloga po višini</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Standard deviation east</source>
      <translation>Standardni odklon E</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Standard deviation north</source>
      <translation>Standardni odklon N</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Standard deviation in height</source>
      <translation>Standardni odklon višine</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Findings</source>
      <translation>Ugotovitve</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>What is wrong or unchecked, and where, in the order in which to read it.</source>
      <translation>Kaj je napačno ali brez kontrole in kje, v vrstnem redu za branje.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Order</source>
      <translation>Zaporedje</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Cause</source>
      <translation>Vzrok</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Size</source>
      <translation>Velikost</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Rival of</source>
      <translation>Alternativa ugotovitvi</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Finding</source>
      <translation>Ugotovitev</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Source rows and values</source>
      <translation>Izvorne vrstice in vrednosti</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Remedy</source>
      <translation>Rešitev</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Values to check</source>
      <translation>Vrednosti za preverjanje</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fits.py"></location>
      <source>Far outside the common points</source>
      <translation>Daleč zunaj veznih točk</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fits.py"></location>
      <source>Every local point in the control's system. The common points keep their residuals.</source>
      <translation>Vsaka lokalna točka v sistemu danih točk. Vezne točke obdržijo svoja odstopanja.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fits.py"></location>
      <source>Each common point's residual, control minus fitted, and its test against the fit of the others.</source>
      <translation>Popravek vsake vezne točke, dana minus vklopljena, in njen test glede na vklop drugih.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fits.py"></location>
      <source>Against the others</source>
      <translation>Glede na druge</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fits.py"></location>
      <source>Against the others, in height</source>
      <translation>Glede na druge, po višini</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fits.py"></location>
      <source>Any point, line or polygon layer of the local system is taken along, with its fields, curves and Z.</source>
      <translation>Prenese se poljuben točkovni, linijski ali poligonski sloj lokalnega sistema, s polji, krivuljami in Z.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/lines.py"></location>
      <source>Adjusted lines</source>
      <translation>Izravnane linije</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/lines.py"></location>
      <source>Every line with its own fields, and the misclosures of the worst traverse that it is part of.</source>
      <translation>Vsaka linija s svojimi polji in z nesoglasji najslabšega poligona, katerega del je.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/lines.py"></location>
      <source>The vertices of the adjusted lines, and how far each moved. It can be the next job's control.</source>
      <translation>Lomne točke izravnanih linij in premik vsake od njih. Pri naslednjem delu so lahko dane točke.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Semi-major axis</source>
      <translation>Velika polos</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Semi-minor axis</source>
      <translation>Mala polos</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Azimuth of the major axis</source>
      <translation>Smerni kot velike polosi</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Magnification</source>
      <translation>Povečava</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Adjusted points</source>
      <translation>Izravnane točke</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Every point with its standard deviations and standard ellipse. It can be the next job's control.</source>
      <translation>Vsaka točka s standardnimi odkloni in standardno elipso pogreškov. Pri naslednjem delu so to lahko dane točke.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Each observation with its residual and its test.</source>
      <translation>Vsako opazovanje s popravkom in testom.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Adjusted</source>
      <translation>Izravnano</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Standardised residual</source>
      <translation>Standardizirani popravek</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Smallest detectable blunder</source>
      <translation>Najmanjši zaznavni grobi pogrešek</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Outlier</source>
      <translation>Izstopajoče opazovanje</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Line in the instrument's file</source>
      <translation>Vrstica v datoteki instrumenta</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Error ellipses</source>
      <translation>Elipse pogreškov</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Each adjusted point's confidence ellipse, magnified for the map. The fields hold its true size.</source>
      <translation>Elipsa zaupanja vsake izravnane točke, povečana za prikaz na karti. Polja vsebujejo njeno pravo velikost.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Relative ellipses</source>
      <translation>Relativne elipse</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>The confidence ellipse between each two connected points, drawn at the middle of their line.</source>
      <translation>Elipsa zaupanja za vsak par povezanih točk, narisana na sredini njune zveznice.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Semi-major axis allowed</source>
      <translation>Dopustna velika polos</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Closures</source>
      <translation>Nesoglasja linij in zank</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Each levelling line between benchmarks and each short independent loop, against its tolerance.</source>
      <translation>Vsaka nivelmanska linija med reperjema in vsaka kratka neodvisna zanka v primerjavi z dopustnim odstopanjem.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>What ESTIMATE asks for, each with its standard deviation.</source>
      <translation>Količine, ki jih zahteva ESTIMATE, vsaka s standardnim odklonom.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/parcels.py"></location>
      <source>Each parcel as adjusted, with its area and its misclosure.</source>
      <translation>Vsaka izravnana parcela s površino in nesoglasjem.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/parcels.py"></location>
      <source>Acres</source>
      <translation>Akri</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/parcels.py"></location>
      <source>Hectares</source>
      <translation>Hektarji</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/parcels.py"></location>
      <source>Calls</source>
      <translation>Mejne linije</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/parcels.py"></location>
      <source>Each call as it was read. Those of a parcel that does not close are drawn unadjusted.</source>
      <translation>Vsaka mejna linija, kot je bila prebrana. Linije parcele, ki se ne zapre, so narisane neizravnane.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/parcels.py"></location>
      <source>The corners of the parcels.</source>
      <translation>Mejne točke parcel.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/parcels.py"></location>
      <source>Gaps</source>
      <translation>Vrzeli</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/parcels.py"></location>
      <source>For each parcel that does not close, the line from the end of its calls to its beginning.</source>
      <translation>Za vsako parcelo, ki se ne zapre, linija od konca mejnih linij do začetne točke.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/plans.py"></location>
      <source>Planned points</source>
      <translation>Načrtovane točke</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/plans.py"></location>
      <source>Each point with the precision to expect, and the rules that it breaks.</source>
      <translation>Vsaka točka s pričakovano natančnostjo in s pravili, ki jih krši.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/plans.py"></location>
      <source>Planned legs</source>
      <translation>Načrtovane stranice</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/plans.py"></location>
      <source>Each leg with the rules that it breaks.</source>
      <translation>Vsaka stranica s pravili, ki jih krši.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/plans.py"></location>
      <source>Planned traverses</source>
      <translation>Načrtovani poligoni</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/plans.py"></location>
      <source>Each traverse with the misclosures to expect, and the rules that it breaks.</source>
      <translation>Vsak poligon s pričakovanimi nesoglasji in s pravili, ki jih krši.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/plans.py"></location>
      <source>Angular misclosure to expect</source>
      <translation>Pričakovano kotno nesoglasje</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/plans.py"></location>
      <source>Linear misclosure to expect</source>
      <translation>Pričakovano linearno nesoglasje</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>SD of the direction</source>
      <translation>Std. odklon smeri</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Own SD of the direction</source>
      <translation>Lastni std. odklon smeri</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Own SD of the zenith angle</source>
      <translation>Lastni std. odklon zenitne razdalje</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Own SD of the distance</source>
      <translation>Lastni std. odklon dolžine</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Own SD of the height difference</source>
      <translation>Lastni std. odklon višinske razlike</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>One row for each station and target, with its weight. It can be the next algorithm's observations.</source>
      <translation>Po ena vrstica za vsako stojišče in vizuro, z utežjo. To so lahko opazovanja za naslednji algoritem.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Each station with the scatter of its readings, its collimation and its index error.</source>
      <translation>Vsako stojišče z razpršenostjo odčitkov ter kolimacijskim in indeksnim pogreškom.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Sets</source>
      <translation>Girusi</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Targets</source>
      <translation>Vizure</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Scatter of a direction or angle</source>
      <translation>Razpršenost smeri ali kota</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Scatter of a zenith angle</source>
      <translation>Razpršenost zenitne razdalje</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Scatter of a distance</source>
      <translation>Razpršenost dolžine</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Collimation</source>
      <translation>Kolimacijski pogrešek</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Largest departure from the collimation</source>
      <translation>Največje odstopanje od kolimacijskega pogreška</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Index error</source>
      <translation>Indeksni pogrešek</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Largest departure from the index error</source>
      <translation>Največje odstopanje od indeksnega pogreška</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Outliers</source>
      <translation>Izstopajoča opazovanja</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>The reading at each end, with its weight.</source>
      <translation>Odčitek na vsakem krajišču, z utežjo.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Network with the indirect directions</source>
      <translation>Mreža s posredno določenimi smermi</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>The network's observations, with the derived readings in place of the figure. It is ready to adjust.</source>
      <translation>Opazovanja mreže z izpeljanimi odčitki namesto lika. Pripravljena so za izravnavo.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Misclosure east</source>
      <translation>Nesoglasje E</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Misclosure north</source>
      <translation>Nesoglasje N</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Misclosure along</source>
      <translation>Vzdolžno nesoglasje</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Misclosure across</source>
      <translation>Prečno nesoglasje</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Control, new points, nodes and side shots. It can be the next job's control.</source>
      <translation>Dane, nove, vozliščne in polarne točke. Pri naslednjem delu so to lahko dane točke.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Each leg with its reductions and corrections.</source>
      <translation>Vsaka stranica z redukcijami in popravki.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Correction east</source>
      <translation>Popravek E</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Correction north</source>
      <translation>Popravek N</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Height correction</source>
      <translation>Višinski popravek</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Two ways differ in height by</source>
      <translation>Razhajanje višinskih razlik naprej in nazaj</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Two ways may differ by</source>
      <translation>Dopustno razhajanje naprej in nazaj</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Each traverse angle with its correction.</source>
      <translation>Vsak poligonski kot s popravkom.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Angle correction</source>
      <translation>Popravek kota</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Traverses</source>
      <translation>Poligoni</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Each traverse with its misclosures, what is allowed, and its verdict.</source>
      <translation>Vsak poligon z nesoglasji, dopustnimi odstopanji in oceno.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Rank</source>
      <translation>Red</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Angular misclosure</source>
      <translation>Kotno nesoglasje</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/vectors.py"></location>
      <source>Each repeated GNSS vector and each short independent loop of vectors, against their stated precision.</source>
      <translation>Vsak ponovljeni vektor GNSS in vsaka kratka neodvisna zanka vektorjev glede na podano natančnost.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/vectors.py"></location>
      <source>Source rows</source>
      <translation>Izvorne vrstice</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/vectors.py"></location>
      <source>Misclosure [ppm]</source>
      <translation>Nesoglasje [ppm]</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/vectors.py"></location>
      <source>Residual east</source>
      <translation>Popravek E</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/vectors.py"></location>
      <source>Residual north</source>
      <translation>Popravek N</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/vectors.py"></location>
      <source>Residual up</source>
      <translation>Popravek po višini</translation>
    </message>
    <message>
      <location filename="../processing/algorithm.py"></location>
      <source>The computer ran out of memory. Split the job, or close other programs.</source>
      <translation>Računalniku je zmanjkalo pomnilnika. Razdelite delo na več delov ali zaprite druge programe.</translation>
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
      <location filename="../processing/algorithms/close_parcels.py"></location>
      <source>Close parcels</source>
      <translation>Zapiranje parcel</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/close_parcels.py"></location>
      <source>Reads a deed or a table of bearings, distances and curves, closes each parcel and gives its area. Where one does not close, it names the call that may be wrong.</source>
      <translation>Prebere listino ali tabelo smeri, dolžin in krivin, zapre vsako parcelo in poda njeno površino. Če se katera ne zapre, navede mejno linijo, ki je morda napačna.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/close_parcels.py"></location>
      <source>To put a parcel on the map, give its point of beginning, or control points that are named as its corners: 1, 2, 3, or Lot 7/1 among several parcels. Two corners turn it onto the grid.</source>
      <translation>Za umestitev parcele na karto podajte začetno točko ali dane točke z oznakami njenih mejnih točk: 1, 2, 3 ali, pri več parcelah, Lot 7/1. Dve mejni točki jo zasukata v projekcijo.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_epochs.py"></location>
      <source>Shows what has moved between two surveys of a dam, a wall, a tunnel or a line of benchmarks. Each is adjusted and checked by itself first, so that a blunder is not taken for movement.</source>
      <translation>Pokaže, kaj se je premaknilo med dvema izmerama pregrade, zidu, predora ali niza reperjev. Vsaka se najprej izravna in preveri zase, da se grobi pogrešek ne bi štel za premik.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_epochs.py"></location>
      <source>Fixed control is held in both. Otherwise the stable points are found among those with the role datum, or among all, and every shift refers to them.</source>
      <translation>Fiksne dane točke so fiksirane v obeh. Sicer se stabilne točke poiščejo med tistimi z vlogo datum ali med vsemi, vsi premiki pa se nanašajo nanje.</translation>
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
      <source>The program that is to read the file. By extension, .dat is for STAR*NET and any other for GNU Gama.</source>
      <translation>Program, ki bo bral datoteko. Po končnici je .dat za STAR*NET, vse druge pa za GNU Gama.</translation>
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
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>A point layer with an id, or a table with id, easting and northing. Heights and codes are optional.</source>
      <translation>Točkovni sloj z oznako ali tabela s polji id, easting in northing. Višine in kode niso obvezne.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>Drawn with the points in a DXF file, such as the legs of a traverse.</source>
      <translation>Narišejo se skupaj s točkami v datoteki DXF, na primer stranice poligona.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>PNEZD and PENZD are lists of id, northing and easting in that order, height and code, with no header.</source>
      <translation>PNEZD in PENZD sta seznama brez glave: oznaka, koordinati N in E v vrstnem redu iz imena, višina in koda.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>Decimals</source>
      <translation>Število decimalk</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>If not set: 3 in point lists, GSI and the labels of a DXF file, 4 in SDR, and 6 in LandXML.</source>
      <translation>Če ni nastavljeno: 3 v seznamih točk, GSI in napisih datoteke DXF, 4 v SDR in 6 v LandXML.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>Text height in DXF</source>
      <translation>Višina besedila v DXF</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>In the unit of the coordinates. If not set, it suits the distance between the points.</source>
      <translation>V enoti koordinat. Če ni nastavljena, se prilagodi razdalji med točkami.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>If not set, that of the points. Heights stay on their vertical datum.</source>
      <translation>Če ni nastavljen, enak kot pri točkah. Višine ostanejo v svojem višinskem datumu.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>Its extension chooses the format, unless you choose one. A .txt or .csv file is then PNEZD.</source>
      <translation>Končnica določa format, razen če ga izberete sami. Datoteka .txt ali .csv je tedaj PNEZD.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>Writes points with their ids, heights and codes for a CAD program or an instrument: as a point list, DXF, Leica GSI-16, Sokkia SDR33 or LandXML. In a DXF file the points, ids, heights, codes and lines are on layers of their own.</source>
      <translation>Zapiše točke z oznakami, višinami in kodami za program CAD ali instrument: kot seznam točk, DXF, Leica GSI-16, Sokkia SDR33 ali LandXML. V datoteki DXF so točke, oznake, višine, kode in linije na ločenih slojih.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>An id or a coordinate that the format cannot hold stops the export. Nothing is cut.</source>
      <translation>Oznaka ali koordinata, ki je format ne podpira, ustavi izvoz. Nič se ne skrajša.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>Exported points: {points}.</source>
      <translation>Izvožene točke: {points}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/fit_points.py"></location>
      <source>Fit points onto control</source>
      <translation>Vklop točk na dane točke</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/fit_points.py"></location>
      <source>Brings a survey on assumed coordinates, or an old plan, onto control by the ids that both have. Each common point is tested against the fit of the others, so that a wrong one is named.</source>
      <translation>Izmero v lokalnih koordinatah ali star načrt vklopi na dane točke po skupnih oznakah. Vsaka vezna točka se testira glede na vklop drugih, tako da se napačna razkrije.</translation>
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
      <source>Distance unit, if the file states it wrongly</source>
      <translation>Enota dolžine, če jo datoteka navaja napačno</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Overrides the unit that the file states.</source>
      <translation>Nadomesti enoto, ki jo navaja datoteka.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Angle unit, if the file states it wrongly</source>
      <translation>Enota kota, če jo datoteka navaja napačno</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Overrides the unit that the file states, and one that the import chooses from the numbers.</source>
      <translation>Nadomesti enoto, ki jo navaja datoteka, in tisto, ki jo uvoz določi iz števil.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Unit of the instrument height in GSI code blocks</source>
      <translation>Enota višine instrumenta v kodnih blokih GSI</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Word 43 states no unit. The log says which one was chosen from its numbers.</source>
      <translation>Beseda 43 ne navaja enote. Dnevnik pove, katera je bila izbrana glede na števila.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Import field book</source>
      <translation>Uvoz terenskega zapisnika</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Turns a raw file into observations and control, which every adjustment takes as they are. It reads Leica GSI, Sokkia SDR, Carlson and TDS RW5, Nikon RAW, Topcon GTS-7, Trimble and Zeiss M5, Trimble JobXML, LandXML, GNU Gama XML, STAR*NET data, RTKLIB solutions and NGS GVX.</source>
      <translation>Pretvori neobdelano datoteko v opazovanja in dane točke, ki jih vsaka izravnava sprejme brez sprememb. Bere Leica GSI, Sokkia SDR, Carlson in TDS RW5, Nikon RAW, Topcon GTS-7, Trimble in Zeiss M5, Trimble JobXML, LandXML, GNU Gama XML, podatke STAR*NET, rešitve RTKLIB in NGS GVX.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Each row keeps its line in the file. A damaged record is written with enabled = 0, and the log names every record that was left out and may bear on the result.</source>
      <translation>Vsaka vrstica ohrani številko svoje vrstice v datoteki. Poškodovan zapis se zapiše z enabled = 0, v dnevniku pa je naveden vsak izpuščeni zapis, ki lahko vpliva na rezultat.</translation>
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
      <location filename="../processing/output/destinations.py"></location>
      <source>The outputs {first} and {second} would overwrite each other. Give each its own file or table.</source>
      <translation>Izhoda {first} in {second} bi prepisala drug drugega. Vsakemu določite svojo datoteko ali tabelo.</translation>
    </message>
    <message>
      <location filename="../processing/output/writer.py"></location>
      <source>The cancel came after the outputs were written. They are complete, and were kept.</source>
      <translation>Zahteva za prekinitev je prišla, ko so bili rezultati že zapisani. So popolni in so bili ohranjeni.</translation>
    </message>
    <message>
      <location filename="../processing/output/writer.py"></location>
      <source>{files}: this format cannot hold the CRS, {crs}. Assign it when you open them, or use a GeoPackage.</source>
      <translation>{files}: v ta format ni mogoče zapisati KS, {crs}. Določite ga ob odpiranju ali uporabite GeoPackage.</translation>
    </message>
    <message>
      <location filename="../processing/output/writer.py"></location>
      <source>{files}: this format will pass the local coordinates off as degrees. Use a GeoPackage.</source>
      <translation>{files}: ta format bo lokalne koordinate prikazal kot stopinje. Uporabite GeoPackage.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>How the angular misclosure is shared among the angles. By sight length suits legs of very unequal length.</source>
      <translation>Kako se kotno nesoglasje porazdeli med kote. Možnost »Po dolžini vizur« je primerna za zelo različno dolge stranice.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>How the linear misclosure is shared among the legs. By length is the usual choice.</source>
      <translation>Kako se linearno nesoglasje porazdeli med stranice. Običajna izbira je »Po dolžini«.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Tolerance</source>
      <translation>Dopustno odstopanje</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>What a traverse may miss by. The presets have no legal standing; enter your own under the advanced parameters.</source>
      <translation>Kolikšno nesoglasje sme imeti poligon. Prednastavitve nimajo pravne veljave; svoje vrednosti vnesite med naprednimi parametri.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Own angular tolerance [″ × √n]</source>
      <translation>Lastno dopustno kotno odstopanje [″ × √n]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Replaces the preset's. n is the number of angles that share the misclosure.</source>
      <translation>Nadomesti prednastavljeno. n je število kotov, med katere se porazdeli nesoglasje.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Own angular tolerance: constant [″]</source>
      <translation>Lastno dopustno kotno odstopanje: konstanta [″]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Added to the angular tolerance.</source>
      <translation>Prišteje se dopustnemu kotnemu odstopanju.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Own angular tolerance: for each angle [″]</source>
      <translation>Lastno dopustno kotno odstopanje: za vsak kot [″]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Own linear tolerance: the N of 1:N</source>
      <translation>Lastno dopustno linearno odstopanje: N v razmerju 1:N</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Replaces the preset's linear tolerance. The other own linear terms are added to it.</source>
      <translation>Nadomesti prednastavljeno dopustno linearno odstopanje. Prištejejo se mu drugi lastni linearni členi.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Own linear tolerance: constant [mm]</source>
      <translation>Lastno dopustno linearno odstopanje: konstanta [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Setting any own linear term replaces the preset's linear tolerance with the sum of those that are set.</source>
      <translation>Če nastavite kateri koli lastni linearni člen, se prednastavljeno dopustno linearno odstopanje nadomesti z vsoto nastavljenih členov.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Own linear tolerance: [mm × √m]</source>
      <translation>Lastno dopustno linearno odstopanje: [mm × √m]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>A table or layer of measurements: a row for each sighting (from_id, to_id), a traverse sheet (id, angle, distance), lines without ids, or a level book. Fields are recognised by name. Or an instrument's file, whose keyed-in points then serve as control.</source>
      <translation>Tabela ali sloj meritev: po ena vrstica za vsako vizuro (from_id, to_id), poligonski obrazec (id, angle, distance), linije brez oznak ali nivelmanski zapisnik. Polja se prepoznajo po imenu. Ali datoteka instrumenta, katere ročno vnesene točke tedaj služijo kot dane.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>More observations</source>
      <translation>Dodatna opazovanja</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Further tables of the same job, such as other days, each with its own layout and units. Row 14 of the first of them is called 2/14.</source>
      <translation>Dodatne tabele istega delovišča, na primer z drugih dni, vsaka s svojo razporeditvijo in enotami. Vrstica 14 prve med njimi se imenuje 2/14.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>The later survey's observations, as a table or an instrument's file. Its rows are numbered as one more table of observations: its row 14 is 2/14.</source>
      <translation>Opazovanja poznejše izmere, kot tabela ali datoteka instrumenta. Vrstice so oštevilčene kot v dodatni tabeli opazovanj: vrstica 14 je 2/14.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Known points: a point layer with an id, or a table with id, easting and northing. Heights are optional.</source>
      <translation>Znane točke: točkovni sloj s poljem id ali tabela s polji id, easting in northing. Višine niso obvezne.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Used only to put the results on the map, and to name the ends of lines that have no ids.</source>
      <translation>Služijo le za prikaz rezultatov na karti in za poimenovanje krajišč linij, ki nimajo oznak.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Points of known height: id and height. A benchmark's position is used only for drawing.</source>
      <translation>Točke z znano višino: id in height. Položaj reperja se uporabi le za izris.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Unit of angles given as plain numbers</source>
      <translation>Enota kotov, podanih kot navadna števila</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Angles that show their unit, such as 123-45-06.7 or N 45°30' E, are read as written under any option.</source>
      <translation>Koti, pri katerih je enota razvidna, na primer 123-45-06.7 ali N 45°30' E, se pri vsaki možnosti berejo tako, kot so zapisani.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>The unit of distances and heights, and of coordinates that have no CRS. A dist_unit field overrides it.</source>
      <translation>Enota dolžin in višin ter koordinat, ki nimajo koordinatnega sistema. Polje dist_unit ima prednost pred njo.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>How a height misclosure is shared among the legs. By length is the usual choice.</source>
      <translation>Kako se višinsko nesoglasje porazdeli med stranice. Običajna izbira je »Po dolžini«.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>δh: error of a slope angle [″]</source>
      <translation>δh: pogrešek višinskega kota [″]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>A constant of the expected height error δh. The two ways of a leg may differ by 2·δh.</source>
      <translation>Konstanta pričakovanega višinskega pogreška δh. Višinski razliki stranice naprej in nazaj se smeta razlikovati za 2·δh.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>δh: error of a 100 m distance [mm]</source>
      <translation>δh: pogrešek dolžine 100 m [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>The other constant of the expected height error δh. It grows with the root of the distance.</source>
      <translation>Druga konstanta pričakovanega višinskega pogreška δh. Ta pogrešek dolžine narašča s kvadratnim korenom dolžine.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Own height tolerance [mm × √km]</source>
      <translation>Lastno dopustno višinsko odstopanje [mm × √km]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>If not set: 158 in traverses and 12 in levelling. Usual levelling classes are 4, 8, 12 and 32.</source>
      <translation>Če ni nastavljeno: 158 pri poligonih in 12 pri nivelmanu. Običajni razredi nivelmana so 4, 8, 12 in 32.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Own height tolerance: systematic term q</source>
      <translation>Lastno dopustno višinsko odstopanje: sistematični člen q</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>The q of k·√(S + q·S²), with S in km.</source>
      <translation>q v izrazu k·√(S + q·S²), kjer je S v km.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>When a tolerance is exceeded</source>
      <translation>Ko je dopustno odstopanje preseženo</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Either write the results with the failure flagged, or stop and write nothing.</source>
      <translation>Rezultati se zapišejo z označeno prekoračitvijo ali pa se izračun ustavi in se ne zapiše nič.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Output CRS</source>
      <translation>Izhodni KS</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>The CRS of the outputs' coordinates and geometry. If not set, the control's, or else another input's. Azimuths, differences east and north and computation sheets stay in the grid in which the job is computed, and heights on their vertical datum.</source>
      <translation>KS izhodnih koordinat in geometrije. Če ni nastavljen, enak kot pri danih točkah, sicer kot pri drugem vhodu. Smerni koti, razlike proti vzhodu in severu ter računski obrazci ostanejo v projekciji, v kateri se delovišče računa, višine pa v svojem višinskem datumu.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>CRS of coordinates that have none</source>
      <translation>KS koordinat, ki ga nimajo</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>For control in a plain table. If not set, its coordinates are taken to be in a local plane.</source>
      <translation>Za dane točke v navadni tabeli. Če ni nastavljen, se šteje, da so njihove koordinate v lokalni ravnini.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Ground measurements get curvature and refraction and, where there is a CRS, the reductions for height, scale and arc-to-chord. Choose none if the instrument or the office has already applied them.</source>
      <translation>Pri terenskih meritvah se upoštevata ukrivljenost Zemlje in refrakcija, če je koordinatni sistem znan, pa še redukciji zaradi višine in merila ter redukcija smeri. Izberite »Brez«, če so bile redukcije že upoštevane v instrumentu ali v pisarni.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Refraction coefficient</source>
      <translation>Koeficient refrakcije</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>The k of trigonometric heights.</source>
      <translation>Koeficient k pri trigonometričnem višinomerstvu.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Geoid height [m]</source>
      <translation>Geoidna višina [m]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>The geoid's height above the CRS's ellipsoid. It is added to heights when distances are reduced.</source>
      <translation>Višina geoida nad elipsoidom koordinatnega sistema. Pri redukciji dolžin se prišteje višinam.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Geoid</source>
      <translation>Geoid</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>A raster of the geoid's heights above the CRS's ellipsoid, such as a GeoTIFF or GTX file. It replaces the geoid height, and joins GNSS heights to levelled ones.</source>
      <translation>Raster višin geoida nad elipsoidom KS, na primer datoteka GeoTIFF ali GTX. Nadomesti geoidno višino in poveže višine GNSS z niveliranimi.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Height of points that have none</source>
      <translation>Višina točk, ki je nimajo</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>In the distance unit; used only to reduce distances. If not set, estimated from known heights, or 0.</source>
      <translation>V enoti dolžine; uporabi se le za redukcijo dolžin. Če ni nastavljena, se oceni iz znanih višin, sicer je 0.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Meaning of fields named X and Y</source>
      <translation>Pomen polj z imenoma X in Y</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Many surveyors write Y for east. In a point list with no header, X is the first coordinate. Where the CRS's area of use cannot tell, the run asks.</source>
      <translation>Mnogi geodeti vzhod označujejo z Y. V seznamu točk brez glave je X prva koordinata. Kjer to ni razvidno iz območja uporabe KS, algoritem zahteva izbiro.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Unit of standard deviations in tables</source>
      <translation>Enota standardnih odklonov v tabelah</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>For lengths whose field names no unit. They are millimetres, unless that is too fine to be true.</source>
      <translation>Za dolžine, katerih polje ne navaja enote. So v milimetrih, razen če je to neverjetno malo.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Distances of a level book</source>
      <translation>Dolžine v nivelmanskem zapisniku</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Distances that grow with every setup are taken to run on from the start of the line.</source>
      <translation>Dolžine, ki naraščajo z vsako postavitvijo, se štejejo za stacionažo od začetka linije.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Legs of a traverse sheet</source>
      <translation>Stranice v poligonskem obrazcu</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>A row's distance and dh lead to the next row, unless only the other reading gives every leg its value.</source>
      <translation>Dolžina in dh v vrstici vodita do naslednje vrstice, razen če vsaka stranica dobi vrednost le pri obratnem branju.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Snapping distance [m]</source>
      <translation>Razdalja magnetenja [m]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Within this distance a line's end is taken to be a control point, or another line's end.</source>
      <translation>Znotraj te razdalje se krajišče linije šteje za dano točko ali za krajišče druge linije.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Leave out</source>
      <translation>Izloči</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Rows, single values or a point's standing as control, as in: 14, 16-18, 22:distance, control:T5, control:T6:height</source>
      <translation>Vrstice, posamezne vrednosti ali status dane točke, na primer: 14, 16-18, 22:distance, control:T5, control:T6:height</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Values or ids to read otherwise in this run, each with the old value and the new, as in: 14:distance=206.675-&gt;197.675, 9:to_id=12-&gt;21, control:T5:height=101.25-&gt;110.25. The input is not changed.</source>
      <translation>Vrednosti ali oznake, ki naj se v tem izračunu berejo drugače, vsaka s staro in novo vrednostjo, na primer: 14:distance=206.675-&gt;197.675, 9:to_id=12-&gt;21, control:T5:height=101.25-&gt;110.25. Vhodni podatki se ne spremenijo.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Ids that are other names of a point, as in: 1087=103, 12A=12. The point keeps the second id.</source>
      <translation>Oznake, ki so druga imena iste točke, na primer: 1087=103, 12A=12. Točka obdrži drugo oznako v paru.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Roles</source>
      <translation>Vloge</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Other roles for control points than their input gives them, as in: T1=free, T2=fixed, T3=datum</source>
      <translation>Vloge danih točk, drugačne od tistih v vhodnih podatkih, na primer: T1=free, T2=fixed, T3=datum</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>GNSS results to read</source>
      <translation>Rezultati GNSS za branje</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Where an instrument's file has both. Vectors can be adjusted, and need the job's CRS.</source>
      <translation>Kadar ima datoteka instrumenta oboje. Vektorje je mogoče izravnati, potrebujejo pa KS delovišča.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Encoding of text files</source>
      <translation>Kodna tabela besedilnih datotek</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Such as cp1250 or cp1251. Needed only if letters come out wrong; Unicode is always recognised.</source>
      <translation>Na primer cp1250 ali cp1251. Potrebna je le, če so črke prikazane napačno; Unicode se vedno prepozna.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>One self-contained HTML file or, if the name ends in .pdf, A4 pages to sign.</source>
      <translation>Ena samostojna datoteka HTML ali, če se ime konča s .pdf, strani A4 za podpis.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>HTML files (*.html);;PDF files (*.pdf)</source>
      <translation>Datoteke HTML (*.html);;Datoteke PDF (*.pdf)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>For the report's title block.</source>
      <translation>Za glavo poročila.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Job as one file</source>
      <translation>Delovišče v eni datoteki</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>A GeoPackage with every layer, its style, the settings, the report and the inputs, which opens and runs again with no other file. Outputs that are left temporary are loaded from it.</source>
      <translation>GeoPackage z vsemi sloji, njihovimi slogi, nastavitvami, poročilom in vhodnimi podatki, ki se odpre in znova zažene brez drugih datotek. Iz njega se naložijo rezultati, ki ostanejo začasni.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>{source}: field for {column}</source>
      <translation>{source}: polje za {column}</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Needed only where the field's name is not recognised.</source>
      <translation>Potrebno le, kadar ime polja ni prepoznano.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/declaration.py"></location>
      <source>Adjust</source>
      <translation>Izravnava</translation>
    </message>
    <message>
      <location filename="../processing/parameters/declaration.py"></location>
      <source>Prepare and plan</source>
      <translation>Priprava in načrtovanje</translation>
    </message>
    <message>
      <location filename="../processing/parameters/declaration.py"></location>
      <source>Import and export</source>
      <translation>Uvoz in izvoz</translation>
    </message>
    <message>
      <location filename="../processing/parameters/declaration.py"></location>
      <source>Cautions</source>
      <translation>Pridržki</translation>
    </message>
    <message>
      <location filename="../processing/parameters/declaration.py"></location>
      <source>{label} ({name}) has no value, or one that it cannot take.</source>
      <translation>Parameter {label} ({name}) nima vrednosti ali pa ima nedovoljeno vrednost.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/drawn_lines.py"></location>
      <source>A line layer. Its segments are the legs, and may be drawn in either direction.</source>
      <translation>Linijski sloj. Njegovi odseki so stranice in so lahko narisani v kateri koli smeri.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/drawn_lines.py"></location>
      <source>For control in a plain table. If not set, the lines' CRS.</source>
      <translation>Za dane točke v navadni tabeli. Če ni nastavljen, velja KS linij.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/extensions.py"></location>
      <source>{output} cannot be written as {file}. Choose one of these extensions: {extensions}.</source>
      <translation>{output} ni mogoče zapisati kot {file}. Izberite eno od teh končnic: {extensions}.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/extensions.py"></location>
      <source>For DXF, a point list or an instrument's file, run Export points on the result.</source>
      <translation>Za DXF, seznam točk ali datoteko instrumenta na rezultatu zaženite Izvoz točk.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/fitting.py"></location>
      <source>Layer to carry along</source>
      <translation>Sloj za prenos</translation>
    </message>
    <message>
      <location filename="../processing/parameters/fitting.py"></location>
      <source>Shift and turn keeps the measured lengths. Affine also takes up the uneven shrinkage of an old plan.</source>
      <translation>Premik in zasuk ohranita merjene dolžine. Afina transformacija odpravi tudi neenakomeren skrček starega načrta.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/fitting.py"></location>
      <source>A tilted plane needs three common points with heights.</source>
      <translation>Nagnjena ravnina potrebuje tri vezne točke z višinami.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/fitting.py"></location>
      <source>Tolerance [mm]</source>
      <translation>Dopustno odstopanje [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/fitting.py"></location>
      <source>What a common point may miss the fit of the others by, beyond that fit's own uncertainty.</source>
      <translation>Koliko sme vezna točka odstopati od vklopa drugih, poleg negotovosti samega vklopa.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/fitting.py"></location>
      <source>Unit of the local points</source>
      <translation>Enota lokalnih točk</translation>
    </message>
    <message>
      <location filename="../processing/parameters/fitting.py"></location>
      <source>Of their coordinates and heights, and of the carried layer's.</source>
      <translation>Za njihove koordinate in višine ter za preneseni sloj.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Known points: a point layer with an id, or a table with id, easting and northing. A role field makes a point fixed, weighted, free (a rough position) or datum. With none, the result is a free network.</source>
      <translation>Znane točke: točkovni sloj s poljem id ali tabela s polji id, easting in northing. Polje role določi vlogo točke: fixed (fiksna), weighted (utežena), free (približni položaj) ali datum (datumska). Brez danih točk je rezultat prosta mreža.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Standard deviation of a direction [″]</source>
      <translation>Standardni odklon smeri [″]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>For rows with no sd_angle. An azimuth is as good as a direction; an angle has √2 times as much.</source>
      <translation>Za vrstice brez sd_angle. Smerni kot je enako natančen kot smer; kot ima √2-krat tolikšen standardni odklon.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Standard deviation of a zenith angle [″]</source>
      <translation>Standardni odklon zenitne razdalje [″]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>For rows with no sd_zenith.</source>
      <translation>Za vrstice brez sd_zenith.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Standard deviation of a distance [mm]</source>
      <translation>Standardni odklon dolžine [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>For rows with no sd_dist. The part that grows with the distance is added to it.</source>
      <translation>Za vrstice brez sd_dist. Prišteje se mu del, ki narašča z dolžino.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Standard deviation of a distance: part that grows with it [ppm]</source>
      <translation>Standardni odklon dolžine: del, ki narašča z dolžino [ppm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Millimetres for each kilometre.</source>
      <translation>Milimetri na kilometer.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Centring error [mm]</source>
      <translation>Pogrešek centriranja [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Of the instrument and of each target. It is not added to a row's own standard deviation, but it is added to a vector's own covariance, in the plane.</source>
      <translation>Instrumenta in vsakega signala. Ne prišteje se standardnemu odklonu, ki je podan v vrstici, v ravnini pa se prišteje kovarianci samega vektorja.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Standard deviation of levelling [mm × √km]</source>
      <translation>Standardni odklon nivelmana [mm × √km]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>For height differences with no sd_dh.</source>
      <translation>Za višinske razlike brez sd_dh.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Standard deviation of a GNSS vector, east and north [mm]</source>
      <translation>Standardni odklon vektorja GNSS, vzhod in sever [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>For vectors with no covariance. The part that grows with the distance is added to it.</source>
      <translation>Za vektorje brez kovarianc. Prišteje se del, ki narašča z dolžino.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Standard deviation of a GNSS vector, up [mm]</source>
      <translation>Standardni odklon vektorja GNSS, višina [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Standard deviation of a GNSS vector: part that grows with it [ppm]</source>
      <translation>Standardni odklon vektorja GNSS: del, ki narašča z dolžino [ppm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Heights are adjusted too where zenith angles or height differences lead to a known height.</source>
      <translation>Izravnajo se tudi višine, kjer zenitne razdalje ali višinske razlike vodijo do znane višine.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>With no redundancy they are always a priori.</source>
      <translation>Brez nadštevilnih opazovanj so vedno a priori.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>What to do with observations that fail the test. They are always named, and the run does not pass.</source>
      <translation>Kaj storiti z opazovanji, ki ne prestanejo testa. Vedno so navedena, izračun pa dobi oceno »Ne ustreza«.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Estimate as well</source>
      <translation>Dodatno oceni</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Further unknowns, which the results then allow for. One that the network cannot determine is refused.</source>
      <translation>Dodatne neznanke, ki se nato upoštevajo v rezultatih. Tista, ki je iz mreže ni mogoče določiti, je zavrnjena.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Of the ellipses that are drawn, and of the tests.</source>
      <translation>Za narisane elipse in za teste.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Magnification of ellipses</source>
      <translation>Povečava elips</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>0 chooses one that suits the lengths of the sights.</source>
      <translation>Pri 0 se izbere povečava, ki ustreza dolžinam vizur.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Relative precision allowed [mm]</source>
      <translation>Dopustna relativna natančnost [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>For the confidence ellipse between two connected points. ALTA/NSPS surveys allow 20 mm + 50 ppm at 95%.</source>
      <translation>Za elipso zaupanja med dvema povezanima točkama. Izmere po ALTA/NSPS dopuščajo 20 mm + 50 ppm pri 95 %.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Relative precision allowed: part that grows with the distance [ppm]</source>
      <translation>Dopustna relativna natančnost: del, ki narašča z dolžino [ppm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/parcels.py"></location>
      <source>A table with a row for each call (parcel, bearing, distance; for a curve its turn and two of radius, arc, chord and delta), an Esri traverse file, or a text file with a deed.</source>
      <translation>Tabela s po eno vrstico za vsako mejno linijo (parcel, bearing, distance; za krivino turn in dve od vrednosti radius, arc, chord in delta), datoteka poligona Esri ali besedilna datoteka z listino.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/parcels.py"></location>
      <source>Or the text of a deed</source>
      <translation>Ali besedilo listine</translation>
    </message>
    <message>
      <location filename="../processing/parameters/parcels.py"></location>
      <source>Paste a description in English here.</source>
      <translation>Sem prilepite opis meje v angleščini.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/parcels.py"></location>
      <source>Point of beginning</source>
      <translation>Začetna točka</translation>
    </message>
    <message>
      <location filename="../processing/parameters/parcels.py"></location>
      <source>Of the first parcel: type east and north, or click on the map.</source>
      <translation>Za prvo parcelo: vpišite koordinati E in N ali kliknite na karto.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/types.py"></location>
      <source>All files</source>
      <translation>Vse datoteke</translation>
    </message>
    <message>
      <location filename="../processing/parameters/types.py"></location>
      <source>{name}: "{text}" is not a CRS that QGIS knows.</source>
      <translation>{name}: »{text}« ni koordinatni sistem, ki ga QGIS pozna.</translation>
    </message>
    <message>
      <location filename="../processing/run/drawn_inputs.py"></location>
      <source>Leave out (EXCLUDE) takes only control here, as in control:T5. Select the lines to use.</source>
      <translation>Izloči (EXCLUDE) tu sprejme le dane točke, na primer control:T5. Linije, ki jih želite uporabiti, izberite v sloju.</translation>
    </message>
    <message>
      <location filename="../processing/run/export_inputs.py"></location>
      <source>{crs} is in degrees. Choose a projected output CRS.</source>
      <translation>{crs} je v stopinjah. Izberite projekcijski izhodni KS.</translation>
    </message>
    <message>
      <location filename="../processing/run/export_inputs.py"></location>
      <source>Heights are converted to the unit of the coordinates: {unit}.</source>
      <translation>Višine so preračunane v enoto koordinat: {unit}.</translation>
    </message>
    <message>
      <location filename="../processing/run/feedback.py"></location>
      <source>There are more warnings than the log shows. See the layers' notes.</source>
      <translation>Opozoril je več, kot jih prikazuje dnevnik. Glejte opombe v slojih.</translation>
    </message>
    <message>
      <location filename="../processing/run/fit_inputs.py"></location>
      <source>Leave out (EXCLUDE) takes only control here, as in control:T5.</source>
      <translation>Izloči (EXCLUDE) tu sprejme le dane točke, na primer control:T5.</translation>
    </message>
    <message>
      <location filename="../processing/run/geoid_input.py"></location>
      <source>The geoid (GEOID) is used, and not the geoid height (GEOID_HEIGHT).</source>
      <translation>Uporabljen je geoid (GEOID) in ne geoidna višina (GEOID_HEIGHT).</translation>
    </message>
    <message>
      <location filename="../processing/run/job.py"></location>
      <source>Choose a layer for: {label}.</source>
      <translation>Izberite sloj za parameter: {label}.</translation>
    </message>
    <message>
      <location filename="../processing/run/job.py"></location>
      <source>The coordinates have no CRS, so they cannot be transformed to the output CRS. Set the CRS of coordinates that have none (GRID_CRS), or leave the output CRS empty.</source>
      <translation>Koordinate nimajo koordinatnega sistema, zato jih ni mogoče transformirati v izhodni KS. Nastavite KS koordinat, ki ga nimajo (GRID_CRS), ali pustite izhodni KS prazen.</translation>
    </message>
    <message>
      <location filename="../processing/run/job.py"></location>
      <source>{crs} is in feet, but heights are taken to be in metres. If they are in feet, set the distance unit (DISTANCE_UNIT).</source>
      <translation>Sistem {crs} je v čevljih, za višine pa se šteje, da so v metrih. Če so v čevljih, nastavite enoto dolžine (DISTANCE_UNIT).</translation>
    </message>
    <message>
      <location filename="../processing/run/job.py"></location>
      <source>The measurements close when read as: {units}.</source>
      <translation>Nesoglasja so v dopustnih mejah, če so meritve prebrane v enoti: {units}.</translation>
    </message>
    <message>
      <location filename="../processing/run/job.py"></location>
      <source>A tolerance is exceeded, and nothing was written.</source>
      <translation>Dopustno odstopanje je preseženo, zato ni bilo nič zapisano.</translation>
    </message>
    <message>
      <location filename="../processing/run/job.py"></location>
      <source>{source} is given twice, so its rows would count twice.</source>
      <translation>Vir {source} je podan dvakrat, zato bi njegove vrstice štele dvakrat.</translation>
    </message>
    <message>
      <location filename="../processing/run/job.py"></location>
      <source>{source} has its own CRS, {crs}, so GRID_CRS does not apply to it.</source>
      <translation>{source} ima svoj koordinatni sistem, {crs}, zato GRID_CRS za ta vir ne velja.</translation>
    </message>
    <message>
      <location filename="../processing/run/libraries.py"></location>
      <source>QGIS cannot find Python libraries that the plugin needs: {libraries}. Install them and restart QGIS. Debian and Ubuntu: sudo apt install {packages}. Windows: choose {packages} in OSGeo4W Setup. conda: conda install {names}. Elsewhere: python3 -m pip install {names}, with QGIS's own Python.</source>
      <translation>QGIS ne najde knjižnic za Python, ki jih vtičnik potrebuje: {libraries}. Namestite jih in znova zaženite QGIS. Debian in Ubuntu: sudo apt install {packages}. Windows: v OSGeo4W Setup izberite {packages}. conda: conda install {names}. Drugje: python3 -m pip install {names}, s Pythonom, ki ga uporablja QGIS.</translation>
    </message>
    <message>
      <location filename="../processing/run/parcel_inputs.py"></location>
      <source>The CRS is in feet, but the calls are read in metres. Check the distance unit.</source>
      <translation>KS je v čevljih, mejne linije pa se berejo v metrih. Preverite enoto dolžine.</translation>
    </message>
    <message>
      <location filename="../processing/run/parcel_inputs.py"></location>
      <source>Give either the calls (CALLS) or the text of a deed (DEED).</source>
      <translation>Podajte bodisi mejne linije (CALLS) bodisi besedilo listine (DEED).</translation>
    </message>
    <message>
      <location filename="../processing/run/parcel_inputs.py"></location>
      <source>No control point is named as a corner. The corners are: {ids}.</source>
      <translation>Nobena dana točka nima oznake mejne točke. Mejne točke so: {ids}.</translation>
    </message>
  </context>
</TS>
