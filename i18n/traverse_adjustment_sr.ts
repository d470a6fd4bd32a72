<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sr" sourcelanguage="en">
  <context>
    <name>TraverseAdjustment</name>
    <message>
      <location filename="../plugin/formats/delimited.py"></location>
      <source>{source} is not a text table, or is damaged on line {row}.</source>
      <translation>Датотека {source} није текстуална табела или је оштећена у реду {row}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/delimited.py"></location>
      <source>{source} is UTF-8, but line {row} is not, and was read as {encoding}. Check its letters.</source>
      <translation>Датотека {source} је у кодирању UTF-8, али ред {row} није, па је прочитан као {encoding}. Проверите слова у њему.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/delimited.py"></location>
      <source>{source}: these rows have fewer cells than the header, and their last fields were taken to be empty: {rows}. Write - for an empty cell.</source>
      <translation>{source}: ови редови имају мање ћелија од заглавља, па је узето да су им последња поља празна: {rows}. За празну ћелију упишите „-“.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/delimited.py"></location>
      <source>{source}, line {row}: a quotation mark opens a cell and is never closed.</source>
      <translation>{source}, ред {row}: наводник отвара ћелију и нигде се не затвара.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/gama.py"></location>
      <source>Gama computes in metres, so all lengths and coordinates are converted to metres.</source>
      <translation>Gama рачуна у метрима, па су све дужине и координате претворене у метре.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Exported from {source} by Traverse Adjustment {version}.</source>
      <translation>Из улаза {source} извезао Traverse Adjustment {version}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>The coordinates are in {plane}.</source>
      <translation>Координатни систем: {plane}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Reductions that the values carry: {reductions}.</source>
      <translation>Редукције садржане у вредностима: {reductions}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>The values lie in the flat frame of the coordinates: adjust them with no scale factor, curvature, refraction or centring error. The two faces of a pair are one value. The comment on each is its row in the observations.</source>
      <translation>Вредности су у равни координата: изравнајте их без фактора размере, закривљености Земље, рефракције и грешке центрисања. Пар читања у два положаја дурбина је једна вредност. Коментар уз сваку вредност је њен ред у опажањима.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>The axes differ from the CRS's, so that east lies a right angle clockwise from north.</source>
      <translation>Осе се разликују од оса координатног система, тако да исток лежи под правим углом од севера у смеру казаљке на сату.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>The coordinates are converted to the unit of the file's distances.</source>
      <translation>Координате су претворене у јединицу у којој су дужине у датотеци.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>The points of the free network are written as datum points, at their adjusted places.</source>
      <translation>Тачке слободне мреже уписане су као датумске тачке, на својим изравнатим положајима.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Points that only bearings reach stand at a made-up distance: {points}.</source>
      <translation>Тачке до којих воде само правци постављене су на произвољно растојање: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Values that the adjustment takes for blunders are left out. Their rows: {rows}.</source>
      <translation>Вредности које изравнање сматра грубим грешкама су изостављене. Њихови редови: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Values that fail the test have their robust weights. Their rows: {rows}.</source>
      <translation>Вредности које не пролазе тест имају своје робусне тежине. Њихови редови: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Control that the adjustment takes to be wrong is not held: {points}.</source>
      <translation>Дате тачке које изравнање сматра погрешним нису фиксиране: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>Only the correlations within a vector are exported, and repeated positions as their mean, so the other program's results may differ.</source>
      <translation>Извозе се само корелације унутар вектора, а поновљени положаји као њихова средина, па се резултати другог програма могу разликовати.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/notes.py"></location>
      <source>The adjustment does not converge, so the file's approximate coordinates may be far off.</source>
      <translation>Изравнање не конвергира, па приближне координате у датотеци могу бити веома нетачне.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/options.py"></location>
      <source>By the file's extension</source>
      <translation>Према екстензији датотеке</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>The lines are left out, since only DXF holds them.</source>
      <translation>Линије су изостављене јер их подржава само DXF.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>{format} holds only metres and feet. Choose another output CRS.</source>
      <translation>{format} подржава само метре и стопе. Изаберите други излазни координатни систем.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>{name} must be between {low} and {high}.</source>
      <translation>Вредност {name} мора бити између {low} и {high}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>{format} cannot hold these ids: {points}.</source>
      <translation>{format} не подржава ове ознаке: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>An id can have up to 16 ASCII characters and, in GSI, no leading zero.</source>
      <translation>Ознака може имати до 16 ASCII знакова, а у формату GSI не сме почињати нулом.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>{format} cannot hold the coordinates of: {points}.</source>
      <translation>У формат {format} не могу се записати координате тачака: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>The input has faults, and nothing was written.</source>
      <translation>Улаз садржи грешке и ништа није уписано.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>Several points have the same id: {points}.</source>
      <translation>Више тачака има исту ознаку: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/points/registry.py"></location>
      <source>{format} cannot hold the codes of these points, which are written with none: {points}.</source>
      <translation>{format} не подржава кодове ових тачака, па су записане без кода: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/registry.py"></location>
      <source>{file} is written for {format}, whatever its extension says.</source>
      <translation>Датотека {file} записује се у формату {format}, без обзира на екстензију.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/registry.py"></location>
      <source>{format} cannot hold some ids, so they are renamed. The head of the file lists them all: {points}.</source>
      <translation>{format} не подржава неке ознаке, па су преименоване. Све су наведене у заглављу датотеке: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/starnet.py"></location>
      <source>STAR*NET takes only geocentric vectors, so the job needs a CRS. Export it for Gama.</source>
      <translation>STAR*NET прима само геоцентричне векторе, па је потребан координатни систем. Извезите посао за програм Gama.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/starnet.py"></location>
      <source>STAR*NET adjusts vectors only in a grid job: give the project this CRS and a geoid height of 0. Any other values are on the grid already, and must not be reduced again.</source>
      <translation>STAR*NET изравнава векторе само у пројекцији: пројекту задајте овај координатни систем и ундулацију геоида 0. Остале вредности већ су у пројекцији и не смеју се поново редуковати.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/starnet.py"></location>
      <source>STAR*NET has no free network, so the datum points stand at their adjusted places, with a standard error of {size} m. The coordinates come out the same; the statistics do not.</source>
      <translation>STAR*NET нема слободну мрежу, па су датумске тачке на својим изравнатим положајима, са стандардном девијацијом од {size} m. Координате се добијају исте, али статистика не.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/vectors.py"></location>
      <source>Vectors can be exported only from an adjustment in three dimensions (DIMENSION).</source>
      <translation>Вектори се могу извести само из тродимензионалног изравнања (DIMENSION).</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>{agreeing} of {count} stored positions agree within {size} mm.</source>
      <translation>Сачувани положаји који се слажу унутар {size} mm: {agreeing} од {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>{agreeing} of {count} sights to known points fit their resected station within {size} mm.</source>
      <translation>Визуре на познате тачке које се унутар {size} mm слажу са својом слободном станицом: {agreeing} од {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>{agreeing} of {count} stored horizontal distances and height differences agree within {size} mm.</source>
      <translation>Сачуване хоризонталне дужине и висинске разлике које се слажу унутар {size} mm: {agreeing} од {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>{agreeing} of {count} stored means agree within {size} mm.</source>
      <translation>Сачуване средине које се слажу унутар {size} mm: {agreeing} од {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>{agreeing} of {count} stored heights agree within {size} mm.</source>
      <translation>Сачуване висине које се слажу унутар {size} mm: {agreeing} од {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>{agreeing} of {count} vectors agree with their stored positions within {size} mm.</source>
      <translation>Вектори који се са сачуваним положајима слажу унутар {size} mm: {agreeing} од {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>{agreeing} of {count} vectors agree in length with their stored ends within {size} mm.</source>
      <translation>Вектори који се по дужини са сачуваним крајевима слажу унутар {size} mm: {agreeing} од {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>They agree if the distances are multiplied by {value}: check the unit of length.</source>
      <translation>Слажу се ако се дужине помноже с {value}: проверите јединицу дужине.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>They agree if the angles are in another unit ({value}).</source>
      <translation>Слажу се ако су углови у другој јединици ({value}).</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>They agree if east and north are swapped, or if the angles run anticlockwise.</source>
      <translation>Слажу се ако се замене исток и север или ако углови расту супротно смеру казаљке на сату.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>They agree if {value} is added to the distances: check the prism constant.</source>
      <translation>Слажу се ако се дужинама дода {value}: проверите константу призме.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>They agree if the distances are multiplied by {value}: check the scale factor.</source>
      <translation>Слажу се ако се дужине помноже с {value}: проверите фактор размере.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>The whole setup is off by {value} in height: check the instrument height, and the target height if it is the same throughout.</source>
      <translation>Цела поставка одступа по висини за {value}: проверите висину инструмента, а и висину сигнала ако је свуда иста.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>Only the height differs: check the target height, and whether the instrument's changed.</source>
      <translation>Разликује се само висина: проверите висину сигнала и да ли се променила висина инструмента.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>They fit another station or circle zero: a setup may be missing from the import.</source>
      <translation>Одговарају другој станици или другој нули лимба: у увозу можда недостаје једна поставка.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>The whole setup fits another place: check the station's name and coordinates.</source>
      <translation>Цела поставка одговара другом месту: проверите ознаку и координате станице.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>They are turned against the backsight: check its name, its coordinates and its reading.</source>
      <translation>Заротирани су у односу на задњу визуру: проверите њену ознаку, координате и читање.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>Check the record against the imported row.</source>
      <translation>Упоредите запис са увезеним редом.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>The file holds no results of its own with which the import could be compared.</source>
      <translation>Датотека не садржи сопствене резултате са којима би се увоз могао упоредити.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>The stored results carry a scale factor of {scale}; the imported distances do not.</source>
      <translation>Сачувани резултати садрже фактор размере {scale}, а увезене дужине не.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/check_results.py"></location>
      <source>A prism constant of {size} mm would explain that scale too: the sights are too few or too alike in length to tell.</source>
      <translation>Исто би објаснила и константа призме од {size} mm: визура је премало или су превише сличних дужина да би се то разликовало од размере.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>"{text}" cannot be read, and is left out.</source>
      <translation>Запис „{text}“ не може да се прочита и изостављен је.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>"{kind}" is not read, and may bear on the result.</source>
      <translation>Запис „{kind}“ се не чита, а може да утиче на резултат.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>The reading names no target, and gets a made-up one that begins with PT.</source>
      <translation>Уз читање није наведена визурна тачка, па она добија генерисану ознаку која почиње са PT.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>{source}, line {lines}: {text}</source>
      <translation>{source}, ред {lines}: {text}</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>"{text}" cannot be read; the row is not enabled.</source>
      <translation>Запис „{text}“ не може да се прочита; ред није укључен.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>The record holds no measurement.</source>
      <translation>Запис не садржи ниједно мерење.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>The {column} is impossible; the row is not enabled.</source>
      <translation>Вредност {column} је немогућа; ред није укључен.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>A distance of 0 is taken as not measured, as is a zenith of exactly 90° with it.</source>
      <translation>Узима се да дужина 0 није мерена, као ни зенитни угао од тачно 90° уз њу.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/field_book.py"></location>
      <source>No station is named for these readings; they get a made-up one that begins with STN.</source>
      <translation>Уз ова читања није наведена станица; она добија генерисану ознаку која почиње са STN.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/points.py"></location>
      <source>Point {point} is stored again with computed or rough values; the fixed ones hold.</source>
      <translation>Тачка {point} поново је сачувана са израчунатим или приближним вредностима; важе фиксне.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/points.py"></location>
      <source>Point {point} is stored again with other values; the last hold.</source>
      <translation>Тачка {point} поново је записана са другим вредностима; важе последње.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/remarks.py"></location>
      <source>Further faults not listed: {count}.</source>
      <translation>Број осталих грешака које нису наведене: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/remarks.py"></location>
      <source>Records skipped, by kind: {kinds}.</source>
      <translation>Прескочени записи, по врсти: {kinds}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/remarks.py"></location>
      <source>line {row}</source>
      <translation>ред датотеке {row}</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/remarks.py"></location>
      <source>Likewise: {points}.</source>
      <translation>Исто важи за: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/satellites.py"></location>
      <source>The receiver's positions are imported, and not its vectors. To adjust those, set GNSS to vectors.</source>
      <translation>Увозе се положаји из пријемника, а не његови вектори. За изравнање вектора поставите GNSS на векторе.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/satellites.py"></location>
      <source>To repeat the other program's adjustment, set the centring error (SD_CENTRING) to 0.</source>
      <translation>Да бисте поновили изравнање другог програма, поставите грешку центрисања (SD_CENTRING) на 0.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/satellites.py"></location>
      <source>The GNSS solution is not a fixed one ({kind}), and may be off by decimetres or more.</source>
      <translation>GNSS решење није фиксно ({kind}) и може одступати неколико дециметара или више.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/satellites.py"></location>
      <source>The base {point} is stored again at another position, which gets the id {id}.</source>
      <translation>База {point} поново је сачувана на другом положају, који добија ознаку {id}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>As the file says</source>
      <translation>Како пише у датотеци</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>Decimal degrees</source>
      <translation>Децимални степени</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>Gon</source>
      <translation>Гони</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>Packed degrees, minutes and seconds (D.MMSS)</source>
      <translation>Спојени степени, минути и секунде (D.MMSS)</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>Mils (6400 to the circle)</source>
      <translation>Хиљадити (6400 у пуном кругу)</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>Metres</source>
      <translation>Метри</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>Feet</source>
      <translation>Стопе</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>US survey feet</source>
      <translation>Америчке геодетске стопе</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/true_units.py"></location>
      <source>Tell from the file's content</source>
      <translation>Препознај по садржају датотеке</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/values.py"></location>
      <source>{parameter} overrides the file's unit with: {unit}.</source>
      <translation>{parameter} замењује јединицу из датотеке јединицом: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book/values.py"></location>
      <source>The file does not state its unit, which is taken to be: {unit}. If it is not, set {parameter}.</source>
      <translation>У датотеци није наведена јединица, па се узима: {unit}. Ако није тако, задајте {parameter}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gnss/marks.py"></location>
      <source>A latitude and longitude are left out, since they need GRID_CRS.</source>
      <translation>Географска ширина и дужина изостављене су јер захтевају GRID_CRS.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gnss/marks.py"></location>
      <source>The latitudes and longitudes of {points} are taken to be on the datum of {crs}. If they are not, give these points their coordinates in the control.</source>
      <translation>Узима се да су географске координате тачака {points} у датуму система {crs}. Ако нису, задајте им координате међу датим тачкама.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gnss/occupations.py"></location>
      <source>Point {point} has GNSS positions that are not all used; check the one in the control.</source>
      <translation>Не користе се сви GNSS положаји тачке {point}; проверите онај међу датим тачкама.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gnss/occupations.py"></location>
      <source>A point that was occupied again is weighted control, with a row for each position.</source>
      <translation>Поново опажана тачка је дата тачка са тежином, са по једним редом за сваки положај.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/datum.py"></location>
      <source>The line is not tied to the others, and keeps its own start height. Its heights may be on another datum.</source>
      <translation>Влак није повезан са осталима и задржава своју почетну висину. Његове висине могу бити у другом датуму.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/datum.py"></location>
      <source>The height at which the line starts is 0 or that of another start, and is not held. The line hangs on the others, by the points that it shares with them.</source>
      <translation>Почетна висина влака је 0 или висина неког другог почетка, па се не фиксира. Влак се ослања на остале преко заједничких тачака.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/datum.py"></location>
      <source>The height given for the end of the line is no known height, and is not held.</source>
      <translation>Висина наведена за крај влака није позната висина, па се не фиксира.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/differences.py"></location>
      <source>The level marks this record as repeated, and it is left out.</source>
      <translation>Нивелир је овај запис означио као поновљен, па је изостављен.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/differences.py"></location>
      <source>The readings on one staff differ by more than 5 mm. Their mean is used.</source>
      <translation>Читања на истој летви разликују се за више од 5 mm. Користи се њихова средина.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/differences.py"></location>
      <source>The staff reading lacks its backsight or foresight, and is left out.</source>
      <translation>Читању летве недостаје читање назад или напред, па је изостављено.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/names.py"></location>
      <source>{point} was levelled before, at another height, and is taken as the same point. If it is another, rename it.</source>
      <translation>Тачка {point} већ је нивелисана, на другој висини, и узима се као иста тачка. Ако је то друга тачка, преименујте је.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/names.py"></location>
      <source>The name occurs elsewhere, and the heights do not show that it is the same point, so it gets a new id. If it is the same, set SAME_POINTS.</source>
      <translation>Ознака се појављује и другде, а висине не показују да је то иста тачка, па добија нову ознаку. Ако је иста, задајте SAME_POINTS.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels/names.py"></location>
      <source>Levelled points that share a name are renamed, each with its line in the file: {names}.</source>
      <translation>Нивелисане тачке са истом ознаком преименоване су, свака према свом реду у датотеци: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/placing.py"></location>
      <source>The coordinates of {source} cannot be in {crs}, whose unit is not the file's ({unit}).</source>
      <translation>Координате из датотеке {source} не могу бити у систему {crs}, чија се јединица разликује од јединице датотеке ({unit}).</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gama.py"></location>
      <source>To repeat the other program's adjustment, set the reductions (REDUCTIONS) to none.</source>
      <translation>Да бисте поновили изравнање из другог програма, за редукције (REDUCTIONS) изаберите „Без редукција“.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gama.py"></location>
      <source>{source}: the standard deviations of lengths are read in mm, as Gama does, but {value} mm is too fine to be true. If they are metres, multiply sd_dist and sd_dh by 1000.</source>
      <translation>{source}: стандардне девијације дужина читају се у mm, као у програму Gama, али {value} mm је нереално мало. Ако су у метрима, помножите sd_dist и sd_dh с 1000.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gama.py"></location>
      <source>Point {point} is neither fixed nor adjusted, so, as in Gama, the row is not enabled.</source>
      <translation>Тачка {point} није ни фиксна нити се изравнава, па ред није укључен, као ни у програму Gama.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gama.py"></location>
      <source>is not one of: {expected}</source>
      <translation>није међу дозвољеним вредностима: {expected}</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gama.py"></location>
      <source>Point {point} is fixed or constrained but lacks coordinates, so it is a new point.</source>
      <translation>Тачка {point} је фиксна или датумска, али нема координате, па је нова тачка.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/codes.py"></location>
      <source>Each code block (word 41) is given to the reading before it, since the file ends with one.</source>
      <translation>Сваки кодни блок (реч 41) придружује се читању испред њега, јер датотека завршава таквим блоком.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/codes.py"></location>
      <source>Each code block (word 41) is given to the readings after it, up to the next code or station.</source>
      <translation>Сваки кодни блок (реч 41) придружује се читањима иза њега, до следећег кода или станице.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/heights.py"></location>
      <source>Word 43 states no unit. It is read as: {unit}, since that suits the file's unit and makes the usual instrument height {height}. CODE_HEIGHT_UNIT overrides this.</source>
      <translation>Реч 43 не наводи јединицу. Чита се као: {unit}, јер то одговара јединици датотеке и даје уобичајену висину инструмента {height}. То се мења параметром CODE_HEIGHT_UNIT.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/heights.py"></location>
      <source>Word 43 states no unit, and its numbers do not tell. It is read as: {unit}, which makes the usual instrument height {height}. If that is wrong, set CODE_HEIGHT_UNIT.</source>
      <translation>Реч 43 не наводи јединицу, а не види се ни из бројева. Чита се као: {unit}, што даје уобичајену висину инструмента {height}. Ако је то погрешно, задајте CODE_HEIGHT_UNIT.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/reader.py"></location>
      <source>All the readings of {source} are taken as one setup, since only the codes 2 and 21 mark a station. If the instrument was moved, the coordinates will be wrong: fill in from_id and setup.</source>
      <translation>Сва читања из {source} узимају се као једна поставка, јер станицу означавају само кодови 2 и 21. Ако је инструмент премештен, координате ће бити погрешне: попуните from_id и setup.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/reader.py"></location>
      <source>The station was computed, but its readings cannot be told from those of the setup before. If they are the last of those, correct their from_id and setup.</source>
      <translation>Станица је израчуната, али се њена читања не могу разликовати од читања претходне поставке. Ако су то последња од њих, исправите им from_id и setup.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/reader.py"></location>
      <source>The circle is taken to read azimuths after this stationing, as the instrument sets it.</source>
      <translation>Узима се да након овог одређивања станице лимб показује дирекционе углове, како га инструмент поставља.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/words.py"></location>
      <source>A word is too long by its decimal point, which is taken to follow the seconds or the millimetres.</source>
      <translation>Реч је предуга због децималне тачке, за коју се узима да стоји иза секунди или милиметара.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gsi/words.py"></location>
      <source>A word has an unusual number of digits, and is read as it stands. Check that none was lost.</source>
      <translation>Реч има неуобичајен број цифара и чита се како је записана. Проверите да ниједна није изгубљена.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gts7.py"></location>
      <source>The offset is not applied, so the reading before it is not enabled.</source>
      <translation>Ексцентрицитет није примењен, па читање испред њега није укључено.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gvx.py"></location>
      <source>The file has several reference systems, which are taken to be one.</source>
      <translation>Датотека има више референтних система, који се узимају као један.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/gvx.py"></location>
      <source>The record refers to "{id}", which is not in the file.</source>
      <translation>Запис упућује на „{id}“, чега нема у датотеци.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/jobxml/reader.py"></location>
      <source>Point {point} has no vector here, and is not held.</source>
      <translation>Тачка {point} овде нема вектор, па се не фиксира.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/jobxml/reader.py"></location>
      <source>Point {point} is stored again with other values; those that the controller uses hold.</source>
      <translation>Тачка {point} поново је сачувана са другим вредностима; важе оне које користи контролер.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/jobxml/reader.py"></location>
      <source>A GPS position is taken as known, unless its point was sighted before.</source>
      <translation>GPS положај узима се као познат, осим ако је та тачка раније опажана.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/jobxml/reader.py"></location>
      <source>The instrument or target height was left empty, so the reading gives no height.</source>
      <translation>Висина инструмента или сигнала није унета, па читање не даје висину.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/jobxml/reader.py"></location>
      <source>The record is marked as deleted; the row is not enabled.</source>
      <translation>Запис је означен као обрисан; ред није укључен.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/jobxml/reader.py"></location>
      <source>The reading is derived from an offset ({kind}), and is less precise than a direct one.</source>
      <translation>Читање је изведено из ексцентричног мерења ({kind}) и мање је прецизно од директног.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/jobxml/vectors.py"></location>
      <source>With vectors, the job's own grid positions are not used, nor its localisation and geoid.</source>
      <translation>Уз векторе се не користе положаји у пројекцији из самог посла, као ни његова локализација и геоид.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/jobxml/vectors.py"></location>
      <source>An antenna height is missing, and is taken to be 0.</source>
      <translation>Недостаје висина антене, па се узима 0.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/landxml/levels.py"></location>
      <source>The staff reading is marked as deleted, and is left out.</source>
      <translation>Читање летве означено је као избрисано, па се изоставља.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/landxml/points.py"></location>
      <source>Point {point} is marked as measured or calculated, so it is not held.</source>
      <translation>Тачка {point} означена је као мерена или израчуната, па се не фиксира.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/landxml/reader.py"></location>
      <source>The file's atmospheric correction (ppm) is applied to the slope distances.</source>
      <translation>Атмосферска поправка из датотеке (ppm) примењена је на косе дужине.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/landxml/reader.py"></location>
      <source>The prism constant of {size} mm is added to the slope distances, which are taken to lack it.</source>
      <translation>Константа призме од {size} mm додаје се косим дужинама, јер се узима да је не садрже.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/landxml/units.py"></location>
      <source>The file states no unit for azimuths; they are taken to be in that of its angles.</source>
      <translation>Датотека не наводи јединицу за дирекционе углове; узима се иста као за остале углове.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/landxml/vectors.py"></location>
      <source>The vector is taken to be geocentric, and to run from mark to mark. If it runs between the antennas, fill in hi and ht.</source>
      <translation>Узима се да је вектор геоцентрични и да иде од центра до центра тачке. Ако иде између антена, попуните hi и ht.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/m5.py"></location>
      <source>The axes are set to YX. Y is read as east: check the control.</source>
      <translation>Осе су подешене на YX. Y се чита као исток: проверите дате тачке.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/rtklib.py"></location>
      <source>The solution must be written in WGS84, with heights above the ellipsoid.</source>
      <translation>Решење мора бити записано у WGS84, са висинама изнад елипсоида.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/rtklib.py"></location>
      <source>Antenna heights count only as far as they were set for the processing.</source>
      <translation>Висине антена узимају се у обзир само онако како су задате при обради.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/rtklib.py"></location>
      <source>The receiver has moved, and only its last position is imported.</source>
      <translation>Пријемник се кретао, па се увози само његов последњи положај.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/rw5.py"></location>
      <source>There is no MO record, so the units are taken from this commented-out one.</source>
      <translation>Нема записа MO, па су јединице преузете из овог, који је претворен у коментар.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/rw5.py"></location>
      <source>The check of the backsight contradicts the circle reading in its record, and is used instead.</source>
      <translation>Контрола задње визуре не слаже се са читањем лимба у њеном запису и користи се уместо њега.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/angle_evidence.py"></location>
      <source>the two faces lie half of such a circle apart</source>
      <translation>се два положаја дурбина разликују за пола таквог круга</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/angle_evidence.py"></location>
      <source>many readings are too large for a smaller circle</source>
      <translation>су многа читања превелика за мањи круг</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/angle_evidence.py"></location>
      <source>all the decimals can be minutes and seconds</source>
      <translation>све децимале могу бити минуте и секунде</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/angle_evidence.py"></location>
      <source>many of the decimals cannot be minutes and seconds</source>
      <translation>многе децимале не могу бити минуте и секунде</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/angle_evidence.py"></location>
      <source>the sights are then nearly level</source>
      <translation>су визуре тада готово хоризонталне</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/angle_evidence.py"></location>
      <source>The angles of {source} are read as “{unit}” and not as “{stated}”, since {reason}. TRUE_ANGLE_UNIT overrides this.</source>
      <translation>Углови из {source} читају се као „{unit}“, а не као „{stated}“, јер {reason}. То се мења параметром TRUE_ANGLE_UNIT.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/angle_evidence.py"></location>
      <source>The choice is not clear: check it.</source>
      <translation>Избор није сигуран: проверите га.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/angle_evidence.py"></location>
      <source>The angles of {source} are read as “{stated}”, but may be “{unit}”, since {reason}. If they are, set TRUE_ANGLE_UNIT.</source>
      <translation>Углови из {source} читају се као „{stated}“, али би могли бити „{unit}“, јер {reason}. Ако јесу, задајте TRUE_ANGLE_UNIT.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/polar.py"></location>
      <source>The azimuth keyed in for the backsight {point} is imported. Clear it if it was arbitrary.</source>
      <translation>Увезен је дирекциони угао ручно унет за задњу визуру {point}. Обришите га ако је био произвољан.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/stationing.py"></location>
      <source>The resection was begun again; the row is not enabled.</source>
      <translation>Пресецање назад започето је изнова; ред није укључен.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/stationing.py"></location>
      <source>The station was resected from points that have no coordinates here: {points}. It is held and oriented as the collector computed it; to adjust it, add them to the control and make it free.</source>
      <translation>Станица је одређена пресецањем са тачака које овде немају координате: {points}. Фиксирана је и оријентисана како ју је израчунао контролер; за изравнање додајте те тачке међу дате, а станици доделите улогу free.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/stationing.py"></location>
      <source>The backsight has no name, and gets a made-up one that begins with PT.</source>
      <translation>Задња визура нема ознаку, па добија генерисану која почиње са PT.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/stationing.py"></location>
      <source>By their codes, some shots of {source} are stations. Check whether {pairs}.</source>
      <translation>Судећи по кодовима, неке детаљне тачке из {source} су станице. Проверите: {pairs}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/stationing.py"></location>
      <source>The shot's running number is also that of a station, so it is renamed {point}.</source>
      <translation>Редни број детаљне тачке уједно је и број станице, па је преименована у {point}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/xml_events.py"></location>
      <source>a tag is longer than {limit} MB, which is the limit</source>
      <translation>једна XML ознака дужа је од ограничења од {limit} MB</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/xml_events.py"></location>
      <source>the XML is damaged ({cause})</source>
      <translation>XML је оштећен ({cause})</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/xml_events.py"></location>
      <source>elements are nested more than {limit} deep, which is the limit</source>
      <translation>дубина угнежђених елемената прелази ограничење од {limit}</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/shared/xml_events.py"></location>
      <source>the DOCTYPE declares entities or other markup, which is never expanded; remove it</source>
      <translation>DOCTYPE садржи ентитете или друге декларације, што се никада не обрађује; уклоните га</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/files.py"></location>
      <source>The data file {name} was not found. Put it in the job's folder.</source>
      <translation>Датотека са подацима {name} није пронађена. Ставите је у фасциклу посла.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/files.py"></location>
      <source>{name} holds no STAR*NET data, and is not read.</source>
      <translation>{name} не садржи STAR*NET податке, па се не чита.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/files.py"></location>
      <source>{name} is read more than once, so its measurements count more than once.</source>
      <translation>Датотека {name} чита се више пута, па се и та мерења рачунају више пута.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/files.py"></location>
      <source>The files include each other in a cycle: {names}.</source>
      <translation>Датотеке кружно укључују једна другу: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/files.py"></location>
      <source>Included files are nested more than {limit} deep, which is the limit.</source>
      <translation>Укључене датотеке угнежђене су дубље него што је дозвољено ({limit}).</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/files.py"></location>
      <source>The job names more than {limit} files, which is the limit.</source>
      <translation>Посао наводи више датотека него што је дозвољено ({limit}).</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/files.py"></location>
      <source>{source} is larger than {limit} MB, which is the limit.</source>
      <translation>Датотека {source} већа је од ограничења од {limit} MB.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/grids.py"></location>
      <source>The project is a local job, but with a CRS the adjustment reduces its distances to the grid. To repeat the listing, import it without GRID_CRS.</source>
      <translation>Пројекат је локални, али уз координатни систем изравнање редукује дужине у пројекцију. Да бисте поновили резултате из исписа, увезите га без GRID_CRS.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/grids.py"></location>
      <source>The project's grid {name} is taken to be {crs}.</source>
      <translation>За пројекцију пројекта {name} узима се {crs}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/grids.py"></location>
      <source>No CRS is known for the project's grid "{name}" in its unit. Import it again with GRID_CRS, or the distances will not be reduced to the grid.</source>
      <translation>За пројекцију пројекта „{name}“ није познат координатни систем у тој јединици. Поновите увоз уз GRID_CRS, иначе се дужине не редукују у пројекцију.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/options.py"></location>
      <source>The file does not state its order, so "{option}" is assumed. If that is wrong, add the option.</source>
      <translation>У датотеци није наведен редослед, па се претпоставља „{option}“. Ако је то погрешно, додајте ту опцију.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/options.py"></location>
      <source>The instrument {name} is in no project file that was opened, so its values get the usual standard deviations.</source>
      <translation>Инструмента {name} нема ни у једној отвореној датотеци пројекта, па његове вредности добијају уобичајене стандардне девијације.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/options.py"></location>
      <source>"{option}" is taken to replace the project's scale factor for the horizontal distances that follow. Compare one with the listing.</source>
      <translation>Узима се да „{option}“ замењује фактор размере пројекта за хоризонталне дужине које следе. Упоредите једну са исписом.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/project.py"></location>
      <source>The setting "{text}" cannot be read.</source>
      <translation>Подешавање „{text}“ није могуће прочитати.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/project.py"></location>
      <source>{source} lists no data file that is switched on.</source>
      <translation>{source} не наводи ниједну укључену датотеку са подацима.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/project.py"></location>
      <source>{name} is switched off in the project, and is not read.</source>
      <translation>Датотека {name} искључена је у пројекту, па се не чита.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/project.py"></location>
      <source>The project's own settings are taken to be stored in metres: {size} mm for a distance, and an elevation of {height} m. Compare them with the listing.</source>
      <translation>Узима се да су подешавања пројекта у метрима: {size} mm за дужину и висина од {height} m. Упоредите их са исписом.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/project.py"></location>
      <source>The project's standard errors are taken to be stored in seconds, which gives {size} milligon for a direction. Compare it with the listing.</source>
      <translation>Узима се да су стандардне грешке пројекта у секундама, што за правац даје {size} милигона. Упоредите то са исписом.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reader.py"></location>
      <source>The project {name} lists this file. Open it instead, for the job's units and precision.</source>
      <translation>Пројекат {name} наводи ову датотеку. Отворите њега да бисте добили јединице и прецизност посла.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reader.py"></location>
      <source>Data files read: {names}.</source>
      <translation>Прочитане датотеке са подацима: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reader.py"></location>
      <source>The inline options of {name} end with that file. If they are meant to hold here, repeat them.</source>
      <translation>Опције унутар датотеке {name} важе само до њеног краја. Ако су потребне и овде, поновите их.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reader.py"></location>
      <source>{source} is a preanalysis: its sights have no measured values, so there is nothing to adjust.</source>
      <translation>{source} је претходна оцена тачности: визуре немају мерене вредности, па нема ничега за изравнање.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/records.py"></location>
      <source>A value that is held fixed gets a standard deviation of 0.001″ or 0.001 mm.</source>
      <translation>Фиксирана вредност добија стандардну девијацију од 0.001″ или 0.001 mm.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/records.py"></location>
      <source>A value that is marked free (*) is written in a row that is not enabled.</source>
      <translation>Вредност означена као слободна (*) уписује се у ред који није укључен.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/records.py"></location>
      <source>The project's type of adjustment ({kind}) has no use for this record; the row is not enabled.</source>
      <translation>Врста изравнања у пројекту ({kind}) не користи овај запис; ред није укључен.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/records.py"></location>
      <source>The bearing is taken to lead away from the traverse's station.</source>
      <translation>Узима се да дирекциони угао полази од станице влака.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/records.py"></location>
      <source>No T or TE record follows, so this leg has no end and is left out.</source>
      <translation>Не следи запис T ни TE, па ова страна нема крај и изостављена је.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reducing.py"></location>
      <source>Applied to the imported rows, so that the adjustment repeats the job with its default parameters: {settings}.</source>
      <translation>Примењено на увезене редове, како би изравнање са подразумеваним параметрима поновило посао: {settings}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reducing.py"></location>
      <source>refraction k = {k}</source>
      <translation>рефракција k = {k}</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reducing.py"></location>
      <source>scale factor {factor}</source>
      <translation>фактор размере {factor}</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reducing.py"></location>
      <source>geoid height {height} m</source>
      <translation>ундулација геоида {height} m</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reducing.py"></location>
      <source>reduction to an elevation of {height} m</source>
      <translation>редукција на висину од {height} m</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reducing.py"></location>
      <source>The project gives an elevation to points that have none. To repeat the listing, set the adjustment's mean height (MEAN_HEIGHT) to {height}.</source>
      <translation>Пројекат додељује висину тачкама које је немају. Да бисте поновили резултате из исписа, поставите средњу висину у изравнању (MEAN_HEIGHT) на {height}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/reducing.py"></location>
      <source>The control's heights are the project's elevation, {height}, and serve only to reduce the distances.</source>
      <translation>Висине датих тачака једнаке су висини пројекта, {height}, и служе само за редукцију дужина.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/statements.py"></location>
      <source>The data end here; the rest of the file is not read.</source>
      <translation>Подаци се овде завршавају; остатак датотеке се не чита.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/vectors.py"></location>
      <source>Without GRID_CRS and a known point, the vector's vertical is weighted as its plane is.</source>
      <translation>Без GRID_CRS и познате тачке висинска компонента вектора добија исту тежину као положајне.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/readers/starnet/vectors.py"></location>
      <source>The job does not use this vector; the row is not enabled.</source>
      <translation>Посао не користи овај вектор; ред није укључен.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/registry.py"></location>
      <source>{source}, read as {format}, holds no sightings and no points.</source>
      <translation>Датотека {source}, прочитана као {format}, не садржи ни визуре ни тачке.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/registry.py"></location>
      <source>{source} holds no observations.</source>
      <translation>Улаз {source} не садржи опажања.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/registry.py"></location>
      <source>{source} is empty.</source>
      <translation>Датотека {source} је празна.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/registry.py"></location>
      <source>{source} is in no format that can be imported. The formats are: {formats}. A table of measurements needs no import: give it to an adjustment as it is.</source>
      <translation>Датотека {source} није ни у једном формату који може да се увезе. Формати су: {formats}. Табелу мерења не треба увозити: задајте је изравнању такву каква је.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/registry.py"></location>
      <source>{source} was read as {format}. Stations: {stations}. Sightings: {sightings}. Not enabled: {disabled}. Points: {points}.</source>
      <translation>Датотека {source} прочитана је као {format}. Станице: {stations}. Визуре: {sightings}. Није укључено: {disabled}. Тачке: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/self_check/means.py"></location>
      <source>The readings of this mean are missing, and the mean is left out.</source>
      <translation>Недостају читања ове средине, па се она изоставља.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/self_check/summary.py"></location>
      <source>The stored result for {point} differs from the readings by {size}.</source>
      <translation>Сачувани резултат за {point} разликује се од читања за {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/self_check/summary.py"></location>
      <source>{count} stored results differ from the readings, by up to {size}.</source>
      <translation>Сачувани резултати који се разликују од читања: {count}, највише за {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/settling/frame.py"></location>
      <source>Nothing else orients the survey, so the azimuth to {point} is imported as the instrument had it. Clear it if you add control.</source>
      <translation>Ништа друго не оријентише премер, па се дирекциони угао на {point} увози какав је био у инструменту. Избришите га ако додате дате тачке.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/settling/frame.py"></location>
      <source>The azimuth is left out, since no backsight point is named for it.</source>
      <translation>Дирекциони угао је изостављен, јер за њега није наведена тачка задње визуре.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/settling/late_heights.py"></location>
      <source>The {column} was entered only after this reading, and is taken to hold for it too.</source>
      <translation>Вредност {column} унета је тек након овог читања, а узима се да важи и за њега.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/settling/stations.py"></location>
      <source>These stations were computed by the instrument, and are not held: {points}.</source>
      <translation>Ове станице израчунао је инструмент, па се не фиксирају: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/settling/stations.py"></location>
      <source>The coordinates of these points are dummies, left over from another setup, or far from where the measurements put them. They are left out, and the points are not held: {points}.</source>
      <translation>Координате ових тачака су фиктивне, заостале од друге поставке или далеко од места које дају мерења. Изостављене су, а тачке се не фиксирају: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/settling/stations.py"></location>
      <source>The measurements contradict the heights of these points, which are left out: {points}.</source>
      <translation>Мерења се не слажу са висинама ових тачака, па су те висине изостављене: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/settling/stations.py"></location>
      <source>These stations are marked as keyed in and are held, but lie just where an earlier sight put them. Make them free if their coordinates came from that sight: {points}.</source>
      <translation>Ове станице имају ознаку ручног уноса и фиксирају се, али леже управо на месту које даје једна ранија визура. Ако су им координате из те визуре, доделите им улогу free: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/headerless.py"></location>
      <source>{source} has no header, and is read as a list of points from line {row}.</source>
      <translation>{source} нема заглавља и чита се као списак тачака од реда {row}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/parcels/deed.py"></location>
      <source>{source} has more than {limit} characters, which is the limit.</source>
      <translation>{source} има више знакова него што је дозвољено ({limit}).</translation>
    </message>
    <message>
      <location filename="../plugin/formats/parcels/deed.py"></location>
      <source>{source} holds no calls.</source>
      <translation>{source} не садржи међне линије.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/parcels/deed.py"></location>
      <source>{parcel}: the deed makes an exception, which is not taken off the area.</source>
      <translation>{parcel}: исправа изузима један део, који није одузет од површине.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/parcels/deed.py"></location>
      <source>{parcel}: these words may belong to a course, and no call uses them: {words}.</source>
      <translation>{parcel}: ове речи можда описују међу, а ниједна међна линија их не користи: {words}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/parcels/esri.py"></location>
      <source>"{text}" is no record of a traverse file</source>
      <translation>„{text}“ није запис датотеке влака</translation>
    </message>
    <message>
      <location filename="../plugin/formats/parcels/esri.py"></location>
      <source>{place}: AD is read as a deflection from straight ahead, right positive. Check the shape.</source>
      <translation>{place}: AD се чита као скретни угао од смера право напред, позитиван удесно. Проверите облик.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/rows.py"></location>
      <source>{source} has no header, and is read from line {row}.</source>
      <translation>{source} нема заглавља и чита се од реда {row}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/rows.py"></location>
      <source>{source} has no header. Add a first line that names the fields, such as id, easting, northing. An instrument's own file must go through Import field book first.</source>
      <translation>Улаз {source} нема заглавље. Додајте први ред са називима поља, на пример id, easting, northing. Изворна датотека инструмента мора прво да прође кроз Увоз записника.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/rows.py"></location>
      <source>{source}: the header is on line {row}; what stands above it is not read.</source>
      <translation>{source}: заглавље је у реду {row}; оно што стоји изнад њега се не чита.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/rows.py"></location>
      <source>another table begins here. Give one table at a time, or the instrument's own file</source>
      <translation>овде почиње друга табела. Задајте једну по једну табелу или изворну датотеку инструмента</translation>
    </message>
    <message>
      <location filename="../plugin/formats/rows.py"></location>
      <source>{place} holds totals, and is not read.</source>
      <translation>{place} садржи збирове и не чита се.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/rows.py"></location>
      <source>the row has more cells than the header; a decimal comma may have split a number</source>
      <translation>ред има више ћелија од заглавља; можда је децимална запета раздвојила неки број</translation>
    </message>
    <message>
      <location filename="../plugin/formats/text.py"></location>
      <source>There is no file {path}.</source>
      <translation>Датотека {path} не постоји.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/text.py"></location>
      <source>{path} cannot be read: {cause}.</source>
      <translation>Датотека {path} не може да се прочита: {cause}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/text.py"></location>
      <source>{source} is not valid {encoding} text.</source>
      <translation>Датотека {source} није исправан текст у кодирању {encoding}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/text.py"></location>
      <source>"{encoding}" is not the name of an encoding.</source>
      <translation>„{encoding}“ није назив кодирања.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/text.py"></location>
      <source>{source} is not Unicode. It was read as {encoding}, which gives "{word}"; if that is wrong, set the encoding (ENCODING).</source>
      <translation>Датотека {source} није у кодирању Unicode. Прочитана је као {encoding}, што даје „{word}“; ако је то погрешно, задајте кодирање (ENCODING).</translation>
    </message>
    <message>
      <location filename="../plugin/gui/field_book_dialog.py"></location>
      <source>New field book</source>
      <translation>Нови записник</translation>
    </message>
    <message>
      <location filename="../plugin/gui/field_book_dialog.py"></location>
      <source>None (a local plane)</source>
      <translation>Нема (локална раван)</translation>
    </message>
    <message>
      <location filename="../plugin/gui/field_book_dialog.py"></location>
      <source>CRS of the control points</source>
      <translation>Координатни систем датих тачака</translation>
    </message>
    <message>
      <location filename="../plugin/gui/field_book_dialog.py"></location>
      <source>Angle unit</source>
      <translation>Јединица за углове</translation>
    </message>
    <message>
      <location filename="../plugin/gui/field_book_dialog.py"></location>
      <source>Distance unit</source>
      <translation>Јединица за дужине</translation>
    </message>
    <message>
      <location filename="../plugin/gui/field_book_dialog.py"></location>
      <source>Choose a folder and a name for the file.</source>
      <translation>Изаберите фасциклу и назив датотеке.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/job_files.py"></location>
      <source>GeoPackage files (*.gpkg)</source>
      <translation>GeoPackage датотеке (*.gpkg)</translation>
    </message>
    <message>
      <location filename="../plugin/gui/job_files.py"></location>
      <source>Save job as one file</source>
      <translation>Сачувај посао као једну датотеку</translation>
    </message>
    <message>
      <location filename="../plugin/gui/job_files.py"></location>
      <source>Open a job</source>
      <translation>Отвори посао</translation>
    </message>
    <message>
      <location filename="../plugin/gui/job_files.py"></location>
      <source>{source} holds no saved job.</source>
      <translation>{source} не садржи сачуван посао.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/job_files.py"></location>
      <source>The layer "{layer}" no longer holds what the run wrote. Run again to renew it.</source>
      <translation>Слој „{layer}“ више не садржи оно што је обрада уписала. Покрените је поново да бисте га обновили.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/job_files.py"></location>
      <source>{run}: its temporary layers will be empty when the project is reopened.</source>
      <translation>{run}: привремени слојеви биће празни кад се пројекат поново отвори.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/job_files.py"></location>
      <source>Save job…</source>
      <translation>Сачувај посао…</translation>
    </message>
    <message>
      <location filename="../plugin/gui/menu.py"></location>
      <source>Adjust a job</source>
      <translation>Изравнање посла</translation>
    </message>
    <message>
      <location filename="../plugin/gui/menu.py"></location>
      <source>Inspect a run</source>
      <translation>Преглед обраде</translation>
    </message>
    <message>
      <location filename="../plugin/gui/menu.py"></location>
      <source>Open a sample</source>
      <translation>Отвори пример</translation>
    </message>
    <message>
      <location filename="../plugin/gui/menu.py"></location>
      <source>Language</source>
      <translation>Језик</translation>
    </message>
    <message>
      <location filename="../plugin/gui/menu.py"></location>
      <source>Same as QGIS</source>
      <translation>Исти као QGIS</translation>
    </message>
    <message>
      <location filename="../plugin/gui/menu.py"></location>
      <source>A Python library could not be loaded: {cause}</source>
      <translation>Једна Python библиотека није могла да се учита: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gui/notices.py"></location>
      <source>This file exists. Replace it?</source>
      <translation>Ова датотека већ постоји. Желите ли да је замените?</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/control_table.py"></location>
      <source>Point</source>
      <translation>Тачка</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/control_table.py"></location>
      <source>Easting</source>
      <translation>Исток (E)</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/control_table.py"></location>
      <source>Northing</source>
      <translation>Север (N)</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/control_table.py"></location>
      <source>Height</source>
      <translation>Висина</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/control_table.py"></location>
      <source>Role</source>
      <translation>Улога</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>Observations</source>
      <translation>Опажања</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>Control points</source>
      <translation>Дате тачке</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>The file's own points</source>
      <translation>Тачке из саме датотеке</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>The input's own, or a local plane</source>
      <translation>Као у улазу или локална раван</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>Run</source>
      <translation>Покрени</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>All settings</source>
      <translation>Сва подешавања</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>Units, where none is stated</source>
      <translation>Јединице, где нису наведене</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>Method</source>
      <translation>Метода</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/form.py"></location>
      <source>Precision and tolerance</source>
      <translation>Прецизност и дозвољена одступања</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/preset_dialog.py"></location>
      <source>Name</source>
      <translation>Назив</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/preset_dialog.py"></location>
      <source>Delete</source>
      <translation>Обриши</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/preset_dialog.py"></location>
      <source>Needed</source>
      <translation>Обавезно</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/preset_dialog.py"></location>
      <source>{source} exists already. Choose another name.</source>
      <translation>Датотека {source} већ постоји. Изаберите други назив.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/presets.py"></location>
      <source>This version of the plugin cannot read the saved presets ({setting}).</source>
      <translation>Ова верзија додатка не може да прочита сачуване шаблоне ({setting}).</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/tasks.py"></location>
      <source>The run was cancelled, and nothing was kept.</source>
      <translation>Обрада је отказана и ништа није сачувано.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/window.py"></location>
      <source>Choose an instrument's file, or a table or layer of measurements.</source>
      <translation>Изаберите датотеку инструмента или табелу или слој мерења.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/opening/window.py"></location>
      <source>The plugin's defaults</source>
      <translation>Подразумеване вредности додатка</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/amendments.py"></location>
      <source>Leave out {what}</source>
      <translation>Изостави: {what}</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/amendments.py"></location>
      <source>Do not use {point} as control</source>
      <translation>Не користи {point} као дату тачку</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/amendments.py"></location>
      <source>row {row}</source>
      <translation>ред {row}</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/dock.py"></location>
      <source>No run is loaded. Run an adjustment from the plugin's menu, or open a sample.</source>
      <translation>Ниједна обрада није учитана. Покрените изравнање из менија додатка или отворите пример.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/dock.py"></location>
      <source>Before: {verdict}</source>
      <translation>Претходно: {verdict}</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/findings_table.py"></location>
      <source>Severity</source>
      <translation>Озбиљност</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/findings_table.py"></location>
      <source>or</source>
      <translation>или</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Report</source>
      <translation>Извештај</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Point, kind or row</source>
      <translation>Тачка, врста или ред</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Pick on map</source>
      <translation>Изабери на карти</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Source row</source>
      <translation>Изворни ред</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Settings</source>
      <translation>Подешавања</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Cancel</source>
      <translation>Откажи</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Undo</source>
      <translation>Опозови</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Run again</source>
      <translation>Покрени поново</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/histogram.py"></location>
      <source>Standardised residuals, and the curve that they should follow</source>
      <translation>Стандардизоване поправке и крива коју би требало да прате</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/job_actions.py"></location>
      <source>Export…</source>
      <translation>Извези…</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/mending.py"></location>
      <source>Apply and run again</source>
      <translation>Примени и покрени поново</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/mending.py"></location>
      <source>Type the right value</source>
      <translation>Исправна вредност</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/mending.py"></location>
      <source>Take back</source>
      <translation>Повуци</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/pdf_dialog.py"></location>
      <source>Save the report as a PDF</source>
      <translation>Сачувај извештај као PDF</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/pdf_dialog.py"></location>
      <source>PDF files (*.pdf)</source>
      <translation>PDF датотеке (*.pdf)</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/pdf_dialog.py"></location>
      <source>File</source>
      <translation>Датотека</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/pdf_dialog.py"></location>
      <source>The PDF was saved.</source>
      <translation>PDF је сачуван.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/pdf_dialog.py"></location>
      <source>Open</source>
      <translation>Отвори</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/point_export.py"></location>
      <source>Export points</source>
      <translation>Извоз тачака</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/point_export.py"></location>
      <source>The output {output} would overwrite the input {source}. Choose another place for it.</source>
      <translation>Излаз {output} био би уписан преко улаза {source}. Изаберите друго место за њега.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/rerun.py"></location>
      <source>This version of the plugin lacks {algorithm}.</source>
      <translation>У овој верзији додатка нема алгоритма {algorithm}.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/rerun.py"></location>
      <source>{source} cannot be opened as a layer.</source>
      <translation>Улаз {source} не може да се отвори као слој.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/saving.py"></location>
      <source>{source} has changed since this run. Run again before you save.</source>
      <translation>Улаз {source} промењен је након ове обраде. Покрените поново пре чувања.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/source_view.py"></location>
      <source>Choose an observation to see its row in the input.</source>
      <translation>Изаберите опажање да бисте видели његов ред у улазу.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/source_view.py"></location>
      <source>{source} has changed since this run, so its rows may have moved. Run again before you untick any.</source>
      <translation>Улаз {source} је измењен после ове обраде, па су му се редови можда померили. Покрените поново пре него што уклоните неку квачицу.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Suspect</source>
      <translation>Сумњиво</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Rejected</source>
      <translation>Одбачено</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Over the limit</source>
      <translation>Изнад границе</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Left out</source>
      <translation>Изостављено</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Not checked</source>
      <translation>Без контроле</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Passed</source>
      <translation>Задовољава</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Moved</source>
      <translation>Померена</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Stable</source>
      <translation>Стабилна</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/table.py"></location>
      <source>Verdict</source>
      <translation>Оцена</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>An instrument's file with a typo</source>
      <translation>Датотека инструмента са грешком у уносу</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Benchmarks</source>
      <translation>Репери</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Positions of the points</source>
      <translation>Положаји тачака</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Points</source>
      <translation>Тачке</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Lines</source>
      <translation>Линије</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Detail</source>
      <translation>Детаљ</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>{label}: QGIS has not taken over all the files. Choose them again: {files}.</source>
      <translation>{label}: QGIS није преузео све датотеке. Изаберите их поново: {files}.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Sample</source>
      <translation>Пример</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>A first traverse</source>
      <translation>Први полигонски влак</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>A traverse with a blunder to find</source>
      <translation>Влак у коме треба наћи грубу грешку</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>A network with free stations</source>
      <translation>Мрежа са слободним станицама</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>A network with a blunder to find</source>
      <translation>Мрежа у којој треба наћи грубу грешку</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>GNSS, total station and level together</source>
      <translation>GNSS, тотална станица и нивелир заједно</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>A levelling network</source>
      <translation>Нивелманска мрежа</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Adjust drawn lines</source>
      <translation>Изравнање нацртаних линија</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Adjust stations (sets and angles)</source>
      <translation>Станично изравнање (гируси и углови)</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>A deed with a wrong call</source>
      <translation>Исправа са погрешном међном линијом</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Indirect direction</source>
      <translation>Индиректни правац</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Compare rules</source>
      <translation>Поређење правила</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Compare epochs</source>
      <translation>Поређење епоха</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>A fit with a blunder to find</source>
      <translation>Уклапање у коме треба наћи грубу грешку</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Plan a network</source>
      <translation>Пројектовање мреже</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Point description sheets</source>
      <translation>Описи положаја тачака</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Model: from an instrument file to points</source>
      <translation>Модел: од датотеке инструмента до тачака</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Model: accept or review</source>
      <translation>Модел: прихвати или прегледај</translation>
    </message>
    <message>
      <location filename="../plugin/layers/crs.py"></location>
      <source>The CRS cannot be used for computing: {cause}</source>
      <translation>Координатни систем не може да се користи за рачунање: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/layers/crs.py"></location>
      <source>{crs} is geocentric or holds only heights, so it cannot place points on a map. Choose a projected or geographic CRS, and reproject any layer that is in this one.</source>
      <translation>{crs} је геоцентрични или само висински систем, па не одређује положај тачака на карти. Изаберите пројектовани или географски координатни систем и трансформишите у њега слојеве који су у овом систему.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/crs.py"></location>
      <source>Coordinates cannot be transformed from {source} to {target}. Check the layers' CRSs.</source>
      <translation>Координате не могу да се трансформишу из система {source} у систем {target}. Проверите координатне системе слојева.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/crs.py"></location>
      <source>The transformation from {source} to {target} does not reach every point, and QGIS fell back on a rougher one. Those positions may be hundreds of metres out.</source>
      <translation>Трансформација из {source} у {target} не обухвата све тачке, па је QGIS употребио грубљу. Ти положаји могу одступати стотинама метара.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/datum_shifts.py"></location>
      <source>The transformation from {source} to {target} is: {name}.</source>
      <translation>Трансформација из {source} у {target}: {name}.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/datum_shifts.py"></location>
      <source>It is a ballpark that shifts no datum, so positions may be hundreds of metres out.</source>
      <translation>Она је само приближна и не мења датум, па положаји могу одступати стотинама метара.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/datum_shifts.py"></location>
      <source>It states no accuracy.</source>
      <translation>Тачност јој није наведена.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/datum_shifts.py"></location>
      <source>Its stated accuracy is {accuracy} m.</source>
      <translation>Наведена тачност јој је {accuracy} m.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/datum_shifts.py"></location>
      <source>That is coarser than a survey, and all transformed positions share its error.</source>
      <translation>То је грубље од геодетског мерења, а ту грешку имају сви трансформисани положаји.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/datum_shifts.py"></location>
      <source>It is not meant for the area of this site.</source>
      <translation>Није намењена подручју овог радилишта.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/datum_shifts.py"></location>
      <source>A better one can be chosen under Project Properties, Transformations: {name} ({accuracy} m).</source>
      <translation>Боља се може изабрати у својствима пројекта, под Трансформације: {name} ({accuracy} m).</translation>
    </message>
    <message>
      <location filename="../plugin/layers/datum_shifts.py"></location>
      <source>It needs a grid that is not installed: {files}.</source>
      <translation>Потребан јој је грид који није инсталиран: {files}.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/features.py"></location>
      <source>{source} should have {expected} rows, but {count} could be read. Reload the layer, and check its source.</source>
      <translation>Број редова у улазу {source} треба да буде {expected}, а прочитано их је {count}. Поново учитајте слој и проверите његов извор.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Such as {example}</source>
      <translation>На пример {example}</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>More than 0</source>
      <translation>Веће од 0</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Needed, and not the station itself</source>
      <translation>Обавезно, и не може бити сама станица</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Needed for an angle</source>
      <translation>Обавезно за угао</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Station</source>
      <translation>Станица</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Backsight</source>
      <translation>Задња визура</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Target</source>
      <translation>Визура</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Angle</source>
      <translation>Угао</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Direction</source>
      <translation>Правац</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Horizontal distance</source>
      <translation>Хоризонтална дужина</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Slope distance</source>
      <translation>Коса дужина</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Zenith angle</source>
      <translation>Зенитни угао</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Instrument height</source>
      <translation>Висина инструмента</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Target height</source>
      <translation>Висина сигнала</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Height difference</source>
      <translation>Висинска разлика</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Traverse</source>
      <translation>Влак</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Used</source>
      <translation>Користи се</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>SD east</source>
      <translation>Ст. дев. исток</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>SD north</source>
      <translation>Ст. дев. север</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>SD height</source>
      <translation>Ст. дев. висине</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>{output} could not be written: {cause}</source>
      <translation>Излаз {output} није могао да се упише: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/layers/frames.py"></location>
      <source>Azimuths, ell_az and all differences east and north use the north of the grid that the job was computed in: {grid}. In {crs} that north has the azimuth {angle}. The points' coordinates and all geometry, ellipses included, are transformed; a computation sheet is not.</source>
      <translation>Дирекциони углови, ell_az и све разлике према истоку и северу односе се на север пројекције у којој је посао израчунат: {grid}. У {crs} тај север има дирекциони угао {angle}. Координате тачака и сва геометрија, укључујући елипсе, трансформисане су; образац рачунања није.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/frames.py"></location>
      <source>These inputs have different vertical datums, and no height was converted: {sources}.</source>
      <translation>Ови улази имају различите висинске датуме, а ниједна висина није прерачуната: {sources}.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/frames.py"></location>
      <source>The CRS of {source} says that its heights are above the ellipsoid. They were not converted to heights above the geoid.</source>
      <translation>Према координатном систему улаза {source} висине су изнад елипсоида. Нису прерачунате у висине изнад геоида.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/frames.py"></location>
      <source>its vertical datum is not stated</source>
      <translation>висински датум није наведен</translation>
    </message>
    <message>
      <location filename="../plugin/layers/frames.py"></location>
      <source>The output CRS stands for {wanted}, but the heights are those of the input ({given}), and were not converted. If the two differ, choose an output CRS without a vertical part.</source>
      <translation>Излазни координатни систем означава {wanted}, али висине су из улаза ({given}) и нису прерачунате. Ако се то двоје разликује, изаберите излазни координатни систем без висинског дела.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/frames.py"></location>
      <source>The geometry's Z is in the unit of the output CRS ({unit}), and the height field in the distance unit ({distance}).</source>
      <translation>Z геометрије је у јединици излазног координатног система ({unit}), а поље висине у јединици дужине ({distance}).</translation>
    </message>
    <message>
      <location filename="../plugin/layers/frames.py"></location>
      <source>heights above the ellipsoid of {crs}</source>
      <translation>висине изнад елипсоида система {crs}</translation>
    </message>
    <message>
      <location filename="../plugin/layers/geoid.py"></location>
      <source>A geoid needs coordinates with a CRS. Give the control one, or choose it (GRID_CRS).</source>
      <translation>За геоид су потребне координате са координатним системом. Доделите га датим тачкама или га изаберите (GRID_CRS).</translation>
    </message>
    <message>
      <location filename="../plugin/layers/geoid.py"></location>
      <source>it is not georeferenced</source>
      <translation>нема геореференце</translation>
    </message>
    <message>
      <location filename="../plugin/layers/geoid.py"></location>
      <source>it holds no raster band</source>
      <translation>не садржи ниједан растерски канал</translation>
    </message>
    <message>
      <location filename="../plugin/layers/geoid.py"></location>
      <source>The geoid {source} has no CRS, and is taken to be in {crs}.</source>
      <translation>Геоид {source} нема координатни систем, па се узима да је у {crs}.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/inputs.py"></location>
      <source>{source}, selected or filtered rows only</source>
      <translation>{source}, само изабрани или филтрирани редови</translation>
    </message>
    <message>
      <location filename="../plugin/layers/inputs.py"></location>
      <source>{source} cannot be read: its database does not answer.</source>
      <translation>Улаз {source} не може да се прочита: његова база података не одговара.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/job_file.py"></location>
      <source>{source} is damaged, and no job can be read from it.</source>
      <translation>Датотека {source} је оштећена и из ње није могуће прочитати посао.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/job_file.py"></location>
      <source>{source} was saved by a later version of the plugin. Update it.</source>
      <translation>Датотека {source} сачувана је новијом верзијом додатка. Ажурирајте додатак.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/linework.py"></location>
      <source>{source} has more than {limit} vertices, which is the limit. Split the job.</source>
      <translation>Број темена у улазу {source} прелази ограничење од {limit}. Поделите посао.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/linework.py"></location>
      <source>{place}: a vertex has no usable coordinates.</source>
      <translation>{place}: једно теме нема употребљиве координате.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/printing.py"></location>
      <source>Text too long for its box was cut short on the sheets of: {points}.</source>
      <translation>Текст предугачак за своју рубрику скраћен је у описима положаја тачака: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/references.py"></location>
      <source>The run used selected features of {source}, and the selection has changed.</source>
      <translation>У обради су коришћени изабрани објекти улаза {source}, а избор је у међувремену промењен.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/references.py"></location>
      <source>The input {source} is no longer in the project or on the disk.</source>
      <translation>Улаза {source} више нема ни у пројекту ни на диску.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/runs.py"></location>
      <source>Passed, with cautions</source>
      <translation>Задовољава, уз опрез</translation>
    </message>
    <message>
      <location filename="../plugin/layers/spreadsheets.py"></location>
      <source>{source} cannot be opened as a workbook.</source>
      <translation>Датотека {source} не може да се отвори као радна свеска.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/spreadsheets.py"></location>
      <source>{source} unpacks to more than {limit} MB, which is the limit. Save the sheet as CSV.</source>
      <translation>Датотека {source} распакована прелази ограничење од {limit} MB. Сачувајте лист као CSV.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/spreadsheets.py"></location>
      <source>{source} has no such sheet. Its sheets are: {sheets}.</source>
      <translation>Датотека {source} нема такав лист. Њени листови су: {sheets}.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/files.py"></location>
      <source>it holds other data, which would be lost. Choose another name.</source>
      <translation>садржи друге податке, који би се изгубили. Изаберите други назив.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/files.py"></location>
      <source>it is open. Remove its layer from the project, close it in other programs, or choose another name.</source>
      <translation>датотека је отворена. Уклоните њен слој из пројекта, затворите је у другим програмима или изаберите други назив.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/files.py"></location>
      <source>its folder does not exist.</source>
      <translation>његова фасцикла не постоји.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/files.py"></location>
      <source>it is read-only, or not a file.</source>
      <translation>доступан је само за читање или није датотека.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/files.py"></location>
      <source>this format would store an empty number, such as a missing height, as 0.</source>
      <translation>овај формат би празан број, на пример висину која недостаје, сачувао као 0.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/geopackage.py"></location>
      <source>not all rows arrived. The disk may be full, or the database out of reach.</source>
      <translation>нису уписани сви редови. Можда је диск пун или база података није доступна.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/geopackage.py"></location>
      <source>the disk is too full.</source>
      <translation>на диску нема довољно места.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/geopackage.py"></location>
      <source>it is not a GeoPackage.</source>
      <translation>то није GeoPackage.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/publishing.py"></location>
      <source>it is locked. Close it in other programs, or save the edits in it.</source>
      <translation>закључан је. Затворите га у другим програмима или сачувајте измене у њему.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/staging.py"></location>
      <source>A run was stopped while it wrote this job, so its outputs are incomplete. Run it again.</source>
      <translation>Обрада је прекинута при записивању овог посла, па су излази непотпуни. Покрените поново.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Over half of the limit</source>
      <translation>Изнад половине границе</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Within half of the limit</source>
      <translation>До половине границе</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Rejected as a blunder</source>
      <translation>Одбачено као груба грешка</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Line</source>
      <translation>Линија</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Suspected of a blunder</source>
      <translation>Сумња на грубу грешку</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Length</source>
      <translation>Дужина</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>GNSS vector</source>
      <translation>GNSS вектор</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Misclosure</source>
      <translation>Одступање</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/ellipses.py"></location>
      <source>{confidence} % ellipse × {factor}</source>
      <translation>Елипса {confidence} % × {factor}</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/ellipses.py"></location>
      <source>Carried layer</source>
      <translation>Пренети слој</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/findings.py"></location>
      <source>{severity}: another candidate</source>
      <translation>{severity}: други кандидат</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/parcels.py"></location>
      <source>Parcel</source>
      <translation>Парцела</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/parcels.py"></location>
      <source>Call</source>
      <translation>Међна линија</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/points.py"></location>
      <source>Corrections</source>
      <translation>Поправке</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/points.py"></location>
      <source>Residuals</source>
      <translation>Поправке опажања</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/points.py"></location>
      <source>Differences</source>
      <translation>Разлике</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/rules.py"></location>
      <source>{name}, from afar</source>
      <translation>{name}, из даљине</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/wording.py"></location>
      <source>yes</source>
      <translation>да</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/wording.py"></location>
      <source>no</source>
      <translation>не</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Intermediate sight</source>
      <translation>Читање на детаљну тачку</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Foresight</source>
      <translation>Читање напред</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Setup</source>
      <translation>Поставка</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Code</source>
      <translation>Код</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Turn</source>
      <translation>Скретање</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Radius</source>
      <translation>Полупречник</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Arc</source>
      <translation>Лук</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Chord</source>
      <translation>Тетива</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Central angle</source>
      <translation>Централни угао</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Control point {point}</source>
      <translation>Дата тачка {point}</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Position</source>
      <translation>Положај</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Same points</source>
      <translation>Исте тачке</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Corrections and omissions</source>
      <translation>Исправке и изостављања</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Where</source>
      <translation>Где</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>What</source>
      <translation>Шта</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>In the input</source>
      <translation>У улазу</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>In this run</source>
      <translation>У овој обради</translation>
    </message>
    <message>
      <location filename="../plugin/report/amendments.py"></location>
      <source>Not used as control</source>
      <translation>Не користи се као дата тачка</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>A tolerance is exceeded, and no rule mends a mistake. Find it before you trust this comparison.</source>
      <translation>Дозвољено одступање је прекорачено, а ниједно правило не исправља грешку. Пронађите је пре него што се ослоните на ово поређење.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{source}: these points are control, and are not compared: {points}. To use one as a check, name it under Leave out (EXCLUDE), as in control:T5.</source>
      <translation>{source}: ово су дате тачке и не пореде се: {points}. Да би нека послужила као контролна, наведите је у параметру „Изостави“ (EXCLUDE), на пример control:T5.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{source}: these points were not adjusted, or have no known coordinates to compare: {points}.</source>
      <translation>{source}: ове тачке нису изравнате или немају познате координате за поређење: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{source}: every rule misses these points by more than a traverse may: {points}. Check their ids, their coordinates and the CRS.</source>
      <translation>{source}: по сваком правилу ове тачке одступају више него што влак сме: {points}. Проверите њихове ознаке, координате и координатни систем.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>With fewer than three points to compare, chance can decide which rule wins.</source>
      <translation>Са мање од три тачке за поређење случај може да одлучи које је правило најбоље.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{kind}: every rule does equally well here (RMS {rms}), so the choice does not matter.</source>
      <translation>{kind}: овде су сва правила једнако добра (RMS {rms}), па избор није битан.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{kind}: "{best}" did best (RMS {rms}), and the difference matters: "{worst}" gives {other}.</source>
      <translation>{kind}: најбоље је „{best}“ (RMS {rms}) и разлика је битна: „{worst}“ даје {other}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{kind}: "{best}" did best (RMS {rms}), but the difference does not matter: the worst, "{worst}", gives {other}.</source>
      <translation>{kind}: најбоље је „{best}“ (RMS {rms}), али разлика није битна: најлошије, „{worst}“, даје {other}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>In the plane</source>
      <translation>У равни</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>In height</source>
      <translation>По висини</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{where}, least squares did clearly better than any rule (RMS {rms}).</source>
      <translation>{where} је метода најмањих квадрата дала осетно бољи резултат од свих правила (RMS {rms}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{where}, least squares did worse than the best rule (RMS {rms}).</source>
      <translation>{where} је метода најмањих квадрата дала лошији резултат од најбољег правила (RMS {rms}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>{where}, least squares did about as well as the best rule (RMS {rms}).</source>
      <translation>{where} је метода најмањих квадрата дала приближно исти резултат као најбоље правило (RMS {rms}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>Each rule is set against the check points. The other rules are as under Method. Points compared: {count}.</source>
      <translation>Свако правило пореди се са контролним тачкама. Остала правила су као у одељку „Метода“. Број упоређених тачака: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>Each rule is set against least squares on the same measurements, which shows agreement and not accuracy. The other rules are as under Method. Points compared: {count}.</source>
      <translation>Свако правило пореди се са методом најмањих квадрата на истим мерењима, што показује слагање, а не тачност. Остала правила су као у одељку „Метода“. Број упоређених тачака: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>RMS in height; shorter is better.</source>
      <translation>RMS по висини; краће је боље.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>RMS in the plane; shorter is better.</source>
      <translation>RMS у равни; краће је боље.</translation>
    </message>
    <message>
      <location filename="../plugin/report/comparison.py"></location>
      <source>* Undefined on some traverses, which were adjusted by length.</source>
      <translation>* Није дефинисано за неке влаке, који су изравнати сразмерно дужинама.</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>linked, oriented at both ends</source>
      <translation>уметнути, оријентисан на оба краја</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>closed loop</source>
      <translation>затворени полигон</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>linked, oriented at one end</source>
      <translation>уметнути, оријентисан на једном крају</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>linked, with no orientation</source>
      <translation>уметнути, без оријентације</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>open, not checked</source>
      <translation>слепи, без контроле</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Traverse {name}: {start} to {end}</source>
      <translation>Влак {name}: од {start} до {end}</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Kind: {kind}. Rank: {rank}.</source>
      <translation>Врста: {kind}. Ранг: {rank}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Legs</source>
      <translation>Стране</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Angles (n = {count})</source>
      <translation>Углови (n = {count})</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Angles carried through {points} (n = {count})</source>
      <translation>Углови пренети преко тачака {points} (n = {count})</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Linear</source>
      <translation>Линеарно</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Heights, {start} to {end}</source>
      <translation>Висине, од {start} до {end}</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Check</source>
      <translation>Контрола</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Allowed</source>
      <translation>Дозвољено</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Within tolerance</source>
      <translation>У дозвољеним границама</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>East {east}, north {north}.</source>
      <translation>Исток {east}, север {north}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Along {along}, across {across}.</source>
      <translation>Подужно {along}, попречно {across}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Tadić's check: fE/[ΔE] = {east} ppm and fN/[ΔN] = {north} ppm, which agree only if no angular error remains.</source>
      <translation>Тадићева контрола: fE/[ΔE] = {east} ppm и fN/[ΔN] = {north} ppm, што се слаже само ако није преостала угловна грешка.</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Orientation</source>
      <translation>Оријентација</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Oriented on</source>
      <translation>Оријентација на тачку</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Azimuth</source>
      <translation>Дирекциони угао</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Distance</source>
      <translation>Дужина</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Angle to the leg</source>
      <translation>Угао до стране</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>From the mean</source>
      <translation>Одступање од средине</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Sum</source>
      <translation>Збир</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Should be</source>
      <translation>Треба</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Azimuth to next</source>
      <translation>Дирекциони угао ка следећој</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Computation sheet</source>
      <translation>Образац рачунања</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Reductions</source>
      <translation>Редукције</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>From</source>
      <translation>Од</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>To</source>
      <translation>До</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Grid over ground</source>
      <translation>Однос пројекција/терен</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Grid distance</source>
      <translation>Дужина у пројекцији</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>The sheet holds grid distances, and angles reduced from arc to chord.</source>
      <translation>У обрасцу су дужине и углови редуковани на раван пројекције (углови са лука на тетиву).</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Heights</source>
      <translation>Висине</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Shifts</source>
      <translation>Померања</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Not compared</source>
      <translation>Није упоређено</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Precision</source>
      <translation>Прецизност</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>A movement of the detectable size is found four times in five.</source>
      <translation>Померање најмање уочљиве величине открива се у четири од пет случајева.</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Moved points are orange.</source>
      <translation>Померене тачке су наранџасте.</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Arrows and ellipses are magnified {factor} times.</source>
      <translation>Стрелице и елипсе увећане су {factor} пута.</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Method and statistics</source>
      <translation>Метода и статистика</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Observations used</source>
      <translation>Број коришћених опажања</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Degrees of freedom</source>
      <translation>Степени слободе</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Standard deviation of unit weight, a posteriori over a priori</source>
      <translation>Стандардна девијација јединице тежине, однос а постериори и а приори</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Congruence test of the stable points</source>
      <translation>Тест подударности стабилних тачака</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Confidence level [%]</source>
      <translation>Ниво поверења [%]</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Level of one shift's test</source>
      <translation>Ниво значајности теста једног померања</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Standard deviations of the results</source>
      <translation>Стандардне девијације резултата</translation>
    </message>
    <message>
      <location filename="../plugin/report/epochs.py"></location>
      <source>Computed in</source>
      <translation>Систем рачунања</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Parameter</source>
      <translation>Параметар</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Value</source>
      <translation>Вредност</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Standard deviation</source>
      <translation>Стандардна девијација</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>PROJ pipeline</source>
      <translation>PROJ низ операција</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Local points</source>
      <translation>Локалне тачке</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>A blunder spreads into its neighbours' residuals, so their share is judged without it.</source>
      <translation>Груба грешка прелива се у поправке суседних опажања, па се њихов удео оцењује без ње.</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Coordinates</source>
      <translation>Координате</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Local centroid</source>
      <translation>Локално тежиште</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Shift east</source>
      <translation>Померање исток</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Shift north</source>
      <translation>Померање север</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Rotation, clockwise</source>
      <translation>Ротација, у смеру казаљке на сату</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Scale</source>
      <translation>Размера</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Shift in height</source>
      <translation>Померање по висини</translation>
    </message>
    <message>
      <location filename="../plugin/report/fits.py"></location>
      <source>Tilt</source>
      <translation>Нагиб</translation>
    </message>
    <message>
      <location filename="../plugin/report/heights.py"></location>
      <source>Heights are above the geoid, unless named otherwise. Geoid: {geoid}.</source>
      <translation>Висине су изнад геоида, ако није другачије наведено. Геоид: {geoid}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/heights.py"></location>
      <source>No geoid is given, so all heights are taken to be above the ellipsoid.</source>
      <translation>Геоид није задат, па се узима да су све висине изнад елипсоида.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Indirect directions</source>
      <translation>Индиректни правци</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>In a network these rows take the place of the figure's own, which would otherwise count twice.</source>
      <translation>У мрежи ови редови замењују редове саме фигуре, који би се иначе рачунали двапут.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>The figure</source>
      <translation>Фигура</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Ray</source>
      <translation>Изломљена визура</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Kerl's weight</source>
      <translation>Керлова тежина</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Share of the variance that distances cause</source>
      <translation>Удео варијансе који потиче од дужина</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>The figure, turned so that the dashed line between its ends runs across the page.</source>
      <translation>Фигура, заокренута тако да испрекидана линија између њених крајева лежи водоравно.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Kind</source>
      <translation>Врста</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Observed</source>
      <translation>Мерено</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Residual</source>
      <translation>Поправка</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>SD a priori</source>
      <translation>Ст. дев. а приори</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Share of tolerance</source>
      <translation>Удео дозвољеног одступања</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Closures, worst first</source>
      <translation>Затварања, почев од најлошијег</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Height rule</source>
      <translation>Правило за висине</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Height misclosure allowed</source>
      <translation>Дозвољено висинско одступање</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Standard deviation of 1 km, as found</source>
      <translation>Добијена стандардна девијација на 1 km</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Junctions</source>
      <translation>Чворни репери</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>A check by hand, after Baturić: each junction's adjusted height is the weighted mean of the heights that its lines carry to it.</source>
      <translation>Ручна контрола, по Батурићу: изравната висина сваког чворног репера је општа аритметичка средина висина које до њега преносе његови влаци.</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Route</source>
      <translation>Траса</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Height at its start</source>
      <translation>Висина на почетку</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Weighted mean</source>
      <translation>Општа аритметичка средина</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Height carried</source>
      <translation>Пренета висина</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Weight</source>
      <translation>Тежина</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Linear rule</source>
      <translation>Правило за координате</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Linear misclosure allowed</source>
      <translation>Дозвољено линеарно одступање</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Held as drawn, for want of control</source>
      <translation>Задржано како је нацртано, јер нема датих тачака</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Traverses, worst first</source>
      <translation>Влаци, почев од најлошијег</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/coincidence.py"></location>
      <source>Some ids fall on the place of another point. Check whether {pairs}.</source>
      <translation>Неке ознаке падају на место друге тачке. Проверите: {pairs}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/coincidence.py"></location>
      <source>Side shots to a point that has another position are listed apart, and miss it by: {shots}.</source>
      <translation>Поларна мерења на тачку која већ има положај наведена су засебно и од њега одступају за: {shots}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/comparison.py"></location>
      <source>Angle rule</source>
      <translation>Правило за углове</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/comparison.py"></location>
      <source>Least squares</source>
      <translation>Метода најмањих квадрата</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/comparison.py"></location>
      <source>The traverses have no new points, so every rule gives the same.</source>
      <translation>Влаци немају нових тачака, па сва правила дају исти резултат.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/comparison.py"></location>
      <source>No adjusted point can be compared. The check must hold the position or the height of some of the new points, under the same ids: {points}.</source>
      <translation>Ниједна изравната тачка не може да се упореди. Контролне тачке морају да садрже положај или висину неких нових тачака, под истим ознакама: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>The two epochs have no point in common that can be compared. Ids must match exactly.</source>
      <translation>Две епохе немају ниједну заједничку тачку која се може упоредити. Ознаке морају бити потпуно исте.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>An epoch fails its own checks. The shifts are computed without the suspect data: mend it and run again.</source>
      <translation>Једна епоха не пролази своје контроле. Померања се рачунају без сумњивих података: исправите је и покрените поново.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>An epoch holds a mistake that would pass for movement, so no shifts are given.</source>
      <translation>Једна епоха садржи грешку која би изгледала као померање, па се померања не наводе.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>Not compared, for want of a sound position in both epochs: {points}.</source>
      <translation>Нису упоређене јер немају поуздан положај у обе епохе: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>Nothing checks the measurements to these points, so a blunder would look like their movement: {points}.</source>
      <translation>Мерења на ове тачке немају контролу, па би груба грешка изгледала као померање: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>These points have moved against their neighbours, though their shifts pass the test: {points}.</source>
      <translation>Ове тачке су померене у односу на суседне, иако њихови вектори померања пролазе тест: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>The network needs its weighted control, whose errors count in both epochs. The shifts' standard deviations are too large, and a small movement may be missed. Weighted points: {points}.</source>
      <translation>Мрежи су потребне дате тачке са тежином, чије грешке улазе у обе епохе. Стандардне девијације померања су превелике, па мало померање може остати неоткривено. Тачке са тежином: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>Later epoch</source>
      <translation>Каснија епоха</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>First epoch</source>
      <translation>Прва епоха</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>Points that have moved: {moved} of {compared}.</source>
      <translation>Померене тачке: {moved} од {compared}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>Too few points are shown to be stable: {stable} of {candidates}. The shifts may be those of the datum. Measure more points on firm ground, and give them the role datum.</source>
      <translation>За премало тачака је потврђено да су стабилне: {stable} од {candidates}. Померања могу бити последица датума. Измерите више тачака на стабилном тлу и доделите им улогу datum.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/epochs.py"></location>
      <source>The epochs differ in precision: the later one's standard deviations are {ratio} times the first's. Check what each states, since the tests rest on both.</source>
      <translation>Епохе се разликују по прецизности: однос стандардних девијација касније и прве је {ratio}. Проверите наведену прецизност сваке, јер се тестови ослањају на обе.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>It needs distances.</source>
      <translation>Потребне су дужине.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>It needs GNSS vectors.</source>
      <translation>Потребни су GNSS вектори.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>It needs a line that is measured whole and in parts, or between control points.</source>
      <translation>Потребна је дужина измерена цела и у деловима, или између датих тачака.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>It needs two control points that are held, far enough apart.</source>
      <translation>Потребне су две фиксне, довољно удаљене дате тачке.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>It needs zenith angles, in an adjustment of heights.</source>
      <translation>Потребни су зенитни углови, у изравнању висина.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>It needs long sights, measured both ways or between known heights.</source>
      <translation>Потребне су дуге визуре, мерене обострано или између познатих висина.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>It needs three known heights that do not lie on one line.</source>
      <translation>Потребне су три познате висине које не леже на истој правој.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>It needs {count} spare measurements of one kind.</source>
      <translation>Потребан број сувишних мерења исте врсте: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>The measurements cannot tell it from another of the estimates. Choose fewer.</source>
      <translation>Мерења то не могу разлучити од неке друге процене. Изаберите их мање.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>This network cannot determine: {name} (ESTIMATE).</source>
      <translation>Из ове мреже није могуће одредити: {name} (ESTIMATE).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>Estimated, and used in the results: {name}, {value}.</source>
      <translation>Процењено и употребљено у резултатима: {name}, {value}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>That is too large to be believed, and may hide a mistake. Check the units and the control.</source>
      <translation>То је нереално велико и може скривати грешку. Проверите јединице и дате тачке.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>Too few spare measurements, so the stated precision is kept for: {kinds}.</source>
      <translation>Премало је сувишних мерења, па се наведена прецизност задржава за: {kinds}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/estimates.py"></location>
      <source>These kinds scatter more than their stated precision: {kinds}. If the work is sound, let the run estimate the precision of each kind (ESTIMATE).</source>
      <translation>Ове врсте расипају се више од наведене прецизности: {kinds}. Ако су мерења исправна, укључите процену прецизности сваке врсте (ESTIMATE).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>The local points are a mirror image of the control: east and north are probably swapped in one of them.</source>
      <translation>Локалне тачке су слика у огледалу датих: у једнима су вероватно замењени исток и север.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>The common points lie in a line, so a mirror image would fit as well. Add one to the side.</source>
      <translation>Идентичне тачке леже на истој правој, па би се једнако уклопила и слика у огледалу. Додајте једну са стране.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>The fit has no common point to spare, so a wrong one or a mirror image may not show. Add one more.</source>
      <translation>Уклапање нема сувишну идентичну тачку, па се погрешна тачка или слика у огледалу можда неће открити. Додајте још једну.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>No common point has both heights, so the heights stay local.</source>
      <translation>Ниједна идентична тачка нема обе висине, па висине остају локалне.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>Not passed: a tolerance is exceeded.</source>
      <translation>Не задовољава: дозвољено одступање је прекорачено.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>Passed. Common points: {count}. The largest residual is {size}.</source>
      <translation>Задовољава. Идентичне тачке: {count}. Највећа поправка износи {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>Too few common points: this fit needs {count} with the same id in both inputs, and has: {points}.</source>
      <translation>Премало идентичних тачака: за ово уклапање треба их {count} са истом ознаком у оба улаза, а постоје: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>The common points {points} coincide or lie in a line. Add one to the side, or choose a simpler fit.</source>
      <translation>Идентичне тачке {points} поклапају се или леже на истој правој. Додајте једну са стране или изаберите једноставније уклапање.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>{point} misses the fit of the other points by {size}. Check it in both inputs, or leave it out.</source>
      <translation>Тачка {point} одступа од уклапања осталих тачака за {size}. Проверите је у оба улаза или је изоставите.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>It closes if the control points {one} and {other} swap their ids.</source>
      <translation>Затвара се ако дате тачке {one} и {other} замене ознаке.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>No single point explains the poor fit. Check the method and the tolerance. The worst are: {points}.</source>
      <translation>Ниједна појединачна тачка не објашњава лоше уклапање. Проверите методу и дозвољено одступање. Најлошије су: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>The scale is {scale}: one input is in feet and the other in metres. Heights are never scaled, so set the unit of the local points (LOCAL_UNIT).</source>
      <translation>Размера је {scale}: један улаз је у стопама, а други у метрима. Висинама се размера никад не мења, па задајте јединицу локалних тачака (LOCAL_UNIT).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>The common points give a scale of {scale}. Check them, the units and the method.</source>
      <translation>Идентичне тачке дају размеру {scale}. Проверите њих, јединице и методу.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/fits.py"></location>
      <source>Far outside the common points, where the fit's errors grow unchecked: {points}.</source>
      <translation>Далеко изван идентичних тачака, где грешке уклапања расту без контроле: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/geoid.py"></location>
      <source>Heights above the ellipsoid and above the geoid are mixed in the control, and no geoid is given.</source>
      <translation>У датим тачкама помешане су висине изнад елипсоида и изнад геоида, а геоид није задат.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/geoid.py"></location>
      <source>The job needs a geoid: vectors measure heights above the ellipsoid, and levelling and zenith angles above the geoid. Its slope, often some centimetres in a kilometre, is now an error in the heights. Choose one (GEOID).</source>
      <translation>Потребан је геоид: вектори мере висине изнад елипсоида, а нивелман и зенитни углови изнад геоида. Његов нагиб, често неколико центиметара по километру, сада је грешка у висинама. Изаберите геоид (GEOID).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/geoid.py"></location>
      <source>No geoid is given, so the vectors take the control's heights to be above the ellipsoid. If they are above sea level, the job needs a geoid (GEOID): h_ellips lacks its height, and the new heights its slope. If they are above the ellipsoid, name their field h_ellips.</source>
      <translation>Геоид није задат, па се за векторе узима да су висине датих тачака изнад елипсоида. Ако су надморске, потребан је геоид (GEOID): у h_ellips недостаје његова ундулација, а у новим висинама његов нагиб. Ако су изнад елипсоида, назовите њихово поље h_ellips.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>Passed: the figure closes and is strong enough.</source>
      <translation>Задовољава: фигура се затвара и довољно је јака.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>Not passed: the derived directions do not fit the network's circles.</source>
      <translation>Не задовољава: изведени правци не слажу се са читањима лимба у мрежи.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>Not passed: some measurements disagree with the rest.</source>
      <translation>Не задовољава: нека мерења се не слажу са осталима.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>Not passed: the figure is too weak.</source>
      <translation>Не задовољава: фигура је преслаба.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>Not passed: some of the measurements could not be used.</source>
      <translation>Не задовољава: нека мерења нису могла да се употребе.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>Not passed: the readings are derived, but some angle has no check. A lateral point gives one.</source>
      <translation>Не задовољава: читања су изведена, али неки угао нема контролу. Бочна тачка би је обезбедила.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>Distance errors add more than a ninth to the variance: straighten the ray, or measure its legs better.</source>
      <translation>Грешке дужина повећавају варијансу за више од једне деветине: испружите изломљену визуру или тачније измерите њене стране.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>The figure is weak: the result is worth less than a tenth of a measured direction.</source>
      <translation>Фигура је слаба: резултат вреди мање од десетине мереног правца.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>{parameter}: there is no point "{point}" in {source}. Its points are: {points}.</source>
      <translation>{parameter}: у улазу {source} нема тачке „{point}“. Његове тачке су: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>FROM_ID and TO_ID must be two different points.</source>
      <translation>FROM_ID и TO_ID морају бити две различите тачке.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>No chain of sights leads from {start} to {end} in {source}.</source>
      <translation>У улазу {source} ниједан низ визура не води од {start} до {end}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>The measurements along {points} do not fix the line from {start} to {end}. A broken ray needs the angle at each of its points and the length of each leg. A rhombus needs its two middle points to see each other.</source>
      <translation>Мерења дуж тачака {points} не одређују линију од {start} до {end}. За изломљену визуру потребни су угао на свакој њеној тачки и дужина сваке стране. Код ромба две средње тачке морају да се догледају.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>Sights straight between {start} and {end} are not used: rows {rows}.</source>
      <translation>Директне визуре између тачака {start} и {end} се не користе: редови {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>{source}: the derived rows replace rows {rows}.</source>
      <translation>{source}: изведени редови замењују редове {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>{source} has no direction at {point} in the figure's setup, so the derived one adds nothing.</source>
      <translation>Улаз {source} нема ниједан правац на тачки {point} у истој поставци као фигура, па изведени правац ништа не доприноси.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>At {point}, the circle of {source} is turned by {size} against the figure's, so the derived direction does not fit it. Take both from the same readings.</source>
      <translation>На тачки {point} лимб у улазу {source} заокренут је за {size} у односу на лимб фигуре, па се изведени правац не уклапа. Узмите оба из истих читања.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>The ray has {count} points; it should have at most {most}.</source>
      <translation>Број тачака изломљене визуре је {count}, а треба да буде највише {most}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>No direction or angle was measured at {point}, so it gets no reading.</source>
      <translation>На тачки {point} није мерен ни правац ни угао, па се за њу не изводи читање.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>These points of the figure cannot be placed, and were not used: {points}.</source>
      <translation>Овим тачкама фигуре не може се одредити положај, па нису коришћене: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>{place}: the figure does not close, and this {column} fits worst.</source>
      <translation>{place}: фигура се не затвара, а најлошије се уклапа ова вредност {column}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/indirect.py"></location>
      <source>The figure does not close, and the mistake may be in any of the rows {rows}.</source>
      <translation>Фигура се не затвара, а грешка може бити у било ком од редова {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/levelling.py"></location>
      <source>{source} holds no height differences: it needs a dh field, staff readings, or zenith angles with distances.</source>
      <translation>{source} не садржи висинске разлике: потребно је поље dh, читања летве или зенитни углови са дужинама.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/levelling.py"></location>
      <source>The levelling {route} misses by {misclosure} (allowed {allowed}).</source>
      <translation>Нивелман {route} одступа за {misclosure} (дозвољено {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/levelling.py"></location>
      <source>Further closures beyond the tolerance: {count}.</source>
      <translation>Остала затварања изнад дозвољеног: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/levelling.py"></location>
      <source>The lengths are very short. They are read in {unit}, not in km.</source>
      <translation>Дужине су веома кратке. Читају се у јединици {unit}, а не у km.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/levelling.py"></location>
      <source>The height differences are computed from zenith angles and distances, with the usual refraction. The default tolerance (TOL_HEIGHT) is meant for a level.</source>
      <translation>Висинске разлике израчунате су из зенитних углова и дужина, уз уобичајену рефракцију. Подразумевано дозвољено одступање (TOL_HEIGHT) намењено је нивелиру.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>{source} holds no lines.</source>
      <translation>Улаз {source} не садржи линије.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>Passed: every traverse closes. The largest misclosure is {percent}% of what is allowed.</source>
      <translation>Задовољава: сви влаци се затварају. Највеће одступање износи {percent}% дозвољеног.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>Not passed. Traverses outside their tolerance: {count} of {total}.</source>
      <translation>Не задовољава. Влаци ван дозвољеног одступања: {count} од {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>Not passed. Traverses that tie to nothing: {count} of {total}.</source>
      <translation>Не задовољава. Влаци који нису ни за шта везани: {count} од {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>Not passed: some of the work is open, so nothing checks it.</source>
      <translation>Не задовољава: део посла чине слепи влаци, па нема контролу.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>Not passed: some features hold no line.</source>
      <translation>Не задовољава: неки објекти не садрже линију.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>Traverse {name} ({start} to {end}; {source}, feature {rows}): {notes}</source>
      <translation>Влак {name} (од {start} до {end}; {source}, објекат {rows}): {notes}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>It ties to nothing, and was left as it is.</source>
      <translation>Влак није ни за шта везан, па је остао непромењен.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>{source}: features that hold no line: {rows}.</source>
      <translation>{source}: објекти који не садрже линију: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>{source}: heights changed by up to {size}, to meet control or another line. Features: {rows}.</source>
      <translation>{source}: висине су промењене највише за {size}, да би се сложиле са датим тачкама или другом линијом. Објекти: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/lines.py"></location>
      <source>{source}: these features have arcs, which stay arcs through their three moved points: {rows}. Shapefiles and GeoJSON cannot hold arcs, and store them as short straight segments.</source>
      <translation>{source}: ови објекти имају лукове, који остају лукови кроз своје три померене тачке: {rows}. Формати Shapefile и GeoJSON не подржавају лукове и чувају их као кратке праве сегменте.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/measurements.py"></location>
      <source>Control point {point}, row {row}</source>
      <translation>Дата тачка {point}, ред {row}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>Its end {point} is {gap} from {other}. To tie them, raise the snapping distance (SNAP).</source>
      <translation>Његов крај {point} удаљен је {gap} од тачке {other}. Да бисте их повезали, повећајте растојање хватања (SNAP).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>Its angles miss by {size} (allowed {allowed}).</source>
      <translation>Угловно одступање је {size} (дозвољено {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>It misses by {size} (allowed {allowed}).</source>
      <translation>Одступа за {size} (дозвољено {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>Its heights miss by {size} (allowed {allowed}).</source>
      <translation>Висинско одступање је {size} (дозвољено {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>It is open, so nothing checks it.</source>
      <translation>Влак је слеп, па нема контролу.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>Some of its heights are carried from one known height, and nothing checks them.</source>
      <translation>Неке његове висине пренете су са једне познате висине и немају контролу.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>The rule "{rule}" is undefined for this shape, so the misclosure was shared by length.</source>
      <translation>Правило „{rule}“ није дефинисано за овај облик, па је одступање расподељено сразмерно дужинама.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>The misclosure runs along {leg}: check that distance, which may be {size} too short.</source>
      <translation>Одступање се пружа дуж стране {leg}: проверите ту дужину, можда је прекратка за {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>The misclosure runs along {leg}: check that distance, which may be {size} too long.</source>
      <translation>Одступање се пружа дуж стране {leg}: проверите ту дужину, можда је предугачка за {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/misclosures.py"></location>
      <source>Equally likely: {others}.</source>
      <translation>Једнако вероватно: {others}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>No point can be computed, and nothing was written.</source>
      <translation>Ниједна тачка не може да се срачуна и ништа није уписано.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>The adjustment does not converge, and nothing was written. Look for a wrong id or a wrong unit.</source>
      <translation>Изравнање не конвергира и ништа није уписано. Потражите погрешну ознаку или погрешну јединицу.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>It converges without the control, so check the control's coordinates, their unit and their ids.</source>
      <translation>Без датих тачака конвергира, па проверите њихове координате, јединицу и ознаке.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>There are no spare measurements, so nothing checks this result.</source>
      <translation>Нема сувишних мерења, па овај резултат нема контролу.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Not passed: the input seems to be misread.</source>
      <translation>Не задовољава: изгледа да је улаз погрешно протумачен.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Not passed: some of the control does not fit the measurements.</source>
      <translation>Не задовољава: неке дате тачке не слажу се са мерењима.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Not passed: the measurements fit worse than their stated precision.</source>
      <translation>Не задовољава: мерења се слажу лошије него што одговара задатој прецизности.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>There is no control, so this is a free network in a local frame. Its shape is adjusted; its coordinates have no place on the map.</source>
      <translation>Нема датих тачака, па је ово слободна мрежа у локалном систему. Њен облик је изравнат; њене координате немају место на карти.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>The control does not fix the network, so it is a free network: its place, rotation or scale comes from the approximate coordinates.</source>
      <translation>Дате тачке не фиксирају мрежу, па је она слободна: њен положај, оријентација или размера потичу од приближних координата.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>No benchmark fixes the heights, so they are a free network: only their differences hold.</source>
      <translation>Ниједан репер не одређује висине, па оне чине слободну мрежу: важе само њихове разлике.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Only distances were measured, so the network may be the mirror image of the true one.</source>
      <translation>Мерене су само дужине, па мрежа може бити слика у огледалу стварне мреже.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Passed: the measurements agree, and no blunder was found.</source>
      <translation>Задовољава: мерења се слажу и није нађена ниједна груба грешка.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>The least sure point is {point}, with a standard deviation of {size}.</source>
      <translation>Најслабије је одређена тачка {point}, са стандардном девијацијом од {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Not passed. Measurements that disagree with the rest: {count}.</source>
      <translation>Не задовољава. Број мерења која се не слажу са осталима: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Points that cannot be placed get no heights here. If only heights are wanted, use Adjust levelling.</source>
      <translation>Тачке којима се не може одредити положај овде не добијају висине. Ако су потребне само висине, употребите Изравнање нивелмана.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>There are no zenith angles, slope distances or height differences, so no height is adjusted.</source>
      <translation>Нема зенитних углова, косих дужина ни висинских разлика, па се ниједна висина не изравнава.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Heights are not adjusted: zenith angles and height differences only make slope distances horizontal.</source>
      <translation>Висине се не изравнавају: зенитни углови и висинске разлике служе само за свођење косих дужина на хоризонт.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>To get heights, give the height of a point that they reach.</source>
      <translation>Да бисте добили висине, задајте висину неке тачке до које та мерења допиру.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>The measurements scatter {factor} times as much as their stated precision allows for; up to {limit} would be chance.</source>
      <translation>Однос расипања мерења и њихове задате прецизности је {factor}; до {limit} би могло бити случајно.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Check that the standard deviations given are realistic, and the control as good as they.</source>
      <translation>Проверите да ли су задате стандардне девијације реалне и да ли су дате тачке исто толико тачне.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>{place}: the {column} misses by {size}.</source>
      <translation>{place}: вредност {column} одступа за {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/networks.py"></location>
      <source>Lines whose ends are less sure of each other than allowed: {count}. The worst is {start}-{end}, with {size} (allowed {allowed}).</source>
      <translation>Број линија чија је релативна прецизност крајева лошија од дозвољене: {count}. Најлошија је {start}-{end}, са {size} (дозвољено {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Equal shares</source>
      <translation>Подједнако</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Half shares on the tie angles</source>
      <translation>По пола дела на везне углове</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>By sight length</source>
      <translation>Према дужини визура</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>By length (compass, Bowditch)</source>
      <translation>Сразмерно дужинама (Боудич)</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>By absolute coordinate difference (transit)</source>
      <translation>Сразмерно апсолутним координатним разликама (транзитно правило)</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>By signed coordinate difference (Tadić)</source>
      <translation>Сразмерно координатним разликама са знаком (Тадић)</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Crandall</source>
      <translation>Крандал</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Rotate and scale</source>
      <translation>Ротација и промена размере</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>By length</source>
      <translation>Сразмерно дужинама</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>By expected error δh</source>
      <translation>Према очекиваној грешци δh</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>By absolute height difference</source>
      <translation>Сразмерно апсолутним висинским разликама</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Shift, turn and scale</source>
      <translation>Транслација, ротација и размера</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Shift and turn</source>
      <translation>Транслација и ротација</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Affine</source>
      <translation>Афина</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Tilted plane</source>
      <translation>Нагнута раван</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>That of their CRS, or else the distance unit</source>
      <translation>Јединица њиховог координатног система, иначе јединица дужине</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Adjust, flag and warn</source>
      <translation>Изравнај, означи и упозори</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Stop with an error</source>
      <translation>Прекини уз грешку</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Ground measurements: reduce them to the grid</source>
      <translation>Мерења са терена: редукуј их на раван пројекције</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>None: the measurements lie in the plane of the coordinates</source>
      <translation>Без редукција: мерења су у равни координата</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Ordinary: 45″·√n; 0.0045·√D + 0.0003·D + 0.05 m</source>
      <translation>Обична тачност: 45″·√n; 0.0045·√D + 0.0003·D + 0.05 m</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Precise: 20″·√n; 0.0010·√D + 0.00012·D + 0.03 m</source>
      <translation>Повећана тачност: 20″·√n; 0.0010·√D + 0.00012·D + 0.03 m</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>1:5,000 and 30″·√n</source>
      <translation>1:5000 и 30″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>1:10,000 and 10″·√n</source>
      <translation>1:10 000 и 10″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>1:20,000 and 4.5″·√n</source>
      <translation>1:20 000 и 4.5″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>1:50,000 and 3″·√n</source>
      <translation>1:50 000 и 3″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>1:100,000 and 1.7″·√n</source>
      <translation>1:100 000 и 1.7″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>As the data allow</source>
      <translation>Како подаци омогућавају</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Plane</source>
      <translation>У равни</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Plane and height together</source>
      <translation>У равни и по висини заједно</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>A posteriori: scaled by how well the measurements fit</source>
      <translation>А постериори: скалиране према слагању мерења</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>A priori: from the stated precision alone</source>
      <translation>А приори: само из задате прецизности</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Flag only</source>
      <translation>Само означи</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Remove the worst and repeat</source>
      <translation>Уклони најлошије и понови</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>Robust weights</source>
      <translation>Робусне тежине</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>The distances' constant</source>
      <translation>Адициона константа дужина</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>The distances' scale</source>
      <translation>Размера дужина</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>The coefficient of refraction</source>
      <translation>Коефицијент рефракције</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>The vectors' scale and turn</source>
      <translation>Размера и ротација вектора</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>The vectors' tilts</source>
      <translation>Нагиби вектора</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>The precision of each kind of observation</source>
      <translation>Прецизност сваке врсте опажања</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>{formula}, with n angles</source>
      <translation>{formula}, где је n број углова</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>{formula} m, with D in m</source>
      <translation>{formula} m, где је D у m</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/options.py"></location>
      <source>{formula}, with S in km</source>
      <translation>{formula}, где је S у km</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>{parcel}, call {number} (row {row}): {text}</source>
      <translation>{parcel}, међна линија {number} (ред {row}): {text}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>Parcels that fail or are unchecked: {failed} of {count}.</source>
      <translation>Парцеле које не задовољавају или су без контроле: {failed} од {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>Every parcel closes within the tolerance.</source>
      <translation>Све парцеле затварају се унутар дозвољеног одступања.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>No single wrong value explains it. A call of {line} may be left out.</source>
      <translation>То не објашњава ниједна појединачна погрешна вредност. Можда је изостављена међна линија {line}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>A letter of the bearing may be wrong.</source>
      <translation>Можда је погрешно једно слово у смеру.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>It may turn the other way.</source>
      <translation>Можда скреће на другу страну.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>The direction may be reversed.</source>
      <translation>Смер је можда обрнут.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>Arc and chord may be mixed up.</source>
      <translation>Можда су замењени лук и тетива.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>Two digits may be swapped.</source>
      <translation>Можда су замењене две цифре.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>A value may be wrong, or a call left out.</source>
      <translation>Можда је погрешна нека вредност или је изостављена међна линија.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>With the {column} {meant} in place of {written}, the parcel closes within {left}.</source>
      <translation>Ако је вредност {column} {meant} уместо {written}, парцела се затвара унутар {left}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>"{words}" cannot be read as a call.</source>
      <translation>„{words}“ није могуће прочитати као међну линију.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>The closing line {line} stands in for it, so nothing checks the parcel.</source>
      <translation>Замењује је линија затварања {line}, па парцела нема контролу.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>The {column} is {written}, but the curve's other elements give {computed}.</source>
      <translation>Вредност {column} је {written}, али остали елементи кривине дају {computed}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>The curve misses being tangent to call {other} by {angle}.</source>
      <translation>Кривина одступа од тангентности на међну линију {other} за {angle}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>It would then be tangent at both ends, and the area would change.</source>
      <translation>Тада би била тангентна на оба краја, а површина би се променила.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>{parcel}: the deed states {stated}, but its calls give {computed}.</source>
      <translation>{parcel}: исправа наводи {stated}, али међне линије дају {computed}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>{parcel}: the boundary crosses itself, so its area means nothing.</source>
      <translation>{parcel}: међа сече саму себе, па површина нема смисла.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>{one} and {other} overlap by {area}.</source>
      <translation>{one} и {other} преклапају се за {area}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>{one} and {other} leave a sliver of {area}.</source>
      <translation>Између {one} и {other} остаје процеп од {area}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>{parcel} misses the known corner {corner} by {size} (allowed {allowed}).</source>
      <translation>{parcel} одступа од познате међне тачке {corner} за {size} (дозвољено {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>Not on the map, for want of a known corner: {parcels}.</source>
      <translation>Нису на карти јер немају познату међну тачку: {parcels}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>No point of beginning or known corner is given, so the coordinates are in a local frame.</source>
      <translation>Није задата ни почетна ни позната међна тачка, па су координате у локалном систему.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/parcels.py"></location>
      <source>Placed on one point, with the deed's north taken as the grid's: {parcels}.</source>
      <translation>Смештено према једној тачки, уз север из исправе као север пројекције: {parcels}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Not passed: no route meets the control. Check the snapping distance and the CRS.</source>
      <translation>Не задовољава: ниједна траса не допире до датих тачака. Проверите растојање хватања и координатни систем.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Not passed: some of the work would be open, or not tied to enough control.</source>
      <translation>Не задовољава: део посла чинили би слепи влаци или не би био везан за довољно датих тачака.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>A sight between control points, for orientation.</source>
      <translation>Визура између датих тачака, за оријентацију.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>It reaches no control, so no precision can be predicted.</source>
      <translation>Не допире ни до једне дате тачке, па се прецизност не може предвидети.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Nothing orients it, so no precision can be predicted: draw a sight to a second control point.</source>
      <translation>Нема оријентацију, па се прецизност не може предвидети: нацртајте визуру ка још једној датој тачки.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Its angles will not be checked: draw a sight from each end to another control point.</source>
      <translation>Његови углови неће имати контролу: нацртајте са сваког краја визуру ка некој другој датој тачки.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>With this instrument it may miss by {size} (allowed {allowed}).</source>
      <translation>Са овим инструментом може да одступи за {size} (дозвољено {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>It is shorter than {limit}.</source>
      <translation>Краћа је од {limit}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>It is longer than {limit}.</source>
      <translation>Дужа је од {limit}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>It and a neighbouring leg are as 1:{ratio} (allowed 1:{allowed}).</source>
      <translation>Однос ове и суседне стране је 1:{ratio} (дозвољено 1:{allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>It sees too few other points: {count} of {least}.</source>
      <translation>Догледа се са премало других тачака: {count}, а треба {least}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>It is far from straight: {ratio} times as long as its chord (allowed {allowed}).</source>
      <translation>Влак није испружен: однос његове дужине и дијагонале је {ratio} (дозвољено {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Too many new points hang on an open traverse: {count} (allowed {allowed}).</source>
      <translation>Превише нових тачака у слепом влаку: {count} (дозвољено {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Traverse {name} ({start} to {end}): {notes}</source>
      <translation>Влак {name} (од {start} до {end}): {notes}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Leg {leg} ({length}): {notes}</source>
      <translation>Страна {leg} ({length}): {notes}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Point {point}: {notes}</source>
      <translation>Тачка {point}: {notes}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>{source} has no leg to a new point. Check the snapping distance (SNAP).</source>
      <translation>Улаз {source} нема ниједну страну ка новој тачки. Проверите растојање хватања (SNAP).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Not passed. Legs that break a rule: {legs}; points: {points}; traverses: {traverses}.</source>
      <translation>Не задовољава. Број страна које крше правила: {legs}; тачака: {points}; влакова: {traverses}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/plans.py"></location>
      <source>Passed: the plan keeps every rule. The weakest point is {point}, with a standard deviation of {size}.</source>
      <translation>Задовољава: пројекат поштује сва правила. Најслабија је тачка {point}, са стандардном девијацијом од {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/reductions.py"></location>
      <source>No heights are known, so distances are reduced as if measured at sea level. Each 100 m of height is 16 mm per km: set the mean height (MEAN_HEIGHT).</source>
      <translation>Ниједна висина није позната, па се дужине редукују као да су мерене на нивоу мора. Сваких 100 m висине значи 16 mm по km: задајте средњу висину (MEAN_HEIGHT).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/reductions.py"></location>
      <source>No point with a measured distance has a height, so distances are reduced at the lowest known height, {height} m. Each 100 m of height is 16 mm per km: set the mean height (MEAN_HEIGHT).</source>
      <translation>Ниједна тачка са мереном дужином нема висину, па се дужине редукују на најнижој познатој висини, {height} m. Сваких 100 m висине значи 16 mm по km: задајте средњу висину (MEAN_HEIGHT).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/reductions.py"></location>
      <source>Curvature and refraction (k = {k}, R = {radius} km)</source>
      <translation>Закривљеност Земље и рефракција (k = {k}, R = {radius} km)</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/reductions.py"></location>
      <source>estimated from the known heights, else 0</source>
      <translation>процена из познатих висина, иначе 0</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/reductions.py"></location>
      <source>{curvature}; height, projection scale and arc-to-chord. Geoid: {geoid}. Points without a height: {mean}</source>
      <translation>{curvature}; висина, размера пројекције и редукција праваца. Геоид: {geoid}. Тачке без висине: {mean}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/reductions.py"></location>
      <source>{curvature}; height, projection scale and arc-to-chord. Geoid height: {geoid} m. Points without a height: {mean}</source>
      <translation>{curvature}; висина, размера пројекције и редукција праваца. Ундулација геоида: {geoid} m. Тачке без висине: {mean}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/sighting_rows.py"></location>
      <source>{start} to {end}</source>
      <translation>од {start} до {end}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/sighting_rows.py"></location>
      <source>Line {line} of the instrument's file ({ends}; row {row})</source>
      <translation>Ред {line} датотеке инструмента ({ends}; ред табеле {row})</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>Many readings disagree. If the circle was turned between sets, give each its own setup.</source>
      <translation>Многа читања се не слажу. Ако је лимб померан између гируса, дајте сваком гирусу посебну поставку (setup).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>The readings scatter more than the stated precision allows.</source>
      <translation>Читања се расипају више него што задата прецизност допушта.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>No second set or spare angle checks the readings.</source>
      <translation>Нема другог гируса ни сувишног угла за контролу читања.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>{place}: the {column} differs from its other face, in row {row}, by {size} more than is usual.</source>
      <translation>{place}: вредност {column} разликује се од другог положаја дурбина, у реду {row}, за {size} више него обично.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>{place}: the {column} stands out from the other readings by {size}.</source>
      <translation>{place}: вредност {column} одскаче од осталих читања за {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>{place}: the {column} disagrees with another reading, and nothing tells which is wrong.</source>
      <translation>{place}: вредност {column} не слаже се са другим читањем, а не може се утврдити које је погрешно.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>Not passed. Stations whose readings disagree: {count} of {total}.</source>
      <translation>Не задовољава. Станице на којима се читања не слажу: {count} од {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>Not passed. Stations that nothing checks: {count} of {total}.</source>
      <translation>Не задовољава. Станице без контроле: {count} од {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>Passed: the readings agree at every station. Stations: {count}.</source>
      <translation>Задовољава: читања се слажу на свим станицама. Број станица: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>Stations {points}: {note}</source>
      <translation>Станице {points}: {note}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/stations.py"></location>
      <source>It was left out.</source>
      <translation>То мерење је изостављено.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if the sights from {point} to {one} and to {other} swap their ids.</source>
      <translation>Затвара се ако визуре с {point} на {one} и на {other} замене ознаке.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The id {point} stands for two points: the job closes if it is another point in the rows from here on: {place}. Give that one an id of its own.</source>
      <translation>Ознака {point} односи се на две тачке: посао се затвара ако је то друга тачка у редовима одавде надаље: {place}. Дајте јој засебну ознаку.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if {point} and {one} are one point.</source>
      <translation>Затвара се ако су {point} и {one} иста тачка.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if the circle was set anew between the sets or visits at: {points}. Give each its own number in a field named setup.</source>
      <translation>Затвара се ако је лимб између гируса или долазака поново постављен на станицама: {points}. Сваком дајте посебан број у пољу setup.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if the distances are slope distances, not horizontal ones. If so, name their field slope_dist.</source>
      <translation>Затвара се ако су дужине косе, а не хоризонталне. Ако јесу, назовите њихово поље slope_dist.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if the angles are read as: {unit}.</source>
      <translation>Затвара се ако се углови читају као: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if the distances, but not the coordinates, are in: {unit}.</source>
      <translation>Затвара се ако су дужине, али не и координате, у јединици: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if the coordinates, but not the distances, are in: {unit}.</source>
      <translation>Затвара се ако су координате, али не и дужине, у јединици: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if the angles were turned the other way, anticlockwise.</source>
      <translation>Затвара се ако су углови мерени у обрнутом смеру, супротно кретању казаљке на сату.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes if the control's east and north (X and Y) are swapped.</source>
      <translation>Затвара се ако се датим тачкама замене исток и север (X и Y).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the target height is about {size} too large.</source>
      <translation>{place}: висина сигнала превелика је за око {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the target height is about {size} too small.</source>
      <translation>{place}: висина сигнала премала је за око {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the instrument height of this setup is about {size} too large.</source>
      <translation>{place}: висина инструмента у овој поставци превелика је за око {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the instrument height of this setup is about {size} too small.</source>
      <translation>{place}: висина инструмента у овој поставци премала је за око {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the vector rises about {size} too much, as with a wrong antenna height at either end.</source>
      <translation>{place}: висинска разлика вектора превелика је за око {size}, као код погрешне висине антене на једном од крајева.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the vector rises about {size} too little, as with a wrong antenna height at either end.</source>
      <translation>{place}: висинска разлика вектора премала је за око {size}, као код погрешне висине антене на једном од крајева.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the antenna height at {point} is about {size} too large, in every vector that has it.</source>
      <translation>{place}: висина антене на {point} превелика је за око {size}, у сваком вектору који је садржи.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the antenna height at {point} is about {size} too small, in every vector that has it.</source>
      <translation>{place}: висина антене на {point} премала је за око {size}, у сваком вектору који је садржи.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: all the distances of this sight are about {size} too long, as with a wrong prism.</source>
      <translation>{place}: све дужине ове визуре предуге су за око {size}, као код погрешне призме.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: all the distances of this sight are about {size} too short, as with a wrong prism.</source>
      <translation>{place}: све дужине ове визуре прекратке су за око {size}, као код погрешне призме.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Every distance is about {size} too long: check the prism constant. Least squares can estimate it (ESTIMATE).</source>
      <translation>Свака дужина предуга је за око {size}: проверите константу призме. Може се проценити методом најмањих квадрата (ESTIMATE).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Every distance is about {size} too short: check the prism constant. Least squares can estimate it (ESTIMATE).</source>
      <translation>Свака дужина прекратка је за око {size}: проверите константу призме. Може се проценити методом најмањих квадрата (ESTIMATE).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The distances are about {size} too long for the control: check the CRS, the scale factor and the weather set in the instrument, and that they are not slope distances. Least squares can estimate it (ESTIMATE).</source>
      <translation>Дужине су за око {size} предуге у односу на дате тачке: проверите координатни систем, фактор размере и атмосферске податке у инструменту, као и да дужине нису косе. То се може проценити методом најмањих квадрата (ESTIMATE).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The distances are about {size} too short for the control: check the CRS, and the scale factor and the weather set in the instrument. Least squares can estimate it (ESTIMATE).</source>
      <translation>Дужине су за око {size} прекратке у односу на дате тачке: проверите координатни систем, као и фактор размере и атмосферске податке у инструменту. То се може проценити методом најмањих квадрата (ESTIMATE).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The {column} {written} was probably meant to be {value}: two digits are transposed.</source>
      <translation>Вредност {column} {written} вероватно треба да буде {value}: две цифре су замениле места.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The {column} {written} was probably meant to be {value}.</source>
      <translation>Вредност {column} {written} вероватно треба да буде {value}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It fits with the opposite sign.</source>
      <translation>Уклапа се ако се узме са супротним знаком.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>That is half a circle: was it read in the other face, or written the other way round?</source>
      <translation>То је пола круга: да ли је читање узето у другом положају дурбина или је записано у обрнутом смеру?</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It fits with backsight and foresight swapped.</source>
      <translation>Уклапа се ако се замене задња и предња визура.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The row fits if {written} should read {point}: check the id.</source>
      <translation>Ред се уклапа ако уместо {written} треба да стоји {point}: проверите ознаку.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Common prisms differ by that much.</source>
      <translation>За толико се разликују уобичајене призме.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Its east and north are swapped.</source>
      <translation>Замењене су јој источна и северна координата.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Its weight was lowered.</source>
      <translation>Тежина тог мерења је смањена.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It was adjusted like a new point.</source>
      <translation>Изравната је као нова тачка.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The results were computed with that correction.</source>
      <translation>Резултати су израчунати са том исправком.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>read the angle at {point} again</source>
      <translation>поново измерите угао на {point}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>measure the distance {point}-{target} again</source>
      <translation>поново измерите дужину {point}-{target}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>measure the height difference {point}-{target} again</source>
      <translation>поново измерите висинску разлику {point}-{target}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>measure the vector {point}-{target} again</source>
      <translation>поново измерите вектор {point}-{target}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the datum of the vectors</source>
      <translation>датум вектора</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>tie the vectors to another known point</source>
      <translation>повежите векторе са још једном познатом тачком</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the ids at {point}</source>
      <translation>ознаке на {point}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>check the ids at {point} in the field notes</source>
      <translation>проверите ознаке на {point} у теренском записнику</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>tie {point} to another known point</source>
      <translation>повежите {point} са још једном познатом тачком</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the prism constant</source>
      <translation>константа призме</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>measure a line of known length</source>
      <translation>измерите базу познате дужине</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the scale of the distances</source>
      <translation>размера дужина</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the refraction</source>
      <translation>рефракција</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>measure a zenith angle both ways</source>
      <translation>измерите један зенитни угао обострано</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the kind of the distances</source>
      <translation>врста дужина</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the reductions to the grid</source>
      <translation>редукције у пројекцију</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the units</source>
      <translation>јединице</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>check the instrument's settings</source>
      <translation>проверите подешавања инструмента</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the sense of the angles</source>
      <translation>смер мерења углова</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the setups</source>
      <translation>поставке инструмента</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the order of east and north</source>
      <translation>редослед истока и севера</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>look at the control on a map</source>
      <translation>погледајте дате тачке на карти</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>occupy {point} again</source>
      <translation>поновите опажање на {point}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Or else: {finding}</source>
      <translation>Или: {finding}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The measurements cannot tell it from an error in: {others}.</source>
      <translation>Из мерења се не може разлучити да ли је грешка ту или овде: {others}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>To decide: {advice}.</source>
      <translation>За одлуку: {advice}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Only a candidate: {finding}</source>
      <translation>Само кандидат: {finding}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Check it, or leave it out with: {entry}</source>
      <translation>Проверите је или је изоставите уносом: {entry}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>If so, leave them out with: {entry}</source>
      <translation>Ако је тако, изоставите их уносом: {entry}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>No single mistake explains the misfit, and there are too few spare measurements to sort out several. Check the field notes and the control, or measure more.</source>
      <translation>Ниједна појединачна грешка не објашњава неслагање, а сувишних мерења је премало да би се разлучило више њих. Проверите теренски записник и дате тачке или додајте мерења.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>No single mistake explains the misfit. Mistakes that explain it together: {count}.</source>
      <translation>Ниједна појединачна грешка не објашњава неслагање. Број грешака које га заједно објашњавају: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The zenith angles in rows {rows} do not fit. None has a distance, so they may have been aimed only for their direction.</source>
      <translation>Зенитни углови у редовима {rows} се не уклапају. Ниједан нема дужину, па је можда визирано само ради правца.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: several sights of this setup do not fit; rows {rows}. Check that the instrument stood over its mark, and did not move.</source>
      <translation>{place}: више визура ове поставке се не уклапа; редови {rows}. Проверите да ли је инструмент стајао над својом тачком и остао непомичан.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: none of the row's values fits. Check its ids.</source>
      <translation>{place}: ниједна вредност у реду се не уклапа. Проверите његове ознаке.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: several of the row's values are a little out. Check where the target stood.</source>
      <translation>{place}: више вредности у реду мало одступа. Проверите где је стајао сигнал.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>angle from {point}</source>
      <translation>угла од {point}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the {column} does not fit the other measurements.</source>
      <translation>{place}: вредност {column} не слаже се са осталим мерењима.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the {column} is about {size} too large.</source>
      <translation>{place}: вредност {column} је превелика за око {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the {column} is about {size} too small.</source>
      <translation>{place}: вредност {column} је премала за око {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Check the zenith angle that makes it horizontal too.</source>
      <translation>Проверите и зенитни угао којим се своди на хоризонт.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Check the instrument and target heights too.</source>
      <translation>Проверите и висине инструмента и сигнала.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Control point {point} does not fit the measurements.</source>
      <translation>Дата тачка {point} не слаже се са мерењима.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The height of control point {point} does not fit the measurements, which change it by {shift}.</source>
      <translation>Висина дате тачке {point} не слаже се са мерењима, која је мењају за {shift}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>Control point {point} does not fit the measurements, which move it by {east} east and {north} north.</source>
      <translation>Дата тачка {point} не слаже се са мерењима, која је померају за {east} ка истоку и {north} ка северу.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes with the reductions to the grid turned on.</source>
      <translation>Затвара се када се укључе редукције на раван пројекције.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>It closes with the reductions to the grid turned off.</source>
      <translation>Затвара се када се искључе редукције на раван пројекције.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The zenith angles fit if the coefficient of refraction is changed by {size}. Least squares can estimate it (ESTIMATE).</source>
      <translation>Зенитни углови се уклапају ако се коефицијент рефракције промени за {size}. Може се проценити методом најмањих квадрата (ESTIMATE).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: the vector does not fit. It is too large by: {parts}.</source>
      <translation>{place}: вектор се не уклапа. Превелик је за: {parts}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>{place}: this position lies about {size} from where the rest puts the point.</source>
      <translation>{place}: овај положај удаљен је око {size} од положаја тачке који дају остали подаци.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>The vectors fit if they are scaled, turned or tilted against the control, as on a datum from before GNSS or with no geoid. Let the run estimate (ESTIMATE): {estimates}.</source>
      <translation>Вектори се уклапају ако им се промени размера или се заротирају или нагну према датим тачкама, као код датума старијег од GNSS-а или без геоида. Укључите процену (ESTIMATE): {estimates}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/suspects.py"></location>
      <source>the antenna height at {point}</source>
      <translation>висина антене на {point}</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>No traverse can be computed from these observations and this control.</source>
      <translation>Из ових опажања и датих тачака не може се срачунати ниједан влак.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>There are only side shots, so nothing checks the coordinates.</source>
      <translation>Постоје само детаљне тачке, па координате немају контролу.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>With no orientation, the mistake cannot be located: check every distance and angle and both control points, or sight a known point from either end.</source>
      <translation>Без оријентације се место грешке не може наћи: проверите све дужине и углове и обе дате тачке, или са једног од крајева опажајте познату тачку.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>Its ends lie farther apart than its legs reach: check their coordinates, their unit and their ids.</source>
      <translation>Крајеви су удаљенији него што стране досежу: проверите њихове координате, јединицу и ознаке.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>No tolerance shows it, but the instrument can do far better.</source>
      <translation>Ниједно дозвољено одступање то не открива, али инструмент може много боље.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>If this is work with a tape or an old theodolite, raise the standard deviation of a distance (SD_DISTANCE) or of a direction (SD_DIRECTION) under the advanced parameters.</source>
      <translation>Ако је мерено пантљиком или старим теодолитом, повећајте стандардну девијацију дужине (SD_DISTANCE) или правца (SD_DIRECTION) у напредним параметрима.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>It was kept out of the node means, so that the other traverses are not spoilt.</source>
      <translation>Није узет у средине за чворне тачке, да не би покварио остале влаке.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>With no orientation only the distance between its ends is checked: a wrong angle can pass.</source>
      <translation>Без оријентације контролише се само растојање између његових крајева: погрешан угао може да прође неопажено.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>A loop also closes if it is turned or mirrored, so check its one orientation and which way it runs.</source>
      <translation>Затворени полигон се затвара и када је заокренут или пресликан као у огледалу, па проверите његову једину оријентацију и смер обиласка.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>As computed it runs clockwise.</source>
      <translation>Према рачунању иде у смеру казаљке на сату.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>As computed it runs anticlockwise.</source>
      <translation>Према рачунању иде супротно смеру казаљке на сату.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>It rests on traverse {name}, which failed: mend that first.</source>
      <translation>Ослања се на влак {name}, који не задовољава: прво исправите тај влак.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>Check the height differences and the instrument and target heights from {start} to {end}, and the heights of those two points.</source>
      <translation>Проверите висинске разлике и висине инструмента и сигнала од {start} до {end}, као и висине те две тачке.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>No angle was measured at {points}, so its angles are not checked.</source>
      <translation>Није мерен угао на тачкама {points}, па углови влака немају контролу.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>If {point} is a control point, check that its id is spelt as in the control.</source>
      <translation>Ако је {point} дата тачка, проверите да ли је њена ознака написана исто као међу датим тачкама.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>A distance from {start} to {end} would continue it.</source>
      <translation>Са дужином од {start} до {end} влак би се наставио.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>Heights from zenith angles need the instrument height (hi) and the target height (ht). Taken as 0 on every row: {columns}.</source>
      <translation>За висине из зенитних углова потребне су висина инструмента (hi) и висина сигнала (ht). У свим редовима узето као 0: {columns}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>At {station} the angles do not agree with each other.</source>
      <translation>На станици {station} углови се међусобно не слажу.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>it has no orientation: sight a second known point from its start, or give an azimuth</source>
      <translation>нема оријентацију: са почетне тачке опажајте још једну познату тачку или задајте дирекциони угао</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>too many of its angles are missing</source>
      <translation>недостаје му превише углова</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>it hangs on a point that could not be placed</source>
      <translation>ослања се на тачку којој није могао да се одреди положај</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>The distances of {leg} differ by {size} (allowed {allowed}); rows {rows}.</source>
      <translation>Дужине стране {leg} разликују се за {size} (дозвољено {allowed}); редови {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>The azimuths of {leg} differ by {size} (allowed {allowed}); rows {rows}.</source>
      <translation>Дирекциони углови стране {leg} разликују се за {size} (дозвољено {allowed}); редови {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>The height differences of {leg} differ by {size} (allowed {allowed}); rows {rows}.</source>
      <translation>Висинске разлике стране {leg} разликују се за {size} (дозвољено {allowed}); редови {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>The two ways of {leg} differ in height by {size} (allowed {allowed}); rows {rows}.</source>
      <translation>Висинске разлике напред и назад на страни {leg} разликују се за {size} (дозвољено {allowed}); редови {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>Other traverses and checks that fail with it: {count}.</source>
      <translation>Остали влаци и контроле који због тога не задовољавају: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>The measurements scatter {factor} times as much as their stated precision allows for, and no single mistake explains it.</source>
      <translation>Расипање мерења је {factor} пута веће него што одговара наведеној прецизности, а то не објашњава ниједна појединачна грешка.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>Carried through {points}, its angles and its neighbours' miss by {size} (allowed {allowed}): check the angles there, and those of the traverse with the largest linear misclosure.</source>
      <translation>Пренети преко тачака {points}, углови овог и суседних влакова одступају за {size} (дозвољено {allowed}): проверите углове на тим тачкама и углове влака са највећим линеарним одступањем.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>An open traverse should have at most two new points; this one has {count}.</source>
      <translation>Слепи влак треба да има највише две нове тачке; овај их има {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>Traverse {name} ({points}) cannot be computed: {lack}.</source>
      <translation>Влак {name} ({points}) не може да се срачуна: {lack}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>The classical rules have no use for some values in rows {rows}. They served as checks, which the report lists; least squares would use them.</source>
      <translation>Класична правила не користе неке вредности у редовима {rows}. Оне су послужиле за контроле, које су наведене у извештају; метода најмањих квадрата би их искористила.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>{place}: the {column} differs from the adjusted points by {size} (allowed {allowed}).</source>
      <translation>{place}: вредност {column} разликује се од оне из изравнатих тачака за {size} (дозвољено {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>At {station} the readings to {target} differ by {size}; rows {rows}. If the circle was set anew between them, number the sets in a setup field.</source>
      <translation>На станици {station} читања ка тачки {target} разликују се за {size}; редови {rows}. Ако је лимб између њих померан, нумеришите гирусе у пољу setup.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>At {station} the sets give angles from {back} to {target} that differ by {size}.</source>
      <translation>На станици {station} углови од {back} до {target} разликују се између гируса за {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>At {station} the orientations on {points} differ by {size}: check those readings and coordinates.</source>
      <translation>На станици {station} оријентације на тачке {points} разликују се за {size}: проверите та читања и координате.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/traverses.py"></location>
      <source>Point {point} was shot from several stations, which disagree by about {size}. Two points may share the id.</source>
      <translation>Тачка {point} снимљена је са више станица, које се разилазе за око {size}. Можда две тачке имају исту ознаку.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/unchecked_control.py"></location>
      <source>Nothing checks the control at {points}: if its coordinates are wrong, so are the results, and the work still closes. Measure to one more known point.</source>
      <translation>Ништа не контролише дате тачке {points}: ако су им координате погрешне, погрешни су и резултати, а мерења се ипак затварају. Мерите на још једну познату тачку.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/unchecked_control.py"></location>
      <source>Nothing checks the height of {point}: if it is wrong, so are the results, and the work still closes. Tie the heights to one more benchmark.</source>
      <translation>Ништа не контролише висину тачке {point}: ако је погрешна, погрешни су и резултати, а мерења се ипак затварају. Повежите висине са још једним репером.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/unchecked_control.py"></location>
      <source>No known length checks the unit or the scale of the distances.</source>
      <translation>Ниједна позната дужина не контролише јединицу ни размеру дужина.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>No height for {points}: no height differences lead there from a known height.</source>
      <translation>Без висине остају тачке {points}: до њих не воде висинске разлике од познате висине.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Points that cannot be placed, since no leg joins them to the control: {points}.</source>
      <translation>Тачке којима се не може одредити положај, јер их ниједна страна не повезује са датим тачкама: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Points that cannot be placed from the control: {points}. They need more measurements to known points or, if they have enough, rough positions in the control, with the role free.</source>
      <translation>Тачке којима се положај не може одредити са датих тачака: {points}. Потребно им је више мерења ка познатим тачкама или, ако их имају довољно, приближни положаји међу датим тачкама, са улогом free.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>The measurements fit two places equally, one the mirror image of the other, for: {points}. Add a rough position of one of them to the control, with the role free.</source>
      <translation>Мерењима једнако одговарају два положаја, симетрична као у огледалу, за тачке: {points}. Додајте приближан положај једне од њих међу дате тачке, са улогом free.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Points that only give a direction, and get no coordinates: {points}.</source>
      <translation>Тачке које дају само правац и не добијају координате: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>The control does not fix the place, rotation or scale of {points}: only their shape can be trusted. Tie them to two control points, or to one and an azimuth.</source>
      <translation>Дате тачке не одређују положај, оријентацију или размеру за тачке {points}: поуздан је само облик који оне чине. Вежите их за две дате тачке, или за једну тачку и дирекциони угао.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>No benchmark fixes the heights of {points}: only their differences hold.</source>
      <translation>Ниједан репер не одређује висине тачака {points}: важе само њихове разлике.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>An open traverse or line, which nothing checks, leads to: {points}. Close it on a known point, or measure it again.</source>
      <translation>Слепи влак, који нема контролу, води до тачака: {points}. Прикључите га на познату тачку или га поново измерите.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Not checked, since they rest on a measurement that has no spare one: {points}.</source>
      <translation>Без контроле, јер зависе од мерења за које нема сувишног: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>The measurements contradict the rough positions of {points}, which were not kept.</source>
      <translation>Мерења се не слажу са приближним положајима тачака {points}, па они нису задржани.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Rows that could not be used: {rows}.</source>
      <translation>Редови који нису могли да се употребе: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Rows that add nothing to the result: {rows}.</source>
      <translation>Редови који ништа не доприносе резултату: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>The slope distances in rows {rows} have no zenith angle or height difference to level them by. If they are horizontal, put them in the field distance.</source>
      <translation>Косе дужине у редовима {rows} немају ни зенитни угао ни висинску разлику за свођење на хоризонт. Ако су хоризонталне, упишите их у поље distance.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Rows whose slope distance has no zenith angle or heights to make it horizontal: {rows}.</source>
      <translation>Редови у којима коса дужина нема ни зенитни угао ни висине за свођење на хоризонт: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Rows whose zenith angle adds nothing to the result: {rows}.</source>
      <translation>Редови чији зенитни угао ништа не доприноси резултату: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Rows with no height difference, which add nothing here: {rows}.</source>
      <translation>Редови без висинске разлике, који овде ништа не доприносе: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Rows with no length, which count as the mean of the others: {rows}.</source>
      <translation>Редови без дужине, за које се узима средња дужина осталих: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>its sight from {others} is plumb; sight it from another station too</source>
      <translation>визура на њу са {others} је вертикална; опажајте је и са друге станице</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>its slope distance from {others} has no zenith angle</source>
      <translation>њена коса дужина од {others} нема зенитни угао</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>it has a distance from {others}, but no direction there is oriented; sight a second known point</source>
      <translation>има дужину од {others}, али тамо ниједан правац није оријентисан; опажајте још једну познату тачку</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>its distances from {others} do not meet, or lie along one line</source>
      <translation>њене дужине од {others} се не секу или леже на истој правој</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>it has a distance from {others} and no direction</source>
      <translation>има дужину од {others}, али нема правац</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>the directions to it from {others} do not meet, or are not oriented</source>
      <translation>правци ка њој са {others} се не секу или нису оријентисани</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>it has a direction from {others} and no distance; if it is a control point, check its id</source>
      <translation>има правац од {others}, али нема дужину; ако је то дата тачка, проверите њену ознаку</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>it sights {others} with no distance; a resection needs three known points that do not lie on one circle with it</source>
      <translation>са ње су визуре ка {others} без дужине; за пресецање назад потребне су три познате тачке које с њом не леже на истом кругу</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Point {point} cannot be placed: it has a distance from {others} but no oriented direction.</source>
      <translation>Тачки {point} не може се одредити положај: има дужину од {others}, али нема оријентисан правац.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Point {point} cannot be placed: it has no horizontal distance to {others}. If it is a control point, check its id; intersections and resections need least squares.</source>
      <translation>Тачки {point} не може се одредити положај: нема хоризонталну дужину до {others}. Ако је то дата тачка, проверите њену ознаку; за пресецање напред и назад потребна је метода најмањих квадрата.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/undetermined.py"></location>
      <source>Point {point} cannot be placed: {lack}.</source>
      <translation>Тачки {point} не може се одредити положај: {lack}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/vectors.py"></location>
      <source>{place}: a geocentric vector (dx, dy, dz) needs a CRS, and the position of a point in it. Give the control a CRS, or choose one (GRID_CRS). If they are differences east, north and up, name them vec_e, vec_n and vec_h.</source>
      <translation>{place}: за геоцентрични вектор (dx, dy, dz) потребни су координатни систем и положај једне тачке у њему. Доделите координатни систем датим тачкама или га изаберите (GRID_CRS). Ако су то разлике према истоку, северу и горе, назовите их vec_e, vec_n и vec_h.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/vectors.py"></location>
      <source>{place}: the vectors reach further than the CRS can map, and this is the longest. Check it, or choose a CRS that covers the whole job.</source>
      <translation>{place}: вектори сежу даље него што координатни систем може пресликати, а овај је најдужи. Проверите га или изаберите координатни систем који покрива цео посао.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/vectors.py"></location>
      <source>{place}: a vector in the job's own coordinates (vec_e, vec_n, vec_h) needs a conformal projected CRS, or none.</source>
      <translation>{place}: за вектор у координатама посла (vec_e, vec_n, vec_h) потребан је координатни систем у конформној пројекцији, или ниједан.</translation>
    </message>
    <message>
      <location filename="../plugin/report/messages/verdict.py"></location>
      <source>Passed, with cautions: every test is met, but the coordinates may still be wrong.</source>
      <translation>Задовољава, уз опрез: сви тестови су задовољени, али координате ипак могу бити погрешне.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Dimension</source>
      <translation>Димензија</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Relative precision allowed</source>
      <translation>Дозвољена релативна прецизност</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>The ellipses are the standard ones.</source>
      <translation>Елипсе су стандардне.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Relative precision, worst first</source>
      <translation>Релативна прецизност, почев од најлошије</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>The {confidence} % ellipse between connected points.</source>
      <translation>Елипса поверења од {confidence} % између повезаних тачака.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>The poor fit has enlarged every ellipse. Judge them once its cause is mended.</source>
      <translation>Лоше слагање мерења увећало је све елипсе. Оцените их тек када отклоните узрок.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>The measurements fit their stated precision, so the tolerance is tested by that.</source>
      <translation>Мерења одговарају наведеној прецизности, па се дозвољено одступање испитује према њој.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>These values were computed with the suspect data in them. Mend it or leave it out, and run again.</source>
      <translation>Ове вредности срачунате су заједно са сумњивим подацима. Исправите их или изоставите, па покрените поново.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>The observations that fit worst</source>
      <translation>Опажања која се најлошије уклапају</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>An observation is an outlier if it takes over 100 % of what the test allows.</source>
      <translation>Опажање одскаче ако премаши 100 % онога што тест дозвољава.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Observations and residuals</source>
      <translation>Опажања и поправке</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>A residual is adjusted minus observed. Redundancy is the share of an error that shows in its own residual: at 0 the observation is not checked.</source>
      <translation>Поправка је изравната вредност минус мерена. Редундантност је део грешке опажања који се види у његовој поправци: при 0 опажање нема контролу.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>The green ellipses are at {confidence} %, magnified {factor} times.</source>
      <translation>Зелене елипсе су за ниво поверења од {confidence} %, са увећањем {factor}×.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Points adjusted</source>
      <translation>Број изравнатих тачака</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Observations not checked</source>
      <translation>Број опажања без контроле</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Expected at {confidence} %</source>
      <translation>Очекивано при {confidence} %</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Test for outliers</source>
      <translation>Тест за мерења која одскачу</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>{test}, with the limit {limit} (level {level}, power {power} %)</source>
      <translation>{test}, са граничном вредношћу {limit} (ниво значајности {level}, моћ теста {power} %)</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Pope's τ</source>
      <translation>Поупов τ-тест</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Baarda's w</source>
      <translation>Бардин w-тест</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Blunders</source>
      <translation>Грубе грешке</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Estimates</source>
      <translation>Процене</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Unit</source>
      <translation>Јединица</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Significant</source>
      <translation>Значајно</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Fit of each kind of observation</source>
      <translation>Слагање по врстама опажања</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Count</source>
      <translation>Број</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Redundancy</source>
      <translation>Редундантност</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Scatter over stated precision</source>
      <translation>Однос расипања и задате прецизности</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Expected</source>
      <translation>Очекивано</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>not checked</source>
      <translation>без контроле</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Shown: {shown} of {total}. The layer "{layer}" holds the rest.</source>
      <translation>Приказано: {shown} од {total}. Остало је у слоју „{layer}“.</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Warnings</source>
      <translation>Упозорења</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Coordinate systems</source>
      <translation>Координатни системи</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Inputs and settings</source>
      <translation>Улази и подешавања</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Setting</source>
      <translation>Подешавање</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Computed by</source>
      <translation>Рачунао</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Checked by</source>
      <translation>Контролисао</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Date</source>
      <translation>Датум</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Further messages not listed: {count}.</source>
      <translation>Број осталих порука које нису наведене: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Parcels</source>
      <translation>Парцеле</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>The tie to the point of beginning, which is no part of the boundary:</source>
      <translation>Веза до почетне тачке, која није део међе:</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>To the right</source>
      <translation>Удесно</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>To the left</source>
      <translation>Улево</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Line or chord</source>
      <translation>Линија или тетива</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Bearing</source>
      <translation>Смер</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Curve</source>
      <translation>Кривина</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Read from</source>
      <translation>Прочитано из</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Perimeter</source>
      <translation>Обим</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Linear misclosure</source>
      <translation>Линеарно одступање</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Closure 1:N</source>
      <translation>Релативно одступање 1:N</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Area before adjustment</source>
      <translation>Површина пре изравнања</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Area</source>
      <translation>Површина</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Area stated</source>
      <translation>Наведена површина</translation>
    </message>
    <message>
      <location filename="../plugin/report/parcels.py"></location>
      <source>Turned onto the grid by</source>
      <translation>Ротација у пројекцију</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Neighbouring legs, at most</source>
      <translation>Однос суседних страна, највише</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Length over chord</source>
      <translation>Однос дужине и дијагонале</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Points seen</source>
      <translation>Тачке које се догледају</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>New points on an open traverse</source>
      <translation>Нове тачке у слепом влаку</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Angular misclosure allowed</source>
      <translation>Дозвољено угловно одступање</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>The misclosures to expect are root mean squares, from the instrument and the centring alone. Errors in the control come on top.</source>
      <translation>Очекивана одступања су средње квадратне вредности и потичу само од инструмента и центрисања. На њих се додају грешке датих тачака.</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Points, weakest first</source>
      <translation>Тачке, почев од најслабије</translation>
    </message>
    <message>
      <location filename="../plugin/report/preview.py"></location>
      <source>Degrees</source>
      <translation>Степени</translation>
    </message>
    <message>
      <location filename="../plugin/report/preview.py"></location>
      <source>Stations: {stations}. Control points: {held}. New points: {new}. Units: {units}. CRS: {crs}.</source>
      <translation>Станице: {stations}. Дате тачке: {held}. Нове тачке: {new}. Јединице: {units}. Координатни систем: {crs}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Points with no position have no sheet: {points}.</source>
      <translation>Тачке без положаја немају опис положаја: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>These points have fewer than two ties to detail within {reach}: {points}.</source>
      <translation>Ове тачке имају мање од два одмерања до детаља у кругу од {reach}: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Points described: {count}.</source>
      <translation>Број описаних тачака: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Page</source>
      <translation>Страница</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Marked by</source>
      <translation>Белега</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Ties</source>
      <translation>Одмерања</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>The sheets hold the rest.</source>
      <translation>Остало је у описима положаја.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Longitude</source>
      <translation>Геогр. дужина</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheet_contents.py"></location>
      <source>Latitude</source>
      <translation>Геогр. ширина</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheets.py"></location>
      <source>{detail} (square to it)</source>
      <translation>{detail} (управно)</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheets.py"></location>
      <source>Neighbours</source>
      <translation>Суседне тачке</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheets.py"></location>
      <source>Remarks</source>
      <translation>Примедбе</translation>
    </message>
    <message>
      <location filename="../plugin/report/sheets.py"></location>
      <source>N</source>
      <translation>N</translation>
    </message>
    <message>
      <location filename="../plugin/report/sketch.py"></location>
      <source>Sketch, north up.</source>
      <translation>Скица, север је горе.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sketch.py"></location>
      <source>Triangles are control.</source>
      <translation>Троуглови су дате тачке.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sketch.py"></location>
      <source>Dashed lines are sights.</source>
      <translation>Испрекидане линије су визуре.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sketch.py"></location>
      <source>What failed or is suspect is thick and orange.</source>
      <translation>Оно што не задовољава или је сумњиво нацртано је дебело и наранџасто.</translation>
    </message>
    <message>
      <location filename="../plugin/report/sketch.py"></location>
      <source>Points on a yellow disc are suspect.</source>
      <translation>Тачке на жутом кругу су сумњиве.</translation>
    </message>
    <message>
      <location filename="../plugin/report/stations.py"></location>
      <source>Stations</source>
      <translation>Станице</translation>
    </message>
    <message>
      <location filename="../plugin/report/stations.py"></location>
      <source>Collimation and index error are what face I reads too much. They cancel in a pair of faces, and are taken off a reading that has no pair.</source>
      <translation>Колимациона грешка и грешка индекса су износи за које је читање у I положају дурбина превелико. Поништавају се у пару положаја, а одузимају се од читања које нема пар.</translation>
    </message>
    <message>
      <location filename="../plugin/report/stations.py"></location>
      <source>The share is that of the worse of two tests: against the other sets, and between the two faces.</source>
      <translation>Удео се односи на лошији од два теста: према осталим гирусима и између два положаја дурбина.</translation>
    </message>
    <message>
      <location filename="../plugin/report/stations.py"></location>
      <source>Reduced observations</source>
      <translation>Сведена опажања</translation>
    </message>
    <message>
      <location filename="../plugin/report/title_block.py"></location>
      <source>Job</source>
      <translation>Посао</translation>
    </message>
    <message>
      <location filename="../plugin/report/title_block.py"></location>
      <source>Client</source>
      <translation>Наручилац</translation>
    </message>
    <message>
      <location filename="../plugin/report/title_block.py"></location>
      <source>Surveyor</source>
      <translation>Геодета</translation>
    </message>
    <message>
      <location filename="../plugin/report/title_block.py"></location>
      <source>Instrument</source>
      <translation>Инструмент</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Traverses, in the order of computation</source>
      <translation>Влаци, по редоследу рачунања</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Node points</source>
      <translation>Чворне тачке</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Each node is the weighted mean of what its traverses carry to it: the nodal line's azimuth by 1/(number of angles), then coordinates and height by 1/length. Connected nodes are solved together.</source>
      <translation>Свака чворна тачка је општа аритметичка средина вредности које до ње преносе њени влаци: дирекциони угао чворне стране са тежином 1/(број углова), а затим координате и висина са тежином 1/дужина. Повезане чворне тачке решавају се заједно.</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Angles</source>
      <translation>Углови</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Node {point}, rank {rank}</source>
      <translation>Чворна тачка {point}, ранг {rank}</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Spare measurements, worst first</source>
      <translation>Сувишна мерења, почев од најлошијег</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Each is set against the adjusted points, to catch gross mistakes. Values checked: {count}.</source>
      <translation>Свако се пореди са изравнатим тачкама, да би се откриле грубе грешке. Број проверених вредности: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>Difference</source>
      <translation>Разлика</translation>
    </message>
    <message>
      <location filename="../plugin/report/vectors.py"></location>
      <source>GNSS vectors, worst first</source>
      <translation>GNSS вектори, почев од најлошијег</translation>
    </message>
    <message>
      <location filename="../plugin/report/vectors.py"></location>
      <source>Repeated vectors and loops of vectors, from mark to mark, against the vectors' stated precision.</source>
      <translation>Поновљени вектори и затворене фигуре вектора, од центра до центра тачке, према наведеној прецизности вектора.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>has {count} minutes</source>
      <translation>има недозвољен број минута: {count}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>has {count} seconds</source>
      <translation>има недозвољен број секунди: {count}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>has 100 or more centesimal minutes or seconds</source>
      <translation>има 100 или више центезималних минута или секунди</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>is a quadrant bearing of more than a right angle</source>
      <translation>је квадрантни угао (румб) већи од правог угла</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>is a plain number, and its unit is not stated</source>
      <translation>је обичан број, а јединица није наведена</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>is not a number</source>
      <translation>није број</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>is too long to be an angle</source>
      <translation>је предугачка за угао</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>cannot be read; write it like 123-45-06.7 or 123°45'06.7"</source>
      <translation>не може да се прочита; напишите је као 123-45-06.7 или 123°45'06.7"</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>looks like a date or a time that a spreadsheet made; format the column as text and retype it</source>
      <translation>личи на датум или време које је направио програм за табеле; форматирајте колону као текст и унесите вредност поново</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angles.py"></location>
      <source>has decimals before its last part</source>
      <translation>има децимале пре последњег дела</translation>
    </message>
    <message>
      <location filename="../plugin/survey/crs/grid.py"></location>
      <source>a local plane with no CRS</source>
      <translation>локална раван без координатног система</translation>
    </message>
    <message>
      <location filename="../plugin/survey/crs/grid.py"></location>
      <source>a transverse Mercator centred on the data, since {crs} is not conformal: {definition}</source>
      <translation>попречна Меркаторова пројекција са средиштем у подацима, јер систем {crs} није конформан: {definition}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/crs/grid.py"></location>
      <source>Some coordinates are no place on the Earth in {crs}. Check the layer's CRS.</source>
      <translation>Неке координате у систему {crs} не одговарају ниједном месту на Земљи. Проверите координатни систем слоја.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/crs/projection.py"></location>
      <source>{crs} is not a CRS for maps. Reproject the control to a projected one.</source>
      <translation>{crs} није координатни систем за карте. Трансформишите дате тачке у систем са пројекцијом.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/geoid.py"></location>
      <source>The geoid {source} has no value at these points: {points}. Choose one that covers the whole job, and check the CRS of both.</source>
      <translation>Геоид {source} нема вредност на овим тачкама: {points}. Изаберите геоид који покрива цео посао и проверите координатни систем геоида и тачака.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/geoid.py"></location>
      <source>{source} is not a geoid in metres: it holds {value} at the job's points.</source>
      <translation>{source} није геоид у метрима: на тачкама посла има вредност {value}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Not stated (angles are written like 123-45-06)</source>
      <translation>Није наведено (углови се пишу као 123-45-06)</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Decide from the CRS's area of use</source>
      <translation>Одреди према подручју примене координатног система</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>X is east</source>
      <translation>X је исток</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>X is north</source>
      <translation>X је север</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Decide from the numbers</source>
      <translation>Одреди према бројевима</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Millimetres</source>
      <translation>Милиметри</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>The length of each setup</source>
      <translation>Дужина по станици</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>A running distance</source>
      <translation>Стационажа</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>To the next row</source>
      <translation>Према следећем реду</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>From the row above</source>
      <translation>Од претходног реда</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>The positions that the receiver computed</source>
      <translation>Положаји које је израчунао пријемник</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Its vectors</source>
      <translation>Његови вектори</translation>
    </message>
    <message>
      <location filename="../plugin/survey/problems.py"></location>
      <source>{items} and {count} more</source>
      <translation>{items} и још {count}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/problems.py"></location>
      <source>{source} has more than {limit} rows, which is the limit. Split the job.</source>
      <translation>Број редова у датотеци {source} прелази ограничење од {limit}. Поделите посао.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/problems.py"></location>
      <source>{source} has more than {limit} cells, which is the limit.</source>
      <translation>Број ћелија у улазу {source} прелази ограничење од {limit}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/angle_cells.py"></location>
      <source>is not in gon, as its header says</source>
      <translation>није у гонима, иако тако пише у заглављу</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/angle_cells.py"></location>
      <source>lacks its degrees, minutes or seconds</source>
      <translation>нема степене, минуте или секунде</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/angle_cells.py"></location>
      <source>has a sign on its minutes or seconds</source>
      <translation>има знак испред минута или секунди</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/angle_cells.py"></location>
      <source>{source}: "{field}" is read as its header says ({unit}), whatever the angle unit is set to.</source>
      <translation>{source}: поље „{field}“ чита се како пише у заглављу ({unit}), без обзира на задату јединицу за углове.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/angle_cells.py"></location>
      <source>{source}: every value of "{field}" looks like a time of day. If a spreadsheet has made times of them, multiples of 24° are lost.</source>
      <translation>{source}: све вредности поља „{field}“ личе на време у току дана. Ако их је програм за табеле претворио у време, умношци од 24° су изгубљени.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/assembly.py"></location>
      <source>Left out on request: {entries}.</source>
      <translation>Изостављено на захтев: {entries}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/assembly.py"></location>
      <source>{source} holds no observations that can be used.</source>
      <translation>Улаз {source} не садржи употребљива опажања.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/assembly.py"></location>
      <source>Leave out (EXCLUDE) names control that does not exist: {points}.</source>
      <translation>У параметру „Изостави“ (EXCLUDE) наведене су дате тачке које не постоје: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/assembly.py"></location>
      <source>Leave out (EXCLUDE) names rows that {source} does not have: {rows}.</source>
      <translation>У параметру „Изостави“ (EXCLUDE) наведени су редови којих у улазу {source} нема: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/assembly.py"></location>
      <source>No point of {control} occurs in {source}, so only the points stored in that file are held.</source>
      <translation>Ниједна тачка из {control} не појављује се у {source}, па се фиксирају само тачке сачуване у тој датотеци.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/assembly.py"></location>
      <source>No point of {control} occurs in {source}. The first has ids such as {known}; the observations have {observed}. Ids must match exactly, with their case and leading zeros.</source>
      <translation>Ниједна тачка из улаза {control} не јавља се у улазу {source}. Први има ознаке као што су {known}, а опажања имају {observed}. Ознаке морају потпуно да се поклапају, укључујући велика и мала слова и водеће нуле.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/booked_values.py"></location>
      <source>needs a value for each of: {fields}</source>
      <translation>захтева вредност за свако од поља: {fields}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/calls.py"></location>
      <source>{source} holds no calls. A table needs the fields bearing and distance. Its fields are: {fields}.</source>
      <translation>{source} не садржи међне линије. Табела мора имати поља bearing и distance. Постојећа поља: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/calls.py"></location>
      <source>is more than a full turn; check the angle unit</source>
      <translation>је већа од пуног круга; проверите јединицу за углове</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/calls.py"></location>
      <source>a line needs a bearing and a distance</source>
      <translation>за линију су потребни смер и дужина</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/calls.py"></location>
      <source>a curve needs its turn, L or R, and two of radius, arc, chord and delta</source>
      <translation>за кривину су потребни смер скретања, L или R, и две од вредности radius, arc, chord и delta</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/calls.py"></location>
      <source>no curve has these elements</source>
      <translation>ниједна кривина нема такве елементе</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/calls.py"></location>
      <source>the first call needs a direction of its own</source>
      <translation>прва међна линија мора имати свој смер</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/calls.py"></location>
      <source>give a curve's length as its arc or its chord, and not as a distance</source>
      <translation>дужину кривине задајте као лук (arc) или тетиву (chord), а не као distance</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/cells.py"></location>
      <source>the {column} "{text}" {cause}</source>
      <translation>вредност {column} „{text}“ {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/cells.py"></location>
      <source>{source}: dist_unit is empty on some rows, which are read in the distance unit: {unit}.</source>
      <translation>{source}: поље dist_unit је празно у неким редовима, па се они читају у јединици за дужине: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/cells.py"></location>
      <source>must be greater than zero</source>
      <translation>мора бити већа од нуле</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/cells.py"></location>
      <source>is too large</source>
      <translation>је превелика</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/cells.py"></location>
      <source>{source}: the field "{field}" names a unit that does not suit {column}.</source>
      <translation>{source}: у називу поља „{field}“ стоји јединица која не одговара вредности {column}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/columns.py"></location>
      <source>{source} has no field "{field}". Its fields are: {fields}.</source>
      <translation>Улаз {source} нема поље „{field}“. Његова поља су: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/columns.py"></location>
      <source>{source}: the fields {fields} could each be {column}. Rename all but one, or choose it under the advanced parameters.</source>
      <translation>{source}: свако од поља {fields} могло би бити {column}. Преименујте сва осим једног или га изаберите у напредним параметрима.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>{source} holds no points.</source>
      <translation>Улаз {source} не садржи тачке.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>the point has no id</source>
      <translation>тачка нема ознаку</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>{source} has no field for the points' ids. Its fields are: {fields}. Name one of them id, or choose it under the advanced parameters.</source>
      <translation>Улаз {source} нема поље за ознаке тачака. Његова поља су: {fields}. Назовите једно од њих id или га изаберите у напредним параметрима.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>{source}: the points {points} lie far outside the area where {crs} is used ({first} is at {x}, {y}). They may be local coordinates, or in another CRS, or have east and north swapped.</source>
      <translation>{source}: тачке {points} леже далеко ван подручја у коме се користи {crs} ({first} је на {x}, {y}). Можда су то локалне координате, или су у другом координатном систему, или су им замењени исток и север.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>{source} holds longitudes and latitudes. Choose their geographic CRS (GRID_CRS).</source>
      <translation>Улаз {source} садржи географске дужине и ширине. Изаберите њихов географски координатни систем (GRID_CRS).</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>the point has only one of its two coordinates</source>
      <translation>тачка има само једну од своје две координате</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>the geometry is not a single point</source>
      <translation>геометрија није једна тачка</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>gives the layer no point</source>
      <translation>не даје тачку у слоју</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>{source}: points with no position: {points}.</source>
      <translation>{source}: тачке без положаја: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>{source} has no header, and nothing tells whether its first coordinate is north (PNEZD) or east (PENZD). Set the meaning of X and Y (AXES): X is the first coordinate.</source>
      <translation>{source} нема заглавља и не види се да ли је прва координата северна (PNEZD) или источна (PENZD). Задајте значење поља X и Y (AXES): X је прва координата.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>{source} has the fields "{x}" and "{y}", and nothing tells which is east: surveyors often use Y for it. Set the meaning of X and Y (AXES), or name the fields easting and northing.</source>
      <translation>Улаз {source} има поља „{x}“ и „{y}“, а не може се утврдити које је исток: геодете за исток често користе Y. Задајте значење поља X и Y (AXES) или назовите поља easting и northing.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>a weighted point needs {fields}, in mm</source>
      <translation>за тачку са тежином потребно је задати {fields}, у mm</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>row {row} gives this point other coordinates or another height</source>
      <translation>ред {row} даје овој тачки друге координате или другу висину</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/control.py"></location>
      <source>row {row} gives this point another role or standard deviation</source>
      <translation>ред {row} даје овој тачки другу улогу или стандардну девијацију</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correcting.py"></location>
      <source>The input has no such row, control point or field.</source>
      <translation>У улазу нема таквог реда, дате тачке или поља.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correcting.py"></location>
      <source>Write the new value in the same way as the others of its field.</source>
      <translation>Нову вредност запишите на исти начин као остале у том пољу.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correcting.py"></location>
      <source>{place}: the {column} is "{found}", and not "{old}". Has the input changed?</source>
      <translation>{place}: вредност {column} је „{found}“, а не „{old}“. Да ли се улаз променио?</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correcting.py"></location>
      <source>{place}: the {column} is corrected twice.</source>
      <translation>{place}: вредност {column} исправљена је двапут.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correcting.py"></location>
      <source>The correction {entry} is refused (CORRECTIONS). {cause}</source>
      <translation>Исправка {entry} се одбија (CORRECTIONS). {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/corrections.py"></location>
      <source>Corrections (CORRECTIONS): "{entry}" cannot be read. Write the old and the new value like {example}.</source>
      <translation>Исправке (CORRECTIONS): „{entry}“ није могуће прочитати. Стару и нову вредност запишите овако: {example}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correlations.py"></location>
      <source>is also that of row {row}</source>
      <translation>већ постоји у реду {row}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correlations.py"></location>
      <source>the correlation "{text}" must join two values of different rows, as in 12=0.5 or x:12.z=0.5</source>
      <translation>корелација „{text}“ мора повезивати две вредности из различитих редова, нпр. 12=0.5 или x:12.z=0.5</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correlations.py"></location>
      <source>its correlations join more than {limit} values, which is the limit</source>
      <translation>корелације повезују више вредности него што је дозвољено ({limit})</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/correlations.py"></location>
      <source>its correlations with other rows make a matrix that cannot exist</source>
      <translation>корелације са другим редовима дају матрицу која не може постојати</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/covariances.py"></location>
      <source>the covariance matrix cannot exist. cxx, cyy and czz must be variances greater than zero, and cxy, cxz and cyz covariances, not correlations, all in m²</source>
      <translation>таква матрица коваријанси не може постојати. cxx, cyy и czz морају бити варијансе веће од нуле, а cxy, cxz и cyz коваријансе, не корелације, све у m²</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/deflections.py"></location>
      <source>must turn either left (L) or right (R)</source>
      <translation>мора скретати или лево (L) или десно (R)</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/deflections.py"></location>
      <source>is more than half a turn</source>
      <translation>је већа од пола круга</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/deviations.py"></location>
      <source>{source}: "{field}" is read in the distance unit, since {value} mm is too fine to be true. To settle it, end the field's name with [m] or [mm], or set DEVIATION_UNIT.</source>
      <translation>{source}: „{field}“ се чита у јединици дужине, јер је {value} mm нереално мало. Да не буде недоумице, завршите назив поља с [m] или [mm] или задајте DEVIATION_UNIT.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/deviations.py"></location>
      <source>{source}: "{field}" is read in mm, although {value} mm is very fine. To settle it, end the field's name with [m] or [mm], or set DEVIATION_UNIT.</source>
      <translation>{source}: „{field}“ се чита у mm, иако је {value} mm врло мало. Да не буде недоумице, завршите назив поља с [m] или [mm] или задајте DEVIATION_UNIT.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/ellipsoidal_heights.py"></location>
      <source>h_ellips needs the point's position, to find the geoid's height there</source>
      <translation>за h_ellips је потребан положај тачке, да би се на њему одредила ундулација геоида</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/ellipsoidal_heights.py"></location>
      <source>{source}: h_ellips less the geoid's height is up to {size} m from the height of {points}. The height is used. Check that it is above this geoid.</source>
      <translation>{source}: h_ellips умањена за ундулацију геоида одступа до {size} m од висине тачака {points}. Користи се висина. Проверите односи ли се на овај геоид.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/ellipsoidal_heights.py"></location>
      <source>The CRS of {source} says that its heights are above the ellipsoid, so the geoid's height was taken off them.</source>
      <translation>Према координатном систему улаза {source} висине су изнад елипсоида, па је од њих одузета ундулација геоида.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/ellipsoidal_heights.py"></location>
      <source>The job needs a geoid: the heights of {ellipsoidal} are above the ellipsoid, and those of {others} above the geoid. They were used as they stand, and may be tens of metres apart. Choose a geoid (GEOID), or set its height (GEOID_HEIGHT).</source>
      <translation>Потребан је геоид: висине за {ellipsoidal} су изнад елипсоида, а за {others} изнад геоида. Употребљене су какве јесу и могу се разликовати за десетине метара. Изаберите геоид (GEOID) или задајте његову ундулацију (GEOID_HEIGHT).</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/ellipsoidal_heights.py"></location>
      <source>No geoid is given, so all heights are above the ellipsoid, as the control's are. For heights above sea level, choose a geoid (GEOID).</source>
      <translation>Геоид није задат, па су све висине изнад елипсоида, као и висине датих тачака. За надморске висине изаберите геоид (GEOID).</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/exclusions.py"></location>
      <source>Leave out (EXCLUDE): "{entry}" cannot be read. Write rows, values and control like 14, 16-18, 22:distance, control:T5. The values are: {values}.</source>
      <translation>Изостави (EXCLUDE): унос „{entry}“ не може да се прочита. Редове, вредности и дате тачке пишите овако: 14, 16-18, 22:distance, control:T5. Вредности су: {values}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/field_log.py"></location>
      <source>{source}: fields taken: {fields}.</source>
      <translation>{source}: преузета поља: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/field_log.py"></location>
      <source>{source}: fields not used: {fields}.</source>
      <translation>{source}: поља која се не користе: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/field_log.py"></location>
      <source>{source}: these fields hold numbers but were not used: {fields}. If one is a measurement, choose it under the advanced parameters.</source>
      <translation>{source}: ова поља садрже бројеве, али нису коришћена: {fields}. Ако је неко од њих мерење, изаберите га у напредним параметрима.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/field_log.py"></location>
      <source>{source}: these fields look like a measurement or a role, but were not used: {fields}. If one bears on the result, choose it under the advanced parameters.</source>
      <translation>{source}: ова поља изгледају као мерење или улога, али нису употребљена: {fields}. Ако неко утиче на резултат, изаберите га у напредним параметрима.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/field_log.py"></location>
      <source>{source}: the mark in {fields} was read as a decimal mark, although other fields use another one. If it sets off thousands, remove it.</source>
      <translation>{source}: знак у пољима {fields} прочитан је као децимални знак, иако друга поља користе другачији. Ако раздваја хиљаде, уклоните га.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>{source} gives no positions. It needs point geometry, or the fields easting and northing. Its fields are: {fields}.</source>
      <translation>Улаз {source} не садржи положаје. Потребна је тачкаста геометрија или поља easting и northing. Његова поља су: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>{source} gives no heights. It needs a field named height, or geometry with Z. Its fields are: {fields}.</source>
      <translation>Улаз {source} не садржи висине. Потребно је поље под називом height или геометрија са Z. Његова поља су: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>The control and the benchmarks give different heights for {points}; the benchmarks' are used.</source>
      <translation>Дате тачке и репери имају различите висине за тачке {points}; користе се висине репера.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>{source}: its coordinates are not in the control's system, and are not used.</source>
      <translation>{source}: координате нису у систему датих тачака, па се не користе.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>{source}: its heights are not in the control's system, and are not used.</source>
      <translation>{source}: висине нису у систему датих тачака, па се не користе.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>{source} stores other values for {points}; the control's are used.</source>
      <translation>{source} садржи друге вредности за {points}; користе се вредности датих тачака.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>{source}: stored points that serve as control: {points}.</source>
      <translation>{source}: сачуване тачке које служе као дате: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>Same points (SAME_POINTS) names ids that do not exist: {points}.</source>
      <translation>Параметар Исте тачке (SAME_POINTS) наводи ознаке које не постоје: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/known_points.py"></location>
      <source>Same points (SAME_POINTS): the control gives {one} and {other} different coordinates. Remove one of the two from it, or give it the role free.</source>
      <translation>Исте тачке (SAME_POINTS): дате тачке {one} и {other} имају различите координате. Уклоните једну од њих из датих тачака или јој доделите улогу free.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/layouts.py"></location>
      <source>{source}: the fields of the observations were not recognised. Found: {fields}. Needed: from_id and to_id (or id, in a traverse sheet or level book) and measurements such as angle, direction, azimuth, distance or dh. Rename the fields, or choose them under the advanced parameters.</source>
      <translation>{source}: поља опажања нису препозната. Нађено: {fields}. Потребно: from_id и to_id (или id, у обрасцу влака или нивелманском записнику) и мерења као што су angle, direction, azimuth, distance или dh. Преименујте поља или их изаберите у напредним параметрима.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/layouts.py"></location>
      <source>If these are your known points, choose another layer as the observations.</source>
      <translation>Ако су то ваше познате тачке, за опажања изаберите други слој.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/layouts.py"></location>
      <source>is missing or repeated, so the order of the stations is unclear</source>
      <translation>недостаје или се понавља, па редослед станица није јасан</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/layouts.py"></location>
      <source>the line has no geometry and no ids</source>
      <translation>линија нема ни геометрију ни ознаке</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/level_books.py"></location>
      <source>the row has both an intermediate sight and a foresight</source>
      <translation>ред има и читање на детаљну тачку и читање напред</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/level_books.py"></location>
      <source>no backsight comes before this reading</source>
      <translation>пре овог читања нема читања назад</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/level_books.py"></location>
      <source>{source} has no field for intermediate sights, so these foresights share the last backsight above them: rows {rows}.</source>
      <translation>{source} нема поље за читања на детаљне тачке, па ова читања напред деле последње читање назад изнад њих: редови {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/level_books.py"></location>
      <source>is more than a staff can show; if it is in millimetres, end the field's name with [mm]</source>
      <translation>је већа него што летва може да покаже; ако је у милиметрима, на крај назива поља додајте [mm]</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/level_books.py"></location>
      <source>{source}: repeated staff readings disagree by up to {size} mm, and their mean is used, on rows: {rows}.</source>
      <translation>{source}: поновљена читања летве разликују се до {size} mm, па се користи њихова средина, у редовима: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/level_books.py"></location>
      <source>needs the middle wire, or both of the outer ones</source>
      <translation>захтева средњи конац или оба крајња</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/measurements.py"></location>
      <source>{source}: {column} is used only in a network adjustment, and not here. Rows: {rows}.</source>
      <translation>{source}: {column} се користи само у изравнању мреже, а не овде. Редови: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/measurements.py"></location>
      <source>must not be negative</source>
      <translation>не сме бити негативна</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/measurements.py"></location>
      <source>{source}: read as {column}, most sights of "{field}" are nearly plumb. Name the field zenith if a level sight reads a right angle, and vertical if it reads 0.</source>
      <translation>{source}: ако се поље „{field}“ чита као {column}, већина визура је скоро вертикална. Назовите поље zenith ако је читање хоризонталне визуре прав угао, а vertical ако је 0.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/measurements.py"></location>
      <source>{source}: the angle and the deflection disagree, and the angle is used, on rows: {rows}.</source>
      <translation>{source}: угао и скретни угао се не слажу, па се користи угао, у редовима: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/measurements.py"></location>
      <source>{source}: the zenith and vertical angles disagree, and the zenith angle is used, on rows: {rows}.</source>
      <translation>{source}: зенитни и вертикални угао се не слажу, па се користи зенитни, у редовима: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/measurements.py"></location>
      <source>{source}: the table gives the unit of {fields}, while other lengths, heights, coordinates with no CRS and the results are in the distance unit: {unit}.</source>
      <translation>{source}: табела одређује јединицу за {fields}, док су остале дужине, висине, координате без координатног система и резултати у јединици за дужине: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/numbers.py"></location>
      <source>is ambiguous: its mark may set off thousands, since the column has other decimal marks</source>
      <translation>је двосмислена: знак у њој можда раздваја хиљаде, јер колона има другачије децималне знаке</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/observation_input.py"></location>
      <source>{source}: correlations between rows are used only in a network adjustment.</source>
      <translation>{source}: корелације међу редовима користе се само у изравнању мреже.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/observation_input.py"></location>
      <source>{place}: the {column} "{text}" is a plain number, and its unit is not stated. Set the angle unit (ANGLE_UNIT) to decimal degrees, gon or packed D.MMSS.</source>
      <translation>{place}: вредност {column} „{text}“ је обичан број, а јединица није наведена. За јединицу за углове (ANGLE_UNIT) изаберите децималне степене, гоне или спојени запис D.MMSS.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/observation_input.py"></location>
      <source>{source}: rows left out because they are not enabled: {rows}.</source>
      <translation>{source}: редови изостављени јер нису укључени: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/point_heights.py"></location>
      <source>{source}: "{field}" is read in the distance unit, although the heights of its CRS are in another: {unit}. If that is wrong, state the unit in the header, as in height [ft].</source>
      <translation>{source}: „{field}“ се чита у јединици дужине, иако су висине у координатном систему у другој: {unit}. Ако је то погрешно, наведите јединицу у заглављу, нпр. height [ft].</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/point_heights.py"></location>
      <source>{source}: "{field}" and Z differ for {points}. The field is used, and Z only where it is empty.</source>
      <translation>{source}: „{field}“ и Z разликују се за тачке {points}. Користи се поље, а Z само где је оно празно.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/point_heights.py"></location>
      <source>{source}: Z is read in the unit of {crs}, which is not the distance unit: {unit}.</source>
      <translation>{source}: Z се чита у јединици система {crs}, која није јединица дужине: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/point_heights.py"></location>
      <source>{source}: every Z is 0, so the points are taken to have no heights.</source>
      <translation>{source}: свако Z је 0, па се узима да тачке немају висине.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/point_heights.py"></location>
      <source>{source}: a Z of 0 is taken as the height of: {points}.</source>
      <translation>{source}: Z једнако 0 узима се као висина тачака: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/point_lists.py"></location>
      <source>{source} has no header, and the whole numbers after its coordinates were read as heights. If they are codes, add a header.</source>
      <translation>{source} нема заглавља, а цели бројеви иза координата прочитани су као висине. Ако су то кодови, додајте заглавље.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/role_changes.py"></location>
      <source>Roles (ROLES): "{entry}" cannot be read. Give each point one role, like T1=free, T2=fixed, T3=datum.</source>
      <translation>Улоге (ROLES): „{entry}“ није могуће прочитати. Свакој тачки доделите једну улогу, нпр. T1=free, T2=fixed, T3=datum.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/role_changes.py"></location>
      <source>Roles (ROLES) names control that does not exist: {points}.</source>
      <translation>Параметар Улоге (ROLES) наводи дате тачке које не постоје: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/roles.py"></location>
      <source>{source}: "{field}" seems to say which points are known, but not all its words are understood, so it was not used. Add a field named role, with fixed or free.</source>
      <translation>{source}: чини се да „{field}“ наводи које су тачке познате, али нису све речи препознате, па се не користи. Додајте поље role, са вредностима fixed или free.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/roles.py"></location>
      <source>its fields disagree on whether the point is held</source>
      <translation>поља се не слажу о томе да ли је тачка фиксна</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/roles.py"></location>
      <source>only one of its two coordinates is held. Hold both or neither, or give sd_east and sd_north</source>
      <translation>фиксирана је само једна од две координате. Фиксирајте обе или ниједну, или задајте sd_east и sd_north</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/roles.py"></location>
      <source>{source}: "{field}" is empty for {points}, which are held.</source>
      <translation>{source}: поље „{field}“ празно је за тачке {points}, које се фиксирају.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/roles.py"></location>
      <source>{source}: "{field}" is empty for {points}, which are not held.</source>
      <translation>{source}: поље „{field}“ празно је за тачке {points}, које се не фиксирају.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/same_points.py"></location>
      <source>Same points (SAME_POINTS): "{entry}" cannot be read. Write them like 1087=103, 12A=12.</source>
      <translation>Исте тачке (SAME_POINTS): „{entry}“ није могуће прочитати. Запишите их овако: 1087=103, 12A=12.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/same_points.py"></location>
      <source>If so, paste this into Same points (SAME_POINTS): {entry}</source>
      <translation>Ако је тако, налепите ово у Исте тачке (SAME_POINTS): {entry}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/same_points.py"></location>
      <source>{other} is the same point as {own}</source>
      <translation>{other} је иста тачка као {own}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/setup_checks.py"></location>
      <source>These ids were taken for new points, but resemble the known points in brackets: {points}. Ids must match exactly.</source>
      <translation>Ове ознаке су узете као нове тачке, али личе на познате тачке у заградама: {points}. Ознаке морају потпуно да се поклапају.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/setup_checks.py"></location>
      <source>{crs} is in feet, but distances are taken to be in metres, and no second known point checks that. If they are in feet, set the distance unit (DISTANCE_UNIT).</source>
      <translation>Систем {crs} је у стопама, али се узима да су дужине у метрима, а нема друге познате тачке која би то проверила. Ако су у стопама, задајте јединицу за дужине (DISTANCE_UNIT).</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/setup_checks.py"></location>
      <source>The coordinates look like a map grid's, but have no CRS, so distances get no scale factor. Set the CRS of coordinates that have none (GRID_CRS) or, if distances are already reduced, REDUCTIONS.</source>
      <translation>Координате личе на координате у пројекцији, али немају координатни систем, па се на дужине не примењује фактор размере. Задајте систем за координате које га немају (GRID_CRS) или, ако су дужине већ редуковане, REDUCTIONS.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/setup_lengths.py"></location>
      <source>{source}: "{field}" is read as a running distance, since it grows with every setup.</source>
      <translation>{source}: „{field}“ се чита као стационажа, јер расте са сваком станицом.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/setup_lengths.py"></location>
      <source>{source}: "{field}" is read as the length of each setup, although it only grows.</source>
      <translation>{source}: „{field}“ се чита као дужина по станици, иако стално расте.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/setup_lengths.py"></location>
      <source>{source}: "{field}" is read as the length of each setup, since it does not keep growing.</source>
      <translation>{source}: „{field}“ се чита као дужина по станици, јер не расте стално.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/setup_lengths.py"></location>
      <source>If that is wrong, set {parameter}.</source>
      <translation>Ако је то погрешно, задајте {parameter}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sheet_legs.py"></location>
      <source>{source}: {fields} are read as leading to their row from the row above, which gives every leg its value.</source>
      <translation>{source}: узима се да {fields} воде од претходног реда до свог, јер тако свака страна добија вредност.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sheet_legs.py"></location>
      <source>{source}: the loop's last row is read as holding its first leg.</source>
      <translation>{source}: узима се да последњи ред затвореног влака садржи његову прву страну.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>Leave out (EXCLUDE): row {row} has no {column}.</source>
      <translation>Изостави (EXCLUDE): ред {row} нема вредност {column}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>{source}: rows with no measurement: {rows}.</source>
      <translation>{source}: редови без мерења: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>{source} gives {given} but no {lacking}, which is taken as 0. If it was not 0, the heights are wrong.</source>
      <translation>Улаз {source} садржи {given}, али не и вредност {lacking}, која се узима као 0. Ако није била 0, висине су погрешне.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>{source}: {column} is empty, and taken as 0, on rows: {rows}.</source>
      <translation>{source}: вредност {column} је празна и узима се као 0 у редовима: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>the row has no station</source>
      <translation>ред нема станицу</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>no row follows for it to sight; if legs stand on the row that they lead to, set SHEET_LEGS</source>
      <translation>не следи ред на који би се визирало; ако стране стоје у реду до којег воде, задајте SHEET_LEGS</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>the row has no target (to_id)</source>
      <translation>ред нема визурну тачку (to_id)</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>both ends snap to one point</source>
      <translation>оба краја хватају се за исту тачку</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>the sight is from a point to itself</source>
      <translation>визура води од тачке ка њој самој</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>the angle has no backsight (back_id, or the row above in a traverse sheet)</source>
      <translation>угао нема задњу визуру (back_id или претходни ред у обрасцу влака)</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/sightings.py"></location>
      <source>the angle's backsight and target are the same point</source>
      <translation>задња и предња визура угла су иста тачка</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/turning_points.py"></location>
      <source>{source}: several turning points share a name ({names}). They are kept apart as: {points}.</source>
      <translation>{source}: више везних тачака има исту ознаку ({names}). Воде се засебно као: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/vectors.py"></location>
      <source>the vector lacks {columns}</source>
      <translation>вектору недостаје {columns}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/vectors.py"></location>
      <source>the row holds two vectors</source>
      <translation>ред садржи два вектора</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/vectors.py"></location>
      <source>the vector is longer than 2,000 km; it must hold differences of coordinates</source>
      <translation>вектор је дужи од 2000 km; мора да садржи координатне разлике</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading/vectors.py"></location>
      <source>{source}: GNSS vectors are used only in a network adjustment, and not here. Rows: {rows}.</source>
      <translation>{source}: GNSS вектори користе се само у изравнању мреже, а не овде. Редови: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/table.py"></location>
      <source>{source}, line {line}, row {row}</source>
      <translation>{source}, ред датотеке {line}, ред табеле {row}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/table.py"></location>
      <source>{source}, line {row}</source>
      <translation>{source}, ред {row}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/table.py"></location>
      <source>{source}, feature {row}</source>
      <translation>{source}, објекат {row}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/units.py"></location>
      <source>output CRS</source>
      <translation>излазни координатни систем</translation>
    </message>
    <message>
      <location filename="../plugin/survey/units.py"></location>
      <source>distance unit</source>
      <translation>јединица за дужине</translation>
    </message>
    <message>
      <location filename="../plugin/survey/units.py"></location>
      <source>degrees or gon</source>
      <translation>степени или гони</translation>
    </message>
    <message>
      <location filename="../plugin/survey/units.py"></location>
      <source>arcseconds or cc</source>
      <translation>лучне секунде или cc</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Fixed control</source>
      <translation>Фиксна дата тачка</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Weighted control</source>
      <translation>Дата тачка са тежином</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Datum point</source>
      <translation>Датумска тачка</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Node point</source>
      <translation>Чворна тачка</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>New point</source>
      <translation>Нова тачка</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Approximate point</source>
      <translation>Приближна тачка</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Side shot</source>
      <translation>Детаљна тачка</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Vertical angle</source>
      <translation>Вертикални угао</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Vector, east</source>
      <translation>Вектор, исток</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Vector, north</source>
      <translation>Вектор, север</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Vector, up</source>
      <translation>Вектор, висина</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Linked</source>
      <translation>Уметнути</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Oriented at one end</source>
      <translation>Оријентисан на једном крају</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Not oriented</source>
      <translation>Без оријентације</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Loop</source>
      <translation>Затворени полигон</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Repeated vector</source>
      <translation>Поновљени вектор</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Open-ended</source>
      <translation>Слепи</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Not tied</source>
      <translation>Невезан</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Between benchmarks</source>
      <translation>Између репера</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Fault</source>
      <translation>Грешка</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Caution</source>
      <translation>Опрез</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Note</source>
      <translation>Напомена</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Vector</source>
      <translation>Вектор</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Datum of the vectors</source>
      <translation>Датум вектора</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Wrong point name</source>
      <translation>Погрешна ознака тачке</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>One name, two points</source>
      <translation>Једна ознака, две тачке</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Two names, one point</source>
      <translation>Две ознаке, једна тачка</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Control</source>
      <translation>Дате тачке</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Unchecked control</source>
      <translation>Дате тачке без контроле</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Prism constant</source>
      <translation>Константа призме</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Refraction</source>
      <translation>Рефракција</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Anticlockwise angles</source>
      <translation>Углови супротно казаљци на сату</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Slope taken as horizontal</source>
      <translation>Коса дужина узета као хоризонтална</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Several mistakes</source>
      <translation>Више грешака</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Swapped axes</source>
      <translation>Замењене осе</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Poor fit</source>
      <translation>Лоше слагање</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Weak geometry</source>
      <translation>Слаба геометрија</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Crossing</source>
      <translation>Самопресецање</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Overlap</source>
      <translation>Преклапање</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Sliver</source>
      <translation>Процеп</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Datum</source>
      <translation>Геодетски датум</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Not computed</source>
      <translation>Није израчунато</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Not used</source>
      <translation>Не користи се</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>The vectors' scale</source>
      <translation>Размера вектора</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>The vectors' turn, clockwise</source>
      <translation>Ротација вектора, у смеру казаљке на сату</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>The vectors' rise to the east</source>
      <translation>Успон вектора према истоку</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>The vectors' rise to the north</source>
      <translation>Успон вектора према северу</translation>
    </message>
    <message>
      <location filename="../plugin/tables/codes.py"></location>
      <source>Factor on the standard deviations ({kind})</source>
      <translation>Фактор стандардних девијација ({kind})</translation>
    </message>
    <message>
      <location filename="../plugin/tables/results/lines.py"></location>
      <source>A part of it is not checked.</source>
      <translation>Један део нема контролу.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/results/lines.py"></location>
      <source>It has no line.</source>
      <translation>Објекат нема линију.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/results/lines.py"></location>
      <source>Its arcs stay arcs, through their three moved points.</source>
      <translation>Лукови остају лукови, кроз своје три померене тачке.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/common.py"></location>
      <source>Height above the ellipsoid</source>
      <translation>Висина изнад елипсоида</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/common.py"></location>
      <source>Height misclosure</source>
      <translation>Висинско одступање</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/common.py"></location>
      <source>Notes</source>
      <translation>Напомене</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>Rule</source>
      <translation>Правило</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>For each rule and point: the result minus the check.</source>
      <translation>За свако правило и тачку: резултат минус контролна вредност.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>Difference east</source>
      <translation>Разлика исток</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>Difference north</source>
      <translation>Разлика север</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>Difference in height</source>
      <translation>Разлика по висини</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>Summary of the rules</source>
      <translation>Преглед правила</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>For each rule: its RMS and its largest difference, in the plane and in height.</source>
      <translation>За свако правило: његов RMS и највећа разлика, у равни и по висини.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>Points compared</source>
      <translation>Упоређене тачке</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>RMS in the plane</source>
      <translation>RMS у равни</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>Largest in the plane</source>
      <translation>Највећа у равни</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>RMS in height</source>
      <translation>RMS по висини</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>Largest in height</source>
      <translation>Највећа по висини</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/comparison.py"></location>
      <source>Best of its kind</source>
      <translation>Најбоље у својој врсти</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/epochs.py"></location>
      <source>Each common point's shift, later minus first, with its test. The moved points come first.</source>
      <translation>Померање сваке заједничке тачке, каснија епоха минус прва, са тестом. Померене тачке су на почетку.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/epochs.py"></location>
      <source>Detectable in the plane</source>
      <translation>Уочљиво у равни</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/epochs.py"></location>
      <source>Detectable in height</source>
      <translation>Уочљиво по висини</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/epochs.py"></location>
      <source>Each shift's confidence ellipse, magnified like its arrow, about its point.</source>
      <translation>Елипса поверења сваког померања, око његове тачке, увећана као и стрелица.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Line in the file</source>
      <translation>Ред у датотеци</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Data file</source>
      <translation>Датотека са подацима</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Name in the correlations</source>
      <translation>Назив у корелацијама</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Correlations with other rows</source>
      <translation>Корелације са другим редовима</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>One row for each reading, in the file's units, with the line that it came from.</source>
      <translation>По један ред за свако читање, у јединицама датотеке, са бројем реда из ког потиче.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Standard deviation of the angle</source>
      <translation>Стандардна девијација угла</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Standard deviation of the zenith angle</source>
      <translation>Стандардна девијација зенитног угла</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Standard deviation of the distance</source>
      <translation>Стандардна девијација дужине</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Standard deviation of the height difference</source>
      <translation>Стандардна девијација висинске разлике</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Enabled</source>
      <translation>Укључено</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>The file's stations and keyed-in points. Those that the instrument only computed have the role free.</source>
      <translation>Станице и ручно унете тачке из датотеке. Оне које је инструмент само срачунао имају улогу free.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Role in height</source>
      <translation>Улога по висини</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Standard deviation east</source>
      <translation>Стандардна девијација исток</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Standard deviation north</source>
      <translation>Стандардна девијација север</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fieldbooks.py"></location>
      <source>Standard deviation in height</source>
      <translation>Стандардна девијација висине</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Findings</source>
      <translation>Налази</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>What is wrong or unchecked, and where, in the order in which to read it.</source>
      <translation>Шта је погрешно или без контроле и где, редоследом којим треба читати.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Order</source>
      <translation>Редни број</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Cause</source>
      <translation>Узрок</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Size</source>
      <translation>Величина</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Rival of</source>
      <translation>Алтернатива налазу</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Finding</source>
      <translation>Налаз</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Source rows and values</source>
      <translation>Изворни редови и вредности</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Remedy</source>
      <translation>Решење</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/findings.py"></location>
      <source>Values to check</source>
      <translation>Вредности за проверу</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fits.py"></location>
      <source>Far outside the common points</source>
      <translation>Далеко изван идентичних тачака</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fits.py"></location>
      <source>Every local point in the control's system. The common points keep their residuals.</source>
      <translation>Свака локална тачка у систему датих тачака. Идентичне тачке задржавају своја одступања.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fits.py"></location>
      <source>Each common point's residual, control minus fitted, and its test against the fit of the others.</source>
      <translation>Поправка сваке идентичне тачке, дата минус уклопљена, и њен тест према уклапању осталих.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fits.py"></location>
      <source>Against the others</source>
      <translation>Према осталима</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fits.py"></location>
      <source>Against the others, in height</source>
      <translation>Према осталима, по висини</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/fits.py"></location>
      <source>Any point, line or polygon layer of the local system is taken along, with its fields, curves and Z.</source>
      <translation>Преноси се било који слој тачака, линија или полигона из локалног система, са пољима, кривинама и координатом Z.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/lines.py"></location>
      <source>Adjusted lines</source>
      <translation>Изравнате линије</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/lines.py"></location>
      <source>Every line with its own fields, and the misclosures of the worst traverse that it is part of.</source>
      <translation>Свака линија са својим пољима и одступањима најлошијег влака коме припада.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/lines.py"></location>
      <source>The vertices of the adjusted lines, and how far each moved. It can be the next job's control.</source>
      <translation>Темена изравнатих линија и колико се свако померило. Могу бити дате тачке за следећи посао.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Semi-major axis</source>
      <translation>Велика полуоса</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Semi-minor axis</source>
      <translation>Мала полуоса</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Azimuth of the major axis</source>
      <translation>Дирекциони угао велике осе</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Magnification</source>
      <translation>Увећање</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Adjusted points</source>
      <translation>Изравнате тачке</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Every point with its standard deviations and standard ellipse. It can be the next job's control.</source>
      <translation>Свака тачка са својим стандардним девијацијама и стандардном елипсом. Могу бити дате тачке за следећи посао.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Each observation with its residual and its test.</source>
      <translation>Свако опажање са својом поправком и тестом.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Adjusted</source>
      <translation>Изравнато</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Standardised residual</source>
      <translation>Стандардизована поправка</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Smallest detectable blunder</source>
      <translation>Најмања груба грешка која се може открити</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Outlier</source>
      <translation>Одскаче</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Line in the instrument's file</source>
      <translation>Ред у датотеци инструмента</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Error ellipses</source>
      <translation>Елипсе грешака</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Each adjusted point's confidence ellipse, magnified for the map. The fields hold its true size.</source>
      <translation>Елипса поверења сваке изравнате тачке, увећана за приказ на карти. У пољима је њена стварна величина.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Relative ellipses</source>
      <translation>Релативне елипсе</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>The confidence ellipse between each two connected points, drawn at the middle of their line.</source>
      <translation>Елипса поверења између сваке две повезане тачке, нацртана на средини линије која их спаја.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Semi-major axis allowed</source>
      <translation>Дозвољена велика полуоса</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Closures</source>
      <translation>Затварања</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>Each levelling line between benchmarks and each short independent loop, against its tolerance.</source>
      <translation>Сваки нивелмански влак између репера и сваки кратак независан полигон, у односу на дозвољено одступање.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/networks.py"></location>
      <source>What ESTIMATE asks for, each with its standard deviation.</source>
      <translation>Величине које тражи ESTIMATE, свака са стандардном девијацијом.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/parcels.py"></location>
      <source>Each parcel as adjusted, with its area and its misclosure.</source>
      <translation>Свака парцела након изравнања, са површином и одступањем.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/parcels.py"></location>
      <source>Acres</source>
      <translation>Акри</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/parcels.py"></location>
      <source>Hectares</source>
      <translation>Хектари</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/parcels.py"></location>
      <source>Calls</source>
      <translation>Међне линије</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/parcels.py"></location>
      <source>Each call as it was read. Those of a parcel that does not close are drawn unadjusted.</source>
      <translation>Свака међна линија како је прочитана. Линије парцеле која се не затвара цртају се без изравнања.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/parcels.py"></location>
      <source>The corners of the parcels.</source>
      <translation>Међне тачке парцела.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/parcels.py"></location>
      <source>Gaps</source>
      <translation>Незатварања</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/parcels.py"></location>
      <source>For each parcel that does not close, the line from the end of its calls to its beginning.</source>
      <translation>За сваку парцелу која се не затвара, линија од краја међних линија до почетне тачке.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/plans.py"></location>
      <source>Planned points</source>
      <translation>Пројектоване тачке</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/plans.py"></location>
      <source>Each point with the precision to expect, and the rules that it breaks.</source>
      <translation>Свака тачка са очекиваном прецизношћу и правилима која крши.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/plans.py"></location>
      <source>Planned legs</source>
      <translation>Пројектоване стране</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/plans.py"></location>
      <source>Each leg with the rules that it breaks.</source>
      <translation>Свака страна са правилима која крши.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/plans.py"></location>
      <source>Planned traverses</source>
      <translation>Пројектовани влаци</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/plans.py"></location>
      <source>Each traverse with the misclosures to expect, and the rules that it breaks.</source>
      <translation>Сваки влак са очекиваним одступањима и правилима која крши.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/plans.py"></location>
      <source>Angular misclosure to expect</source>
      <translation>Очекивано угловно одступање</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/plans.py"></location>
      <source>Linear misclosure to expect</source>
      <translation>Очекивано линеарно одступање</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>SD of the direction</source>
      <translation>Ст. дев. правца</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Own SD of the direction</source>
      <translation>Сопствена ст. дев. правца</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Own SD of the zenith angle</source>
      <translation>Сопствена ст. дев. зенитног угла</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Own SD of the distance</source>
      <translation>Сопствена ст. дев. дужине</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Own SD of the height difference</source>
      <translation>Сопствена ст. дев. висинске разлике</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>One row for each station and target, with its weight. It can be the next algorithm's observations.</source>
      <translation>По један ред за сваку станицу и визуру, са тежином. Могу бити опажања за следећи алгоритам.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Each station with the scatter of its readings, its collimation and its index error.</source>
      <translation>Свака станица са расипањем читања, колимационом грешком и грешком индекса.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Sets</source>
      <translation>Гируси</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Targets</source>
      <translation>Визуре</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Scatter of a direction or angle</source>
      <translation>Расипање правца или угла</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Scatter of a zenith angle</source>
      <translation>Расипање зенитног угла</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Scatter of a distance</source>
      <translation>Расипање дужине</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Collimation</source>
      <translation>Колимациона грешка</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Largest departure from the collimation</source>
      <translation>Највеће одступање од колимационе грешке</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Index error</source>
      <translation>Грешка индекса</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Largest departure from the index error</source>
      <translation>Највеће одступање од грешке индекса</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Outliers</source>
      <translation>Мерења која одскачу</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>The reading at each end, with its weight.</source>
      <translation>Читање на сваком крају, са тежином.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>Network with the indirect directions</source>
      <translation>Мрежа са индиректним правцима</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/stations.py"></location>
      <source>The network's observations, with the derived readings in place of the figure. It is ready to adjust.</source>
      <translation>Опажања мреже, са изведеним читањима уместо фигуре. Спремна су за изравнање.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Misclosure east</source>
      <translation>Одступање исток</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Misclosure north</source>
      <translation>Одступање север</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Misclosure along</source>
      <translation>Подужно одступање</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Misclosure across</source>
      <translation>Попречно одступање</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Control, new points, nodes and side shots. It can be the next job's control.</source>
      <translation>Дате, нове, чворне и детаљне тачке. Могу бити дате тачке за следећи посао.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Each leg with its reductions and corrections.</source>
      <translation>Свака страна са својим редукцијама и поправкама.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Correction east</source>
      <translation>Поправка исток</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Correction north</source>
      <translation>Поправка север</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Height correction</source>
      <translation>Поправка висине</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Two ways differ in height by</source>
      <translation>Разлика напред–назад по висини</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Two ways may differ by</source>
      <translation>Дозвољена разлика напред–назад</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Each traverse angle with its correction.</source>
      <translation>Сваки везни и преломни угао са својом поправком.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Angle correction</source>
      <translation>Поправка угла</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Traverses</source>
      <translation>Полигонски влаци</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Each traverse with its misclosures, what is allowed, and its verdict.</source>
      <translation>Сваки влак са својим одступањима, дозвољеним вредностима и оценом.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Rank</source>
      <translation>Ранг</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/traverses.py"></location>
      <source>Angular misclosure</source>
      <translation>Угловно одступање</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/vectors.py"></location>
      <source>Each repeated GNSS vector and each short independent loop of vectors, against their stated precision.</source>
      <translation>Сваки поновљени GNSS вектор и свака кратка независна затворена фигура вектора, према наведеној прецизности.</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/vectors.py"></location>
      <source>Source rows</source>
      <translation>Изворни редови</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/vectors.py"></location>
      <source>Misclosure [ppm]</source>
      <translation>Одступање [ppm]</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/vectors.py"></location>
      <source>Residual east</source>
      <translation>Поправка исток</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/vectors.py"></location>
      <source>Residual north</source>
      <translation>Поправка север</translation>
    </message>
    <message>
      <location filename="../plugin/tables/schemas/vectors.py"></location>
      <source>Residual up</source>
      <translation>Поправка по висини</translation>
    </message>
    <message>
      <location filename="../processing/algorithm.py"></location>
      <source>The computer ran out of memory. Split the job, or close other programs.</source>
      <translation>Рачунару је понестало меморије. Поделите посао или затворите друге програме.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_levelling.py"></location>
      <source>Points with an id. They only put the results on the map.</source>
      <translation>Тачке са ознаком. Служе само за приказ резултата на карти.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_levelling.py"></location>
      <source>Adjust levelling</source>
      <translation>Изравнање нивелмана</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_levelling.py"></location>
      <source>Adjusts levelling lines and networks onto benchmarks by least squares. It checks each line between benchmarks and each loop against its tolerance, and names the height difference or benchmark that does not fit.</source>
      <translation>Изравнава нивелманске влаке и мреже ослоњене на репере методом најмањих квадрата. Сваки влак између репера и сваки затворени полигон пореди са дозвољеним одступањем и наводи висинску разлику или репер који се не уклапа.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_levelling.py"></location>
      <source>Observations can be lines (from_id, to_id, dh, length) or a level book (id, backsight, intermediate, foresight, length). Lengths are in the distance unit, not in kilometres. With no benchmarks, the result is a free network.</source>
      <translation>Опажања могу бити нивелманске стране (from_id, to_id, dh, length) или нивелмански записник (id, backsight, intermediate, foresight, length). Дужине су у јединици за дужине, а не у километрима. Без репера резултат је слободна мрежа.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_lines.py"></location>
      <source>For geometry with no field book: lines drawn from bearings and distances, or imported from CAD, that miss their control or their own start. The misclosure is shared among the segments by the rule you choose.</source>
      <translation>За геометрију без записника: линије нацртане из дирекционих углова и дужина или увезене из CAD програма, које не стижу тачно у дате тачке или у сопствени почетак. Одступање се расподељује на сегменте по правилу које изаберете.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_lines.py"></location>
      <source>Choose the lines and any control. Set the snapping distance a little above the largest gap. Within it, a vertex is moved onto a control point, and the ends of lines are joined.</source>
      <translation>Изаберите линије и дате тачке, ако их има. Задајте растојање хватања мало веће од највећег размака. Унутар њега теме се помера на дату тачку, а крајеви линија се спајају.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_lines.py"></location>
      <source>Fields, parts, arcs and M values are kept, and Z is adjusted too. A line that ties to nothing is passed through and named.</source>
      <translation>Поља, делови, лукови и M вредности се задржавају, а изравнава се и Z. Линија која није ни за шта везана преноси се непромењена и наводи се у порукама.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_network.py"></location>
      <source>Adjust network (least squares)</source>
      <translation>Изравнање мреже (метода најмањих квадрата)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_network.py"></location>
      <source>Adjusts all your measurements together: directions, angles, azimuths, distances, zenith angles and height differences, in any mix. It finds the points by itself, says how good each is, and names the measurement or control point that does not fit.</source>
      <translation>Изравнава сва ваша мерења заједно: правце, углове, дирекционе углове, дужине, зенитне углове и висинске разлике, у било којој комбинацији. Самостално одређује тачке, даје оцену тачности сваке и наводи мерење или дату тачку која се не уклапа.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_network.py"></location>
      <source>Use it for traverses with extra sights, free stations, intersections and triangulation. Set your instrument's precision under the advanced parameters: the tests compare the measurements with it. With no control, the result is a free network in a local frame.</source>
      <translation>Користите га за влаке са додатним визурама, слободне станице, пресецања и триангулацију. Прецизност свог инструмента задајте у напредним параметрима: тестови са њом пореде мерења. Без датих тачака резултат је слободна мрежа у локалном систему.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_stations.py"></location>
      <source>Turns what was read at each station into one direction, zenith angle and distance for each target. It takes complete or incomplete sets in one or two faces, and angles in any combination.</source>
      <translation>Своди читања са сваке станице на по један правац, зенитни угао и дужину за сваку визуру. Прихвата потпуне и непотпуне гирусе у једном или два положаја дурбина, као и углове у било којој комбинацији.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_stations.py"></location>
      <source>Give each setting of the circle its own value in a setup field. The run reports collimation, index error and the scatter of the sets, and names a reading that stands out.</source>
      <translation>Сваком положају лимба дајте посебну вредност у пољу setup. Обрада даје колимациону грешку, грешку индекса и расипање гируса и наводи читање које одскаче.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_stations.py"></location>
      <source>The reduced observations go into a traverse or network adjustment with nothing to set.</source>
      <translation>Сведена опажања улазе у изравнање влакова или мреже без икаквог подешавања.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_traverses.py"></location>
      <source>Adjust traverses</source>
      <translation>Изравнање полигонских влакова</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_traverses.py"></location>
      <source>Finds the traverses in your measurements, closes them on the control by the classical rules, and says whether each is within its tolerance. If one is not, it names the angle or distance to check.</source>
      <translation>Проналази полигонске влаке у вашим мерењима, изравнава их на дате тачке по класичним правилима и за сваки наводи да ли је у границама дозвољеног одступања. Ако неки није, наводи угао или дужину коју треба проверити.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/adjust_traverses.py"></location>
      <source>Observations can be sightings (from_id, to_id, direction or angle, distance), a traverse sheet (id, angle, distance) or lines on the map. Two faces, sets, side shots, heights and node points are handled with nothing to set.</source>
      <translation>Опажања могу бити визуре (from_id, to_id, direction или angle, distance), образац влака (id, angle, distance) или линије на карти. Два положаја дурбина, гируси, детаљне тачке, висине и чворне тачке обрађују се без икаквог подешавања.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/close_parcels.py"></location>
      <source>Close parcels</source>
      <translation>Затварање парцела</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/close_parcels.py"></location>
      <source>Reads a deed or a table of bearings, distances and curves, closes each parcel and gives its area. Where one does not close, it names the call that may be wrong.</source>
      <translation>Чита исправу или табелу смерова, дужина и кривина, затвара сваку парцелу и даје јој површину. Ако се нека не затвара, наводи међну линију која би могла бити погрешна.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/close_parcels.py"></location>
      <source>To put a parcel on the map, give its point of beginning, or control points that are named as its corners: 1, 2, 3, or Lot 7/1 among several parcels. Two corners turn it onto the grid.</source>
      <translation>Да бисте парцелу сместили на карту, задајте почетну тачку или дате тачке са ознакама међних тачака: 1, 2, 3, или Lot 7/1 ако је парцела више. Две међне тачке ротирају је у пројекцију.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_epochs.py"></location>
      <source>Shows what has moved between two surveys of a dam, a wall, a tunnel or a line of benchmarks. Each is adjusted and checked by itself first, so that a blunder is not taken for movement.</source>
      <translation>Показује шта је померено између два мерења бране, зида, тунела или низа репера. За свако се прво засебно спроводе изравнање и контрола, да се груба грешка не би схватила као померање.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_epochs.py"></location>
      <source>Fixed control is held in both. Otherwise the stable points are found among those with the role datum, or among all, and every shift refers to them.</source>
      <translation>Фиксне дате тачке фиксирају се у обе епохе. Иначе се стабилне тачке траже међу онима са улогом datum, или међу свима, и сви се вектори померања односе на њих.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Check points</source>
      <translation>Контролне тачке</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Some of the new points, with positions or heights from a better source, such as GNSS or precise levelling. Without them, the rules are set against least squares.</source>
      <translation>Неке од нових тачака, са положајима или висинама из тачнијег извора, као што су GNSS или прецизни нивелман. Без њих се правила пореде са методом најмањих квадрата.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Negligible difference [mm]</source>
      <translation>Занемарљива разлика [mm]</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Two rules whose RMS differ by no more than this, or than a fifth, are said to do equally well.</source>
      <translation>Два правила чији се RMS разликује највише за оволико, или највише за петину, сматрају се једнако добрим.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Used while the rules of the other two kinds are varied.</source>
      <translation>Користи се док се мењају правила друге две врсте.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Adjusts your traverses by every angle, linear and height rule, and says which came nearest to the truth and whether the difference matters.</source>
      <translation>Изравнава ваше влаке по сваком правилу за углове, координате и висине и наводи које је било најближе истинитим вредностима и да ли је разлика битна.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Give the observations and control as for Adjust traverses. Check points are new points that are also known from a better source; least squares then competes too. Without them, least squares stands for the truth, so enter your instrument's precision under the advanced parameters.</source>
      <translation>Задајте опажања и дате тачке као за „Изравнање полигонских влакова“. Контролне тачке су нове тачке које су познате и из тачнијег извора; тада се пореди и метода најмањих квадрата. Без њих се резултат те методе узима за истинит, па унесите прецизност свог инструмента у напредним параметрима.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>There are only side shots, so every rule gives the same.</source>
      <translation>Постоје само детаљне тачке, па сва правила дају исти резултат.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>Least squares is not compared: {cause}</source>
      <translation>Метода најмањих квадрата се не пореди: {cause}</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_rules.py"></location>
      <source>In least squares the measurements fit worse than their stated precision, so its weights may be wrong. Check the standard deviations under the advanced parameters.</source>
      <translation>У методи најмањих квадрата мерења се слажу лошије него што одговара задатој прецизности, па су тежине можда погрешне. Проверите стандардне девијације у напредним параметрима.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Format</source>
      <translation>Формат</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>The program that is to read the file. By extension, .dat is for STAR*NET and any other for GNU Gama.</source>
      <translation>Програм који ће читати датотеку. Према екстензији, .dat је за STAR*NET, а све остало за GNU Gama.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Exported file</source>
      <translation>Извезена датотека</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Its head says which reductions the values carry, and lists any id that had to be renamed.</source>
      <translation>У њеном заглављу пише које су редукције садржане у вредностима и наведене су све ознаке које су морале да се преименују.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>GNU Gama XML (*.xml *.gkf);;STAR*NET data (*.dat)</source>
      <translation>GNU Gama XML (*.xml *.gkf);;STAR*NET подаци (*.dat)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Export network</source>
      <translation>Извоз мреже</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Writes a network for GNU Gama or STAR*NET, so that a checker can repeat the adjustment in another program. Each value has the standard deviation that Adjust network gives it, and each point its role.</source>
      <translation>Записује мрежу за GNU Gama или STAR*NET, да би онај ко контролише могао да понови изравнање у другом програму. Свака вредност има стандардну девијацију коју јој даје „Изравнање мреже“, а свака тачка своју улогу.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Give it the same inputs and settings as the adjustment. The values are written after the reductions, so the other program must apply none.</source>
      <translation>Задајте исте улазе и подешавања као за изравнање. Вредности се уписују после редукција, па други програм не сме да примени ниједну.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>There is nothing to export.</source>
      <translation>Нема ничега за извоз.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_network.py"></location>
      <source>Exported points: {points}. Values: {values}.</source>
      <translation>Број извезених тачака: {points}. Број вредности: {values}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>A point layer with an id, or a table with id, easting and northing. Heights and codes are optional.</source>
      <translation>Слој тачака са ознаком или табела са пољима id, easting и northing. Висине и кодови нису обавезни.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>Drawn with the points in a DXF file, such as the legs of a traverse.</source>
      <translation>Цртају се уз тачке у DXF датотеци, нпр. стране влака.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>PNEZD and PENZD are lists of id, northing and easting in that order, height and code, with no header.</source>
      <translation>PNEZD и PENZD су спискови без заглавља: ознака, северна (N) и источна (E) координата редоследом из назива, висина и код.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>Decimals</source>
      <translation>Број децимала</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>If not set: 3 in point lists, GSI and the labels of a DXF file, 4 in SDR, and 6 in LandXML.</source>
      <translation>Ако није задато: 3 у списковима тачака, формату GSI и натписима DXF датотеке, 4 у формату SDR и 6 у формату LandXML.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>Text height in DXF</source>
      <translation>Висина текста у DXF-у</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>In the unit of the coordinates. If not set, it suits the distance between the points.</source>
      <translation>У јединици координата. Ако није задата, прилагођава се размаку тачака.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>If not set, that of the points. Heights stay on their vertical datum.</source>
      <translation>Ако није задат, исти као за тачке. Висине остају у свом висинском датуму.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>Its extension chooses the format, unless you choose one. A .txt or .csv file is then PNEZD.</source>
      <translation>Екстензија одређује формат, осим ако га сами изаберете. Датотека .txt или .csv тада је PNEZD.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>Writes points with their ids, heights and codes for a CAD program or an instrument: as a point list, DXF, Leica GSI-16, Sokkia SDR33 or LandXML. In a DXF file the points, ids, heights, codes and lines are on layers of their own.</source>
      <translation>Записује тачке са ознакама, висинама и кодовима за CAD програм или инструмент: као списак тачака, DXF, Leica GSI-16, Sokkia SDR33 или LandXML. У DXF датотеци су тачке, ознаке, висине, кодови и линије у засебним слојевима.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>An id or a coordinate that the format cannot hold stops the export. Nothing is cut.</source>
      <translation>Ознака или координата коју формат не подржава прекида извоз. Ништа се не скраћује.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_points.py"></location>
      <source>Exported points: {points}.</source>
      <translation>Извезене тачке: {points}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/fit_points.py"></location>
      <source>Fit points onto control</source>
      <translation>Уклапање тачака на дате тачке</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/fit_points.py"></location>
      <source>Brings a survey on assumed coordinates, or an old plan, onto control by the ids that both have. Each common point is tested against the fit of the others, so that a wrong one is named.</source>
      <translation>Уклапа премер у локалним координатама или стари план на дате тачке, према заједничким ознакама. Свака идентична тачка тестира се према уклапању осталих, како би се открила погрешна.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Instrument or program file</source>
      <translation>Датотека инструмента или програма</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>The raw file as it came from the instrument, the data collector or another adjustment program.</source>
      <translation>Изворна датотека, онаква каква је добијена из инструмента, контролера или другог програма за изравнање.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Needed only where the content does not tell. The file's extension is never looked at.</source>
      <translation>Потребно само када се формат не може препознати по садржају. Екстензија датотеке се никада не узима у обзир.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>The CRS of the file's coordinates. If not set, they are taken to be in a local plane.</source>
      <translation>Координатни систем координата у датотеци. Ако није задат, узима се да су у локалној равни.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Serves where the file states no unit. US survey feet also serve where the file says only feet.</source>
      <translation>Важи када у датотеци није наведена јединица. Америчке геодетске стопе важе и када су у датотеци наведене само стопе.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Serves where the file states no unit. If neither does, angles are read as D.MMSS (in SDR, degrees).</source>
      <translation>Важи када у датотеци није наведена јединица. Ако није наведена ни овде, углови се читају као D.MMSS (у формату SDR као степени).</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Distance unit, if the file states it wrongly</source>
      <translation>Јединица дужине, ако је датотека погрешно наводи</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Overrides the unit that the file states.</source>
      <translation>Замењује јединицу коју наводи датотека.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Angle unit, if the file states it wrongly</source>
      <translation>Јединица угла, ако је датотека погрешно наводи</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Overrides the unit that the file states, and one that the import chooses from the numbers.</source>
      <translation>Замењује јединицу коју наводи датотека, као и ону коју увоз одреди према бројевима.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Unit of the instrument height in GSI code blocks</source>
      <translation>Јединица висине инструмента у GSI кодним блоковима</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Word 43 states no unit. The log says which one was chosen from its numbers.</source>
      <translation>Реч 43 не наводи јединицу. Дневник наводи која је изабрана према бројевима.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Import field book</source>
      <translation>Увоз записника</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Turns a raw file into observations and control, which every adjustment takes as they are. It reads Leica GSI, Sokkia SDR, Carlson and TDS RW5, Nikon RAW, Topcon GTS-7, Trimble and Zeiss M5, Trimble JobXML, LandXML, GNU Gama XML, STAR*NET data, RTKLIB solutions and NGS GVX.</source>
      <translation>Претвара изворну датотеку у опажања и дате тачке, које свако изравнање прима без измена. Чита формате Leica GSI, Sokkia SDR, Carlson и TDS RW5, Nikon RAW, Topcon GTS-7, Trimble и Zeiss M5, Trimble JobXML, LandXML, GNU Gama XML, STAR*NET податке, RTKLIB решења и NGS GVX.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Each row keeps its line in the file. A damaged record is written with enabled = 0, and the log names every record that was left out and may bear on the result.</source>
      <translation>Сваки ред памти свој ред у датотеци. Оштећен запис уписује се са enabled = 0, а у дневнику се наводи сваки запис који је изостављен, а може да утиче на резултат.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>The id of one of the two points that cannot see each other.</source>
      <translation>Ознака једне од две тачке које се не догледају.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>Network to add them to</source>
      <translation>Мрежа у коју се правци додају</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>The observations of the network that needs the directions. If not set, the figure's own table.</source>
      <translation>Опажања мреже којој су ти правци потребни. Ако није задато, табела саме фигуре.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>Share of reading error in a network direction's variance</source>
      <translation>Удео грешке читања у варијанси правца у мрежи</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>Pinkwart's r. At 1 the weight is Kerl's. Lower it where refraction and control cause most of the error.</source>
      <translation>Пинквартово r. При 1 тежина је Керлова. Смањите га када већи део грешке потиче од рефракције и датих тачака.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>Derives what two stations that cannot see each other would have read, from a figure measured between them: a broken ray, a rhombus, or a ray closed by a lateral point. No coordinates are needed.</source>
      <translation>Изводи читања која би имале две станице које се не догледају, из фигуре измерене између њих: изломљене визуре, ромба или изломљене визуре затворене бочном тачком. Координате нису потребне.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>Choose the figure's observations and name its two ends. If you also choose the network's observations, you get them back with the two derived rows in place of the figure, ready to adjust with their weight.</source>
      <translation>Изаберите опажања фигуре и наведите њена два краја. Ако изаберете и опажања мреже, добићете их назад са два изведена реда уместо фигуре, са одговарајућом тежином и спремна за изравнање.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>A rule of reconnaissance. Whatever breaks it is flagged.</source>
      <translation>Правило рекогносцирања. Означава се све што га крши.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>Shortest leg [m]</source>
      <translation>Најкраћа страна [m]</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>Longest leg [m]</source>
      <translation>Најдужа страна [m]</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>Neighbouring legs: the N of 1:N, at most</source>
      <translation>Суседне стране: N у односу 1:N, највише</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>A traverse's length over its chord, at most</source>
      <translation>Однос дужине влака и његове дијагонале, највише</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>Points that a new point sees, at least</source>
      <translation>Број тачака са којима се нова тачка догледа, најмање</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>New points on an open traverse, at most</source>
      <translation>Број нових тачака у слепом влаку, највише</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>Judges routes before anything is measured: the rules of reconnaissance that each leg and point breaks, the error ellipses to expect, and whether each traverse is likely to close.</source>
      <translation>Оцењује трасе пре било каквог мерења: која правила рекогносцирања крши свака страна и тачка, какве се елипсе грешака очекују и да ли ће се сваки влак вероватно затворити.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan_network.py"></location>
      <source>Sketch the routes as lines with a vertex at each station, snapped to the control and to each other. Draw each orientation sight as a segment between two control points. Then enter your instrument's precision.</source>
      <translation>Скицирајте трасе као линије са теменом на свакој станици, ухваћене за дате тачке и једну за другу. Сваку визуру за оријентацију нацртајте као сегмент између две дате тачке. Затим унесите прецизност свог инструмента.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>The points to describe, with their ids. Fields named mark, date and remarks are printed too.</source>
      <translation>Тачке које треба описати, са ознакама. Штампају се и поља под називима mark, date и remarks.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Buildings, kerbs, poles and the like, as points, lines or polygons. A field named label says what each is.</source>
      <translation>Зграде, ивичњаци, стубови и слично, као тачке, линије или полигони. Поље под називом label говори шта је шта.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Heading</source>
      <translation>Наслов</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Printed on every page, such as the job's name.</source>
      <translation>Штампа се на свакој страници, на пример назив посла.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>For the points whose own field is empty.</source>
      <translation>За тачке чије је сопствено поље празно.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Ties for each point</source>
      <translation>Број одмерања по тачки</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>The nearest detail is taken, in different directions where there is a choice.</source>
      <translation>Узима се најближи детаљ, у различитим правцима када постоји избор.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Longest tie [m]</source>
      <translation>Најдуже одмерање [m]</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Detail further away than this is not tied to.</source>
      <translation>До детаља који је даљи од овога се не одмера.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Sheets</source>
      <translation>Описи положаја</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>A4 pages, three points to a page.</source>
      <translation>Странице формата A4, по три тачке на страници.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Prints a sheet for each point, by which it can be found again: its number, coordinates, how it is marked, date and remarks, and a sketch with its neighbours and tie distances to the nearest detail.</source>
      <translation>За сваку тачку штампа опис положаја, по коме се она може поново пронаћи: број, координате, врсту белеге, датум и примедбе, као и скицу са суседним тачкама и одмерањима до најближег детаља.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>Choose the points, such as those of an adjustment, and a layer of detail. Ties go to corners and objects, or square to a line. They are computed from the map, so check them with a tape.</source>
      <translation>Изаберите тачке, на пример оне из изравнања, и слој са детаљем. Одмерања иду до углова и објеката или управно на линију. Срачуната су са карте, па их проверите пантљиком.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/point_sheets.py"></location>
      <source>The CRS of the printed coordinates. If not set, the points'.</source>
      <translation>Координатни систем одштампаних координата. Ако није задат, користи се систем тачака.</translation>
    </message>
    <message>
      <location filename="../processing/output/destinations.py"></location>
      <source>The outputs {first} and {second} would overwrite each other. Give each its own file or table.</source>
      <translation>Излази {first} и {second} били би уписани један преко другог. Дајте сваком посебну датотеку или табелу.</translation>
    </message>
    <message>
      <location filename="../processing/output/writer.py"></location>
      <source>The cancel came after the outputs were written. They are complete, and were kept.</source>
      <translation>Отказивање је стигло пошто су излази већ уписани. Они су потпуни и сачувани су.</translation>
    </message>
    <message>
      <location filename="../processing/output/writer.py"></location>
      <source>{files}: this format cannot hold the CRS, {crs}. Assign it when you open them, or use a GeoPackage.</source>
      <translation>{files}: у овај формат није могуће записати координатни систем, {crs}. Доделите га при отварању или употребите GeoPackage.</translation>
    </message>
    <message>
      <location filename="../processing/output/writer.py"></location>
      <source>{files}: this format will pass the local coordinates off as degrees. Use a GeoPackage.</source>
      <translation>{files}: овај формат ће локалне координате приказати као степене. Употребите GeoPackage.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>How the angular misclosure is shared among the angles. By sight length suits legs of very unequal length.</source>
      <translation>Како се угловно одступање расподељује на углове. Расподела према дужини визура погодна је за стране веома неједнаких дужина.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>How the linear misclosure is shared among the legs. By length is the usual choice.</source>
      <translation>Како се линеарно одступање расподељује на стране. Уобичајено је сразмерно дужинама.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Tolerance</source>
      <translation>Дозвољено одступање</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>What a traverse may miss by. The presets have no legal standing; enter your own under the advanced parameters.</source>
      <translation>Колико влак сме да одступи. Понуђене вредности немају правну снагу; сопствене унесите у напредним параметрима.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Own angular tolerance [″ × √n]</source>
      <translation>Сопствено дозвољено угловно одступање [″ × √n]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Replaces the preset's. n is the number of angles that share the misclosure.</source>
      <translation>Замењује понуђену вредност. n је број углова на које се одступање расподељује.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Own angular tolerance: constant [″]</source>
      <translation>Сопствено дозвољено угловно одступање: константа [″]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Added to the angular tolerance.</source>
      <translation>Додаје се дозвољеном угловном одступању.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Own angular tolerance: for each angle [″]</source>
      <translation>Сопствено дозвољено угловно одступање: по углу [″]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Own linear tolerance: the N of 1:N</source>
      <translation>Сопствено дозвољено линеарно одступање: N у односу 1:N</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Replaces the preset's linear tolerance. The other own linear terms are added to it.</source>
      <translation>Замењује понуђено дозвољено линеарно одступање. На њега се додају остали сопствени линеарни чланови.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Own linear tolerance: constant [mm]</source>
      <translation>Сопствено дозвољено линеарно одступање: константа [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Setting any own linear term replaces the preset's linear tolerance with the sum of those that are set.</source>
      <translation>Ако се зада било који сопствени линеарни члан, понуђено дозвољено линеарно одступање замењује се збиром задатих чланова.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/classical.py"></location>
      <source>Own linear tolerance: [mm × √m]</source>
      <translation>Сопствено дозвољено линеарно одступање: [mm × √m]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>A table or layer of measurements: a row for each sighting (from_id, to_id), a traverse sheet (id, angle, distance), lines without ids, or a level book. Fields are recognised by name. Or an instrument's file, whose keyed-in points then serve as control.</source>
      <translation>Табела или слој мерења: по један ред за сваку визуру (from_id, to_id), образац влака (id, angle, distance), линије без ознака или нивелмански записник. Поља се препознају по називу. Или датотека инструмента, чије ручно унете тачке тада служе као дате.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>More observations</source>
      <translation>Додатна опажања</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Further tables of the same job, such as other days, each with its own layout and units. Row 14 of the first of them is called 2/14.</source>
      <translation>Додатне табеле истог посла, нпр. од других дана, свака са својим распоредом и јединицама. Ред 14 прве од њих означава се 2/14.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>The later survey's observations, as a table or an instrument's file. Its rows are numbered as one more table of observations: its row 14 is 2/14.</source>
      <translation>Опажања касније епохе, као табела или датотека инструмента. Редови се нумеришу као у додатној табели опажања: ред 14 је 2/14.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Known points: a point layer with an id, or a table with id, easting and northing. Heights are optional.</source>
      <translation>Познате тачке: тачкасти слој са пољем id или табела са пољима id, easting и northing. Висине нису обавезне.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Used only to put the results on the map, and to name the ends of lines that have no ids.</source>
      <translation>Служе само за приказ резултата на карти и за именовање крајева линија које немају ознаке.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Points of known height: id and height. A benchmark's position is used only for drawing.</source>
      <translation>Тачке познате висине: id и height. Положај репера користи се само за цртање.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Unit of angles given as plain numbers</source>
      <translation>Јединица углова задатих као обични бројеви</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Angles that show their unit, such as 123-45-06.7 or N 45°30' E, are read as written under any option.</source>
      <translation>Углови којима се види јединица, као 123-45-06.7 или N 45°30' E, читају се како су написани, без обзира на избор.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>The unit of distances and heights, and of coordinates that have no CRS. A dist_unit field overrides it.</source>
      <translation>Јединица дужина и висина, као и координата без координатног система. Поље dist_unit има предност над њом.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>How a height misclosure is shared among the legs. By length is the usual choice.</source>
      <translation>Како се висинско одступање расподељује на стране. Уобичајено је сразмерно дужинама.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>δh: error of a slope angle [″]</source>
      <translation>δh: грешка вертикалног угла [″]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>A constant of the expected height error δh. The two ways of a leg may differ by 2·δh.</source>
      <translation>Константа очекиване висинске грешке δh. Висинске разлике напред и назад на једној страни смеју да се разликују за 2·δh.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>δh: error of a 100 m distance [mm]</source>
      <translation>δh: грешка дужине од 100 m [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>The other constant of the expected height error δh. It grows with the root of the distance.</source>
      <translation>Друга константа очекиване висинске грешке δh. Расте са кореном дужине.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Own height tolerance [mm × √km]</source>
      <translation>Сопствено дозвољено висинско одступање [mm × √km]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>If not set: 158 in traverses and 12 in levelling. Usual levelling classes are 4, 8, 12 and 32.</source>
      <translation>Ако није задато: 158 у полигонским влацима и 12 у нивелману. Уобичајене класе нивелмана су 4, 8, 12 и 32.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Own height tolerance: systematic term q</source>
      <translation>Сопствено дозвољено висинско одступање: систематски члан q</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>The q of k·√(S + q·S²), with S in km.</source>
      <translation>Члан q у изразу k·√(S + q·S²), где је S у km.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>When a tolerance is exceeded</source>
      <translation>Када се прекорачи дозвољено одступање</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Either write the results with the failure flagged, or stop and write nothing.</source>
      <translation>Резултати се или уписују уз означено прекорачење, или се обрада прекида и ништа се не уписује.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Output CRS</source>
      <translation>Излазни координатни систем</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>The CRS of the outputs' coordinates and geometry. If not set, the control's, or else another input's. Azimuths, differences east and north and computation sheets stay in the grid in which the job is computed, and heights on their vertical datum.</source>
      <translation>Координатни систем излазних координата и геометрије. Ако није задат, исти као за дате тачке, а иначе као за неки други улаз. Дирекциони углови, разлике према истоку и северу и обрасци рачунања остају у пројекцији у којој се посао рачуна, а висине у свом висинском датуму.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>CRS of coordinates that have none</source>
      <translation>Координатни систем за координате које га немају</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>For control in a plain table. If not set, its coordinates are taken to be in a local plane.</source>
      <translation>За дате тачке у обичној табели. Ако није задат, узима се да су њихове координате у локалној равни.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Ground measurements get curvature and refraction and, where there is a CRS, the reductions for height, scale and arc-to-chord. Choose none if the instrument or the office has already applied them.</source>
      <translation>Мерења са терена поправљају се за закривљеност Земље и рефракцију, а ако постоји координатни систем, редукују се и за висину, размеру и са лука на тетиву. Изаберите „Без редукција“ ако су оне већ примењене у инструменту или у бироу.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Refraction coefficient</source>
      <translation>Коефицијент рефракције</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>The k of trigonometric heights.</source>
      <translation>Коефицијент k у тригонометријском нивелману.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Geoid height [m]</source>
      <translation>Ундулација геоида [m]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>The geoid's height above the CRS's ellipsoid. It is added to heights when distances are reduced.</source>
      <translation>Висина геоида изнад елипсоида координатног система. Додаје се висинама при редукцији дужина.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Geoid</source>
      <translation>Геоид</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>A raster of the geoid's heights above the CRS's ellipsoid, such as a GeoTIFF or GTX file. It replaces the geoid height, and joins GNSS heights to levelled ones.</source>
      <translation>Растер висина геоида изнад елипсоида координатног система, нпр. GeoTIFF или GTX датотека. Замењује ундулацију геоида и повезује GNSS висине са нивелманским.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Height of points that have none</source>
      <translation>Висина тачака које је немају</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>In the distance unit; used only to reduce distances. If not set, estimated from known heights, or 0.</source>
      <translation>У јединици за дужине; служи само за редукцију дужина. Ако није задата, процењује се из познатих висина или је 0.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Meaning of fields named X and Y</source>
      <translation>Значење поља под називима X и Y</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Many surveyors write Y for east. In a point list with no header, X is the first coordinate. Where the CRS's area of use cannot tell, the run asks.</source>
      <translation>Многе геодете исток означавају са Y. У списку тачака без заглавља X је прва координата. Ако се то не види из подручја примене координатног система, алгоритам тражи да изаберете.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Unit of standard deviations in tables</source>
      <translation>Јединица стандардних девијација у табелама</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>For lengths whose field names no unit. They are millimetres, unless that is too fine to be true.</source>
      <translation>За дужине чије поље не наводи јединицу. Узимају се милиметри, осим ако је то нереално мало.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Distances of a level book</source>
      <translation>Дужине у нивелманском записнику</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Distances that grow with every setup are taken to run on from the start of the line.</source>
      <translation>Дужине које расту са сваком станицом узимају се као стационажа од почетка влака.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Legs of a traverse sheet</source>
      <translation>Стране у обрасцу влака</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>A row's distance and dh lead to the next row, unless only the other reading gives every leg its value.</source>
      <translation>Дужина и dh из реда воде до следећег реда, осим ако свака страна добија вредност само уз обрнуто тумачење.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Snapping distance [m]</source>
      <translation>Растојање хватања [m]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Within this distance a line's end is taken to be a control point, or another line's end.</source>
      <translation>Унутар овог растојања узима се да је крај линије дата тачка или крај друге линије.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Leave out</source>
      <translation>Изостави</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Rows, single values or a point's standing as control, as in: 14, 16-18, 22:distance, control:T5, control:T6:height</source>
      <translation>Редови, поједине вредности или статус дате тачке, на пример: 14, 16-18, 22:distance, control:T5, control:T6:height</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Values or ids to read otherwise in this run, each with the old value and the new, as in: 14:distance=206.675-&gt;197.675, 9:to_id=12-&gt;21, control:T5:height=101.25-&gt;110.25. The input is not changed.</source>
      <translation>Вредности или ознаке које у овој обради треба читати другачије, свака са старом и новом вредношћу, нпр.: 14:distance=206.675-&gt;197.675, 9:to_id=12-&gt;21, control:T5:height=101.25-&gt;110.25. Улаз се не мења.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Ids that are other names of a point, as in: 1087=103, 12A=12. The point keeps the second id.</source>
      <translation>Ознаке које су други називи исте тачке, нпр.: 1087=103, 12A=12. Тачка задржава другу ознаку из пара.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Roles</source>
      <translation>Улоге</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Other roles for control points than their input gives them, as in: T1=free, T2=fixed, T3=datum</source>
      <translation>Улоге датих тачака различите од оних у улазу, нпр.: T1=free, T2=fixed, T3=datum</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>GNSS results to read</source>
      <translation>GNSS резултати који се читају</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Where an instrument's file has both. Vectors can be adjusted, and need the job's CRS.</source>
      <translation>Кад датотека инструмента има обоје. Вектори се могу изравнати, а за њих је потребан координатни систем посла.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Encoding of text files</source>
      <translation>Кодирање текстуалних датотека</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Such as cp1250 or cp1251. Needed only if letters come out wrong; Unicode is always recognised.</source>
      <translation>На пример cp1250 или cp1251. Потребно само ако се слова погрешно приказују; Unicode се увек препознаје.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>One self-contained HTML file or, if the name ends in .pdf, A4 pages to sign.</source>
      <translation>Једна самостална HTML датотека или, ако назив завршава на .pdf, странице A4 за потпис.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>HTML files (*.html);;PDF files (*.pdf)</source>
      <translation>HTML датотеке (*.html);;PDF датотеке (*.pdf)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>For the report's title block.</source>
      <translation>За заглавље извештаја.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Job as one file</source>
      <translation>Посао као једна датотека</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>A GeoPackage with every layer, its style, the settings, the report and the inputs, which opens and runs again with no other file. Outputs that are left temporary are loaded from it.</source>
      <translation>GeoPackage са свим слојевима, њиховим стиловима, подешавањима, извештајем и улазима, који се отвара и поново покреће без иједне друге датотеке. Из њега се учитавају излази који су остављени као привремени.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>{source}: field for {column}</source>
      <translation>{source}: поље за {column}</translation>
    </message>
    <message>
      <location filename="../processing/parameters/common.py"></location>
      <source>Needed only where the field's name is not recognised.</source>
      <translation>Потребно само када се назив поља не препозна.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/declaration.py"></location>
      <source>Adjust</source>
      <translation>Изравнање</translation>
    </message>
    <message>
      <location filename="../processing/parameters/declaration.py"></location>
      <source>Prepare and plan</source>
      <translation>Припрема и пројектовање</translation>
    </message>
    <message>
      <location filename="../processing/parameters/declaration.py"></location>
      <source>Import and export</source>
      <translation>Увоз и извоз</translation>
    </message>
    <message>
      <location filename="../processing/parameters/declaration.py"></location>
      <source>Cautions</source>
      <translation>Разлози за опрез</translation>
    </message>
    <message>
      <location filename="../processing/parameters/declaration.py"></location>
      <source>{label} ({name}) has no value, or one that it cannot take.</source>
      <translation>Параметар „{label}“ ({name}) нема вредност или има недозвољену вредност.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/drawn_lines.py"></location>
      <source>A line layer. Its segments are the legs, and may be drawn in either direction.</source>
      <translation>Линијски слој. Његови сегменти су стране и могу бити нацртани у било ком смеру.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/drawn_lines.py"></location>
      <source>For control in a plain table. If not set, the lines' CRS.</source>
      <translation>За дате тачке у обичној табели. Ако није задат, користи се координатни систем линија.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/extensions.py"></location>
      <source>{output} cannot be written as {file}. Choose one of these extensions: {extensions}.</source>
      <translation>{output} није могуће записати као {file}. Изаберите једну од ових екстензија: {extensions}.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/extensions.py"></location>
      <source>For DXF, a point list or an instrument's file, run Export points on the result.</source>
      <translation>За DXF, списак тачака или датотеку инструмента покрените Извоз тачака над резултатом.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/fitting.py"></location>
      <source>Layer to carry along</source>
      <translation>Слој који се преноси</translation>
    </message>
    <message>
      <location filename="../processing/parameters/fitting.py"></location>
      <source>Shift and turn keeps the measured lengths. Affine also takes up the uneven shrinkage of an old plan.</source>
      <translation>Транслација и ротација чувају мерене дужине. Афина трансформација уклања и неједнак усух старог плана.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/fitting.py"></location>
      <source>A tilted plane needs three common points with heights.</source>
      <translation>За нагнуту раван потребне су три идентичне тачке са висинама.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/fitting.py"></location>
      <source>Tolerance [mm]</source>
      <translation>Дозвољено одступање [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/fitting.py"></location>
      <source>What a common point may miss the fit of the others by, beyond that fit's own uncertainty.</source>
      <translation>Колико идентична тачка сме да одступа од уклапања осталих, преко несигурности самог уклапања.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/fitting.py"></location>
      <source>Unit of the local points</source>
      <translation>Јединица локалних тачака</translation>
    </message>
    <message>
      <location filename="../processing/parameters/fitting.py"></location>
      <source>Of their coordinates and heights, and of the carried layer's.</source>
      <translation>За њихове координате и висине, као и за слој који се преноси.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Known points: a point layer with an id, or a table with id, easting and northing. A role field makes a point fixed, weighted, free (a rough position) or datum. With none, the result is a free network.</source>
      <translation>Познате тачке: тачкасти слој са пољем id или табела са пољима id, easting и northing. Поље role одређује да ли је тачка fixed (фиксна), weighted (са тежином), free (приближан положај) или datum (датумска). Без датих тачака резултат је слободна мрежа.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Standard deviation of a direction [″]</source>
      <translation>Стандардна девијација правца [″]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>For rows with no sd_angle. An azimuth is as good as a direction; an angle has √2 times as much.</source>
      <translation>За редове без sd_angle. Дирекциони угао је исте тачности као правац; за угао је девијација √2 пута већа.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Standard deviation of a zenith angle [″]</source>
      <translation>Стандардна девијација зенитног угла [″]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>For rows with no sd_zenith.</source>
      <translation>За редове без sd_zenith.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Standard deviation of a distance [mm]</source>
      <translation>Стандардна девијација дужине [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>For rows with no sd_dist. The part that grows with the distance is added to it.</source>
      <translation>За редове без sd_dist. На њу се додаје део који расте са дужином.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Standard deviation of a distance: part that grows with it [ppm]</source>
      <translation>Стандардна девијација дужине: део који расте са дужином [ppm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Millimetres for each kilometre.</source>
      <translation>Милиметара по километру.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Centring error [mm]</source>
      <translation>Грешка центрисања [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Of the instrument and of each target. It is not added to a row's own standard deviation, but it is added to a vector's own covariance, in the plane.</source>
      <translation>Инструмента и сваког сигнала. Не додаје се сопственој стандардној девијацији реда, али се у равни додаје сопственој коваријанси вектора.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Standard deviation of levelling [mm × √km]</source>
      <translation>Стандардна девијација нивелања [mm × √km]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>For height differences with no sd_dh.</source>
      <translation>За висинске разлике без sd_dh.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Standard deviation of a GNSS vector, east and north [mm]</source>
      <translation>Стандардна девијација GNSS вектора, исток и север [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>For vectors with no covariance. The part that grows with the distance is added to it.</source>
      <translation>За векторе без коваријанси. Додаје се део који расте са дужином.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Standard deviation of a GNSS vector, up [mm]</source>
      <translation>Стандардна девијација GNSS вектора, висина [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Standard deviation of a GNSS vector: part that grows with it [ppm]</source>
      <translation>Стандардна девијација GNSS вектора: део који расте са дужином [ppm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Heights are adjusted too where zenith angles or height differences lead to a known height.</source>
      <translation>Изравнавају се и висине тамо где зенитни углови или висинске разлике воде до познате висине.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>With no redundancy they are always a priori.</source>
      <translation>Без сувишних мерења увек су а приори.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>What to do with observations that fail the test. They are always named, and the run does not pass.</source>
      <translation>Шта урадити са опажањима која не прођу тест. Она се увек наводе, а обрада не задовољава.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Estimate as well</source>
      <translation>Додатно процени</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Further unknowns, which the results then allow for. One that the network cannot determine is refused.</source>
      <translation>Додатне непознате, које се затим узимају у обзир у резултатима. Она која се из мреже не може одредити одбија се.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Of the ellipses that are drawn, and of the tests.</source>
      <translation>За елипсе које се цртају и за тестове.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Magnification of ellipses</source>
      <translation>Увећање елипса</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>0 chooses one that suits the lengths of the sights.</source>
      <translation>Са 0 се бира увећање које одговара дужинама визура.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Relative precision allowed [mm]</source>
      <translation>Дозвољена релативна прецизност [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>For the confidence ellipse between two connected points. ALTA/NSPS surveys allow 20 mm + 50 ppm at 95%.</source>
      <translation>За елипсу поверења између две повезане тачке. Премер по стандарду ALTA/NSPS дозвољава 20 mm + 50 ppm при 95%.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/least_squares.py"></location>
      <source>Relative precision allowed: part that grows with the distance [ppm]</source>
      <translation>Дозвољена релативна прецизност: део који расте са дужином [ppm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters/parcels.py"></location>
      <source>A table with a row for each call (parcel, bearing, distance; for a curve its turn and two of radius, arc, chord and delta), an Esri traverse file, or a text file with a deed.</source>
      <translation>Табела са по једним редом за сваку међну линију (parcel, bearing, distance; за кривину turn и две од вредности radius, arc, chord и delta), Esri датотека влака или текстуална датотека са исправом.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/parcels.py"></location>
      <source>Or the text of a deed</source>
      <translation>Или текст исправе</translation>
    </message>
    <message>
      <location filename="../processing/parameters/parcels.py"></location>
      <source>Paste a description in English here.</source>
      <translation>Овде налепите опис међа на енглеском.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/parcels.py"></location>
      <source>Point of beginning</source>
      <translation>Почетна тачка</translation>
    </message>
    <message>
      <location filename="../processing/parameters/parcels.py"></location>
      <source>Of the first parcel: type east and north, or click on the map.</source>
      <translation>За прву парцелу: упишите источну и северну координату или кликните на карту.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/types.py"></location>
      <source>All files</source>
      <translation>Све датотеке</translation>
    </message>
    <message>
      <location filename="../processing/parameters/types.py"></location>
      <source>{name}: "{text}" is not a CRS that QGIS knows.</source>
      <translation>{name}: „{text}“ није координатни систем који QGIS познаје.</translation>
    </message>
    <message>
      <location filename="../processing/run/drawn_inputs.py"></location>
      <source>Leave out (EXCLUDE) takes only control here, as in control:T5. Select the lines to use.</source>
      <translation>Параметар „Изостави“ (EXCLUDE) овде прихвата само дате тачке, на пример control:T5. Линије које треба користити изаберите у слоју.</translation>
    </message>
    <message>
      <location filename="../processing/run/export_inputs.py"></location>
      <source>{crs} is in degrees. Choose a projected output CRS.</source>
      <translation>{crs} је у степенима. Изаберите излазни координатни систем у пројекцији.</translation>
    </message>
    <message>
      <location filename="../processing/run/export_inputs.py"></location>
      <source>Heights are converted to the unit of the coordinates: {unit}.</source>
      <translation>Висине су прерачунате у јединицу координата: {unit}.</translation>
    </message>
    <message>
      <location filename="../processing/run/feedback.py"></location>
      <source>There are more warnings than the log shows. See the layers' notes.</source>
      <translation>Упозорења има више него што дневник приказује. Погледајте напомене у слојевима.</translation>
    </message>
    <message>
      <location filename="../processing/run/fit_inputs.py"></location>
      <source>Leave out (EXCLUDE) takes only control here, as in control:T5.</source>
      <translation>Изостави (EXCLUDE) овде прима само дате тачке, нпр. control:T5.</translation>
    </message>
    <message>
      <location filename="../processing/run/geoid_input.py"></location>
      <source>The geoid (GEOID) is used, and not the geoid height (GEOID_HEIGHT).</source>
      <translation>Користи се геоид (GEOID), а не ундулација геоида (GEOID_HEIGHT).</translation>
    </message>
    <message>
      <location filename="../processing/run/job.py"></location>
      <source>Choose a layer for: {label}.</source>
      <translation>Изаберите слој за параметар: {label}.</translation>
    </message>
    <message>
      <location filename="../processing/run/job.py"></location>
      <source>The coordinates have no CRS, so they cannot be transformed to the output CRS. Set the CRS of coordinates that have none (GRID_CRS), or leave the output CRS empty.</source>
      <translation>Координате немају координатни систем, па не могу да се трансформишу у излазни. Задајте систем за координате које га немају (GRID_CRS) или оставите излазни координатни систем празан.</translation>
    </message>
    <message>
      <location filename="../processing/run/job.py"></location>
      <source>{crs} is in feet, but heights are taken to be in metres. If they are in feet, set the distance unit (DISTANCE_UNIT).</source>
      <translation>Систем {crs} је у стопама, али се узима да су висине у метрима. Ако су у стопама, задајте јединицу за дужине (DISTANCE_UNIT).</translation>
    </message>
    <message>
      <location filename="../processing/run/job.py"></location>
      <source>The measurements close when read as: {units}.</source>
      <translation>Мерења се затварају када се читају као: {units}.</translation>
    </message>
    <message>
      <location filename="../processing/run/job.py"></location>
      <source>A tolerance is exceeded, and nothing was written.</source>
      <translation>Дозвољено одступање је прекорачено и ништа није уписано.</translation>
    </message>
    <message>
      <location filename="../processing/run/job.py"></location>
      <source>{source} is given twice, so its rows would count twice.</source>
      <translation>Улаз {source} наведен је двапут, па би се његови редови рачунали двапут.</translation>
    </message>
    <message>
      <location filename="../processing/run/job.py"></location>
      <source>{source} has its own CRS, {crs}, so GRID_CRS does not apply to it.</source>
      <translation>Улаз {source} има сопствени координатни систем, {crs}, па се GRID_CRS на њега не примењује.</translation>
    </message>
    <message>
      <location filename="../processing/run/libraries.py"></location>
      <source>QGIS cannot find Python libraries that the plugin needs: {libraries}. Install them and restart QGIS. Debian and Ubuntu: sudo apt install {packages}. Windows: choose {packages} in OSGeo4W Setup. conda: conda install {names}. Elsewhere: python3 -m pip install {names}, with QGIS's own Python.</source>
      <translation>QGIS не може да нађе Python библиотеке које су додатку потребне: {libraries}. Инсталирајте их и поново покрените QGIS. Debian и Ubuntu: sudo apt install {packages}. Windows: изаберите {packages} у програму OSGeo4W Setup. conda: conda install {names}. Другде: python3 -m pip install {names}, уз Python који користи сам QGIS.</translation>
    </message>
    <message>
      <location filename="../processing/run/parcel_inputs.py"></location>
      <source>The CRS is in feet, but the calls are read in metres. Check the distance unit.</source>
      <translation>Координатни систем је у стопама, али се међне линије читају у метрима. Проверите јединицу дужине.</translation>
    </message>
    <message>
      <location filename="../processing/run/parcel_inputs.py"></location>
      <source>Give either the calls (CALLS) or the text of a deed (DEED).</source>
      <translation>Задајте или међне линије (CALLS) или текст исправе (DEED).</translation>
    </message>
    <message>
      <location filename="../processing/run/parcel_inputs.py"></location>
      <source>No control point is named as a corner. The corners are: {ids}.</source>
      <translation>Ниједна дата тачка нема ознаку међне тачке. Међне тачке су: {ids}.</translation>
    </message>
  </context>
</TS>
