<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sr" sourcelanguage="en">
  <context>
    <name>TraverseAdjustment</name>
    <message>
      <location filename="../plugin/adjust/alternatives.py"></location>
      <source>It closes if the angles are read as: {unit}.</source>
      <translation>Затвара се ако се углови читају као: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/alternatives.py"></location>
      <source>It closes if the angles were turned the other way, anticlockwise.</source>
      <translation>Затвара се ако су углови мерени у обрнутом смеру, супротно кретању казаљке на сату.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/alternatives.py"></location>
      <source>It closes if the control's east and north (X and Y) are swapped.</source>
      <translation>Затвара се ако се датим тачкама замене исток и север (X и Y).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/alternatives.py"></location>
      <source>It closes if the distances, but not the coordinates, are in: {unit}.</source>
      <translation>Затвара се ако су дужине, али не и координате, у јединици: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/alternatives.py"></location>
      <source>It closes if the coordinates, but not the distances, are in: {unit}.</source>
      <translation>Затвара се ако су координате, али не и дужине, у јединици: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/alternatives.py"></location>
      <source>It closes with the reductions to the grid turned on.</source>
      <translation>Затвара се када се укључе редукције на раван пројекције.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/alternatives.py"></location>
      <source>It closes with the reductions to the grid turned off.</source>
      <translation>Затвара се када се искључе редукције на раван пројекције.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/comparison.py"></location>
      <source>Angle rule</source>
      <translation>Правило за углове</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/comparison.py"></location>
      <source>Linear rule</source>
      <translation>Правило за координате</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/comparison.py"></location>
      <source>Height rule</source>
      <translation>Правило за висине</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/comparison.py"></location>
      <source>No adjusted point can be compared. The check must hold the position or the height of some of the new points, under the same ids: {points}.</source>
      <translation>Ниједна изравната тачка не може да се упореди. Контролне тачке морају да садрже положај или висину неких нових тачака, под истим ознакама: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/comparison.py"></location>
      <source>The traverses have no new points, so every rule gives the same.</source>
      <translation>Влаци немају нових тачака, па сва правила дају исти резултат.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/comparison.py"></location>
      <source>Least squares</source>
      <translation>Метода најмањих квадрата</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/derivation.py"></location>
      <source>The measurements along {points} do not fix the line from {start} to {end}. A broken ray needs the angle at each of its points and the length of each leg. A rhombus needs its two middle points to see each other.</source>
      <translation>Мерења дуж тачака {points} не одређују линију од {start} до {end}. За изломљену визуру потребни су угао на свакој њеној тачки и дужина сваке стране. Код ромба две средње тачке морају да се догледају.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/figure.py"></location>
      <source>FROM_ID and TO_ID must be two different points.</source>
      <translation>FROM_ID и TO_ID морају бити две различите тачке.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/figure.py"></location>
      <source>Sights straight between {start} and {end} are not used: rows {rows}.</source>
      <translation>Директне визуре између тачака {start} и {end} се не користе: редови {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/figure.py"></location>
      <source>No chain of sights leads from {start} to {end} in {source}.</source>
      <translation>У улазу {source} ниједан низ визура не води од {start} до {end}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/figure.py"></location>
      <source>{parameter}: there is no point "{point}" in {source}. Its points are: {points}.</source>
      <translation>{parameter}: у улазу {source} нема тачке „{point}“. Његове тачке су: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/findings.py"></location>
      <source>No direction or angle was measured at {point}, so it gets no reading.</source>
      <translation>На тачки {point} није мерен ни правац ни угао, па се за њу не изводи читање.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/findings.py"></location>
      <source>These points of the figure cannot be placed, and were not used: {points}.</source>
      <translation>Овим тачкама фигуре не може се одредити положај, па нису коришћене: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/findings.py"></location>
      <source>The ray has {count} points; it should have at most {most}.</source>
      <translation>Број тачака изломљене визуре је {count}, а треба да буде највише {most}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/findings.py"></location>
      <source>Distance errors add more than a ninth to the variance: straighten the ray, or measure its legs better.</source>
      <translation>Грешке дужина повећавају варијансу за више од једне деветине: испружите изломљену визуру или тачније измерите њене стране.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/findings.py"></location>
      <source>The figure is weak: the result is worth less than a tenth of a measured direction.</source>
      <translation>Фигура је слаба: резултат вреди мање од десетине мереног правца.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/findings.py"></location>
      <source>The figure does not close, and the mistake may be in any of the rows {rows}.</source>
      <translation>Фигура се не затвара, а грешка може бити у било ком од редова {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/findings.py"></location>
      <source>{place}: the figure does not close, and this {column} fits worst.</source>
      <translation>{place}: фигура се не затвара, а најлошије се уклапа ова вредност {column}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/network.py"></location>
      <source>{source} has no direction at {point} in the figure's setup, so the derived one adds nothing.</source>
      <translation>Улаз {source} нема ниједан правац на тачки {point} у истој поставци као фигура, па изведени правац ништа не доприноси.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/indirect/network.py"></location>
      <source>At {point}, the circle of {source} is turned by {size} against the figure's, so the derived direction does not fit it. Take both from the same readings.</source>
      <translation>На тачки {point} лимб у улазу {source} заокренут је за {size} у односу на лимб фигуре, па се изведени правац не уклапа. Узмите оба из истих читања.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/levelling/adjustment.py"></location>
      <source>{source} holds no height differences: it needs a dh field, or staff readings. Zenith angles are adjusted by the network and traverse algorithms.</source>
      <translation>Улаз {source} не садржи висинске разлике: потребно је поље dh или читања летве. Зенитне углове изравнавају алгоритми за мреже и влаке.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/levelling/adjustment.py"></location>
      <source>Rows with no length, which count as the mean of the others: {rows}.</source>
      <translation>Редови без дужине, за које се узима средња дужина осталих: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/levelling/findings.py"></location>
      <source>The levelling {route} misses by {misclosure} (allowed {allowed}).</source>
      <translation>Нивелман {route} одступа за {misclosure} (дозвољено {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/levelling/findings.py"></location>
      <source>The lengths are very short. They are read in {unit}, not in km.</source>
      <translation>Дужине су веома кратке. Читају се у јединици {unit}, а не у km.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/levelling/findings.py"></location>
      <source>Rows with no height difference, which add nothing here: {rows}.</source>
      <translation>Редови без висинске разлике, који овде ништа не доприносе: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/adjustment.py"></location>
      <source>{source} holds no lines.</source>
      <translation>Улаз {source} не садржи линије.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/findings.py"></location>
      <source>It misses by {size} (allowed {allowed}).</source>
      <translation>Одступа за {size} (дозвољено {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/findings.py"></location>
      <source>Its heights miss by {size} (allowed {allowed}).</source>
      <translation>Висинско одступање је {size} (дозвољено {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/findings.py"></location>
      <source>It is open, so nothing checks it.</source>
      <translation>Влак је слеп, па нема контролу.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/findings.py"></location>
      <source>It ties to nothing, and was left as it is.</source>
      <translation>Влак није ни за шта везан, па је остао непромењен.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/findings.py"></location>
      <source>Some of its heights are carried from one known height, and nothing checks them.</source>
      <translation>Неке његове висине пренете су са једне познате висине и немају контролу.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/findings.py"></location>
      <source>Its end {point} is {gap} from {other}. To tie them, raise the snapping distance (SNAP).</source>
      <translation>Његов крај {point} удаљен је {gap} од тачке {other}. Да бисте их повезали, повећајте растојање хватања (SNAP).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/findings.py"></location>
      <source>Traverse {name} ({start} to {end}; {source}, feature {rows}): {notes}</source>
      <translation>Влак {name} (од {start} до {end}; {source}, објекат {rows}): {notes}</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/lines/findings.py"></location>
      <source>{source}: heights changed by up to {size}, to meet control or another line. Features: {rows}.</source>
      <translation>{source}: висине су промењене највише за {size}, да би се сложиле са датим тачкама или другом линијом. Објекти: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/adjustment.py"></location>
      <source>It closes if the control points {one} and {other} swap their ids.</source>
      <translation>Затвара се ако дате тачке {one} и {other} замене ознаке.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>Control point {point}</source>
      <translation>Дата тачка {point}</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>{place}: the {column} does not fit the other measurements.</source>
      <translation>{place}: вредност {column} не слаже се са осталим мерењима.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>{place}: the {column} is about {size} too large.</source>
      <translation>{place}: вредност {column} је превелика за око {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>{place}: the {column} is about {size} too small.</source>
      <translation>{place}: вредност {column} је премала за око {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>The measurements cannot tell it from an error in: {others}.</source>
      <translation>Из мерења се не може разлучити да ли је грешка ту или овде: {others}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>Its weight was lowered.</source>
      <translation>Тежина тог мерења је смањена.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>It was left out.</source>
      <translation>То мерење је изостављено.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>Control point {point} does not fit the measurements.</source>
      <translation>Дата тачка {point} не слаже се са мерењима.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>The height of control point {point} does not fit the measurements, which change it by {shift}.</source>
      <translation>Висина дате тачке {point} не слаже се са мерењима, која је мењају за {shift}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>Control point {point} does not fit the measurements, which move it by {east} east and {north} north.</source>
      <translation>Дата тачка {point} не слаже се са мерењима, која је померају за {east} ка истоку и {north} ка северу.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>It was adjusted like a new point.</source>
      <translation>Изравната је као нова тачка.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>Check it, or leave it out with: {entry}</source>
      <translation>Проверите је или је изоставите уносом: {entry}</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>That is where {point} is given: are their ids swapped?</source>
      <translation>На том месту се налази дата тачка {point}: да ли су им ознаке замењене?</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>Its east and north are swapped.</source>
      <translation>Замењене су јој источна и северна координата.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>It fits with the opposite sign.</source>
      <translation>Уклапа се ако се узме са супротним знаком.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>That is half a circle: was it read in the other face, or written the other way round?</source>
      <translation>То је пола круга: да ли је читање узето у другом положају дурбина или је записано у обрнутом смеру?</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>Check the zenith angle that makes it horizontal too.</source>
      <translation>Проверите и зенитни угао којим се своди на хоризонт.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>That is {size} in height: check the instrument and target heights too.</source>
      <translation>То је {size} по висини: проверите и висине инструмента и сигнала.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/blame.py"></location>
      <source>The row fits if {written} should read {point}: check the id.</source>
      <translation>Ред се уклапа ако уместо {written} треба да стоји {point}: проверите ознаку.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/explanations.py"></location>
      <source>It closes if the circle was set anew between the sets or visits at: {points}. Give each its own number in a field named setup.</source>
      <translation>Затвара се ако је лимб између гируса или долазака поново постављен на станицама: {points}. Сваком дајте посебан број у пољу setup.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>No point can be computed, and nothing was written.</source>
      <translation>Ниједна тачка не може да се срачуна и ништа није уписано.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>The adjustment does not converge, and nothing was written. Look for a wrong id or a wrong unit.</source>
      <translation>Изравнање не конвергира и ништа није уписано. Потражите погрешну ознаку или погрешну јединицу.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>Outliers in all: {count}. The residuals layer marks them.</source>
      <translation>Укупно мерења која одскачу: {count}. Означена су у слоју поправака.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>{place}: the {column} misses by {size}.</source>
      <translation>{place}: вредност {column} одступа за {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>The measurements scatter {factor} times as much as their stated precision allows for; up to {limit} would be chance.</source>
      <translation>Однос расипања мерења и њихове задате прецизности је {factor}; до {limit} би могло бити случајно.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>Check that the standard deviations given are realistic, and the control as good as they.</source>
      <translation>Проверите да ли су задате стандардне девијације реалне и да ли су дате тачке исто толико тачне.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>Lines whose ends are less sure of each other than allowed: {count}. The worst is {start}-{end}, with {size} (allowed {allowed}).</source>
      <translation>Број линија чија је релативна прецизност крајева лошија од дозвољене: {count}. Најлошија је {start}-{end}, са {size} (дозвољено {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>So few spare measurements make a posteriori ellipses wide. Measure more or, if you trust the stated precision, choose a priori standard deviations (VARIANCE).</source>
      <translation>Уз тако мало сувишних мерења елипсе а постериори су широке. Измерите више или, ако верујете задатој прецизности, изаберите стандардне девијације а приори (VARIANCE).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>There are no spare measurements, so nothing checks this result.</source>
      <translation>Нема сувишних мерења, па овај резултат нема контролу.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>An open traverse or line, which nothing checks, leads to: {points}. Close it on a known point, or measure it again.</source>
      <translation>Слепи влак, који нема контролу, води до тачака: {points}. Прикључите га на познату тачку или га поново измерите.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/findings.py"></location>
      <source>Not checked, since they rest on a measurement that has no spare one: {points}.</source>
      <translation>Без контроле, јер зависе од мерења за које нема сувишног: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>No height for {points}: no height differences lead there from a known height.</source>
      <translation>Без висине остају тачке {points}: до њих не воде висинске разлике од познате висине.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>Rows whose slope distance has no zenith angle or heights to make it horizontal: {rows}.</source>
      <translation>Редови у којима коса дужина нема ни зенитни угао ни висине за свођење на хоризонт: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>Rows that could not be used: {rows}.</source>
      <translation>Редови који нису могли да се употребе: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>Points that only give a direction, and get no coordinates: {points}.</source>
      <translation>Тачке које дају само правац и не добијају координате: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>Rows whose zenith angle adds nothing to the result: {rows}.</source>
      <translation>Редови чији зенитни угао ништа не доприноси резултату: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>There are no zenith angles, slope distances or height differences, so no height is adjusted.</source>
      <translation>Нема зенитних углова, косих дужина ни висинских разлика, па се ниједна висина не изравнава.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>Heights are not adjusted: zenith angles and height differences only make slope distances horizontal.</source>
      <translation>Висине се не изравнавају: зенитни углови и висинске разлике служе само за свођење косих дужина на хоризонт.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>To get heights, give the height of a point that they reach.</source>
      <translation>Да бисте добили висине, задајте висину неке тачке до које та мерења допиру.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>The measurements fit two places equally, one the mirror image of the other, for: {points}. Add a rough position of one of them to the control, with the role free.</source>
      <translation>Мерењима једнако одговарају два положаја, симетрична као у огледалу, за тачке: {points}. Додајте приближан положај једне од њих међу дате тачке, са улогом free.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>Point {point} cannot be placed: {lack}.</source>
      <translation>Тачки {point} не може се одредити положај: {lack}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>Points that cannot be placed from the control: {points}. They need more measurements to known points or, if they have enough, rough positions in the control, with the role free.</source>
      <translation>Тачке којима се положај не може одредити са датих тачака: {points}. Потребно им је више мерења ка познатим тачкама или, ако их имају довољно, приближни положаји међу датим тачкама, са улогом free.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>its sight from {others} is plumb; sight it from another station too</source>
      <translation>визура на њу са {others} је вертикална; опажајте је и са друге станице</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>its slope distance from {others} has no zenith angle</source>
      <translation>њена коса дужина од {others} нема зенитни угао</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>it has a distance from {others}, but no direction there is oriented; sight a second known point</source>
      <translation>има дужину од {others}, али тамо ниједан правац није оријентисан; опажајте још једну познату тачку</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>its distances from {others} do not meet, or lie along one line</source>
      <translation>њене дужине од {others} се не секу или леже на истој правој</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>it has a distance from {others} and no direction</source>
      <translation>има дужину од {others}, али нема правац</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>the directions to it from {others} do not meet, or are not oriented</source>
      <translation>правци ка њој са {others} се не секу или нису оријентисани</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>it has a direction from {others} and no distance; if it is a control point, check its id</source>
      <translation>има правац од {others}, али нема дужину; ако је то дата тачка, проверите њену ознаку</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>it sights {others} with no distance; a resection needs three known points that do not lie on one circle with it</source>
      <translation>са ње су визуре ка {others} без дужине; за пресецање назад потребне су три познате тачке које с њом не леже на истом кругу</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>There is no control, so this is a free network in a local frame. Its shape is adjusted; its coordinates have no place on the map.</source>
      <translation>Нема датих тачака, па је ово слободна мрежа у локалном систему. Њен облик је изравнат; њене координате немају место на карти.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>The control does not fix the network, so it is a free network: its place, rotation or scale comes from the approximate coordinates.</source>
      <translation>Дате тачке не фиксирају мрежу, па је она слободна: њен положај, оријентација или размера потичу од приближних координата.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>The control does not fix the place, rotation or scale of {points}: only their shape can be trusted. Tie them to two control points, or to one and an azimuth.</source>
      <translation>Дате тачке не одређују положај, оријентацију или размеру за тачке {points}: поуздан је само облик који оне чине. Вежите их за две дате тачке, или за једну тачку и дирекциони угао.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>No benchmark fixes the heights of {points}: only their differences hold.</source>
      <translation>Ниједан репер не одређује висине тачака {points}: важе само њихове разлике.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>No benchmark fixes the heights, so they are a free network: only their differences hold.</source>
      <translation>Ниједан репер не одређује висине, па оне чине слободну мрежу: важе само њихове разлике.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/omissions.py"></location>
      <source>Only distances were measured, so the network may be the mirror image of the true one.</source>
      <translation>Мерене су само дужине, па мрежа може бити слика у огледалу стварне мреже.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/options.py"></location>
      <source>As the data allow</source>
      <translation>Како подаци омогућавају</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/options.py"></location>
      <source>Plane</source>
      <translation>У равни</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/options.py"></location>
      <source>Plane and height together</source>
      <translation>У равни и по висини заједно</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/options.py"></location>
      <source>A posteriori: scaled by how well the measurements fit</source>
      <translation>А постериори: скалиране према слагању мерења</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/options.py"></location>
      <source>A priori: from the stated precision alone</source>
      <translation>А приори: само из задате прецизности</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/options.py"></location>
      <source>Flag only</source>
      <translation>Само означи</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/options.py"></location>
      <source>Remove the worst and repeat</source>
      <translation>Уклони најлошије и понови</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/network/options.py"></location>
      <source>Robust weights</source>
      <translation>Робусне тежине</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>Equal shares</source>
      <translation>Подједнако</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>Half shares on the tie angles</source>
      <translation>По пола дела на везне углове</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>By sight length</source>
      <translation>Према дужини визура</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>By length (compass, Bowditch)</source>
      <translation>Сразмерно дужинама (Боудич)</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>By absolute coordinate difference (transit)</source>
      <translation>Сразмерно апсолутним координатним разликама (транзитно правило)</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>By signed coordinate difference (Tadić)</source>
      <translation>Сразмерно координатним разликама са знаком (Тадић)</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>Crandall</source>
      <translation>Крандал</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>Rotate and scale</source>
      <translation>Ротација и промена размере</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>By length</source>
      <translation>Сразмерно дужинама</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>By expected error δh</source>
      <translation>Према очекиваној грешци δh</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>By absolute height difference</source>
      <translation>Сразмерно апсолутним висинским разликама</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>Adjust, flag and warn</source>
      <translation>Изравнај, означи и упозори</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>Stop with an error</source>
      <translation>Прекини уз грешку</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>Ground measurements: reduce them to the grid</source>
      <translation>Мерења са терена: редукуј их на раван пројекције</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/options.py"></location>
      <source>None: the measurements lie in the plane of the coordinates</source>
      <translation>Без редукција: мерења су у равни координата</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/routes.py"></location>
      <source>{source} has no leg to a new point. Check the snapping distance (SNAP).</source>
      <translation>Улаз {source} нема ниједну страну ка новој тачки. Проверите растојање хватања (SNAP).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>A sight between control points, for orientation.</source>
      <translation>Визура између датих тачака, за оријентацију.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>It is shorter than {limit}.</source>
      <translation>Краћа је од {limit}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>It is longer than {limit}.</source>
      <translation>Дужа је од {limit}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>It and a neighbouring leg are as 1:{ratio} (allowed 1:{allowed}).</source>
      <translation>Однос ове и суседне стране је 1:{ratio} (дозвољено 1:{allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>It sees too few other points: {count} of {least}.</source>
      <translation>Догледа се са премало других тачака: {count}, а треба {least}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>It is far from straight: {ratio} times as long as its chord (allowed {allowed}).</source>
      <translation>Влак није испружен: однос његове дужине и дијагонале је {ratio} (дозвољено {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>Too many new points hang on an open traverse: {count} (allowed {allowed}).</source>
      <translation>Превише нових тачака у слепом влаку: {count} (дозвољено {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>It reaches no control, so no precision can be predicted.</source>
      <translation>Не допире ни до једне дате тачке, па се прецизност не може предвидети.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>Nothing orients it, so no precision can be predicted: draw a sight to a second control point.</source>
      <translation>Нема оријентацију, па се прецизност не може предвидети: нацртајте визуру ка још једној датој тачки.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>Its angles will not be checked: draw a sight from each end to another control point.</source>
      <translation>Његови углови неће имати контролу: нацртајте са сваког краја визуру ка некој другој датој тачки.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/planning/rules.py"></location>
      <source>With this instrument it may miss by {size} (allowed {allowed}).</source>
      <translation>Са овим инструментом може да одступи за {size} (дозвољено {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/reductions.py"></location>
      <source>No heights are known, so distances are reduced as if measured at sea level. Each 100 m of height is 16 mm per km: set the mean height (MEAN_HEIGHT).</source>
      <translation>Ниједна висина није позната, па се дужине редукују као да су мерене на нивоу мора. Сваких 100 m висине значи 16 mm по km: задајте средњу висину (MEAN_HEIGHT).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/reductions.py"></location>
      <source>Curvature and refraction (k = {k}, R = {radius} km)</source>
      <translation>Закривљеност Земље и рефракција (k = {k}, R = {radius} km)</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/reductions.py"></location>
      <source>estimated from the known heights, else 0</source>
      <translation>процена из познатих висина, иначе 0</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/reductions.py"></location>
      <source>{curvature}; height, projection scale and arc-to-chord. Geoid height: {geoid} m. Points without a height: {mean}</source>
      <translation>{curvature}; висина, размера пројекције и редукција праваца. Ундулација геоида: {geoid} m. Тачке без висине: {mean}</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/stations/findings.py"></location>
      <source>Many readings disagree. If the circle was turned between sets, give each its own setup.</source>
      <translation>Многа читања се не слажу. Ако је лимб померан између гируса, дајте сваком гирусу посебну поставку (setup).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/stations/findings.py"></location>
      <source>The readings scatter more than the stated precision allows.</source>
      <translation>Читања се расипају више него што задата прецизност допушта.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/stations/findings.py"></location>
      <source>No second set or spare angle checks the readings.</source>
      <translation>Нема другог гируса ни сувишног угла за контролу читања.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/stations/findings.py"></location>
      <source>Stations {points}: {note}</source>
      <translation>Станице {points}: {note}</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/stations/findings.py"></location>
      <source>{place}: the {column} differs from its other face, in row {row}, by {size} more than is usual.</source>
      <translation>{place}: вредност {column} разликује се од другог положаја дурбина, у реду {row}, за {size} више него обично.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/stations/findings.py"></location>
      <source>{place}: the {column} stands out from the other readings by {size}.</source>
      <translation>{place}: вредност {column} одскаче од осталих читања за {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/stations/findings.py"></location>
      <source>{place}: the {column} disagrees with another reading, and nothing tells which is wrong.</source>
      <translation>{place}: вредност {column} не слаже се са другим читањем, а не може се утврдити које је погрешно.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>Ordinary: 45″·√n; 0.0045·√D + 0.0003·D + 0.05 m</source>
      <translation>Обична тачност: 45″·√n; 0.0045·√D + 0.0003·D + 0.05 m</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>Precise: 20″·√n; 0.0010·√D + 0.00012·D + 0.03 m</source>
      <translation>Повећана тачност: 20″·√n; 0.0010·√D + 0.00012·D + 0.03 m</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>1:5,000 and 30″·√n</source>
      <translation>1:5000 и 30″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>1:10,000 and 10″·√n</source>
      <translation>1:10 000 и 10″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>1:20,000 and 4.5″·√n</source>
      <translation>1:20 000 и 4.5″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>1:50,000 and 3″·√n</source>
      <translation>1:50 000 и 3″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>1:100,000 and 1.7″·√n</source>
      <translation>1:100 000 и 1.7″·√n</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>{formula}, with S in km</source>
      <translation>{formula}, где је S у km</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>{formula}, with n angles</source>
      <translation>{formula}, где је n број углова</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/tolerances.py"></location>
      <source>{formula} m, with D in m</source>
      <translation>{formula} m, где је D у m</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>With no orientation, the mistake cannot be located: check every distance and angle and both control points, or sight a known point from either end.</source>
      <translation>Без оријентације се место грешке не може наћи: проверите све дужине и углове и обе дате тачке, или са једног од крајева опажајте познату тачку.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>The heights close if the height difference of {legs} has the other sign.</source>
      <translation>Висине се затварају ако се промени знак висинске разлике на страни {legs}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>Check the height differences and the instrument and target heights from {start} to {end}, and the heights of those two points.</source>
      <translation>Проверите висинске разлике и висине инструмента и сигнала од {start} до {end}, као и висине те две тачке.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>The misclosure runs along {leg}: check that distance, which may be {size} too short.</source>
      <translation>Одступање се пружа дуж стране {leg}: проверите ту дужину, можда је прекратка за {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>The misclosure runs along {leg}: check that distance, which may be {size} too long.</source>
      <translation>Одступање се пружа дуж стране {leg}: проверите ту дужину, можда је предугачка за {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>Equally likely: {others}.</source>
      <translation>Једнако вероватно: {others}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>That alone does not close it: there may be a second mistake, or a wrong control point.</source>
      <translation>Само то није довољно да се влак затвори: можда постоји још једна грешка или погрешна дата тачка.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>Run from both ends, it agrees best at {point}: check the angle there.</source>
      <translation>Рачунат са оба краја, влак се најбоље слаже на тачки {point}: проверите угао на њој.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>That is a tie angle, so also check the orientation point and its coordinates.</source>
      <translation>То је везни угао, па проверите и тачку за оријентацију и њене координате.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>The misclosure runs most nearly along {leg}: check that distance.</source>
      <translation>Правац одступања најближи је правцу стране {leg}: проверите ту дужину.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>Its angles have no check of their own, so one of them may be the cause instead.</source>
      <translation>Његови углови немају сопствену контролу, па узрок може бити и неки од њих.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>The misclosure runs across {leg}: check that azimuth.</source>
      <translation>Одступање је управно на страну {leg}: проверите тај дирекциони угао.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/blunders.py"></location>
      <source>No distance explains it, but a turn at {point} would: check the angle there.</source>
      <translation>Ниједна дужина не објашњава одступање, али би га објаснио заокрет на тачки {point}: проверите угао на њој.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/closing.py"></location>
      <source>it has no orientation: sight a second known point from its start, or give an azimuth</source>
      <translation>нема оријентацију: са почетне тачке опажајте још једну познату тачку или задајте дирекциони угао</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/closing.py"></location>
      <source>too many of its angles are missing</source>
      <translation>недостаје му превише углова</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>The distances of {leg} differ by {size} (allowed {allowed}); rows {rows}.</source>
      <translation>Дужине стране {leg} разликују се за {size} (дозвољено {allowed}); редови {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>The azimuths of {leg} differ by {size} (allowed {allowed}); rows {rows}.</source>
      <translation>Дирекциони углови стране {leg} разликују се за {size} (дозвољено {allowed}); редови {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>The height differences of {leg} differ by {size} (allowed {allowed}); rows {rows}.</source>
      <translation>Висинске разлике стране {leg} разликују се за {size} (дозвољено {allowed}); редови {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>The two ways of {leg} differ in height by {size} (allowed {allowed}); rows {rows}.</source>
      <translation>Висинске разлике напред и назад на страни {leg} разликују се за {size} (дозвољено {allowed}); редови {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>At {station} the readings to {target} differ by {size}; rows {rows}. If the circle was set anew between them, number the sets in a setup field.</source>
      <translation>На станици {station} читања ка тачки {target} разликују се за {size}; редови {rows}. Ако је лимб између њих померан, нумеришите гирусе у пољу setup.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>At {station} the sets give angles from {back} to {target} that differ by {size}.</source>
      <translation>На станици {station} углови од {back} до {target} разликују се између гируса за {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>At {station} the angles do not agree with each other.</source>
      <translation>На станици {station} углови се међусобно не слажу.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>At {station} the orientations on {points} differ by {size}: check those readings and coordinates.</source>
      <translation>На станици {station} оријентације на тачке {points} разликују се за {size}: проверите та читања и координате.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/doubts.py"></location>
      <source>Point {point} was shot from several stations, which disagree by about {size}. Two points may share the id.</source>
      <translation>Тачка {point} снимљена је са више станица, које се разилазе за око {size}. Можда две тачке имају исту ознаку.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>No traverse can be computed from these observations and this control.</source>
      <translation>Из ових опажања и датих тачака не може се срачунати ниједан влак.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>There are only side shots, so nothing checks the coordinates.</source>
      <translation>Постоје само детаљне тачке, па координате немају контролу.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>Traverse {name} ({start} to {end}): {notes}</source>
      <translation>Влак {name} (од {start} до {end}): {notes}</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>Its angles miss by {size} (allowed {allowed}).</source>
      <translation>Угловно одступање је {size} (дозвољено {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>Carried through {points}, its angles and its neighbours' miss by {size} (allowed {allowed}): check the angles there, and those of the traverse with the largest linear misclosure.</source>
      <translation>Пренети преко тачака {points}, углови овог и суседних влакова одступају за {size} (дозвољено {allowed}): проверите углове на тим тачкама и углове влака са највећим линеарним одступањем.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>It rests on traverse {name}, which failed: mend that first.</source>
      <translation>Ослања се на влак {name}, који не задовољава: прво исправите тај влак.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>The mistake may also lie in another traverse at its node.</source>
      <translation>Грешка може бити и у неком другом влаку на истој чворној тачки.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>It was kept out of the node means, so that the other traverses are not spoilt.</source>
      <translation>Није узет у средине за чворне тачке, да не би покварио остале влаке.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>No angle was measured at {points}, so its angles are not checked.</source>
      <translation>Није мерен угао на тачкама {points}, па углови влака немају контролу.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>With no orientation only the distance between its ends is checked: a wrong angle can pass.</source>
      <translation>Без оријентације контролише се само растојање између његових крајева: погрешан угао може да прође неопажено.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>A loop also closes if it is turned or mirrored, so check its one orientation and which way it runs.</source>
      <translation>Затворени полигон се затвара и када је заокренут или пресликан као у огледалу, па проверите његову једину оријентацију и смер обиласка.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>As computed it runs clockwise.</source>
      <translation>Према рачунању иде у смеру казаљке на сату.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>As computed it runs anticlockwise.</source>
      <translation>Према рачунању иде супротно смеру казаљке на сату.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>Heights from zenith angles need the instrument height (hi) and the target height (ht). Taken as 0 on every row: {columns}.</source>
      <translation>За висине из зенитних углова потребне су висина инструмента (hi) и висина сигнала (ht). У свим редовима узето као 0: {columns}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>An open traverse should have at most two new points; this one has {count}.</source>
      <translation>Слепи влак треба да има највише две нове тачке; овај их има {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>If {point} is a control point, check that its id is spelt as in the control.</source>
      <translation>Ако је {point} дата тачка, проверите да ли је њена ознака написана исто као међу датим тачкама.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>A distance from {start} to {end} would continue it.</source>
      <translation>Са дужином од {start} до {end} влак би се наставио.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>The classical rules have no use for some values in rows {rows}. They served as checks, which the report lists; least squares would use them.</source>
      <translation>Класична правила не користе неке вредности у редовима {rows}. Оне су послужиле за контроле, које су наведене у извештају; метода најмањих квадрата би их искористила.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/findings.py"></location>
      <source>{place}: the {column} differs from the adjusted points by {size} (allowed {allowed}).</source>
      <translation>{place}: вредност {column} разликује се од оне из изравнатих тачака за {size} (дозвољено {allowed}).</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/linear_rules.py"></location>
      <source>The rule "{rule}" is undefined for this shape, so the misclosure was shared by length.</source>
      <translation>Правило „{rule}“ није дефинисано за овај облик, па је одступање расподељено сразмерно дужинама.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/omissions.py"></location>
      <source>Traverse {name} ({points}) cannot be computed: {lack}.</source>
      <translation>Влак {name} ({points}) не може да се срачуна: {lack}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/omissions.py"></location>
      <source>The slope distances in rows {rows} have no zenith angle or height difference to level them by. If they are horizontal, put them in the field distance.</source>
      <translation>Косе дужине у редовима {rows} немају ни зенитни угао ни висинску разлику за свођење на хоризонт. Ако су хоризонталне, упишите их у поље distance.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/omissions.py"></location>
      <source>Rows that add nothing to the result: {rows}.</source>
      <translation>Редови који ништа не доприносе резултату: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/omissions.py"></location>
      <source>Point {point} cannot be placed: it has a distance from {others} but no oriented direction.</source>
      <translation>Тачки {point} не може се одредити положај: има дужину од {others}, али нема оријентисан правац.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/omissions.py"></location>
      <source>Point {point} cannot be placed: it has no horizontal distance to {others}. If it is a control point, check its id; intersections and resections need least squares.</source>
      <translation>Тачки {point} не може се одредити положај: нема хоризонталну дужину до {others}. Ако је то дата тачка, проверите њену ознаку; за пресецање напред и назад потребна је метода најмањих квадрата.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/omissions.py"></location>
      <source>Points that cannot be placed, since no leg joins them to the control: {points}.</source>
      <translation>Тачке којима се не може одредити положај, јер их ниједна страна не повезује са датим тачкама: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/adjust/traverse/plane.py"></location>
      <source>it hangs on a point that could not be placed</source>
      <translation>ослања се на тачку којој није могао да се одреди положај</translation>
    </message>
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
      <source>The adjustment does not converge, so the file's approximate coordinates may be far off.</source>
      <translation>Изравнање не конвергира, па приближне координате у датотеци могу бити веома нетачне.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/options.py"></location>
      <source>By the file's extension: STAR*NET for .dat, else GNU Gama XML</source>
      <translation>Према екстензији датотеке: STAR*NET за .dat, иначе GNU Gama XML</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/registry.py"></location>
      <source>{format} cannot hold some ids, so they are renamed. The head of the file lists them all: {points}.</source>
      <translation>{format} не подржава неке ознаке, па су преименоване. Све су наведене у заглављу датотеке: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/exports/starnet.py"></location>
      <source>STAR*NET has no free network, so the datum points stand at their adjusted places, with a standard error of {size} m. The coordinates come out the same; the statistics do not.</source>
      <translation>STAR*NET нема слободну мрежу, па су датумске тачке на својим изравнатим положајима, са стандардном девијацијом од {size} m. Координате се добијају исте, али статистика не.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>"{text}" cannot be read, and is left out.</source>
      <translation>Запис „{text}“ не може да се прочита и изостављен је.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>"{kind}" is not read, and may bear on the result.</source>
      <translation>Запис „{kind}“ се не чита, а може да утиче на резултат.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>The azimuth is left out, since no backsight point is named for it.</source>
      <translation>Дирекциони угао је изостављен, јер за њега није наведена тачка задње визуре.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>The reading names no target, and gets a made-up one that begins with PT.</source>
      <translation>Уз читање није наведена визурна тачка, па она добија генерисану ознаку која почиње са PT.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>"{text}" cannot be read; the row is not enabled.</source>
      <translation>Запис „{text}“ не може да се прочита; ред није укључен.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>The record holds no measurement.</source>
      <translation>Запис не садржи ниједно мерење.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>The {column} is impossible; the row is not enabled.</source>
      <translation>Вредност {column} је немогућа; ред није укључен.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>A distance of 0 is taken as not measured, as is a zenith of exactly 90° with it.</source>
      <translation>Узима се да дужина 0 није мерена, као ни зенитни угао од тачно 90° уз њу.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>The azimuth keyed in for the backsight {point} is imported. Clear it if it was arbitrary.</source>
      <translation>Увезен је дирекциони угао ручно унет за задњу визуру {point}. Обришите га ако је био произвољан.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/book.py"></location>
      <source>No station is named for these readings; they get a made-up one that begins with STN.</source>
      <translation>Уз ова читања није наведена станица; она добија генерисану ознаку која почиње са STN.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gama.py"></location>
      <source>To repeat the other program's adjustment, set the reductions (REDUCTIONS) to none.</source>
      <translation>Да бисте поновили изравнање из другог програма, за редукције (REDUCTIONS) изаберите „Без редукција“.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gama.py"></location>
      <source>Point {point} is neither fixed nor adjusted, so, as in Gama, the row is not enabled.</source>
      <translation>Тачка {point} није ни фиксна нити се изравнава, па ред није укључен, као ни у програму Gama.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gama.py"></location>
      <source>is not one of: {expected}</source>
      <translation>није међу дозвољеним вредностима: {expected}</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gama.py"></location>
      <source>Point {point} is stored again with other values; the last hold.</source>
      <translation>Тачка {point} поново је записана са другим вредностима; важе последње.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gama.py"></location>
      <source>Point {point} is fixed or constrained but lacks coordinates, so it is a new point.</source>
      <translation>Тачка {point} је фиксна или датумска, али нема координате, па је нова тачка.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gama.py"></location>
      <source>Only the variances of this matrix are used; its correlations are left out.</source>
      <translation>Из ове матрице користе се само варијансе; корелације су изостављене.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/gts7.py"></location>
      <source>The offset is not applied, so the reading before it is not enabled.</source>
      <translation>Ексцентрицитет није примењен, па читање испред њега није укључено.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/landxml.py"></location>
      <source>The record is marked as deleted; the row is not enabled.</source>
      <translation>Запис је означен као обрисан; ред није укључен.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels.py"></location>
      <source>An earlier line has a turning point of this number, and the two are taken as one point. If the level numbered each line anew, rename them.</source>
      <translation>Један ранији влак има везну тачку са истим бројем, па се те две узимају као једна тачка. Ако је нивелир сваки влак нумерисао из почетка, преименујте их.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/levels.py"></location>
      <source>The staff reading lacks its backsight or foresight, and is left out.</source>
      <translation>Читању летве недостаје читање назад или напред, па је изостављено.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/m5.py"></location>
      <source>The level marks this record as repeated, and it is left out.</source>
      <translation>Нивелир је овај запис означио као поновљен, па је изостављен.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/m5.py"></location>
      <source>The axes are set to YX. Y is read as east: check the control.</source>
      <translation>Осе су подешене на YX. Y се чита као исток: проверите дате тачке.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/options.py"></location>
      <source>Tell from the file's content</source>
      <translation>Препознај по садржају датотеке</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/placing.py"></location>
      <source>The coordinates of {source} cannot be in {crs}, whose unit is not the file's ({unit}).</source>
      <translation>Координате из датотеке {source} не могу бити у систему {crs}, чија се јединица разликује од јединице датотеке ({unit}).</translation>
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
      <source>{source}, read as {format}, holds no sightings and no points.</source>
      <translation>Датотека {source}, прочитана као {format}, не садржи ни визуре ни тачке.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/registry.py"></location>
      <source>{source} holds no observations.</source>
      <translation>Улаз {source} не садржи опажања.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/remarks.py"></location>
      <source>{source}, line {lines}: {text}</source>
      <translation>{source}, ред {lines}: {text}</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/remarks.py"></location>
      <source>Further faults not listed: {count}.</source>
      <translation>Број осталих грешака које нису наведене: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/remarks.py"></location>
      <source>Records skipped, by kind: {kinds}.</source>
      <translation>Прескочени записи, по врсти: {kinds}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/rw5.py"></location>
      <source>There is no MO record, so the units are taken from this commented-out one.</source>
      <translation>Нема записа MO, па су јединице преузете из овог, који је претворен у коментар.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/rw5.py"></location>
      <source>A GPS position is taken as known, unless its point was sighted before.</source>
      <translation>GPS положај узима се као познат, осим ако је та тачка раније опажана.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/starnet.py"></location>
      <source>A value that is held fixed gets a standard deviation of 0.001″ or 0.001 mm.</source>
      <translation>Фиксирана вредност добија стандардну девијацију од 0.001″ или 0.001 mm.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/starnet.py"></location>
      <source>A value that is marked free (*) is written in a row that is not enabled.</source>
      <translation>Вредност означена као слободна (*) уписује се у ред који није укључен.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/starnet.py"></location>
      <source>The bearing is taken to lead away from the traverse's station.</source>
      <translation>Узима се да дирекциони угао полази од станице влака.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/starnet.py"></location>
      <source>No T or TE record follows, so this leg has no end and is left out.</source>
      <translation>Не следи запис T ни TE, па ова страна нема крај и изостављена је.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/starnet.py"></location>
      <source>A height above the ellipsoid is left out; the position is read.</source>
      <translation>Елипсоидна висина је изостављена; положај је прочитан.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/starnet_options.py"></location>
      <source>The data end here; the rest of the file is not read.</source>
      <translation>Подаци се овде завршавају; остатак датотеке се не чита.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/starnet_options.py"></location>
      <source>The file does not state its order, so "{option}" is assumed. If that is wrong, add the option.</source>
      <translation>У датотеци није наведен редослед, па се претпоставља „{option}“. Ако је то погрешно, додајте ту опцију.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/values.py"></location>
      <source>The file does not state its unit, which is taken to be: {unit}. If it is not, set {parameter}.</source>
      <translation>У датотеци није наведена јединица, па се узима: {unit}. Ако није тако, задајте {parameter}.</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/xml_events.py"></location>
      <source>a tag is longer than {limit} MB, which is the limit</source>
      <translation>једна XML ознака дужа је од ограничења од {limit} MB</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/xml_events.py"></location>
      <source>the XML is damaged ({cause})</source>
      <translation>XML је оштећен ({cause})</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/xml_events.py"></location>
      <source>elements are nested more than {limit} deep, which is the limit</source>
      <translation>дубина угнежђених елемената прелази ограничење од {limit}</translation>
    </message>
    <message>
      <location filename="../plugin/formats/fieldbooks/xml_events.py"></location>
      <source>the DOCTYPE declares entities or other markup, which is never expanded; remove it</source>
      <translation>DOCTYPE садржи ентитете или друге декларације, што се никада не обрађује; уклоните га</translation>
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
      <source>{source} is larger than {limit} MB, which is the limit.</source>
      <translation>Датотека {source} већа је од ограничења од {limit} MB.</translation>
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
      <location filename="../plugin/gui/desk.py"></location>
      <source>A Python library could not be loaded: {cause}</source>
      <translation>Једна Python библиотека није могла да се учита: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/gui/desk.py"></location>
      <source>Inspect a run</source>
      <translation>Преглед обраде</translation>
    </message>
    <message>
      <location filename="../plugin/gui/desk.py"></location>
      <source>New field book</source>
      <translation>Нови записник</translation>
    </message>
    <message>
      <location filename="../plugin/gui/desk.py"></location>
      <source>Open a sample</source>
      <translation>Отвори пример</translation>
    </message>
    <message>
      <location filename="../plugin/gui/desk.py"></location>
      <source>Language</source>
      <translation>Језик</translation>
    </message>
    <message>
      <location filename="../plugin/gui/desk.py"></location>
      <source>Same as QGIS</source>
      <translation>Исти као QGIS</translation>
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
      <location filename="../plugin/gui/panel/dock.py"></location>
      <source>The layer "{layer}" no longer holds what the run wrote. Run again to renew it.</source>
      <translation>Слој „{layer}“ више не садржи оно што је обрада уписала. Покрените је поново да бисте га обновили.</translation>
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
      <source>Untick an observation or a control point</source>
      <translation>Уклоните квачицу са опажања или дате тачке</translation>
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
      <location filename="../plugin/gui/panel/form.py"></location>
      <source>Leave out</source>
      <translation>Изостави</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/histogram.py"></location>
      <source>Standardised residuals, and the curve that they should follow</source>
      <translation>Стандардизоване поправке и крива коју би требало да прате</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/rerun.py"></location>
      <source>This version of the plugin lacks {algorithm}.</source>
      <translation>У овој верзији додатка нема алгоритма {algorithm}.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/rerun.py"></location>
      <source>The run was cancelled, and nothing was kept.</source>
      <translation>Обрада је отказана и ништа није сачувано.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/panel/rerun.py"></location>
      <source>{source} cannot be opened as a layer.</source>
      <translation>Улаз {source} не може да се отвори као слој.</translation>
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
      <source>Verdict</source>
      <translation>Оцена</translation>
    </message>
    <message>
      <location filename="../plugin/gui/samples.py"></location>
      <source>Control points</source>
      <translation>Дате тачке</translation>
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
      <source>Observations</source>
      <translation>Опажања</translation>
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
      <location filename="../plugin/layers/codes.py"></location>
      <source>Fixed control</source>
      <translation>Фиксна дата тачка</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Weighted control</source>
      <translation>Дата тачка са тежином</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Datum point</source>
      <translation>Датумска тачка</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Node point</source>
      <translation>Чворна тачка</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>New point</source>
      <translation>Нова тачка</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Approximate point</source>
      <translation>Приближна тачка</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Side shot</source>
      <translation>Детаљна тачка</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Direction</source>
      <translation>Правац</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Angle</source>
      <translation>Угао</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Azimuth</source>
      <translation>Дирекциони угао</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Zenith angle</source>
      <translation>Зенитни угао</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Vertical angle</source>
      <translation>Вертикални угао</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Distance</source>
      <translation>Дужина</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Slope distance</source>
      <translation>Коса дужина</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Height difference</source>
      <translation>Висинска разлика</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Easting</source>
      <translation>Исток (E)</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Northing</source>
      <translation>Север (N)</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Height</source>
      <translation>Висина</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Linked</source>
      <translation>Уметнути</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Oriented at one end</source>
      <translation>Оријентисан на једном крају</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Not oriented</source>
      <translation>Без оријентације</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Loop</source>
      <translation>Затворени полигон</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Open-ended</source>
      <translation>Слепи</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Not tied</source>
      <translation>Невезан</translation>
    </message>
    <message>
      <location filename="../plugin/layers/codes.py"></location>
      <source>Between benchmarks</source>
      <translation>Између репера</translation>
    </message>
    <message>
      <location filename="../plugin/layers/crs.py"></location>
      <source>Coordinates cannot be transformed from {source} to {target}. Check the layers' CRSs.</source>
      <translation>Координате не могу да се трансформишу из система {source} у систем {target}. Проверите координатне системе слојева.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/features.py"></location>
      <source>{source} should have {expected} rows, but {count} could be read. Reload the layer, and check its source.</source>
      <translation>Број редова у улазу {source} треба да буде {expected}, а прочитано их је {count}. Поново учитајте слој и проверите његов извор.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>{source} exists already. Choose another name.</source>
      <translation>Датотека {source} већ постоји. Изаберите други назив.</translation>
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
      <source>Horizontal distance</source>
      <translation>Хоризонтална дужина</translation>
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
      <source>Point</source>
      <translation>Тачка</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>Role</source>
      <translation>Улога</translation>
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
      <source>Needed</source>
      <translation>Обавезно</translation>
    </message>
    <message>
      <location filename="../plugin/layers/field_book.py"></location>
      <source>{output} could not be written: {cause}</source>
      <translation>Излаз {output} није могао да се упише: {cause}</translation>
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
      <location filename="../plugin/layers/results/lines.py"></location>
      <source>A part of it is not checked.</source>
      <translation>Један део нема контролу.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/results/lines.py"></location>
      <source>It has no line.</source>
      <translation>Објекат нема линију.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/results/lines.py"></location>
      <source>Its arcs stay arcs, through their three moved points.</source>
      <translation>Лукови остају лукови, кроз своје три померене тачке.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/common.py"></location>
      <source>From</source>
      <translation>Од</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/common.py"></location>
      <source>To</source>
      <translation>До</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/common.py"></location>
      <source>Length</source>
      <translation>Дужина</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/common.py"></location>
      <source>Height misclosure</source>
      <translation>Висинско одступање</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/common.py"></location>
      <source>Height misclosure allowed</source>
      <translation>Дозвољено висинско одступање</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/common.py"></location>
      <source>Within tolerance</source>
      <translation>У дозвољеним границама</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/common.py"></location>
      <source>Share of tolerance</source>
      <translation>Удео дозвољеног одступања</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/common.py"></location>
      <source>Notes</source>
      <translation>Напомене</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Parameter</source>
      <translation>Параметар</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Rule</source>
      <translation>Правило</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Differences</source>
      <translation>Разлике</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>For each rule and point: the result minus the check.</source>
      <translation>За свако правило и тачку: резултат минус контролна вредност.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Difference east</source>
      <translation>Разлика исток</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Difference north</source>
      <translation>Разлика север</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Difference in height</source>
      <translation>Разлика по висини</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Summary of the rules</source>
      <translation>Преглед правила</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>For each rule: its RMS and its largest difference, in the plane and in height.</source>
      <translation>За свако правило: његов RMS и највећа разлика, у равни и по висини.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Points compared</source>
      <translation>Упоређене тачке</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>RMS in the plane</source>
      <translation>RMS у равни</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Largest in the plane</source>
      <translation>Највећа у равни</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>RMS in height</source>
      <translation>RMS по висини</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Largest in height</source>
      <translation>Највећа по висини</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/comparison.py"></location>
      <source>Best of its kind</source>
      <translation>Најбоље у својој врсти</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Line in the file</source>
      <translation>Ред у датотеци</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>One row for each reading, in the file's units, with the line that it came from.</source>
      <translation>По један ред за свако читање, у јединицама датотеке, са бројем реда из ког потиче.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Setup</source>
      <translation>Поставка</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Standard deviation of the angle</source>
      <translation>Стандардна девијација угла</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Standard deviation of the zenith angle</source>
      <translation>Стандардна девијација зенитног угла</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Standard deviation of the distance</source>
      <translation>Стандардна девијација дужине</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Standard deviation of the height difference</source>
      <translation>Стандардна девијација висинске разлике</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Code</source>
      <translation>Код</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Enabled</source>
      <translation>Укључено</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>The file's stations and keyed-in points. Those that the instrument only computed have the role free.</source>
      <translation>Станице и ручно унете тачке из датотеке. Оне које је инструмент само срачунао имају улогу free.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Role in height</source>
      <translation>Улога по висини</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Standard deviation east</source>
      <translation>Стандардна девијација исток</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Standard deviation north</source>
      <translation>Стандардна девијација север</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/fieldbooks.py"></location>
      <source>Standard deviation in height</source>
      <translation>Стандардна девијација висине</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/lines.py"></location>
      <source>Adjusted lines</source>
      <translation>Изравнате линије</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/lines.py"></location>
      <source>Every line with its own fields, and the misclosures of the worst traverse that it is part of.</source>
      <translation>Свака линија са својим пољима и одступањима најлошијег влака коме припада.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/lines.py"></location>
      <source>The vertices of the adjusted lines, and how far each moved. It can be the next job's control.</source>
      <translation>Темена изравнатих линија и колико се свако померило. Могу бити дате тачке за следећи посао.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Semi-major axis</source>
      <translation>Велика полуоса</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Semi-minor axis</source>
      <translation>Мала полуоса</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Azimuth of the major axis</source>
      <translation>Дирекциони угао велике осе</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Confidence level [%]</source>
      <translation>Ниво поверења [%]</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Magnification</source>
      <translation>Увећање</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Adjusted points</source>
      <translation>Изравнате тачке</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Every point with its standard deviations and standard ellipse. It can be the next job's control.</source>
      <translation>Свака тачка са својим стандардним девијацијама и стандардном елипсом. Могу бити дате тачке за следећи посао.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Suspected of a blunder</source>
      <translation>Сумња на грубу грешку</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Residuals</source>
      <translation>Поправке опажања</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Each observation with its residual and its test.</source>
      <translation>Свако опажање са својом поправком и тестом.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Kind</source>
      <translation>Врста</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Observed</source>
      <translation>Мерено</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Adjusted</source>
      <translation>Изравнато</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Residual</source>
      <translation>Поправка</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Unit</source>
      <translation>Јединица</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>SD a priori</source>
      <translation>Ст. дев. а приори</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Redundancy</source>
      <translation>Редундантност</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Standardised residual</source>
      <translation>Стандардизована поправка</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Smallest detectable blunder</source>
      <translation>Најмања груба грешка која се може открити</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Outlier</source>
      <translation>Одскаче</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Line in the instrument's file</source>
      <translation>Ред у датотеци инструмента</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Source rows and values</source>
      <translation>Изворни редови и вредности</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Error ellipses</source>
      <translation>Елипсе грешака</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Each adjusted point's confidence ellipse, magnified for the map. The fields hold its true size.</source>
      <translation>Елипса поверења сваке изравнате тачке, увећана за приказ на карти. У пољима је њена стварна величина.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Relative ellipses</source>
      <translation>Релативне елипсе</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>The confidence ellipse between each two connected points, drawn at the middle of their line.</source>
      <translation>Елипса поверења између сваке две повезане тачке, нацртана на средини линије која их спаја.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Semi-major axis allowed</source>
      <translation>Дозвољена велика полуоса</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Closures</source>
      <translation>Затварања</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Each levelling line between benchmarks and each short independent loop, against its tolerance.</source>
      <translation>Сваки нивелмански влак између репера и сваки кратак независан полигон, у односу на дозвољено одступање.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/networks.py"></location>
      <source>Route</source>
      <translation>Траса</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Planned points</source>
      <translation>Пројектоване тачке</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Each point with the precision to expect, and the rules that it breaks.</source>
      <translation>Свака тачка са очекиваном прецизношћу и правилима која крши.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Points seen</source>
      <translation>Тачке које се догледају</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Planned legs</source>
      <translation>Пројектоване стране</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Each leg with the rules that it breaks.</source>
      <translation>Свака страна са правилима која крши.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Planned traverses</source>
      <translation>Пројектовани влаци</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Each traverse with the misclosures to expect, and the rules that it breaks.</source>
      <translation>Сваки влак са очекиваним одступањима и правилима која крши.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Legs</source>
      <translation>Стране</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Length over chord</source>
      <translation>Однос дужине и дијагонале</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Angular misclosure to expect</source>
      <translation>Очекивано угловно одступање</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Angular misclosure allowed</source>
      <translation>Дозвољено угловно одступање</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Linear misclosure to expect</source>
      <translation>Очекивано линеарно одступање</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Linear misclosure allowed</source>
      <translation>Дозвољено линеарно одступање</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/plans.py"></location>
      <source>Closure 1:N</source>
      <translation>Релативно одступање 1:N</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Weight</source>
      <translation>Тежина</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>SD of the direction</source>
      <translation>Ст. дев. правца</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Own SD of the direction</source>
      <translation>Сопствена ст. дев. правца</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Own SD of the zenith angle</source>
      <translation>Сопствена ст. дев. зенитног угла</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Own SD of the distance</source>
      <translation>Сопствена ст. дев. дужине</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Own SD of the height difference</source>
      <translation>Сопствена ст. дев. висинске разлике</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Reduced observations</source>
      <translation>Сведена опажања</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>One row for each station and target, with its weight. It can be the next algorithm's observations.</source>
      <translation>По један ред за сваку станицу и визуру, са тежином. Могу бити опажања за следећи алгоритам.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Stations</source>
      <translation>Станице</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Each station with the scatter of its readings, its collimation and its index error.</source>
      <translation>Свака станица са расипањем читања, колимационом грешком и грешком индекса.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Sets</source>
      <translation>Гируси</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Targets</source>
      <translation>Визуре</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Degrees of freedom</source>
      <translation>Степени слободе</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Scatter of a direction or angle</source>
      <translation>Расипање правца или угла</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Scatter of a zenith angle</source>
      <translation>Расипање зенитног угла</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Scatter of a distance</source>
      <translation>Расипање дужине</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Collimation</source>
      <translation>Колимациона грешка</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Largest departure from the collimation</source>
      <translation>Највеће одступање од колимационе грешке</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Index error</source>
      <translation>Грешка индекса</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Largest departure from the index error</source>
      <translation>Највеће одступање од грешке индекса</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Outliers</source>
      <translation>Мерења која одскачу</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Indirect directions</source>
      <translation>Индиректни правци</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>The reading at each end, with its weight.</source>
      <translation>Читање на сваком крају, са тежином.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>Network with the indirect directions</source>
      <translation>Мрежа са индиректним правцима</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/stations.py"></location>
      <source>The network's observations, with the derived readings in place of the figure. It is ready to adjust.</source>
      <translation>Опажања мреже, са изведеним читањима уместо фигуре. Спремна су за изравнање.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Order</source>
      <translation>Редни број</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Shift east</source>
      <translation>Померање исток</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Shift north</source>
      <translation>Померање север</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Shift in height</source>
      <translation>Померање по висини</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Misclosure east</source>
      <translation>Одступање исток</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Misclosure north</source>
      <translation>Одступање север</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Linear misclosure</source>
      <translation>Линеарно одступање</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Misclosure along</source>
      <translation>Подужно одступање</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Misclosure across</source>
      <translation>Попречно одступање</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Control, new points, nodes and side shots. It can be the next job's control.</source>
      <translation>Дате, нове, чворне и детаљне тачке. Могу бити дате тачке за следећи посао.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Each leg with its reductions and corrections.</source>
      <translation>Свака страна са својим редукцијама и поправкама.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Grid distance</source>
      <translation>Дужина у пројекцији</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Grid over ground</source>
      <translation>Однос пројекција/терен</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Correction east</source>
      <translation>Поправка исток</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Correction north</source>
      <translation>Поправка север</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Height correction</source>
      <translation>Поправка висине</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Two ways differ in height by</source>
      <translation>Разлика напред–назад по висини</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Two ways may differ by</source>
      <translation>Дозвољена разлика напред–назад</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Angles</source>
      <translation>Углови</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Each traverse angle with its correction.</source>
      <translation>Сваки везни и преломни угао са својом поправком.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Angle correction</source>
      <translation>Поправка угла</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Traverses</source>
      <translation>Полигонски влаци</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Each traverse with its misclosures, what is allowed, and its verdict.</source>
      <translation>Сваки влак са својим одступањима, дозвољеним вредностима и оценом.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Rank</source>
      <translation>Ранг</translation>
    </message>
    <message>
      <location filename="../plugin/layers/schemas/traverses.py"></location>
      <source>Angular misclosure</source>
      <translation>Угловно одступање</translation>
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
      <source>the disk is too full.</source>
      <translation>на диску нема довољно места.</translation>
    </message>
    <message>
      <location filename="../plugin/layers/stores/geopackage.py"></location>
      <source>it is not a GeoPackage.</source>
      <translation>то није GeoPackage.</translation>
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
      <source>Misclosure</source>
      <translation>Одступање</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/checks.py"></location>
      <source>Name</source>
      <translation>Назив</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/ellipses.py"></location>
      <source>{confidence} % ellipse × {factor}</source>
      <translation>Елипса {confidence} % × {factor}</translation>
    </message>
    <message>
      <location filename="../plugin/layers/styles/points.py"></location>
      <source>Corrections</source>
      <translation>Поправке</translation>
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
      <source>The sheet holds grid distances, and angles reduced from arc to chord.</source>
      <translation>У обрасцу су дужине и углови редуковани на раван пројекције (углови са лука на тетиву).</translation>
    </message>
    <message>
      <location filename="../plugin/report/computation_sheet.py"></location>
      <source>Heights</source>
      <translation>Висине</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Not passed: the derived directions do not fit the network's circles.</source>
      <translation>Не задовољава: изведени правци не слажу се са читањима лимба у мрежи.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Passed: the figure closes and is strong enough.</source>
      <translation>Задовољава: фигура се затвара и довољно је јака.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Not passed: some measurements disagree with the rest.</source>
      <translation>Не задовољава: нека мерења се не слажу са осталима.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Not passed: the figure is too weak.</source>
      <translation>Не задовољава: фигура је преслаба.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Not passed: some of the measurements could not be used.</source>
      <translation>Не задовољава: нека мерења нису могла да се употребе.</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>Not passed: the readings are derived, but some angle has no check. A lateral point gives one.</source>
      <translation>Не задовољава: читања су изведена, али неки угао нема контролу. Бочна тачка би је обезбедила.</translation>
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
      <source>Standard deviation of unit weight, a posteriori over a priori</source>
      <translation>Стандардна девијација јединице тежине, однос а постериори и а приори</translation>
    </message>
    <message>
      <location filename="../plugin/report/indirect.py"></location>
      <source>The figure, turned so that the dashed line between its ends runs across the page.</source>
      <translation>Фигура, заокренута тако да испрекидана линија између њених крајева лежи водоравно.</translation>
    </message>
    <message>
      <location filename="../plugin/report/levelling.py"></location>
      <source>Closures, worst first</source>
      <translation>Затварања, почев од најлошијег</translation>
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
      <location filename="../plugin/report/lines.py"></location>
      <source>Passed: every traverse closes. The largest misclosure is {percent}% of what is allowed.</source>
      <translation>Задовољава: сви влаци се затварају. Највеће одступање износи {percent}% дозвољеног.</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Not passed. Traverses outside their tolerance: {count} of {total}.</source>
      <translation>Не задовољава. Влаци ван дозвољеног одступања: {count} од {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Not passed. Traverses that tie to nothing: {count} of {total}.</source>
      <translation>Не задовољава. Влаци који нису ни за шта везани: {count} од {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Not passed: some of the work is open, so nothing checks it.</source>
      <translation>Не задовољава: део посла чине слепи влаци, па нема контролу.</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Not passed: some features hold no line.</source>
      <translation>Не задовољава: неки објекти не садрже линију.</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Method</source>
      <translation>Метода</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Held as drawn, for want of control</source>
      <translation>Задржано како је нацртано, јер нема датих тачака</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Computed in</source>
      <translation>Систем рачунања</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Traverses, worst first</source>
      <translation>Влаци, почев од најлошијег</translation>
    </message>
    <message>
      <location filename="../plugin/report/lines.py"></location>
      <source>Coordinates</source>
      <translation>Координате</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Passed: the measurements agree, and no blunder was found.</source>
      <translation>Задовољава: мерења се слажу и није нађена ниједна груба грешка.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>The least sure point is {point}, with a standard deviation of {size}.</source>
      <translation>Најслабије је одређена тачка {point}, са стандардном девијацијом од {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Not passed: the input seems to be misread.</source>
      <translation>Не задовољава: изгледа да је улаз погрешно протумачен.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Not passed: some of the control does not fit the measurements.</source>
      <translation>Не задовољава: неке дате тачке не слажу се са мерењима.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Not passed. Measurements that disagree with the rest: {count}.</source>
      <translation>Не задовољава. Број мерења која се не слажу са осталима: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Not passed: the measurements fit worse than their stated precision.</source>
      <translation>Не задовољава: мерења се слажу лошије него што одговара задатој прецизности.</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Not passed: a tolerance is exceeded.</source>
      <translation>Не задовољава: дозвољено одступање је прекорачено.</translation>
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
      <source>A blunder spreads into its neighbours' residuals, so their share is judged without it.</source>
      <translation>Груба грешка прелива се у поправке суседних опажања, па се њихов удео оцењује без ње.</translation>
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
      <source>Method and statistics</source>
      <translation>Метода и статистика</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Points adjusted</source>
      <translation>Број изравнатих тачака</translation>
    </message>
    <message>
      <location filename="../plugin/report/networks.py"></location>
      <source>Observations used</source>
      <translation>Број коришћених опажања</translation>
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
      <source>Standard deviations of the results</source>
      <translation>Стандардне девијације резултата</translation>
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
      <source>Inputs and settings</source>
      <translation>Улази и подешавања</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>To repeat this run, give {algorithm} these values.</source>
      <translation>Да бисте поновили ову обраду, задајте алгоритму {algorithm} ове вредности.</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Setting</source>
      <translation>Подешавање</translation>
    </message>
    <message>
      <location filename="../plugin/report/page.py"></location>
      <source>Value</source>
      <translation>Вредност</translation>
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
      <location filename="../plugin/report/plans.py"></location>
      <source>Leg {leg} ({length}): {notes}</source>
      <translation>Страна {leg} ({length}): {notes}</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Point {point}: {notes}</source>
      <translation>Тачка {point}: {notes}</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Not passed: no route meets the control. Check the snapping distance and the CRS.</source>
      <translation>Не задовољава: ниједна траса не допире до датих тачака. Проверите растојање хватања и координатни систем.</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Not passed. Legs that break a rule: {legs}; points: {points}; traverses: {traverses}.</source>
      <translation>Не задовољава. Број страна које крше правила: {legs}; тачака: {points}; влакова: {traverses}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Not passed: some of the work would be open, or not tied to enough control.</source>
      <translation>Не задовољава: део посла чинили би слепи влаци или не би био везан за довољно датих тачака.</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Passed: the plan keeps every rule. The weakest point is {point}, with a standard deviation of {size}.</source>
      <translation>Задовољава: пројекат поштује сва правила. Најслабија је тачка {point}, са стандардном девијацијом од {size}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>Neighbouring legs, at most</source>
      <translation>Однос суседних страна, највише</translation>
    </message>
    <message>
      <location filename="../plugin/report/plans.py"></location>
      <source>New points on an open traverse</source>
      <translation>Нове тачке у слепом влаку</translation>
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
      <source>Not passed. Stations whose readings disagree: {count} of {total}.</source>
      <translation>Не задовољава. Станице на којима се читања не слажу: {count} од {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/stations.py"></location>
      <source>Not passed. Stations that nothing checks: {count} of {total}.</source>
      <translation>Не задовољава. Станице без контроле: {count} од {total}.</translation>
    </message>
    <message>
      <location filename="../plugin/report/stations.py"></location>
      <source>Passed: the readings agree at every station. Stations: {count}.</source>
      <translation>Задовољава: читања се слажу на свим станицама. Број станица: {count}.</translation>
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
      <location filename="../plugin/report/traverses.py"></location>
      <source>Traverses, in the order of computation</source>
      <translation>Влаци, по редоследу рачунања</translation>
    </message>
    <message>
      <location filename="../plugin/report/traverses.py"></location>
      <source>These are the layers' values. A sheet adds up rounded figures, so its last digit can differ.</source>
      <translation>Ово су вредности из слојева. У обрасцу се сабирају заокружени бројеви, па се последња цифра може разликовати.</translation>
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
      <location filename="../plugin/survey/angle_cells.py"></location>
      <source>is not in gon, as its header says</source>
      <translation>није у гонима, иако тако пише у заглављу</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angle_cells.py"></location>
      <source>lacks its degrees, minutes or seconds</source>
      <translation>нема степене, минуте или секунде</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angle_cells.py"></location>
      <source>has a sign on its minutes or seconds</source>
      <translation>има знак испред минута или секунди</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angle_cells.py"></location>
      <source>has decimals before its last part</source>
      <translation>има децимале пре последњег дела</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angle_cells.py"></location>
      <source>{source}: "{field}" is read as its header says ({unit}), whatever the angle unit is set to.</source>
      <translation>{source}: поље „{field}“ чита се како пише у заглављу ({unit}), без обзира на задату јединицу за углове.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/angle_cells.py"></location>
      <source>{source}: every value of "{field}" looks like a time of day. If a spreadsheet has made times of them, multiples of 24° are lost.</source>
      <translation>{source}: све вредности поља „{field}“ личе на време у току дана. Ако их је програм за табеле претворио у време, умношци од 24° су изгубљени.</translation>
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
      <location filename="../plugin/survey/cells.py"></location>
      <source>the {column} "{text}" {cause}</source>
      <translation>вредност {column} „{text}“ {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/cells.py"></location>
      <source>{source}: dist_unit is empty on some rows, which are read in the distance unit: {unit}.</source>
      <translation>{source}: поље dist_unit је празно у неким редовима, па се они читају у јединици за дужине: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/cells.py"></location>
      <source>must be greater than zero</source>
      <translation>мора бити већа од нуле</translation>
    </message>
    <message>
      <location filename="../plugin/survey/cells.py"></location>
      <source>is too large</source>
      <translation>је превелика</translation>
    </message>
    <message>
      <location filename="../plugin/survey/cells.py"></location>
      <source>{source}: the field "{field}" names a unit that does not suit {column}.</source>
      <translation>{source}: у називу поља „{field}“ стоји јединица која не одговара вредности {column}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/columns.py"></location>
      <source>{source} has no field "{field}". Its fields are: {fields}.</source>
      <translation>Улаз {source} нема поље „{field}“. Његова поља су: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/columns.py"></location>
      <source>{source}: the fields {fields} could each be {column}. Rename all but one, or choose it under the advanced parameters.</source>
      <translation>{source}: свако од поља {fields} могло би бити {column}. Преименујте сва осим једног или га изаберите у напредним параметрима.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>{source} holds no points.</source>
      <translation>Улаз {source} не садржи тачке.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>{source} has no field for the points' ids. Its fields are: {fields}. Name one of them id, or choose it under the advanced parameters.</source>
      <translation>Улаз {source} нема поље за ознаке тачака. Његова поља су: {fields}. Назовите једно од њих id или га изаберите у напредним параметрима.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>the point has no id</source>
      <translation>тачка нема ознаку</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>{source}: the points {points} lie far outside the area where {crs} is used ({first} is at {x}, {y}). They may be local coordinates, or in another CRS, or have east and north swapped.</source>
      <translation>{source}: тачке {points} леже далеко ван подручја у коме се користи {crs} ({first} је на {x}, {y}). Можда су то локалне координате, или су у другом координатном систему, или су им замењени исток и север.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>{source} holds longitudes and latitudes. Choose their geographic CRS (GRID_CRS).</source>
      <translation>Улаз {source} садржи географске дужине и ширине. Изаберите њихов географски координатни систем (GRID_CRS).</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>the point has only one of its two coordinates</source>
      <translation>тачка има само једну од своје две координате</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>the geometry is not a single point</source>
      <translation>геометрија није једна тачка</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>gives the layer no point</source>
      <translation>не даје тачку у слоју</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>{source}: points with no position: {points}.</source>
      <translation>{source}: тачке без положаја: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>{source} has the fields "{x}" and "{y}", and nothing tells which is east: surveyors often use Y for it. Set the meaning of X and Y (AXES), or name the fields easting and northing.</source>
      <translation>Улаз {source} има поља „{x}“ и „{y}“, а не може се утврдити које је исток: геодете за исток често користе Y. Задајте значење поља X и Y (AXES) или назовите поља easting и northing.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>{source}: every Z is 0, so the points are taken to have no heights.</source>
      <translation>{source}: свако Z је 0, па се узима да тачке немају висине.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>{source}: a Z of 0 is taken as the height of: {points}.</source>
      <translation>{source}: Z једнако 0 узима се као висина тачака: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>a weighted point needs {fields}, in mm</source>
      <translation>за тачку са тежином потребно је задати {fields}, у mm</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>row {row} gives this point other coordinates or another height</source>
      <translation>ред {row} даје овој тачки друге координате или другу висину</translation>
    </message>
    <message>
      <location filename="../plugin/survey/control.py"></location>
      <source>row {row} gives this point another role or standard deviation</source>
      <translation>ред {row} даје овој тачки другу улогу или стандардну девијацију</translation>
    </message>
    <message>
      <location filename="../plugin/survey/doubts.py"></location>
      <source>These ids were taken for new points, but resemble the known points in brackets: {points}. Ids must match exactly.</source>
      <translation>Ове ознаке су узете као нове тачке, али личе на познате тачке у заградама: {points}. Ознаке морају потпуно да се поклапају.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/doubts.py"></location>
      <source>{crs} is in feet, but distances are taken to be in metres, and no second known point checks that. If they are in feet, set the distance unit (DISTANCE_UNIT).</source>
      <translation>Систем {crs} је у стопама, али се узима да су дужине у метрима, а нема друге познате тачке која би то проверила. Ако су у стопама, задајте јединицу за дужине (DISTANCE_UNIT).</translation>
    </message>
    <message>
      <location filename="../plugin/survey/doubts.py"></location>
      <source>The coordinates look like a map grid's, but have no CRS, so distances get no scale factor. Set the CRS of coordinates that have none (GRID_CRS) or, if distances are already reduced, REDUCTIONS.</source>
      <translation>Координате личе на координате у пројекцији, али немају координатни систем, па се на дужине не примењује фактор размере. Задајте систем за координате које га немају (GRID_CRS) или, ако су дужине већ редуковане, REDUCTIONS.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/drawing.py"></location>
      <source>{source}: features that hold no line: {rows}.</source>
      <translation>{source}: објекти који не садрже линију: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/exclusions.py"></location>
      <source>Leave out (EXCLUDE): "{entry}" cannot be read. Write rows, values and control like 14, 16-18, 22:distance, control:T5. The values are: {values}.</source>
      <translation>Изостави (EXCLUDE): унос „{entry}“ не може да се прочита. Редове, вредности и дате тачке пишите овако: 14, 16-18, 22:distance, control:T5. Вредности су: {values}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/field_log.py"></location>
      <source>{source}: fields taken: {fields}.</source>
      <translation>{source}: преузета поља: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/field_log.py"></location>
      <source>{source}: these fields hold numbers but were not used: {fields}. If one is a measurement, choose it under the advanced parameters.</source>
      <translation>{source}: ова поља садрже бројеве, али нису коришћена: {fields}. Ако је неко од њих мерење, изаберите га у напредним параметрима.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/field_log.py"></location>
      <source>{source}: the mark in {fields} was read as a decimal mark, although other fields use another one. If it sets off thousands, remove it.</source>
      <translation>{source}: знак у пољима {fields} прочитан је као децимални знак, иако друга поља користе другачији. Ако раздваја хиљаде, уклоните га.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/grid.py"></location>
      <source>a local plane with no CRS</source>
      <translation>локална раван без координатног система</translation>
    </message>
    <message>
      <location filename="../plugin/survey/grid.py"></location>
      <source>a transverse Mercator centred on the data, since {crs} is not conformal: {definition}</source>
      <translation>попречна Меркаторова пројекција са средиштем у подацима, јер систем {crs} није конформан: {definition}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/grid.py"></location>
      <source>Some coordinates are no place on the Earth in {crs}. Check the layer's CRS.</source>
      <translation>Неке координате у систему {crs} не одговарају ниједном месту на Земљи. Проверите координатни систем слоја.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/layouts.py"></location>
      <source>{source}: the fields of the observations were not recognised. Found: {fields}. Needed: from_id and to_id (or id, in a traverse sheet or level book) and measurements such as angle, direction, azimuth, distance or dh. Rename the fields, or choose them under the advanced parameters.</source>
      <translation>{source}: поља опажања нису препозната. Нађено: {fields}. Потребно: from_id и to_id (или id, у обрасцу влака или нивелманском записнику) и мерења као што су angle, direction, azimuth, distance или dh. Преименујте поља или их изаберите у напредним параметрима.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/layouts.py"></location>
      <source>If these are your known points, choose another layer as the observations.</source>
      <translation>Ако су то ваше познате тачке, за опажања изаберите други слој.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/layouts.py"></location>
      <source>is missing or repeated, so the order of the stations is unclear</source>
      <translation>недостаје или се понавља, па редослед станица није јасан</translation>
    </message>
    <message>
      <location filename="../plugin/survey/layouts.py"></location>
      <source>the row has both an intermediate sight and a foresight</source>
      <translation>ред има и читање на детаљну тачку и читање напред</translation>
    </message>
    <message>
      <location filename="../plugin/survey/layouts.py"></location>
      <source>no backsight comes before this reading</source>
      <translation>пре овог читања нема читања назад</translation>
    </message>
    <message>
      <location filename="../plugin/survey/layouts.py"></location>
      <source>is more than a staff can show; if it is in millimetres, end the field's name with [mm]</source>
      <translation>је већа него што летва може да покаже; ако је у милиметрима, на крај назива поља додајте [mm]</translation>
    </message>
    <message>
      <location filename="../plugin/survey/layouts.py"></location>
      <source>the line has no geometry and no ids</source>
      <translation>линија нема ни геометрију ни ознаке</translation>
    </message>
    <message>
      <location filename="../plugin/survey/measurements.py"></location>
      <source>is more than a full turn; check the angle unit</source>
      <translation>је већа од пуног круга; проверите јединицу за углове</translation>
    </message>
    <message>
      <location filename="../plugin/survey/measurements.py"></location>
      <source>must not be negative</source>
      <translation>не сме бити негативна</translation>
    </message>
    <message>
      <location filename="../plugin/survey/measurements.py"></location>
      <source>{source}: read as {column}, most sights of "{field}" are nearly plumb. Name the field zenith if a level sight reads a right angle, and vertical if it reads 0.</source>
      <translation>{source}: ако се поље „{field}“ чита као {column}, већина визура је скоро вертикална. Назовите поље zenith ако је читање хоризонталне визуре прав угао, а vertical ако је 0.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/measurements.py"></location>
      <source>{source}: the zenith and vertical angles disagree, and the zenith angle is used, on rows: {rows}.</source>
      <translation>{source}: зенитни и вертикални угао се не слажу, па се користи зенитни, у редовима: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/measurements.py"></location>
      <source>{source}: the table gives the unit of {fields}, while other lengths, heights, coordinates with no CRS and the results are in the distance unit: {unit}.</source>
      <translation>{source}: табела одређује јединицу за {fields}, док су остале дужине, висине, координате без координатног система и резултати у јединици за дужине: {unit}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/numbers.py"></location>
      <source>is ambiguous: its mark may set off thousands, since the column has other decimal marks</source>
      <translation>је двосмислена: знак у њој можда раздваја хиљаде, јер колона има другачије децималне знаке</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>Leave out (EXCLUDE) names rows that {source} does not have: {rows}.</source>
      <translation>У параметру „Изостави“ (EXCLUDE) наведени су редови којих у улазу {source} нема: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>Leave out (EXCLUDE): row {row} has no {column}.</source>
      <translation>Изостави (EXCLUDE): ред {row} нема вредност {column}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>{start} to {end}</source>
      <translation>од {start} до {end}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>{source}: rows with no measurement: {rows}.</source>
      <translation>{source}: редови без мерења: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>{source} gives {given} but no {lacking}, which is taken as 0. If it was not 0, the heights are wrong.</source>
      <translation>Улаз {source} садржи {given}, али не и вредност {lacking}, која се узима као 0. Ако није била 0, висине су погрешне.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>{source}: {column} is empty, and taken as 0, on rows: {rows}.</source>
      <translation>{source}: вредност {column} је празна и узима се као 0 у редовима: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>the row has no station</source>
      <translation>ред нема станицу</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>no row follows for it to sight</source>
      <translation>не следи ред са тачком ка којој би водила визура</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>the row has no target (to_id)</source>
      <translation>ред нема визурну тачку (to_id)</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>both ends snap to one point</source>
      <translation>оба краја хватају се за исту тачку</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>the sight is from a point to itself</source>
      <translation>визура води од тачке ка њој самој</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>the angle has no backsight (back_id, or the row above in a traverse sheet)</source>
      <translation>угао нема задњу визуру (back_id или претходни ред у обрасцу влака)</translation>
    </message>
    <message>
      <location filename="../plugin/survey/observations.py"></location>
      <source>the angle's backsight and target are the same point</source>
      <translation>задња и предња визура угла су иста тачка</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Not stated (angles are written like 123-45-06)</source>
      <translation>Није наведено (углови се пишу као 123-45-06)</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Decimal degrees</source>
      <translation>Децимални степени</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Gon</source>
      <translation>Гони</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Packed degrees, minutes and seconds (D.MMSS)</source>
      <translation>Спојени степени, минути и секунде (D.MMSS)</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Metres</source>
      <translation>Метри</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>Feet</source>
      <translation>Стопе</translation>
    </message>
    <message>
      <location filename="../plugin/survey/options.py"></location>
      <source>US survey feet</source>
      <translation>Америчке геодетске стопе</translation>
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
      <location filename="../plugin/survey/problems.py"></location>
      <source>The input has faults, and nothing was written.</source>
      <translation>Улаз садржи грешке и ништа није уписано.</translation>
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
      <location filename="../plugin/survey/projection.py"></location>
      <source>The CRS cannot be used for computing: {cause}</source>
      <translation>Координатни систем не може да се користи за рачунање: {cause}</translation>
    </message>
    <message>
      <location filename="../plugin/survey/projection.py"></location>
      <source>{crs} is not a CRS for maps. Reproject the control to a projected one.</source>
      <translation>{crs} није координатни систем за карте. Трансформишите дате тачке у систем са пројекцијом.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>{source} holds no observations that can be used.</source>
      <translation>Улаз {source} не садржи употребљива опажања.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>Leave out (EXCLUDE) names control that does not exist: {points}.</source>
      <translation>У параметру „Изостави“ (EXCLUDE) наведене су дате тачке које не постоје: {points}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>{source} gives no positions. It needs point geometry, or the fields easting and northing. Its fields are: {fields}.</source>
      <translation>Улаз {source} не садржи положаје. Потребна је тачкаста геометрија или поља easting и northing. Његова поља су: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>{source} gives no heights. It needs a field named height, or geometry with Z. Its fields are: {fields}.</source>
      <translation>Улаз {source} не садржи висине. Потребно је поље под називом height или геометрија са Z. Његова поља су: {fields}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>The control and the benchmarks give different heights for {points}; the benchmarks' are used.</source>
      <translation>Дате тачке и репери имају различите висине за тачке {points}; користе се висине репера.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>{place}: the {column} "{text}" is a plain number, and its unit is not stated. Set the angle unit (ANGLE_UNIT) to decimal degrees, gon or packed D.MMSS.</source>
      <translation>{place}: вредност {column} „{text}“ је обичан број, а јединица није наведена. За јединицу за углове (ANGLE_UNIT) изаберите децималне степене, гоне или спојени запис D.MMSS.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>No point of {control} occurs in {source}. The first has ids such as {known}; the observations have {observed}. Ids must match exactly, with their case and leading zeros.</source>
      <translation>Ниједна тачка из улаза {control} не јавља се у улазу {source}. Први има ознаке као што су {known}, а опажања имају {observed}. Ознаке морају потпуно да се поклапају, укључујући велика и мала слова и водеће нуле.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>{source}: rows left out because they are not enabled: {rows}.</source>
      <translation>{source}: редови изостављени јер нису укључени: {rows}.</translation>
    </message>
    <message>
      <location filename="../plugin/survey/reading.py"></location>
      <source>Left out on request: {entries}.</source>
      <translation>Изостављено на захтев: {entries}.</translation>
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
      <source>The program that is to read the file.</source>
      <translation>Програм који треба да прочита датотеку.</translation>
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
      <source>Import field book</source>
      <translation>Увоз записника</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Turns a raw file into observations and control, which every adjustment takes as they are. It reads Leica GSI, Sokkia SDR, Carlson and TDS RW5, Nikon RAW, Topcon GTS-7, Trimble and Zeiss M5, LandXML, GNU Gama XML and STAR*NET data.</source>
      <translation>Претвара изворну датотеку у опажања и дате тачке, које свако изравнање прихвата без измена. Чита податке у форматима Leica GSI, Sokkia SDR, Carlson и TDS RW5, Nikon RAW, Topcon GTS-7, Trimble и Zeiss M5, LandXML, GNU Gama XML и STAR*NET.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>Each row keeps its line in the file. A damaged record is written with enabled = 0, and the log names every record that was left out and may bear on the result.</source>
      <translation>Сваки ред памти свој ред у датотеци. Оштећен запис уписује се са enabled = 0, а у дневнику се наводи сваки запис који је изостављен, а може да утиче на резултат.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/import_field_book.py"></location>
      <source>{source} was read as {format}. Stations: {stations}. Sightings: {sightings}. Not enabled: {disabled}. Points: {points}.</source>
      <translation>Датотека {source} прочитана је као {format}. Станице: {stations}. Визуре: {sightings}. Није укључено: {disabled}. Тачке: {points}.</translation>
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
      <location filename="../processing/algorithms/indirect_direction.py"></location>
      <source>{source}: the derived rows replace rows {rows}.</source>
      <translation>{source}: изведени редови замењују редове {rows}.</translation>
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
      <source>PDF files (*.pdf)</source>
      <translation>PDF датотеке (*.pdf)</translation>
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
      <location filename="../processing/base.py"></location>
      <source>Adjust</source>
      <translation>Изравнање</translation>
    </message>
    <message>
      <location filename="../processing/base.py"></location>
      <source>Prepare and plan</source>
      <translation>Припрема и пројектовање</translation>
    </message>
    <message>
      <location filename="../processing/base.py"></location>
      <source>Import and export</source>
      <translation>Увоз и извоз</translation>
    </message>
    <message>
      <location filename="../processing/base.py"></location>
      <source>{label} ({name}) has no value, or one that it cannot take.</source>
      <translation>Параметар „{label}“ ({name}) нема вредност или има недозвољену вредност.</translation>
    </message>
    <message>
      <location filename="../processing/base.py"></location>
      <source>The computer ran out of memory. Split the job, or close other programs.</source>
      <translation>Рачунару је понестало меморије. Поделите посао или затворите друге програме.</translation>
    </message>
    <message>
      <location filename="../processing/delivery.py"></location>
      <source>The cancel came after the outputs were written. They are complete, and were kept.</source>
      <translation>Отказивање је стигло пошто су излази већ уписани. Они су потпуни и сачувани су.</translation>
    </message>
    <message>
      <location filename="../processing/delivery.py"></location>
      <source>not all rows arrived. The disk may be full, or the database out of reach.</source>
      <translation>нису уписани сви редови. Можда је диск пун или база података није доступна.</translation>
    </message>
    <message>
      <location filename="../processing/destinations.py"></location>
      <source>The output {output} would overwrite the input {source}. Choose another place for it.</source>
      <translation>Излаз {output} био би уписан преко улаза {source}. Изаберите друго место за њега.</translation>
    </message>
    <message>
      <location filename="../processing/destinations.py"></location>
      <source>The outputs {first} and {second} would overwrite each other. Give each its own file or table.</source>
      <translation>Излази {first} и {second} били би уписани један преко другог. Дајте сваком посебну датотеку или табелу.</translation>
    </message>
    <message>
      <location filename="../processing/destinations.py"></location>
      <source>it is locked. Close it in other programs, or save the edits in it.</source>
      <translation>закључан је. Затворите га у другим програмима или сачувајте измене у њему.</translation>
    </message>
    <message>
      <location filename="../processing/feedback.py"></location>
      <source>There are more warnings than the log shows. See the layers' notes.</source>
      <translation>Упозорења има више него што дневник приказује. Погледајте напомене у слојевима.</translation>
    </message>
    <message>
      <location filename="../processing/finishing.py"></location>
      <source>The style could not be saved in {output}: {cause}</source>
      <translation>Стил није могао да се сачува у излазу {output}: {cause}</translation>
    </message>
    <message>
      <location filename="../processing/job.py"></location>
      <source>Choose a layer for: {label}.</source>
      <translation>Изаберите слој за параметар: {label}.</translation>
    </message>
    <message>
      <location filename="../processing/job.py"></location>
      <source>The coordinates have no CRS, so they cannot be transformed to the output CRS. Set the CRS of coordinates that have none (GRID_CRS), or leave the output CRS empty.</source>
      <translation>Координате немају координатни систем, па не могу да се трансформишу у излазни. Задајте систем за координате које га немају (GRID_CRS) или оставите излазни координатни систем празан.</translation>
    </message>
    <message>
      <location filename="../processing/job.py"></location>
      <source>{crs} is in feet, but heights are taken to be in metres. If they are in feet, set the distance unit (DISTANCE_UNIT).</source>
      <translation>Систем {crs} је у стопама, али се узима да су висине у метрима. Ако су у стопама, задајте јединицу за дужине (DISTANCE_UNIT).</translation>
    </message>
    <message>
      <location filename="../processing/job.py"></location>
      <source>The measurements close when read as: {units}.</source>
      <translation>Мерења се затварају када се читају као: {units}.</translation>
    </message>
    <message>
      <location filename="../processing/job.py"></location>
      <source>A tolerance is exceeded, and nothing was written.</source>
      <translation>Дозвољено одступање је прекорачено и ништа није уписано.</translation>
    </message>
    <message>
      <location filename="../processing/job.py"></location>
      <source>{source} has its own CRS, {crs}, so GRID_CRS does not apply to it.</source>
      <translation>Улаз {source} има сопствени координатни систем, {crs}, па се GRID_CRS на њега не примењује.</translation>
    </message>
    <message>
      <location filename="../processing/kinds.py"></location>
      <source>{name} must be between {low} and {high}.</source>
      <translation>Вредност {name} мора бити између {low} и {high}.</translation>
    </message>
    <message>
      <location filename="../processing/kinds.py"></location>
      <source>{name}: "{text}" is not a CRS that QGIS knows.</source>
      <translation>{name}: „{text}“ није координатни систем који QGIS познаје.</translation>
    </message>
    <message>
      <location filename="../processing/libraries.py"></location>
      <source>QGIS cannot find Python libraries that the plugin needs: {libraries}. Install them and restart QGIS. Debian and Ubuntu: sudo apt install {packages}. Windows: choose {packages} in OSGeo4W Setup. conda: conda install {names}. Elsewhere: python3 -m pip install {names}, with QGIS's own Python.</source>
      <translation>QGIS не може да нађе Python библиотеке које су додатку потребне: {libraries}. Инсталирајте их и поново покрените QGIS. Debian и Ubuntu: sudo apt install {packages}. Windows: изаберите {packages} у програму OSGeo4W Setup. conda: conda install {names}. Другде: python3 -m pip install {names}, уз Python који користи сам QGIS.</translation>
    </message>
    <message>
      <location filename="../processing/line_parameters.py"></location>
      <source>A line layer. Its segments are the legs, and may be drawn in either direction.</source>
      <translation>Линијски слој. Његови сегменти су стране и могу бити нацртани у било ком смеру.</translation>
    </message>
    <message>
      <location filename="../processing/line_parameters.py"></location>
      <source>For control in a plain table. If not set, the lines' CRS.</source>
      <translation>За дате тачке у обичној табели. Ако није задат, користи се координатни систем линија.</translation>
    </message>
    <message>
      <location filename="../processing/line_parameters.py"></location>
      <source>{source}: these features have arcs, which stay arcs through their three moved points: {rows}. Shapefiles and GeoJSON cannot hold arcs, and store them as short straight segments.</source>
      <translation>{source}: ови објекти имају лукове, који остају лукови кроз своје три померене тачке: {rows}. Формати Shapefile и GeoJSON не подржавају лукове и чувају их као кратке праве сегменте.</translation>
    </message>
    <message>
      <location filename="../processing/line_parameters.py"></location>
      <source>Leave out (EXCLUDE) takes only control here, as in control:T5. Select the lines to use.</source>
      <translation>Параметар „Изостави“ (EXCLUDE) овде прихвата само дате тачке, на пример control:T5. Линије које треба користити изаберите у слоју.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Known points: a point layer with an id, or a table with id, easting and northing. A role field makes a point fixed, weighted, free (a rough position) or datum. With none, the result is a free network.</source>
      <translation>Познате тачке: тачкасти слој са пољем id или табела са пољима id, easting и northing. Поље role одређује да ли је тачка fixed (фиксна), weighted (са тежином), free (приближан положај) или datum (датумска). Без датих тачака резултат је слободна мрежа.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Standard deviation of a direction [″]</source>
      <translation>Стандардна девијација правца [″]</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>For rows with no sd_angle. An azimuth is as good as a direction; an angle has √2 times as much.</source>
      <translation>За редове без sd_angle. Дирекциони угао је исте тачности као правац; за угао је девијација √2 пута већа.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Standard deviation of a zenith angle [″]</source>
      <translation>Стандардна девијација зенитног угла [″]</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>For rows with no sd_zenith.</source>
      <translation>За редове без sd_zenith.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Standard deviation of a distance [mm]</source>
      <translation>Стандардна девијација дужине [mm]</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>For rows with no sd_dist. The part that grows with the distance is added to it.</source>
      <translation>За редове без sd_dist. На њу се додаје део који расте са дужином.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Standard deviation of a distance: part that grows with it [ppm]</source>
      <translation>Стандардна девијација дужине: део који расте са дужином [ppm]</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Millimetres for each kilometre.</source>
      <translation>Милиметара по километру.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Centring error [mm]</source>
      <translation>Грешка центрисања [mm]</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Of the instrument and of each target. It is not added to a row's own standard deviation.</source>
      <translation>Инструмента и сваког сигнала. Не додаје се сопственој стандардној девијацији реда.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Standard deviation of levelling [mm × √km]</source>
      <translation>Стандардна девијација нивелања [mm × √km]</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>For height differences with no sd_dh.</source>
      <translation>За висинске разлике без sd_dh.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Heights are adjusted too where zenith angles or height differences lead to a known height.</source>
      <translation>Изравнавају се и висине тамо где зенитни углови или висинске разлике воде до познате висине.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>With no redundancy they are always a priori.</source>
      <translation>Без сувишних мерења увек су а приори.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>What to do with observations that fail the test. They are always named, and the run does not pass.</source>
      <translation>Шта урадити са опажањима која не прођу тест. Она се увек наводе, а обрада не задовољава.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Of the ellipses that are drawn, and of the tests.</source>
      <translation>За елипсе које се цртају и за тестове.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Magnification of ellipses</source>
      <translation>Увећање елипса</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>0 chooses one that suits the lengths of the sights.</source>
      <translation>Са 0 се бира увећање које одговара дужинама визура.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Relative precision allowed [mm]</source>
      <translation>Дозвољена релативна прецизност [mm]</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>For the confidence ellipse between two connected points. ALTA/NSPS surveys allow 20 mm + 50 ppm at 95%.</source>
      <translation>За елипсу поверења између две повезане тачке. Премер по стандарду ALTA/NSPS дозвољава 20 mm + 50 ppm при 95%.</translation>
    </message>
    <message>
      <location filename="../processing/network_parameters.py"></location>
      <source>Relative precision allowed: part that grows with the distance [ppm]</source>
      <translation>Дозвољена релативна прецизност: део који расте са дужином [ppm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>A table or layer of measurements: a row for each sighting (from_id, to_id), a traverse sheet (id, angle, distance), lines without ids, or a level book. Fields are recognised by name.</source>
      <translation>Табела или слој са мерењима: по један ред за сваку визуру (from_id, to_id), образац влака (id, angle, distance), линије без ознака или нивелмански записник. Поља се препознају по називу.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Known points: a point layer with an id, or a table with id, easting and northing. Heights are optional.</source>
      <translation>Познате тачке: тачкасти слој са пољем id или табела са пољима id, easting и northing. Висине нису обавезне.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Used only to put the results on the map, and to name the ends of lines that have no ids.</source>
      <translation>Служе само за приказ резултата на карти и за именовање крајева линија које немају ознаке.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Points of known height: id and height. A benchmark's position is used only for drawing.</source>
      <translation>Тачке познате висине: id и height. Положај репера користи се само за цртање.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Unit of angles given as plain numbers</source>
      <translation>Јединица углова задатих као обични бројеви</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Angles that show their unit, such as 123-45-06.7 or N 45°30' E, are read as written under any option.</source>
      <translation>Углови којима се види јединица, као 123-45-06.7 или N 45°30' E, читају се како су написани, без обзира на избор.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>The unit of distances and heights, and of coordinates that have no CRS. A dist_unit field overrides it.</source>
      <translation>Јединица дужина и висина, као и координата без координатног система. Поље dist_unit има предност над њом.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>How a height misclosure is shared among the legs. By length is the usual choice.</source>
      <translation>Како се висинско одступање расподељује на стране. Уобичајено је сразмерно дужинама.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>δh: error of a slope angle [″]</source>
      <translation>δh: грешка вертикалног угла [″]</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>A constant of the expected height error δh. The two ways of a leg may differ by 2·δh.</source>
      <translation>Константа очекиване висинске грешке δh. Висинске разлике напред и назад на једној страни смеју да се разликују за 2·δh.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>δh: error of a 100 m distance [mm]</source>
      <translation>δh: грешка дужине од 100 m [mm]</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>The other constant of the expected height error δh. It grows with the root of the distance.</source>
      <translation>Друга константа очекиване висинске грешке δh. Расте са кореном дужине.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Own height tolerance [mm × √km]</source>
      <translation>Сопствено дозвољено висинско одступање [mm × √km]</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>If not set: 158 in traverses and 12 in levelling. Usual levelling classes are 4, 8, 12 and 32.</source>
      <translation>Ако није задато: 158 у полигонским влацима и 12 у нивелману. Уобичајене класе нивелмана су 4, 8, 12 и 32.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Own height tolerance: systematic term q</source>
      <translation>Сопствено дозвољено висинско одступање: систематски члан q</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>The q of k·√(S + q·S²), with S in km.</source>
      <translation>Члан q у изразу k·√(S + q·S²), где је S у km.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>When a tolerance is exceeded</source>
      <translation>Када се прекорачи дозвољено одступање</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Either write the results with the failure flagged, or stop and write nothing.</source>
      <translation>Резултати се или уписују уз означено прекорачење, или се обрада прекида и ништа се не уписује.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Output CRS</source>
      <translation>Излазни координатни систем</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>The CRS of every output. If not set, the control's.</source>
      <translation>Координатни систем свих излаза. Ако није задат, користи се систем датих тачака.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>CRS of coordinates that have none</source>
      <translation>Координатни систем за координате које га немају</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>For control in a plain table. If not set, its coordinates are taken to be in a local plane.</source>
      <translation>За дате тачке у обичној табели. Ако није задат, узима се да су њихове координате у локалној равни.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Ground measurements get curvature and refraction and, where there is a CRS, the reductions for height, scale and arc-to-chord. Choose none if the instrument or the office has already applied them.</source>
      <translation>Мерења са терена поправљају се за закривљеност Земље и рефракцију, а ако постоји координатни систем, редукују се и за висину, размеру и са лука на тетиву. Изаберите „Без редукција“ ако су оне већ примењене у инструменту или у бироу.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Refraction coefficient</source>
      <translation>Коефицијент рефракције</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>The k of trigonometric heights.</source>
      <translation>Коефицијент k у тригонометријском нивелману.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Geoid height [m]</source>
      <translation>Ундулација геоида [m]</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>The geoid's height above the CRS's ellipsoid. It is added to heights when distances are reduced.</source>
      <translation>Висина геоида изнад елипсоида координатног система. Додаје се висинама при редукцији дужина.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Height of points that have none</source>
      <translation>Висина тачака које је немају</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>In the distance unit; used only to reduce distances. If not set, estimated from known heights, or 0.</source>
      <translation>У јединици за дужине; служи само за редукцију дужина. Ако није задата, процењује се из познатих висина или је 0.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Meaning of fields named X and Y</source>
      <translation>Значење поља под називима X и Y</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Many surveyors write Y for east. Where the CRS's area of use cannot tell, the run asks.</source>
      <translation>Многе геодете исток означавају са Y. Када се то не може утврдити из подручја примене координатног система, обрада тражи да изаберете.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Snapping distance [m]</source>
      <translation>Растојање хватања [m]</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Within this distance a line's end is taken to be a control point, or another line's end.</source>
      <translation>Унутар овог растојања узима се да је крај линије дата тачка или крај друге линије.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Rows, single values or a point's standing as control, as in: 14, 16-18, 22:distance, control:T5</source>
      <translation>Редови, поједине вредности или статус дате тачке, на пример: 14, 16-18, 22:distance, control:T5</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Encoding of text files</source>
      <translation>Кодирање текстуалних датотека</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Such as cp1250 or cp1251. Needed only if letters come out wrong; Unicode is always recognised.</source>
      <translation>На пример cp1250 или cp1251. Потребно само ако се слова погрешно приказују; Unicode се увек препознаје.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>One self-contained HTML file, which prints on A4.</source>
      <translation>Једна самостална HTML датотека, која се штампа на формату A4.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>HTML files (*.html)</source>
      <translation>HTML датотеке (*.html)</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>{source}: field for {column}</source>
      <translation>{source}: поље за {column}</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py"></location>
      <source>Needed only where the field's name is not recognised.</source>
      <translation>Потребно само када се назив поља не препозна.</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>How the angular misclosure is shared among the angles. By sight length suits legs of very unequal length.</source>
      <translation>Како се угловно одступање расподељује на углове. Расподела према дужини визура погодна је за стране веома неједнаких дужина.</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>How the linear misclosure is shared among the legs. By length is the usual choice.</source>
      <translation>Како се линеарно одступање расподељује на стране. Уобичајено је сразмерно дужинама.</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Tolerance</source>
      <translation>Дозвољено одступање</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>What a traverse may miss by. The presets have no legal standing; enter your own under the advanced parameters.</source>
      <translation>Колико влак сме да одступи. Понуђене вредности немају правну снагу; сопствене унесите у напредним параметрима.</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Own angular tolerance [″ × √n]</source>
      <translation>Сопствено дозвољено угловно одступање [″ × √n]</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Replaces the preset's. n is the number of angles that share the misclosure.</source>
      <translation>Замењује понуђену вредност. n је број углова на које се одступање расподељује.</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Own angular tolerance: constant [″]</source>
      <translation>Сопствено дозвољено угловно одступање: константа [″]</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Added to the angular tolerance.</source>
      <translation>Додаје се дозвољеном угловном одступању.</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Own angular tolerance: for each angle [″]</source>
      <translation>Сопствено дозвољено угловно одступање: по углу [″]</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Own linear tolerance: the N of 1:N</source>
      <translation>Сопствено дозвољено линеарно одступање: N у односу 1:N</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Replaces the preset's linear tolerance. The other own linear terms are added to it.</source>
      <translation>Замењује понуђено дозвољено линеарно одступање. На њега се додају остали сопствени линеарни чланови.</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Own linear tolerance: constant [mm]</source>
      <translation>Сопствено дозвољено линеарно одступање: константа [mm]</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Setting any own linear term replaces the preset's linear tolerance with the sum of those that are set.</source>
      <translation>Ако се зада било који сопствени линеарни члан, понуђено дозвољено линеарно одступање замењује се збиром задатих чланова.</translation>
    </message>
    <message>
      <location filename="../processing/traverse_parameters.py"></location>
      <source>Own linear tolerance: [mm × √m]</source>
      <translation>Сопствено дозвољено линеарно одступање: [mm × √m]</translation>
    </message>
  </context>
</TS>
