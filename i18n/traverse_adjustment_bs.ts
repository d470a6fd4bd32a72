<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="bs" sourcelanguage="en">
  <context>
    <name>TraverseAdjustment</name>
    <message>
      <location filename="../plugin/formats/delimited.py"></location>
      <source>{source} is not a text table, or is damaged on line {row}.</source>
      <translation>{source}: to nije tekstualna tabela ili je oštećena u redu {row}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/delimited.py"></location>
      <source>{source} is UTF-8, but line {row} is not, and was read as {encoding}. Check its letters.</source>
      <translation>{source}: kodiranje je UTF-8, osim u redu {row}, koji je pročitan kao {encoding}. Provjerite slova u njemu.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/delimited.py"></location>
      <source>{source}: these rows have fewer cells than the header, and their last fields were taken to be empty: {rows}. Write - for an empty cell.</source>
      <translation>{source}: ovi redovi imaju manje ćelija od zaglavlja, pa su njihova posljednja polja uzeta kao prazna: {rows}. Za praznu ćeliju upišite -.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/delimited.py"></location>
      <source>{source}, line {row}: a quotation mark opens a cell and is never closed.</source>
      <translation>{source}, red {row}: navodnik otvara ćeliju, a nigdje nije zatvoren.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/gama.py"></location>
      <source>Gama computes in metres, so all lengths and coordinates are converted to metres.</source>
      <translation>Gama računa u metrima, pa su sve dužine i koordinate preračunate u metre.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Exported from {source} by Traverse Adjustment {version}.</source>
      <translation>Izvezeno iz ulaza {source} dodatkom Traverse Adjustment {version}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>The coordinates are in {plane}.</source>
      <translation>Koordinatni sistem: {plane}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Reductions that the values carry: {reductions}.</source>
      <translation>Redukcije primijenjene na vrijednosti: {reductions}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>The values lie in the flat frame of the coordinates: adjust them with no scale factor, curvature, refraction or centring error. The two faces of a pair are one value. The comment on each is its row in the observations.</source>
      <translation>Vrijednosti su u ravnom sistemu koordinata: izravnajte ih bez faktora razmjere, zakrivljenosti, refrakcije i greške centriranja. Par čitanja u dva položaja durbina je jedna vrijednost. Komentar uz svaku vrijednost je njen red u opažanjima.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>The axes differ from the CRS's, so that east lies a right angle clockwise from north.</source>
      <translation>Ose se razlikuju od osa CRS-a, tako da je istok za pravi ugao od sjevera u smjeru kazaljke na satu.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>The coordinates are converted to the unit of the file's distances.</source>
      <translation>Koordinate su preračunate u jedinicu dužina u datoteci.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>The points of the free network are written as datum points, at their adjusted places.</source>
      <translation>Tačke slobodne mreže zapisane su kao datumske tačke, na izravnatim položajima.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Points that only bearings reach stand at a made-up distance: {points}.</source>
      <translation>Tačke do kojih vode samo smjerovi postavljene su na proizvoljnu udaljenost: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Values that the adjustment takes for blunders are left out. Their rows: {rows}.</source>
      <translation>Vrijednosti koje izravnanje smatra grubim greškama izostavljene su. Njihovi redovi: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Values that fail the test have their robust weights. Their rows: {rows}.</source>
      <translation>Vrijednosti koje ne prolaze test imaju svoje robusne težine. Njihovi redovi: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Control that the adjustment takes to be wrong is not held: {points}.</source>
      <translation>Date tačke koje izravnanje smatra pogrešnim nisu fiksirane: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Only the correlations within a vector are exported, and repeated positions as their mean, so the other program's results may differ.</source>
      <translation>Izvoze se samo korelacije unutar vektora, a ponovljeni položaji kao njihova sredina, pa se rezultati drugog programa mogu razlikovati.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>The adjustment does not converge, so the file's approximate coordinates may be far off.</source>
      <translation>Izravnanje ne konvergira, pa približne koordinate u datoteci mogu znatno odstupati.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/options.py"></location>
      <source>By the file's extension</source>
      <translation>Prema ekstenziji datoteke</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>The lines are left out, since only DXF holds them.</source>
      <translation>Linije su izostavljene jer ih podržava samo DXF.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>{format} holds only metres and feet. Choose another output CRS.</source>
      <translation>{format} podržava samo metre i stope. Odaberite drugi izlazni CRS.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>{name} must be between {low} and {high}.</source>
      <translation>{name}: vrijednost mora biti između {low} i {high}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>{format} cannot hold these ids: {points}.</source>
      <translation>{format} ne podržava ove oznake: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>An id can have up to 16 ASCII characters and, in GSI, no leading zero.</source>
      <translation>Oznaka može imati do 16 ASCII znakova, a u formatu GSI ne smije počinjati nulom.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>{format} cannot hold the coordinates of: {points}.</source>
      <translation>U format {format} ne mogu se zapisati koordinate tačaka: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>The input has faults, and nothing was written.</source>
      <translation>Ulazni podaci sadrže greške i ništa nije zapisano.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>Several points have the same id: {points}.</source>
      <translation>Više tačaka ima istu oznaku: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>{format} cannot hold the codes of these points, which are written with none: {points}.</source>
      <translation>{format} ne podržava kodove ovih tačaka, pa su zapisane bez koda: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/registry.py"></location>
      <source>{file} is written for {format}, whatever its extension says.</source>
      <translation>Datoteka {file} zapisuje se u formatu {format}, bez obzira na ekstenziju.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/registry.py"></location>
      <source>{format} cannot hold some ids, so they are renamed. The head of the file lists them all: {points}.</source>
      <translation>{format} ne podržava neke oznake, pa su preimenovane. Sve su navedene u zaglavlju datoteke: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/starnet.py"></location>
      <source>STAR*NET takes only geocentric vectors, so the job needs a CRS. Export it for Gama.</source>
      <translation>STAR*NET prima samo geocentrične vektore, pa je potreban CRS. Izvezite posao za program Gama.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/starnet.py"></location>
      <source>STAR*NET adjusts vectors only in a grid job: give the project this CRS and a geoid height of 0. Any other values are on the grid already, and must not be reduced again.</source>
      <translation>STAR*NET izravnava vektore samo u projekciji: projektu zadajte ovaj CRS i undulaciju geoida 0. Ostale vrijednosti već su u projekciji i ne smiju se ponovo redukovati.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/starnet.py"></location>
      <source>STAR*NET has no free network, so the datum points stand at their adjusted places, with a standard error of {size} m. The coordinates come out the same; the statistics do not.</source>
      <translation>STAR*NET ne podržava slobodnu mrežu, pa su datumske tačke na izravnatim položajima, sa standardnom devijacijom od {size} m. Koordinate ispadaju iste, ali statistika ne.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/vectors.py"></location>
      <source>Vectors can be exported only from an adjustment in three dimensions (DIMENSION).</source>
      <translation>Vektori se mogu izvesti samo iz trodimenzionalnog izravnanja (DIMENSION).</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>{agreeing} of {count} stored positions agree within {size} mm.</source>
      <translation>Sačuvani položaji koji se slažu unutar {size} mm: {agreeing} od {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>{agreeing} of {count} sights to known points fit their resected station within {size} mm.</source>
      <translation>Vizure na poznate tačke koje se unutar {size} mm slažu sa svojom slobodnom stanicom: {agreeing} od {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>{agreeing} of {count} stored horizontal distances and height differences agree within {size} mm.</source>
      <translation>Sačuvane horizontalne dužine i visinske razlike koje se slažu unutar {size} mm: {agreeing} od {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>{agreeing} of {count} stored means agree within {size} mm.</source>
      <translation>Sačuvane sredine koje se slažu unutar {size} mm: {agreeing} od {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>{agreeing} of {count} stored heights agree within {size} mm.</source>
      <translation>Sačuvane visine koje se slažu unutar {size} mm: {agreeing} od {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>{agreeing} of {count} vectors agree with their stored positions within {size} mm.</source>
      <translation>Vektori koji se sa sačuvanim položajima slažu unutar {size} mm: {agreeing} od {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>{agreeing} of {count} vectors agree in length with their stored ends within {size} mm.</source>
      <translation>Vektori koji se po dužini sa sačuvanim krajevima slažu unutar {size} mm: {agreeing} od {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>They agree if the distances are multiplied by {value}: check the unit of length.</source>
      <translation>Slažu se ako se dužine pomnože s {value}: provjerite jedinicu dužine.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>They agree if the angles are in another unit ({value}).</source>
      <translation>Slažu se ako su uglovi u drugoj jedinici ({value}).</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>They agree if east and north are swapped, or if the angles run anticlockwise.</source>
      <translation>Slažu se ako se zamijene istok i sjever ili ako uglovi rastu suprotno smjeru kazaljke na satu.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>They agree if {value} is added to the distances: check the prism constant.</source>
      <translation>Slažu se ako se dužinama doda {value}: provjerite konstantu prizme.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>They agree if the distances are multiplied by {value}: check the scale factor.</source>
      <translation>Slažu se ako se dužine pomnože s {value}: provjerite faktor razmjere.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>The whole setup is off by {value} in height: check the instrument height, and the target height if it is the same throughout.</source>
      <translation>Cijela postavka odstupa po visini za {value}: provjerite visinu instrumenta, a i visinu signala ako je svuda ista.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>Only the height differs: check the target height, and whether the instrument's changed.</source>
      <translation>Razlikuje se samo visina: provjerite visinu signala i da li se promijenila visina instrumenta.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>They fit another station or circle zero: a setup may be missing from the import.</source>
      <translation>Odgovaraju drugoj stanici ili drugoj nuli limba: u uvozu možda nedostaje jedna postavka.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>The whole setup fits another place: check the station's name and coordinates.</source>
      <translation>Cijela postavka odgovara drugom mjestu: provjerite oznaku i koordinate stanice.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>They are turned against the backsight: check its name, its coordinates and its reading.</source>
      <translation>Zarotirani su u odnosu na zadnju vizuru: provjerite njenu oznaku, koordinate i čitanje.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>Check the record against the imported row.</source>
      <translation>Uporedite zapis s uvezenim redom.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>The file holds no results of its own with which the import could be compared.</source>
      <translation>Datoteka ne sadrži vlastite rezultate s kojima bi se uvoz mogao uporediti.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>The stored results carry a scale factor of {scale}; the imported distances do not.</source>
      <translation>Sačuvani rezultati sadrže faktor razmjere {scale}, a uvezene dužine ne.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>A prism constant of {size} mm would explain that scale too: the sights are too few or too alike in length to tell.</source>
      <translation>Isto bi objasnila i konstanta prizme od {size} mm: vizura je premalo ili su previše sličnih dužina da bi se to razlikovalo od razmjere.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>"{text}" cannot be read, and is left out.</source>
      <translation>„{text}“ nije moguće pročitati, pa se izostavlja.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>"{kind}" is not read, and may bear on the result.</source>
      <translation>„{kind}“ se ne čita, a može uticati na rezultat.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>The reading names no target, and gets a made-up one that begins with PT.</source>
      <translation>Uz čitanje nije navedena vizurna tačka, pa dobija proizvoljnu oznaku koja počinje s PT.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>{source}, line {lines}: {text}</source>
      <translation>{source}, red {lines}: {text}</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>"{text}" cannot be read; the row is not enabled.</source>
      <translation>„{text}“ nije moguće pročitati; red nije uključen.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>The record holds no measurement.</source>
      <translation>Zapis ne sadrži mjerenje.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>The {column} is impossible; the row is not enabled.</source>
      <translation>Vrijednost {column} nije moguća; red nije uključen.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>A distance of 0 is taken as not measured, as is a zenith of exactly 90° with it.</source>
      <translation>Dužina 0 smatra se nemjerenom, kao i zenitni ugao od tačno 90° uz nju.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>No station is named for these readings; they get a made-up one that begins with STN.</source>
      <translation>Za ova čitanja nije navedena stanica; dobijaju proizvoljnu oznaku stanice koja počinje sa STN.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/points.py"></location>
      <source>Point {point} is stored again with computed or rough values; the fixed ones hold.</source>
      <translation>Tačka {point} ponovo je sačuvana s izračunatim ili približnim vrijednostima; vrijede fiksne.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/points.py"></location>
      <source>Point {point} is stored again with other values; the last hold.</source>
      <translation>Tačka {point} ponovo je sačuvana s drugim vrijednostima; važe posljednje.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/remarks.py"></location>
      <source>Further faults not listed: {count}.</source>
      <translation>Ostalih grešaka koje nisu navedene: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/remarks.py"></location>
      <source>Records skipped, by kind: {kinds}.</source>
      <translation>Preskočeni zapisi, po vrstama: {kinds}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/remarks.py"></location>
      <source>line {row}</source>
      <translation>red datoteke {row}</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/remarks.py"></location>
      <source>Likewise: {points}.</source>
      <translation>Isto vrijedi za: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/satellites.py"></location>
      <source>The receiver's positions are imported, and not its vectors. To adjust those, set GNSS to vectors.</source>
      <translation>Uvoze se položaji iz prijemnika, a ne njegovi vektori. Za izravnanje vektora postavite GNSS na vektore.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/satellites.py"></location>
      <source>To repeat the other program's adjustment, set the centring error (SD_CENTRING) to 0.</source>
      <translation>Da biste ponovili izravnanje drugog programa, postavite grešku centrisanja (SD_CENTRING) na 0.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/satellites.py"></location>
      <source>The GNSS solution is not a fixed one ({kind}), and may be off by decimetres or more.</source>
      <translation>GNSS rješenje nije fiksno ({kind}) i može odstupati nekoliko decimetara ili više.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/satellites.py"></location>
      <source>The base {point} is stored again at another position, which gets the id {id}.</source>
      <translation>Baza {point} ponovo je sačuvana na drugom položaju, koji dobija oznaku {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>As the file says</source>
      <translation>Kako piše u datoteci</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>Decimal degrees</source>
      <translation>Decimalni stepeni</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>Gon</source>
      <translation>Goni</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>Packed degrees, minutes and seconds (D.MMSS)</source>
      <translation>Sažeto zapisani stepeni, minute i sekunde (D.MMSS)</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>Mils (6400 to the circle)</source>
      <translation>Hiljaditi (6400 u punom krugu)</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>Metres</source>
      <translation>Metri</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>Feet</source>
      <translation>Stope</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>US survey feet</source>
      <translation>Američke geodetske stope</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>Tell from the file's content</source>
      <translation>Prepoznaj iz sadržaja datoteke</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/values.py"></location>
      <source>{parameter} overrides the file's unit with: {unit}.</source>
      <translation>{parameter} zamjenjuje jedinicu iz datoteke jedinicom: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/values.py"></location>
      <source>The file does not state its unit, which is taken to be: {unit}. If it is not, set {parameter}.</source>
      <translation>U datoteci nije navedena jedinica, pa se uzima: {unit}. Ako nije tako, zadajte {parameter}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gnss/marks.py"></location>
      <source>A latitude and longitude are left out, since they need GRID_CRS.</source>
      <translation>Geografska širina i dužina izostavljene su jer zahtijevaju GRID_CRS.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gnss/marks.py"></location>
      <source>The latitudes and longitudes of {points} are taken to be on the datum of {crs}. If they are not, give these points their coordinates in the control.</source>
      <translation>Uzima se da su geografske koordinate tačaka {points} u datumu sistema {crs}. Ako nisu, zadajte im koordinate među datim tačkama.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gnss/occupations.py"></location>
      <source>Point {point} has GNSS positions that are not all used; check the one in the control.</source>
      <translation>Ne koriste se svi GNSS položaji tačke {point}; provjerite onaj među datim tačkama.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gnss/occupations.py"></location>
      <source>A point that was occupied again is weighted control, with a row for each position.</source>
      <translation>Ponovo opažana tačka je data tačka s težinom, s po jednim redom za svaki položaj.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/datum.py"></location>
      <source>The line is not tied to the others, and keeps its own start height. Its heights may be on another datum.</source>
      <translation>Vlak nije povezan s ostalima i zadržava svoju početnu visinu. Njegove visine mogu biti u drugom datumu.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/datum.py"></location>
      <source>The height at which the line starts is 0 or that of another start, and is not held. The line hangs on the others, by the points that it shares with them.</source>
      <translation>Početna visina vlaka je 0 ili visina nekog drugog početka, pa se ne fiksira. Vlak se oslanja na ostale preko zajedničkih tačaka.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/datum.py"></location>
      <source>The height given for the end of the line is no known height, and is not held.</source>
      <translation>Visina navedena za kraj vlaka nije poznata visina, pa se ne fiksira.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/differences.py"></location>
      <source>The level marks this record as repeated, and it is left out.</source>
      <translation>Nivelir je ovaj zapis označio kao ponovljen, pa je izostavljen.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/differences.py"></location>
      <source>The readings on one staff differ by more than 5 mm. Their mean is used.</source>
      <translation>Čitanja na istoj letvi razlikuju se za više od 5 mm. Koristi se njihova sredina.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/differences.py"></location>
      <source>The staff reading lacks its backsight or foresight, and is left out.</source>
      <translation>Čitanju letve nedostaje odgovarajuće čitanje nazad ili naprijed, pa je izostavljeno.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/names.py"></location>
      <source>{point} was levelled before, at another height, and is taken as the same point. If it is another, rename it.</source>
      <translation>Tačka {point} već je nivelisana, na drugoj visini, i uzima se kao ista tačka. Ako je to druga tačka, preimenujte je.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/names.py"></location>
      <source>The name occurs elsewhere, and the heights do not show that it is the same point, so it gets a new id. If it is the same, set SAME_POINTS.</source>
      <translation>Oznaka se pojavljuje i drugdje, a visine ne pokazuju da je to ista tačka, pa dobija novu oznaku. Ako je ista, zadajte SAME_POINTS.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/names.py"></location>
      <source>Levelled points that share a name are renamed, each with its line in the file: {names}.</source>
      <translation>Nivelisane tačke s istom oznakom preimenovane su, svaka prema svom redu u datoteci: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/placing.py"></location>
      <source>The coordinates of {source} cannot be in {crs}, whose unit is not the file's ({unit}).</source>
      <translation>{source}: koordinate ne mogu biti u sistemu {crs}, čija se jedinica razlikuje od jedinice datoteke ({unit}).</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gama.py"></location>
      <source>To repeat the other program's adjustment, set the reductions (REDUCTIONS) to none.</source>
      <translation>Da biste ponovili izravnanje drugog programa, za redukcije (REDUCTIONS) odaberite „Bez redukcija“.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gama.py"></location>
      <source>{source}: the standard deviations of lengths are read in mm, as Gama does, but {value} mm is too fine to be true. If they are metres, multiply sd_dist and sd_dh by 1000.</source>
      <translation>{source}: standardne devijacije dužina čitaju se u mm, kao u programu Gama, ali {value} mm je nerealno malo. Ako su u metrima, pomnožite sd_dist i sd_dh s 1000.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gama.py"></location>
      <source>Point {point} is neither fixed nor adjusted, so, as in Gama, the row is not enabled.</source>
      <translation>Tačka {point} nije ni fiksna ni određena za izravnanje, pa red, kao i u programu Gama, nije uključen.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gama.py"></location>
      <source>is not one of: {expected}</source>
      <translation>nije ništa od sljedećeg: {expected}</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gama.py"></location>
      <source>Point {point} is fixed or constrained but lacks coordinates, so it is a new point.</source>
      <translation>Tačka {point} je fiksna ili datumska, ali nema koordinata, pa se uzima kao nova tačka.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/codes.py"></location>
      <source>Each code block (word 41) is given to the reading before it, since the file ends with one.</source>
      <translation>Svaki kodni blok (riječ 41) pridružuje se čitanju ispred njega, jer datoteka završava takvim blokom.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/codes.py"></location>
      <source>Each code block (word 41) is given to the readings after it, up to the next code or station.</source>
      <translation>Svaki kodni blok (riječ 41) pridružuje se čitanjima iza njega, do sljedećeg koda ili stanice.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/heights.py"></location>
      <source>Word 43 states no unit. It is read as: {unit}, since that suits the file's unit and makes the usual instrument height {height}. CODE_HEIGHT_UNIT overrides this.</source>
      <translation>Riječ 43 ne navodi jedinicu. Čita se kao: {unit}, jer to odgovara jedinici datoteke i daje uobičajenu visinu instrumenta {height}. To se mijenja parametrom CODE_HEIGHT_UNIT.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/heights.py"></location>
      <source>Word 43 states no unit, and its numbers do not tell. It is read as: {unit}, which makes the usual instrument height {height}. If that is wrong, set CODE_HEIGHT_UNIT.</source>
      <translation>Riječ 43 ne navodi jedinicu, a ne vidi se ni iz brojeva. Čita se kao: {unit}, što daje uobičajenu visinu instrumenta {height}. Ako je to pogrešno, zadajte CODE_HEIGHT_UNIT.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/reader.py"></location>
      <source>All the readings of {source} are taken as one setup, since only the codes 2 and 21 mark a station. If the instrument was moved, the coordinates will be wrong: fill in from_id and setup.</source>
      <translation>Sva čitanja iz {source} uzimaju se kao jedna postavka, jer stanicu označavaju samo kodovi 2 i 21. Ako je instrument premješten, koordinate će biti pogrešne: popunite from_id i setup.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/reader.py"></location>
      <source>The station was computed, but its readings cannot be told from those of the setup before. If they are the last of those, correct their from_id and setup.</source>
      <translation>Stanica je izračunata, ali se njena čitanja ne mogu razlikovati od čitanja prethodne postavke. Ako su to posljednja od njih, ispravite im from_id i setup.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/reader.py"></location>
      <source>The circle is taken to read azimuths after this stationing, as the instrument sets it.</source>
      <translation>Uzima se da nakon ovog određivanja stanice limb pokazuje direkcione uglove, kako ga instrument postavlja.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/words.py"></location>
      <source>A word is too long by its decimal point, which is taken to follow the seconds or the millimetres.</source>
      <translation>Riječ je preduga zbog decimalne tačke, za koju se uzima da stoji iza sekundi ili milimetara.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/words.py"></location>
      <source>A word has an unusual number of digits, and is read as it stands. Check that none was lost.</source>
      <translation>Riječ ima neuobičajen broj cifara i čita se kako je zapisana. Provjerite da nijedna nije izgubljena.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gts7.py"></location>
      <source>The offset is not applied, so the reading before it is not enabled.</source>
      <translation>Ekscentricitet se ne primjenjuje, pa čitanje prije njega nije uključeno.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gvx.py"></location>
      <source>The file has several reference systems, which are taken to be one.</source>
      <translation>Datoteka ima više referentnih sistema, koji se uzimaju kao jedan.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gvx.py"></location>
      <source>The record refers to "{id}", which is not in the file.</source>
      <translation>Zapis upućuje na „{id}“, čega nema u datoteci.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/jobxml/reader.py"></location>
      <source>Point {point} has no vector here, and is not held.</source>
      <translation>Tačka {point} ovdje nema vektor, pa se ne fiksira.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/jobxml/reader.py"></location>
      <source>Point {point} is stored again with other values; those that the controller uses hold.</source>
      <translation>Tačka {point} ponovo je sačuvana s drugim vrijednostima; vrijede one koje koristi kontroler.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/jobxml/reader.py"></location>
      <source>A GPS position is taken as known, unless its point was sighted before.</source>
      <translation>Položaj određen GPS-om uzima se kao poznat, osim ako je ta tačka prije opažana.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/jobxml/reader.py"></location>
      <source>The instrument or target height was left empty, so the reading gives no height.</source>
      <translation>Visina instrumenta ili signala nije unesena, pa čitanje ne daje visinu.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/jobxml/reader.py"></location>
      <source>The record is marked as deleted; the row is not enabled.</source>
      <translation>Zapis je označen kao izbrisan; red nije uključen.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/jobxml/reader.py"></location>
      <source>The reading is derived from an offset ({kind}), and is less precise than a direct one.</source>
      <translation>Čitanje je izvedeno iz ekscentričnog mjerenja ({kind}) i manje je precizno od direktnog.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/jobxml/vectors.py"></location>
      <source>With vectors, the job's own grid positions are not used, nor its localisation and geoid.</source>
      <translation>Uz vektore se ne koriste položaji u projekciji iz samog posla, kao ni njegova lokalizacija i geoid.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/jobxml/vectors.py"></location>
      <source>An antenna height is missing, and is taken to be 0.</source>
      <translation>Nedostaje visina antene, pa se uzima 0.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/landxml/levels.py"></location>
      <source>The staff reading is marked as deleted, and is left out.</source>
      <translation>Čitanje letve označeno je kao izbrisano, pa se izostavlja.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/landxml/points.py"></location>
      <source>Point {point} is marked as measured or calculated, so it is not held.</source>
      <translation>Tačka {point} označena je kao mjerena ili izračunata, pa se ne fiksira.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/landxml/reader.py"></location>
      <source>The file's atmospheric correction (ppm) is applied to the slope distances.</source>
      <translation>Atmosferska popravka iz datoteke (ppm) primijenjena je na kose dužine.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/landxml/reader.py"></location>
      <source>The prism constant of {size} mm is added to the slope distances, which are taken to lack it.</source>
      <translation>Konstanta prizme od {size} mm dodaje se kosim dužinama, jer se uzima da je ne sadrže.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/landxml/units.py"></location>
      <source>The file states no unit for azimuths; they are taken to be in that of its angles.</source>
      <translation>Datoteka ne navodi jedinicu za direkcione uglove; uzima se ista kao za ostale uglove.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/landxml/vectors.py"></location>
      <source>The vector is taken to be geocentric, and to run from mark to mark. If it runs between the antennas, fill in hi and ht.</source>
      <translation>Uzima se da je vektor geocentrični i da ide od centra do centra tačke. Ako ide između antena, popunite hi i ht.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/m5.py"></location>
      <source>The axes are set to YX. Y is read as east: check the control.</source>
      <translation>Ose su postavljene na YX. Y se čita kao istok: provjerite date tačke.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/rtklib.py"></location>
      <source>The solution must be written in WGS84, with heights above the ellipsoid.</source>
      <translation>Rješenje mora biti zapisano u WGS84, s visinama iznad elipsoida.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/rtklib.py"></location>
      <source>Antenna heights count only as far as they were set for the processing.</source>
      <translation>Visine antena uzimaju se u obzir samo onako kako su zadate pri obradi.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/rtklib.py"></location>
      <source>The receiver has moved, and only its last position is imported.</source>
      <translation>Prijemnik se kretao, pa se uvozi samo njegov posljednji položaj.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/rw5.py"></location>
      <source>There is no MO record, so the units are taken from this commented-out one.</source>
      <translation>Nema zapisa MO, pa su jedinice preuzete iz ovog, koji je označen kao komentar.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/rw5.py"></location>
      <source>The check of the backsight contradicts the circle reading in its record, and is used instead.</source>
      <translation>Kontrola zadnje vizure ne slaže se s čitanjem limba u njenom zapisu i koristi se umjesto njega.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/angle_evidence.py"></location>
      <source>the two faces lie half of such a circle apart</source>
      <translation>se dva položaja durbina razlikuju za pola takvog kruga</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/angle_evidence.py"></location>
      <source>many readings are too large for a smaller circle</source>
      <translation>su mnoga čitanja prevelika za manji krug</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/angle_evidence.py"></location>
      <source>all the decimals can be minutes and seconds</source>
      <translation>sve decimale mogu biti minute i sekunde</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/angle_evidence.py"></location>
      <source>many of the decimals cannot be minutes and seconds</source>
      <translation>mnoge decimale ne mogu biti minute i sekunde</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/angle_evidence.py"></location>
      <source>the sights are then nearly level</source>
      <translation>su vizure tada gotovo horizontalne</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/angle_evidence.py"></location>
      <source>The angles of {source} are read as “{unit}” and not as “{stated}”, since {reason}. TRUE_ANGLE_UNIT overrides this.</source>
      <translation>Uglovi iz {source} čitaju se kao „{unit}“, a ne kao „{stated}“, jer {reason}. To se mijenja parametrom TRUE_ANGLE_UNIT.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/angle_evidence.py"></location>
      <source>The choice is not clear: check it.</source>
      <translation>Izbor nije siguran: provjerite ga.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/angle_evidence.py"></location>
      <source>The angles of {source} are read as “{stated}”, but may be “{unit}”, since {reason}. If they are, set TRUE_ANGLE_UNIT.</source>
      <translation>Uglovi iz {source} čitaju se kao „{stated}“, ali bi mogli biti „{unit}“, jer {reason}. Ako jesu, zadajte TRUE_ANGLE_UNIT.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/polar.py"></location>
      <source>The azimuth keyed in for the backsight {point} is imported. Clear it if it was arbitrary.</source>
      <translation>Uvezen je ručno uneseni direkcioni ugao prema orijentacionoj tački {point}. Izbrišite ga ako je bio proizvoljan.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/stationing.py"></location>
      <source>The resection was begun again; the row is not enabled.</source>
      <translation>Presijecanje nazad započeto je iznova; red nije uključen.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/stationing.py"></location>
      <source>The station was resected from points that have no coordinates here: {points}. It is held and oriented as the collector computed it; to adjust it, add them to the control and make it free.</source>
      <translation>Stanica je određena presijecanjem s tačaka koje ovdje nemaju koordinate: {points}. Fiksirana je i orijentisana kako ju je izračunao kontroler; za izravnanje dodajte te tačke među date, a stanici dodijelite ulogu free.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/stationing.py"></location>
      <source>The backsight has no name, and gets a made-up one that begins with PT.</source>
      <translation>Zadnja vizura nema oznaku, pa dobija proizvoljnu koja počinje s PT.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/stationing.py"></location>
      <source>By their codes, some shots of {source} are stations. Check whether {pairs}.</source>
      <translation>Sudeći po kodovima, neke detaljne tačke iz {source} su stanice. Provjerite: {pairs}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/stationing.py"></location>
      <source>The shot's running number is also that of a station, so it is renamed {point}.</source>
      <translation>Redni broj detaljne tačke ujedno je i broj stanice, pa je preimenovana u {point}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/xml_events.py"></location>
      <source>a tag is longer than {limit} MB, which is the limit</source>
      <translation>XML oznaka duža je od {limit} MB, što je najviše dozvoljeno</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/xml_events.py"></location>
      <source>the XML is damaged ({cause})</source>
      <translation>XML je oštećen ({cause})</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/xml_events.py"></location>
      <source>elements are nested more than {limit} deep, which is the limit</source>
      <translation>dubina ugniježđenih elemenata veća je od najveće dozvoljene, {limit}</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/xml_events.py"></location>
      <source>the DOCTYPE declares entities or other markup, which is never expanded; remove it</source>
      <translation>DOCTYPE sadrži deklaracije entiteta ili druge deklaracije, koje se nikad ne razrješavaju; uklonite ga</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/files.py"></location>
      <source>The data file {name} was not found. Put it in the job's folder.</source>
      <translation>Datoteka s podacima {name} nije pronađena. Stavite je u folder posla.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/files.py"></location>
      <source>{name} holds no STAR*NET data, and is not read.</source>
      <translation>{name} ne sadrži STAR*NET podatke, pa se ne čita.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/files.py"></location>
      <source>{name} is read more than once, so its measurements count more than once.</source>
      <translation>Datoteka {name} čita se više puta, pa se i ta mjerenja računaju više puta.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/files.py"></location>
      <source>The files include each other in a cycle: {names}.</source>
      <translation>Datoteke kružno uključuju jedna drugu: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/files.py"></location>
      <source>Included files are nested more than {limit} deep, which is the limit.</source>
      <translation>Uključene datoteke ugniježđene su dublje nego što je dozvoljeno ({limit}).</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/files.py"></location>
      <source>The job names more than {limit} files, which is the limit.</source>
      <translation>Posao navodi više datoteka nego što je dozvoljeno ({limit}).</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/files.py"></location>
      <source>{source} is larger than {limit} MB, which is the limit.</source>
      <translation>{source} ima više od {limit} MB, što je najviše dozvoljeno.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/grids.py"></location>
      <source>The project is a local job, but with a CRS the adjustment reduces its distances to the grid. To repeat the listing, import it without GRID_CRS.</source>
      <translation>Projekat je lokalni, ali uz CRS izravnanje redukuje dužine u projekciju. Da biste ponovili rezultate iz ispisa, uvezite ga bez GRID_CRS.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/grids.py"></location>
      <source>The project's grid {name} is taken to be {crs}.</source>
      <translation>Za projekciju projekta {name} uzima se {crs}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/grids.py"></location>
      <source>No CRS is known for the project's grid "{name}" in its unit. Import it again with GRID_CRS, or the distances will not be reduced to the grid.</source>
      <translation>Za projekciju projekta „{name}“ nije poznat CRS u toj jedinici. Ponovite uvoz uz GRID_CRS, inače se dužine ne redukuju u projekciju.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/options.py"></location>
      <source>The file does not state its order, so "{option}" is assumed. If that is wrong, add the option.</source>
      <translation>U datoteci nije naveden redoslijed, pa se pretpostavlja „{option}“. Ako je to pogrešno, dodajte tu opciju u datoteku.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/options.py"></location>
      <source>The instrument {name} is in no project file that was opened, so its values get the usual standard deviations.</source>
      <translation>Instrumenta {name} nema ni u jednoj otvorenoj datoteci projekta, pa njegove vrijednosti dobijaju uobičajene standardne devijacije.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/options.py"></location>
      <source>"{option}" is taken to replace the project's scale factor for the horizontal distances that follow. Compare one with the listing.</source>
      <translation>Uzima se da „{option}“ zamjenjuje faktor razmjere projekta za horizontalne dužine koje slijede. Uporedite jednu s ispisom.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/project.py"></location>
      <source>The setting "{text}" cannot be read.</source>
      <translation>Postavku „{text}“ nije moguće pročitati.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/project.py"></location>
      <source>{source} lists no data file that is switched on.</source>
      <translation>{source} ne navodi nijednu uključenu datoteku s podacima.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/project.py"></location>
      <source>{name} is switched off in the project, and is not read.</source>
      <translation>Datoteka {name} isključena je u projektu, pa se ne čita.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/project.py"></location>
      <source>The project's own settings are taken to be stored in metres: {size} mm for a distance, and an elevation of {height} m. Compare them with the listing.</source>
      <translation>Uzima se da su postavke projekta u metrima: {size} mm za dužinu i visina od {height} m. Uporedite ih s ispisom.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/project.py"></location>
      <source>The project's standard errors are taken to be stored in seconds, which gives {size} milligon for a direction. Compare it with the listing.</source>
      <translation>Uzima se da su standardne greške projekta u sekundama, što za pravac daje {size} miligona. Uporedite to s ispisom.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reader.py"></location>
      <source>The project {name} lists this file. Open it instead, for the job's units and precision.</source>
      <translation>Projekat {name} navodi ovu datoteku. Otvorite njega da biste dobili jedinice i preciznost posla.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reader.py"></location>
      <source>Data files read: {names}.</source>
      <translation>Pročitane datoteke s podacima: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reader.py"></location>
      <source>The inline options of {name} end with that file. If they are meant to hold here, repeat them.</source>
      <translation>Opcije unutar datoteke {name} vrijede samo do njenog kraja. Ako su potrebne i ovdje, ponovite ih.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reader.py"></location>
      <source>{source} is a preanalysis: its sights have no measured values, so there is nothing to adjust.</source>
      <translation>{source} je prethodna ocjena tačnosti: vizure nemaju mjerene vrijednosti, pa nema ničega za izravnanje.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/records.py"></location>
      <source>A value that is held fixed gets a standard deviation of 0.001″ or 0.001 mm.</source>
      <translation>Fiksirana vrijednost dobija standardnu devijaciju od 0.001″ ili 0.001 mm.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/records.py"></location>
      <source>A value that is marked free (*) is written in a row that is not enabled.</source>
      <translation>Vrijednost označena kao slobodna (*) zapisuje se u red koji nije uključen.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/records.py"></location>
      <source>The project's type of adjustment ({kind}) has no use for this record; the row is not enabled.</source>
      <translation>Vrsta izravnanja u projektu ({kind}) ne koristi ovaj zapis; red nije uključen.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/records.py"></location>
      <source>The bearing is taken to lead away from the traverse's station.</source>
      <translation>Uzima se da smjer vodi od stanice vlaka.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/records.py"></location>
      <source>No T or TE record follows, so this leg has no end and is left out.</source>
      <translation>Ne slijedi zapis T ni TE, pa ova strana nema kraja i izostavljena je.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reducing.py"></location>
      <source>Applied to the imported rows, so that the adjustment repeats the job with its default parameters: {settings}.</source>
      <translation>Primijenjeno na uvezene redove, kako bi izravnanje s početnim parametrima ponovilo posao: {settings}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reducing.py"></location>
      <source>refraction k = {k}</source>
      <translation>refrakcija k = {k}</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reducing.py"></location>
      <source>scale factor {factor}</source>
      <translation>faktor razmjere {factor}</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reducing.py"></location>
      <source>geoid height {height} m</source>
      <translation>undulacija geoida {height} m</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reducing.py"></location>
      <source>reduction to an elevation of {height} m</source>
      <translation>redukcija na visinu od {height} m</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reducing.py"></location>
      <source>The project gives an elevation to points that have none. To repeat the listing, set the adjustment's mean height (MEAN_HEIGHT) to {height}.</source>
      <translation>Projekat dodjeljuje visinu tačkama koje je nemaju. Da biste ponovili rezultate iz ispisa, postavite srednju visinu u izravnanju (MEAN_HEIGHT) na {height}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reducing.py"></location>
      <source>The control's heights are the project's elevation, {height}, and serve only to reduce the distances.</source>
      <translation>Visine datih tačaka jednake su visini projekta, {height}, i služe samo za redukciju dužina.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/statements.py"></location>
      <source>The data end here; the rest of the file is not read.</source>
      <translation>Podaci se ovdje završavaju; ostatak datoteke se ne čita.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/vectors.py"></location>
      <source>Without GRID_CRS and a known point, the vector's vertical is weighted as its plane is.</source>
      <translation>Bez GRID_CRS i poznate tačke visinska komponenta vektora dobija istu težinu kao položajne.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/vectors.py"></location>
      <source>The job does not use this vector; the row is not enabled.</source>
      <translation>Posao ne koristi ovaj vektor; red nije uključen.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/registry.py"></location>
      <source>{source}, read as {format}, holds no sightings and no points.</source>
      <translation>{source}: u formatu {format} nije pronađena nijedna vizura ni tačka.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/registry.py"></location>
      <source>{source} holds no observations.</source>
      <translation>{source} ne sadrži opažanja.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/registry.py"></location>
      <source>{source} is empty.</source>
      <translation>{source} nema sadržaja.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/registry.py"></location>
      <source>{source} is in no format that can be imported. The formats are: {formats}. A table of measurements needs no import: give it to an adjustment as it is.</source>
      <translation>{source} nije ni u jednom formatu koji se može uvesti. Formati su: {formats}. Tabelu mjerenja ne treba uvoziti: dajte je izravnanju takvu kakva jeste.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/registry.py"></location>
      <source>{source} was read as {format}. Stations: {stations}. Sightings: {sightings}. Not enabled: {disabled}. Points: {points}.</source>
      <translation>{source}: pročitano kao {format}. Stanice: {stations}. Vizure: {sightings}. Nije uključeno: {disabled}. Tačke: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/self_check/means.py"></location>
      <source>The readings of this mean are missing, and the mean is left out.</source>
      <translation>Nedostaju čitanja ove sredine, pa se ona izostavlja.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/self_check/summary.py"></location>
      <source>The stored result for {point} differs from the readings by {size}.</source>
      <translation>Sačuvani rezultat za {point} razlikuje se od čitanja za {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/self_check/summary.py"></location>
      <source>{count} stored results differ from the readings, by up to {size}.</source>
      <translation>Sačuvani rezultati koji se razlikuju od čitanja: {count}, najviše za {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/settling/frame.py"></location>
      <source>Nothing else orients the survey, so the azimuth to {point} is imported as the instrument had it. Clear it if you add control.</source>
      <translation>Ništa drugo ne orijentiše premjer, pa se direkcioni ugao na {point} uvozi kakav je bio u instrumentu. Izbrišite ga ako dodate date tačke.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/settling/frame.py"></location>
      <source>The azimuth is left out, since no backsight point is named for it.</source>
      <translation>Direkcioni ugao je izostavljen jer za njega nije navedena orijentaciona tačka.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/settling/late_heights.py"></location>
      <source>The {column} was entered only after this reading, and is taken to hold for it too.</source>
      <translation>Vrijednost {column} unesena je tek nakon ovog čitanja, a uzima se da vrijedi i za njega.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/settling/stations.py"></location>
      <source>These stations were computed by the instrument, and are not held: {points}.</source>
      <translation>Ove stanice izračunao je instrument, pa se ne fiksiraju: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/settling/stations.py"></location>
      <source>The coordinates of these points are dummies, left over from another setup, or far from where the measurements put them. They are left out, and the points are not held: {points}.</source>
      <translation>Koordinate ovih tačaka su fiktivne, zaostale od druge postavke ili daleko od mjesta koje daju mjerenja. Izostavljene su, a tačke se ne fiksiraju: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/settling/stations.py"></location>
      <source>The measurements contradict the heights of these points, which are left out: {points}.</source>
      <translation>Mjerenja se ne slažu s visinama ovih tačaka, pa su te visine izostavljene: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/settling/stations.py"></location>
      <source>These stations are marked as keyed in and are held, but lie just where an earlier sight put them. Make them free if their coordinates came from that sight: {points}.</source>
      <translation>Ove stanice imaju oznaku ručnog unosa i fiksiraju se, ali leže upravo na mjestu koje daje jedna ranija vizura. Ako su im koordinate iz te vizure, dodijelite im ulogu free: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/headerless.py"></location>
      <source>{source} has no header, and is read as a list of points from line {row}.</source>
      <translation>{source} nema zaglavlja i čita se kao spisak tačaka od reda {row}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/parcels/deed.py"></location>
      <source>{source} has more than {limit} characters, which is the limit.</source>
      <translation>{source} ima više znakova nego što je dozvoljeno ({limit}).</translation>
    </message>
    <message>
      <location filename="../plugin/formats/parcels/deed.py"></location>
      <source>{source} holds no calls.</source>
      <translation>{source} ne sadrži međne linije.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/parcels/deed.py"></location>
      <source>{parcel}: the deed makes an exception, which is not taken off the area.</source>
      <translation>{parcel}: isprava izuzima jedan dio, koji nije oduzet od površine.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/parcels/deed.py"></location>
      <source>{parcel}: these words may belong to a course, and no call uses them: {words}.</source>
      <translation>{parcel}: ove riječi možda opisuju među, a nijedna međna linija ih ne koristi: {words}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/parcels/esri.py"></location>
      <source>"{text}" is no record of a traverse file</source>
      <translation>„{text}“ nije zapis datoteke vlaka</translation>
    </message>
    <message>
      <location filename="../plugin/formats/parcels/esri.py"></location>
      <source>{place}: AD is read as a deflection from straight ahead, right positive. Check the shape.</source>
      <translation>{place}: AD se čita kao skretni ugao od smjera pravo naprijed, pozitivan udesno. Provjerite oblik.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/rows.py"></location>
      <source>{source} has no header, and is read from line {row}.</source>
      <translation>{source} nema zaglavlja i čita se od reda {row}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/rows.py"></location>
      <source>{source} has no header. Add a first line that names the fields, such as id, easting, northing. An instrument's own file must go through Import field book first.</source>
      <translation>{source} nema zaglavlja. Dodajte prvi red s nazivima polja, npr. id, easting, northing. Izvorna datoteka instrumenta mora prvo proći kroz Uvoz terenskog zapisnika.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/rows.py"></location>
      <source>{source}: the header is on line {row}; what stands above it is not read.</source>
      <translation>{source}: zaglavlje je u redu {row}; ono što je iznad njega ne čita se.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/rows.py"></location>
      <source>another table begins here. Give one table at a time, or the instrument's own file</source>
      <translation>ovdje počinje druga tabela. Zadajte jednu po jednu tabelu ili izvornu datoteku instrumenta</translation>
    </message>
    <message>
      <location filename="../plugin/formats/rows.py"></location>
      <source>{place} holds totals, and is not read.</source>
      <translation>{place} sadrži zbirove i ne čita se.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/rows.py"></location>
      <source>the row has more cells than the header; a decimal comma may have split a number</source>
      <translation>red ima više ćelija od zaglavlja; možda je decimalni zarez razdvojio neki broj</translation>
    </message>
    <message>
      <location filename="../plugin/formats/text.py"></location>
      <source>There is no file {path}.</source>
      <translation>Datoteka {path} ne postoji.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/text.py"></location>
      <source>{path} cannot be read: {cause}.</source>
      <translation>{path} nije moguće pročitati: {cause}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/text.py"></location>
      <source>{source} is not valid {encoding} text.</source>
      <translation>{source} nije ispravan tekst u kodiranju {encoding}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/text.py"></location>
      <source>"{encoding}" is not the name of an encoding.</source>
      <translation>„{encoding}“ nije naziv kodiranja.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/text.py"></location>
      <source>{source} is not Unicode. It was read as {encoding}, which gives "{word}"; if that is wrong, set the encoding (ENCODING).</source>
      <translation>{source}: tekst nije Unicode. Pročitan je kao {encoding}, što daje „{word}“; ako je to pogrešno, zadajte kodiranje (ENCODING).</translation>
    </message>
    <message>
      <location filename="../plugin/gui/field_book_dialog.py"></location>
      <source>New field book</source>
      <translation>Novi terenski zapisnik</translation>
    </message>
    <message>
      <location filename="../plugin/gui/field_book_dialog.py"></location>
      <source>None (a local plane)</source>
      <translation>Nema (lokalna ravan)</translation>
    </message>
    <message>
      <location filename="../plugin/gui/field_book_dialog.py"></location>
      <source>CRS of the control points</source>
      <translation>CRS datih tačaka</translation>
    </message>
    <message>
      <location filename="../plugin/gui/field_book_dialog.py"></location>
      <source>Angle unit</source>
      <translation>Jedinica ugla</translation>
    </message>
    <message>
      <location filename="../plugin/gui/field_book_dialog.py"></location>
      <source>Distance unit</source>
      <translation>Jedinica dužine</translation>
    </message>
    <message>
      <location filename="../plugin/gui/field_book_dialog.py"></location>
      <source>Choose a folder and a name for the file.</source>
      <translation>Odaberite folder i naziv datoteke.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/job_files.py"></location>
      <source>GeoPackage files (*.gpkg)</source>
      <translation>GeoPackage datoteke (*.gpkg)</translation>
    </message>
    <message>
      <location filename="../plugin/gui/job_files.py"></location>
      <source>Save job as one file</source>
      <translation>Sačuvaj posao kao jednu datoteku</translation>
    </message>
    <message>
      <location filename="../plugin/gui/job_files.py"></location>
      <source>Open a job</source>
      <translation>Otvori posao</translation>
    </message>
    <message>
      <location filename="../plugin/gui/job_files.py"></location>
      <source>{source} holds no saved job.</source>
      <translation>{source} ne sadrži sačuvan posao.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/job_files.py"></location>
      <source>The layer "{layer}" no longer holds what the run wrote. Run again to renew it.</source>
      <translation>Sloj „{layer}“ više ne sadrži ono što je proračun zapisao. Pokrenite ponovo da biste ga obnovili.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/job_files.py"></location>
      <source>{run}: its temporary layers will be empty when the project is reopened.</source>
      <translation>{run}: privremeni slojevi bit će prazni kad se projekat ponovo otvori.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/job_files.py"></location>
      <source>Save job…</source>
      <translation>Sačuvaj posao…</translation>
    </message>
    <message>
      <location filename="../plugin/gui/menu.py"></location>
      <source>Adjust a job</source>
      <translation>Izravnanje posla</translation>
    </message>
    <message>
      <location filename="../plugin/gui/menu.py"></location>
      <source>Inspect a run</source>
      <translation>Pregled proračuna</translation>
    </message>
    <message>
      <location filename="../plugin/gui/menu.py"></location>
      <source>Open a sample</source>
      <translation>Otvori primjer</translation>
    </message>
    <message>
      <location filename="../plugin/gui/menu.py"></location>
      <source>Language</source>
      <translation>Jezik</translation>
    </message>
    <message>
      <location filename="../plugin/gui/menu.py"></location>
      <source>Same as QGIS</source>
      <translation>Kao u QGIS-u</translation>
    </message>
    <message>
      <location filename="../plugin/gui/menu.py"></location>
      <source>A Python library could not be loaded: {cause}</source>
      <translation>Nije moguće učitati Python biblioteku: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gui/notices.py"></location>
      <source>This file exists. Replace it?</source>
      <translation>Ova datoteka već postoji. Želite li je zamijeniti?</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/control_table.py"></location>
      <source>Point</source>
      <translation>Tačka</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/control_table.py"></location>
      <source>Easting</source>
      <translation>Istok (E)</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/control_table.py"></location>
      <source>Northing</source>
      <translation>Sjever (N)</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/control_table.py"></location>
      <source>Height</source>
      <translation>Visina</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/control_table.py"></location>
      <source>Role</source>
      <translation>Uloga</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>Observations</source>
      <translation>Opažanja</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>Control points</source>
      <translation>Date tačke</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>The file's own points</source>
      <translation>Tačke iz same datoteke</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>The input's own, or a local plane</source>
      <translation>Kao u ulazu ili lokalna ravan</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>Run</source>
      <translation>Pokreni</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>All settings</source>
      <translation>Sve postavke</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>Units, where none is stated</source>
      <translation>Jedinice, gdje nisu navedene</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>Method</source>
      <translation>Metoda</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>Precision and tolerance</source>
      <translation>Preciznost i dozvoljena odstupanja</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/preset_dialog.py"></location>
      <source>Name</source>
      <translation>Naziv</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/preset_dialog.py"></location>
      <source>Delete</source>
      <translation>Izbriši</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/preset_dialog.py"></location>
      <source>Needed</source>
      <translation>Obavezno</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/preset_dialog.py"></location>
      <source>{source} exists already. Choose another name.</source>
      <translation>{source} već postoji. Odaberite drugi naziv.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/presets.py"></location>
      <source>This version of the plugin cannot read the saved presets ({setting}).</source>
      <translation>Ova verzija dodatka ne može pročitati sačuvane šablone ({setting}).</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/tasks.py"></location>
      <source>The run was cancelled, and nothing was kept.</source>
      <translation>Proračun je prekinut i ništa nije sačuvano.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/window.py"></location>
      <source>Choose an instrument's file, or a table or layer of measurements.</source>
      <translation>Odaberite datoteku instrumenta ili tabelu ili sloj mjerenja.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/window.py"></location>
      <source>The plugin's defaults</source>
      <translation>Početne vrijednosti dodatka</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/amendments.py"></location>
      <source>Leave out {what}</source>
      <translation>Izostavi: {what}</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/amendments.py"></location>
      <source>Do not use {point} as control</source>
      <translation>Ne koristi {point} kao datu tačku</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/amendments.py"></location>
      <source>row {row}</source>
      <translation>red {row}</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/dock.py"></location>
      <source>No run is loaded. Run an adjustment from the plugin's menu, or open a sample.</source>
      <translation>Nije učitan nijedan proračun. Pokrenite izravnanje iz menija dodatka ili otvorite primjer.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/dock.py"></location>
      <source>Before: {verdict}</source>
      <translation>Prije: {verdict}</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/findings_table.py"></location>
      <source>Severity</source>
      <translation>Ozbiljnost</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/findings_table.py"></location>
      <source>or</source>
      <translation>ili</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Report</source>
      <translation>Izvještaj</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Point, kind or row</source>
      <translation>Tačka, vrsta ili red</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Pick on map</source>
      <translation>Odaberi na karti</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Source row</source>
      <translation>Izvorni red</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Settings</source>
      <translation>Postavke</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Cancel</source>
      <translation>Otkaži</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Undo</source>
      <translation>Poništi</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Run again</source>
      <translation>Pokreni ponovo</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/histogram.py"></location>
      <source>Standardised residuals, and the curve that they should follow</source>
      <translation>Standardizovane popravke i kriva koju treba da prate</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/job_actions.py"></location>
      <source>Export…</source>
      <translation>Izvezi…</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/mending.py"></location>
      <source>Apply and run again</source>
      <translation>Primijeni i pokreni ponovo</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/mending.py"></location>
      <source>Type the right value</source>
      <translation>Ispravna vrijednost</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/mending.py"></location>
      <source>Take back</source>
      <translation>Povuci</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/pdf_dialog.py"></location>
      <source>Save the report as a PDF</source>
      <translation>Sačuvaj izvještaj kao PDF</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/pdf_dialog.py"></location>
      <source>PDF files (*.pdf)</source>
      <translation>PDF datoteke (*.pdf)</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/pdf_dialog.py"></location>
      <source>File</source>
      <translation>Datoteka</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/pdf_dialog.py"></location>
      <source>The PDF was saved.</source>
      <translation>PDF je sačuvan.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/pdf_dialog.py"></location>
      <source>Open</source>
      <translation>Otvori</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/point_export.py"></location>
      <source>Export points</source>
      <translation>Izvoz tačaka</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/point_export.py"></location>
      <source>The output {output} would overwrite the input {source}. Choose another place for it.</source>
      <translation>Izlaz {output} zapisao bi se preko ulaza {source}. Odaberite za njega drugo mjesto.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/rerun.py"></location>
      <source>This version of the plugin lacks {algorithm}.</source>
      <translation>Ova verzija dodatka nema algoritam {algorithm}.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/rerun.py"></location>
      <source>{source} cannot be opened as a layer.</source>
      <translation>{source} nije moguće otvoriti kao sloj.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/saving.py"></location>
      <source>{source} has changed since this run. Run again before you save.</source>
      <translation>Ulaz {source} promijenjen je nakon ovog proračuna. Pokrenite ponovo prije čuvanja.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/source_view.py"></location>
      <source>Choose an observation to see its row in the input.</source>
      <translation>Odaberite opažanje da biste vidjeli njegov red u ulaznim podacima.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/source_view.py"></location>
      <source>{source} has changed since this run, so its rows may have moved. Run again before you untick any.</source>
      <translation>Ulaz {source} promijenjen je nakon ovog proračuna, pa su se redovi možda pomjerili. Pokrenite ponovo prije nego što uklonite ijednu kvačicu.</translation>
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
      <translation>Iznad dozvoljenog</translation>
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
      <source>Moved</source>
      <translation>Pomjerena</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Stable</source>
      <translation>Stabilna</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Verdict</source>
      <translation>Ocjena</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>An instrument's file with a typo</source>
      <translation>Datoteka instrumenta s greškom u unosu</translation>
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
      <source>{label}: QGIS has not taken over all the files. Choose them again: {files}.</source>
      <translation>{label}: QGIS nije preuzeo sve datoteke. Odaberite ih ponovo: {files}.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Sample</source>
      <translation>Primjer</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>A first traverse</source>
      <translation>Prvi poligonski vlak</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>A traverse with a blunder to find</source>
      <translation>Poligonski vlak sa skrivenom grubom greškom</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>A network with free stations</source>
      <translation>Mreža sa slobodnim stanicama</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>A network with a blunder to find</source>
      <translation>Mreža sa skrivenom grubom greškom</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>GNSS, total station and level together</source>
      <translation>GNSS, totalna stanica i nivelir zajedno</translation>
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
      <source>A deed with a wrong call</source>
      <translation>Isprava s pogrešnom međnom linijom</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Indirect direction</source>
      <translation>Posredno određivanje pravca</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Compare rules</source>
      <translation>Poređenje pravila</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Compare epochs</source>
      <translation>Poređenje epoha</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>A fit with a blunder to find</source>
      <translation>Uklapanje sa skrivenom grubom greškom</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Plan a network</source>
      <translation>Planiranje mreže</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Point description sheets</source>
      <translation>Položajni opisi tačaka</translation>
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
      <location filename="../plugin/layers/crs.py"></location>
      <source>The CRS cannot be used for computing: {cause}</source>
      <translation>CRS se ne može koristiti za računanje: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/layers/crs.py"></location>
      <source>{crs} is geocentric or holds only heights, so it cannot place points on a map. Choose a projected or geographic CRS, and reproject any layer that is in this one.</source>
      <translation>{crs} je geocentrični ili samo visinski sistem, pa ne određuje položaj tačaka na karti. Odaberite projektovani ili geografski CRS i transformišite u njega slojeve koji su u ovom sistemu.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/crs.py"></location>
      <source>Coordinates cannot be transformed from {source} to {target}. Check the layers' CRSs.</source>
      <translation>Koordinate nije moguće transformisati iz sistema {source} u sistem {target}. Provjerite CRS slojeva.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/crs.py"></location>
      <source>The transformation from {source} to {target} does not reach every point, and QGIS fell back on a rougher one. Those positions may be hundreds of metres out.</source>
      <translation>Transformacija iz {source} u {target} ne obuhvata sve tačke, pa je QGIS upotrijebio grublju. Ti položaji mogu odstupati stotinama metara.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/datum_shifts.py"></location>
      <source>The transformation from {source} to {target} is: {name}.</source>
      <translation>Transformacija iz {source} u {target}: {name}.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/datum_shifts.py"></location>
      <source>It is a ballpark that shifts no datum, so positions may be hundreds of metres out.</source>
      <translation>Ona je samo približna i ne mijenja datum, pa položaji mogu odstupati stotinama metara.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/datum_shifts.py"></location>
      <source>It states no accuracy.</source>
      <translation>Tačnost joj nije navedena.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/datum_shifts.py"></location>
      <source>Its stated accuracy is {accuracy} m.</source>
      <translation>Navedena tačnost joj je {accuracy} m.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/datum_shifts.py"></location>
      <source>That is coarser than a survey, and all transformed positions share its error.</source>
      <translation>To je grublje od geodetskog mjerenja, a tu grešku imaju svi transformisani položaji.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/datum_shifts.py"></location>
      <source>It is not meant for the area of this site.</source>
      <translation>Nije namijenjena području ovog radilišta.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/datum_shifts.py"></location>
      <source>A better one can be chosen under Project Properties, Transformations: {name} ({accuracy} m).</source>
      <translation>Bolja se može odabrati u svojstvima projekta, pod Transformacije: {name} ({accuracy} m).</translation>
    </message>
    <message>
      <location filename="../plugin/layers/datum_shifts.py"></location>
      <source>It needs a grid that is not installed: {files}.</source>
      <translation>Potreban joj je grid koji nije instaliran: {files}.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/features.py"></location>
      <source>{source} should have {expected} rows, but {count} could be read. Reload the layer, and check its source.</source>
      <translation>{source}: očekivani broj redova je {expected}, a pročitano ih je {count}. Ponovo učitajte sloj i provjerite njegov izvor.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Such as {example}</source>
      <translation>Naprimjer {example}</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>More than 0</source>
      <translation>Veće od 0</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Needed, and not the station itself</source>
      <translation>Obavezno, i ne smije biti sama stanica</translation>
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
      <translation>Vizurna tačka</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Angle</source>
      <translation>Ugao</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Direction</source>
      <translation>Pravac</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Horizontal distance</source>
      <translation>Horizontalna dužina</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Slope distance</source>
      <translation>Kosa dužina</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Zenith angle</source>
      <translation>Zenitni ugao</translation>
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
      <source>Height difference</source>
      <translation>Visinska razlika</translation>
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
      <source>SD east</source>
      <translation>St. dev. E</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>SD north</source>
      <translation>St. dev. N</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>SD height</source>
      <translation>St. dev. visine</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>{output} could not be written: {cause}</source>
      <translation>Nije moguće zapisati {output}: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/layers/frames.py"></location>
      <source>Azimuths, ell_az and all differences east and north use the north of the grid that the job was computed in: {grid}. In {crs} that north has the azimuth {angle}. The points' coordinates and all geometry, ellipses included, are transformed; a computation sheet is not.</source>
      <translation>Direkcioni uglovi, ell_az i sve razlike prema istoku i sjeveru odnose se na sjever projekcije u kojoj je posao izračunat: {grid}. U {crs} taj sjever ima direkcioni ugao {angle}. Koordinate tačaka i sva geometrija, uključujući elipse, transformisane su; obrazac računanja nije.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/frames.py"></location>
      <source>These inputs have different vertical datums, and no height was converted: {sources}.</source>
      <translation>Ovi ulazi imaju različite visinske datume, a nijedna visina nije preračunata: {sources}.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/frames.py"></location>
      <source>The CRS of {source} says that its heights are above the ellipsoid. They were not converted to heights above the geoid.</source>
      <translation>Prema CRS-u ulaza {source} visine su iznad elipsoida. Nisu preračunate u visine iznad geoida.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/frames.py"></location>
      <source>its vertical datum is not stated</source>
      <translation>visinski datum nije naveden</translation>
    </message>
    <message>
      <location filename="../plugin/layers/frames.py"></location>
      <source>The output CRS stands for {wanted}, but the heights are those of the input ({given}), and were not converted. If the two differ, choose an output CRS without a vertical part.</source>
      <translation>Izlazni CRS označava {wanted}, ali visine su iz ulaza ({given}) i nisu preračunate. Ako se to dvoje razlikuje, odaberite izlazni CRS bez visinskog dijela.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/frames.py"></location>
      <source>The geometry's Z is in the unit of the output CRS ({unit}), and the height field in the distance unit ({distance}).</source>
      <translation>Z geometrije je u jedinici izlaznog CRS-a ({unit}), a polje visine u jedinici dužine ({distance}).</translation>
    </message>
    <message>
      <location filename="../plugin/layers/frames.py"></location>
      <source>heights above the ellipsoid of {crs}</source>
      <translation>visine iznad elipsoida sistema {crs}</translation>
    </message>
    <message>
      <location filename="../plugin/layers/geoid.py"></location>
      <source>A geoid needs coordinates with a CRS. Give the control one, or choose it (GRID_CRS).</source>
      <translation>Za geoid su potrebne koordinate s CRS-om. Dodijelite ga datim tačkama ili ga odaberite (GRID_CRS).</translation>
    </message>
    <message>
      <location filename="../plugin/layers/geoid.py"></location>
      <source>it is not georeferenced</source>
      <translation>nema georeference</translation>
    </message>
    <message>
      <location filename="../plugin/layers/geoid.py"></location>
      <source>it holds no raster band</source>
      <translation>ne sadrži nijedan rasterski kanal</translation>
    </message>
    <message>
      <location filename="../plugin/layers/geoid.py"></location>
      <source>The geoid {source} has no CRS, and is taken to be in {crs}.</source>
      <translation>Geoid {source} nema CRS, pa se uzima da je u {crs}.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/inputs.py"></location>
      <source>{source}, selected or filtered rows only</source>
      <translation>{source}, samo odabrani ili filtrirani redovi</translation>
    </message>
    <message>
      <location filename="../plugin/layers/inputs.py"></location>
      <source>{source} cannot be read: its database does not answer.</source>
      <translation>{source} nije moguće pročitati: baza podataka ne odgovara.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/job_file.py"></location>
      <source>{source} is damaged, and no job can be read from it.</source>
      <translation>Datoteka {source} je oštećena i iz nje nije moguće pročitati posao.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/job_file.py"></location>
      <source>{source} was saved by a later version of the plugin. Update it.</source>
      <translation>Datoteka {source} sačuvana je novijom verzijom dodatka. Ažurirajte dodatak.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/linework.py"></location>
      <source>{source} has more than {limit} vertices, which is the limit. Split the job.</source>
      <translation>{source}: broj prelomnih tačaka veći je od najvećeg dozvoljenog, {limit}. Podijelite posao.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/linework.py"></location>
      <source>{place}: a vertex has no usable coordinates.</source>
      <translation>{place}: jedna prelomna tačka nema upotrebljivih koordinata.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/printing.py"></location>
      <source>Text too long for its box was cut short on the sheets of: {points}.</source>
      <translation>Tekst predug za svoj okvir skraćen je u položajnim opisima tačaka: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/references.py"></location>
      <source>The run used selected features of {source}, and the selection has changed.</source>
      <translation>U proračunu su korišteni odabrani objekti sloja {source}, a izbor se promijenio.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/references.py"></location>
      <source>The input {source} is no longer in the project or on the disk.</source>
      <translation>Ulaz {source} više nije u projektu ni na disku.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/runs.py"></location>
      <source>Passed, with cautions</source>
      <translation>Zadovoljava, uz oprez</translation>
    </message>
    <message>
      <location filename="../plugin/layers/spreadsheets.py"></location>
      <source>{source} cannot be opened as a workbook.</source>
      <translation>{source} nije moguće otvoriti kao radnu knjigu.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/spreadsheets.py"></location>
      <source>{source} unpacks to more than {limit} MB, which is the limit. Save the sheet as CSV.</source>
      <translation>{source} nakon raspakivanja ima više od {limit} MB, što je najviše dozvoljeno. Sačuvajte list kao CSV.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/spreadsheets.py"></location>
      <source>{source} has no such sheet. Its sheets are: {sheets}.</source>
      <translation>{source} nema takav list. Postojeći listovi: {sheets}.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/files.py"></location>
      <source>it holds other data, which would be lost. Choose another name.</source>
      <translation>sadrži druge podatke, koji bi se izgubili. Odaberite drugi naziv.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/files.py"></location>
      <source>it is open. Remove its layer from the project, close it in other programs, or choose another name.</source>
      <translation>datoteka je otvorena. Uklonite njen sloj iz projekta, zatvorite je u drugim programima ili odaberite drugi naziv.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/files.py"></location>
      <source>its folder does not exist.</source>
      <translation>odredišni folder ne postoji.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/files.py"></location>
      <source>it is read-only, or not a file.</source>
      <translation>odredište je samo za čitanje ili nije datoteka.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/files.py"></location>
      <source>this format would store an empty number, such as a missing height, as 0.</source>
      <translation>ovaj format bi prazan broj, npr. visinu koja nedostaje, sačuvao kao 0.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/geopackage.py"></location>
      <source>not all rows arrived. The disk may be full, or the database out of reach.</source>
      <translation>nisu upisani svi redovi. Možda je disk pun ili baza podataka nije dostupna.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/geopackage.py"></location>
      <source>the disk is too full.</source>
      <translation>na disku nema dovoljno mjesta.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/geopackage.py"></location>
      <source>it is not a GeoPackage.</source>
      <translation>to nije GeoPackage.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/publishing.py"></location>
      <source>it is locked. Close it in other programs, or save the edits in it.</source>
      <translation>odredište je zaključano. Zatvorite ga u drugim programima ili sačuvajte izmjene u njemu.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/staging.py"></location>
      <source>A run was stopped while it wrote this job, so its outputs are incomplete. Run it again.</source>
      <translation>Proračun je prekinut pri zapisivanju ovog posla, pa su izlazi nepotpuni. Pokrenite ponovo.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Over half of the limit</source>
      <translation>Iznad polovine dozvoljenog</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Within half of the limit</source>
      <translation>Do polovine dozvoljenog</translation>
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
      <source>Suspected of a blunder</source>
      <translation>Sumnja na grubu grešku</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Length</source>
      <translation>Dužina</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>GNSS vector</source>
      <translation>GNSS vektor</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Misclosure</source>
      <translation>Odstupanje</translation>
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
      <translation>{severity}: drugi kandidat</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/parcels.py"></location>
      <source>Parcel</source>
      <translation>Parcela</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/parcels.py"></location>
      <source>Call</source>
      <translation>Međna linija</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/points.py"></location>
      <source>Corrections</source>
      <translation>Popravke</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/points.py"></location>
      <source>Residuals</source>
      <translation>Popravke mjerenja</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/points.py"></location>
      <source>Differences</source>
      <translation>Razlike</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/rules.py"></location>
      <source>{name}, from afar</source>
      <translation>{name}, izdaleka</translation>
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
      <translation>Međučitanje</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Foresight</source>
      <translation>Čitanje naprijed</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Setup</source>
      <translation>Postavka instrumenta</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Code</source>
      <translation>Kod</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Turn</source>
      <translation>Skretanje</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Radius</source>
      <translation>Poluprečnik</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Arc</source>
      <translation>Luk</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Chord</source>
      <translation>Tetiva</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Central angle</source>
      <translation>Centralni ugao</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Control point {point}</source>
      <translation>Data tačka {point}</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Position</source>
      <translation>Položaj</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Same points</source>
      <translation>Iste tačke</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Corrections and omissions</source>
      <translation>Ispravke i izostavljanja</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Where</source>
      <translation>Gdje</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>What</source>
      <translation>Šta</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>In the input</source>
      <translation>U ulazu</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>In this run</source>
      <translation>U ovom proračunu</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Not used as control</source>
      <translation>Ne koristi se kao data tačka</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>A tolerance is exceeded, and no rule mends a mistake. Find it before you trust this comparison.</source>
      <translation>Prekoračeno je dozvoljeno odstupanje, a nijedno pravilo ne ispravlja grubu grešku. Pronađite je prije nego što se oslonite na ovo poređenje.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{source}: these points are control, and are not compared: {points}. To use one as a check, name it under Leave out (EXCLUDE), as in control:T5.</source>
      <translation>{source}: ovo su date tačke, pa se ne upoređuju: {points}. Da bi neka poslužila kao kontrolna, navedite je pod Izostavi (EXCLUDE), npr. control:T5.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{source}: these points were not adjusted, or have no known coordinates to compare: {points}.</source>
      <translation>{source}: ove tačke nisu izravnate ili nemaju poznatih koordinata za poređenje: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{source}: every rule misses these points by more than a traverse may: {points}. Check their ids, their coordinates and the CRS.</source>
      <translation>{source}: po svakom pravilu ove tačke odstupaju više nego što je vlaku dozvoljeno: {points}. Provjerite njihove oznake, koordinate i CRS.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>With fewer than three points to compare, chance can decide which rule wins.</source>
      <translation>Kad se upoređuju manje od tri tačke, slučaj može odlučiti koje je pravilo najbolje.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{kind}: every rule does equally well here (RMS {rms}), so the choice does not matter.</source>
      <translation>{kind}: ovdje su sva pravila jednako dobra (RMS {rms}), pa izbor nije bitan.</translation>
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
      <translation>Položajno</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>In height</source>
      <translation>Visinski</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{where}, least squares did clearly better than any rule (RMS {rms}).</source>
      <translation>{where} je metoda najmanjih kvadrata znatno bolja od svih pravila (RMS {rms}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{where}, least squares did worse than the best rule (RMS {rms}).</source>
      <translation>{where} je metoda najmanjih kvadrata lošija od najboljeg pravila (RMS {rms}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{where}, least squares did about as well as the best rule (RMS {rms}).</source>
      <translation>{where} je metoda najmanjih kvadrata približno jednako dobra kao najbolje pravilo (RMS {rms}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>Each rule is set against the check points. The other rules are as under Method. Points compared: {count}.</source>
      <translation>Svako pravilo se upoređuje s kontrolnim tačkama. Ostala pravila su kao u odjeljku Metoda. Upoređeno tačaka: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>Each rule is set against least squares on the same measurements, which shows agreement and not accuracy. The other rules are as under Method. Points compared: {count}.</source>
      <translation>Svako pravilo se upoređuje s metodom najmanjih kvadrata na istim mjerenjima, što pokazuje slaganje, a ne tačnost. Ostala pravila su kao u odjeljku Metoda. Upoređeno tačaka: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>RMS in height; shorter is better.</source>
      <translation>Visinski RMS; kraće je bolje.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>RMS in the plane; shorter is better.</source>
      <translation>Položajni RMS; kraće je bolje.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>* Undefined on some traverses, which were adjusted by length.</source>
      <translation>* Nije definisano za neke vlakove, koji su izravnati proporcionalno dužini.</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>linked, oriented at both ends</source>
      <translation>obostrano priključen, orijentisan na oba kraja</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>closed loop</source>
      <translation>zatvoreni</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>linked, oriented at one end</source>
      <translation>obostrano priključen, orijentisan na jednom kraju</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>linked, with no orientation</source>
      <translation>obostrano priključen, bez orijentacije</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>open, not checked</source>
      <translation>slijepi, bez kontrole</translation>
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
      <source>Legs</source>
      <translation>Strane</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Angles (n = {count})</source>
      <translation>Uglovi (n = {count})</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Angles carried through {points} (n = {count})</source>
      <translation>Uglovi računati preko tačaka {points} (n = {count})</translation>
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
      <source>Within tolerance</source>
      <translation>Unutar dozvoljenog</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>East {east}, north {north}.</source>
      <translation>Po E {east}, po N {north}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Along {along}, across {across}.</source>
      <translation>Podužno {along}, poprečno {across}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Tadić's check: fE/[ΔE] = {east} ppm and fN/[ΔN] = {north} ppm, which agree only if no angular error remains.</source>
      <translation>Tadićeva kontrola: fE/[ΔE] = {east} ppm i fN/[ΔN] = {north} ppm; slažu se samo ako nije preostala uglovna greška.</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Orientation</source>
      <translation>Orijentacija</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Oriented on</source>
      <translation>Orijentacija na</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Azimuth</source>
      <translation>Direkcioni ugao</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Distance</source>
      <translation>Horiz. dužina</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Angle to the leg</source>
      <translation>Ugao prema strani</translation>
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
      <translation>Direkcioni ugao na sljedeću</translation>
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
      <translation>Omjer projekcija/teren</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Grid distance</source>
      <translation>Dužina u projekciji</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>The sheet holds grid distances, and angles reduced from arc to chord.</source>
      <translation>Obrazac sadrži dužine u projekciji i uglove redukovane s luka na tetivu.</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Heights</source>
      <translation>Visine</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Shifts</source>
      <translation>Pomaci</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Not compared</source>
      <translation>Nije upoređeno</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Precision</source>
      <translation>Preciznost</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>A movement of the detectable size is found four times in five.</source>
      <translation>Pomak najmanje uočljive veličine otkriva se u četiri od pet slučajeva.</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Moved points are orange.</source>
      <translation>Pomjerene tačke su narandžaste.</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Arrows and ellipses are magnified {factor} times.</source>
      <translation>Strelice i elipse uvećane su {factor} puta.</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Method and statistics</source>
      <translation>Metoda i statistika</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Observations used</source>
      <translation>Korišteno opažanja</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Degrees of freedom</source>
      <translation>Broj stepeni slobode</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Standard deviation of unit weight, a posteriori over a priori</source>
      <translation>Standardna devijacija jedinice težine, omjer a posteriori i a priori</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Congruence test of the stable points</source>
      <translation>Test podudarnosti stabilnih tačaka</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Confidence level [%]</source>
      <translation>Nivo povjerenja [%]</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Level of one shift's test</source>
      <translation>Nivo značajnosti testa jednog pomaka</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Standard deviations of the results</source>
      <translation>Standardne devijacije rezultata</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Computed in</source>
      <translation>Koordinatni sistem računanja</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Parameter</source>
      <translation>Parametar</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Value</source>
      <translation>Vrijednost</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Standard deviation</source>
      <translation>Standardna devijacija</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>PROJ pipeline</source>
      <translation>PROJ niz operacija</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Local points</source>
      <translation>Lokalne tačke</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>A blunder spreads into its neighbours' residuals, so their share is judged without it.</source>
      <translation>Gruba greška prenosi se u popravke susjednih opažanja, pa se njihov udio ocjenjuje bez nje.</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Coordinates</source>
      <translation>Koordinate</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Local centroid</source>
      <translation>Lokalno težište</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Shift east</source>
      <translation>Pomak E</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Shift north</source>
      <translation>Pomak N</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Rotation, clockwise</source>
      <translation>Rotacija, u smjeru kazaljke na satu</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Scale</source>
      <translation>Razmjera</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Shift in height</source>
      <translation>Pomak po visini</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Tilt</source>
      <translation>Nagib</translation>
    </message>
    <message>
      <location filename="../plugin/report/heights.py"></location>
      <source>Heights are above the geoid, unless named otherwise. Geoid: {geoid}.</source>
      <translation>Visine su iznad geoida, ako nije drugačije navedeno. Geoid: {geoid}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/heights.py"></location>
      <source>No geoid is given, so all heights are taken to be above the ellipsoid.</source>
      <translation>Geoid nije zadat, pa se uzima da su sve visine iznad elipsoida.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Indirect directions</source>
      <translation>Posredno određeni pravci</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>In a network these rows take the place of the figure's own, which would otherwise count twice.</source>
      <translation>U mreži ovi redovi zamjenjuju redove same figure, koji bi se inače računali dvaput.</translation>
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
      <translation>Udio varijanse koji potiče od dužina</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>The figure, turned so that the dashed line between its ends runs across the page.</source>
      <translation>Figura, zarotirana tako da isprekidana linija između njenih krajeva leži vodoravno.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Kind</source>
      <translation>Vrsta</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Observed</source>
      <translation>Mjereno</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Residual</source>
      <translation>Popravka</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>SD a priori</source>
      <translation>St. dev. a priori</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Share of tolerance</source>
      <translation>Udio dozvoljenog odstupanja</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Closures, worst first</source>
      <translation>Zatvaranja, od najlošijeg</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Height rule</source>
      <translation>Pravilo za visine</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Height misclosure allowed</source>
      <translation>Dozvoljeno visinsko odstupanje</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Standard deviation of 1 km, as found</source>
      <translation>Postignuta standardna devijacija na 1 km</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Junctions</source>
      <translation>Čvorni reperi</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>A check by hand, after Baturić: each junction's adjusted height is the weighted mean of the heights that its lines carry to it.</source>
      <translation>Ručna kontrola, prema Baturiću: izravnata visina svakog čvornog repera je opća aritmetička sredina visina prenesenih do njega njegovim vlakovima.</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Route</source>
      <translation>Trasa</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Height at its start</source>
      <translation>Visina početne tačke</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Weighted mean</source>
      <translation>Opća aritmetička sredina</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Height carried</source>
      <translation>Prenesena visina</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Weight</source>
      <translation>Težina</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Linear rule</source>
      <translation>Pravilo za koordinatne razlike</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Linear misclosure allowed</source>
      <translation>Dozvoljeno linearno odstupanje</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Held as drawn, for want of control</source>
      <translation>Zadržano kako je nacrtano, jer nema datih tačaka</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Traverses, worst first</source>
      <translation>Vlakovi, od najlošijeg</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/coincidence.py"></location>
      <source>Some ids fall on the place of another point. Check whether {pairs}.</source>
      <translation>Neke oznake padaju na mjesto druge tačke. Provjerite: {pairs}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/coincidence.py"></location>
      <source>Side shots to a point that has another position are listed apart, and miss it by: {shots}.</source>
      <translation>Polarna mjerenja na tačku koja već ima položaj navedena su zasebno i od njega odstupaju za: {shots}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/comparison.py"></location>
      <source>Angle rule</source>
      <translation>Pravilo za uglove</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/comparison.py"></location>
      <source>Least squares</source>
      <translation>Metoda najmanjih kvadrata</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/comparison.py"></location>
      <source>The traverses have no new points, so every rule gives the same.</source>
      <translation>Vlakovi nemaju novih tačaka, pa sva pravila daju isto.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/comparison.py"></location>
      <source>No adjusted point can be compared. The check must hold the position or the height of some of the new points, under the same ids: {points}.</source>
      <translation>Nijedna izravnata tačka se ne može uporediti. Kontrolne tačke moraju da sadrže položaj ili visinu nekih od novih tačaka, pod istim oznakama: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>The two epochs have no point in common that can be compared. Ids must match exactly.</source>
      <translation>Dvije epohe nemaju nijednu zajedničku tačku koja se može uporediti. Oznake moraju biti potpuno iste.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>An epoch fails its own checks. The shifts are computed without the suspect data: mend it and run again.</source>
      <translation>Jedna epoha ne prolazi svoje kontrole. Pomaci se računaju bez sumnjivih podataka: ispravite je i pokrenite ponovo.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>An epoch holds a mistake that would pass for movement, so no shifts are given.</source>
      <translation>Jedna epoha sadrži grešku koja bi izgledala kao pomak, pa se pomaci ne navode.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>Not compared, for want of a sound position in both epochs: {points}.</source>
      <translation>Nisu upoređene jer nemaju pouzdan položaj u obje epohe: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>Nothing checks the measurements to these points, so a blunder would look like their movement: {points}.</source>
      <translation>Mjerenja na ove tačke nemaju kontrolu, pa bi gruba greška izgledala kao pomak: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>These points have moved against their neighbours, though their shifts pass the test: {points}.</source>
      <translation>Ove tačke su pomjerene u odnosu na susjedne, iako njihovi pomaci prolaze test: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>The network needs its weighted control, whose errors count in both epochs. The shifts' standard deviations are too large, and a small movement may be missed. Weighted points: {points}.</source>
      <translation>Mreži su potrebne date tačke s težinom, čije greške ulaze u obje epohe. Standardne devijacije pomaka su prevelike, pa mali pomak može ostati neotkriven. Tačke s težinom: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>Later epoch</source>
      <translation>Kasnija epoha</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>First epoch</source>
      <translation>Prva epoha</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>Points that have moved: {moved} of {compared}.</source>
      <translation>Pomjerene tačke: {moved} od {compared}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>Too few points are shown to be stable: {stable} of {candidates}. The shifts may be those of the datum. Measure more points on firm ground, and give them the role datum.</source>
      <translation>Za premalo tačaka je potvrđeno da su stabilne: {stable} od {candidates}. Pomaci mogu biti posljedica datuma. Izmjerite više tačaka na stabilnom tlu i dodijelite im ulogu datum.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>The epochs differ in precision: the later one's standard deviations are {ratio} times the first's. Check what each states, since the tests rest on both.</source>
      <translation>Epohe se razlikuju po preciznosti: omjer standardnih devijacija kasnije i prve je {ratio}. Provjerite navedenu preciznost svake, jer se testovi oslanjaju na obje.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>It needs distances.</source>
      <translation>Potrebne su dužine.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>It needs GNSS vectors.</source>
      <translation>Potrebni su GNSS vektori.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>It needs a line that is measured whole and in parts, or between control points.</source>
      <translation>Potrebna je dužina izmjerena cijela i u dijelovima, ili između datih tačaka.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>It needs two control points that are held, far enough apart.</source>
      <translation>Potrebne su dvije fiksne, dovoljno udaljene date tačke.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>It needs zenith angles, in an adjustment of heights.</source>
      <translation>Potrebni su zenitni uglovi, u izravnanju visina.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>It needs long sights, measured both ways or between known heights.</source>
      <translation>Potrebne su duge vizure, mjerene obostrano ili između poznatih visina.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>It needs three known heights that do not lie on one line.</source>
      <translation>Potrebne su tri poznate visine koje ne leže na istoj pravoj.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>It needs {count} spare measurements of one kind.</source>
      <translation>Potreban broj prekobrojnih mjerenja iste vrste: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>The measurements cannot tell it from another of the estimates. Choose fewer.</source>
      <translation>Mjerenja to ne mogu razlučiti od neke druge procjene. Odaberite ih manje.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>This network cannot determine: {name} (ESTIMATE).</source>
      <translation>Iz ove mreže nije moguće odrediti: {name} (ESTIMATE).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>Estimated, and used in the results: {name}, {value}.</source>
      <translation>Procijenjeno i upotrijebljeno u rezultatima: {name}, {value}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>That is too large to be believed, and may hide a mistake. Check the units and the control.</source>
      <translation>To je nerealno veliko i može skrivati grešku. Provjerite jedinice i date tačke.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>Too few spare measurements, so the stated precision is kept for: {kinds}.</source>
      <translation>Premalo je prekobrojnih mjerenja, pa se navedena preciznost zadržava za: {kinds}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>These kinds scatter more than their stated precision: {kinds}. If the work is sound, let the run estimate the precision of each kind (ESTIMATE).</source>
      <translation>Ove vrste rasipaju se više od navedene preciznosti: {kinds}. Ako su mjerenja ispravna, uključite procjenu preciznosti svake vrste (ESTIMATE).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>The local points are a mirror image of the control: east and north are probably swapped in one of them.</source>
      <translation>Lokalne tačke su slika u ogledalu datih: u jednima su vjerovatno zamijenjeni istok i sjever.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>The common points lie in a line, so a mirror image would fit as well. Add one to the side.</source>
      <translation>Identične tačke leže na istoj pravoj, pa bi se jednako uklopila i slika u ogledalu. Dodajte jednu sa strane.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>The fit has no common point to spare, so a wrong one or a mirror image may not show. Add one more.</source>
      <translation>Uklapanje nema prekobrojnu identičnu tačku, pa se pogrešna tačka ili slika u ogledalu možda neće otkriti. Dodajte još jednu.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>No common point has both heights, so the heights stay local.</source>
      <translation>Nijedna identična tačka nema obje visine, pa visine ostaju lokalne.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>Not passed: a tolerance is exceeded.</source>
      <translation>Ne zadovoljava: prekoračeno je dozvoljeno odstupanje.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>Passed. Common points: {count}. The largest residual is {size}.</source>
      <translation>Zadovoljava. Identične tačke: {count}. Najveća popravka iznosi {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>Too few common points: this fit needs {count} with the same id in both inputs, and has: {points}.</source>
      <translation>Premalo identičnih tačaka: za ovo uklapanje treba ih {count} s istom oznakom u oba ulaza, a postoje: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>The common points {points} coincide or lie in a line. Add one to the side, or choose a simpler fit.</source>
      <translation>Identične tačke {points} poklapaju se ili leže na istoj pravoj. Dodajte jednu sa strane ili odaberite jednostavnije uklapanje.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>{point} misses the fit of the other points by {size}. Check it in both inputs, or leave it out.</source>
      <translation>Tačka {point} odstupa od uklapanja ostalih tačaka za {size}. Provjerite je u oba ulaza ili je izostavite.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>It closes if the control points {one} and {other} swap their ids.</source>
      <translation>Zatvara se ako se datim tačkama {one} i {other} zamijene oznake.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>No single point explains the poor fit. Check the method and the tolerance. The worst are: {points}.</source>
      <translation>Nijedna pojedinačna tačka ne objašnjava loše uklapanje. Provjerite metodu i dozvoljeno odstupanje. Najlošije su: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>The scale is {scale}: one input is in feet and the other in metres. Heights are never scaled, so set the unit of the local points (LOCAL_UNIT).</source>
      <translation>Razmjera je {scale}: jedan ulaz je u stopama, a drugi u metrima. Visinama se razmjera nikad ne mijenja, pa zadajte jedinicu lokalnih tačaka (LOCAL_UNIT).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>The common points give a scale of {scale}. Check them, the units and the method.</source>
      <translation>Identične tačke daju razmjeru {scale}. Provjerite njih, jedinice i metodu.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>Far outside the common points, where the fit's errors grow unchecked: {points}.</source>
      <translation>Daleko izvan identičnih tačaka, gdje greške uklapanja rastu bez kontrole: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/geoid.py"></location>
      <source>Heights above the ellipsoid and above the geoid are mixed in the control, and no geoid is given.</source>
      <translation>U datim tačkama pomiješane su visine iznad elipsoida i iznad geoida, a geoid nije zadat.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/geoid.py"></location>
      <source>The job needs a geoid: vectors measure heights above the ellipsoid, and levelling and zenith angles above the geoid. Its slope, often some centimetres in a kilometre, is now an error in the heights. Choose one (GEOID).</source>
      <translation>Potreban je geoid: vektori mjere visine iznad elipsoida, a nivelman i zenitni uglovi iznad geoida. Njegov nagib, često nekoliko centimetara po kilometru, sada je greška u visinama. Odaberite geoid (GEOID).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/geoid.py"></location>
      <source>No geoid is given, so the vectors take the control's heights to be above the ellipsoid. If they are above sea level, the job needs a geoid (GEOID): h_ellips lacks its height, and the new heights its slope. If they are above the ellipsoid, name their field h_ellips.</source>
      <translation>Geoid nije zadat, pa se za vektore uzima da su visine datih tačaka iznad elipsoida. Ako su nadmorske, potreban je geoid (GEOID): u h_ellips nedostaje njegova undulacija, a u novim visinama njegov nagib. Ako su iznad elipsoida, nazovite njihovo polje h_ellips.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>Passed: the figure closes and is strong enough.</source>
      <translation>Zadovoljava: figura se zatvara i dovoljno je čvrsta.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>Not passed: the derived directions do not fit the network's circles.</source>
      <translation>Ne zadovoljava: izvedeni pravci ne uklapaju se u čitanja limba u mreži.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>Not passed: some measurements disagree with the rest.</source>
      <translation>Ne zadovoljava: neka mjerenja se ne slažu s ostalim.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>Not passed: the figure is too weak.</source>
      <translation>Ne zadovoljava: figura je preslaba.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>Not passed: some of the measurements could not be used.</source>
      <translation>Ne zadovoljava: neka mjerenja nije bilo moguće upotrijebiti.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>Not passed: the readings are derived, but some angle has no check. A lateral point gives one.</source>
      <translation>Ne zadovoljava: čitanja su izvedena, ali neki ugao nema kontrole. Kontrolu daje bočna tačka.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>Distance errors add more than a ninth to the variance: straighten the ray, or measure its legs better.</source>
      <translation>Greške dužina povećavaju varijansu za više od devetine: ispružite izlomljenu vizuru ili tačnije izmjerite njene strane.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>The figure is weak: the result is worth less than a tenth of a measured direction.</source>
      <translation>Figura je slaba: težina rezultata manja je od desetine težine mjerenog pravca.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>{parameter}: there is no point "{point}" in {source}. Its points are: {points}.</source>
      <translation>{parameter}: {source} ne sadrži tačku „{point}“. Sadrži tačke: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>FROM_ID and TO_ID must be two different points.</source>
      <translation>FROM_ID i TO_ID moraju biti dvije različite tačke.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>No chain of sights leads from {start} to {end} in {source}.</source>
      <translation>{source}: nijedan niz vizura ne vodi od {start} do {end}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>The measurements along {points} do not fix the line from {start} to {end}. A broken ray needs the angle at each of its points and the length of each leg. A rhombus needs its two middle points to see each other.</source>
      <translation>Mjerenja duž tačaka {points} ne određuju spojnicu od {start} do {end}. Za izlomljenu vizuru potrebni su ugao na svakoj njenoj tački i dužina svake strane. U rombu se dvije srednje tačke moraju dogledati.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>Sights straight between {start} and {end} are not used: rows {rows}.</source>
      <translation>Direktne vizure između {start} i {end} ne koriste se: redovi {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>{source}: the derived rows replace rows {rows}.</source>
      <translation>{source}: izvedeni redovi zamjenjuju redove {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>{source} has no direction at {point} in the figure's setup, so the derived one adds nothing.</source>
      <translation>{source} nema nijedan pravac na tački {point} u postavci instrumenta u kojoj je mjerena figura, pa izvedeni pravac ništa ne doprinosi.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>At {point}, the circle of {source} is turned by {size} against the figure's, so the derived direction does not fit it. Take both from the same readings.</source>
      <translation>Na tački {point} limb je u ulazu {source} zarotiran za {size} u odnosu na limb figure, pa se izvedeni pravac ne uklapa. Uzmite oboje iz istih čitanja.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>The ray has {count} points; it should have at most {most}.</source>
      <translation>Broj tačaka izlomljene vizure je {count}, a trebalo bi da bude najviše {most}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>No direction or angle was measured at {point}, so it gets no reading.</source>
      <translation>Na tački {point} nije mjeren ni pravac ni ugao, pa se za nju ne izvodi čitanje.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>These points of the figure cannot be placed, and were not used: {points}.</source>
      <translation>Ove tačke figure nije moguće odrediti, pa nisu korištene: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>{place}: the figure does not close, and this {column} fits worst.</source>
      <translation>{place}: figura se ne zatvara, a najlošije se uklapa ova vrijednost {column}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>The figure does not close, and the mistake may be in any of the rows {rows}.</source>
      <translation>Figura se ne zatvara, a greška može biti u bilo kojem od redova {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/levelling.py"></location>
      <source>{source} holds no height differences: it needs a dh field, staff readings, or zenith angles with distances.</source>
      <translation>{source} ne sadrži visinske razlike: potrebno je polje dh, čitanja letve ili zenitni uglovi s dužinama.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/levelling.py"></location>
      <source>The levelling {route} misses by {misclosure} (allowed {allowed}).</source>
      <translation>Odstupanje nivelmanskog vlaka {route} iznosi {misclosure} (dozvoljeno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/levelling.py"></location>
      <source>Further closures beyond the tolerance: {count}.</source>
      <translation>Ostala zatvaranja iznad dozvoljenog: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/levelling.py"></location>
      <source>The lengths are very short. They are read in {unit}, not in km.</source>
      <translation>Dužine su vrlo male. Čitaju se u jedinici {unit}, a ne u km.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/levelling.py"></location>
      <source>The height differences are computed from zenith angles and distances, with the usual refraction. The default tolerance (TOL_HEIGHT) is meant for a level.</source>
      <translation>Visinske razlike izračunate su iz zenitnih uglova i dužina, uz uobičajenu refrakciju. Početno dozvoljeno odstupanje (TOL_HEIGHT) namijenjeno je niveliru.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>{source} holds no lines.</source>
      <translation>{source} ne sadrži linije.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>Passed: every traverse closes. The largest misclosure is {percent}% of what is allowed.</source>
      <translation>Zadovoljava: svi vlakovi se zatvaraju. Najveće odstupanje iznosi {percent} % dozvoljenog.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>Not passed. Traverses outside their tolerance: {count} of {total}.</source>
      <translation>Ne zadovoljava. Vlakova izvan dozvoljenog odstupanja: {count} od {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>Not passed. Traverses that tie to nothing: {count} of {total}.</source>
      <translation>Ne zadovoljava. Vlakova koji nisu ni na šta priključeni: {count} od {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>Not passed: some of the work is open, so nothing checks it.</source>
      <translation>Ne zadovoljava: dio mjerenja nije zatvoren, pa nema kontrole.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>Not passed: some features hold no line.</source>
      <translation>Ne zadovoljava: neki objekti ne sadrže liniju.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>Traverse {name} ({start} to {end}; {source}, feature {rows}): {notes}</source>
      <translation>Vlak {name} (od {start} do {end}; {source}, objekat {rows}): {notes}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>It ties to nothing, and was left as it is.</source>
      <translation>Vlak nije ni na šta priključen i ostavljen je kakav jeste.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>{source}: features that hold no line: {rows}.</source>
      <translation>{source}: objekti koji ne sadrže liniju: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>{source}: heights changed by up to {size}, to meet control or another line. Features: {rows}.</source>
      <translation>{source}: visine su promijenjene za najviše {size} kako bi se složile sa datim tačkama ili drugom linijom. Objekti: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>{source}: these features have arcs, which stay arcs through their three moved points: {rows}. Shapefiles and GeoJSON cannot hold arcs, and store them as short straight segments.</source>
      <translation>{source}: ovi objekti imaju lukove, koji ostaju lukovi kroz svoje tri pomjerene tačke: {rows}. Shapefile i GeoJSON ne podržavaju lukove i čuvaju ih kao kratke ravne segmente.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/measurements.py"></location>
      <source>Control point {point}, row {row}</source>
      <translation>Data tačka {point}, red {row}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>Its end {point} is {gap} from {other}. To tie them, raise the snapping distance (SNAP).</source>
      <translation>Njegov kraj {point} udaljen je {gap} od tačke {other}. Da biste ih povezali, povećajte udaljenost snapiranja (SNAP).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>Its angles miss by {size} (allowed {allowed}).</source>
      <translation>Uglovno odstupanje iznosi {size} (dozvoljeno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>It misses by {size} (allowed {allowed}).</source>
      <translation>Linearno odstupanje iznosi {size} (dozvoljeno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>Its heights miss by {size} (allowed {allowed}).</source>
      <translation>Visinsko odstupanje iznosi {size} (dozvoljeno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>It is open, so nothing checks it.</source>
      <translation>Vlak je slijepi, pa nema kontrole.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>Some of its heights are carried from one known height, and nothing checks them.</source>
      <translation>Neke su njegove visine prenesene s jedne poznate visine i nemaju kontrole.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>The rule "{rule}" is undefined for this shape, so the misclosure was shared by length.</source>
      <translation>Pravilo „{rule}“ nije definisano za ovaj oblik vlaka, pa je odstupanje raspodijeljeno proporcionalno dužini.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>The misclosure runs along {leg}: check that distance, which may be {size} too short.</source>
      <translation>Odstupanje ima smjer strane {leg}: provjerite tu dužinu, možda je prekratka za {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>The misclosure runs along {leg}: check that distance, which may be {size} too long.</source>
      <translation>Odstupanje ima smjer strane {leg}: provjerite tu dužinu, možda je preduga za {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>Equally likely: {others}.</source>
      <translation>Jednako vjerovatno: {others}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>No point can be computed, and nothing was written.</source>
      <translation>Nijednu tačku nije moguće izračunati i ništa nije zapisano.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>The adjustment does not converge, and nothing was written. Look for a wrong id or a wrong unit.</source>
      <translation>Izravnanje ne konvergira i ništa nije zapisano. Potražite pogrešnu oznaku ili pogrešnu jedinicu.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>It converges without the control, so check the control's coordinates, their unit and their ids.</source>
      <translation>Bez datih tačaka konvergira, pa provjerite njihove koordinate, jedinicu i oznake.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>There are no spare measurements, so nothing checks this result.</source>
      <translation>Nema prekobrojnih mjerenja, pa ovaj rezultat nema kontrole.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Not passed: the input seems to be misread.</source>
      <translation>Ne zadovoljava: čini se da su ulazni podaci pogrešno pročitani.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Not passed: some of the control does not fit the measurements.</source>
      <translation>Ne zadovoljava: neke date tačke se ne slažu s mjerenjima.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Not passed: the measurements fit worse than their stated precision.</source>
      <translation>Ne zadovoljava: mjerenja se slažu lošije od navedene preciznosti.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>There is no control, so this is a free network in a local frame. Its shape is adjusted; its coordinates have no place on the map.</source>
      <translation>Nema datih tačaka, pa je ovo slobodna mreža u lokalnom sistemu. Oblik joj je izravnat, ali njene koordinate nemaju položaj na karti.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>The control does not fix the network, so it is a free network: its place, rotation or scale comes from the approximate coordinates.</source>
      <translation>Date tačke ne određuju datum mreže, pa je ona slobodna: njen položaj, rotacija ili razmjera proizilaze iz približnih koordinata.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>No benchmark fixes the heights, so they are a free network: only their differences hold.</source>
      <translation>Nijedan reper ne određuje visine, pa one čine slobodnu mrežu: važe samo njihove razlike.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Only distances were measured, so the network may be the mirror image of the true one.</source>
      <translation>Mjerene su samo dužine, pa mreža može biti slika stvarne mreže u ogledalu.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Passed: the measurements agree, and no blunder was found.</source>
      <translation>Zadovoljava: mjerenja se slažu i nije pronađena nijedna gruba greška.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>The least sure point is {point}, with a standard deviation of {size}.</source>
      <translation>Najslabije je određena tačka {point}, sa standardnom devijacijom od {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Not passed. Measurements that disagree with the rest: {count}.</source>
      <translation>Ne zadovoljava. Mjerenja koja se ne slažu s ostalim: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Points that cannot be placed get no heights here. If only heights are wanted, use Adjust levelling.</source>
      <translation>Tačke kojima se ne može odrediti položaj ovdje ne dobijaju visine. Ako su potrebne samo visine, upotrijebite Izravnanje nivelmana.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>There are no zenith angles, slope distances or height differences, so no height is adjusted.</source>
      <translation>Nema zenitnih uglova, kosih dužina ni visinskih razlika, pa se nijedna visina ne izravnava.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Heights are not adjusted: zenith angles and height differences only make slope distances horizontal.</source>
      <translation>Visine se ne izravnavaju: zenitni uglovi i visinske razlike služe samo za svođenje kosih dužina na horizont.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>To get heights, give the height of a point that they reach.</source>
      <translation>Da biste dobili visine, zadajte visinu neke tačke do koje ta mjerenja dopiru.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>The measurements scatter {factor} times as much as their stated precision allows for; up to {limit} would be chance.</source>
      <translation>Rasipanje mjerenja je {factor} puta veće nego što odgovara navedenoj preciznosti; do {limit} moglo bi biti slučajno.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Check that the standard deviations given are realistic, and the control as good as they.</source>
      <translation>Provjerite da li su navedene standardne devijacije realne i da li su date tačke jednako tačne.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>{place}: the {column} misses by {size}.</source>
      <translation>{place}: vrijednost {column} odstupa za {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Lines whose ends are less sure of each other than allowed: {count}. The worst is {start}-{end}, with {size} (allowed {allowed}).</source>
      <translation>Broj spojnica čiji su krajevi međusobno određeni lošije od dozvoljenog: {count}. Najlošija je {start}-{end}, s iznosom {size} (dozvoljeno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Equal shares</source>
      <translation>Na jednake dijelove</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Half shares on the tie angles</source>
      <translation>Po pola dijela na vezne uglove</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>By sight length</source>
      <translation>Prema dužini vizura</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>By length (compass, Bowditch)</source>
      <translation>Proporcionalno dužini (kompasno pravilo, Bowditch)</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>By absolute coordinate difference (transit)</source>
      <translation>Proporcionalno apsolutnoj koordinatnoj razlici (tranzitno pravilo)</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>By signed coordinate difference (Tadić)</source>
      <translation>Proporcionalno koordinatnoj razlici s predznakom (Tadić)</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Crandall</source>
      <translation>Crandall</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Rotate and scale</source>
      <translation>Rotacija i promjena razmjere</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>By length</source>
      <translation>Proporcionalno dužini</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>By expected error δh</source>
      <translation>Proporcionalno očekivanoj grešci δh</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>By absolute height difference</source>
      <translation>Proporcionalno apsolutnoj visinskoj razlici</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Shift, turn and scale</source>
      <translation>Translacija, rotacija i razmjera</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Shift and turn</source>
      <translation>Translacija i rotacija</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Affine</source>
      <translation>Afina</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Tilted plane</source>
      <translation>Nagnuta ravan</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>That of their CRS, or else the distance unit</source>
      <translation>Jedinica njihovog CRS-a, inače jedinica dužine</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Adjust, flag and warn</source>
      <translation>Izravnaj, označi i upozori</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Stop with an error</source>
      <translation>Prekini uz poruku o grešci</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Ground measurements: reduce them to the grid</source>
      <translation>Terenska mjerenja: redukuj ih u ravan projekcije</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>None: the measurements lie in the plane of the coordinates</source>
      <translation>Bez redukcija: mjerenja su u ravni koordinata</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Ordinary: 45″·√n; 0.0045·√D + 0.0003·D + 0.05 m</source>
      <translation>Obična tačnost: 45″·√n; 0.0045·√D + 0.0003·D + 0.05 m</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Precise: 20″·√n; 0.0010·√D + 0.00012·D + 0.03 m</source>
      <translation>Povećana tačnost: 20″·√n; 0.0010·√D + 0.00012·D + 0.03 m</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>1:5,000 and 30″·√n</source>
      <translation>1:5 000 i 30″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>1:10,000 and 10″·√n</source>
      <translation>1:10 000 i 10″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>1:20,000 and 4.5″·√n</source>
      <translation>1:20 000 i 4.5″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>1:50,000 and 3″·√n</source>
      <translation>1:50 000 i 3″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>1:100,000 and 1.7″·√n</source>
      <translation>1:100 000 i 1.7″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>As the data allow</source>
      <translation>Kako podaci dozvoljavaju</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Plane</source>
      <translation>Položajno</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Plane and height together</source>
      <translation>Položajno i visinski zajedno</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>A posteriori: scaled by how well the measurements fit</source>
      <translation>A posteriori: prema tome koliko se mjerenja slažu</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>A priori: from the stated precision alone</source>
      <translation>A priori: samo iz navedene preciznosti</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Flag only</source>
      <translation>Samo označi</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Remove the worst and repeat</source>
      <translation>Ukloni najlošije i ponovi</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Robust weights</source>
      <translation>Robusne težine</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>The distances' constant</source>
      <translation>Adiciona konstanta dužina</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>The distances' scale</source>
      <translation>Razmjera dužina</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>The coefficient of refraction</source>
      <translation>Koeficijent refrakcije</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>The vectors' scale and turn</source>
      <translation>Razmjera i rotacija vektora</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>The vectors' tilts</source>
      <translation>Nagibi vektora</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>The precision of each kind of observation</source>
      <translation>Preciznost svake vrste opažanja</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>{formula}, with n angles</source>
      <translation>{formula}, gdje je n broj uglova</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>{formula} m, with D in m</source>
      <translation>{formula} m, gdje je D u m</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>{formula}, with S in km</source>
      <translation>{formula}, gdje je S u km</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>{parcel}, call {number} (row {row}): {text}</source>
      <translation>{parcel}, međna linija {number} (red {row}): {text}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>Parcels that fail or are unchecked: {failed} of {count}.</source>
      <translation>Parcele koje ne zadovoljavaju ili su bez kontrole: {failed} od {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>Every parcel closes within the tolerance.</source>
      <translation>Sve parcele zatvaraju se unutar dozvoljenog odstupanja.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>No single wrong value explains it. A call of {line} may be left out.</source>
      <translation>To ne objašnjava nijedna pojedinačna pogrešna vrijednost. Možda je izostavljena međna linija {line}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>A letter of the bearing may be wrong.</source>
      <translation>Možda je pogrešno jedno slovo u smjeru.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>It may turn the other way.</source>
      <translation>Možda skreće na drugu stranu.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>The direction may be reversed.</source>
      <translation>Smjer je možda obrnut.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>Arc and chord may be mixed up.</source>
      <translation>Možda su zamijenjeni luk i tetiva.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>Two digits may be swapped.</source>
      <translation>Možda su zamijenjene dvije cifre.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>A value may be wrong, or a call left out.</source>
      <translation>Možda je pogrešna neka vrijednost ili je izostavljena međna linija.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>With the {column} {meant} in place of {written}, the parcel closes within {left}.</source>
      <translation>Ako je vrijednost {column} {meant} umjesto {written}, parcela se zatvara unutar {left}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>"{words}" cannot be read as a call.</source>
      <translation>„{words}“ nije moguće pročitati kao međnu liniju.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>The closing line {line} stands in for it, so nothing checks the parcel.</source>
      <translation>Zamjenjuje je linija zatvaranja {line}, pa parcela nema kontrolu.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>The {column} is {written}, but the curve's other elements give {computed}.</source>
      <translation>Vrijednost {column} je {written}, ali ostali elementi krivine daju {computed}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>The curve misses being tangent to call {other} by {angle}.</source>
      <translation>Krivina odstupa od tangentnosti na međnu liniju {other} za {angle}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>It would then be tangent at both ends, and the area would change.</source>
      <translation>Tada bi bila tangentna na oba kraja, a površina bi se promijenila.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>{parcel}: the deed states {stated}, but its calls give {computed}.</source>
      <translation>{parcel}: isprava navodi {stated}, ali međne linije daju {computed}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>{parcel}: the boundary crosses itself, so its area means nothing.</source>
      <translation>{parcel}: međa siječe samu sebe, pa površina nema smisla.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>{one} and {other} overlap by {area}.</source>
      <translation>{one} i {other} preklapaju se za {area}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>{one} and {other} leave a sliver of {area}.</source>
      <translation>Između {one} i {other} ostaje procjep od {area}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>{parcel} misses the known corner {corner} by {size} (allowed {allowed}).</source>
      <translation>{parcel} odstupa od poznate međne tačke {corner} za {size} (dozvoljeno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>Not on the map, for want of a known corner: {parcels}.</source>
      <translation>Nisu na karti jer nemaju poznatu međnu tačku: {parcels}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>No point of beginning or known corner is given, so the coordinates are in a local frame.</source>
      <translation>Nije zadata ni početna ni poznata međna tačka, pa su koordinate u lokalnom sistemu.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>Placed on one point, with the deed's north taken as the grid's: {parcels}.</source>
      <translation>Smješteno prema jednoj tački, uz sjever iz isprave kao sjever projekcije: {parcels}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Not passed: no route meets the control. Check the snapping distance and the CRS.</source>
      <translation>Ne zadovoljava: nijedna trasa ne dodiruje date tačke. Provjerite udaljenost snapiranja i CRS.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Not passed: some of the work would be open, or not tied to enough control.</source>
      <translation>Ne zadovoljava: dio mjerenja ne bi bio zatvoren ili ne bi bio priključen na dovoljno datih tačaka.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>A sight between control points, for orientation.</source>
      <translation>Vizura između datih tačaka, za orijentaciju.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>It reaches no control, so no precision can be predicted.</source>
      <translation>Ne dopire ni do jedne date tačke, pa se preciznost ne može predvidjeti.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Nothing orients it, so no precision can be predicted: draw a sight to a second control point.</source>
      <translation>Nema orijentacije, pa se preciznost ne može predvidjeti: nacrtajte vizuru prema još jednoj datoj tački.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Its angles will not be checked: draw a sight from each end to another control point.</source>
      <translation>Uglovi neće imati kontrolu: sa svakog kraja nacrtajte vizuru prema drugoj datoj tački.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>With this instrument it may miss by {size} (allowed {allowed}).</source>
      <translation>S ovim instrumentom odstupanje može iznositi {size} (dozvoljeno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>It is shorter than {limit}.</source>
      <translation>Kraća je od {limit}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>It is longer than {limit}.</source>
      <translation>Duža je od {limit}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>It and a neighbouring leg are as 1:{ratio} (allowed 1:{allowed}).</source>
      <translation>Sa susjednom stranom stoji u omjeru 1:{ratio} (dozvoljeno 1:{allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>It sees too few other points: {count} of {least}.</source>
      <translation>Dogleda se s premalo drugih tačaka: {count}, a potrebno je {least}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>It is far from straight: {ratio} times as long as its chord (allowed {allowed}).</source>
      <translation>Vlak nije ispružen: {ratio} puta je duži od svoje dijagonale (dozvoljeno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Too many new points hang on an open traverse: {count} (allowed {allowed}).</source>
      <translation>Previše je novih tačaka u slijepom vlaku: {count} (dozvoljeno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Traverse {name} ({start} to {end}): {notes}</source>
      <translation>Vlak {name} (od {start} do {end}): {notes}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Leg {leg} ({length}): {notes}</source>
      <translation>Strana {leg} ({length}): {notes}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Point {point}: {notes}</source>
      <translation>Tačka {point}: {notes}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>{source} has no leg to a new point. Check the snapping distance (SNAP).</source>
      <translation>{source} nema nijednu stranu prema novoj tački. Provjerite udaljenost snapiranja (SNAP).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Not passed. Legs that break a rule: {legs}; points: {points}; traverses: {traverses}.</source>
      <translation>Ne zadovoljava. Broj strana koje krše pravila: {legs}; tačaka: {points}; vlakova: {traverses}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Passed: the plan keeps every rule. The weakest point is {point}, with a standard deviation of {size}.</source>
      <translation>Zadovoljava: plan poštuje sva pravila. Najslabija je tačka {point}, sa standardnom devijacijom od {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/reductions.py"></location>
      <source>No heights are known, so distances are reduced as if measured at sea level. Each 100 m of height is 16 mm per km: set the mean height (MEAN_HEIGHT).</source>
      <translation>Nijedna visina nije poznata, pa se dužine redukuju kao da su mjerene na nivou mora. Svakih 100 m visine znači 16 mm po km: zadajte srednju visinu (MEAN_HEIGHT).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/reductions.py"></location>
      <source>No point with a measured distance has a height, so distances are reduced at the lowest known height, {height} m. Each 100 m of height is 16 mm per km: set the mean height (MEAN_HEIGHT).</source>
      <translation>Nijedna tačka s mjerenom dužinom nema visinu, pa se dužine redukuju na najnižoj poznatoj visini, {height} m. Svakih 100 m visine znači 16 mm po km: zadajte srednju visinu (MEAN_HEIGHT).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/reductions.py"></location>
      <source>Curvature and refraction (k = {k}, R = {radius} km)</source>
      <translation>Zakrivljenost Zemlje i refrakcija (k = {k}, R = {radius} km)</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/reductions.py"></location>
      <source>estimated from the known heights, else 0</source>
      <translation>visina se procjenjuje iz poznatih visina, inače 0</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/reductions.py"></location>
      <source>{curvature}; height, projection scale and arc-to-chord. Geoid: {geoid}. Points without a height: {mean}</source>
      <translation>{curvature}; visina, razmjera projekcije i redukcija s luka na tetivu. Geoid: {geoid}. Tačke bez visine: {mean}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/reductions.py"></location>
      <source>{curvature}; height, projection scale and arc-to-chord. Geoid height: {geoid} m. Points without a height: {mean}</source>
      <translation>{curvature}; visina, razmjera projekcije i redukcija s luka na tetivu. Undulacija geoida: {geoid} m. Tačke bez visine: {mean}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/sighting_rows.py"></location>
      <source>{start} to {end}</source>
      <translation>od {start} do {end}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/sighting_rows.py"></location>
      <source>Line {line} of the instrument's file ({ends}; row {row})</source>
      <translation>Red {line} datoteke instrumenta ({ends}; red tabele {row})</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>Many readings disagree. If the circle was turned between sets, give each its own setup.</source>
      <translation>Mnoga čitanja se ne slažu. Ako je limb između girusa pomjeran, svakom girusu dajte vlastitu vrijednost u polju setup.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>The readings scatter more than the stated precision allows.</source>
      <translation>Čitanja se rasipaju više nego što dozvoljava navedena preciznost.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>No second set or spare angle checks the readings.</source>
      <translation>Nema drugog girusa ni prekobrojnog ugla za kontrolu čitanja.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>{place}: the {column} differs from its other face, in row {row}, by {size} more than is usual.</source>
      <translation>{place}: vrijednost {column} razlikuje se od čitanja u drugom položaju durbina, u redu {row}, za {size} više nego obično.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>{place}: the {column} stands out from the other readings by {size}.</source>
      <translation>{place}: vrijednost {column} odskače od ostalih čitanja za {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>{place}: the {column} disagrees with another reading, and nothing tells which is wrong.</source>
      <translation>{place}: vrijednost {column} ne slaže se s drugim čitanjem, a ne može se utvrditi koje je pogrešno.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>Not passed. Stations whose readings disagree: {count} of {total}.</source>
      <translation>Ne zadovoljava. Stanice na kojima se čitanja ne slažu: {count} od {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>Not passed. Stations that nothing checks: {count} of {total}.</source>
      <translation>Ne zadovoljava. Stanice bez kontrole: {count} od {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>Passed: the readings agree at every station. Stations: {count}.</source>
      <translation>Zadovoljava: čitanja se slažu na svim stanicama. Stanice: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>Stations {points}: {note}</source>
      <translation>Stanice {points}: {note}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>It was left out.</source>
      <translation>To je mjerenje izostavljeno.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if the sights from {point} to {one} and to {other} swap their ids.</source>
      <translation>Zatvara se ako vizure s {point} na {one} i na {other} zamijene oznake.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The id {point} stands for two points: the job closes if it is another point in the rows from here on: {place}. Give that one an id of its own.</source>
      <translation>Oznaka {point} odnosi se na dvije tačke: posao se zatvara ako je to druga tačka u redovima odavde nadalje: {place}. Dajte joj zasebnu oznaku.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if {point} and {one} are one point.</source>
      <translation>Zatvara se ako su {point} i {one} ista tačka.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if the circle was set anew between the sets or visits at: {points}. Give each its own number in a field named setup.</source>
      <translation>Zatvara se ako je limb između girusa ili dolazaka ponovo postavljen na stanicama: {points}. Svakom dajte vlastiti broj u polju setup.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if the distances are slope distances, not horizontal ones. If so, name their field slope_dist.</source>
      <translation>Zatvara se ako su dužine kose, a ne horizontalne. Ako jesu, nazovite njihovo polje slope_dist.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if the angles are read as: {unit}.</source>
      <translation>Zatvara se ako se uglovi čitaju kao: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if the distances, but not the coordinates, are in: {unit}.</source>
      <translation>Zatvara se ako su dužine, ali ne i koordinate, u jedinici: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if the coordinates, but not the distances, are in: {unit}.</source>
      <translation>Zatvara se ako su koordinate, ali ne i dužine, u jedinici: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if the angles were turned the other way, anticlockwise.</source>
      <translation>Zatvara se ako su uglovi mjereni u obrnutom smjeru, suprotno kazaljci na satu.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if the control's east and north (X and Y) are swapped.</source>
      <translation>Zatvara se ako se datim tačkama zamijene istočna i sjeverna koordinata (X i Y).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the target height is about {size} too large.</source>
      <translation>{place}: visina signala prevelika je za oko {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the target height is about {size} too small.</source>
      <translation>{place}: visina signala premala je za oko {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the instrument height of this setup is about {size} too large.</source>
      <translation>{place}: visina instrumenta u ovoj postavci prevelika je za oko {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the instrument height of this setup is about {size} too small.</source>
      <translation>{place}: visina instrumenta u ovoj postavci premala je za oko {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the vector rises about {size} too much, as with a wrong antenna height at either end.</source>
      <translation>{place}: visinska razlika vektora prevelika je za oko {size}, kao kod pogrešne visine antene na jednom od krajeva.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the vector rises about {size} too little, as with a wrong antenna height at either end.</source>
      <translation>{place}: visinska razlika vektora premala je za oko {size}, kao kod pogrešne visine antene na jednom od krajeva.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the antenna height at {point} is about {size} too large, in every vector that has it.</source>
      <translation>{place}: visina antene na {point} prevelika je za oko {size}, u svakom vektoru koji je sadrži.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the antenna height at {point} is about {size} too small, in every vector that has it.</source>
      <translation>{place}: visina antene na {point} premala je za oko {size}, u svakom vektoru koji je sadrži.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: all the distances of this sight are about {size} too long, as with a wrong prism.</source>
      <translation>{place}: sve dužine ove vizure preduge su za oko {size}, kao kod pogrešne prizme.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: all the distances of this sight are about {size} too short, as with a wrong prism.</source>
      <translation>{place}: sve dužine ove vizure prekratke su za oko {size}, kao kod pogrešne prizme.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Every distance is about {size} too long: check the prism constant. Least squares can estimate it (ESTIMATE).</source>
      <translation>Svaka dužina preduga je za oko {size}: provjerite konstantu prizme. Može se procijeniti metodom najmanjih kvadrata (ESTIMATE).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Every distance is about {size} too short: check the prism constant. Least squares can estimate it (ESTIMATE).</source>
      <translation>Svaka dužina prekratka je za oko {size}: provjerite konstantu prizme. Može se procijeniti metodom najmanjih kvadrata (ESTIMATE).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The distances are about {size} too long for the control: check the CRS, the scale factor and the weather set in the instrument, and that they are not slope distances. Least squares can estimate it (ESTIMATE).</source>
      <translation>Dužine su za oko {size} preduge u odnosu na date tačke: provjerite CRS, faktor razmjere i atmosferske podatke u instrumentu, kao i da dužine nisu kose. To se može procijeniti metodom najmanjih kvadrata (ESTIMATE).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The distances are about {size} too short for the control: check the CRS, and the scale factor and the weather set in the instrument. Least squares can estimate it (ESTIMATE).</source>
      <translation>Dužine su za oko {size} prekratke u odnosu na date tačke: provjerite CRS, kao i faktor razmjere i atmosferske podatke u instrumentu. To se može procijeniti metodom najmanjih kvadrata (ESTIMATE).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The {column} {written} was probably meant to be {value}: two digits are transposed.</source>
      <translation>Vrijednost {column} {written} vjerovatno treba biti {value}: dvije cifre su zamijenile mjesta.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The {column} {written} was probably meant to be {value}.</source>
      <translation>Vrijednost {column} {written} vjerovatno treba biti {value}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It fits with the opposite sign.</source>
      <translation>Uklapa se sa suprotnim predznakom.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>That is half a circle: was it read in the other face, or written the other way round?</source>
      <translation>To je pola kruga: da li je očitano u drugom položaju durbina ili zapisano u obrnutom smjeru?</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It fits with backsight and foresight swapped.</source>
      <translation>Uklapa se ako se zamijene zadnja i prednja vizura.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The row fits if {written} should read {point}: check the id.</source>
      <translation>Red se uklapa ako umjesto {written} treba da stoji {point}: provjerite oznaku.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Common prisms differ by that much.</source>
      <translation>Za toliko se razlikuju uobičajene prizme.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Its east and north are swapped.</source>
      <translation>Zamijenjene su joj istočna i sjeverna koordinata.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Its weight was lowered.</source>
      <translation>Težina tog mjerenja je smanjena.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It was adjusted like a new point.</source>
      <translation>Izravnata je kao nova tačka.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The results were computed with that correction.</source>
      <translation>Rezultati su izračunati s tom ispravkom.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>read the angle at {point} again</source>
      <translation>ponovo izmjerite ugao na {point}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>measure the distance {point}-{target} again</source>
      <translation>ponovo izmjerite dužinu {point}-{target}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>measure the height difference {point}-{target} again</source>
      <translation>ponovo izmjerite visinsku razliku {point}-{target}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>measure the vector {point}-{target} again</source>
      <translation>ponovo izmjerite vektor {point}-{target}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the datum of the vectors</source>
      <translation>datum vektora</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>tie the vectors to another known point</source>
      <translation>povežite vektore s još jednom poznatom tačkom</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the ids at {point}</source>
      <translation>oznake na {point}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>check the ids at {point} in the field notes</source>
      <translation>provjerite oznake na {point} u terenskom zapisniku</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>tie {point} to another known point</source>
      <translation>povežite {point} s još jednom poznatom tačkom</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the prism constant</source>
      <translation>konstanta prizme</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>measure a line of known length</source>
      <translation>izmjerite bazu poznate dužine</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the scale of the distances</source>
      <translation>razmjera dužina</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the refraction</source>
      <translation>refrakcija</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>measure a zenith angle both ways</source>
      <translation>izmjerite jedan zenitni ugao obostrano</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the kind of the distances</source>
      <translation>vrsta dužina</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the reductions to the grid</source>
      <translation>redukcije u projekciju</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the units</source>
      <translation>jedinice</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>check the instrument's settings</source>
      <translation>provjerite postavke instrumenta</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the sense of the angles</source>
      <translation>smjer mjerenja uglova</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the setups</source>
      <translation>postavke instrumenta</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the order of east and north</source>
      <translation>redoslijed istoka i sjevera</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>look at the control on a map</source>
      <translation>pogledajte date tačke na karti</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>occupy {point} again</source>
      <translation>ponovite opažanje na {point}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Or else: {finding}</source>
      <translation>Ili: {finding}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The measurements cannot tell it from an error in: {others}.</source>
      <translation>Iz mjerenja se to ne može razlikovati od greške na ovim mjestima: {others}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>To decide: {advice}.</source>
      <translation>Za odluku: {advice}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Only a candidate: {finding}</source>
      <translation>Samo kandidat: {finding}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Check it, or leave it out with: {entry}</source>
      <translation>Provjerite je ili je izostavite unosom: {entry}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>If so, leave them out with: {entry}</source>
      <translation>Ako je tako, izostavite ih unosom: {entry}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>No single mistake explains the misfit, and there are too few spare measurements to sort out several. Check the field notes and the control, or measure more.</source>
      <translation>Nijedna pojedinačna greška ne objašnjava neslaganje, a prekobrojnih mjerenja je premalo da bi se razlučilo više njih. Provjerite terenski zapisnik i date tačke ili dodajte mjerenja.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>No single mistake explains the misfit. Mistakes that explain it together: {count}.</source>
      <translation>Nijedna pojedinačna greška ne objašnjava neslaganje. Broj grešaka koje ga zajedno objašnjavaju: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The zenith angles in rows {rows} do not fit. None has a distance, so they may have been aimed only for their direction.</source>
      <translation>Zenitni uglovi u redovima {rows} se ne uklapaju. Nijedan nema dužinu, pa je možda vizirano samo radi pravca.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: several sights of this setup do not fit; rows {rows}. Check that the instrument stood over its mark, and did not move.</source>
      <translation>{place}: više vizura ove postavke se ne uklapa; redovi {rows}. Provjerite da li je instrument stajao nad svojom tačkom i ostao nepomičan.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: none of the row's values fits. Check its ids.</source>
      <translation>{place}: nijedna vrijednost u redu se ne uklapa. Provjerite njegove oznake.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: several of the row's values are a little out. Check where the target stood.</source>
      <translation>{place}: više vrijednosti u redu malo odstupa. Provjerite gdje je stajao signal.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>angle from {point}</source>
      <translation>ugla od {point}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the {column} does not fit the other measurements.</source>
      <translation>{place}: vrijednost {column} ne slaže se s ostalim mjerenjima.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the {column} is about {size} too large.</source>
      <translation>{place}: vrijednost {column} prevelika je za oko {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the {column} is about {size} too small.</source>
      <translation>{place}: vrijednost {column} premala je za oko {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Check the zenith angle that makes it horizontal too.</source>
      <translation>Provjerite i zenitni ugao kojim se svodi na horizont.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Check the instrument and target heights too.</source>
      <translation>Provjerite i visine instrumenta i signala.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Control point {point} does not fit the measurements.</source>
      <translation>Data tačka {point} ne slaže se s mjerenjima.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The height of control point {point} does not fit the measurements, which change it by {shift}.</source>
      <translation>Visina date tačke {point} ne slaže se s mjerenjima, koja je mijenjaju za {shift}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Control point {point} does not fit the measurements, which move it by {east} east and {north} north.</source>
      <translation>Data tačka {point} ne slaže se s mjerenjima, koja je pomjeraju za {east} prema istoku i {north} prema sjeveru.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes with the reductions to the grid turned on.</source>
      <translation>Zatvara se ako se uključe redukcije u ravan projekcije.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes with the reductions to the grid turned off.</source>
      <translation>Zatvara se ako se isključe redukcije u ravan projekcije.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The zenith angles fit if the coefficient of refraction is changed by {size}. Least squares can estimate it (ESTIMATE).</source>
      <translation>Zenitni uglovi se uklapaju ako se koeficijent refrakcije promijeni za {size}. Može se procijeniti metodom najmanjih kvadrata (ESTIMATE).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the vector does not fit. It is too large by: {parts}.</source>
      <translation>{place}: vektor se ne uklapa. Prevelik je za: {parts}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: this position lies about {size} from where the rest puts the point.</source>
      <translation>{place}: ovaj položaj udaljen je oko {size} od položaja tačke koji daju ostali podaci.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The vectors fit if they are scaled, turned or tilted against the control, as on a datum from before GNSS or with no geoid. Let the run estimate (ESTIMATE): {estimates}.</source>
      <translation>Vektori se uklapaju ako im se promijeni razmjera ili se zarotiraju ili nagnu prema datim tačkama, kao kod datuma starijeg od GNSS-a ili bez geoida. Uključite procjenu (ESTIMATE): {estimates}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the antenna height at {point}</source>
      <translation>visina antene na {point}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>No traverse can be computed from these observations and this control.</source>
      <translation>Iz ovih opažanja i datih tačaka nije moguće izračunati nijedan poligonski vlak.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>There are only side shots, so nothing checks the coordinates.</source>
      <translation>Postoje samo detaljne tačke, pa koordinate nemaju kontrole.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>With no orientation, the mistake cannot be located: check every distance and angle and both control points, or sight a known point from either end.</source>
      <translation>Bez orijentacije nije moguće utvrditi gdje je greška: provjerite sve dužine i uglove te obje date tačke ili s bilo kojeg kraja opažajte poznatu tačku.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>Its ends lie farther apart than its legs reach: check their coordinates, their unit and their ids.</source>
      <translation>Krajevi su udaljeniji nego što strane dosežu: provjerite njihove koordinate, jedinicu i oznake.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>No tolerance shows it, but the instrument can do far better.</source>
      <translation>Nijedno dozvoljeno odstupanje to ne otkriva, ali instrument može mnogo bolje.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>If this is work with a tape or an old theodolite, raise the standard deviation of a distance (SD_DISTANCE) or of a direction (SD_DIRECTION) under the advanced parameters.</source>
      <translation>Ako je mjereno pantljikom ili starim teodolitom, povećajte standardnu devijaciju dužine (SD_DISTANCE) ili pravca (SD_DIRECTION) u naprednim parametrima.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>It was kept out of the node means, so that the other traverses are not spoilt.</source>
      <translation>Izostavljen je iz sredina za čvorne tačke kako ne bi pokvario ostale vlakove.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>With no orientation only the distance between its ends is checked: a wrong angle can pass.</source>
      <translation>Bez orijentacije kontroliše se samo udaljenost između krajeva vlaka: pogrešan ugao može proći neopaženo.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>A loop also closes if it is turned or mirrored, so check its one orientation and which way it runs.</source>
      <translation>Zatvoreni vlak zatvara se i kad je zarotiran ili preslikan kao u ogledalu, pa provjerite njegovu jedinu orijentaciju i smjer obilaska.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>As computed it runs clockwise.</source>
      <translation>Kako je izračunat, ide u smjeru kazaljke na satu.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>As computed it runs anticlockwise.</source>
      <translation>Kako je izračunat, ide suprotno smjeru kazaljke na satu.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>It rests on traverse {name}, which failed: mend that first.</source>
      <translation>Oslanja se na vlak {name}, koji ne zadovoljava: najprije ispravite njega.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>Check the height differences and the instrument and target heights from {start} to {end}, and the heights of those two points.</source>
      <translation>Provjerite visinske razlike te visine instrumenta i signala od {start} do {end}, kao i visine te dvije tačke.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>No angle was measured at {points}, so its angles are not checked.</source>
      <translation>Na tačkama {points} nije mjeren ugao, pa uglovi vlaka nemaju kontrole.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>If {point} is a control point, check that its id is spelt as in the control.</source>
      <translation>Ako je {point} data tačka, provjerite da li joj je oznaka napisana isto kao među datim tačkama.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>A distance from {start} to {end} would continue it.</source>
      <translation>Vlak bi se nastavio kad bi postojala dužina od {start} do {end}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>Heights from zenith angles need the instrument height (hi) and the target height (ht). Taken as 0 on every row: {columns}.</source>
      <translation>Za visine iz zenitnih uglova potrebne su visina instrumenta (hi) i visina signala (ht). U svim redovima je uzeto kao 0: {columns}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>At {station} the angles do not agree with each other.</source>
      <translation>Na stanici {station} uglovi se međusobno ne slažu.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>it has no orientation: sight a second known point from its start, or give an azimuth</source>
      <translation>nema orijentacije: s početne tačke opažajte još jednu poznatu tačku ili zadajte direkcioni ugao</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>too many of its angles are missing</source>
      <translation>nedostaje mu previše uglova</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>it hangs on a point that could not be placed</source>
      <translation>oslanja se na tačku koju nije bilo moguće odrediti</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>The distances of {leg} differ by {size} (allowed {allowed}); rows {rows}.</source>
      <translation>Dužine strane {leg} razlikuju se za {size} (dozvoljeno {allowed}); redovi {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>The azimuths of {leg} differ by {size} (allowed {allowed}); rows {rows}.</source>
      <translation>Direkcioni uglovi strane {leg} razlikuju se za {size} (dozvoljeno {allowed}); redovi {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>The height differences of {leg} differ by {size} (allowed {allowed}); rows {rows}.</source>
      <translation>Visinske razlike strane {leg} razlikuju se za {size} (dozvoljeno {allowed}); redovi {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>The two ways of {leg} differ in height by {size} (allowed {allowed}); rows {rows}.</source>
      <translation>Visinske razlike strane {leg} naprijed i nazad razlikuju se za {size} (dozvoljeno {allowed}); redovi {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>Other traverses and checks that fail with it: {count}.</source>
      <translation>Ostali vlakovi i kontrole koji zbog toga ne zadovoljavaju: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>The measurements scatter {factor} times as much as their stated precision allows for, and no single mistake explains it.</source>
      <translation>Rasipanje mjerenja je {factor} puta veće nego što odgovara navedenoj preciznosti, a to ne objašnjava nijedna pojedinačna greška.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>Carried through {points}, its angles and its neighbours' miss by {size} (allowed {allowed}): check the angles there, and those of the traverse with the largest linear misclosure.</source>
      <translation>Uglovno odstupanje ovog i susjednih vlakova, računato preko tačaka {points}, iznosi {size} (dozvoljeno {allowed}): provjerite uglove na tim tačkama i uglove vlaka s najvećim linearnim odstupanjem.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>An open traverse should have at most two new points; this one has {count}.</source>
      <translation>Slijepi vlak treba da ima najviše dvije nove tačke; ovaj ih ima {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>Traverse {name} ({points}) cannot be computed: {lack}.</source>
      <translation>Vlak {name} ({points}) nije moguće izračunati: {lack}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>The classical rules have no use for some values in rows {rows}. They served as checks, which the report lists; least squares would use them.</source>
      <translation>Klasična pravila ne koriste neke vrijednosti u redovima {rows}. Poslužile su za kontrole, koje su navedene u izvještaju; metoda najmanjih kvadrata bi ih upotrijebila.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>{place}: the {column} differs from the adjusted points by {size} (allowed {allowed}).</source>
      <translation>{place}: vrijednost {column} razlikuje se od one iz izravnatih tačaka za {size} (dozvoljeno {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>At {station} the readings to {target} differ by {size}; rows {rows}. If the circle was set anew between them, number the sets in a setup field.</source>
      <translation>Na stanici {station} čitanja prema tački {target} razlikuju se za {size}; redovi {rows}. Ako je limb između njih iznova namješten, numerišite giruse u polju setup.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>At {station} the sets give angles from {back} to {target} that differ by {size}.</source>
      <translation>Na stanici {station} girusi daju uglove od {back} do {target} koji se razlikuju za {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>At {station} the orientations on {points} differ by {size}: check those readings and coordinates.</source>
      <translation>Na stanici {station} orijentacije prema tačkama {points} razlikuju se za {size}: provjerite ta čitanja i koordinate.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>Point {point} was shot from several stations, which disagree by about {size}. Two points may share the id.</source>
      <translation>Tačka {point} snimljena je s više stanica, a rezultati se razlikuju za oko {size}. Možda dvije tačke imaju istu oznaku.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/unchecked_control.py"></location>
      <source>Nothing checks the control at {points}: if its coordinates are wrong, so are the results, and the work still closes. Measure to one more known point.</source>
      <translation>Ništa ne kontroliše date tačke {points}: ako su im koordinate pogrešne, pogrešni su i rezultati, a mjerenja se ipak zatvaraju. Mjerite na još jednu poznatu tačku.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/unchecked_control.py"></location>
      <source>Nothing checks the height of {point}: if it is wrong, so are the results, and the work still closes. Tie the heights to one more benchmark.</source>
      <translation>Ništa ne kontroliše visinu tačke {point}: ako je pogrešna, pogrešni su i rezultati, a mjerenja se ipak zatvaraju. Povežite visine s još jednim reperom.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/unchecked_control.py"></location>
      <source>No known length checks the unit or the scale of the distances.</source>
      <translation>Nijedna poznata dužina ne kontroliše jedinicu ni razmjeru dužina.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>No height for {points}: no height differences lead there from a known height.</source>
      <translation>Nema visine za tačke {points}: do njih ne vode visinske razlike od poznate visine.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Points that cannot be placed, since no leg joins them to the control: {points}.</source>
      <translation>Tačke koje nije moguće odrediti jer ih nijedna strana ne povezuje sa datim tačkama: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Points that cannot be placed from the control: {points}. They need more measurements to known points or, if they have enough, rough positions in the control, with the role free.</source>
      <translation>Tačke koje nije moguće odrediti iz datih tačaka: {points}. Potrebno im je više mjerenja prema poznatim tačkama ili, ako ih imaju dovoljno, približni položaji među datim tačkama, s ulogom free.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>The measurements fit two places equally, one the mirror image of the other, for: {points}. Add a rough position of one of them to the control, with the role free.</source>
      <translation>Mjerenjima jednako odgovaraju dva međusobno simetrična položaja za tačke: {points}. Među date tačke dodajte približan položaj jedne od njih, s ulogom free.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Points that only give a direction, and get no coordinates: {points}.</source>
      <translation>Tačke koje daju samo smjer i ne dobijaju koordinate: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>The control does not fix the place, rotation or scale of {points}: only their shape can be trusted. Tie them to two control points, or to one and an azimuth.</source>
      <translation>Date tačke ne određuju položaj, rotaciju ili razmjeru za tačke {points}: pouzdan je samo njihov oblik. Priključite ih na dvije date tačke ili na jednu tačku i direkcioni ugao.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>No benchmark fixes the heights of {points}: only their differences hold.</source>
      <translation>Nijedan reper ne određuje visine tačaka {points}: važe samo njihove razlike.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>An open traverse or line, which nothing checks, leads to: {points}. Close it on a known point, or measure it again.</source>
      <translation>Slijepi vlak, koji nema kontrole, vodi do tačaka: {points}. Priključite ga na poznatu tačku ili ga ponovo izmjerite.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Not checked, since they rest on a measurement that has no spare one: {points}.</source>
      <translation>Bez kontrole, jer zavise od mjerenja za koje nema prekobrojnog: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>The measurements contradict the rough positions of {points}, which were not kept.</source>
      <translation>Mjerenja se ne slažu s približnim položajima tačaka {points}, pa oni nisu zadržani.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Rows that could not be used: {rows}.</source>
      <translation>Redovi koje nije bilo moguće upotrijebiti: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Rows that add nothing to the result: {rows}.</source>
      <translation>Redovi koji ništa ne doprinose rezultatu: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>The slope distances in rows {rows} have no zenith angle or height difference to level them by. If they are horizontal, put them in the field distance.</source>
      <translation>Uz kose dužine u redovima {rows} nema zenitnog ugla ni visinske razlike za svođenje na horizont. Ako su horizontalne, upišite ih u polje distance.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Rows whose slope distance has no zenith angle or heights to make it horizontal: {rows}.</source>
      <translation>Redovi u kojima uz kosu dužinu nema zenitnog ugla ni visina za svođenje na horizont: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Rows whose zenith angle adds nothing to the result: {rows}.</source>
      <translation>Redovi čiji zenitni ugao ništa ne doprinosi rezultatu: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Rows with no height difference, which add nothing here: {rows}.</source>
      <translation>Redovi bez visinske razlike, koji ovdje ništa ne doprinose: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Rows with no length, which count as the mean of the others: {rows}.</source>
      <translation>Redovi bez dužine, za koje se uzima srednja dužina ostalih: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>its sight from {others} is plumb; sight it from another station too</source>
      <translation>vizura na nju sa {others} je vertikalna; opažajte je i s druge stanice</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>its slope distance from {others} has no zenith angle</source>
      <translation>uz njenu kosu dužinu od {others} nema zenitnog ugla</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>it has a distance from {others}, but no direction there is oriented; sight a second known point</source>
      <translation>ima dužinu od {others}, ali tamo nijedan pravac nije orijentisan; opažajte još jednu poznatu tačku</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>its distances from {others} do not meet, or lie along one line</source>
      <translation>njene dužine od {others} ne sijeku se ili leže na istoj pravoj</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>it has a distance from {others} and no direction</source>
      <translation>ima dužinu od {others}, ali nema pravca</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>the directions to it from {others} do not meet, or are not oriented</source>
      <translation>pravci prema njoj sa {others} ne sijeku se ili nisu orijentisani</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>it has a direction from {others} and no distance; if it is a control point, check its id</source>
      <translation>ima pravac od {others}, ali nema dužine; ako je to data tačka, provjerite joj oznaku</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>it sights {others} with no distance; a resection needs three known points that do not lie on one circle with it</source>
      <translation>s nje su opažani pravci prema {others} bez dužina; za presijecanje nazad potrebne su tri poznate tačke koje s njom ne leže na istoj kružnici</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Point {point} cannot be placed: it has a distance from {others} but no oriented direction.</source>
      <translation>Tačku {point} nije moguće odrediti: ima dužinu od {others}, ali nema orijentisanog pravca.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Point {point} cannot be placed: it has no horizontal distance to {others}. If it is a control point, check its id; intersections and resections need least squares.</source>
      <translation>Tačku {point} nije moguće odrediti: nema horizontalne dužine do {others}. Ako je to data tačka, provjerite joj oznaku; za presijecanje naprijed i nazad potrebna je metoda najmanjih kvadrata.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Point {point} cannot be placed: {lack}.</source>
      <translation>Tačku {point} nije moguće odrediti: {lack}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/vectors.py"></location>
      <source>{place}: a geocentric vector (dx, dy, dz) needs a CRS, and the position of a point in it. Give the control a CRS, or choose one (GRID_CRS). If they are differences east, north and up, name them vec_e, vec_n and vec_h.</source>
      <translation>{place}: za geocentrični vektor (dx, dy, dz) potrebni su CRS i položaj jedne tačke u njemu. Dodijelite CRS datim tačkama ili ga odaberite (GRID_CRS). Ako su to razlike prema istoku, sjeveru i gore, nazovite ih vec_e, vec_n i vec_h.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/vectors.py"></location>
      <source>{place}: the vectors reach further than the CRS can map, and this is the longest. Check it, or choose a CRS that covers the whole job.</source>
      <translation>{place}: vektori sežu dalje nego što CRS može preslikati, a ovaj je najduži. Provjerite ga ili odaberite CRS koji pokriva cijeli posao.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/vectors.py"></location>
      <source>{place}: a vector in the job's own coordinates (vec_e, vec_n, vec_h) needs a conformal projected CRS, or none.</source>
      <translation>{place}: za vektor u koordinatama posla (vec_e, vec_n, vec_h) potreban je CRS u konformnoj projekciji, ili nijedan.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/verdict.py"></location>
      <source>Passed, with cautions: every test is met, but the coordinates may still be wrong.</source>
      <translation>Zadovoljava, uz oprez: svi testovi su zadovoljeni, ali koordinate ipak mogu biti pogrešne.</translation>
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
      <translation>Relativna preciznost, od najlošije</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>The {confidence} % ellipse between connected points.</source>
      <translation>Elipsa povjerenja od {confidence} % između povezanih tačaka.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>The poor fit has enlarged every ellipse. Judge them once its cause is mended.</source>
      <translation>Loše slaganje povećalo je sve elipse. Ocijenite ih tek kad se otkloni uzrok.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>The measurements fit their stated precision, so the tolerance is tested by that.</source>
      <translation>Mjerenja odgovaraju navedenoj preciznosti, pa se dozvoljeno odstupanje ispituje prema njoj.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>These values were computed with the suspect data in them. Mend it or leave it out, and run again.</source>
      <translation>Ove vrijednosti su izračunate zajedno sa sumnjivim podacima. Ispravite ili izostavite te podatke i pokrenite ponovo.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>The observations that fit worst</source>
      <translation>Opažanja koja se najlošije uklapaju</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>An observation is an outlier if it takes over 100 % of what the test allows.</source>
      <translation>Opažanje odskače ako prelazi 100 % onoga što test dozvoljava.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Observations and residuals</source>
      <translation>Opažanja i popravke</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>A residual is adjusted minus observed. Redundancy is the share of an error that shows in its own residual: at 0 the observation is not checked.</source>
      <translation>Popravka je izravnata vrijednost minus mjerena. Redundancija je udio greške koji se pokaže u popravci istog opažanja: kad je 0, opažanje nema kontrole.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>The green ellipses are at {confidence} %, magnified {factor} times.</source>
      <translation>Zelene elipse su za nivo povjerenja od {confidence} %, s uvećanjem {factor}×.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Points adjusted</source>
      <translation>Izravnato tačaka</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Observations not checked</source>
      <translation>Opažanja bez kontrole</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Expected at {confidence} %</source>
      <translation>Očekivano uz {confidence} %</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Test for outliers</source>
      <translation>Test odskačućih mjerenja</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>{test}, with the limit {limit} (level {level}, power {power} %)</source>
      <translation>{test}, s graničnom vrijednošću {limit} (nivo značajnosti {level}, moć testa {power} %)</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Pope's τ</source>
      <translation>Popeov τ</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Baarda's w</source>
      <translation>Baardin w</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Blunders</source>
      <translation>Grube greške</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Estimates</source>
      <translation>Procjene</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Unit</source>
      <translation>Jedinica</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Significant</source>
      <translation>Značajno</translation>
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
      <source>Redundancy</source>
      <translation>Redundancija</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Scatter over stated precision</source>
      <translation>Omjer rasipanja i navedene preciznosti</translation>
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
      <translation>Prikazano: {shown} od {total}. Ostatak je u sloju „{layer}“.</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Warnings</source>
      <translation>Upozorenja</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Coordinate systems</source>
      <translation>Koordinatni sistemi</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Inputs and settings</source>
      <translation>Ulazni podaci i postavke</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Setting</source>
      <translation>Postavka</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Computed by</source>
      <translation>Računao/la</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Checked by</source>
      <translation>Kontrolisao/la</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Date</source>
      <translation>Datum</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Further messages not listed: {count}.</source>
      <translation>Ostalih poruka koje nisu navedene: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Parcels</source>
      <translation>Parcele</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>The tie to the point of beginning, which is no part of the boundary:</source>
      <translation>Veza do početne tačke, koja nije dio međe:</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>To the right</source>
      <translation>Udesno</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>To the left</source>
      <translation>Ulijevo</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Line or chord</source>
      <translation>Linija ili tetiva</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Bearing</source>
      <translation>Smjer</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Curve</source>
      <translation>Krivina</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Read from</source>
      <translation>Pročitano iz</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Perimeter</source>
      <translation>Obim</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Linear misclosure</source>
      <translation>Linearno odstupanje</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Closure 1:N</source>
      <translation>Relativno odstupanje 1:N</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Area before adjustment</source>
      <translation>Površina prije izravnanja</translation>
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
      <translation>Rotacija u projekciju</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Neighbouring legs, at most</source>
      <translation>Omjer susjednih strana, najviše</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Length over chord</source>
      <translation>Omjer dužine i dijagonale</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Points seen</source>
      <translation>Broj tačaka koje se dogledaju</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>New points on an open traverse</source>
      <translation>Nove tačke u slijepom vlaku</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Angular misclosure allowed</source>
      <translation>Dozvoljeno uglovno odstupanje</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>The misclosures to expect are root mean squares, from the instrument and the centring alone. Errors in the control come on top.</source>
      <translation>Očekivana odstupanja su srednje kvadratne vrijednosti, samo od instrumenta i centriranja. Na to se dodaju greške datih tačaka.</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Points, weakest first</source>
      <translation>Tačke, od najslabije</translation>
    </message>
    <message>
      <location filename="../plugin/report/preview.py"></location>
      <source>Degrees</source>
      <translation>Stepeni</translation>
    </message>
    <message>
      <location filename="../plugin/report/preview.py"></location>
      <source>Stations: {stations}. Control points: {held}. New points: {new}. Units: {units}. CRS: {crs}.</source>
      <translation>Stanice: {stations}. Date tačke: {held}. Nove tačke: {new}. Jedinice: {units}. CRS: {crs}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Points with no position have no sheet: {points}.</source>
      <translation>Tačke bez položaja nemaju položajni opis: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>These points have fewer than two ties to detail within {reach}: {points}.</source>
      <translation>Ove tačke imaju manje od dva odmjeranja do detalja unutar {reach}: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Points described: {count}.</source>
      <translation>Opisano tačaka: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Page</source>
      <translation>Stranica</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Marked by</source>
      <translation>Način stabilizacije</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Ties</source>
      <translation>Odmjeranja</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>The sheets hold the rest.</source>
      <translation>Ostatak je u položajnim opisima.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Longitude</source>
      <translation>Geografska dužina</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Latitude</source>
      <translation>Geografska širina</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheets.py"></location>
      <source>{detail} (square to it)</source>
      <translation>{detail} (okomito)</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheets.py"></location>
      <source>Neighbours</source>
      <translation>Susjedne tačke</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheets.py"></location>
      <source>Remarks</source>
      <translation>Primjedbe</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheets.py"></location>
      <source>N</source>
      <translation>S</translation>
    </message>
    <message>
      <location filename="../plugin/report/sketch.py"></location>
      <source>Sketch, north up.</source>
      <translation>Skica, sjever je gore.</translation>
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
      <source>Stations</source>
      <translation>Stanice</translation>
    </message>
    <message>
      <location filename="../plugin/report/stations.py"></location>
      <source>Collimation and index error are what face I reads too much. They cancel in a pair of faces, and are taken off a reading that has no pair.</source>
      <translation>Kolimaciona greška i greška indeksa pokazuju za koliko je čitanje u prvom položaju durbina preveliko. Poništavaju se mjerenjem u oba položaja, a oduzimaju se od čitanja koje nema para.</translation>
    </message>
    <message>
      <location filename="../plugin/report/stations.py"></location>
      <source>The share is that of the worse of two tests: against the other sets, and between the two faces.</source>
      <translation>Udio se odnosi na lošiji od dva testa: prema ostalim girusima i između dva položaja durbina.</translation>
    </message>
    <message>
      <location filename="../plugin/report/stations.py"></location>
      <source>Reduced observations</source>
      <translation>Redukovana opažanja</translation>
    </message>
    <message>
      <location filename="../plugin/report/title_block.py"></location>
      <source>Job</source>
      <translation>Posao</translation>
    </message>
    <message>
      <location filename="../plugin/report/title_block.py"></location>
      <source>Client</source>
      <translation>Naručilac</translation>
    </message>
    <message>
      <location filename="../plugin/report/title_block.py"></location>
      <source>Surveyor</source>
      <translation>Geodeta</translation>
    </message>
    <message>
      <location filename="../plugin/report/title_block.py"></location>
      <source>Instrument</source>
      <translation>Instrument</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Traverses, in the order of computation</source>
      <translation>Vlakovi, redoslijedom računanja</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Node points</source>
      <translation>Čvorne tačke</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Each node is the weighted mean of what its traverses carry to it: the nodal line's azimuth by 1/(number of angles), then coordinates and height by 1/length. Connected nodes are solved together.</source>
      <translation>Svaka čvorna tačka je opća aritmetička sredina vrijednosti koje do nje prenose njeni vlakovi: direkcioni ugao čvorne strane s težinom 1/(broj uglova), zatim koordinate i visina s težinom 1/dužina. Povezane čvorne tačke računaju se zajedno.</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Angles</source>
      <translation>Uglovi</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Node {point}, rank {rank}</source>
      <translation>Čvorna tačka {point}, rang {rank}</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Spare measurements, worst first</source>
      <translation>Prekobrojna mjerenja, od najlošijeg</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Each is set against the adjusted points, to catch gross mistakes. Values checked: {count}.</source>
      <translation>Svako se upoređuje s izravnatim tačkama radi otkrivanja grubih grešaka. Provjereno vrijednosti: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Difference</source>
      <translation>Razlika</translation>
    </message>
    <message>
      <location filename="../plugin/report/vectors.py"></location>
      <source>GNSS vectors, worst first</source>
      <translation>GNSS vektori, od najlošijeg</translation>
    </message>
    <message>
      <location filename="../plugin/report/vectors.py"></location>
      <source>Repeated vectors and loops of vectors, from mark to mark, against the vectors' stated precision.</source>
      <translation>Ponovljeni vektori i zatvorene figure vektora, od centra do centra tačke, prema navedenoj preciznosti vektora.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>has {count} minutes</source>
      <translation>ima previše minuta: {count}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>has {count} seconds</source>
      <translation>ima previše sekundi: {count}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>has 100 or more centesimal minutes or seconds</source>
      <translation>ima 100 ili više centezimalnih minuta ili sekundi</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>is a quadrant bearing of more than a right angle</source>
      <translation>je kvadrantni smjer veći od pravog ugla</translation>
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
      <translation>je preduga da bi bila ugao</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>cannot be read; write it like 123-45-06.7 or 123°45'06.7"</source>
      <translation>nije čitljiva; napišite je kao 123-45-06.7 ili 123°45'06.7"</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>looks like a date or a time that a spreadsheet made; format the column as text and retype it</source>
      <translation>izgleda kao datum ili vrijeme koje je napravio program za tabele; formatirajte kolonu kao tekst i ponovo je upišite</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>has decimals before its last part</source>
      <translation>ima decimale prije posljednjeg dijela</translation>
    </message>
    <message>
      <location filename="../plugin/survey/crs/grid.py"></location>
      <source>a local plane with no CRS</source>
      <translation>lokalna ravan bez CRS-a</translation>
    </message>
    <message>
      <location filename="../plugin/survey/crs/grid.py"></location>
      <source>a transverse Mercator centred on the data, since {crs} is not conformal: {definition}</source>
      <translation>poprečna Mercatorova projekcija sa središtem u području podataka, jer {crs} nije konforman sistem: {definition}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/crs/grid.py"></location>
      <source>Some coordinates are no place on the Earth in {crs}. Check the layer's CRS.</source>
      <translation>Neke koordinate u sistemu {crs} ne odgovaraju nijednom mjestu na Zemlji. Provjerite CRS sloja.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/crs/projection.py"></location>
      <source>{crs} is not a CRS for maps. Reproject the control to a projected one.</source>
      <translation>{crs} nije CRS za karte. Transformišite date tačke u projekcioni CRS.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/geoid.py"></location>
      <source>The geoid {source} has no value at these points: {points}. Choose one that covers the whole job, and check the CRS of both.</source>
      <translation>Geoid {source} nema vrijednost na ovim tačkama: {points}. Odaberite geoid koji pokriva cijeli posao i provjerite CRS geoida i tačaka.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/geoid.py"></location>
      <source>{source} is not a geoid in metres: it holds {value} at the job's points.</source>
      <translation>{source} nije geoid u metrima: na tačkama posla ima vrijednost {value}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Not stated (angles are written like 123-45-06)</source>
      <translation>Nije navedena (uglovi su zapisani kao 123-45-06)</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Decide from the CRS's area of use</source>
      <translation>Odredi prema području primjene CRS-a</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>X is east</source>
      <translation>X je istok</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>X is north</source>
      <translation>X je sjever</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Decide from the numbers</source>
      <translation>Odredi prema brojevima</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Millimetres</source>
      <translation>Milimetri</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>The length of each setup</source>
      <translation>Dužina po stanici</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>A running distance</source>
      <translation>Stacionaža</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>To the next row</source>
      <translation>Prema sljedećem redu</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>From the row above</source>
      <translation>Od prethodnog reda</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>The positions that the receiver computed</source>
      <translation>Položaji koje je izračunao prijemnik</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Its vectors</source>
      <translation>Njegovi vektori</translation>
    </message>
    <message>
      <location filename="../plugin/survey/problems.py"></location>
      <source>{items} and {count} more</source>
      <translation>{items} i još {count}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/problems.py"></location>
      <source>{source} has more than {limit} rows, which is the limit. Split the job.</source>
      <translation>{source}: broj redova veći je od najvećeg dozvoljenog, {limit}. Podijelite posao.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/problems.py"></location>
      <source>{source} has more than {limit} cells, which is the limit.</source>
      <translation>{source}: broj ćelija veći je od najvećeg dozvoljenog, {limit}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/angle_cells.py"></location>
      <source>is not in gon, as its header says</source>
      <translation>nije u gonima, kako stoji u zaglavlju</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/angle_cells.py"></location>
      <source>lacks its degrees, minutes or seconds</source>
      <translation>nema stepene, minute ili sekunde</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/angle_cells.py"></location>
      <source>has a sign on its minutes or seconds</source>
      <translation>ima predznak uz minute ili sekunde</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/angle_cells.py"></location>
      <source>{source}: "{field}" is read as its header says ({unit}), whatever the angle unit is set to.</source>
      <translation>{source}: polje „{field}“ čita se kako piše u zaglavlju ({unit}), bez obzira na odabranu jedinicu ugla.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/angle_cells.py"></location>
      <source>{source}: every value of "{field}" looks like a time of day. If a spreadsheet has made times of them, multiples of 24° are lost.</source>
      <translation>{source}: sve vrijednosti polja „{field}“ izgledaju kao doba dana. Ako ih je program za tabele pretvorio u vrijeme, izgubljeni su umnošci od 24°.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/assembly.py"></location>
      <source>Left out on request: {entries}.</source>
      <translation>Izostavljeno na zahtjev: {entries}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/assembly.py"></location>
      <source>{source} holds no observations that can be used.</source>
      <translation>{source} ne sadrži upotrebljiva opažanja.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/assembly.py"></location>
      <source>Leave out (EXCLUDE) names control that does not exist: {points}.</source>
      <translation>Pod Izostavi (EXCLUDE) navedene su date tačke koje ne postoje: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/assembly.py"></location>
      <source>Leave out (EXCLUDE) names rows that {source} does not have: {rows}.</source>
      <translation>Pod Izostavi (EXCLUDE) navedeni su redovi koje {source} nema: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/assembly.py"></location>
      <source>No point of {control} occurs in {source}, so only the points stored in that file are held.</source>
      <translation>Nijedna tačka iz {control} ne pojavljuje se u {source}, pa se fiksiraju samo tačke sačuvane u toj datoteci.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/assembly.py"></location>
      <source>No point of {control} occurs in {source}. The first has ids such as {known}; the observations have {observed}. Ids must match exactly, with their case and leading zeros.</source>
      <translation>Nijedna tačka iz ulaza {control} ne pojavljuje se u ulazu {source}. Prvi ima oznake kao što su {known}, a opažanja imaju {observed}. Oznake se moraju potpuno podudarati, uključujući velika i mala slova te vodeće nule.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/booked_values.py"></location>
      <source>needs a value for each of: {fields}</source>
      <translation>zahtijeva vrijednost za svako od polja: {fields}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/calls.py"></location>
      <source>{source} holds no calls. A table needs the fields bearing and distance. Its fields are: {fields}.</source>
      <translation>{source} ne sadrži međne linije. Tabela mora imati polja bearing i distance. Postojeća polja: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/calls.py"></location>
      <source>is more than a full turn; check the angle unit</source>
      <translation>je veća od punog kruga; provjerite jedinicu ugla</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/calls.py"></location>
      <source>a line needs a bearing and a distance</source>
      <translation>za liniju su potrebni smjer i dužina</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/calls.py"></location>
      <source>a curve needs its turn, L or R, and two of radius, arc, chord and delta</source>
      <translation>za krivinu su potrebni smjer skretanja, L ili R, i dvije od vrijednosti radius, arc, chord i delta</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/calls.py"></location>
      <source>no curve has these elements</source>
      <translation>nijedna krivina nema takve elemente</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/calls.py"></location>
      <source>the first call needs a direction of its own</source>
      <translation>prva međna linija mora imati svoj smjer</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/calls.py"></location>
      <source>give a curve's length as its arc or its chord, and not as a distance</source>
      <translation>dužinu krivine zadajte kao luk (arc) ili tetivu (chord), a ne kao distance</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/cells.py"></location>
      <source>the {column} "{text}" {cause}</source>
      <translation>vrijednost „{text}“ ({column}) {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/cells.py"></location>
      <source>{source}: dist_unit is empty on some rows, which are read in the distance unit: {unit}.</source>
      <translation>{source}: polje dist_unit je prazno u nekim redovima, pa se oni čitaju u jedinici dužine: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/cells.py"></location>
      <source>must be greater than zero</source>
      <translation>mora biti veća od nule</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/cells.py"></location>
      <source>is too large</source>
      <translation>je prevelika</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/cells.py"></location>
      <source>{source}: the field "{field}" names a unit that does not suit {column}.</source>
      <translation>{source}: u nazivu polja „{field}“ navedena je jedinica koja ne odgovara veličini {column}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/columns.py"></location>
      <source>{source} has no field "{field}". Its fields are: {fields}.</source>
      <translation>{source} nema polje „{field}“. Postojeća polja: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/columns.py"></location>
      <source>{source}: the fields {fields} could each be {column}. Rename all but one, or choose it under the advanced parameters.</source>
      <translation>{source}: svako od polja {fields} moglo bi biti {column}. Preimenujte sva osim jednog ili ga odaberite u naprednim parametrima.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>{source} holds no points.</source>
      <translation>{source} ne sadrži tačke.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>the point has no id</source>
      <translation>tačka nema oznaku</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>{source} has no field for the points' ids. Its fields are: {fields}. Name one of them id, or choose it under the advanced parameters.</source>
      <translation>{source} nema polje s oznakama tačaka. Postojeća polja: {fields}. Jedno od njih nazovite id ili ga odaberite u naprednim parametrima.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>{source}: the points {points} lie far outside the area where {crs} is used ({first} is at {x}, {y}). They may be local coordinates, or in another CRS, or have east and north swapped.</source>
      <translation>{source}: tačke {points} leže daleko izvan područja u kojem se koristi {crs} ({first} je na {x}, {y}). Možda su koordinate lokalne, u drugom CRS-u ili su im istok i sjever zamijenjeni.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>{source} holds longitudes and latitudes. Choose their geographic CRS (GRID_CRS).</source>
      <translation>{source} sadrži geografske dužine i širine. Odaberite njihov geografski CRS (GRID_CRS).</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>the point has only one of its two coordinates</source>
      <translation>tačka ima samo jednu od dvije koordinate</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>the geometry is not a single point</source>
      <translation>geometrija nije jedna tačka</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>gives the layer no point</source>
      <translation>ne daje tačku u sloju</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>{source}: points with no position: {points}.</source>
      <translation>{source}: tačke bez položaja: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>{source} has no header, and nothing tells whether its first coordinate is north (PNEZD) or east (PENZD). Set the meaning of X and Y (AXES): X is the first coordinate.</source>
      <translation>{source} nema zaglavlja i ne vidi se da li je prva koordinata sjeverna (PNEZD) ili istočna (PENZD). Zadajte značenje polja X i Y (AXES): X je prva koordinata.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>{source} has the fields "{x}" and "{y}", and nothing tells which is east: surveyors often use Y for it. Set the meaning of X and Y (AXES), or name the fields easting and northing.</source>
      <translation>{source} ima polja „{x}“ i „{y}“, a ne može se utvrditi koje je istok: geodeti za istok često koriste Y. Zadajte značenje polja X i Y (AXES) ili polja nazovite easting i northing.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>a weighted point needs {fields}, in mm</source>
      <translation>za tačku s težinom potrebno je {fields}, u mm</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>row {row} gives this point other coordinates or another height</source>
      <translation>red {row} ovoj tački daje druge koordinate ili drugu visinu</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>row {row} gives this point another role or standard deviation</source>
      <translation>red {row} ovoj tački daje drugu ulogu ili standardnu devijaciju</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correcting.py"></location>
      <source>The input has no such row, control point or field.</source>
      <translation>U ulazu nema takvog reda, date tačke ili polja.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correcting.py"></location>
      <source>Write the new value in the same way as the others of its field.</source>
      <translation>Novu vrijednost zapišite na isti način kao ostale u tom polju.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correcting.py"></location>
      <source>{place}: the {column} is "{found}", and not "{old}". Has the input changed?</source>
      <translation>{place}: vrijednost {column} je „{found}“, a ne „{old}“. Da li se ulaz promijenio?</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correcting.py"></location>
      <source>{place}: the {column} is corrected twice.</source>
      <translation>{place}: vrijednost {column} ispravljena je dvaput.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correcting.py"></location>
      <source>The correction {entry} is refused (CORRECTIONS). {cause}</source>
      <translation>Ispravka {entry} se odbija (CORRECTIONS). {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/corrections.py"></location>
      <source>Corrections (CORRECTIONS): "{entry}" cannot be read. Write the old and the new value like {example}.</source>
      <translation>Ispravke (CORRECTIONS): „{entry}“ nije moguće pročitati. Staru i novu vrijednost zapišite ovako: {example}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correlations.py"></location>
      <source>is also that of row {row}</source>
      <translation>već postoji u redu {row}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correlations.py"></location>
      <source>the correlation "{text}" must join two values of different rows, as in 12=0.5 or x:12.z=0.5</source>
      <translation>korelacija „{text}“ mora povezivati dvije vrijednosti iz različitih redova, npr. 12=0.5 ili x:12.z=0.5</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correlations.py"></location>
      <source>its correlations join more than {limit} values, which is the limit</source>
      <translation>korelacije povezuju više vrijednosti nego što je dozvoljeno ({limit})</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correlations.py"></location>
      <source>its correlations with other rows make a matrix that cannot exist</source>
      <translation>korelacije s drugim redovima daju matricu koja ne može postojati</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/covariances.py"></location>
      <source>the covariance matrix cannot exist. cxx, cyy and czz must be variances greater than zero, and cxy, cxz and cyz covariances, not correlations, all in m²</source>
      <translation>takva matrica kovarijansi ne može postojati. cxx, cyy i czz moraju biti varijanse veće od nule, a cxy, cxz i cyz kovarijanse, ne korelacije, sve u m²</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/deflections.py"></location>
      <source>must turn either left (L) or right (R)</source>
      <translation>mora skretati ili lijevo (L) ili desno (R)</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/deflections.py"></location>
      <source>is more than half a turn</source>
      <translation>je veća od pola kruga</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/deviations.py"></location>
      <source>{source}: "{field}" is read in the distance unit, since {value} mm is too fine to be true. To settle it, end the field's name with [m] or [mm], or set DEVIATION_UNIT.</source>
      <translation>{source}: „{field}“ se čita u jedinici dužine, jer je {value} mm nerealno malo. Da ne bude nedoumice, završite naziv polja s [m] ili [mm] ili zadajte DEVIATION_UNIT.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/deviations.py"></location>
      <source>{source}: "{field}" is read in mm, although {value} mm is very fine. To settle it, end the field's name with [m] or [mm], or set DEVIATION_UNIT.</source>
      <translation>{source}: „{field}“ se čita u mm, iako je {value} mm vrlo malo. Da ne bude nedoumice, završite naziv polja s [m] ili [mm] ili zadajte DEVIATION_UNIT.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/ellipsoidal_heights.py"></location>
      <source>h_ellips needs the point's position, to find the geoid's height there</source>
      <translation>za h_ellips je potreban položaj tačke, da bi se na njemu odredila undulacija geoida</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/ellipsoidal_heights.py"></location>
      <source>{source}: h_ellips less the geoid's height is up to {size} m from the height of {points}. The height is used. Check that it is above this geoid.</source>
      <translation>{source}: h_ellips umanjena za undulaciju geoida odstupa do {size} m od visine tačaka {points}. Koristi se visina. Provjerite odnosi li se na ovaj geoid.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/ellipsoidal_heights.py"></location>
      <source>The CRS of {source} says that its heights are above the ellipsoid, so the geoid's height was taken off them.</source>
      <translation>Prema CRS-u ulaza {source} visine su iznad elipsoida, pa je od njih oduzeta undulacija geoida.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/ellipsoidal_heights.py"></location>
      <source>The job needs a geoid: the heights of {ellipsoidal} are above the ellipsoid, and those of {others} above the geoid. They were used as they stand, and may be tens of metres apart. Choose a geoid (GEOID), or set its height (GEOID_HEIGHT).</source>
      <translation>Potreban je geoid: visine za {ellipsoidal} su iznad elipsoida, a za {others} iznad geoida. Upotrijebljene su kakve jesu i mogu se razlikovati za desetine metara. Odaberite geoid (GEOID) ili zadajte njegovu undulaciju (GEOID_HEIGHT).</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/ellipsoidal_heights.py"></location>
      <source>No geoid is given, so all heights are above the ellipsoid, as the control's are. For heights above sea level, choose a geoid (GEOID).</source>
      <translation>Geoid nije zadat, pa su sve visine iznad elipsoida, kao i visine datih tačaka. Za nadmorske visine odaberite geoid (GEOID).</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/exclusions.py"></location>
      <source>Leave out (EXCLUDE): "{entry}" cannot be read. Write rows, values and control like 14, 16-18, 22:distance, control:T5. The values are: {values}.</source>
      <translation>Izostavi (EXCLUDE): „{entry}“ nije moguće pročitati. Redove, vrijednosti i date tačke pišite ovako: 14, 16-18, 22:distance, control:T5. Vrijednosti su: {values}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/field_log.py"></location>
      <source>{source}: fields taken: {fields}.</source>
      <translation>{source}: preuzeta polja: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/field_log.py"></location>
      <source>{source}: fields not used: {fields}.</source>
      <translation>{source}: polja koja se ne koriste: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/field_log.py"></location>
      <source>{source}: these fields hold numbers but were not used: {fields}. If one is a measurement, choose it under the advanced parameters.</source>
      <translation>{source}: ova polja sadrže brojeve, ali nisu korištena: {fields}. Ako je neko od njih mjerenje, odaberite ga u naprednim parametrima.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/field_log.py"></location>
      <source>{source}: these fields look like a measurement or a role, but were not used: {fields}. If one bears on the result, choose it under the advanced parameters.</source>
      <translation>{source}: ova polja izgledaju kao mjerenje ili uloga, ali nisu upotrijebljena: {fields}. Ako neko utiče na rezultat, odaberite ga u naprednim parametrima.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/field_log.py"></location>
      <source>{source}: the mark in {fields} was read as a decimal mark, although other fields use another one. If it sets off thousands, remove it.</source>
      <translation>{source}: znak u poljima {fields} pročitan je kao decimalni, iako druga polja koriste drugi znak. Ako odvaja hiljade, uklonite ga.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>{source} gives no positions. It needs point geometry, or the fields easting and northing. Its fields are: {fields}.</source>
      <translation>{source} ne sadrži položaje. Potrebna je tačkasta geometrija ili polja easting i northing. Postojeća polja: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>{source} gives no heights. It needs a field named height, or geometry with Z. Its fields are: {fields}.</source>
      <translation>{source} ne sadrži visine. Potrebno je polje height ili geometrija sa Z. Postojeća polja: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>The control and the benchmarks give different heights for {points}; the benchmarks' are used.</source>
      <translation>Date tačke i reperi daju različite visine za {points}; koriste se visine repera.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>{source}: its coordinates are not in the control's system, and are not used.</source>
      <translation>{source}: koordinate nisu u sistemu datih tačaka, pa se ne koriste.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>{source}: its heights are not in the control's system, and are not used.</source>
      <translation>{source}: visine nisu u sistemu datih tačaka, pa se ne koriste.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>{source} stores other values for {points}; the control's are used.</source>
      <translation>{source} sadrži druge vrijednosti za {points}; koriste se vrijednosti datih tačaka.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>{source}: stored points that serve as control: {points}.</source>
      <translation>{source}: sačuvane tačke koje služe kao date: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>Same points (SAME_POINTS) names ids that do not exist: {points}.</source>
      <translation>Parametar Iste tačke (SAME_POINTS) navodi oznake koje ne postoje: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>Same points (SAME_POINTS): the control gives {one} and {other} different coordinates. Remove one of the two from it, or give it the role free.</source>
      <translation>Iste tačke (SAME_POINTS): date tačke {one} i {other} imaju različite koordinate. Uklonite jednu od njih iz datih tačaka ili joj dodijelite ulogu free.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/layouts.py"></location>
      <source>{source}: the fields of the observations were not recognised. Found: {fields}. Needed: from_id and to_id (or id, in a traverse sheet or level book) and measurements such as angle, direction, azimuth, distance or dh. Rename the fields, or choose them under the advanced parameters.</source>
      <translation>{source}: polja opažanja nisu prepoznata. Pronađeno: {fields}. Potrebno: from_id i to_id (ili id, u poligonskom obrascu ili nivelmanskom zapisniku) te mjerenja kao što su angle, direction, azimuth, distance ili dh. Preimenujte polja ili ih odaberite u naprednim parametrima.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/layouts.py"></location>
      <source>If these are your known points, choose another layer as the observations.</source>
      <translation>Ako su to vaše poznate tačke, za opažanja odaberite drugi sloj.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/layouts.py"></location>
      <source>is missing or repeated, so the order of the stations is unclear</source>
      <translation>nedostaje ili se ponavlja, pa redoslijed stanica nije jasan</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/layouts.py"></location>
      <source>the line has no geometry and no ids</source>
      <translation>linija nema ni geometriju ni oznake tačaka</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/level_books.py"></location>
      <source>the row has both an intermediate sight and a foresight</source>
      <translation>red ima i međučitanje i čitanje naprijed</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/level_books.py"></location>
      <source>no backsight comes before this reading</source>
      <translation>prije ovog čitanja nema čitanja nazad</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/level_books.py"></location>
      <source>{source} has no field for intermediate sights, so these foresights share the last backsight above them: rows {rows}.</source>
      <translation>{source} nema polje za međučitanja, pa ova čitanja naprijed dijele posljednje čitanje nazad iznad njih: redovi {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/level_books.py"></location>
      <source>is more than a staff can show; if it is in millimetres, end the field's name with [mm]</source>
      <translation>je veća nego što letva može pokazati; ako je u milimetrima, na kraj naziva polja dodajte [mm]</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/level_books.py"></location>
      <source>{source}: repeated staff readings disagree by up to {size} mm, and their mean is used, on rows: {rows}.</source>
      <translation>{source}: ponovljena čitanja letve razlikuju se do {size} mm, pa se koristi njihova sredina, u redovima: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/level_books.py"></location>
      <source>needs the middle wire, or both of the outer ones</source>
      <translation>zahtijeva srednji konac ili oba krajnja</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/measurements.py"></location>
      <source>{source}: {column} is used only in a network adjustment, and not here. Rows: {rows}.</source>
      <translation>{source}: {column} se koristi samo u izravnanju mreže, a ne ovdje. Redovi: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/measurements.py"></location>
      <source>must not be negative</source>
      <translation>ne smije biti negativna</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/measurements.py"></location>
      <source>{source}: read as {column}, most sights of "{field}" are nearly plumb. Name the field zenith if a level sight reads a right angle, and vertical if it reads 0.</source>
      <translation>{source}: ako se polje „{field}“ čita kao {column}, većina vizura je gotovo vertikalna. Nazovite polje zenith ako je čitanje horizontalne vizure pravi ugao, a vertical ako je 0.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/measurements.py"></location>
      <source>{source}: the angle and the deflection disagree, and the angle is used, on rows: {rows}.</source>
      <translation>{source}: ugao i skretni ugao se ne slažu, pa se koristi ugao, u redovima: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/measurements.py"></location>
      <source>{source}: the zenith and vertical angles disagree, and the zenith angle is used, on rows: {rows}.</source>
      <translation>{source}: zenitni i vertikalni ugao se ne slažu, pa se koristi zenitni, u redovima: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/measurements.py"></location>
      <source>{source}: the table gives the unit of {fields}, while other lengths, heights, coordinates with no CRS and the results are in the distance unit: {unit}.</source>
      <translation>{source}: tabela određuje jedinicu za {fields}, dok su ostale dužine, visine, koordinate bez CRS-a i rezultati u jedinici dužine: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/numbers.py"></location>
      <source>is ambiguous: its mark may set off thousands, since the column has other decimal marks</source>
      <translation>nije jednoznačna: njen znak možda odvaja hiljade, jer u koloni ima drugih decimalnih znakova</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/observation_input.py"></location>
      <source>{source}: correlations between rows are used only in a network adjustment.</source>
      <translation>{source}: korelacije među redovima koriste se samo u izravnanju mreže.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/observation_input.py"></location>
      <source>{place}: the {column} "{text}" is a plain number, and its unit is not stated. Set the angle unit (ANGLE_UNIT) to decimal degrees, gon or packed D.MMSS.</source>
      <translation>{place}: vrijednost „{text}“ ({column}) je običan broj, a jedinica nije navedena. Za jedinicu ugla (ANGLE_UNIT) odaberite decimalne stepene, gone ili sažeti zapis D.MMSS.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/observation_input.py"></location>
      <source>{source}: rows left out because they are not enabled: {rows}.</source>
      <translation>{source}: redovi izostavljeni jer nisu uključeni: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/point_heights.py"></location>
      <source>{source}: "{field}" is read in the distance unit, although the heights of its CRS are in another: {unit}. If that is wrong, state the unit in the header, as in height [ft].</source>
      <translation>{source}: „{field}“ se čita u jedinici dužine, iako su visine u CRS-u u drugoj: {unit}. Ako je to pogrešno, navedite jedinicu u zaglavlju, npr. height [ft].</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/point_heights.py"></location>
      <source>{source}: "{field}" and Z differ for {points}. The field is used, and Z only where it is empty.</source>
      <translation>{source}: „{field}“ i Z razlikuju se za tačke {points}. Koristi se polje, a Z samo gdje je ono prazno.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/point_heights.py"></location>
      <source>{source}: Z is read in the unit of {crs}, which is not the distance unit: {unit}.</source>
      <translation>{source}: Z se čita u jedinici sistema {crs}, koja nije jedinica dužine: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/point_heights.py"></location>
      <source>{source}: every Z is 0, so the points are taken to have no heights.</source>
      <translation>{source}: svaki Z je 0, pa se uzima da tačke nemaju visina.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/point_heights.py"></location>
      <source>{source}: a Z of 0 is taken as the height of: {points}.</source>
      <translation>{source}: Z jednak 0 uzima se kao visina tačaka: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/point_lists.py"></location>
      <source>{source} has no header, and the whole numbers after its coordinates were read as heights. If they are codes, add a header.</source>
      <translation>{source} nema zaglavlja, a cijeli brojevi iza koordinata pročitani su kao visine. Ako su to kodovi, dodajte zaglavlje.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/role_changes.py"></location>
      <source>Roles (ROLES): "{entry}" cannot be read. Give each point one role, like T1=free, T2=fixed, T3=datum.</source>
      <translation>Uloge (ROLES): „{entry}“ nije moguće pročitati. Svakoj tački dodijelite jednu ulogu, npr. T1=free, T2=fixed, T3=datum.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/role_changes.py"></location>
      <source>Roles (ROLES) names control that does not exist: {points}.</source>
      <translation>Parametar Uloge (ROLES) navodi date tačke koje ne postoje: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/roles.py"></location>
      <source>{source}: "{field}" seems to say which points are known, but not all its words are understood, so it was not used. Add a field named role, with fixed or free.</source>
      <translation>{source}: čini se da „{field}“ navodi koje su tačke poznate, ali nisu sve riječi prepoznate, pa se ne koristi. Dodajte polje role, s vrijednostima fixed ili free.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/roles.py"></location>
      <source>its fields disagree on whether the point is held</source>
      <translation>polja se ne slažu o tome da li je tačka fiksna</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/roles.py"></location>
      <source>only one of its two coordinates is held. Hold both or neither, or give sd_east and sd_north</source>
      <translation>fiksirana je samo jedna od dvije koordinate. Fiksirajte obje ili nijednu, ili zadajte sd_east i sd_north</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/roles.py"></location>
      <source>{source}: "{field}" is empty for {points}, which are held.</source>
      <translation>{source}: polje „{field}“ prazno je za tačke {points}, koje se fiksiraju.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/roles.py"></location>
      <source>{source}: "{field}" is empty for {points}, which are not held.</source>
      <translation>{source}: polje „{field}“ prazno je za tačke {points}, koje se ne fiksiraju.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/same_points.py"></location>
      <source>Same points (SAME_POINTS): "{entry}" cannot be read. Write them like 1087=103, 12A=12.</source>
      <translation>Iste tačke (SAME_POINTS): „{entry}“ nije moguće pročitati. Zapišite ih ovako: 1087=103, 12A=12.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/same_points.py"></location>
      <source>If so, paste this into Same points (SAME_POINTS): {entry}</source>
      <translation>Ako je tako, zalijepite ovo u Iste tačke (SAME_POINTS): {entry}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/same_points.py"></location>
      <source>{other} is the same point as {own}</source>
      <translation>{other} je ista tačka kao {own}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/setup_checks.py"></location>
      <source>These ids were taken for new points, but resemble the known points in brackets: {points}. Ids must match exactly.</source>
      <translation>Ove oznake su uzete kao nove tačke, ali liče na poznate tačke u zagradama: {points}. Oznake se moraju potpuno podudarati.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/setup_checks.py"></location>
      <source>{crs} is in feet, but distances are taken to be in metres, and no second known point checks that. If they are in feet, set the distance unit (DISTANCE_UNIT).</source>
      <translation>{crs} je u stopama, ali se uzima da su dužine u metrima, a nema druge poznate tačke koja bi to provjerila. Ako su u stopama, postavite jedinicu dužine (DISTANCE_UNIT).</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/setup_checks.py"></location>
      <source>The coordinates look like a map grid's, but have no CRS, so distances get no scale factor. Set the CRS of coordinates that have none (GRID_CRS) or, if distances are already reduced, REDUCTIONS.</source>
      <translation>Koordinate izgledaju kao koordinate u projekciji, ali nemaju CRS, pa se na dužine ne primjenjuje faktor razmjere. Postavite CRS koordinata koje ga nemaju (GRID_CRS) ili, ako su dužine već redukovane, REDUCTIONS.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/setup_lengths.py"></location>
      <source>{source}: "{field}" is read as a running distance, since it grows with every setup.</source>
      <translation>{source}: „{field}“ se čita kao stacionaža, jer raste sa svakom stanicom.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/setup_lengths.py"></location>
      <source>{source}: "{field}" is read as the length of each setup, although it only grows.</source>
      <translation>{source}: „{field}“ se čita kao dužina po stanici, iako stalno raste.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/setup_lengths.py"></location>
      <source>{source}: "{field}" is read as the length of each setup, since it does not keep growing.</source>
      <translation>{source}: „{field}“ se čita kao dužina po stanici, jer ne raste stalno.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/setup_lengths.py"></location>
      <source>If that is wrong, set {parameter}.</source>
      <translation>Ako je to pogrešno, zadajte {parameter}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sheet_legs.py"></location>
      <source>{source}: {fields} are read as leading to their row from the row above, which gives every leg its value.</source>
      <translation>{source}: uzima se da {fields} vode od prethodnog reda do svog, jer tako svaka strana dobija vrijednost.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sheet_legs.py"></location>
      <source>{source}: the loop's last row is read as holding its first leg.</source>
      <translation>{source}: uzima se da posljednji red zatvorenog vlaka sadrži njegovu prvu stranu.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>Leave out (EXCLUDE): row {row} has no {column}.</source>
      <translation>Izostavi (EXCLUDE): red {row} nema vrijednost {column}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>{source}: rows with no measurement: {rows}.</source>
      <translation>{source}: redovi bez mjerenja: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>{source} gives {given} but no {lacking}, which is taken as 0. If it was not 0, the heights are wrong.</source>
      <translation>{source} sadrži {given}, ali ne i {lacking}, za što se uzima 0. Ako nije bilo 0, visine su pogrešne.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>{source}: {column} is empty, and taken as 0, on rows: {rows}.</source>
      <translation>{source}: polje {column} prazno je i uzima se kao 0 u redovima: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>the row has no station</source>
      <translation>red nema stanicu</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>no row follows for it to sight; if legs stand on the row that they lead to, set SHEET_LEGS</source>
      <translation>ne slijedi red na koji bi se viziralo; ako strane stoje u redu do kojeg vode, zadajte SHEET_LEGS</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>the row has no target (to_id)</source>
      <translation>red nema vizurnu tačku (to_id)</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>both ends snap to one point</source>
      <translation>oba kraja se snapiraju na istu tačku</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>the sight is from a point to itself</source>
      <translation>vizura vodi s tačke na nju samu</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>the angle has no backsight (back_id, or the row above in a traverse sheet)</source>
      <translation>ugao nema zadnju vizuru (back_id ili, u poligonskom obrascu, red iznad)</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>the angle's backsight and target are the same point</source>
      <translation>zadnja vizura i vizurna tačka ugla su ista tačka</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/turning_points.py"></location>
      <source>{source}: several turning points share a name ({names}). They are kept apart as: {points}.</source>
      <translation>{source}: više veznih tačaka ima istu oznaku ({names}). Vode se zasebno kao: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/vectors.py"></location>
      <source>the vector lacks {columns}</source>
      <translation>vektoru nedostaje {columns}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/vectors.py"></location>
      <source>the row holds two vectors</source>
      <translation>red sadrži dva vektora</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/vectors.py"></location>
      <source>the vector is longer than 2,000 km; it must hold differences of coordinates</source>
      <translation>vektor je duži od 2000 km; mora sadržavati koordinatne razlike</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/vectors.py"></location>
      <source>{source}: GNSS vectors are used only in a network adjustment, and not here. Rows: {rows}.</source>
      <translation>{source}: GNSS vektori koriste se samo u izravnanju mreže, a ne ovdje. Redovi: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/table.py"></location>
      <source>{source}, line {line}, row {row}</source>
      <translation>{source}, red datoteke {line}, red tabele {row}</translation>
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
      <translation>izlazni CRS</translation>
    </message>
    <message>
      <location filename="../plugin/survey/units.py"></location>
      <source>distance unit</source>
      <translation>jedinica dužine</translation>
    </message>
    <message>
      <location filename="../plugin/survey/units.py"></location>
      <source>degrees or gon</source>
      <translation>stepeni ili goni</translation>
    </message>
    <message>
      <location filename="../plugin/survey/units.py"></location>
      <source>arcseconds or cc</source>
      <translation>uglovne sekunde ili cc</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Fixed control</source>
      <translation>Fiksna data tačka</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Weighted control</source>
      <translation>Data tačka s težinom</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Datum point</source>
      <translation>Datumska tačka</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Node point</source>
      <translation>Čvorna tačka</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>New point</source>
      <translation>Nova tačka</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Approximate point</source>
      <translation>Približna tačka</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Side shot</source>
      <translation>Detaljna tačka</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Vertical angle</source>
      <translation>Vertikalni ugao</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Vector, east</source>
      <translation>Vektor, istok</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Vector, north</source>
      <translation>Vektor, sjever</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Vector, up</source>
      <translation>Vektor, visina</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Linked</source>
      <translation>Obostrano priključen</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Oriented at one end</source>
      <translation>Orijentisan na jednom kraju</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Not oriented</source>
      <translation>Bez orijentacije</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Loop</source>
      <translation>Zatvoreni</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Repeated vector</source>
      <translation>Ponovljeni vektor</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Open-ended</source>
      <translation>Slijepi</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Not tied</source>
      <translation>Nepriključen</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Between benchmarks</source>
      <translation>Između repera</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Fault</source>
      <translation>Greška</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Caution</source>
      <translation>Oprez</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Note</source>
      <translation>Napomena</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Vector</source>
      <translation>Vektor</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Datum of the vectors</source>
      <translation>Datum vektora</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Wrong point name</source>
      <translation>Pogrešna oznaka tačke</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>One name, two points</source>
      <translation>Jedna oznaka, dvije tačke</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Two names, one point</source>
      <translation>Dvije oznake, jedna tačka</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Control</source>
      <translation>Date tačke</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Unchecked control</source>
      <translation>Date tačke bez kontrole</translation>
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
      <translation>Uglovi suprotno kazaljci na satu</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Slope taken as horizontal</source>
      <translation>Kosa dužina uzeta kao horizontalna</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Several mistakes</source>
      <translation>Više grešaka</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Swapped axes</source>
      <translation>Zamijenjene ose</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Poor fit</source>
      <translation>Loše slaganje</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Weak geometry</source>
      <translation>Slaba geometrija</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Crossing</source>
      <translation>Samopresijecanje</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Overlap</source>
      <translation>Preklapanje</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Sliver</source>
      <translation>Procjep</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Datum</source>
      <translation>Geodetski datum</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Not computed</source>
      <translation>Nije izračunato</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Not used</source>
      <translation>Ne koristi se</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>The vectors' scale</source>
      <translation>Razmjera vektora</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>The vectors' turn, clockwise</source>
      <translation>Rotacija vektora, u smjeru kazaljke na satu</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>The vectors' rise to the east</source>
      <translation>Uspon vektora prema istoku</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>The vectors' rise to the north</source>
      <translation>Uspon vektora prema sjeveru</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Factor on the standard deviations ({kind})</source>
      <translation>Faktor standardnih devijacija ({kind})</translation>
    </message>
    <message>
      <location filename="../plugin/tables/results/lines.py"></location>
      <source>A part of it is not checked.</source>
      <translation>Jedan dio nema kontrole.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/results/lines.py"></location>
      <source>It has no line.</source>
      <translation>Ne sadrži liniju.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/results/lines.py"></location>
      <source>Its arcs stay arcs, through their three moved points.</source>
      <translation>Lukovi ostaju lukovi, kroz svoje tri pomjerene tačke.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/common.py"></location>
      <source>Height above the ellipsoid</source>
      <translation>Visina iznad elipsoida</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/common.py"></location>
      <source>Height misclosure</source>
      <translation>Visinsko odstupanje</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/common.py"></location>
      <source>Notes</source>
      <translation>Napomene</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>Rule</source>
      <translation>Pravilo</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>For each rule and point: the result minus the check.</source>
      <translation>Za svako pravilo i tačku: rezultat minus kontrolna vrijednost.</translation>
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
      <translation>Razlika po visini</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>Summary of the rules</source>
      <translation>Pregled pravila</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>For each rule: its RMS and its largest difference, in the plane and in height.</source>
      <translation>Za svako pravilo: RMS i najveća razlika, položajno i visinski.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>Points compared</source>
      <translation>Upoređeno tačaka</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>RMS in the plane</source>
      <translation>Položajni RMS</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>Largest in the plane</source>
      <translation>Najveća položajna razlika</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>RMS in height</source>
      <translation>Visinski RMS</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>Largest in height</source>
      <translation>Najveća razlika po visini</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>Best of its kind</source>
      <translation>Najbolje u svojoj vrsti</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/epochs.py"></location>
      <source>Each common point's shift, later minus first, with its test. The moved points come first.</source>
      <translation>Pomak svake zajedničke tačke, kasnija epoha minus prva, s testom. Pomjerene tačke su na početku.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/epochs.py"></location>
      <source>Detectable in the plane</source>
      <translation>Uočljivo položajno</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/epochs.py"></location>
      <source>Detectable in height</source>
      <translation>Uočljivo po visini</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/epochs.py"></location>
      <source>Each shift's confidence ellipse, magnified like its arrow, about its point.</source>
      <translation>Elipsa povjerenja svakog pomaka, oko njegove tačke, uvećana kao i strelica.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Line in the file</source>
      <translation>Red u datoteci</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Data file</source>
      <translation>Datoteka s podacima</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Name in the correlations</source>
      <translation>Naziv u korelacijama</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Correlations with other rows</source>
      <translation>Korelacije s drugim redovima</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>One row for each reading, in the file's units, with the line that it came from.</source>
      <translation>Po jedan red za svako čitanje, u jedinicama datoteke, s brojem reda iz kojeg potiče.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Standard deviation of the angle</source>
      <translation>Standardna devijacija ugla</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Standard deviation of the zenith angle</source>
      <translation>Standardna devijacija zenitnog ugla</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Standard deviation of the distance</source>
      <translation>Standardna devijacija dužine</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Standard deviation of the height difference</source>
      <translation>Standardna devijacija visinske razlike</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Enabled</source>
      <translation>Uključeno</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>The file's stations and keyed-in points. Those that the instrument only computed have the role free.</source>
      <translation>Stanice i ručno unesene tačke iz datoteke. One koje je instrument samo izračunao imaju ulogu free.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Role in height</source>
      <translation>Visinska uloga</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Standard deviation east</source>
      <translation>Standardna devijacija E</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Standard deviation north</source>
      <translation>Standardna devijacija N</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Standard deviation in height</source>
      <translation>Standardna devijacija visine</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Findings</source>
      <translation>Nalazi</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>What is wrong or unchecked, and where, in the order in which to read it.</source>
      <translation>Šta je pogrešno ili bez kontrole i gdje, redoslijedom kojim treba čitati.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Order</source>
      <translation>Redni broj</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Cause</source>
      <translation>Uzrok</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Size</source>
      <translation>Veličina</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Rival of</source>
      <translation>Alternativa nalazu</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Finding</source>
      <translation>Nalaz</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Source rows and values</source>
      <translation>Izvorni redovi i vrijednosti</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Remedy</source>
      <translation>Rješenje</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Values to check</source>
      <translation>Vrijednosti za provjeru</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fits.py"></location>
      <source>Far outside the common points</source>
      <translation>Daleko izvan identičnih tačaka</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fits.py"></location>
      <source>Every local point in the control's system. The common points keep their residuals.</source>
      <translation>Svaka lokalna tačka u sistemu datih tačaka. Identične tačke zadržavaju svoja odstupanja.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fits.py"></location>
      <source>Each common point's residual, control minus fitted, and its test against the fit of the others.</source>
      <translation>Popravka svake identične tačke, data minus uklopljena, i njen test prema uklapanju ostalih.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fits.py"></location>
      <source>Against the others</source>
      <translation>Prema ostalima</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fits.py"></location>
      <source>Against the others, in height</source>
      <translation>Prema ostalima, po visini</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fits.py"></location>
      <source>Any point, line or polygon layer of the local system is taken along, with its fields, curves and Z.</source>
      <translation>Prenosi se bilo koji sloj tačaka, linija ili poligona iz lokalnog sistema, s poljima, krivinama i koordinatom Z.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/lines.py"></location>
      <source>Adjusted lines</source>
      <translation>Izravnate linije</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/lines.py"></location>
      <source>Every line with its own fields, and the misclosures of the worst traverse that it is part of.</source>
      <translation>Svaka linija sa svojim poljima i s odstupanjima najlošijeg vlaka kojem pripada.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/lines.py"></location>
      <source>The vertices of the adjusted lines, and how far each moved. It can be the next job's control.</source>
      <translation>Prelomne tačke izravnatih linija i pomak svake od njih. Mogu poslužiti kao date tačke u sljedećem poslu.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Semi-major axis</source>
      <translation>Velika poluosa</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Semi-minor axis</source>
      <translation>Mala poluosa</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Azimuth of the major axis</source>
      <translation>Direkcioni ugao velike ose</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Magnification</source>
      <translation>Uvećanje</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Adjusted points</source>
      <translation>Izravnate tačke</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Every point with its standard deviations and standard ellipse. It can be the next job's control.</source>
      <translation>Svaka tačka sa standardnim devijacijama i standardnom elipsom. Mogu poslužiti kao date tačke u sljedećem poslu.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Each observation with its residual and its test.</source>
      <translation>Svako opažanje sa svojom popravkom i testom.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Adjusted</source>
      <translation>Izravnato</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Standardised residual</source>
      <translation>Standardizovana popravka</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Smallest detectable blunder</source>
      <translation>Najmanja uočljiva gruba greška</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Outlier</source>
      <translation>Odskače</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Line in the instrument's file</source>
      <translation>Red u datoteci instrumenta</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Error ellipses</source>
      <translation>Elipse grešaka</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Each adjusted point's confidence ellipse, magnified for the map. The fields hold its true size.</source>
      <translation>Elipsa povjerenja svake izravnate tačke, uvećana za prikaz na karti. Polja sadrže njenu stvarnu veličinu.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Relative ellipses</source>
      <translation>Relativne elipse</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>The confidence ellipse between each two connected points, drawn at the middle of their line.</source>
      <translation>Elipsa povjerenja između svake dvije povezane tačke, nacrtana na sredini njihove spojnice.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Semi-major axis allowed</source>
      <translation>Dozvoljena velika poluosa</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Closures</source>
      <translation>Zatvaranja</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Each levelling line between benchmarks and each short independent loop, against its tolerance.</source>
      <translation>Svaki nivelmanski vlak između repera i svaki kratki nezavisni zatvoreni vlak, u poređenju s dozvoljenim odstupanjem.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>What ESTIMATE asks for, each with its standard deviation.</source>
      <translation>Veličine koje traži ESTIMATE, svaka sa standardnom devijacijom.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/parcels.py"></location>
      <source>Each parcel as adjusted, with its area and its misclosure.</source>
      <translation>Svaka parcela nakon izravnanja, s površinom i odstupanjem.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/parcels.py"></location>
      <source>Acres</source>
      <translation>Akri</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/parcels.py"></location>
      <source>Hectares</source>
      <translation>Hektari</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/parcels.py"></location>
      <source>Calls</source>
      <translation>Međne linije</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/parcels.py"></location>
      <source>Each call as it was read. Those of a parcel that does not close are drawn unadjusted.</source>
      <translation>Svaka međna linija kako je pročitana. Linije parcele koja se ne zatvara crtaju se bez izravnanja.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/parcels.py"></location>
      <source>The corners of the parcels.</source>
      <translation>Međne tačke parcela.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/parcels.py"></location>
      <source>Gaps</source>
      <translation>Nezatvaranja</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/parcels.py"></location>
      <source>For each parcel that does not close, the line from the end of its calls to its beginning.</source>
      <translation>Za svaku parcelu koja se ne zatvara, linija od kraja međnih linija do početne tačke.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/plans.py"></location>
      <source>Planned points</source>
      <translation>Planirane tačke</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/plans.py"></location>
      <source>Each point with the precision to expect, and the rules that it breaks.</source>
      <translation>Svaka tačka s očekivanom preciznošću i pravilima koja krši.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/plans.py"></location>
      <source>Planned legs</source>
      <translation>Planirane strane</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/plans.py"></location>
      <source>Each leg with the rules that it breaks.</source>
      <translation>Svaka strana s pravilima koja krši.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/plans.py"></location>
      <source>Planned traverses</source>
      <translation>Planirani vlakovi</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/plans.py"></location>
      <source>Each traverse with the misclosures to expect, and the rules that it breaks.</source>
      <translation>Svaki vlak s očekivanim odstupanjima i pravilima koja krši.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/plans.py"></location>
      <source>Angular misclosure to expect</source>
      <translation>Očekivano uglovno odstupanje</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/plans.py"></location>
      <source>Linear misclosure to expect</source>
      <translation>Očekivano linearno odstupanje</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>SD of the direction</source>
      <translation>St. dev. pravca</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Own SD of the direction</source>
      <translation>Vlastita st. dev. pravca</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Own SD of the zenith angle</source>
      <translation>Vlastita st. dev. zenitnog ugla</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Own SD of the distance</source>
      <translation>Vlastita st. dev. dužine</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Own SD of the height difference</source>
      <translation>Vlastita st. dev. visinske razlike</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>One row for each station and target, with its weight. It can be the next algorithm's observations.</source>
      <translation>Po jedan red za svaku stanicu i vizurnu tačku, s težinom. Mogu poslužiti kao opažanja u sljedećem algoritmu.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Each station with the scatter of its readings, its collimation and its index error.</source>
      <translation>Svaka stanica s rasipanjem čitanja, kolimacionom greškom i greškom indeksa.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Sets</source>
      <translation>Girusi</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Targets</source>
      <translation>Vizurne tačke</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Scatter of a direction or angle</source>
      <translation>Rasipanje pravca ili ugla</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Scatter of a zenith angle</source>
      <translation>Rasipanje zenitnog ugla</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Scatter of a distance</source>
      <translation>Rasipanje dužine</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Collimation</source>
      <translation>Kolimaciona greška</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Largest departure from the collimation</source>
      <translation>Najveće odstupanje od kolimacione greške</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Index error</source>
      <translation>Greška indeksa</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Largest departure from the index error</source>
      <translation>Najveće odstupanje od greške indeksa</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Outliers</source>
      <translation>Odskačuća mjerenja</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>The reading at each end, with its weight.</source>
      <translation>Čitanje na svakom kraju, s težinom.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Network with the indirect directions</source>
      <translation>Mreža s posredno određenim pravcima</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>The network's observations, with the derived readings in place of the figure. It is ready to adjust.</source>
      <translation>Opažanja mreže, s izvedenim čitanjima umjesto figure. Spremna su za izravnanje.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Misclosure east</source>
      <translation>Odstupanje E</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Misclosure north</source>
      <translation>Odstupanje N</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Misclosure along</source>
      <translation>Podužno odstupanje</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Misclosure across</source>
      <translation>Poprečno odstupanje</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Control, new points, nodes and side shots. It can be the next job's control.</source>
      <translation>Date, nove, čvorne i detaljne tačke. Mogu poslužiti kao date tačke u sljedećem poslu.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Each leg with its reductions and corrections.</source>
      <translation>Svaka strana sa svojim redukcijama i popravkama.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Correction east</source>
      <translation>Popravka E</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Correction north</source>
      <translation>Popravka N</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Height correction</source>
      <translation>Popravka visinske razlike</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Two ways differ in height by</source>
      <translation>Razlika visinskih razlika naprijed–nazad</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Two ways may differ by</source>
      <translation>Dozvoljena razlika naprijed–nazad</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Each traverse angle with its correction.</source>
      <translation>Svaki ugao vlaka sa svojom popravkom.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Angle correction</source>
      <translation>Popravka ugla</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Traverses</source>
      <translation>Poligonski vlakovi</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Each traverse with its misclosures, what is allowed, and its verdict.</source>
      <translation>Svaki vlak s odstupanjima, dozvoljenim vrijednostima i ocjenom.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Rank</source>
      <translation>Rang</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Angular misclosure</source>
      <translation>Uglovno odstupanje</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/vectors.py"></location>
      <source>Each repeated GNSS vector and each short independent loop of vectors, against their stated precision.</source>
      <translation>Svaki ponovljeni GNSS vektor i svaka kratka nezavisna zatvorena figura vektora, prema navedenoj preciznosti.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/vectors.py"></location>
      <source>Source rows</source>
      <translation>Izvorni redovi</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/vectors.py"></location>
      <source>Misclosure [ppm]</source>
      <translation>Odstupanje [ppm]</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/vectors.py"></location>
      <source>Residual east</source>
      <translation>Popravka E</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/vectors.py"></location>
      <source>Residual north</source>
      <translation>Popravka N</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/vectors.py"></location>
      <source>Residual up</source>
      <translation>Popravka po visini</translation>
    </message>
    <message>
      <location filename="../processing/algorithm.py"></location>
      <source>The computer ran out of memory. Split the job, or close other programs.</source>
      <translation>Računaru je ponestalo memorije. Podijelite posao ili zatvorite druge programe.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_levelling.py"></location>
      <source>Points with an id. They only put the results on the map.</source>
      <translation>Tačke s oznakom. Služe samo za prikaz rezultata na karti.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_levelling.py"></location>
      <source>Adjust levelling</source>
      <translation>Izravnanje nivelmana</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_levelling.py"></location>
      <source>Adjusts levelling lines and networks onto benchmarks by least squares. It checks each line between benchmarks and each loop against its tolerance, and names the height difference or benchmark that does not fit.</source>
      <translation>Izravnava nivelmanske vlakove i mreže priključene na repere metodom najmanjih kvadrata. Svaki vlak između repera i svaki zatvoreni vlak upoređuje s dozvoljenim odstupanjem te navodi visinsku razliku ili reper koji se ne uklapa.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_levelling.py"></location>
      <source>Observations can be lines (from_id, to_id, dh, length) or a level book (id, backsight, intermediate, foresight, length). Lengths are in the distance unit, not in kilometres. With no benchmarks, the result is a free network.</source>
      <translation>Opažanja mogu biti nivelmanske strane (from_id, to_id, dh, length) ili nivelmanski zapisnik (id, backsight, intermediate, foresight, length). Dužine su u odabranoj jedinici dužine, a ne u kilometrima. Bez repera rezultat je slobodna mreža.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_lines.py"></location>
      <source>For geometry with no field book: lines drawn from bearings and distances, or imported from CAD, that miss their control or their own start. The misclosure is shared among the segments by the rule you choose.</source>
      <translation>Za geometriju bez terenskog zapisnika: linije nacrtane iz smjerova i dužina ili uvezene iz CAD-a, koje ne pogađaju date tačke ili vlastiti početak. Odstupanje se raspodjeljuje na segmente po pravilu koje odaberete.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_lines.py"></location>
      <source>Choose the lines and any control. Set the snapping distance a little above the largest gap. Within it, a vertex is moved onto a control point, and the ends of lines are joined.</source>
      <translation>Odaberite linije i, ako ih imate, date tačke. Udaljenost snapiranja postavite malo iznad najvećeg razmaka. Unutar nje se prelomna tačka pomjera na datu tačku, a krajevi linija se spajaju.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_lines.py"></location>
      <source>Fields, parts, arcs and M values are kept, and Z is adjusted too. A line that ties to nothing is passed through and named.</source>
      <translation>Polja, dijelovi, lukovi i vrijednosti M ostaju sačuvani, a izravnava se i Z. Linija koja nije ni na šta priključena prenosi se nepromijenjena i navodi se u poruci.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_network.py"></location>
      <source>Adjust network (least squares)</source>
      <translation>Izravnanje mreže (metoda najmanjih kvadrata)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_network.py"></location>
      <source>Adjusts all your measurements together: directions, angles, azimuths, distances, zenith angles and height differences, in any mix. It finds the points by itself, says how good each is, and names the measurement or control point that does not fit.</source>
      <translation>Izravnava sva mjerenja zajedno: pravce, uglove, direkcione uglove, dužine, zenitne uglove i visinske razlike, u bilo kojoj kombinaciji. Samostalno određuje tačke, ocjenjuje tačnost svake i navodi mjerenje ili datu tačku koja se ne uklapa.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_network.py"></location>
      <source>Use it for traverses with extra sights, free stations, intersections and triangulation. Set your instrument's precision under the advanced parameters: the tests compare the measurements with it. With no control, the result is a free network in a local frame.</source>
      <translation>Koristite ga za vlakove s dodatnim vizurama, slobodne stanice, presijecanja i triangulaciju. Preciznost instrumenta zadajte u naprednim parametrima: testovi s njom upoređuju mjerenja. Bez datih tačaka rezultat je slobodna mreža u lokalnom sistemu.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_stations.py"></location>
      <source>Turns what was read at each station into one direction, zenith angle and distance for each target. It takes complete or incomplete sets in one or two faces, and angles in any combination.</source>
      <translation>Čitanja sa svake stanice svodi na po jedan pravac, zenitni ugao i dužinu za svaku vizurnu tačku. Prihvata potpune i nepotpune giruse u jednom ili dva položaja durbina te uglove u bilo kojoj kombinaciji.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_stations.py"></location>
      <source>Give each setting of the circle its own value in a setup field. The run reports collimation, index error and the scatter of the sets, and names a reading that stands out.</source>
      <translation>Svakom položaju limba dajte vlastitu vrijednost u polju setup. Proračun daje kolimacionu grešku, grešku indeksa i rasipanje girusa te navodi čitanje koje odskače.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_stations.py"></location>
      <source>The reduced observations go into a traverse or network adjustment with nothing to set.</source>
      <translation>Redukovana opažanja ulaze u izravnanje vlakova ili mreže bez ikakvih dodatnih postavki.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_traverses.py"></location>
      <source>Adjust traverses</source>
      <translation>Izravnanje poligonskih vlakova</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_traverses.py"></location>
      <source>Finds the traverses in your measurements, closes them on the control by the classical rules, and says whether each is within its tolerance. If one is not, it names the angle or distance to check.</source>
      <translation>Pronalazi poligonske vlakove u mjerenjima, izravnava ih na date tačke po klasičnim pravilima i za svaki navodi da li je unutar dozvoljenog odstupanja. Ako nije, navodi ugao ili dužinu koju treba provjeriti.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_traverses.py"></location>
      <source>Observations can be sightings (from_id, to_id, direction or angle, distance), a traverse sheet (id, angle, distance) or lines on the map. Two faces, sets, side shots, heights and node points are handled with nothing to set.</source>
      <translation>Opažanja mogu biti vizure (from_id, to_id, direction ili angle, distance), poligonski obrazac (id, angle, distance) ili linije na karti. Dva položaja durbina, girusi, detaljne tačke, visine i čvorne tačke obrađuju se bez ikakvih dodatnih postavki.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/close_parcels.py"></location>
      <source>Close parcels</source>
      <translation>Zatvaranje parcela</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/close_parcels.py"></location>
      <source>Reads a deed or a table of bearings, distances and curves, closes each parcel and gives its area. Where one does not close, it names the call that may be wrong.</source>
      <translation>Čita ispravu ili tabelu smjerova, dužina i krivina, zatvara svaku parcelu i daje joj površinu. Ako se neka ne zatvara, navodi međnu liniju koja bi mogla biti pogrešna.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/close_parcels.py"></location>
      <source>To put a parcel on the map, give its point of beginning, or control points that are named as its corners: 1, 2, 3, or Lot 7/1 among several parcels. Two corners turn it onto the grid.</source>
      <translation>Da biste parcelu smjestili na kartu, zadajte početnu tačku ili date tačke s oznakama međnih tačaka: 1, 2, 3, ili Lot 7/1 ako je parcela više. Dvije međne tačke rotiraju je u projekciju.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_epochs.py"></location>
      <source>Shows what has moved between two surveys of a dam, a wall, a tunnel or a line of benchmarks. Each is adjusted and checked by itself first, so that a blunder is not taken for movement.</source>
      <translation>Pokazuje šta je pomjereno između dva mjerenja brane, zida, tunela ili niza repera. Za svako se prvo zasebno provode izravnanje i kontrola, da se gruba greška ne bi shvatila kao pomak.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_epochs.py"></location>
      <source>Fixed control is held in both. Otherwise the stable points are found among those with the role datum, or among all, and every shift refers to them.</source>
      <translation>Fiksne date tačke fiksiraju se u obje epohe. Inače se stabilne tačke traže među onima s ulogom datum, ili među svima, i svi se pomaci odnose na njih.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Check points</source>
      <translation>Kontrolne tačke</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Some of the new points, with positions or heights from a better source, such as GNSS or precise levelling. Without them, the rules are set against least squares.</source>
      <translation>Neke od novih tačaka, s položajima ili visinama iz boljeg izvora, kao što su GNSS ili precizni nivelman. Bez njih se pravila upoređuju s metodom najmanjih kvadrata.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Negligible difference [mm]</source>
      <translation>Zanemariva razlika [mm]</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Two rules whose RMS differ by no more than this, or than a fifth, are said to do equally well.</source>
      <translation>Dva pravila čiji se RMS ne razlikuje za više od ovog, ili za više od petine, smatraju se jednako dobrim.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Used while the rules of the other two kinds are varied.</source>
      <translation>Koristi se dok se mijenjaju pravila druge dvije vrste.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Adjusts your traverses by every angle, linear and height rule, and says which came nearest to the truth and whether the difference matters.</source>
      <translation>Izravnava vlakove po svakom pravilu za uglove, koordinatne razlike i visine te navodi koje je najbliže pravim vrijednostima i da li je razlika bitna.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Give the observations and control as for Adjust traverses. Check points are new points that are also known from a better source; least squares then competes too. Without them, least squares stands for the truth, so enter your instrument's precision under the advanced parameters.</source>
      <translation>Opažanja i date tačke navedite kao za Izravnanje poligonskih vlakova. Kontrolne tačke su nove tačke koje su poznate i iz boljeg izvora; tada se upoređuje i metoda najmanjih kvadrata. Bez njih se njen rezultat uzima kao prava vrijednost, pa u naprednim parametrima unesite preciznost instrumenta.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>There are only side shots, so every rule gives the same.</source>
      <translation>Postoje samo detaljne tačke, pa sva pravila daju isto.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Least squares is not compared: {cause}</source>
      <translation>Metoda najmanjih kvadrata se ne upoređuje: {cause}</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>In least squares the measurements fit worse than their stated precision, so its weights may be wrong. Check the standard deviations under the advanced parameters.</source>
      <translation>U metodi najmanjih kvadrata mjerenja se slažu lošije od navedene preciznosti, pa su težine možda pogrešne. Provjerite standardne devijacije u naprednim parametrima.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Format</source>
      <translation>Format</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>The program that is to read the file. By extension, .dat is for STAR*NET and any other for GNU Gama.</source>
      <translation>Program koji će čitati datoteku. Prema ekstenziji, .dat je za STAR*NET, a sve ostalo za GNU Gama.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Exported file</source>
      <translation>Izvezena datoteka</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Its head says which reductions the values carry, and lists any id that had to be renamed.</source>
      <translation>U zaglavlju piše koje su redukcije primijenjene na vrijednosti i koje je oznake trebalo preimenovati.</translation>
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
      <translation>Zapisuje mrežu za GNU Gama ili STAR*NET, kako bi kontrolor mogao ponoviti izravnanje u drugom programu. Svaka vrijednost ima standardnu devijaciju koju joj daje Izravnanje mreže, a svaka tačka svoju ulogu.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Give it the same inputs and settings as the adjustment. The values are written after the reductions, so the other program must apply none.</source>
      <translation>Zadajte iste ulazne podatke i postavke kao za izravnanje. Vrijednosti se zapisuju nakon redukcija, pa drugi program ne smije primijeniti nijednu.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>There is nothing to export.</source>
      <translation>Nema ničega za izvoz.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Exported points: {points}. Values: {values}.</source>
      <translation>Izvezeno tačaka: {points}. Vrijednosti: {values}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>A point layer with an id, or a table with id, easting and northing. Heights and codes are optional.</source>
      <translation>Sloj tačaka s oznakom ili tabela s poljima id, easting i northing. Visine i kodovi nisu obavezni.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>Drawn with the points in a DXF file, such as the legs of a traverse.</source>
      <translation>Crtaju se uz tačke u DXF datoteci, npr. strane vlaka.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>PNEZD and PENZD are lists of id, northing and easting in that order, height and code, with no header.</source>
      <translation>PNEZD i PENZD su spiskovi bez zaglavlja: oznaka, sjeverna (N) i istočna (E) koordinata redoslijedom iz naziva, visina i kod.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>Decimals</source>
      <translation>Broj decimala</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>If not set: 3 in point lists, GSI and the labels of a DXF file, 4 in SDR, and 6 in LandXML.</source>
      <translation>Ako nije zadato: 3 u spiskovima tačaka, formatu GSI i natpisima DXF datoteke, 4 u formatu SDR i 6 u formatu LandXML.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>Text height in DXF</source>
      <translation>Visina teksta u DXF-u</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>In the unit of the coordinates. If not set, it suits the distance between the points.</source>
      <translation>U jedinici koordinata. Ako nije zadata, prilagođava se razmaku tačaka.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>If not set, that of the points. Heights stay on their vertical datum.</source>
      <translation>Ako nije zadat, isti kao za tačke. Visine ostaju u svom visinskom datumu.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>Its extension chooses the format, unless you choose one. A .txt or .csv file is then PNEZD.</source>
      <translation>Ekstenzija određuje format, osim ako ga sami odaberete. Datoteka .txt ili .csv tada je PNEZD.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>Writes points with their ids, heights and codes for a CAD program or an instrument: as a point list, DXF, Leica GSI-16, Sokkia SDR33 or LandXML. In a DXF file the points, ids, heights, codes and lines are on layers of their own.</source>
      <translation>Zapisuje tačke s oznakama, visinama i kodovima za CAD program ili instrument: kao spisak tačaka, DXF, Leica GSI-16, Sokkia SDR33 ili LandXML. U DXF datoteci su tačke, oznake, visine, kodovi i linije u zasebnim slojevima.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>An id or a coordinate that the format cannot hold stops the export. Nothing is cut.</source>
      <translation>Oznaka ili koordinata koju format ne podržava prekida izvoz. Ništa se ne skraćuje.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>Exported points: {points}.</source>
      <translation>Izvezene tačke: {points}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/fit_points.py"></location>
      <source>Fit points onto control</source>
      <translation>Uklapanje tačaka na date tačke</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/fit_points.py"></location>
      <source>Brings a survey on assumed coordinates, or an old plan, onto control by the ids that both have. Each common point is tested against the fit of the others, so that a wrong one is named.</source>
      <translation>Uklapa premjer u lokalnim koordinatama ili stari plan na date tačke, prema zajedničkim oznakama. Svaka identična tačka testira se prema uklapanju ostalih, kako bi se otkrila pogrešna.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Instrument or program file</source>
      <translation>Datoteka instrumenta ili programa</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>The raw file as it came from the instrument, the data collector or another adjustment program.</source>
      <translation>Izvorna datoteka, kakva je došla iz instrumenta, terenskog kontrolera ili drugog programa za izravnanje.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Needed only where the content does not tell. The file's extension is never looked at.</source>
      <translation>Potrebno samo kad se format ne može prepoznati iz sadržaja. Ekstenzija datoteke nikad se ne uzima u obzir.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>The CRS of the file's coordinates. If not set, they are taken to be in a local plane.</source>
      <translation>CRS koordinata u datoteci. Ako nije postavljen, uzima se da su u lokalnoj ravni.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Serves where the file states no unit. US survey feet also serve where the file says only feet.</source>
      <translation>Važi kad u datoteci nije navedena jedinica. Američke geodetske stope važe i kad su u datoteci navedene samo stope.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Serves where the file states no unit. If neither does, angles are read as D.MMSS (in SDR, degrees).</source>
      <translation>Važi kad u datoteci nije navedena jedinica. Ako nije navedena ni ovdje, uglovi se čitaju kao D.MMSS (u formatu SDR kao stepeni).</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Distance unit, if the file states it wrongly</source>
      <translation>Jedinica dužine, ako je datoteka pogrešno navodi</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Overrides the unit that the file states.</source>
      <translation>Zamjenjuje jedinicu koju navodi datoteka.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Angle unit, if the file states it wrongly</source>
      <translation>Jedinica ugla, ako je datoteka pogrešno navodi</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Overrides the unit that the file states, and one that the import chooses from the numbers.</source>
      <translation>Zamjenjuje jedinicu koju navodi datoteka, kao i onu koju uvoz odredi prema brojevima.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Unit of the instrument height in GSI code blocks</source>
      <translation>Jedinica visine instrumenta u GSI kodnim blokovima</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Word 43 states no unit. The log says which one was chosen from its numbers.</source>
      <translation>Riječ 43 ne navodi jedinicu. Log navodi koja je odabrana prema brojevima.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Import field book</source>
      <translation>Uvoz terenskog zapisnika</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Turns a raw file into observations and control, which every adjustment takes as they are. It reads Leica GSI, Sokkia SDR, Carlson and TDS RW5, Nikon RAW, Topcon GTS-7, Trimble and Zeiss M5, Trimble JobXML, LandXML, GNU Gama XML, STAR*NET data, RTKLIB solutions and NGS GVX.</source>
      <translation>Pretvara izvornu datoteku u opažanja i date tačke, koje svako izravnanje prima bez izmjena. Čita formate Leica GSI, Sokkia SDR, Carlson i TDS RW5, Nikon RAW, Topcon GTS-7, Trimble i Zeiss M5, Trimble JobXML, LandXML, GNU Gama XML, STAR*NET podatke, RTKLIB rješenja i NGS GVX.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Each row keeps its line in the file. A damaged record is written with enabled = 0, and the log names every record that was left out and may bear on the result.</source>
      <translation>Svaki red čuva broj svog reda u datoteci. Oštećeni zapis upisuje se s enabled = 0, a u logu je naveden svaki izostavljeni zapis koji može uticati na rezultat.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>The id of one of the two points that cannot see each other.</source>
      <translation>Oznaka jedne od dvije tačke koje se ne dogledaju.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>Network to add them to</source>
      <translation>Mreža u koju se pravci dodaju</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>The observations of the network that needs the directions. If not set, the figure's own table.</source>
      <translation>Opažanja mreže kojoj su pravci potrebni. Ako nije postavljeno, tabela same figure.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>Share of reading error in a network direction's variance</source>
      <translation>Udio greške čitanja u varijansi pravca u mreži</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>Pinkwart's r. At 1 the weight is Kerl's. Lower it where refraction and control cause most of the error.</source>
      <translation>Pinkwartov r. Kad je 1, težina je Kerlova. Smanjite ga ako najveći dio greške uzrokuju refrakcija i date tačke.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>Derives what two stations that cannot see each other would have read, from a figure measured between them: a broken ray, a rhombus, or a ray closed by a lateral point. No coordinates are needed.</source>
      <translation>Izvodi čitanja koja bi se dobila na dvije stanice koje se ne dogledaju, iz figure izmjerene između njih: izlomljene vizure, romba ili izlomljene vizure zatvorene bočnom tačkom. Koordinate nisu potrebne.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>Choose the figure's observations and name its two ends. If you also choose the network's observations, you get them back with the two derived rows in place of the figure, ready to adjust with their weight.</source>
      <translation>Odaberite opažanja figure i navedite njena dva kraja. Ako odaberete i opažanja mreže, dobit ćete ih nazad s dva izvedena reda umjesto figure, s težinama i spremna za izravnanje.</translation>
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
      <translation>Susjedne strane: N u omjeru 1:N, najviše</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>A traverse's length over its chord, at most</source>
      <translation>Omjer dužine vlaka i njegove dijagonale, najviše</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>Points that a new point sees, at least</source>
      <translation>Broj tačaka s kojima se nova tačka dogleda, najmanje</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>New points on an open traverse, at most</source>
      <translation>Broj novih tačaka u slijepom vlaku, najviše</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>Judges routes before anything is measured: the rules of reconnaissance that each leg and point breaks, the error ellipses to expect, and whether each traverse is likely to close.</source>
      <translation>Ocjenjuje trase prije ikakvog mjerenja: koja pravila rekognosciranja krši pojedina strana i tačka, kakve se elipse grešaka mogu očekivati i da li će se pojedini vlak vjerovatno zatvoriti.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>Sketch the routes as lines with a vertex at each station, snapped to the control and to each other. Draw each orientation sight as a segment between two control points. Then enter your instrument's precision.</source>
      <translation>Skicirajte trase kao linije s prelomnom tačkom na svakoj stanici, snapirane na date tačke i jedna na drugu. Svaku orijentacionu vizuru nacrtajte kao segment između dvije date tačke. Zatim unesite preciznost instrumenta.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>The points to describe, with their ids. Fields named mark, date and remarks are printed too.</source>
      <translation>Tačke koje treba opisati, s oznakama. Štampaju se i polja mark, date i remarks.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Buildings, kerbs, poles and the like, as points, lines or polygons. A field named label says what each is.</source>
      <translation>Zgrade, ivičnjaci, stubovi i slično, kao tačke, linije ili poligoni. Polje label kazuje šta je šta.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Heading</source>
      <translation>Naslov</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Printed on every page, such as the job's name.</source>
      <translation>Štampa se na svakoj stranici, npr. naziv posla.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>For the points whose own field is empty.</source>
      <translation>Za tačke čije je vlastito polje prazno.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Ties for each point</source>
      <translation>Broj odmjeranja po tački</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>The nearest detail is taken, in different directions where there is a choice.</source>
      <translation>Uzima se najbliži detalj, po mogućnosti u različitim smjerovima.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Longest tie [m]</source>
      <translation>Najduže odmjeranje [m]</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Detail further away than this is not tied to.</source>
      <translation>Do udaljenijeg detalja ne odmjerava se.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Sheets</source>
      <translation>Položajni opisi</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>A4 pages, three points to a page.</source>
      <translation>Stranice A4, po tri tačke na svakoj.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Prints a sheet for each point, by which it can be found again: its number, coordinates, how it is marked, date and remarks, and a sketch with its neighbours and tie distances to the nearest detail.</source>
      <translation>Za svaku tačku štampa položajni opis po kojem se može ponovo pronaći: broj, koordinate, način stabilizacije, datum i primjedbe te skicu sa susjednim tačkama i odmjeranjima do najbližeg detalja.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Choose the points, such as those of an adjustment, and a layer of detail. Ties go to corners and objects, or square to a line. They are computed from the map, so check them with a tape.</source>
      <translation>Odaberite tačke, npr. one iz izravnanja, i sloj detalja. Odmjerava se do uglova i objekata ili okomito na liniju. Odmjeranja se računaju s karte, pa ih provjerite pantljikom.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>The CRS of the printed coordinates. If not set, the points'.</source>
      <translation>CRS odštampanih koordinata. Ako nije postavljen, CRS tačaka.</translation>
    </message>
    <message>
      <location filename="../processing/output/destinations.py"></location>
      <source>The outputs {first} and {second} would overwrite each other. Give each its own file or table.</source>
      <translation>Izlazi {first} i {second} zapisali bi se jedan preko drugog. Svakom dodijelite vlastitu datoteku ili tabelu.</translation>
    </message>
    <message>
      <location filename="../processing/output/writer.py"></location>
      <source>The cancel came after the outputs were written. They are complete, and were kept.</source>
      <translation>Prekid je zatražen nakon što su rezultati zapisani. Potpuni su i sačuvani.</translation>
    </message>
    <message>
      <location filename="../processing/output/writer.py"></location>
      <source>{files}: this format cannot hold the CRS, {crs}. Assign it when you open them, or use a GeoPackage.</source>
      <translation>{files}: u ovaj format nije moguće zapisati CRS, {crs}. Dodijelite ga pri otvaranju ili upotrijebite GeoPackage.</translation>
    </message>
    <message>
      <location filename="../processing/output/writer.py"></location>
      <source>{files}: this format will pass the local coordinates off as degrees. Use a GeoPackage.</source>
      <translation>{files}: ovaj format će lokalne koordinate prikazati kao stepene. Upotrijebite GeoPackage.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>How the angular misclosure is shared among the angles. By sight length suits legs of very unequal length.</source>
      <translation>Kako se uglovno odstupanje raspodjeljuje na uglove. Raspodjela prema dužini vizura prikladna je za strane vrlo nejednakih dužina.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>How the linear misclosure is shared among the legs. By length is the usual choice.</source>
      <translation>Kako se linearno odstupanje raspodjeljuje na strane. Uobičajeno je proporcionalno dužini.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Tolerance</source>
      <translation>Dozvoljeno odstupanje</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>What a traverse may miss by. The presets have no legal standing; enter your own under the advanced parameters.</source>
      <translation>Najveće odstupanje koje vlak smije imati. Ponuđene vrijednosti nemaju pravnu snagu; vlastite unesite u naprednim parametrima.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Own angular tolerance [″ × √n]</source>
      <translation>Vlastito dozvoljeno uglovno odstupanje [″ × √n]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Replaces the preset's. n is the number of angles that share the misclosure.</source>
      <translation>Zamjenjuje ponuđenu vrijednost. n je broj uglova na koje se odstupanje raspodjeljuje.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Own angular tolerance: constant [″]</source>
      <translation>Vlastito dozvoljeno uglovno odstupanje: konstanta [″]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Added to the angular tolerance.</source>
      <translation>Dodaje se dozvoljenom uglovnom odstupanju.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Own angular tolerance: for each angle [″]</source>
      <translation>Vlastito dozvoljeno uglovno odstupanje: po uglu [″]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Own linear tolerance: the N of 1:N</source>
      <translation>Vlastito dozvoljeno linearno odstupanje: N u omjeru 1:N</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Replaces the preset's linear tolerance. The other own linear terms are added to it.</source>
      <translation>Zamjenjuje ponuđeno dozvoljeno linearno odstupanje. Dodaju mu se ostali vlastiti linearni članovi.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Own linear tolerance: constant [mm]</source>
      <translation>Vlastito dozvoljeno linearno odstupanje: konstanta [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Setting any own linear term replaces the preset's linear tolerance with the sum of those that are set.</source>
      <translation>Ako postavite bilo koji vlastiti linearni član, ponuđeno dozvoljeno linearno odstupanje zamjenjuje se zbirom postavljenih članova.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Own linear tolerance: [mm × √m]</source>
      <translation>Vlastito dozvoljeno linearno odstupanje: [mm × √m]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>A table or layer of measurements: a row for each sighting (from_id, to_id), a traverse sheet (id, angle, distance), lines without ids, or a level book. Fields are recognised by name. Or an instrument's file, whose keyed-in points then serve as control.</source>
      <translation>Tabela ili sloj mjerenja: po jedan red za svaku vizuru (from_id, to_id), poligonski obrazac (id, angle, distance), linije bez oznaka ili nivelmanski zapisnik. Polja se prepoznaju po nazivu. Ili datoteka instrumenta, čije ručno unesene tačke tada služe kao date.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>More observations</source>
      <translation>Dodatna opažanja</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Further tables of the same job, such as other days, each with its own layout and units. Row 14 of the first of them is called 2/14.</source>
      <translation>Dodatne tabele istog posla, npr. od drugih dana, svaka sa svojim rasporedom i jedinicama. Red 14 prve od njih označava se 2/14.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>The later survey's observations, as a table or an instrument's file. Its rows are numbered as one more table of observations: its row 14 is 2/14.</source>
      <translation>Opažanja kasnije epohe, kao tabela ili datoteka instrumenta. Redovi se numerišu kao u dodatnoj tabeli opažanja: red 14 je 2/14.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Known points: a point layer with an id, or a table with id, easting and northing. Heights are optional.</source>
      <translation>Poznate tačke: tačkasti sloj s poljem id ili tabela s poljima id, easting i northing. Visine nisu obavezne.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Used only to put the results on the map, and to name the ends of lines that have no ids.</source>
      <translation>Služi samo za prikaz rezultata na karti i za imenovanje krajeva linija koje nemaju oznake.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Points of known height: id and height. A benchmark's position is used only for drawing.</source>
      <translation>Tačke poznate visine: id i height. Položaj repera služi samo za crtanje.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Unit of angles given as plain numbers</source>
      <translation>Jedinica uglova zapisanih kao obični brojevi</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Angles that show their unit, such as 123-45-06.7 or N 45°30' E, are read as written under any option.</source>
      <translation>Uglovi iz čijeg se zapisa vidi jedinica, npr. 123-45-06.7 ili N 45°30' E, čitaju se kako su zapisani, bez obzira na izbor.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>The unit of distances and heights, and of coordinates that have no CRS. A dist_unit field overrides it.</source>
      <translation>Jedinica dužina i visina te koordinata koje nemaju CRS. Polje dist_unit ima prednost.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>How a height misclosure is shared among the legs. By length is the usual choice.</source>
      <translation>Kako se visinsko odstupanje raspodjeljuje na strane. Uobičajeno je proporcionalno dužini.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>δh: error of a slope angle [″]</source>
      <translation>δh: greška vertikalnog ugla [″]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>A constant of the expected height error δh. The two ways of a leg may differ by 2·δh.</source>
      <translation>Konstanta očekivane visinske greške δh. Visinske razlike strane naprijed i nazad smiju se razlikovati za 2·δh.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>δh: error of a 100 m distance [mm]</source>
      <translation>δh: greška dužine od 100 m [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>The other constant of the expected height error δh. It grows with the root of the distance.</source>
      <translation>Druga konstanta očekivane visinske greške δh. Raste s korijenom dužine.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Own height tolerance [mm × √km]</source>
      <translation>Vlastito dozvoljeno visinsko odstupanje [mm × √km]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>If not set: 158 in traverses and 12 in levelling. Usual levelling classes are 4, 8, 12 and 32.</source>
      <translation>Ako nije postavljeno: 158 u poligonskim vlakovima i 12 u nivelmanu. Uobičajene su vrijednosti za klase nivelmana 4, 8, 12 i 32.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Own height tolerance: systematic term q</source>
      <translation>Vlastito dozvoljeno visinsko odstupanje: sistematski član q</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>The q of k·√(S + q·S²), with S in km.</source>
      <translation>Član q u izrazu k·√(S + q·S²), gdje je S u km.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>When a tolerance is exceeded</source>
      <translation>Kad se prekorači dozvoljeno odstupanje</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Either write the results with the failure flagged, or stop and write nothing.</source>
      <translation>Rezultati se zapisuju uz oznaku prekoračenja ili se proračun prekida i ništa se ne zapisuje.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Output CRS</source>
      <translation>Izlazni CRS</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>The CRS of the outputs' coordinates and geometry. If not set, the control's, or else another input's. Azimuths, differences east and north and computation sheets stay in the grid in which the job is computed, and heights on their vertical datum.</source>
      <translation>CRS izlaznih koordinata i geometrije. Ako nije zadat, isti kao za date tačke, a inače kao za neki drugi ulaz. Direkcioni uglovi, razlike prema istoku i sjeveru i obrasci računanja ostaju u projekciji u kojoj se posao računa, a visine u svom visinskom datumu.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>CRS of coordinates that have none</source>
      <translation>CRS koordinata koje ga nemaju</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>For control in a plain table. If not set, its coordinates are taken to be in a local plane.</source>
      <translation>Za date tačke u običnoj tabeli. Ako nije postavljen, uzima se da su koordinate u lokalnoj ravni.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Ground measurements get curvature and refraction and, where there is a CRS, the reductions for height, scale and arc-to-chord. Choose none if the instrument or the office has already applied them.</source>
      <translation>Terenska mjerenja popravljaju se za zakrivljenost Zemlje i refrakciju, a ako postoji CRS, redukuju se i za visinu, razmjeru te s luka na tetivu. Odaberite „Bez redukcija“ ako su već primijenjene u instrumentu ili u birou.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Refraction coefficient</source>
      <translation>Koeficijent refrakcije</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>The k of trigonometric heights.</source>
      <translation>Koeficijent k u trigonometrijskom nivelmanu.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Geoid height [m]</source>
      <translation>Undulacija geoida [m]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>The geoid's height above the CRS's ellipsoid. It is added to heights when distances are reduced.</source>
      <translation>Visina geoida iznad elipsoida CRS-a. Dodaje se visinama pri redukciji dužina.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Geoid</source>
      <translation>Geoid</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>A raster of the geoid's heights above the CRS's ellipsoid, such as a GeoTIFF or GTX file. It replaces the geoid height, and joins GNSS heights to levelled ones.</source>
      <translation>Raster visina geoida iznad elipsoida CRS-a, npr. GeoTIFF ili GTX datoteka. Zamjenjuje undulaciju geoida i povezuje GNSS visine s nivelmanskim.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Height of points that have none</source>
      <translation>Visina tačaka koje je nemaju</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>In the distance unit; used only to reduce distances. If not set, estimated from known heights, or 0.</source>
      <translation>U jedinici dužine; služi samo za redukciju dužina. Ako nije postavljena, procjenjuje se iz poznatih visina ili se uzima 0.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Meaning of fields named X and Y</source>
      <translation>Značenje polja X i Y</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Many surveyors write Y for east. In a point list with no header, X is the first coordinate. Where the CRS's area of use cannot tell, the run asks.</source>
      <translation>Mnoge geodete istok označavaju s Y. U spisku tačaka bez zaglavlja X je prva koordinata. Ako se to ne vidi iz područja primjene CRS-a, algoritam traži da odaberete.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Unit of standard deviations in tables</source>
      <translation>Jedinica standardnih devijacija u tabelama</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>For lengths whose field names no unit. They are millimetres, unless that is too fine to be true.</source>
      <translation>Za dužine čije polje ne navodi jedinicu. Uzimaju se milimetri, osim ako je to nerealno malo.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Distances of a level book</source>
      <translation>Dužine u nivelmanskom zapisniku</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Distances that grow with every setup are taken to run on from the start of the line.</source>
      <translation>Dužine koje rastu sa svakom stanicom uzimaju se kao stacionaža od početka vlaka.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Legs of a traverse sheet</source>
      <translation>Strane u poligonskom obrascu</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>A row's distance and dh lead to the next row, unless only the other reading gives every leg its value.</source>
      <translation>Dužina i dh iz reda vode do sljedećeg reda, osim ako svaka strana dobija vrijednost samo uz obrnuto tumačenje.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Snapping distance [m]</source>
      <translation>Udaljenost snapiranja [m]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Within this distance a line's end is taken to be a control point, or another line's end.</source>
      <translation>Unutar ove udaljenosti kraj linije poistovjećuje se sa datom tačkom ili s krajem druge linije.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Leave out</source>
      <translation>Izostavi</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Rows, single values or a point's standing as control, as in: 14, 16-18, 22:distance, control:T5, control:T6:height</source>
      <translation>Redovi, pojedine vrijednosti ili status tačke kao date, npr.: 14, 16-18, 22:distance, control:T5, control:T6:height</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Values or ids to read otherwise in this run, each with the old value and the new, as in: 14:distance=206.675-&gt;197.675, 9:to_id=12-&gt;21, control:T5:height=101.25-&gt;110.25. The input is not changed.</source>
      <translation>Vrijednosti ili oznake koje u ovom proračunu treba čitati drugačije, svaka sa starom i novom vrijednošću, npr.: 14:distance=206.675-&gt;197.675, 9:to_id=12-&gt;21, control:T5:height=101.25-&gt;110.25. Ulaz se ne mijenja.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Ids that are other names of a point, as in: 1087=103, 12A=12. The point keeps the second id.</source>
      <translation>Oznake koje su drugi nazivi iste tačke, npr.: 1087=103, 12A=12. Tačka zadržava drugu oznaku iz para.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Roles</source>
      <translation>Uloge</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Other roles for control points than their input gives them, as in: T1=free, T2=fixed, T3=datum</source>
      <translation>Uloge datih tačaka različite od onih u ulazu, npr.: T1=free, T2=fixed, T3=datum</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>GNSS results to read</source>
      <translation>GNSS rezultati koji se čitaju</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Where an instrument's file has both. Vectors can be adjusted, and need the job's CRS.</source>
      <translation>Kad datoteka instrumenta ima oboje. Vektori se mogu izravnati, a za njih je potreban CRS posla.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Encoding of text files</source>
      <translation>Kodiranje tekstualnih datoteka</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Such as cp1250 or cp1251. Needed only if letters come out wrong; Unicode is always recognised.</source>
      <translation>Npr. cp1250 ili cp1251. Potrebno samo ako se slova pogrešno prikazuju; Unicode se uvijek prepoznaje.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>One self-contained HTML file or, if the name ends in .pdf, A4 pages to sign.</source>
      <translation>Jedna samostalna HTML datoteka ili, ako naziv završava na .pdf, stranice A4 za potpis.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>HTML files (*.html);;PDF files (*.pdf)</source>
      <translation>HTML datoteke (*.html);;PDF datoteke (*.pdf)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>For the report's title block.</source>
      <translation>Za zaglavlje izvještaja.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Job as one file</source>
      <translation>Posao kao jedna datoteka</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>A GeoPackage with every layer, its style, the settings, the report and the inputs, which opens and runs again with no other file. Outputs that are left temporary are loaded from it.</source>
      <translation>GeoPackage sa svim slojevima, njihovim stilovima, postavkama, izvještajem i ulazima, koji se otvara i ponovo pokreće bez ijedne druge datoteke. Iz njega se učitavaju izlazi koji su ostavljeni kao privremeni.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>{source}: field for {column}</source>
      <translation>{source}: polje za {column}</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Needed only where the field's name is not recognised.</source>
      <translation>Potrebno samo kad naziv polja nije prepoznat.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/declaration.py"></location>
      <source>Adjust</source>
      <translation>Izravnanje</translation>
    </message>
    <message>
      <location filename="../processing/parameters/declaration.py"></location>
      <source>Prepare and plan</source>
      <translation>Priprema i planiranje</translation>
    </message>
    <message>
      <location filename="../processing/parameters/declaration.py"></location>
      <source>Import and export</source>
      <translation>Uvoz i izvoz</translation>
    </message>
    <message>
      <location filename="../processing/parameters/declaration.py"></location>
      <source>Cautions</source>
      <translation>Razlozi za oprez</translation>
    </message>
    <message>
      <location filename="../processing/parameters/declaration.py"></location>
      <source>{label} ({name}) has no value, or one that it cannot take.</source>
      <translation>{label} ({name}) nema vrijednost ili ima vrijednost koja nije dozvoljena.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/drawn_lines.py"></location>
      <source>A line layer. Its segments are the legs, and may be drawn in either direction.</source>
      <translation>Linijski sloj. Njegovi segmenti su strane vlaka i mogu biti nacrtani u bilo kojem smjeru.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/drawn_lines.py"></location>
      <source>For control in a plain table. If not set, the lines' CRS.</source>
      <translation>Za date tačke u običnoj tabeli. Ako nije postavljen, CRS linija.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/extensions.py"></location>
      <source>{output} cannot be written as {file}. Choose one of these extensions: {extensions}.</source>
      <translation>{output} nije moguće zapisati kao {file}. Odaberite jednu od ovih ekstenzija: {extensions}.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/extensions.py"></location>
      <source>For DXF, a point list or an instrument's file, run Export points on the result.</source>
      <translation>Za DXF, spisak tačaka ili datoteku instrumenta pokrenite Izvoz tačaka nad rezultatom.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/fitting.py"></location>
      <source>Layer to carry along</source>
      <translation>Sloj koji se prenosi</translation>
    </message>
    <message>
      <location filename="../processing/parameters/fitting.py"></location>
      <source>Shift and turn keeps the measured lengths. Affine also takes up the uneven shrinkage of an old plan.</source>
      <translation>Translacija i rotacija čuvaju mjerene dužine. Afina transformacija uklanja i nejednak usuh starog plana.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/fitting.py"></location>
      <source>A tilted plane needs three common points with heights.</source>
      <translation>Za nagnutu ravan potrebne su tri identične tačke s visinama.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/fitting.py"></location>
      <source>Tolerance [mm]</source>
      <translation>Dozvoljeno odstupanje [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/fitting.py"></location>
      <source>What a common point may miss the fit of the others by, beyond that fit's own uncertainty.</source>
      <translation>Koliko identična tačka smije odstupati od uklapanja ostalih, preko nesigurnosti samog uklapanja.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/fitting.py"></location>
      <source>Unit of the local points</source>
      <translation>Jedinica lokalnih tačaka</translation>
    </message>
    <message>
      <location filename="../processing/parameters/fitting.py"></location>
      <source>Of their coordinates and heights, and of the carried layer's.</source>
      <translation>Za njihove koordinate i visine, kao i za sloj koji se prenosi.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Known points: a point layer with an id, or a table with id, easting and northing. A role field makes a point fixed, weighted, free (a rough position) or datum. With none, the result is a free network.</source>
      <translation>Poznate tačke: tačkasti sloj s poljem id ili tabela s poljima id, easting i northing. Polje role određuje da li je tačka fixed (fiksna), weighted (s težinom), free (približan položaj) ili datum (datumska). Bez datih tačaka rezultat je slobodna mreža.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Standard deviation of a direction [″]</source>
      <translation>Standardna devijacija pravca [″]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>For rows with no sd_angle. An azimuth is as good as a direction; an angle has √2 times as much.</source>
      <translation>Za redove bez sd_angle. Direkcioni ugao jednako je tačan kao pravac; za ugao je vrijednost √2 puta veća.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Standard deviation of a zenith angle [″]</source>
      <translation>Standardna devijacija zenitnog ugla [″]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>For rows with no sd_zenith.</source>
      <translation>Za redove bez sd_zenith.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Standard deviation of a distance [mm]</source>
      <translation>Standardna devijacija dužine [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>For rows with no sd_dist. The part that grows with the distance is added to it.</source>
      <translation>Za redove bez sd_dist. Tome se dodaje dio koji raste s dužinom.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Standard deviation of a distance: part that grows with it [ppm]</source>
      <translation>Standardna devijacija dužine: dio koji raste s dužinom [ppm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Millimetres for each kilometre.</source>
      <translation>Milimetri po kilometru.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Centring error [mm]</source>
      <translation>Greška centriranja [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Of the instrument and of each target. It is not added to a row's own standard deviation, but it is added to a vector's own covariance, in the plane.</source>
      <translation>Instrumenta i svakog signala. Ne dodaje se standardnoj devijaciji navedenoj u samom redu, ali se u ravni dodaje kovarijansi samog vektora.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Standard deviation of levelling [mm × √km]</source>
      <translation>Standardna devijacija nivelmana [mm × √km]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>For height differences with no sd_dh.</source>
      <translation>Za visinske razlike bez sd_dh.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Standard deviation of a GNSS vector, east and north [mm]</source>
      <translation>Standardna devijacija GNSS vektora, istok i sjever [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>For vectors with no covariance. The part that grows with the distance is added to it.</source>
      <translation>Za vektore bez kovarijansi. Dodaje se dio koji raste s dužinom.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Standard deviation of a GNSS vector, up [mm]</source>
      <translation>Standardna devijacija GNSS vektora, visina [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Standard deviation of a GNSS vector: part that grows with it [ppm]</source>
      <translation>Standardna devijacija GNSS vektora: dio koji raste s dužinom [ppm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Heights are adjusted too where zenith angles or height differences lead to a known height.</source>
      <translation>Izravnavaju se i visine tamo gdje zenitni uglovi ili visinske razlike vode do poznate visine.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>With no redundancy they are always a priori.</source>
      <translation>Bez prekobrojnih mjerenja uvijek su a priori.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>What to do with observations that fail the test. They are always named, and the run does not pass.</source>
      <translation>Šta učiniti s opažanjima koja ne prolaze test. Uvijek se navode, a proračun ne zadovoljava.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Estimate as well</source>
      <translation>Dodatno procijeni</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Further unknowns, which the results then allow for. One that the network cannot determine is refused.</source>
      <translation>Dodatne nepoznate, koje se zatim uzimaju u obzir u rezultatima. Ona koja se iz mreže ne može odrediti odbija se.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Of the ellipses that are drawn, and of the tests.</source>
      <translation>Za elipse koje se crtaju i za testove.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Magnification of ellipses</source>
      <translation>Uvećanje elipsa</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>0 chooses one that suits the lengths of the sights.</source>
      <translation>Uz 0 se bira uvećanje koje odgovara dužinama vizura.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Relative precision allowed [mm]</source>
      <translation>Dozvoljena relativna preciznost [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>For the confidence ellipse between two connected points. ALTA/NSPS surveys allow 20 mm + 50 ppm at 95%.</source>
      <translation>Za elipsu povjerenja između dvije povezane tačke. Premjeri prema ALTA/NSPS dozvoljavaju 20 mm + 50 ppm uz 95 %.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Relative precision allowed: part that grows with the distance [ppm]</source>
      <translation>Dozvoljena relativna preciznost: dio koji raste s dužinom [ppm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/parcels.py"></location>
      <source>A table with a row for each call (parcel, bearing, distance; for a curve its turn and two of radius, arc, chord and delta), an Esri traverse file, or a text file with a deed.</source>
      <translation>Tabela s po jednim redom za svaku međnu liniju (parcel, bearing, distance; za krivinu turn i dvije od vrijednosti radius, arc, chord i delta), Esri datoteka vlaka ili tekstualna datoteka s ispravom.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/parcels.py"></location>
      <source>Or the text of a deed</source>
      <translation>Ili tekst isprave</translation>
    </message>
    <message>
      <location filename="../processing/parameters/parcels.py"></location>
      <source>Paste a description in English here.</source>
      <translation>Ovdje zalijepite opis međa na engleskom.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/parcels.py"></location>
      <source>Point of beginning</source>
      <translation>Početna tačka</translation>
    </message>
    <message>
      <location filename="../processing/parameters/parcels.py"></location>
      <source>Of the first parcel: type east and north, or click on the map.</source>
      <translation>Za prvu parcelu: upišite istočnu i sjevernu koordinatu ili kliknite na kartu.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/types.py"></location>
      <source>All files</source>
      <translation>Sve datoteke</translation>
    </message>
    <message>
      <location filename="../processing/parameters/types.py"></location>
      <source>{name}: "{text}" is not a CRS that QGIS knows.</source>
      <translation>{name}: „{text}“ nije CRS koji QGIS poznaje.</translation>
    </message>
    <message>
      <location filename="../processing/run/drawn_inputs.py"></location>
      <source>Leave out (EXCLUDE) takes only control here, as in control:T5. Select the lines to use.</source>
      <translation>Izostavi (EXCLUDE) ovdje prihvata samo date tačke, npr. control:T5. Linije koje želite koristiti odaberite u sloju.</translation>
    </message>
    <message>
      <location filename="../processing/run/export_inputs.py"></location>
      <source>{crs} is in degrees. Choose a projected output CRS.</source>
      <translation>{crs} je u stepenima. Odaberite izlazni CRS u projekciji.</translation>
    </message>
    <message>
      <location filename="../processing/run/export_inputs.py"></location>
      <source>Heights are converted to the unit of the coordinates: {unit}.</source>
      <translation>Visine su preračunate u jedinicu koordinata: {unit}.</translation>
    </message>
    <message>
      <location filename="../processing/run/feedback.py"></location>
      <source>There are more warnings than the log shows. See the layers' notes.</source>
      <translation>Upozorenja ima više nego što ih log prikazuje. Pogledajte napomene u slojevima.</translation>
    </message>
    <message>
      <location filename="../processing/run/fit_inputs.py"></location>
      <source>Leave out (EXCLUDE) takes only control here, as in control:T5.</source>
      <translation>Izostavi (EXCLUDE) ovdje prima samo date tačke, npr. control:T5.</translation>
    </message>
    <message>
      <location filename="../processing/run/geoid_input.py"></location>
      <source>The geoid (GEOID) is used, and not the geoid height (GEOID_HEIGHT).</source>
      <translation>Koristi se geoid (GEOID), a ne undulacija geoida (GEOID_HEIGHT).</translation>
    </message>
    <message>
      <location filename="../processing/run/job.py"></location>
      <source>Choose a layer for: {label}.</source>
      <translation>Odaberite sloj za: {label}.</translation>
    </message>
    <message>
      <location filename="../processing/run/job.py"></location>
      <source>The coordinates have no CRS, so they cannot be transformed to the output CRS. Set the CRS of coordinates that have none (GRID_CRS), or leave the output CRS empty.</source>
      <translation>Koordinate nemaju CRS, pa se ne mogu transformisati u izlazni CRS. Postavite CRS koordinata koje ga nemaju (GRID_CRS) ili izlazni CRS ostavite prazan.</translation>
    </message>
    <message>
      <location filename="../processing/run/job.py"></location>
      <source>{crs} is in feet, but heights are taken to be in metres. If they are in feet, set the distance unit (DISTANCE_UNIT).</source>
      <translation>{crs} je u stopama, ali se uzima da su visine u metrima. Ako su u stopama, postavite jedinicu dužine (DISTANCE_UNIT).</translation>
    </message>
    <message>
      <location filename="../processing/run/job.py"></location>
      <source>The measurements close when read as: {units}.</source>
      <translation>Mjerenja se zatvaraju ako se čitaju kao: {units}.</translation>
    </message>
    <message>
      <location filename="../processing/run/job.py"></location>
      <source>A tolerance is exceeded, and nothing was written.</source>
      <translation>Prekoračeno je dozvoljeno odstupanje i ništa nije zapisano.</translation>
    </message>
    <message>
      <location filename="../processing/run/job.py"></location>
      <source>{source} is given twice, so its rows would count twice.</source>
      <translation>Ulaz {source} naveden je dvaput, pa bi se njegovi redovi računali dvaput.</translation>
    </message>
    <message>
      <location filename="../processing/run/job.py"></location>
      <source>{source} has its own CRS, {crs}, so GRID_CRS does not apply to it.</source>
      <translation>{source} ima vlastiti CRS, {crs}, pa se GRID_CRS na taj ulaz ne primjenjuje.</translation>
    </message>
    <message>
      <location filename="../processing/run/libraries.py"></location>
      <source>QGIS cannot find Python libraries that the plugin needs: {libraries}. Install them and restart QGIS. Debian and Ubuntu: sudo apt install {packages}. Windows: choose {packages} in OSGeo4W Setup. conda: conda install {names}. Elsewhere: python3 -m pip install {names}, with QGIS's own Python.</source>
      <translation>QGIS ne može pronaći Python biblioteke potrebne dodatku: {libraries}. Instalirajte ih i ponovo pokrenite QGIS. Debian i Ubuntu: sudo apt install {packages}. Windows: odaberite {packages} u programu OSGeo4W Setup. conda: conda install {names}. Drugdje: python3 -m pip install {names}, s Pythonom koji koristi QGIS.</translation>
    </message>
    <message>
      <location filename="../processing/run/parcel_inputs.py"></location>
      <source>The CRS is in feet, but the calls are read in metres. Check the distance unit.</source>
      <translation>CRS je u stopama, ali se međne linije čitaju u metrima. Provjerite jedinicu dužine.</translation>
    </message>
    <message>
      <location filename="../processing/run/parcel_inputs.py"></location>
      <source>Give either the calls (CALLS) or the text of a deed (DEED).</source>
      <translation>Zadajte ili međne linije (CALLS) ili tekst isprave (DEED).</translation>
    </message>
    <message>
      <location filename="../processing/run/parcel_inputs.py"></location>
      <source>No control point is named as a corner. The corners are: {ids}.</source>
      <translation>Nijedna data tačka nema oznaku međne tačke. Međne tačke su: {ids}.</translation>
    </message>
  </context>
</TS>
