<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
<name>The language: its name, decimal mark and plural rule</name>
<message>
<source>English</source>
<translation>Español</translation>
</message>
<message>
<source>.</source>
<translation>,</translation>
</message>
<message>
<source>n != 1</source>
<translation>n != 1</translation>
</message>
</context>
<context>
<name>messages/answer</name>
<message>
<source>{role} in each</source>
<translation>{role} en cada una</translation>
</message>
<message>
<source>{value:g}</source>
<translation>{value:g}</translation>
</message>
<message>
<source>{roles}, in that order</source>
<translation>{roles}, en ese orden</translation>
</message>
</context>
<context>
<name>messages/array</name>
<message>
<source>Schlumberger</source>
<translation>Schlumberger</translation>
</message>
<message>
<source>Wenner</source>
<translation>Wenner</translation>
</message>
<message>
<source>Square</source>
<translation>Cuadrado</translation>
</message>
<message>
<source>Pole–dipole</source>
<translation>Polo–dipolo</translation>
</message>
<message>
<source>Dipole–dipole</source>
<translation>Dipolo–dipolo</translation>
</message>
<message>
<source>Pole–pole</source>
<translation>Polo–polo</translation>
</message>
<message>
<source>General</source>
<translation>General</translation>
</message>
</context>
<context>
<name>messages/array_name</name>
<message>
<source>square</source>
<translation>cuadrado</translation>
</message>
<message>
<source>pole–dipole</source>
<translation>polo–dipolo</translation>
</message>
<message>
<source>dipole–dipole</source>
<translation>dipolo–dipolo</translation>
</message>
<message>
<source>pole–pole</source>
<translation>polo–polo</translation>
</message>
<message>
<source>general</source>
<translation>general</translation>
</message>
</context>
<context>
<name>messages/assumed</name>
<message>
<source>The spacings were read across the sheet, not down it.</source>
<translation>Las aberturas se leyeron a lo ancho de la hoja, no hacia abajo.</translation>
</message>
<message>
<source>The array was taken as {array}, since {reason}.</source>
<translation>Se tomó el dispositivo {array}, porque {reason}.</translation>
</message>
<message>
<source>The code {code} on line 2 was taken to mean the {array} array.</source>
<translation>El código {code} de la línea 2 se entendió como el dispositivo {array}.</translation>
</message>
<message>
<source>The labels {labels:few} were taken as azimuths.</source>
<translation>Los rótulos {labels:few} se tomaron como acimutes.</translation>
</message>
<message>
<source>The captions gave {role}.</source>
<translation>Los encabezamientos dieron {role}.</translation>
</message>
<message>
<source>Where {role} is blank, the value above it was used.</source>
<translation>Donde falta {role}, se usó el valor de arriba.</translation>
</message>
<message>
<source>The lengths were converted from {unit} to metres.</source>
<translation>Las longitudes se convirtieron de {unit} a metros.</translation>
</message>
<message>
<source>The date “{text}” in cell {cell} was taken as the number {value:g}, which a spreadsheet must have changed.</source>
<translation>La fecha «{text}» de la celda {cell} se tomó como el número {value:g}, que una hoja de cálculo debió de alterar.</translation>
</message>
<message>
<source>“{text}” in cell {cell} was read as {value:g}, since {reason}.</source>
<translation>«{text}» en la celda {cell} se leyó como {value:g}, porque {reason}.</translation>
</message>
<message>
<source>The position is longitude and latitude, taken to be on WGS 84.</source>
<translation>La posición es longitud y latitud, que se suponen en WGS 84.</translation>
</message>
<message>
<source>The array was taken as dipole–dipole, and the spacing as (n + 1)a, since {reason}.</source>
<translation>Se tomó el dispositivo dipolo–dipolo, y la abertura como (n + 1)a, porque {reason}.</translation>
</message>
<message>
<source>The array was taken as dipole–dipole, and the spacing as the gap na, since {reason}.</source>
<translation>Se tomó el dispositivo dipolo–dipolo, y la abertura como la separación na, porque {reason}.</translation>
</message>
<message>
<source>The array was taken as dipole–dipole, and the spacing as half of (n + 1)a, since {reason}.</source>
<translation>Se tomó el dispositivo dipolo–dipolo, y la abertura como la mitad de (n + 1)a, porque {reason}.</translation>
</message>
<message>
<source>The array was taken as dipole–dipole, and the spacing as n, since {reason}.</source>
<translation>Se tomó el dispositivo dipolo–dipolo, y la abertura como n, porque {reason}.</translation>
</message>
<message>
<source>A ditto mark or word was taken to repeat the value above it.</source>
<translation>Un signo o palabra de ídem se tomó como repetición del valor de arriba.</translation>
</message>
<message>
<source>The file states no encoding, and was read as {name}.</source>
<translation>El archivo no indica su codificación, y se leyó como {name}.</translation>
</message>
<message>
<source>The errors have no unit and were taken as fractions.</source>
<translation>Los errores no tienen unidad y se tomaron como fracciones.</translation>
</message>
<message>
<source>The errors have no unit and were taken as percent.</source>
<translation>Los errores no tienen unidad y se tomaron como porcentajes.</translation>
</message>
<message>
<source>The errors were taken as percent, as headed, but are small enough to be fractions.</source>
<translation>Los errores se tomaron como porcentajes, según el encabezado, pero son tan pequeños que podrían ser fracciones.</translation>
</message>
<message>
<source>An error of zero was taken as not stated.</source>
<translation>Un error de cero se tomó como no indicado.</translation>
</message>
<message>
<source>The file’s K does not fit the spacings at {spacing} = {lengths:few.5}; it was computed afresh.</source>
<translation>La K del archivo no corresponde a las aberturas en {spacing} = {lengths:few.5}; se calculó de nuevo.</translation>
</message>
<message>
<source>The lengths were taken to be in feet, since {reason}.</source>
<translation>Las longitudes se tomaron en pies, porque {reason}.</translation>
</message>
<message>
<source>The spacings start again at {rows}, which was taken to begin another sounding.</source>
<translation>Las aberturas vuelven a empezar ({rows}), y allí se inició otro sondeo.</translation>
</message>
<message>
<source>The electrodes fit no named array, and are modelled where they stand.</source>
<translation>Los electrodos no forman un dispositivo conocido, y se modelan donde están.</translation>
</message>
<message>
<source>The spacings were worked out from the positions of the electrodes.</source>
<translation>Las aberturas se dedujeron de las posiciones de los electrodos.</translation>
</message>
<message>
<source>{symbol} was taken as the whole length, and halved.</source>
<translation>{symbol} se tomó como la longitud entera, y se dividió por dos.</translation>
</message>
<message>
<source>What looked like {headed} was taken as {role}, since {reason}.</source>
<translation>Lo que parecía {headed} se tomó como {role}, porque {reason}.</translation>
</message>
<message>
<source>Parts of the sheet whose spacings carry on from one another were joined as one sounding.</source>
<translation>Las partes de la hoja cuyas aberturas se continúan se unieron en un solo sondeo.</translation>
</message>
<message>
<source>The numbers in {column} were taken as logarithms to base {base}.</source>
<translation>Los números ({column}) se tomaron como logaritmos en base {base}.</translation>
</message>
<message>
<source>MN/2 was worked out from K.</source>
<translation>MN/2 se dedujo de K.</translation>
</message>
<message numerus="yes">
<source>MN is a third of AB, as in a Wenner array, on all rows but {count}; so every row keeps its AB/2 and MN/2.</source>
<translation>
<numerusform>MN es un tercio de AB, como en Wenner, en todas las filas menos una; cada fila conserva su AB/2 y MN/2.</numerusform>
<numerusform>MN es un tercio de AB, como en Wenner, en todas las filas menos {count}; cada fila conserva su AB/2 y MN/2.</numerusform>
</translation>
</message>
<message>
<source>The lengths have no unit and were taken as metres.</source>
<translation>Las longitudes no tienen unidad y se tomaron en metros.</translation>
</message>
<message>
<source>The file gives no unit for {role}; {unit} was assumed.</source>
<translation>El archivo no da unidad para {role}; se supuso {unit}.</translation>
</message>
<message>
<source>The {total} columns like “{header}” differ too much to be repeats, and were taken as soundings.</source>
<translation>Las {total} columnas como «{header}» difieren demasiado para ser repeticiones, y se tomaron como sondeos.</translation>
</message>
<message>
<source>The readings were taken as apparent resistivity, not as resistance.</source>
<translation>Las lecturas se tomaron como resistividad aparente, no como resistencia.</translation>
</message>
<message>
<source>Where MN grows and the spacing is blank, the spacing above it was used.</source>
<translation>Donde MN crece y falta la abertura, se usó la de arriba.</translation>
</message>
<message>
<source>The position was matched to a list of stations by its number alone.</source>
<translation>La posición se tomó de una lista de estaciones solo por su número.</translation>
</message>
<message>
<source>K is that of probes driven to a depth of {depth:length}.</source>
<translation>K es la de picas hincadas a una profundidad de {depth:length}.</translation>
</message>
<message>
<source>The repeat readings in {columns} were averaged.</source>
<translation>Las lecturas repetidas ({columns}) se promediaron.</translation>
</message>
<message>
<source>The numbers in {columns} were taken as {role}, since {reason}.</source>
<translation>Los números ({columns}) se tomaron como {role}, porque {reason}.</translation>
</message>
<message>
<source>The first column has no header, and was taken to number the rows.</source>
<translation>La primera columna no tiene encabezado, y se tomó como numeración de las filas.</translation>
</message>
<message numerus="yes">
<source>{count:,} lines, from line {line}, have too few values; they were placed by their likeness to those above.</source>
<translation>
<numerusform>La línea {line} tiene muy pocos valores; se colocaron por su parecido con los de arriba.</numerusform>
<numerusform>{count:,} líneas, desde la línea {line}, tienen muy pocos valores; se colocaron por su parecido con los de arriba.</numerusform>
</translation>
</message>
<message>
<source>The format holds no MN, which was taken as short.</source>
<translation>El formato no incluye MN, que se supuso corto.</translation>
</message>
<message>
<source>The spacing was taken as {spacing} of a {array} array.</source>
<translation>La abertura se tomó como {spacing} de un dispositivo {array}.</translation>
</message>
<message>
<source>The file is UTF-8 but for a few bytes, which were replaced.</source>
<translation>El archivo es UTF-8 salvo unos pocos bytes, que se sustituyeron.</translation>
</message>
<message>
<source>Runs of negative readings were taken by their size, as when two leads are exchanged.</source>
<translation>Las series de lecturas negativas se tomaron en valor absoluto, como cuando se intercambian dos cables.</translation>
</message>
<message>
<source>The Wenner spacing a was taken as a third of AB.</source>
<translation>La abertura Wenner a se tomó como un tercio de AB.</translation>
</message>
<message numerus="yes">
<source>In {count:,} rows, from row {row}, a comma was taken to part the thousands of a number.</source>
<translation>
<numerusform>En la fila {row}, una coma se tomó como separador de miles.</numerusform>
<numerusform>En {count:,} filas, desde la fila {row}, una coma se tomó como separador de miles.</numerusform>
</translation>
</message>
<message>
<source>To agree with the other columns, {role} was taken to be in {unit}.</source>
<translation>Para concordar con las demás columnas, se tomó {role} en {unit}.</translation>
</message>
</context>
<context>
<name>messages/azimuthal</name>
<message>
<source>No significant anisotropy, so no strike is reported.</source>
<translation>No hay anisotropía significativa, así que no se da rumbo.</translation>
</message>
<message>
<source>The long axis keeps a steady direction of {direction:angle.0f}, but these {lines} lines cannot tell that from lateral change, so no strike is reported.</source>
<translation>El eje mayor mantiene una dirección estable de {direction:angle.0f}, pero estas {lines} líneas no la distinguen de un cambio lateral, así que no se da rumbo.</translation>
</message>
<message>
<source>To settle it, add lines at {azimuths:angle.4}.</source>
<translation>Para resolverlo, añada líneas a {azimuths:angle.4}.</translation>
</message>
<message>
<source>One-sided (pole–dipole) readings towards {forward:angle.0f} and towards {back:angle.0f}, and at right angles to those, would show lateral change directly: anisotropy reads the same both ways.</source>
<translation>Lecturas hacia un solo lado (polo–dipolo) a {forward:angle.0f} y a {back:angle.0f}, y en ángulo recto con ellas, mostrarían directamente un cambio lateral: la anisotropía da lo mismo en ambos sentidos.</translation>
</message>
<message>
<source>The same lines about a centre moved by half the longest spacing would tell: a fabric keeps its direction, and lateral change does not.</source>
<translation>Las mismas líneas, con el centro desplazado la mitad de la mayor abertura, lo aclararían: una fábrica conserva su dirección, y un cambio lateral no.</translation>
</message>
<message>
<source>Strike {strike} from true north (90 % range).</source>
<translation>Rumbo {strike} desde el norte geográfico (intervalo del 90 %).</translation>
</message>
<message>
<source>Strike {strike} from true north (90 % range), or else about 90° from that.</source>
<translation>Rumbo {strike} desde el norte geográfico (intervalo del 90 %), o bien a unos 90° de él.</translation>
</message>
<message>
<source>Apparent anisotropy N = {anisotropy:.2f} ({range}).</source>
<translation>Anisotropía aparente N = {anisotropy:.2f} ({range}).</translation>
</message>
<message>
<source>Apparent anisotropy N = {anisotropy:.2f} is on its limit, so the readings do not set it ({range}).</source>
<translation>La anisotropía aparente N = {anisotropy:.2f} está en su límite, así que las lecturas no la fijan ({range}).</translation>
</message>
<message>
<source>The top of the anisotropic layer lies {depth:length} deep ({range}).</source>
<translation>El techo de la capa anisótropa está a {depth:length} de profundidad ({range}).</translation>
</message>
<message>
<source>The top of the anisotropic layer is put at {depth:length} by a limit, and not by the readings ({range}).</source>
<translation>El techo de la capa anisótropa queda a {depth:length} por un límite, y no por las lecturas ({range}).</translation>
</message>
<message>
<source>The anisotropic layer reaches the surface, or lies under at most {depth:length.2}.</source>
<translation>La capa anisótropa aflora, o está a {depth:length.2} como mucho.</translation>
</message>
<message>
<source>The anisotropic layer reaches the surface in the model, but the readings do not limit its depth.</source>
<translation>La capa anisótropa aflora en el modelo, pero las lecturas no acotan su profundidad.</translation>
</message>
<message>
<source>90 % range: {low} to {high}</source>
<translation>intervalo del 90 %: de {low} a {high}</translation>
</message>
<message>
<source>90 % range: {low} or more</source>
<translation>intervalo del 90 %: {low} o más</translation>
</message>
<message>
<source>90 % range: {low:length} to {high:length}</source>
<translation>intervalo del 90 %: de {low:length} a {high:length}</translation>
</message>
<message>
<source>90 % range: {low:length} or more</source>
<translation>intervalo del 90 %: {low:length} o más</translation>
</message>
<message>
<source>The anisotropy is significant: the misfit is {rms:percent.1f}, against {isotropic:percent.1f} for the best isotropic model.</source>
<translation>La anisotropía es significativa: el desajuste es del {rms:percent.1f}, frente al {isotropic:percent.1f} del mejor modelo isótropo.</translation>
</message>
<message>
<source>Fracture porosity {porosity:percent.2}, for water of {water:resistivity}. This assumes the model's dip, one set of thin, parallel, water-filled fractures, and no conducting clay.</source>
<translation>Porosidad de fractura del {porosity:percent.2}, para agua de {water:resistivity}. Se supone el buzamiento del modelo, una sola familia de fracturas finas, paralelas y saturadas, y ninguna arcilla conductora.</translation>
</message>
<message>
<source>Fractures filled with water of {water:resistivity} cannot explain so much anisotropy.</source>
<translation>Unas fracturas llenas de agua de {water:resistivity} no pueden explicar tanta anisotropía.</translation>
</message>
<message>
<source>That is the best fit; the model shown has no strike.</source>
<translation>Ese es el mejor ajuste; el modelo mostrado no tiene rumbo.</translation>
</message>
<message>
<source>That is the best fit; the model shown has a strike of {strike}.</source>
<translation>Ese es el mejor ajuste; el modelo mostrado tiene un rumbo de {strike}.</translation>
</message>
<message>
<source>The differences between azimuths are not significant: scatter can explain them.</source>
<translation>Las diferencias entre acimutes no son significativas: la dispersión puede explicarlas.</translation>
</message>
<message>
<source>The lines do differ by more than the error of one reading, but as lines over uneven ground may, and in no steady direction. More azimuths would tell whether there is a fabric.</source>
<translation>Las líneas difieren más que el error de una lectura, pero como ocurre en terreno irregular, y sin dirección estable. Más acimutes dirían si hay una fábrica.</translation>
</message>
<message>
<source>The direction is the mean long axis of the ellipses. Should it prove to be anisotropy, the strike lies along it, or across it where the spacings are short beside the cover.</source>
<translation>La dirección es el eje mayor medio de las elipses. Si resulta ser anisotropía, el rumbo es paralelo a ella, o transversal donde las aberturas son cortas frente al recubrimiento.</translation>
</message>
<message>
<source>The scatter between azimuths is {ratio:.1f} times the stated error; the test and the ranges allow for that.</source>
<translation>La dispersión entre acimutes es {ratio:.1f} veces el error indicado; la prueba y los intervalos lo tienen en cuenta.</translation>
</message>
<message>
<source>The strike is locked, so it is the one that was stated, and not a finding.</source>
<translation>El rumbo está fijado, así que es el que se indicó, y no un resultado.</translation>
</message>
<message>
<source>{low:length} to {high:length}</source>
<translation>{low:length} a {high:length}</translation>
</message>
<message>
<source>{spacing:length}</source>
<translation>{spacing:length}</translation>
</message>
<message>
<source>At {name} = {spacings} the ellipse's long axis lies across the strike, as it does under cover. The strike comes from the layered fit, not from the ellipses.</source>
<translation>En {name} = {spacings} el eje mayor de la elipse es transversal al rumbo, como ocurre bajo recubrimiento. El rumbo procede del ajuste por capas, no de las elipses.</translation>
</message>
<message>
<source>At {name} = {spacings} the ellipse's long axis lies across the strike, through the layering. The strike comes from the layered fit, not from the ellipses.</source>
<translation>En {name} = {spacings} el eje mayor de la elipse es transversal al rumbo, por efecto de las capas. El rumbo procede del ajuste por capas, no de las elipses.</translation>
</message>
<message>
<source>A square array reads least along the strike, so its curves are long across it.</source>
<translation>Un dispositivo cuadrado da su menor lectura según el rumbo, así que sus curvas se alargan de través.</translation>
</message>
<message>
<source>A strike of {strike}, about 90° away, fits about as well with other layers. A wider range of spacings would tell the two apart.</source>
<translation>Un rumbo de {strike}, a unos 90°, ajusta casi igual con otras capas. Una gama más amplia de aberturas los distinguiría.</translation>
</message>
<message>
<source>So few spacings cannot show a cover, under which the long axis may lie across the strike: the true strike could be 90° away. Measure more spacings to tell.</source>
<translation>Tan pocas aberturas no pueden mostrar un recubrimiento, bajo el cual el eje mayor puede ser transversal al rumbo: el rumbo real podría estar a 90°. Mida más aberturas para saberlo.</translation>
</message>
<message>
<source>One anisotropic layer does not explain all of the change with azimuth: there may be a second fabric, or lateral change.</source>
<translation>Una capa anisótropa no explica toda la variación con el acimut: puede haber una segunda fábrica, o un cambio lateral.</translation>
</message>
<message>
<source>Any three directions fit an ellipse, so its shape is unchecked. Six are advisable.</source>
<translation>Tres direcciones siempre definen una elipse, así que su forma queda sin comprobar. Se aconsejan seis.</translation>
</message>
<message>
<source>Odd harmonics make up {share:percent.0f} of the change with azimuth ({rms:percent.1f} RMS), more than noise explains. Layers cannot cause them: suspect lateral change.</source>
<translation>Los armónicos impares suponen el {share:percent.0f} de la variación con el acimut (RMS del {rms:percent.1f}), más de lo que explica el ruido. Las capas no pueden causarlos: sospeche un cambio lateral.</translation>
</message>
<message>
<source>Odd harmonics make up {share:percent.0f} of the change with azimuth ({rms:percent.1f} RMS), no more than noise explains.</source>
<translation>Los armónicos impares suponen el {share:percent.0f} de la variación con el acimut (RMS del {rms:percent.1f}), no más de lo que explica el ruido.</translation>
</message>
<message>
<source>Lateral change cannot be tested with a centred array: a dipping or nearby boundary can look like anisotropy. One-sided readings over 360° can test it.</source>
<translation>Con un dispositivo centrado no se puede comprobar el cambio lateral: un contacto inclinado o cercano puede parecer anisotropía. Lecturas hacia un solo lado en 360° sí lo permiten.</translation>
</message>
<message>
<source>Lateral change cannot be tested with a centred array (unless these readings were offset to one side): a dipping or nearby boundary can look like anisotropy. One-sided readings over 360° can test it.</source>
<translation>Con un dispositivo centrado no se puede comprobar el cambio lateral (salvo que estas lecturas se desplazaran a un lado): un contacto inclinado o cercano puede parecer anisotropía. Lecturas hacia un solo lado en 360° sí lo permiten.</translation>
</message>
<message>
<source>Lateral change cannot be tested, because no opposite directions were measured.</source>
<translation>No se puede comprobar el cambio lateral, porque no se midieron direcciones opuestas.</translation>
</message>
<message numerus="yes">
<source>The robust fit leaves out rows {rows:few}, far from the layered fit.</source>
<translation>
<numerusform>El ajuste robusto descarta la fila {rows}, alejada del modelo.</numerusform>
<numerusform>El ajuste robusto descarta las filas {rows:few}, alejadas del modelo.</numerusform>
</translation>
</message>
<message>
<source>The model keeps its fabric, because its strike or λ is locked or bounded.</source>
<translation>El modelo conserva su fábrica, porque su rumbo o su λ está fijado o acotado.</translation>
</message>
<message>
<source>Surface potentials cannot show the dip. The model assumes {dip:angle}; λ and the anisotropic layer's thickness depend on that, but strike and N do not.</source>
<translation>Los potenciales en superficie no pueden mostrar el buzamiento. El modelo supone {dip:angle}; λ y el espesor de la capa anisótropa dependen de ello, pero el rumbo y N no.</translation>
</message>
<message>
<source>The stated dip of {dip:angle} is too gentle for so great an N.</source>
<translation>El buzamiento indicado de {dip:angle} es demasiado suave para un N tan grande.</translation>
</message>
<message>
<source>No dip is given: {cause}</source>
<translation>No se da buzamiento: {cause}</translation>
</message>
<message>
<source>{name} = {spacing:length}: ratio {ratio:.2f} ± {error:.2f}, {axis}.</source>
<translation>{name} = {spacing:length}: razón {ratio:.2f} ± {error:.2f}, {axis}.</translation>
</message>
<message>
<source>{name} = {spacing:length}: ratio {ratio:.2f} ± {error:.2f}, {axis}, by crossed squares.</source>
<translation>{name} = {spacing:length}: razón {ratio:.2f} ± {error:.2f}, {axis}, por cuadrados cruzados.</translation>
</message>
<message>
<source>long axis {axis}</source>
<translation>eje mayor {axis}</translation>
</message>
<message>
<source>no different from a circle</source>
<translation>no se distingue de un círculo</translation>
</message>
<message>
<source>No spacing rises above {noise:percent} noise: the swing with azimuth is at most ± {swing:percent.1f}.</source>
<translation>Ninguna abertura supera un ruido del {noise:percent}: la variación con el acimut es como mucho de ± {swing:percent.1f}.</translation>
</message>
<message>
<source>Above {noise:percent} noise, the long axis shows {windows}.</source>
<translation>Por encima de un ruido del {noise:percent}, el eje mayor aparece {windows}.</translation>
</message>
<message>
<source>along strike {window}</source>
<translation>según el rumbo {window}</translation>
</message>
<message>
<source>across strike {window}</source>
<translation>transversal al rumbo {window}</translation>
</message>
<message>
<source>at any spacing</source>
<translation>a cualquier abertura</translation>
</message>
<message>
<source>from {name} = {low:length.2} on</source>
<translation>a partir de {name} = {low:length.2}</translation>
</message>
<message>
<source>up to {name} = {high:length.2}</source>
<translation>hasta {name} = {high:length.2}</translation>
</message>
<message>
<source>at {name} = {low:length.2} to {high:length.2}</source>
<translation>en {name} = {low:length.2} a {high:length.2}</translation>
</message>
<message>
<source>A strike needs readings in at least three distinct directions (azimuths 180° apart count as one), but those in use have no azimuth.</source>
<translation>Un rumbo necesita lecturas en al menos tres direcciones distintas (dos acimutes a 180° cuentan como uno), pero las usadas no tienen acimut.</translation>
</message>
<message>
<source>A strike needs readings in at least three distinct directions (azimuths 180° apart count as one), but those in use have only {count}.</source>
<translation>Un rumbo necesita lecturas en al menos tres direcciones distintas (dos acimutes a 180° cuentan como uno), pero las usadas solo tienen {count}.</translation>
</message>
<message>
<source>A locked or bounded fabric keeps the layer count at {layers}; clear that to change it to {asked}.</source>
<translation>Una fábrica fijada o acotada mantiene el número de capas en {layers}; libérela para cambiarlo a {asked}.</translation>
</message>
<message>
<source>The noise level must be a positive percentage.</source>
<translation>El nivel de ruido debe ser un porcentaje positivo.</translation>
</message>
<message>
<source>Only a layer with a fabric has a dip, a strike and a λ.</source>
<translation>Solo una capa con fábrica tiene buzamiento, rumbo y λ.</translation>
</message>
<message>
<source>The dip must be above 0° and at most 90°: a flat fabric shows no strike.</source>
<translation>El buzamiento debe ser mayor de 0° y como mucho de 90°: una fábrica horizontal no muestra rumbo.</translation>
</message>
<message>
<source>λ must be above 1, and at least N = {anisotropy:.4}.</source>
<translation>λ debe ser mayor que 1, y al menos N = {anisotropy:.4}.</translation>
</message>
<message>
<source>A dip of {dip:angle} would need λ = {coefficient}; the most that can be modelled is {most}.</source>
<translation>Un buzamiento de {dip:angle} exigiría λ = {coefficient}; el máximo que se puede modelar es {most}.</translation>
</message>
<message>
<source>The water's resistivity must be positive.</source>
<translation>La resistividad del agua debe ser positiva.</translation>
</message>
<message>
<source>This tensor has λ = {coefficient}; the most that can be modelled is {most}.</source>
<translation>Este tensor tiene λ = {coefficient}; el máximo que se puede modelar es {most}.</translation>
</message>
<message>
<source>ρT must be positive and ρN at least as large; or else use a full tensor.</source>
<translation>ρT debe ser positiva y ρN al menos igual; si no, use un tensor completo.</translation>
</message>
<message>
<source>N must lie between 1 and {most}.</source>
<translation>N debe estar entre 1 y {most}.</translation>
</message>
<message>
<source>The dip must lie between 0° and 90°.</source>
<translation>El buzamiento debe estar entre 0° y 90°.</translation>
</message>
<message>
<source>To keep the fit, layer {layer} must change its thickness, which a lock forbids.</source>
<translation>Para mantener el ajuste, la capa {layer} debe cambiar de espesor, y un valor fijado lo impide.</translation>
</message>
</context>
<context>
<name>messages/column</name>
<message>
<source>Spacing</source>
<translation>Abertura</translation>
</message>
<message>
<source>Azimuth</source>
<translation>Acimut</translation>
</message>
<message>
<source>Error</source>
<translation>Error</translation>
</message>
<message>
<source>Chargeability</source>
<translation>Cargabilidad</translation>
</message>
<message>
<source>Probe depth</source>
<translation>Prof. de picas</translation>
</message>
<message>
<source>The spacing of the electrodes</source>
<translation>La abertura de los electrodos</translation>
</message>
<message>
<source>Half the potential dipole. Leave it blank if it is not known</source>
<translation>La mitad del dipolo de potencial. Déjelo en blanco si no se conoce</translation>
</message>
<message>
<source>The direction of the array, clockwise from north</source>
<translation>La dirección del dispositivo, en sentido horario desde el norte</translation>
</message>
<message>
<source>Voltage. Press Enter on a blank cell to type R or ρa instead</source>
<translation>Tensión. Pulse Intro en una celda vacía para escribir R o ρa en su lugar</translation>
</message>
<message>
<source>Current</source>
<translation>Corriente</translation>
</message>
<message>
<source>Resistance, V/I</source>
<translation>Resistencia, V/I</translation>
</message>
<message>
<source>Apparent resistivity: as typed, or in grey if it is K·V/I</source>
<translation>Resistividad aparente: la escrita, o en gris si es K·V/I</translation>
</message>
<message>
<source>If blank, the noise is estimated from the curve</source>
<translation>Si se deja en blanco, el ruido se estima a partir de la curva</translation>
</message>
<message>
<source>Apparent chargeability. It may be negative, or blank where it was not measured</source>
<translation>Cargabilidad aparente. Puede ser negativa, o quedar en blanco si no se midió</translation>
</message>
<message>
<source>How deep the probes were driven. It corrects K; blank is the surface</source>
<translation>La profundidad de las picas. Corrige K; en blanco es la superficie</translation>
</message>
<message>
<source>The length of each dipole</source>
<translation>La longitud de cada dipolo</translation>
</message>
<message>
<source>The gap between the two dipoles, in dipole lengths</source>
<translation>La separación entre los dos dipolos, en longitudes de dipolo</translation>
</message>
<message>
<source>The position of current electrode A along the line</source>
<translation>La posición del electrodo de corriente A en la línea</translation>
</message>
<message>
<source>The position of current electrode B along the line. Leave it blank if B is remote</source>
<translation>La posición del electrodo de corriente B en la línea. En blanco si B es remoto</translation>
</message>
<message>
<source>The position of potential electrode M along the line</source>
<translation>La posición del electrodo de potencial M en la línea</translation>
</message>
<message>
<source>The position of potential electrode N along the line. Leave it blank if N is remote</source>
<translation>La posición del electrodo de potencial N en la línea. En blanco si N es remoto</translation>
</message>
<message>
<source>How far A stands to the right of the line</source>
<translation>La distancia de A a la derecha de la línea</translation>
</message>
<message>
<source>How far B stands to the right of the line</source>
<translation>La distancia de B a la derecha de la línea</translation>
</message>
<message>
<source>How far M stands to the right of the line</source>
<translation>La distancia de M a la derecha de la línea</translation>
</message>
<message>
<source>How far N stands to the right of the line</source>
<translation>La distancia de N a la derecha de la línea</translation>
</message>
</context>
<context>
<name>messages/decision</name>
<message>
<source>{title} ({number})</source>
<translation>{title} ({number})</translation>
</message>
<message>
<source>The model is marked final, so it is left as it is.</source>
<translation>El modelo está marcado como definitivo, y se deja como está.</translation>
</message>
<message numerus="yes">
<source>{names:few} are final, and were left as they are.</source>
<translation>
<numerusform>{names:few} es definitivo, y se dejó como está.</numerusform>
<numerusform>{names:few} son definitivos, y se dejaron como están.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>{names:few} are final: they were left as they are, and their neighbours are tied to them.</source>
<translation>
<numerusform>{names:few} es definitivo: se dejó como está, y sus vecinos quedan ligados a él.</numerusform>
<numerusform>{names:few} son definitivos: se dejaron como están, y sus vecinos quedan ligados a ellos.</numerusform>
</translation>
</message>
<message>
<source>The model before is kept under Alternatives, as “{title}”.</source>
<translation>El modelo anterior se guarda en Alternativas, como «{title}».</translation>
</message>
<message>
<source>The earlier models of {names:few} are kept under Alternatives.</source>
<translation>Los modelos anteriores de {names:few} se guardan en Alternativas.</translation>
</message>
<message>
<source>The model is marked final, so it is left as it is; the strike and the layers printed are those of a fresh fit.</source>
<translation>El modelo está marcado como definitivo y se deja como está; el rumbo y las capas que se muestran son de un ajuste nuevo.</translation>
</message>
<message numerus="yes">
<source>The models of {names:few} are final, so they are left as they are.</source>
<translation>
<numerusform>El modelo de {names:few} es definitivo y se deja como está. Para cambiarlo, desactive Definitivo (F7).</numerusform>
<numerusform>Los modelos de {names:few} son definitivos y se dejan como están.</numerusform>
</translation>
</message>
</context>
<context>
<name>messages/example</name>
<message>
<source>{name} (synthetic)</source>
<translation>{name} (sintético)</translation>
</message>
<message>
<source>Synthetic: computed from a known model, with {noise:percent} noise.</source>
<translation>Sintético: calculado a partir de un modelo conocido, con un {noise:percent} de ruido.</translation>
</message>
<message>
<source>Synthetic example: a sand aquifer over clay</source>
<translation>Ejemplo sintético: un acuífero de arena sobre arcilla</translation>
</message>
<message>
<source>Synthetic example: a faulted valley</source>
<translation>Ejemplo sintético: un valle fallado</translation>
</message>
<message>
<source>Line 1</source>
<translation>Perfil 1</translation>
</message>
<message>
<source>Laterite</source>
<translation>Laterita</translation>
</message>
<message>
<source>Weathered granite</source>
<translation>Granito meteorizado</translation>
</message>
<message>
<source>Fresh granite</source>
<translation>Granito sano</translation>
</message>
<message>
<source>Fractured bedrock</source>
<translation>Basamento fracturado</translation>
</message>
<message>
<source>Fractured bedrock survey</source>
<translation>Estudio de basamento fracturado</translation>
</message>
<message>
<source>Computed, with 2 % noise, for 8 m of 600 Ω·m over vertical fractures that strike 65° (ρM = 350 Ω·m, λ = 1.6).</source>
<translation>Calculado, con un 2 % de ruido, para 8 m de 600 Ω·m sobre fracturas verticales de rumbo 65° (ρM = 350 Ω·m, λ = 1,6).</translation>
</message>
<message>
<source>Anisotropic half-space</source>
<translation>Semiespacio anisótropo</translation>
</message>
<message>
<source>Anisotropic half-space at four dips</source>
<translation>Semiespacio anisótropo con cuatro buzamientos</translation>
</message>
<message>
<source>Show the polar panel as ρa/ρM: it reads 1 along strike and 1/N across it.</source>
<translation>Muestre el panel polar como ρa/ρM: vale 1 según el rumbo y 1/N de través.</translation>
</message>
<message>
<source>Dip {dip:angle}</source>
<translation>Buzamiento {dip:angle}</translation>
</message>
<message>
<source>Flat fabric over 100 Ω·m</source>
<translation>Fábrica horizontal sobre 100 Ω·m</translation>
</message>
<message>
<source>A flat fabric gives circles. They grow from ρM = 50 Ω·m towards 100 Ω·m.</source>
<translation>Una fábrica horizontal da círculos. Crecen desde ρM = 50 Ω·m hacia 100 Ω·m.</translation>
</message>
<message>
<source>100 Ω·m over flat fabric</source>
<translation>100 Ω·m sobre fábrica horizontal</translation>
</message>
<message>
<source>A flat fabric gives circles. They shrink from 100 Ω·m towards ρM = 50 Ω·m.</source>
<translation>Una fábrica horizontal da círculos. Decrecen desde 100 Ω·m hacia ρM = 50 Ω·m.</translation>
</message>
<message>
<source>100 Ω·m over dipping fabric</source>
<translation>100 Ω·m sobre fábrica inclinada</translation>
</message>
<message>
<source>Short spacings give near-circles. At long ones the long axis lies along strike.</source>
<translation>Las aberturas cortas dan casi círculos. En las largas el eje mayor sigue el rumbo.</translation>
</message>
<message>
<source>Dipping fabric between layers</source>
<translation>Fábrica inclinada entre capas</translation>
</message>
<message>
<source>Short spacings give circles. At AB/2 = 160 m a clear ellipse lies along strike.</source>
<translation>Las aberturas cortas dan círculos. En AB/2 = 160 m una elipse clara sigue el rumbo.</translation>
</message>
<message>
<source>Village water supply (synthetic)</source>
<translation>Abastecimiento de agua de una aldea (sintético)</translation>
</message>
<message>
<source>Clay and sand told apart by IP (synthetic)</source>
<translation>Arcilla y arena distinguidas por PI (sintético)</translation>
</message>
<message>
<source>Dipoles and poles (synthetic)</source>
<translation>Dipolos y polos (sintético)</translation>
</message>
<message>
<source>Earthing test in feet (synthetic)</source>
<translation>Ensayo de puesta a tierra en pies (sintético)</translation>
</message>
<message>
<source>North–south</source>
<translation>Norte–sur</translation>
</message>
<message>
<source>East–west</source>
<translation>Este–oeste</translation>
</message>
</context>
<context>
<name>messages/export</name>
<message>
<source>Workbook of all tables</source>
<translation>Libro con todas las tablas</translation>
</message>
<message>
<source>Readings and residuals</source>
<translation>Lecturas y residuos</translation>
</message>
<message>
<source>Models with ranges</source>
<translation>Modelos con intervalos</translation>
</message>
<message>
<source>Resampled curves</source>
<translation>Curvas remuestreadas</translation>
</message>
<message>
<source>Azimuthal results</source>
<translation>Resultados acimutales</translation>
</message>
<message>
<source>IPI2Win curves and models</source>
<translation>Curvas y modelos de IPI2Win</translation>
</message>
<message>
<source>pyGIMLi soundings</source>
<translation>Sondeos de pyGIMLi</translation>
</message>
<message>
<source>There are no readings or models to write.</source>
<translation>No hay lecturas ni modelos que escribir.</translation>
</message>
<message>
<source>There are no readings to write.</source>
<translation>No hay lecturas que escribir.</translation>
</message>
<message>
<source>No sounding has a single curve to resample.</source>
<translation>Ningún sondeo tiene una curva única que remuestrear.</translation>
</message>
<message>
<source>No sounding has a model yet.</source>
<translation>Ningún sondeo tiene modelo todavía.</translation>
</message>
<message>
<source>No sounding has more than one azimuth.</source>
<translation>Ningún sondeo tiene más de un acimut.</translation>
</message>
<message>
<source>A .ves file needs two readings in use of a Schlumberger or Wenner array along one azimuth, and no sounding has them.</source>
<translation>Un archivo .ves necesita dos lecturas en uso de un dispositivo Schlumberger o Wenner en un solo acimut, y ningún sondeo las tiene.</translation>
</message>
<message>
<source>An IPI2Win file needs two spacings in use of a Schlumberger array along one azimuth, and no sounding has them.</source>
<translation>Un archivo de IPI2Win necesita dos aberturas en uso de un dispositivo Schlumberger en un solo acimut, y ningún sondeo las tiene.</translation>
</message>
<message>
<source>A sheet holds {most:,} rows, and “{table}” has {rows:,}; write CSV, or choose fewer soundings.</source>
<translation>Una hoja admite {most:,} filas, y «{table}» tiene {rows:,}; escriba un CSV, o elija menos sondeos.</translation>
</message>
<message>
<source>Wrote {files:,} files, from {first} to {last}.</source>
<translation>Se escribieron {files:,} archivos, de {first} a {last}.</translation>
</message>
<message>
<source>A file's curves must start at one AB/2, so they were shared among {files}.</source>
<translation>Las curvas de un archivo deben empezar en un mismo AB/2, así que se repartieron entre {files}.</translation>
</message>
<message>
<source>“{name}” has no ranges: {cause}</source>
<translation>«{name}» no tiene intervalos: {cause}</translation>
</message>
<message>
<source>“{name}” has no azimuthal result: {cause}</source>
<translation>«{name}» no tiene resultado acimutal: {cause}</translation>
</message>
<message>
<source>{remark}: {names:few}.</source>
<translation>{remark}: {names:few}.</translation>
</message>
<message>
<source>“{name}”</source>
<translation>«{name}»</translation>
</message>
<message>
<source>pyGIMLi needs an MN, so {share:percent} of AB was written for</source>
<translation>pyGIMLi necesita un MN, así que se escribió el {share:percent} de AB para</translation>
</message>
<message>
<source>pyGIMLi needs errors, so {error:percent} was written for</source>
<translation>pyGIMLi necesita errores, así que se escribió un {error:percent} para</translation>
</message>
<message>
<source>The format cannot lock a depth, so those locks were lost for</source>
<translation>El formato no puede fijar una profundidad, así que eso se perdió para</translation>
</message>
<message>
<source>{file} was not written, for want of isotropic models of</source>
<translation>{file} no se escribió, por falta de modelos isótropos de</translation>
</message>
<message>
<source>The format has no MN, so segments were joined and MN left out for</source>
<translation>El formato no tiene MN, así que se empalmaron los tramos y se omitió MN para</translation>
</message>
<message>
<source>The curves share one list of AB/2, so values were interpolated for</source>
<translation>Las curvas comparten una lista de AB/2, así que se interpolaron valores para</translation>
</message>
<message>
<source>Left out for having {having}</source>
<translation>Omitidos ({having})</translation>
</message>
<message>
<source>an array other than {arrays:or}</source>
<translation>un dispositivo distinto de {arrays:or}</translation>
</message>
<message>
<source>several azimuths</source>
<translation>varios acimutes</translation>
</message>
<message>
<source>fewer than two spacings in use</source>
<translation>menos de dos aberturas en uso</translation>
</message>
<message>
<source>no readings</source>
<translation>sin lecturas</translation>
</message>
<message>
<source>no readings in use</source>
<translation>sin lecturas en uso</translation>
</message>
<message>
<source>no model</source>
<translation>sin modelo</translation>
</message>
</context>
<context>
<name>messages/figure</name>
<message>
<source>There is no curve to draw: it needs readings or a model.</source>
<translation>No hay curva que dibujar: hacen falta lecturas o un modelo.</translation>
</message>
<message>
<source>There is no overlay to draw: it needs readings or a model.</source>
<translation>No hay superposición que dibujar: hacen falta lecturas o un modelo.</translation>
</message>
<message>
<source>There is no polar plot to draw: it needs readings along more than one azimuth.</source>
<translation>No hay diagrama polar que dibujar: hacen falta lecturas en más de un acimut.</translation>
</message>
<message>
<source>There is no map to draw: it needs stations with positions.</source>
<translation>No hay mapa que dibujar: hacen falta estaciones con posición.</translation>
</message>
<message>
<source>There is no contoured map to draw: it needs stations with positions.</source>
<translation>No hay mapa de isolíneas que dibujar: hacen falta estaciones con posición.</translation>
</message>
<message>
<source>There is no section to draw: it needs a line of stations with models.</source>
<translation>No hay corte que dibujar: hace falta un perfil de estaciones con modelos.</translation>
</message>
<message>
<source>There is no geological section to draw: it needs a setting, and a line of stations with models.</source>
<translation>No hay corte geológico que dibujar: hacen falta un contexto y un perfil de estaciones con modelos.</translation>
</message>
<message>
<source>There is no pseudo-section to draw: it needs a line of stations with readings.</source>
<translation>No hay pseudosección que dibujar: hace falta un perfil de estaciones con lecturas.</translation>
</message>
</context>
<context>
<name>messages/file</name>
<message>
<source>{file} is not a file.</source>
<translation>{file} no es un archivo.</translation>
</message>
<message>
<source>{file} could not be read: {cause}.</source>
<translation>No se pudo leer {file}: {cause}.</translation>
</message>
<message>
<source>{file} could not be written: {cause}.</source>
<translation>No se pudo escribir {file}: {cause}.</translation>
</message>
<message>
<source>{file} was written, but a file that belongs with it was not. Close the programs that use them, and write them again.</source>
<translation>Se escribió {file}, pero no un archivo que lo acompaña. Cierre los programas que los usan, y escríbalos de nuevo.</translation>
</message>
<message>
<source>the disk is full</source>
<translation>el disco está lleno</translation>
</message>
<message>
<source>your share of the disk is full</source>
<translation>su cuota de disco está llena</translation>
</message>
<message>
<source>the disk does not take a file of this size</source>
<translation>el disco no admite un archivo de este tamaño</translation>
</message>
<message>
<source>the disk is read-only</source>
<translation>el disco es de solo lectura</translation>
</message>
<message>
<source>its folder is read-only, or another program has the file open</source>
<translation>su carpeta es de solo lectura, u otro programa tiene el archivo abierto</translation>
</message>
<message>
<source>another program, such as a spreadsheet, a virus scanner or a sync client, is holding it. The file is as it was. Try again, or choose another name</source>
<translation>otro programa, como una hoja de cálculo, un antivirus o un cliente de sincronización, lo retiene. El archivo está como estaba. Inténtelo de nuevo, o elija otro nombre</translation>
</message>
<message>
<source>its folder does not exist</source>
<translation>su carpeta no existe</translation>
</message>
<message>
<source>it is a folder</source>
<translation>es una carpeta</translation>
</message>
<message>
<source>its folder is read-only</source>
<translation>su carpeta es de solo lectura</translation>
</message>
<message>
<source>the file is read-only</source>
<translation>el archivo es de solo lectura</translation>
</message>
<message>
<source>it is not an ordinary file</source>
<translation>no es un archivo normal</translation>
</message>
</context>
<context>
<name>messages/fit</name>
<message>
<source>A lower bound of {low:g} lies above its upper bound of {high:g}.</source>
<translation>Un límite inferior de {low:g} supera a su límite superior de {high:g}.</translation>
</message>
<message>
<source>The locks and bounds down to the base of layer {layer} cannot all hold.</source>
<translation>Los valores fijados y los límites hasta la base de la capa {layer} son incompatibles.</translation>
</message>
<message>
<source>The error must be a positive percentage, not {error:g}.</source>
<translation>El error debe ser un porcentaje positivo, no {error:g}.</translation>
</message>
<message>
<source>These ranges are for isotropic models only.</source>
<translation>Estos intervalos son solo para modelos isótropos.</translation>
</message>
<message>
<source>Layer {layer} could vanish: the readings can do with fewer layers.</source>
<translation>La capa {layer} podría desaparecer: a las lecturas les bastan menos capas.</translation>
</message>
<message>
<source>Of layer {layer}, only the conductance S = h/ρ is resolved: {low} to {high} S.</source>
<translation>De la capa {layer} solo se resuelve la conductancia S = h/ρ: de {low} a {high} S.</translation>
</message>
<message>
<source>Of layer {layer}, only the transverse resistance T = h·ρ is resolved: {low:transverse_resistance#} to {high:transverse_resistance}.</source>
<translation>De la capa {layer} solo se resuelve la resistencia transversal T = h·ρ: de {low:transverse_resistance#} a {high:transverse_resistance}.</translation>
</message>
</context>
<context>
<name>messages/format</name>
<message>
<source>it has induced-polarisation rows, whose layout in IPI2Win files is not known</source>
<translation>tiene filas de polarización inducida, cuya disposición en IPI2Win no se conoce</translation>
</message>
<message>
<source>“{found}” stands where “{name}” should</source>
<translation>aparece «{found}» donde debería estar «{name}»</translation>
</message>
<message>
<source>it does not list the {count:,} stations of the readings</source>
<translation>no enumera las {count:,} estaciones de las lecturas</translation>
</message>
<message>
<source>its spacings are in {name}, which is not in the same folder</source>
<translation>sus aberturas están en {name}, que no está en la misma carpeta</translation>
</message>
<message>
<source>there are more readings than {name} has spacings</source>
<translation>hay más lecturas que aberturas en {name}</translation>
</message>
<message>
<source>it is a kind of Syscal memory dump that is not known; export it as text from Prosys</source>
<translation>es un tipo desconocido de volcado de memoria Syscal; expórtelo como texto desde Prosys</translation>
</message>
</context>
<context>
<name>messages/geology</name>
<message>
<source>Weathered basement</source>
<translation>Basamento meteorizado</translation>
</message>
<message>
<source>Sediments</source>
<translation>Sedimentos</translation>
</message>
<message>
<source>cover</source>
<translation>recubrimiento</translation>
</message>
<message>
<source>aquifer</source>
<translation>acuífero</translation>
</message>
<message>
<source>aquitard</source>
<translation>acuitardo</translation>
</message>
<message>
<source>bedrock</source>
<translation>basamento</translation>
</message>
<message>
<source>Plain</source>
<translation>Liso</translation>
</message>
<message>
<source>Soil</source>
<translation>Suelo</translation>
</message>
<message>
<source>Clay</source>
<translation>Arcilla</translation>
</message>
<message>
<source>Silt</source>
<translation>Limo</translation>
</message>
<message>
<source>Sand</source>
<translation>Arena</translation>
</message>
<message>
<source>Gravel</source>
<translation>Grava</translation>
</message>
<message>
<source>Limestone</source>
<translation>Caliza</translation>
</message>
<message>
<source>Weathered rock</source>
<translation>Roca meteorizada</translation>
</message>
<message>
<source>Fractured rock</source>
<translation>Roca fracturada</translation>
</message>
<message>
<source>Crystalline rock</source>
<translation>Roca cristalina</translation>
</message>
<message>
<source>Volcanic rock</source>
<translation>Roca volcánica</translation>
</message>
<message>
<source>Topsoil</source>
<translation>Suelo vegetal</translation>
</message>
<message>
<source>Clayey weathered rock</source>
<translation>Roca meteorizada arcillosa</translation>
</message>
<message>
<source>Bedrock</source>
<translation>Basamento</translation>
</message>
<message>
<source>Dry sand</source>
<translation>Arena seca</translation>
</message>
<message>
<source>Sand or gravel</source>
<translation>Arena o grava</translation>
</message>
<message>
<source>Silt or clay</source>
<translation>Limo o arcilla</translation>
</message>
<message>
<source>Clay or salt water</source>
<translation>Arcilla o agua salada</translation>
</message>
<message>
<source>poor</source>
<translation>malo</translation>
</message>
<message>
<source>weak</source>
<translation>débil</translation>
</message>
<message>
<source>moderate</source>
<translation>moderado</translation>
</message>
<message>
<source>good</source>
<translation>bueno</translation>
</message>
<message>
<source>very good</source>
<translation>muy bueno</translation>
</message>
<message>
<source>from {top:length#} to {base:length}</source>
<translation>de {top:length#} a {base:length}</translation>
</message>
<message>
<source>below {top:length}</source>
<translation>por debajo de {top:length}</translation>
</message>
<message>
<source>at all depths</source>
<translation>a cualquier profundidad</translation>
</message>
<message>
<source>The ground {place} has {resistivity:resistivity}, and is interpreted as “{unit}”.</source>
<translation>El terreno {place} tiene {resistivity:resistivity}, y se interpreta como «{unit}».</translation>
</message>
<message>
<source>The ground {place} has {resistivity:resistivity}, and may be “{unit}”.</source>
<translation>El terreno {place} tiene {resistivity:resistivity}, y podría ser «{unit}».</translation>
</message>
<message>
<source>A unit needs a name.</source>
<translation>Una unidad necesita un nombre.</translation>
</message>
<message>
<source>There is a unit called “{name}” already.</source>
<translation>Ya hay una unidad llamada «{name}».</translation>
</message>
<message>
<source>The lower limit of “{name}” must be less than its upper one.</source>
<translation>El límite inferior de «{name}» debe ser menor que el superior.</translation>
</message>
</context>
<context>
<name>messages/input</name>
<message>
<source>The values given for {name} must be numbers.</source>
<translation>Los valores dados para {name} deben ser números.</translation>
</message>
<message>
<source>Give {name} as one number, or as a flat list with one per reading.</source>
<translation>Dé {name} como un número, o como una lista simple con uno por lectura.</translation>
</message>
<message>
<source>Give the position of {name} as (north, east), once or per reading.</source>
<translation>Dé la posición de {name} como (norte, este), una vez o por lectura.</translation>
</message>
<message>
<source>Give one value, or one per reading; the counts are {counts}.</source>
<translation>Dé un valor, o uno por lectura; las cantidades son {counts}.</translation>
</message>
<message>
<source>Give the points as (north, east) pairs, one per row.</source>
<translation>Dé los puntos como pares (norte, este), uno por fila.</translation>
</message>
<message>
<source>Point {point} is not a finite position near enough to the electrode.</source>
<translation>El punto {point} no es una posición finita bastante cercana al electrodo.</translation>
</message>
<message>
<source>Point {point} lies on the electrode, where the field is infinite.</source>
<translation>El punto {point} está sobre el electrodo, donde el campo es infinito.</translation>
</message>
<message>
<source>the resistivity tensors</source>
<translation>los tensores de resistividad</translation>
</message>
<message>
<source>the positions</source>
<translation>las posiciones</translation>
</message>
<message>
<source>the position of {name}</source>
<translation>la posición de {name}</translation>
</message>
<message>
<source>the side</source>
<translation>el lado</translation>
</message>
<message>
<source>the azimuth</source>
<translation>el acimut</translation>
</message>
<message>
<source>Reading {reading}: {cause}.</source>
<translation>Lectura {reading}: {cause}.</translation>
</message>
<message>
<source>a potential electrode stands on a current one</source>
<translation>un electrodo de potencial está sobre uno de corriente</translation>
</message>
<message>
<source>M and N are at one potential, so K is infinite</source>
<translation>M y N están al mismo potencial, así que K es infinita</translation>
</message>
<message>
<source>{name} must be positive and finite</source>
<translation>{name} debe tener un valor positivo y finito</translation>
</message>
<message>
<source>MN/2 must be positive</source>
<translation>MN/2 debe ser positivo</translation>
</message>
<message>
<source>the azimuth must be a finite number</source>
<translation>el acimut debe ser un número finito</translation>
</message>
<message>
<source>the position of {name} must be finite</source>
<translation>la posición de {name} debe ser finita</translation>
</message>
</context>
<context>
<name>messages/interpret</name>
<message>
<source>The method must be {methods:or}, not “{given}”.</source>
<translation>El método debe ser {methods:or}, no «{given}».</translation>
</message>
<message>
<source>The layer count must be a whole number from 1 to {most}, not {given}.</source>
<translation>El número de capas debe ser un entero de 1 a {most}, no {given}.</translation>
</message>
<message>
<source>The confidence p must lie between 0 and 100 %, not {given:g}.</source>
<translation>La confianza p debe estar entre 0 y 100 %, no {given:g}.</translation>
</message>
<message>
<source>The model's locks and bounds need more layers than {layers}; clear some first.</source>
<translation>Los valores fijados y límites del modelo necesitan más de {layers} capas; quite antes algunos.</translation>
</message>
<message>
<source>The layer count is kept, because the model has locks or labels.</source>
<translation>Se mantiene el número de capas, porque el modelo tiene valores fijados o rótulos.</translation>
</message>
<message>
<source>The curve is rough, so p was widened to {confidence:percent.6}.</source>
<translation>La curva es irregular, así que p se amplió al {confidence:percent.6}.</translation>
</message>
<message>
<source>The direct method finds only {layers} of the layers.</source>
<translation>El método directo solo encuentra {layers} de las capas.</translation>
</message>
<message>
<source>This method keeps neither locks nor the layer count, so the model that you marked is kept as an alternative.</source>
<translation>Este método no respeta valores fijados ni el número de capas, así que el modelo que usted marcó se guarda como alternativa.</translation>
</message>
</context>
<context>
<name>messages/kind</name>
<message>
<source>it is a blank form, with electrode distances but no readings</source>
<translation>es una ficha en blanco, con distancias de electrodos pero sin lecturas</translation>
</message>
<message>
<source>its K is that of two dipoles, not of the array that its headers name, and fits no dipoles in line</source>
<translation>su K es la de dos dipolos, no la del dispositivo de sus encabezados, y no corresponde a dipolos en línea</translation>
</message>
<message>
<source>it holds IPI2Win models only; open the .dat of the same name</source>
<translation>solo contiene modelos de IPI2Win; abra el .dat del mismo nombre</translation>
</message>
<message>
<source>it holds electrode distances but no readings: no column holds apparent resistivity, resistance, or V and I</source>
<translation>contiene distancias de electrodos pero no lecturas: ninguna columna tiene resistividad aparente, resistencia, o V e I</translation>
</message>
<message>
<source>it is a multi-electrode imaging line, not a sounding: the centre of the array moves from row to row</source>
<translation>es un perfil de tomografía, no un sondeo: el centro del dispositivo se mueve de fila en fila</translation>
</message>
<message>
<source>it holds layered models, not readings</source>
<translation>contiene modelos de capas, no lecturas</translation>
</message>
<message>
<source>it does not give the positions of all four electrodes</source>
<translation>no da las posiciones de los cuatro electrodos</translation>
</message>
<message>
<source>it holds no readings</source>
<translation>no contiene lecturas</translation>
</message>
<message>
<source>it holds notes</source>
<translation>contiene notas</translation>
</message>
<message>
<source>it is another table</source>
<translation>es otra tabla</translation>
</message>
<message>
<source>it is a plan of measurements, with no readings</source>
<translation>es un plan de medidas, sin lecturas</translation>
</message>
<message>
<source>it holds positions or heights along a line, not the spacings of a sounding</source>
<translation>contiene posiciones o cotas de una línea, no las aberturas de un sondeo</translation>
</message>
<message>
<source>it holds models or other results, not readings</source>
<translation>contiene modelos u otros resultados, no lecturas</translation>
</message>
<message>
<source>it holds a SONET model only; open the .EXP of the same name</source>
<translation>solo contiene un modelo de SONET; abra el .EXP del mismo nombre</translation>
</message>
<message>
<source>it holds SONET spacings only; open the .EXP that names it</source>
<translation>solo contiene aberturas de SONET; abra el .EXP que lo nombra</translation>
</message>
<message>
<source>it lists positions along a line, as a traverse does, not the spacings of a sounding</source>
<translation>enumera posiciones en una línea, como una calicata, no las aberturas de un sondeo</translation>
</message>
<message>
<source>it is a traverse, not a sounding: the station moves and the spacing stays</source>
<translation>es una calicata, no un sondeo: la estación se mueve y la abertura no cambia</translation>
</message>
</context>
<context>
<name>messages/label</name>
<message>
<source>“{label}”</source>
<translation>«{label}»</translation>
</message>
<message numerus="yes">
<source>The labels {labels} are dropped: no layers of the new model match their rocks.</source>
<translation>
<numerusform>Se quita el rótulo {labels}: ninguna capa del nuevo modelo corresponde a su roca.</numerusform>
<numerusform>Se quitan los rótulos {labels}: ninguna capa del nuevo modelo corresponde a sus rocas.</numerusform>
</translation>
</message>
</context>
<context>
<name>messages/lateral</name>
<message>
<source>{name}: {cause}</source>
<translation>{name}: {cause}</translation>
</message>
<message>
<source>The tie strength must be from 0 to {most:g}, not {given:g}.</source>
<translation>La fuerza de ligadura debe ir de 0 a {most:g}, no {given:g}.</translation>
</message>
<message numerus="yes">
<source>The boundaries at {depths:length} are borrowed from the neighbouring stations, and not measured: they lie below this station's depth of investigation of about {reach:length.2}.</source>
<translation>
<numerusform>El contacto a {depths:length} se toma de las estaciones vecinas, y no está medido: queda bajo la profundidad de investigación de esta estación, de unos {reach:length.2}.</numerusform>
<numerusform>Los contactos a {depths:length} se toman de las estaciones vecinas, y no están medidos: quedan bajo la profundidad de investigación de esta estación, de unos {reach:length.2}.</numerusform>
</translation>
</message>
<message>
<source>Deep boundaries are borrowed from the neighbours, and not measured, at {names:few}.</source>
<translation>Los contactos profundos se toman de las vecinas, y no están medidos, en {names:few}.</translation>
</message>
<message>
<source>Labels that match no layer any more are dropped at {names:few}.</source>
<translation>Los rótulos que ya no corresponden a ninguna capa se quitan en {names:few}.</translation>
</message>
</context>
<context>
<name>messages/limit</name>
<message>
<source>it has more than the limit of {most:,} cells</source>
<translation>supera el límite de {most:,} celdas</translation>
</message>
<message>
<source>it has more than the limit of {most:,} columns</source>
<translation>supera el límite de {most:,} columnas</translation>
</message>
<message>
<source>its cells reach to row {row:,} and column {column:,}, which makes more than the limit of {most:,}</source>
<translation>sus celdas llegan a la fila {row:,} y la columna {column:,}, lo que supera el límite de {most:,}</translation>
</message>
<message>
<source>its first {rows:,} rows hold hardly any readings</source>
<translation>sus primeras {rows:,} filas apenas contienen lecturas</translation>
</message>
<message>
<source>line {line} has more than the limit of {most:,} characters</source>
<translation>la línea {line} supera el límite de {most:,} caracteres</translation>
</message>
<message>
<source>it has more than the limit of {most:,} lines</source>
<translation>supera el límite de {most:,} líneas</translation>
</message>
<message>
<source>a sounding has more than the limit of {most:,} readings</source>
<translation>un sondeo supera el límite de {most:,} lecturas</translation>
</message>
<message>
<source>it has more than the limit of {most:,} readings</source>
<translation>supera el límite de {most:,} lecturas</translation>
</message>
<message>
<source>it is larger than the limit of {most} MB</source>
<translation>supera el límite de {most} MB</translation>
</message>
<message>
<source>it has more than the limit of {most:,} soundings</source>
<translation>supera el límite de {most:,} sondeos</translation>
</message>
<message>
<source>it unpacks to {size:,} MB, beyond the limit of {most} MB</source>
<translation>descomprimido ocupa {size:,} MB, más que el límite de {most} MB</translation>
</message>
</context>
<context>
<name>messages/line</name>
<message>
<source>All stations</source>
<translation>Todas las estaciones</translation>
</message>
<message>
<source>The stations are spaced evenly, because they have no positions or distances along the line.</source>
<translation>Las estaciones se espacian por igual, porque no tienen posiciones ni distancias en el perfil.</translation>
</message>
<message>
<source>The stations have one coordinate only, which is taken as the distance along the line.</source>
<translation>Las estaciones solo tienen una coordenada, que se toma como distancia en el perfil.</translation>
</message>
<message>
<source>Spaced evenly, for want of a position: {names:few}.</source>
<translation>Espaciadas por igual, por falta de posición: {names:few}.</translation>
</message>
<message>
<source>The positions are taken as longitude and latitude.</source>
<translation>Las posiciones se toman como longitud y latitud.</translation>
</message>
<message>
<source>Elevation taken from the neighbours: {names:few}.</source>
<translation>Cota tomada de las vecinas: {names:few}.</translation>
</message>
</context>
<context>
<name>messages/line_fault</name>
<message>
<source>line {line}: {cause}</source>
<translation>línea {line}: {cause}</translation>
</message>
<message>
<source>{wanted} should number {due}, not {found}</source>
<translation>para {wanted}, debe haber {due}, no {found}</translation>
</message>
<message>
<source>electrode {number:g} is not among those whose positions are listed</source>
<translation>el electrodo {number:g} no figura entre los que tienen posición</translation>
</message>
<message>
<source>it ends at line {line}, before {wanted}</source>
<translation>termina en la línea {line}, y falta leer {wanted}</translation>
</message>
<message>
<source>the reading has no value</source>
<translation>la lectura no tiene valor</translation>
</message>
<message>
<source>each {quantity} must lie between {low:g} and {high:g}</source>
<translation>cada {quantity} debe estar entre {low:g} y {high:g}</translation>
</message>
<message>
<source>{wanted} must be a whole number up to {most:,}, not {value:g}</source>
<translation>{wanted} debe ser un entero hasta {most:,}, no {value:g}</translation>
</message>
<message>
<source>“{word}” stands among {wanted}</source>
<translation>aparece «{word}» entre {wanted}</translation>
</message>
</context>
<context>
<name>messages/list</name>
<message>
<source>{first} and {last}</source>
<translation>{first} y {last}</translation>
</message>
<message>
<source>{first} or {last}</source>
<translation>{first} o {last}</translation>
</message>
<message>
<source>{count:,} more</source>
<translation>{count:,} más</translation>
</message>
</context>
<context>
<name>messages/log</name>
<message>
<source>“{text}” is not a depth below ground, in {:length}.</source>
<translation>«{text}» no es una profundidad bajo el terreno, en {:length}.</translation>
</message>
<message>
<source>Row {row} does not begin with a depth.</source>
<translation>La fila {row} no empieza por una profundidad.</translation>
</message>
<message>
<source>A log needs rows of depths and lithology.</source>
<translation>Una columna de perforación necesita filas de profundidades y litología.</translation>
</message>
<message>
<source>Interval {interval} would run from {top:length.6} to {base:length.6}: its base must lie below its top.</source>
<translation>El intervalo {interval} iría de {top:length.6} a {base:length.6}: su base debe quedar bajo su techo.</translation>
</message>
<message>
<source>Interval {interval} would overlap the one above it.</source>
<translation>El intervalo {interval} se solaparía con el de arriba.</translation>
</message>
<message>
<source>Boundary {boundary} cannot move to {depth:length.6}: a locked one is in the way.</source>
<translation>El contacto {boundary} no puede ir a {depth:length.6}: lo impide uno fijado.</translation>
</message>
</context>
<context>
<name>messages/log_file</name>
<message>
<source>it holds no table of depths and lithology</source>
<translation>no contiene una tabla de profundidades y litología</translation>
</message>
<message>
<source>{row} has no depth</source>
<translation>{row}: no tiene profundidad</translation>
</message>
<message>
<source>{row} has no depth for its base</source>
<translation>{row}: no tiene profundidad para su base</translation>
</message>
<message>
<source>a log has from 1 to {most:,} rows, not {found:,}</source>
<translation>una columna tiene de 1 a {most:,} filas, no {found:,}</translation>
</message>
<message>
<source>it holds {found} boreholes; save each as a file of its own</source>
<translation>contiene {found} perforaciones; guarde cada una en su propio archivo</translation>
</message>
<message>
<source>{row} runs from {top:g} to {base:g} m, but its base must lie below its top</source>
<translation>{row}: va de {top:g} a {base:g} m, pero su base debe quedar bajo su techo</translation>
</message>
<message>
<source>{row} starts at {top:g} m, within the interval above it</source>
<translation>{row}: empieza en {top:g} m, dentro del intervalo de arriba</translation>
</message>
</context>
<context>
<name>messages/map</name>
<message>
<source>{file}: a map's name must end in {suffixes:or}.</source>
<translation>{file}: el nombre de un mapa debe terminar en {suffixes:or}.</translation>
</message>
<message>
<source>No station has an easting and a northing, so there is no map.</source>
<translation>Ninguna estación tiene coordenadas este y norte, así que no hay mapa.</translation>
</message>
<message>
<source>GeoJSON and KML need the coordinate system of the positions: name it, such as EPSG:32630 or UTM 30N, or else export CSV.</source>
<translation>GeoJSON y KML necesitan el sistema de coordenadas de las posiciones: indíquelo, como EPSG:32630 o UTM 30N, o exporte un CSV.</translation>
</message>
<message>
<source>Left out, for want of a position: {names:few}.</source>
<translation>Omitidas, por falta de posición: {names:few}.</translation>
</message>
<message>
<source>Not shown, for want of a position: {names:few}.</source>
<translation>No se muestran, por falta de posición: {names:few}.</translation>
</message>
<message>
<source>{system} cannot be converted to longitude and latitude.</source>
<translation>{system} no se puede convertir a longitud y latitud.</translation>
</message>
<message>
<source>{names:few}: the position is not a place on Earth in {system}.</source>
<translation>{names:few}: la posición no es un lugar de la Tierra en {system}.</translation>
</message>
<message>
<source>Outside the area of {system}, so check the system and the columns: {names:few}.</source>
<translation>Fuera de la zona de {system}; revise el sistema y las columnas: {names:few}.</translation>
</message>
<message>
<source>{file} belongs to other data; give the map another name.</source>
<translation>{file} pertenece a otros datos; dé otro nombre al mapa.</translation>
</message>
<message>
<source>No registered coordinate system is named: choose one in the GIS.</source>
<translation>No se indica un sistema de coordenadas registrado: elija uno en el SIG.</translation>
</message>
<message>
<source>No registered coordinate system is named, and {file} is not from this export: choose one in the GIS.</source>
<translation>No se indica un sistema de coordenadas registrado, y {file} no es de esta exportación: elija uno en el SIG.</translation>
</message>
<message>
<source>Keep the .csvt and .prj files beside it: they place it in {system}.</source>
<translation>Conserve a su lado los archivos .csvt y .prj: lo sitúan en {system}.</translation>
</message>
<message>
<source>No shift from the datum of {system} to WGS 84 is known, so longitudes and latitudes may be hundreds of metres out.</source>
<translation>No se conoce la transformación del datum de {system} a WGS 84, así que longitudes y latitudes pueden errar cientos de metros.</translation>
</message>
<message>
<source>Contours need three or more stations that have a position and a value of “{quantity}”; here there are {found}.</source>
<translation>Las isolíneas necesitan tres o más estaciones con posición y un valor de «{quantity}»; aquí hay {found}.</translation>
</message>
<message>
<source>The stations stand on one line, so there is nothing to contour: a section shows them better.</source>
<translation>Las estaciones están en una línea, así que no hay isolíneas que trazar: un corte las muestra mejor.</translation>
</message>
<message>
<source>GeoJSON needs the coordinate system of the positions: name it, such as EPSG:32630 or UTM 30N, or else export a grid.</source>
<translation>GeoJSON necesita el sistema de coordenadas de las posiciones: indíquelo, como EPSG:32630 o UTM 30N, o exporte una malla.</translation>
</message>
<message>
<source>The positions are not places on Earth in {system}.</source>
<translation>Las posiciones no son lugares de la Tierra en {system}.</translation>
</message>
<message>
<source>Depth to last layer</source>
<translation>Profundidad de la última capa</translation>
</message>
<message>
<source>Depth to boundary {number}</source>
<translation>Profundidad del contacto {number}</translation>
</message>
<message>
<source>Resistivity at {depth:length.6}</source>
<translation>Resistividad a {depth:length.6}</translation>
</message>
<message>
<source>Apparent resistivity at AB/2 = {spacing:length.6}</source>
<translation>Resistividad aparente en AB/2 = {spacing:length.6}</translation>
</message>
<message>
<source>Chargeability at {depth:length.6}</source>
<translation>Cargabilidad a {depth:length.6}</translation>
</message>
<message>
<source>Conductance S</source>
<translation>Conductancia S</translation>
</message>
<message>
<source>Transverse resistance T</source>
<translation>Resistencia transversal T</translation>
</message>
<message>
<source>RMS misfit</source>
<translation>Desajuste RMS</translation>
</message>
<message>
<source>Depth to bedrock</source>
<translation>Profundidad del basamento</translation>
</message>
<message>
<source>Bedrock elevation</source>
<translation>Cota del basamento</translation>
</message>
<message>
<source>Aquifer thickness</source>
<translation>Espesor del acuífero</translation>
</message>
<message>
<source>Aquifer resistivity</source>
<translation>Resistividad del acuífero</translation>
</message>
<message>
<source>Reflection coefficient</source>
<translation>Coeficiente de reflexión</translation>
</message>
<message>
<source>Protective capacity, by S</source>
<translation>Capacidad protectora, según S</translation>
</message>
<message>
<source>Transmissivity</source>
<translation>Transmisividad</translation>
</message>
</context>
<context>
<name>messages/model</name>
<message>
<source>A model has from 1 to {most} layers, not {given}.</source>
<translation>Un modelo tiene de 1 a {most} capas, no {given}.</translation>
</message>
<message>
<source>A model needs at least one layer.</source>
<translation>Un modelo necesita al menos una capa.</translation>
</message>
<message>
<source>Give the {quantity} as a flat list, one value per layer.</source>
<translation>Dé los valores de {quantity} como una lista simple, uno por capa.</translation>
</message>
<message>
<source>The {quantity} of layer {layer} must be positive and finite, not {value:g}.</source>
<translation>El valor de {quantity} de la capa {layer} debe ser positivo y finito, no {value:g}.</translation>
</message>
<message>
<source>Give one thickness for each layer but the last: {needed}, not {given}.</source>
<translation>Dé un espesor por capa salvo la última: {needed}, no {given}.</translation>
</message>
<message>
<source>Give a list of resistivity tensors, one 3×3 matrix per layer.</source>
<translation>Dé una lista de tensores de resistividad, una matriz 3×3 por capa.</translation>
</message>
<message>
<source>The resistivity tensor of layer {layer}</source>
<translation>El tensor de resistividad de la capa {layer}</translation>
</message>
<message>
<source>{tensor} holds a value that is not a finite number.</source>
<translation>{tensor} contiene un valor que no es un número finito.</translation>
</message>
<message>
<source>{tensor} is not symmetric.</source>
<translation>{tensor} no es simétrico.</translation>
</message>
<message>
<source>{tensor} is not positive definite: one principal resistivity is {smallest:resistivity}.</source>
<translation>{tensor} no es definido positivo: una resistividad principal es {smallest:resistivity}.</translation>
</message>
<message>
<source>A fabric needs positive resistivities to be positive definite, not {along:g} and {across:g}.</source>
<translation>Una fábrica necesita resistividades positivas para ser definida positiva, no {along:g} y {across:g}.</translation>
</message>
<message>
<source>A fabric's dip and strike must be finite numbers.</source>
<translation>El buzamiento y el rumbo de una fábrica deben ser números finitos.</translation>
</message>
<message>
<source>Layer {layer} has a coefficient of anisotropy of {coefficient}; the most that can be modelled is {most}.</source>
<translation>La capa {layer} tiene un coeficiente de anisotropía de {coefficient}; el máximo que se puede modelar es {most}.</translation>
</message>
<message>
<source>This layer has no fabric.</source>
<translation>Esta capa no tiene fábrica.</translation>
</message>
<message>
<source>The {quantity} of layer {layer}</source>
<translation>El valor de {quantity} de la capa {layer}</translation>
</message>
<message>
<source>{subject} must lie between {low} and {high}.</source>
<translation>{subject} debe estar entre {low} y {high}.</translation>
</message>
<message>
<source>{subject} must stay within its bounds, {low} to {high}.</source>
<translation>{subject} debe quedar dentro de sus límites, de {low} a {high}.</translation>
</message>
<message>
<source>{subject} is locked, and this would change it.</source>
<translation>{subject} está fijado, y esto lo cambiaría.</translation>
</message>
<message>
<source>{subject} is locked outside these bounds.</source>
<translation>{subject} está fijado fuera de estos límites.</translation>
</message>
<message>
<source>The lower bound must be zero or more, and less than the upper bound.</source>
<translation>El límite inferior debe ser cero o más, y menor que el superior.</translation>
</message>
<message>
<source>Boundaries cannot cross: that leaves no room for layer {layer}.</source>
<translation>Los contactos no pueden cruzarse: no quedaría sitio para la capa {layer}.</translation>
</message>
<message>
<source>There is no room for another boundary at {depth:length}.</source>
<translation>No hay sitio para otro contacto a {depth:length}.</translation>
</message>
<message>
<source>“{text}” is not a number, so the {quantity} of layer {layer} is unchanged.</source>
<translation>«{text}» no es un número, así que el valor de {quantity} de la capa {layer} no cambia.</translation>
</message>
<message>
<source>“{text}” is not a number.</source>
<translation>«{text}» no es un número.</translation>
</message>
<message>
<source>A chargeability must be less than {limit:,.0f} {unit}.</source>
<translation>Una cargabilidad debe ser menor que {limit:,.0f} {unit}.</translation>
</message>
</context>
<context>
<name>messages/option</name>
<message>
<source>“{text}” is not a range of cells, such as B5:E20.</source>
<translation>«{text}» no es un rango de celdas, como B5:E20.</translation>
</message>
<message>
<source>“{text}” is not a column’s number or letter.</source>
<translation>«{text}» no es el número ni la letra de una columna.</translation>
</message>
<message>
<source>The decimal mark is a point or a comma.</source>
<translation>El separador decimal es un punto o una coma.</translation>
</message>
<message>
<source>“{name}” is not an encoding that is known.</source>
<translation>«{name}» no es una codificación conocida.</translation>
</message>
<message>
<source>“{unit}” is not a unit of {role}, which has none.</source>
<translation>«{unit}» no es una unidad para {role}, que no tiene ninguna.</translation>
</message>
<message>
<source>“{name}” is not a role; the roles are {roles}.</source>
<translation>«{name}» no es un papel; los papeles son {roles}.</translation>
</message>
<message>
<source>A separator is one character, or {names:or}.</source>
<translation>Un separador es un solo carácter, o {names:or}.</translation>
</message>
<message>
<source>“{unit}” is not a unit of {role}; use {names:or}.</source>
<translation>«{unit}» no es una unidad para {role}; use {names:or}.</translation>
</message>
</context>
<context>
<name>messages/origin</name>
<message>
<source>Earlier</source>
<translation>Anterior</translation>
</message>
<message>
<source>By hand</source>
<translation>A mano</translation>
</message>
<message>
<source>Imported</source>
<translation>Importado</translation>
</message>
<message>
<source>Refit</source>
<translation>Reajuste</translation>
</message>
<message>
<source>Automatic fit</source>
<translation>Ajuste automático</translation>
</message>
<message>
<source>Koefoed direct</source>
<translation>Koefoed directo</translation>
</message>
<message>
<source>Smooth</source>
<translation>Suave</translation>
</message>
<message>
<source>Lateral fit</source>
<translation>Ajuste lateral</translation>
</message>
<message>
<source>With locks and labels</source>
<translation>Con valores fijados y rótulos</translation>
</message>
</context>
<context>
<name>messages/place</name>
<message numerus="yes">
<source>columns {labels}</source>
<translation>
<numerusform>columna {labels}</numerusform>
<numerusform>columnas {labels}</numerusform>
</translation>
</message>
<message numerus="yes">
<source>rows {labels}</source>
<translation>
<numerusform>fila {labels}</numerusform>
<numerusform>filas {labels}</numerusform>
</translation>
</message>
<message>
<source>{column} (“{header}”)</source>
<translation>{column} («{header}»)</translation>
</message>
<message>
<source>sheet “{name}”</source>
<translation>hoja «{name}»</translation>
</message>
<message>
<source>the table from {row}</source>
<translation>la tabla que empieza en {row}</translation>
</message>
<message>
<source>{outer}, {inner}</source>
<translation>{outer}, {inner}</translation>
</message>
</context>
<context>
<name>messages/probable</name>
<message>
<source>The resistivity to find must be positive and finite, not {value:g}.</source>
<translation>La resistividad buscada debe ser positiva y finita, no {value:g}.</translation>
</message>
<message>
<source>The curve wanders by {share:percent.2} from that of any level layers that are allowed, so even the probable ground's ranges may be too narrow.</source>
<translation>La curva se aparta un {share:percent.2} de la de cualesquiera capas horizontales admitidas, así que hasta los intervalos del terreno probable pueden ser demasiado estrechos.</translation>
</message>
<message numerus="yes">
<source>Rows {rows:few} lie far off the curve, and were set aside for the probable ground.</source>
<translation>
<numerusform>La fila {rows} queda lejos de la curva, y se apartó para el terreno probable.</numerusform>
<numerusform>Las filas {rows:few} quedan lejos de la curva, y se apartaron para el terreno probable.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>With only {count} spacings, the probable ground rests as much on what is usual as on the readings.</source>
<translation>
<numerusform>Una abertura no dice nada de la profundidad, así que el terreno probable es solo lo habitual en cualquier terreno.</numerusform>
<numerusform>Con solo {count} aberturas, el terreno probable se apoya tanto en lo habitual como en las lecturas.</numerusform>
</translation>
</message>
</context>
<context>
<name>messages/project</name>
<message>
<source>A project holds at most {most:,} soundings, not {given:,}.</source>
<translation>Un proyecto admite como mucho {most:,} sondeos, no {given:,}.</translation>
</message>
<message>
<source>{file} could not be written: the project {cause}; divide its soundings between two projects.</source>
<translation>No se pudo escribir {file}: el proyecto {cause}; reparta sus sondeos entre dos proyectos.</translation>
</message>
<message>
<source>Unsaved work cannot be kept in {folder}: {cause}.</source>
<translation>El trabajo sin guardar no puede conservarse en {folder}: {cause}.</translation>
</message>
<message>
<source>The unsaved work in {file}</source>
<translation>El trabajo sin guardar de {file}</translation>
</message>
<message>
<source>{file} {cause}.</source>
<translation>{file} {cause}.</translation>
</message>
<message>
<source>is empty</source>
<translation>está vacío</translation>
</message>
<message>
<source>is not a Stratohm project</source>
<translation>no es un proyecto de Stratohm</translation>
</message>
<message>
<source>is an HDF5 file, but not a Stratohm project</source>
<translation>es un archivo HDF5, pero no un proyecto de Stratohm</translation>
</message>
<message>
<source>is damaged: its contents do not match their checksum; open a backup or another copy</source>
<translation>está dañado: su contenido no coincide con su suma de control; abra una copia de seguridad u otra copia</translation>
</message>
<message>
<source>is cut off: its end is missing, as after a copy that did not finish</source>
<translation>está cortado: le falta el final, como tras una copia que no terminó</translation>
</message>
<message>
<source>is larger than {megabytes} MB, which is the limit</source>
<translation>supera los {megabytes} MB, que es el límite</translation>
</message>
<message>
<source>unpacked {cause}</source>
<translation>descomprimido {cause}</translation>
</message>
<message>
<source>holds more than {most:,} soundings, which is the limit</source>
<translation>contiene más de {most:,} sondeos, que es el límite</translation>
</message>
<message>
<source>was saved by a newer Stratohm, in format version {version}, and this one reads up to version {known}; update Stratohm to open it</source>
<translation>se guardó con un Stratohm más reciente, en el formato {version}, y este lee hasta el formato {known}; actualice Stratohm para abrirlo</translation>
</message>
<message>
<source>was edited elsewhere and could not be checked: {cause}</source>
<translation>se modificó en otro programa y no se pudo comprobar: {cause}</translation>
</message>
<message>
<source>is not a valid project: {cause}</source>
<translation>no es un proyecto válido: {cause}</translation>
</message>
<message>
<source>it holds text that is not UTF-8</source>
<translation>contiene texto que no es UTF-8</translation>
</message>
<message>
<source>its format_version must be a whole number from 1 up</source>
<translation>su format_version debe ser un entero desde 1</translation>
</message>
<message>
<source>“{place}” is missing</source>
<translation>falta «{place}»</translation>
</message>
<message>
<source>“{place}” is a link, and links are not followed</source>
<translation>«{place}» es un enlace, y los enlaces no se siguen</translation>
</message>
<message>
<source>“{place}” must be a {kind}</source>
<translation>«{place}» debe ser de tipo {kind}</translation>
</message>
<message>
<source>“{place}” is kept in another file, and other files are not read</source>
<translation>«{place}» está en otro archivo, y no se leen otros archivos</translation>
</message>
<message>
<source>“{place}” is packed by a method other than gzip</source>
<translation>«{place}» está comprimido con un método distinto de gzip</translation>
</message>
<message>
<source>“{place}” must be a flat list of {kind} values</source>
<translation>«{place}» debe ser una lista simple de valores de tipo {kind}</translation>
</message>
<message>
<source>the columns of “{table}” differ in length</source>
<translation>las columnas de «{table}» tienen distinta longitud</translation>
</message>
<message>
<source>the table “project” must have one row</source>
<translation>la tabla «project» debe tener una fila</translation>
</message>
<message>
<source>the table “{table}” must have one row for each row of “{other}”</source>
<translation>la tabla «{table}» debe tener una fila por cada fila de «{other}»</translation>
</message>
<message>
<source>{place} must hold rows of “{table}”, ascending</source>
<translation>{place} debe contener filas de «{table}», en orden ascendente</translation>
</message>
<message>
<source>a sounding has more than {most:,} readings</source>
<translation>un sondeo tiene más de {most:,} lecturas</translation>
</message>
<message>
<source>a model has more than {most} layers</source>
<translation>un modelo tiene más de {most} capas</translation>
</message>
<message>
<source>a sounding has more than one borehole</source>
<translation>un sondeo tiene más de una perforación</translation>
</message>
<message>
<source>a sounding has more than one current model</source>
<translation>un sondeo tiene más de un modelo actual</translation>
</message>
<message>
<source>a layer has more than one fabric or tensor</source>
<translation>una capa tiene más de una fábrica o tensor</translation>
</message>
<message>
<source>a model has no layers</source>
<translation>un modelo no tiene capas</translation>
</message>
<message>
<source>unreadable/row names a reading that does not exist</source>
<translation>unreadable/row nombra una lectura que no existe</translation>
</message>
<message>
<source>{place} holds {given}, which is none of {choices}</source>
<translation>{place} contiene {given}, que no es ninguno de {choices}</translation>
</message>
<message>
<source>{place}[{row}] must be {rule}</source>
<translation>{place}[{row}] debe ser {rule}</translation>
</message>
<message>
<source>a finite number</source>
<translation>un número finito</translation>
</message>
<message>
<source>a finite number or NaN</source>
<translation>un número finito o NaN</translation>
</message>
<message>
<source>positive and finite</source>
<translation>positivo y finito</translation>
</message>
<message>
<source>positive or NaN</source>
<translation>positivo o NaN</translation>
</message>
<message>
<source>finite, and at least {low}</source>
<translation>finito, y al menos {low}</translation>
</message>
<message>
<source>from {low} to {high}</source>
<translation>de {low} a {high}</translation>
</message>
<message>
<source>positive, and infinite for the last layer of a model only</source>
<translation>positivo, e infinito solo para la última capa de un modelo</translation>
</message>
<message>
<source>no less than its low bound</source>
<translation>no menor que su límite inferior</translation>
</message>
<message>
<source>positive definite</source>
<translation>definido positivo</translation>
</message>
<message>
<source>different from every other key</source>
<translation>distinto de cualquier otra clave</translation>
</message>
<message>
<source>the key of a sounding</source>
<translation>la clave de un sondeo</translation>
</message>
<message>
<source>below its top</source>
<translation>más profundo que su techo</translation>
</message>
<message>
<source>a colour such as #a0c8e6</source>
<translation>un color como #a0c8e6</translation>
</message>
<message>
<source>0, positive or NaN</source>
<translation>0, positivo o NaN</translation>
</message>
<message>
<source>the table “{table}” must have one row at most</source>
<translation>la tabla «{table}» debe tener como mucho una fila</translation>
</message>
<message>
<source>attachments/content is not in Base64</source>
<translation>attachments/content no está en Base64</translation>
</message>
</context>
<context>
<name>messages/quantity</name>
<message>
<source>resistivity</source>
<translation>resistividad</translation>
</message>
<message>
<source>thickness</source>
<translation>espesor</translation>
</message>
<message>
<source>depth</source>
<translation>profundidad</translation>
</message>
<message>
<source>coefficient</source>
<translation>coeficiente</translation>
</message>
<message>
<source>strike</source>
<translation>rumbo</translation>
</message>
<message>
<source>chargeability</source>
<translation>cargabilidad</translation>
</message>
<message>
<source>{value:resistivity}</source>
<translation>{value:resistivity}</translation>
</message>
<message>
<source>{value:length}</source>
<translation>{value:length}</translation>
</message>
<message>
<source>{value}</source>
<translation>{value}</translation>
</message>
<message>
<source>{value:angle}</source>
<translation>{value:angle}</translation>
</message>
</context>
<context>
<name>messages/question</name>
<message>
<source>the array is given as “{word}”, which is not known. Which array was used?</source>
<translation>el dispositivo indicado, «{word}», no se conoce. ¿Qué dispositivo se usó?</translation>
</message>
<message numerus="yes">
<source>no header, unit or arithmetic shows the meaning of {columns}. What do they hold?</source>
<translation>
<numerusform>ningún encabezado, unidad o cálculo muestra el significado de la {columns}. ¿Qué contiene?</numerusform>
<numerusform>ningún encabezado, unidad o cálculo muestra el significado de las {columns}. ¿Qué contienen?</numerusform>
</translation>
</message>
<message>
<source>there is a voltage but no current. Which column holds the current?</source>
<translation>hay tensión pero no corriente. ¿Qué columna contiene la corriente?</translation>
</message>
<message>
<source>“{text}” in cell {cell} could be {small:g} or {large:g}. Which is it?</source>
<translation>«{text}» en la celda {cell} podría ser {small:g} o {large:g}. ¿Cuál es?</translation>
</message>
<message>
<source>the array is dipole–dipole, but nothing gives the length of the dipoles. Which column holds it?</source>
<translation>el dispositivo es dipolo–dipolo, pero nada da la longitud de los dipolos. ¿Qué columna la contiene?</translation>
</message>
<message>
<source>the array is dipole–dipole, but no K or n shows what the spacing is. Is it the distance between the centres of the dipoles?</source>
<translation>el dispositivo es dipolo–dipolo, pero ni K ni n muestran qué es la abertura. ¿Es la distancia entre los centros de los dipolos?</translation>
</message>
<message>
<source>K is twice that of a Schlumberger array, as it is for pole–dipole. Which array was used?</source>
<translation>K es el doble de la de un Schlumberger, como en polo–dipolo. ¿Qué dispositivo se usó?</translation>
</message>
<message>
<source>byte {byte:,} is not valid in {name}. Which encoding does the file have?</source>
<translation>el byte {byte:,} no es válido en {name}. ¿Qué codificación tiene el archivo?</translation>
</message>
<message>
<source>no column is headed as a spacing, and {column} goes in equal steps, as positions along a line do. If it is a sounding, which array was used?</source>
<translation>ningún encabezado indica una abertura, y la {column} va a pasos iguales, como posiciones en una línea. Si es un sondeo, ¿qué dispositivo se usó?</translation>
</message>
<message>
<source>K does not follow from the spacings for a {array} array. Which array was used?</source>
<translation>K no se deduce de las aberturas para un dispositivo {array}. ¿Qué dispositivo se usó?</translation>
</message>
<message>
<source>the shorter length could be MN/2 or the whole MN. Which is it?</source>
<translation>la longitud menor podría ser MN/2 o MN entero. ¿Cuál es?</translation>
</message>
<message>
<source>nothing shows the array. Which was used?</source>
<translation>nada indica el dispositivo. ¿Cuál se usó?</translation>
</message>
<message>
<source>a general array needs the positions of its four electrodes. Which columns hold them?</source>
<translation>un dispositivo general necesita las posiciones de sus cuatro electrodos. ¿Qué columnas las contienen?</translation>
</message>
<message>
<source>there are resistances but no MN or K to turn them into ρa. Was the array Wenner, or which column holds MN?</source>
<translation>hay resistencias, pero no MN ni K para convertirlas en ρa. ¿Era Wenner el dispositivo, o qué columna contiene MN?</translation>
</message>
<message>
<source>the spacing could be AB/2 or the whole AB. Which is it?</source>
<translation>la abertura podría ser AB/2 o AB entero. ¿Cuál es?</translation>
</message>
<message>
<source>the readings could be apparent resistivities or resistances. Which are they?</source>
<translation>las lecturas podrían ser resistividades aparentes o resistencias. ¿Qué son?</translation>
</message>
<message>
<source>no column is headed as a spacing, or rises as spacings do. Which column holds them?</source>
<translation>ninguna columna se titula como abertura, ni crece como ellas. ¿Qué columna las contiene?</translation>
</message>
<message>
<source>{row} has more cells than the header, so a comma may stand within a number. What does the last column hold?</source>
<translation>la {row} tiene más celdas que el encabezado, así que puede haber una coma dentro de un número. ¿Qué contiene la última columna?</translation>
</message>
<message>
<source>“{text}” in {row} is not a unit of {column}. Which unit does that column have?</source>
<translation>«{text}» en la {row} no es una unidad de la {column}. ¿Qué unidad tiene esa columna?</translation>
</message>
<message>
<source>{columns} are all voltages. Which was measured between M and N?</source>
<translation>las {columns} son todas tensiones. ¿Cuál se midió entre M y N?</translation>
</message>
</context>
<context>
<name>messages/range</name>
<message>
<source>{mark} Widened to hold the value shown, which lies outside the probable range.</source>
<translation>{mark} Ampliado para incluir el valor mostrado, que queda fuera del intervalo probable.</translation>
</message>
<message>
<source>{mark} Doubtful: the readings can do without this boundary, and its range holds only if it exists.</source>
<translation>{mark} Dudoso: las lecturas no necesitan este contacto, y su intervalo solo vale si existe.</translation>
</message>
<message>
<source>{mark} On a bound or a search limit, so not set by the readings.</source>
<translation>{mark} En un límite impuesto o de búsqueda, y por tanto no fijado por las lecturas.</translation>
</message>
<message>
<source>{mark} Borrowed from the neighbouring stations, and not measured here.</source>
<translation>{mark} Tomado de las estaciones vecinas, y no medido aquí.</translation>
</message>
<message>
<source>{share:percent.0f}</source>
<translation>{share:percent.0f}</translation>
</message>
<message>
<source>&gt;99 %</source>
<translation>&gt;99 %</translation>
</message>
<message>
<source>&lt;1 %</source>
<translation>&lt;1 %</translation>
</message>
<message>
<source>The probable ground and its ranges leave the suspect readings out.</source>
<translation>El terreno probable y sus intervalos excluyen las lecturas sospechosas.</translation>
</message>
<message>
<source>{note} That is among the equivalent models.</source>
<translation>{note} Eso es entre los modelos equivalentes.</translation>
</message>
<message>
<source>{level:resistivity.4} lies {median:length} deep (90 % range {low:length} to {high:length}).</source>
<translation>{level:resistivity.4} está a {median:length} de profundidad (intervalo del 90 % de {low:length} a {high:length}).</translation>
</message>
<message>
<source>The probability that the ground crosses it above {reach:length.2} is {probability}.</source>
<translation>La probabilidad de que el terreno cruce ese valor antes de {reach:length.2} es del {probability}.</translation>
</message>
<message>
<source>The ground is unlikely to cross {level:resistivity.4} above {reach:length.2} (probability {probability}).</source>
<translation>Es improbable que el terreno cruce {level:resistivity.4} antes de {reach:length.2} (probabilidad {probability}).</translation>
</message>
<message>
<source>IP</source>
<translation>PI</translation>
</message>
<message>
<source>IP: the chargeability shows this boundary, and its range holds for this number of layers.</source>
<translation>PI: la cargabilidad muestra este contacto, y su intervalo vale para este número de capas.</translation>
</message>
</context>
<context>
<name>messages/reason</name>
<message>
<source>you chose so</source>
<translation>usted lo eligió</translation>
</message>
<message>
<source>the format fixes it</source>
<translation>el formato lo fija</translation>
</message>
<message>
<source>the header says so</source>
<translation>lo dice el encabezado</translation>
</message>
<message>
<source>the unit says so</source>
<translation>lo dice la unidad</translation>
</message>
<message>
<source>the header’s symbol says so</source>
<translation>lo dice el símbolo del encabezado</translation>
</message>
<message>
<source>K shows it</source>
<translation>K lo muestra</translation>
</message>
<message>
<source>ρa = K·V/I shows it</source>
<translation>ρa = K·V/I lo muestra</translation>
</message>
<message>
<source>they rise as spacings do</source>
<translation>crecen como las aberturas</translation>
</message>
<message>
<source>they are shorter than the spacing, and keep step with it as MN does</source>
<translation>son menores que la abertura, y la acompañan como hace MN</translation>
</message>
<message>
<source>they change just where the spacings start again</source>
<translation>cambian justo donde las aberturas vuelven a empezar</translation>
</message>
<message>
<source>each column has a name for its header and the shape of a sounding curve</source>
<translation>cada columna lleva un nombre por encabezado y tiene forma de curva de sondeo</translation>
</message>
<message>
<source>the table can be read in no other way</source>
<translation>la tabla no se puede leer de otro modo</translation>
</message>
<message>
<source>they are small fractions beside the only readings</source>
<translation>son fracciones pequeñas junto a las únicas lecturas</translation>
</message>
<message>
<source>they are one small length beside a Wenner spacing</source>
<translation>son una misma longitud pequeña junto a una abertura Wenner</translation>
</message>
<message>
<source>they are headed n, beside the length of the dipoles</source>
<translation>se titulan n, junto a la longitud de los dipolos</translation>
</message>
<message>
<source>they only count the rows</source>
<translation>solo cuentan las filas</translation>
</message>
<message>
<source>they are headed as something else</source>
<translation>su encabezado indica otra cosa</translation>
</message>
<message>
<source>they are windows of induced polarisation, whose widths are not given</source>
<translation>son ventanas de polarización inducida, cuya anchura no se da</translation>
</message>
<message>
<source>they repeat the columns in use, or were computed from them</source>
<translation>repiten las columnas en uso, o se calcularon a partir de ellas</translation>
</message>
<message>
<source>nothing shows what they are</source>
<translation>nada muestra qué son</translation>
</message>
<message>
<source>MN would otherwise reach beyond AB</source>
<translation>si no, MN rebasaría AB</translation>
</message>
<message>
<source>MN is not a third of AB</source>
<translation>MN no es un tercio de AB</translation>
</message>
<message>
<source>it equals V/I</source>
<translation>es igual a V/I</translation>
</message>
<message>
<source>as resistances they would give a curve that rises more steeply than any ground can</source>
<translation>como resistencias darían una curva más empinada que la de cualquier terreno</translation>
</message>
<message>
<source>they fall with the spacing, and jump with MN, as resistances do</source>
<translation>bajan con la abertura, y saltan con MN, como las resistencias</translation>
</message>
<message>
<source>they carry on where MN changes, as resistances cannot</source>
<translation>siguen sin salto donde cambia MN, cosa que no hacen las resistencias</translation>
</message>
<message>
<source>MN is a third of AB on every row</source>
<translation>MN es un tercio de AB en todas las filas</translation>
</message>
<message>
<source>that fits the numbers beside it</source>
<translation>eso concuerda con los números vecinos</translation>
</message>
<message>
<source>the other numbers have another decimal mark</source>
<translation>los demás números tienen otro separador decimal</translation>
</message>
<message>
<source>files with semicolons have decimal commas</source>
<translation>los archivos con punto y coma llevan coma decimal</translation>
</message>
<message>
<source>a point is the usual decimal mark</source>
<translation>el punto es el separador decimal habitual</translation>
</message>
</context>
<context>
<name>messages/refusal</name>
<message>
<source>{file}: {cause}.</source>
<translation>{file}: {cause}.</translation>
</message>
<message>
<source>{file}: {cause} ({flags}).</source>
<translation>{file}: {cause} ({flags}).</translation>
</message>
<message>
<source>{file}: {cause} Answer with {flags:or}.</source>
<translation>{file}: {cause} Responda con {flags:or}.</translation>
</message>
<message>
<source>{flags} ({words})</source>
<translation>{flags} ({words})</translation>
</message>
<message>
<source>{place}: {cause}</source>
<translation>{place}: {cause}</translation>
</message>
<message>
<source>it is not text, a workbook or an instrument’s file that is known</source>
<translation>no es texto, ni un libro de cálculo, ni un archivo de equipo conocido</translation>
</message>
<message>
<source>it is damaged, protected by a password, or not a workbook</source>
<translation>está dañado, protegido con contraseña, o no es un libro de cálculo</translation>
</message>
<message>
<source>it is a document, not a table; copy the table from it and paste that</source>
<translation>es un documento, no una tabla; copie de él la tabla y péguela</translation>
</message>
<message>
<source>it is empty</source>
<translation>está vacío</translation>
</message>
<message>
<source>there is no such file</source>
<translation>no existe tal archivo</translation>
</message>
<message>
<source>the table has no {column}</source>
<translation>la tabla no tiene {column}</translation>
</message>
<message>
<source>there is no sheet “{name}”, only {names}</source>
<translation>no hay una hoja «{name}», solo {names}</translation>
</message>
<message>
<source>no column is headed as a spacing</source>
<translation>ningún encabezado indica una abertura</translation>
</message>
<message>
<source>it holds no table of numbers</source>
<translation>no contiene ninguna tabla de números</translation>
</message>
<message>
<source>it could not be read: {cause}</source>
<translation>no se pudo leer: {cause}</translation>
</message>
<message>
<source>it is a binary workbook (xlsb); save it as xlsx</source>
<translation>es un libro binario (xlsb); guárdelo como xlsx</translation>
</message>
</context>
<context>
<name>messages/remark</name>
<message>
<source>{text}</source>
<translation>{text}</translation>
</message>
</context>
<context>
<name>messages/report</name>
<message>
<source>There are no soundings to report.</source>
<translation>No hay sondeos para el informe.</translation>
</message>
<message>
<source>{file} is empty.</source>
<translation>{file} está vacío.</translation>
</message>
<message>
<source>{file} takes {size:.1f} MB, and the most that a report takes in is {most} MB.</source>
<translation>{file} ocupa {size:.1f} MB, y un informe admite como mucho {most} MB.</translation>
</message>
<message>
<source>{file} is not a PNG, JPEG or BMP picture.</source>
<translation>{file} no es una imagen PNG, JPEG o BMP.</translation>
</message>
<message>
<source>{file} is damaged, and cannot be shown as a logo.</source>
<translation>{file} está dañado, y no puede mostrarse como logotipo.</translation>
</message>
<message>
<source>{file} has {width:,} × {height:,} pixels; scale it down to {most} million or fewer.</source>
<translation>{file} tiene {width:,} × {height:,} píxeles; redúzcalo a {most} millones o menos.</translation>
</message>
<message>
<source>{file} is not a DOCX or DOTX file, or it has a password: save it from Word as a plain DOCX.</source>
<translation>{file} no es un archivo DOCX o DOTX, o tiene contraseña: guárdelo desde Word como DOCX normal.</translation>
</message>
<message>
<source>{file} may hold macros: save it from Word as a plain DOCX.</source>
<translation>{file} puede contener macros: guárdelo desde Word como DOCX normal.</translation>
</message>
<message>
<source>{file} is damaged, and cannot be used as a template.</source>
<translation>{file} está dañado, y no puede usarse como plantilla.</translation>
</message>
<message>
<source>{file} unpacks to more than {most} MB: delete its text and pictures, as only its styles, header and footer are used.</source>
<translation>{file} supera los {most} MB descomprimido: borre su texto y sus imágenes, pues solo se usan sus estilos, encabezado y pie.</translation>
</message>
<message numerus="yes">
<source>This report gives the results of {count:,} resistivity soundings, each of which shows how the ground changes with depth.</source>
<translation>
<numerusform>Este informe presenta los resultados de un sondeo eléctrico vertical, que muestra cómo cambia el terreno con la profundidad.</numerusform>
<numerusform>Este informe presenta los resultados de {count:,} sondeos eléctricos verticales, cada uno de los cuales muestra cómo cambia el terreno con la profundidad.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>They have not been interpreted, so only their readings are shown.</source>
<translation>
<numerusform>No se ha interpretado, así que solo se muestran sus lecturas.</numerusform>
<numerusform>No se han interpretado, así que solo se muestran sus lecturas.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>{names:few} have not been interpreted.</source>
<translation>
<numerusform>{names} no se ha interpretado.</numerusform>
<numerusform>{names:few} no se han interpretado.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>The ground is modelled as {count} layers, with resistivities from about {low:resistivity#.2} to {high:resistivity.2}.</source>
<translation>
<numerusform>En cada estación el terreno se modela como homogéneo, de {low:resistivity#} a {high:resistivity}.</numerusform>
<numerusform>El terreno se modela con {count} capas, de resistividades entre unos {low:resistivity#.2} y {high:resistivity.2}.</numerusform>
</translation>
</message>
<message>
<source>The ground is modelled as {fewest} to {most} layers, with resistivities from about {low:resistivity#.2} to {high:resistivity.2}.</source>
<translation>El terreno se modela con {fewest} a {most} capas, de resistividades entre unos {low:resistivity#.2} y {high:resistivity.2}.</translation>
</message>
<message>
<source>{depth:length} (90 % range {range} {:length})</source>
<translation>{depth:length} (intervalo del 90 %: {range} {:length})</translation>
</message>
<message>
<source>{depth:length} (fixed by the interpreter)</source>
<translation>{depth:length} (fijada por el intérprete)</translation>
</message>
<message>
<source>At {station} the last layer begins at a depth of {depth}.</source>
<translation>En {station}, la última capa empieza a una profundidad de {depth}.</translation>
</message>
<message>
<source>Where it is well established, the last layer begins between {least} at {first} and {most} at {last}.</source>
<translation>Donde está bien establecida, la última capa empieza entre {least} en {first} y {most} en {last}.</translation>
</message>
<message numerus="yes">
<source>The models fit the readings well at all {count:,} stations.</source>
<translation>
<numerusform>El modelo ajusta bien las lecturas.</numerusform>
<numerusform>Los modelos ajustan bien las lecturas en las {count:,} estaciones.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>The fit is only fair at {names:few}.</source>
<translation>
<numerusform>El ajuste es solo regular en {names}.</numerusform>
<numerusform>El ajuste es solo regular en {names:few}.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>The fit is poor at {names:few}, whose layers should be used with caution.</source>
<translation>
<numerusform>El ajuste es malo en {names}, cuyas capas deben usarse con cautela.</numerusform>
<numerusform>El ajuste es malo en {names:few}, cuyas capas deben usarse con cautela.</numerusform>
</translation>
</message>
<message>
<source>{station}: {finding}</source>
<translation>{station}: {finding}</translation>
</message>
<message>
<source>Of {total:,} azimuthal surveys, those that find a strike number {strike}; those with only a steady direction, {direction}; and those with neither, {none}.</source>
<translation>De {total:,} sondeos acimutales, los que dan un rumbo son {strike}; los que solo dan una dirección estable, {direction}; y los que no dan ninguno, {none}.</translation>
</message>
<message>
<source>{array} array</source>
<translation>Dispositivo {array}</translation>
</message>
<message numerus="yes">
<source>There are {count:,} soundings with the {array} array.</source>
<translation>
<numerusform>Se realizó un sondeo con el dispositivo {array}.</numerusform>
<numerusform>Se realizaron {count:,} sondeos con el dispositivo {array}.</numerusform>
</translation>
</message>
<message>
<source>The spacing ({name}) runs from {low:length#.4} to {high:length.4}.</source>
<translation>La abertura ({name}) va de {low:length#.4} a {high:length.4}.</translation>
</message>
<message numerus="yes">
<source>At {count:,} stations the array was turned to several directions.</source>
<translation>
<numerusform>En una estación el dispositivo se giró en varias direcciones.</numerusform>
<numerusform>En {count:,} estaciones el dispositivo se giró en varias direcciones.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>There are borehole logs at {count:,} stations.</source>
<translation>
<numerusform>Hay columna de perforación en una estación.</numerusform>
<numerusform>Hay columnas de perforación en {count:,} estaciones.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>{count} readings, marked in the figure, stand apart from the curve.</source>
<translation>
<numerusform>Una lectura, señalada en la figura, se aparta de la curva.</numerusform>
<numerusform>{count} lecturas, señaladas en la figura, se apartan de la curva.</numerusform>
</translation>
</message>
<message>
<source>There are remarks on {more} more rows.</source>
<translation>Hay observaciones sobre {more} filas más.</translation>
</message>
</context>
<context>
<name>messages/role</name>
<message>
<source>AB/2</source>
<translation>AB/2</translation>
</message>
<message>
<source>the whole AB</source>
<translation>AB entero</translation>
</message>
<message>
<source>the spacing a</source>
<translation>la abertura a</translation>
</message>
<message>
<source>AO</source>
<translation>AO</translation>
</message>
<message>
<source>the spacing</source>
<translation>la abertura</translation>
</message>
<message>
<source>the separation n</source>
<translation>la separación n</translation>
</message>
<message>
<source>MN/2</source>
<translation>MN/2</translation>
</message>
<message>
<source>the whole MN</source>
<translation>MN entero</translation>
</message>
<message>
<source>apparent resistivity</source>
<translation>la resistividad aparente</translation>
</message>
<message>
<source>resistance</source>
<translation>la resistencia</translation>
</message>
<message>
<source>the voltage</source>
<translation>la tensión</translation>
</message>
<message>
<source>the current</source>
<translation>la corriente</translation>
</message>
<message>
<source>K</source>
<translation>K</translation>
</message>
<message>
<source>the error</source>
<translation>el error</translation>
</message>
<message>
<source>the depth of the probes</source>
<translation>la profundidad de las picas</translation>
</message>
<message>
<source>the station</source>
<translation>la estación</translation>
</message>
<message>
<source>the unit</source>
<translation>la unidad</translation>
</message>
</context>
<context>
<name>messages/row</name>
<message>
<source>Row {place}</source>
<translation>Fila {place}</translation>
</message>
<message>
<source>row {place}</source>
<translation>fila {place}</translation>
</message>
<message>
<source>{row} ({name} = {spacing:length.5})</source>
<translation>{row} ({name} = {spacing:length.5})</translation>
</message>
<message>
<source>{row} ({name} = {spacing:length.5}, {azimuth:angle.4})</source>
<translation>{row} ({name} = {spacing:length.5}, {azimuth:angle.4})</translation>
</message>
<message>
<source>azimuth</source>
<translation>el acimut</translation>
</message>
<message>
<source>error</source>
<translation>el error</translation>
</message>
<message>
<source>the chargeability</source>
<translation>la cargabilidad</translation>
</message>
<message>
<source>the probe depth</source>
<translation>la profundidad de las picas</translation>
</message>
<message>
<source>{row}: {cause}.</source>
<translation>{row}: {cause}.</translation>
</message>
<message>
<source>{row}: {cause}; it is left out.</source>
<translation>{row}: {cause}; se descarta.</translation>
</message>
<message>
<source>Type the spacings first, or start from a schedule.</source>
<translation>Escriba primero las aberturas, o parta de una secuencia.</translation>
</message>
<message>
<source>A sounding holds at most {most:,} readings, not {given:,}.</source>
<translation>Un sondeo admite como mucho {most:,} lecturas, no {given:,}.</translation>
</message>
<message>
<source>There are no readings in use to interpret.</source>
<translation>No hay lecturas en uso que interpretar.</translation>
</message>
<message>
<source>There are no readings in use to interpret: in row {row}, {cause}.</source>
<translation>No hay lecturas en uso que interpretar: en la fila {row}, {cause}.</translation>
</message>
<message>
<source>{first}; {second}</source>
<translation>{first}; {second}</translation>
</message>
<message>
<source>the curve rises more steeply than 45°, which level layers cannot cause</source>
<translation>la curva sube a más de 45°, lo que no pueden causar capas horizontales</translation>
</message>
<message>
<source>it lies so far below its neighbours that the curve rises from it more steeply than 45°</source>
<translation>queda tan por debajo de sus vecinas que la curva sube desde ella a más de 45°</translation>
</message>
<message>
<source>the stored ρa of {stored:resistivity.5} is used, but K·V/I gives {derived:resistivity.5}</source>
<translation>se usa la ρa guardada de {stored:resistivity.5}, pero K·V/I da {derived:resistivity.5}</translation>
</message>
<message>
<source>{name} “{text}” is not a number</source>
<translation>{name} «{text}» no es un número</translation>
</message>
<message>
<source>{name} is missing</source>
<translation>falta {name}</translation>
</message>
<message>
<source>{name} is zero</source>
<translation>{name} es cero</translation>
</message>
<message>
<source>{name} is negative</source>
<translation>{name} tiene un valor negativo</translation>
</message>
<message>
<source>MN/2 must be less than {name}</source>
<translation>MN/2 debe ser menor que {name}</translation>
</message>
<message>
<source>{name} must lie between {low:length} and {high:length,.0f}</source>
<translation>{name} debe estar entre {low:length} y {high:length,.0f}</translation>
</message>
<message>
<source>{name} must lie between {low} and {high:,.0f}</source>
<translation>{name} debe estar entre {low} y {high:,.0f}</translation>
</message>
<message>
<source>these electrodes measure nothing: two stand together, or M and N are at one potential</source>
<translation>estos electrodos no miden nada: dos coinciden, o M y N están al mismo potencial</translation>
</message>
<message>
<source>{cause}, so only ρa is used</source>
<translation>{cause}, así que solo se usa ρa</translation>
</message>
<message>
<source>no ground has a chargeability of {limit:,.0f} {unit} or more, so only ρa is used</source>
<translation>ningún terreno tiene una cargabilidad de {limit:,.0f} {unit} o más, así que solo se usa ρa</translation>
</message>
<message>
<source>MN/2 is needed to compute ρa</source>
<translation>hace falta MN/2 para calcular ρa</translation>
</message>
<message>
<source>ρa is beyond the range of any ground</source>
<translation>ρa está fuera del rango de cualquier terreno</translation>
</message>
</context>
<context>
<name>messages/schedule</name>
<message>
<source>The schedule “{name}” has no spacings.</source>
<translation>La secuencia «{name}» no tiene aberturas.</translation>
</message>
<message>
<source>Line {line}: {cause}.</source>
<translation>Línea {line}: {cause}.</translation>
</message>
<message>
<source>there is already a schedule called “{name}”</source>
<translation>ya hay una secuencia llamada «{name}»</translation>
</message>
<message>
<source>a schedule starts with its name in square brackets</source>
<translation>una secuencia empieza con su nombre entre corchetes</translation>
</message>
<message>
<source>write MN/2 or an array's name, a colon, and then the spacings</source>
<translation>escriba MN/2 o el nombre de un dispositivo, dos puntos, y luego las aberturas</translation>
</message>
<message>
<source>a schedule has one kind of array</source>
<translation>una secuencia tiene un solo tipo de dispositivo</translation>
</message>
<message>
<source>a spacing of {spacing:length.6} is not more than MN/2</source>
<translation>una abertura de {spacing:length.6} no es mayor que MN/2</translation>
</message>
<message>
<source>“{text}” is not a length</source>
<translation>«{text}» no es una longitud</translation>
</message>
</context>
<context>
<name>messages/shift</name>
<message>
<source>MN/2 = {mn2:length.5}</source>
<translation>MN/2 = {mn2:length.5}</translation>
</message>
<message>
<source>segment {number}</source>
<translation>tramo {number}</translation>
</message>
<message>
<source>The fitted shifts contradict the overlaps: {segment} is shifted by ×{fitted:.2f} against {other}, but ×{measured:.2f} is measured where they overlap. Check those readings, or join the segments by their overlaps and compare the depths.</source>
<translation>Los saltos ajustados contradicen los empalmes: {segment} se desplaza ×{fitted:.2f} respecto a {other}, pero en el empalme se mide ×{measured:.2f}. Revise esas lecturas, o una los tramos por sus empalmes y compare las profundidades.</translation>
</message>
<message>
<source>By this model, {share:percent.2} of the step between {segment} and {other} comes from the length of MN, and is no shift. Joining by the overlaps takes it for one; fitted shifts allow for it.</source>
<translation>Según este modelo, un {share:percent.2} del escalón entre {segment} y {other} se debe a la longitud de MN, y no es un salto. La unión por empalmes lo toma como tal; los saltos ajustados lo tienen en cuenta.</translation>
</message>
<message>
<source>No segment that overlaps another is “{wanted}”, so “{stays}” stays put instead.</source>
<translation>Ningún tramo con empalme es «{wanted}», así que queda fijo «{stays}» en su lugar.</translation>
</message>
<message>
<source>a = {length:length.5}</source>
<translation>a = {length:length.5}</translation>
</message>
<message>
<source>MN no. {number:.0f}</source>
<translation>MN n.º {number:.0f}</translation>
</message>
<message>
<source>{azimuth:angle.4} true</source>
<translation>{azimuth:angle.4} geogr.</translation>
</message>
</context>
<context>
<name>messages/siting</name>
<message>
<source>Stations are ranked by the thickness of weathered or fractured rock below {dry:length}, scaled to the median depth to bedrock in the probable ground. Clayey weathering counts for three quarters of its thickness at most, and for less the more conductive it is.</source>
<translation>Las estaciones se ordenan por el espesor de roca meteorizada o fracturada por debajo de {dry:length}, referido a la profundidad mediana del basamento en el terreno probable. La meteorización arcillosa cuenta como mucho tres cuartos de su espesor, y menos cuanto más conductora es.</translation>
</message>
<message>
<source>Stations are ranked by the thickness of aquifer below {dry:length} that a hole can safely reach.</source>
<translation>Las estaciones se ordenan por el espesor de acuífero por debajo de {dry:length} que una perforación puede alcanzar sin riesgo.</translation>
</message>
<message>
<source>A station loses {penalty:percent} of its score for each of these: ground under {salt:resistivity}, which is salt water or heavy clay; more clay than aquifer; a poor fit; and a spread too short to show what the water lies on.</source>
<translation>Una estación pierde el {penalty:percent} de su puntuación por cada uno de estos motivos: terreno de menos de {salt:resistivity}, que es agua salada o arcilla pesada; más arcilla que acuífero; un mal ajuste; y un tendido demasiado corto para mostrar sobre qué descansa el agua.</translation>
</message>
<message>
<source>A hole goes {further:length} past the deep end of the 90 % range of the depth to bedrock, or past the reach of the spread if that is less.</source>
<translation>Una perforación llega {further:length} más allá del extremo profundo del intervalo del 90 % de la profundidad del basamento, o del alcance del tendido si este es menor.</translation>
</message>
<message>
<source>A hole stops above the shallow end of the 90 % range of the aquifer's base, and keeps {clearance:percent} of the depth to any salt water clear. It goes no further than bedrock, or than {enough:length} of aquifer.</source>
<translation>Una perforación se detiene sobre el extremo somero del intervalo del 90 % de la base del acuífero, y deja un margen del {clearance:percent} de la profundidad de cualquier agua salada. No pasa del basamento, ni de {enough:length} de acuífero.</translation>
</message>
<message>
<source>Depths are rounded to {step:length}, and none passes {deepest:length}. No hole is advised where less than {least:length} of ground may hold water.</source>
<translation>Las profundidades se redondean a {step:length}, y ninguna pasa de {deepest:length}. No se aconseja perforar donde menos de {least:length} de terreno puedan contener agua.</translation>
</message>
<message>
<source>Two stations are alike unless one has the greater thickness nine times in ten, given the ranges of their depths.</source>
<translation>Dos estaciones son equivalentes salvo que una tenga el mayor espesor nueve de cada diez veces, dados los intervalos de sus profundidades.</translation>
</message>
<message>
<source>from {top:length#.2} to {base:length.2}</source>
<translation>de {top:length#.2} a {base:length.2}</translation>
</message>
<message numerus="yes">
<source>Water is possible in {count} zones: {zones}.</source>
<translation>
<numerusform>Puede haber agua {zones}.</numerusform>
<numerusform>Puede haber agua en {count} zonas: {zones}.</numerusform>
</translation>
</message>
<message>
<source>No hole is advised: no layer within reach looks like an aquifer.</source>
<translation>No se aconseja perforar: ninguna capa al alcance parece un acuífero.</translation>
</message>
<message>
<source>No hole is advised: less than {least:length} of ground that may hold water can safely be reached.</source>
<translation>No se aconseja perforar: se pueden alcanzar sin riesgo menos de {least:length} de terreno que pueda contener agua.</translation>
</message>
<message>
<source>Bedrock is expected at about {depth:length.2}, with a 90 % range of {low:length#.2} to {high:length.2}.</source>
<translation>El basamento se espera a unos {depth:length.2}, con un intervalo del 90 % de {low:length#.2} a {high:length.2}.</translation>
</message>
<message>
<source>Bedrock is put at {depth:length}.</source>
<translation>El basamento se sitúa a {depth:length}.</translation>
</message>
<message>
<source>Bedrock lies at the surface.</source>
<translation>El basamento aflora.</translation>
</message>
<message>
<source>Bedrock is not reached.</source>
<translation>No se alcanza el basamento.</translation>
</message>
<message>
<source>The log of {borehole} has bedrock at {depth:length}.</source>
<translation>La columna de {borehole} tiene el basamento a {depth:length}.</translation>
</message>
<message>
<source>The aquifer lies on “{unit}” at about {depth:length.2}, with a 90 % range of {low:length#.2} to {high:length.2}.</source>
<translation>El acuífero descansa sobre «{unit}» a unos {depth:length.2}, con un intervalo del 90 % de {low:length#.2} a {high:length.2}.</translation>
</message>
<message>
<source>By the rule, {depth:length} is enough to pass the weathering and try the fractured top of the bedrock.</source>
<translation>Según la regla, {depth:length} bastan para atravesar la zona meteorizada y probar el techo fracturado del basamento.</translation>
</message>
<message>
<source>By the rule, {depth:length} is enough to reach the bedrock.</source>
<translation>Según la regla, {depth:length} bastan para alcanzar el basamento.</translation>
</message>
<message>
<source>By the rule, the hole stops at {depth:length}, to stay clear of the salt water or clay.</source>
<translation>Según la regla, la perforación se detiene a {depth:length}, para no acercarse al agua salada o la arcilla.</translation>
</message>
<message>
<source>By the rule, the hole stops at {depth:length}, to end within the aquifer.</source>
<translation>Según la regla, la perforación se detiene a {depth:length}, para terminar dentro del acuífero.</translation>
</message>
<message>
<source>By the rule, the hole stops at {depth:length}, since the readings say little of what lies deeper.</source>
<translation>Según la regla, la perforación se detiene a {depth:length}, porque las lecturas dicen poco de lo que hay más abajo.</translation>
</message>
<message>
<source>By the rule, the hole stops at {depth:length}, where it has passed enough of the aquifer for a well.</source>
<translation>Según la regla, la perforación se detiene a {depth:length}, donde ya ha atravesado bastante acuífero para un pozo.</translation>
</message>
<message>
<source>The hole stops at {depth:length}, the deepest that the rule allows.</source>
<translation>La perforación se detiene a {depth:length}, lo máximo que permite la regla.</translation>
</message>
<message>
<source>Against it: {thickness:length.2} of the weathering is clayey ({resistivity:resistivity.2}), and would give up its water slowly.</source>
<translation>En contra: {thickness:length.2} de la zona meteorizada son arcillosos ({resistivity:resistivity.2}), y cederían el agua despacio.</translation>
</message>
<message>
<source>Against it: the ground from {top:length.2} has only {resistivity:resistivity.2}, which is salt water or heavy clay.</source>
<translation>En contra: desde {top:length.2} el terreno solo tiene {resistivity:resistivity.2}, lo que es agua salada o arcilla pesada.</translation>
</message>
<message>
<source>Against it: there is more clay ({thickness:length.2}) than aquifer.</source>
<translation>En contra: hay más arcilla ({thickness:length.2}) que acuífero.</translation>
</message>
<message>
<source>Against it: the fit is poor, so its layers are in doubt.</source>
<translation>En contra: el ajuste es malo, así que sus capas son dudosas.</translation>
</message>
<message>
<source>Against it: the spread is too short to show what lies below {seen:length.2}.</source>
<translation>En contra: el tendido es demasiado corto para mostrar lo que hay por debajo de {seen:length.2}.</translation>
</message>
<message>
<source>Against it: the spread is too short to limit well how deep the aquifer goes.</source>
<translation>En contra: el tendido es demasiado corto para acotar bien hasta dónde llega el acuífero.</translation>
</message>
<message>
<source>The readings cannot tell it from {names:few} in the thickness that may hold water: they are alike.</source>
<translation>Las lecturas no la distinguen de {names:few} en el espesor que puede contener agua: son equivalentes.</translation>
</message>
<message>
<source>Its rank is the author's choice.</source>
<translation>Su puesto es elección del autor.</translation>
</message>
<message>
<source>The author sets the drilling depth at {depth:length}.</source>
<translation>El autor fija la profundidad de perforación en {depth:length}.</translation>
</message>
<message>
<source>The author advises no hole here.</source>
<translation>El autor desaconseja perforar aquí.</translation>
</message>
<message>
<source>Drill at {name}, to {depth:length} at most.</source>
<translation>Perforar en {name}, hasta {depth:length} como máximo.</translation>
</message>
<message>
<source>It lies at easting {easting:.10g} and northing {northing:.10g}.</source>
<translation>Sus coordenadas son este {easting:.10g} y norte {northing:.10g}.</translation>
</message>
<message>
<source>It is the first choice, but not free of doubt: see what counts against it.</source>
<translation>Es la primera opción, pero no está libre de dudas: véase lo que tiene en contra.</translation>
</message>
<message>
<source>{name} (to {depth:length})</source>
<translation>{name} (hasta {depth:length})</translation>
</message>
<message numerus="yes">
<source>The reserve sites are {sites}.</source>
<translation>
<numerusform>El emplazamiento de reserva es {sites}.</numerusform>
<numerusform>Los emplazamientos de reserva son {sites}.</numerusform>
</translation>
</message>
<message>
<source>The readings cannot tell {name} from {names:few}, so access and distance from pollution may decide among them.</source>
<translation>Las lecturas no distinguen {name} de {names:few}, así que el acceso y la distancia a focos de contaminación pueden decidir entre ellos.</translation>
</message>
<message numerus="yes">
<source>{names:few} have no models, and are not ranked.</source>
<translation>
<numerusform>{names:few} no tiene modelo, y no se clasifica.</numerusform>
<numerusform>{names:few} no tienen modelo, y no se clasifican.</numerusform>
</translation>
</message>
<message>
<source>No station has a model yet, so none is ranked.</source>
<translation>Ninguna estación tiene modelo todavía, así que no se clasifica ninguna.</translation>
</message>
<message>
<source>No hole is advised at any of these stations.</source>
<translation>No se aconseja perforar en ninguna de estas estaciones.</translation>
</message>
<message>
<source>A sounding measures resistivity, not water. Only drilling can prove water, only a pumping test its yield, and only an analysis its quality.</source>
<translation>Un sondeo mide resistividad, no agua. Solo la perforación puede probar que hay agua, solo un ensayo de bombeo su caudal, y solo un análisis su calidad.</translation>
</message>
<message>
<source>Drillers often meet hard rock higher than a sounding puts it, because its fractured top conducts much as the weathering does.</source>
<translation>Los perforistas suelen encontrar roca dura más arriba de lo que indica un sondeo, porque su techo fracturado conduce casi como la zona meteorizada.</translation>
</message>
<message>
<source>Some layers bear the units that the program proposed, which the author has not confirmed.</source>
<translation>Algunas capas llevan las unidades que propuso el programa, y que el autor no ha confirmado.</translation>
</message>
</context>
<context>
<name>messages/slip</name>
<message>
<source>I looks like amperes, but the column is in mA</source>
<translation>I parece estar en amperios, pero la columna es en mA</translation>
</message>
<message>
<source>V looks like volts, but the column is in mV</source>
<translation>V parece estar en voltios, pero la columna es en mV</translation>
</message>
<message>
<source>the decimal mark of {name} may be misplaced, since {value:.6} would fit the curve</source>
<translation>la coma decimal de {name} puede estar mal puesta, pues {value:.6} encajaría en la curva</translation>
</message>
<message>
<source>ρa jumps here as if MN/2 had been changed to about {length:length} and not entered</source>
<translation>ρa salta aquí como si MN/2 se hubiera cambiado a unos {length:length} sin anotarlo</translation>
</message>
<message numerus="yes">
<source>Convert {count} Rows to mA</source>
<translation>
<numerusform>Convertir a mA</numerusform>
<numerusform>Convertir {count} filas a mA</numerusform>
</translation>
</message>
<message numerus="yes">
<source>Convert {count} Rows to mV</source>
<translation>
<numerusform>Convertir a mV</numerusform>
<numerusform>Convertir {count} filas a mV</numerusform>
</translation>
</message>
<message>
<source>Make {name} {value:.6}</source>
<translation>Poner {name} en {value:.6}</translation>
</message>
<message>
<source>Make MN/2 {length:length} from Row {row}</source>
<translation>Poner MN/2 en {length:length} desde la fila {row}</translation>
</message>
</context>
<context>
<name>messages/soil</name>
<message>
<source>{azimuth:angle.4}</source>
<translation>{azimuth:angle.4}</translation>
</message>
<message>
<source>Traverse {number}</source>
<translation>Línea {number}</translation>
</message>
<message>
<source>{name}, {direction}</source>
<translation>{name}, {direction}</translation>
</message>
<message>
<source>These are the readings of {names}, one after the other.</source>
<translation>Estas son las lecturas de {names}, una tras otra.</translation>
</message>
<message>
<source>“{first}” and “{other}” were measured with different arrays, so they cannot be averaged.</source>
<translation>«{first}» y «{other}» se midieron con dispositivos distintos, así que no se pueden promediar.</translation>
</message>
<message>
<source>“{name}” has no readings in use to average.</source>
<translation>«{name}» no tiene lecturas en uso que promediar.</translation>
</message>
<message>
<source>Two layers will not do for this soil: design with more layers.</source>
<translation>Dos capas no bastan para este suelo: diseñe con más capas.</translation>
</message>
<message>
<source>The curve has a peak near {name} = {spacing:length}, which two layers cannot give.</source>
<translation>La curva tiene un máximo cerca de {name} = {spacing:length}, que dos capas no pueden dar.</translation>
</message>
<message>
<source>The curve has a trough near {name} = {spacing:length}, which two layers cannot give.</source>
<translation>La curva tiene un mínimo cerca de {name} = {spacing:length}, que dos capas no pueden dar.</translation>
</message>
<message>
<source>Two layers leave a misfit of {rms:percent.1f}, where {layers} layers leave {better:percent.1f}.</source>
<translation>Dos capas dejan un desajuste del {rms:percent.1f}, mientras que {layers} capas dejan un {better:percent.1f}.</translation>
</message>
<message>
<source>Two layers leave a misfit of {rms:percent.1f}. Check the readings, and look for buried metal.</source>
<translation>Dos capas dejan un desajuste del {rms:percent.1f}. Revise las lecturas, y busque metal enterrado.</translation>
</message>
<message>
<source>The readings scatter by {rms:percent.1f} about the two-layer curve, so its values are rough.</source>
<translation>Las lecturas se dispersan un {rms:percent.1f} en torno a la curva de dos capas, así que sus valores son aproximados.</translation>
</message>
<message>
<source>A two-layer soil needs at least {least} spacings, and this sheet has {given}.</source>
<translation>Un suelo de dos capas necesita al menos {least} aberturas, y esta hoja tiene {given}.</translation>
</message>
<message>
<source>With only {count} spacings, the misfit cannot show whether two layers are enough.</source>
<translation>Con solo {count} aberturas, el desajuste no puede mostrar si bastan dos capas.</translation>
</message>
<message>
<source>The readings are those of uniform soil, so both layers are given one resistivity, and the thickness means nothing.</source>
<translation>Las lecturas son de un suelo homogéneo, así que ambas capas reciben una misma resistividad, y el espesor no significa nada.</translation>
</message>
<message>
<source>The readings leave one of the three values open, so the mildest soil that fits is given. A wider range of spacings would settle it.</source>
<translation>Las lecturas dejan abierto uno de los tres valores, así que se da el suelo menos contrastado que ajusta. Una gama más amplia de aberturas lo resolvería.</translation>
</message>
<message>
<source>The directions differ from their mean by up to {share:percent.0f}, at {name} = {spacing:length}. Suspect buried metal, or ground that changes sideways.</source>
<translation>Las direcciones difieren de su media hasta un {share:percent.0f}, en {name} = {spacing:length}. Sospeche metal enterrado, o un terreno que cambia lateralmente.</translation>
</message>
<message>
<source>{direction} lies more than {share:percent} from the mean at {name} = {spacings:length}. It is kept in the mean until you switch it off.</source>
<translation>{direction} se aparta más de un {share:percent} de la media en {name} = {spacings:length}. Sigue en la media hasta que usted la desactive.</translation>
</message>
<message>
<source>Not every direction has a reading at {name} = {spacings:length}, so the mean there is of the others.</source>
<translation>No todas las direcciones tienen lectura en {name} = {spacings:length}, así que allí la media es de las demás.</translation>
</message>
<message>
<source>Taken as uniform, the soil has {mean:resistivity}: the mean of readings from {low:resistivity#} to {high:resistivity}.</source>
<translation>Tomado como homogéneo, el suelo tiene {mean:resistivity}: la media de lecturas de {low:resistivity#} a {high:resistivity}.</translation>
</message>
<message>
<source>Down to {depth:length} the fitted layers average {resistivity:resistivity} in parallel, which is “{kind}” on the scale of {scale}.</source>
<translation>Hasta {depth:length} las capas ajustadas promedian {resistivity:resistivity} en paralelo, lo que es «{kind}» en la escala de {scale}.</translation>
</message>
<message>
<source>One layer above {depth:length} has only {resistivity:resistivity}, which is “{kind}”.</source>
<translation>Una capa por encima de {depth:length} solo tiene {resistivity:resistivity}, lo que es «{kind}».</translation>
</message>
<message>
<source>The spacings run from {low:length#} to {high:length}, so the corrosivity down to {depth:length} is extrapolated.</source>
<translation>Las aberturas van de {low:length#} a {high:length}, así que la corrosividad hasta {depth:length} es extrapolada.</translation>
</message>
<message>
<source>The fitted layers miss the readings by {rms:percent.1f}, so their corrosivity is doubtful.</source>
<translation>Las capas ajustadas se apartan de las lecturas un {rms:percent.1f}, así que su corrosividad es dudosa.</translation>
</message>
<message>
<source>Barnes layers are defined only for the Wenner array.</source>
<translation>Las capas de Barnes solo se definen para el dispositivo Wenner.</translation>
</message>
<message>
<source>The resistance does not fall at a = {spacings:length}, so Barnes’s method gives no value there.</source>
<translation>La resistencia no baja en a = {spacings:length}, así que el método de Barnes no da valor allí.</translation>
</message>
<message>
<source>extremely corrosive</source>
<translation>extremadamente corrosivo</translation>
</message>
<message>
<source>highly corrosive</source>
<translation>muy corrosivo</translation>
</message>
<message>
<source>corrosive</source>
<translation>corrosivo</translation>
</message>
<message>
<source>moderately corrosive</source>
<translation>moderadamente corrosivo</translation>
</message>
<message>
<source>mildly corrosive</source>
<translation>poco corrosivo</translation>
</message>
<message>
<source>essentially non-corrosive</source>
<translation>prácticamente no corrosivo</translation>
</message>
<message>
<source>As two layers, the soil has {upper:resistivity} down to {thickness:length}, over {lower:resistivity}. The reflection factor is {k:+.2f}, and the misfit is {rms:percent.1f}.</source>
<translation>Como dos capas, el suelo tiene {upper:resistivity} hasta {thickness:length}, sobre {lower:resistivity}. El factor de reflexión es {k:+.2f}, y el desajuste es del {rms:percent.1f}.</translation>
</message>
<message>
<source>If it does have two level layers, the 90 % ranges are {upper} above, {lower} below, and {thickness} for the depth.</source>
<translation>Si de verdad tiene dos capas horizontales, los intervalos del 90 % son {upper} arriba, {lower} abajo, y {thickness} para la profundidad.</translation>
</message>
<message>
<source>From</source>
<translation>Desde</translation>
</message>
<message>
<source>To</source>
<translation>Hasta</translation>
</message>
<message>
<source>Barnes</source>
<translation>Barnes</translation>
</message>
<message>
<source>Fitted layers</source>
<translation>Capas ajustadas</translation>
</message>
<message>
<source>Corrosivity</source>
<translation>Corrosividad</translation>
</message>
</context>
<context>
<name>messages/station</name>
<message>
<source>{name}: a station needs a name.</source>
<translation>{name}: una estación necesita un nombre.</translation>
</message>
<message>
<source>{name}: the {field} must be a number, not “{text}”.</source>
<translation>{name}: el campo {field} debe ser un número, no «{text}».</translation>
</message>
<message numerus="yes">
<source>From the {field} on there is room for {count} pasted columns.</source>
<translation>
<numerusform>Desde el campo {field} cabe una columna pegada.</numerusform>
<numerusform>Desde el campo {field} caben {count} columnas pegadas.</numerusform>
</translation>
</message>
<message>
<source>The {rows} pasted rows do not fit: from here on there are {stations} stations.</source>
<translation>Las {rows} filas pegadas no caben: desde aquí hay {stations} estaciones.</translation>
</message>
<message>
<source>The name “{name}” occurs twice, so its rows cannot be matched.</source>
<translation>El nombre «{name}» aparece dos veces, así que sus filas no se pueden emparejar.</translation>
</message>
<message>
<source>Rows left out, with names of no station listed: {rows}, the first being “{first}”.</source>
<translation>Filas omitidas, con nombres que no son de ninguna estación: {rows}; la primera es «{first}».</translation>
</message>
<message>
<source>name</source>
<translation>nombre</translation>
</message>
<message>
<source>easting</source>
<translation>este</translation>
</message>
<message>
<source>northing</source>
<translation>norte</translation>
</message>
<message>
<source>elevation</source>
<translation>cota</translation>
</message>
<message>
<source>date</source>
<translation>fecha</translation>
</message>
<message>
<source>notes</source>
<translation>notas</translation>
</message>
<message>
<source>distance</source>
<translation>distancia</translation>
</message>
</context>
<context>
<name>messages/table</name>
<message>
<source>Station</source>
<translation>Estación</translation>
</message>
<message>
<source>Curve type</source>
<translation>Tipo de curva</translation>
</message>
<message>
<source>90 % range</source>
<translation>Intervalo del 90 %</translation>
</message>
<message>
<source>T</source>
<translation>T</translation>
</message>
<message>
<source>Protection</source>
<translation>Grado de protección</translation>
</message>
<message>
<source>Rank</source>
<translation>Puesto</translation>
</message>
<message>
<source>Possible water</source>
<translation>Agua posible</translation>
</message>
<message>
<source>Drill to at most</source>
<translation>Perforar hasta</translation>
</message>
<message>
<source>Score</source>
<translation>Puntos</translation>
</message>
<message>
<source>not reached</source>
<translation>no alcanzado</translation>
</message>
<message>
<source>no base seen</source>
<translation>base no vista</translation>
</message>
<message>
<source>no hole</source>
<translation>no perforar</translation>
</message>
<message>
<source>none</source>
<translation>nada</translation>
</message>
<message>
<source>{number} {type}</source>
<translation>{number} {type}</translation>
</message>
<message>
<source>Curve types: {types}.</source>
<translation>Tipos de curva: {types}.</translation>
</message>
<message>
<source>The conductance S and the transverse resistance T are sums over the layers above the bedrock, or above the last layer where none is reached. Protection from pollution goes by that S, and passes from poor to weak, moderate, good and very good at {limits:conductance}.</source>
<translation>La conductancia S y la resistencia transversal T son sumas de las capas sobre el basamento, o sobre la última capa si no se alcanza. El grado de protección frente a la contaminación depende de esa S, y pasa de malo a débil, moderado, bueno y muy bueno en {limits:conductance}.</translation>
</message>
<message>
<source>Transmissivity is in proportion to the aquifer's T, from a pumping test that gave {tested:transmissivity} where T is {t:transverse_resistance}. It holds only for the same aquifer and the same water.</source>
<translation>La transmisividad es proporcional a la T del acuífero, según un ensayo de bombeo que dio {tested:transmissivity} donde T es {t:transverse_resistance}. Solo vale para el mismo acuífero y la misma agua.</translation>
</message>
<message>
<source>{mark} Set by the author, in place of the rule.</source>
<translation>{mark} Fijado por el autor, en lugar de la regla.</translation>
</message>
</context>
<context>
<name>messages/unused</name>
<message>
<source>The lines after the last of the {count:,} stations were not read.</source>
<translation>No se leyeron las líneas tras la última de las {count:,} estaciones.</translation>
</message>
<message>
<source>The numbers in {columns} were not used, since {reason}.</source>
<translation>Los números ({columns}) no se usaron, porque {reason}.</translation>
</message>
<message>
<source>Rows that only repeat the readings were passed over.</source>
<translation>Se pasaron por alto las filas que solo repiten las lecturas.</translation>
</message>
<message>
<source>The file ends within a record, which was not read.</source>
<translation>El archivo termina a mitad de un registro, que no se leyó.</translation>
</message>
<message>
<source>The file announces {due:,} readings, but holds {found:,}.</source>
<translation>El archivo anuncia {due:,} lecturas, pero contiene {found:,}.</translation>
</message>
<message>
<source>A formula gives {text} in {rows}; that value was taken as blank.</source>
<translation>Una fórmula da {text} ({rows}); ese valor se tomó como vacío.</translation>
</message>
<message>
<source>The hidden sheet “{name}” was not read.</source>
<translation>No se leyó la hoja oculta «{name}».</translation>
</message>
<message>
<source>The errors have signs, so they were taken as misfits and not used.</source>
<translation>Los errores llevan signo, así que se tomaron como desajustes y no se usaron.</translation>
</message>
<message>
<source>The model in {file} was not used: {cause}.</source>
<translation>El modelo de {file} no se usó: {cause}.</translation>
</message>
<message>
<source>The table from {first} to {last} was passed over: {kind}.</source>
<translation>Se pasó por alto la tabla de {first} a {last}: {kind}.</translation>
</message>
<message>
<source>Only the cells {cells} were read.</source>
<translation>Solo se leyeron las celdas {cells}.</translation>
</message>
<message>
<source>The depth of the probes was not used: it needs a Wenner array, a depth of a few metres at most, and no ρa worked out without it.</source>
<translation>No se usó la profundidad de las picas: hace falta un dispositivo Wenner, una profundidad de pocos metros como mucho, y ninguna ρa calculada sin ella.</translation>
</message>
<message>
<source>The numbers in {rows} were not taken as readings.</source>
<translation>Los números ({rows}) no se tomaron como lecturas.</translation>
</message>
<message>
<source>Nothing was read from {place}: {cause}.</source>
<translation>No se leyó nada ({place}): {cause}.</translation>
</message>
<message>
<source>Nothing was measured in {rows}.</source>
<translation>No se midió nada ({rows}).</translation>
</message>
<message>
<source>The windows of induced polarisation were not used, since their widths are not given.</source>
<translation>No se usaron las ventanas de polarización inducida, porque no se da su anchura.</translation>
</message>
<message>
<source>The column of {role} is zero throughout, and was not used.</source>
<translation>La columna con {role} es toda ceros, y no se usó.</translation>
</message>
</context>
<context>
<name>messages/verdict</name>
<message>
<source>The curve fits the readings closely (RMS {rms:percent.1f}).</source>
<translation>La curva ajusta bien las lecturas (RMS {rms:percent.1f}).</translation>
</message>
<message>
<source>The curve fits the readings only roughly (RMS {rms:percent.1f}).</source>
<translation>La curva ajusta las lecturas solo de forma aproximada (RMS {rms:percent.1f}).</translation>
</message>
<message>
<source>The curve fits the readings badly (RMS {rms:percent.1f}).</source>
<translation>La curva ajusta mal las lecturas (RMS {rms:percent.1f}).</translation>
</message>
<message>
<source>There are too few spacings to tell how the ground changes with depth.</source>
<translation>Hay muy pocas aberturas para saber cómo cambia el terreno con la profundidad.</translation>
</message>
<message>
<source>{spacings} spacings cannot decide and check {values} free values; use fewer layers.</source>
<translation>{spacings} aberturas no pueden decidir y comprobar {values} valores libres; use menos capas.</translation>
</message>
<message>
<source>The spacings span less than a factor of 5, so they see few depths.</source>
<translation>Las aberturas abarcan menos de un factor 5, así que ven pocas profundidades.</translation>
</message>
<message>
<source>This is not the best fit: the same layers can reach about {rms:percent.1f}.</source>
<translation>Este no es el mejor ajuste: las mismas capas pueden llegar a cerca del {rms:percent.1f}.</translation>
</message>
<message>
<source>The curve rises more steeply than 45° at {rows:few}, which no layered ground can give: suspect a bad reading or a lateral change.</source>
<translation>La curva sube a más de 45° en {rows:few}, lo que ningún terreno estratificado puede dar: sospeche una mala lectura o un cambio lateral.</translation>
</message>
<message>
<source>An MN segment is shifted by a factor of {factor:.2}, so the ground near the centre is uneven. Resistivities may be out by as much, beyond their ranges.</source>
<translation>Un tramo de MN está desplazado por un factor de {factor:.2}, así que el terreno junto al centro es irregular. Las resistividades pueden errar otro tanto, más allá de sus intervalos.</translation>
</message>
<message>
<source>The readings lie to one side of the curve over long stretches: a layer may be missing, or the ground may not be level.</source>
<translation>Las lecturas quedan a un lado de la curva en tramos largos: puede faltar una capa, o el terreno no ser horizontal.</translation>
</message>
<message>
<source>Suspect, but given less weight: {rows:few}.</source>
<translation>Lecturas sospechosas, con menos peso: {rows:few}.</translation>
</message>
<message>
<source>Suspect, but kept in the fit: {rows:few}.</source>
<translation>Lecturas sospechosas, pero mantenidas en el ajuste: {rows:few}.</translation>
</message>
<message>
<source>Suspect, but kept in the fit: {rows:few}. That makes most of the misfit and distorts the model: correct it, switch it off, or use the robust fit.</source>
<translation>Lecturas sospechosas, pero mantenidas en el ajuste: {rows:few}. Eso causa casi todo el desajuste y distorsiona el modelo: corríjalas, desactívelas, o use el ajuste robusto.</translation>
</message>
<message>
<source>the {quantity} of layer {layer}</source>
<translation>{quantity} de la capa {layer}</translation>
</message>
<message>
<source>Set by a bound and not by the readings: {values:few}.</source>
<translation>Fijado por un límite y no por las lecturas: {values:few}.</translation>
</message>
<message>
<source>The misfit is greater than the stated errors of {stated:percent.2} explain, so the noise is estimated from the curve as {noise:percent.2}.</source>
<translation>El desajuste es mayor de lo que explican los errores indicados del {stated:percent.2}, así que el ruido se estima en un {noise:percent.2} a partir de la curva.</translation>
</message>
<message>
<source>No errors are given, and the noise estimated from the curve is less than field readings have, so the ranges allow for more.</source>
<translation>No se dan errores, y el ruido estimado a partir de la curva es menor que el de las lecturas de campo, así que los intervalos admiten más.</translation>
</message>
<message>
<source>No errors are given, so the noise is estimated from the curve as {noise:percent.2}.</source>
<translation>No se dan errores, así que el ruido se estima en un {noise:percent.2} a partir de la curva.</translation>
</message>
<message>
<source>No errors are given and the readings are too few to show the noise, so {noise:percent} is assumed.</source>
<translation>No se dan errores y las lecturas son muy pocas para mostrar el ruido, así que se supone un {noise:percent}.</translation>
</message>
<message>
<source>No errors are given. The misfit stands for a noise of {misfit:percent.2}, which field readings seldom have; from one to the next these scatter by only {scatter:percent.2}. The rest is bad readings, missing layers or ground that is not level.</source>
<translation>No se dan errores. El desajuste equivale a un ruido del {misfit:percent.2}, raro en lecturas de campo; de una a la siguiente estas solo se dispersan un {scatter:percent.2}. El resto son malas lecturas, capas que faltan o terreno no horizontal.</translation>
</message>
<message>
<source>With {spacings} spacings there is little to check a model against.</source>
<translation>Con {spacings} aberturas hay poco con que comprobar un modelo.</translation>
</message>
<message>
<source>The misfit is far more than the readings scatter about a smooth curve ({scatter:percent.2}), so these layers leave some of its shape unexplained.</source>
<translation>El desajuste es mucho mayor que la dispersión de las lecturas en torno a una curva suave ({scatter:percent.2}), así que estas capas dejan sin explicar parte de su forma.</translation>
</message>
<message>
<source>The misfit is far more than the stated errors of {scatter:percent.2}.</source>
<translation>El desajuste es mucho mayor que los errores indicados del {scatter:percent.2}.</translation>
</message>
</context>
<context>
<name>messages/wanted</name>
<message>
<source>the number of electrodes</source>
<translation>el número de electrodos</translation>
</message>
<message>
<source>the positions of the electrodes</source>
<translation>las posiciones de los electrodos</translation>
</message>
<message>
<source>the fields of a record</source>
<translation>los campos de un registro</translation>
</message>
<message>
<source>the values of the header</source>
<translation>los valores del encabezado</translation>
</message>
<message>
<source>the number of layers</source>
<translation>el número de capas</translation>
</message>
<message>
<source>the values of the layers</source>
<translation>los valores de las capas</translation>
</message>
<message>
<source>the names of the columns</source>
<translation>los nombres de las columnas</translation>
</message>
<message>
<source>the number of readings</source>
<translation>el número de lecturas</translation>
</message>
<message>
<source>the values of a reading</source>
<translation>los valores de una lectura</translation>
</message>
<message>
<source>the spacings</source>
<translation>las aberturas</translation>
</message>
<message>
<source>station {number} of {total}</source>
<translation>la estación {number} de {total}</translation>
</message>
<message>
<source>the number of stations</source>
<translation>el número de estaciones</translation>
</message>
<message>
<source>the number of values of “{name}”</source>
<translation>el número de valores de «{name}»</translation>
</message>
<message>
<source>the values of “{name}”</source>
<translation>los valores de «{name}»</translation>
</message>
</context>
<context>
<name>app/azimuthal/design_plot</name>
<message>
<source>Swing (± %)</source>
<translation>Variación (± %)</translation>
</message>
<message>
<source>Along strike</source>
<translation>Según el rumbo</translation>
</message>
<message>
<source>Across</source>
<translation>De través</translation>
</message>
<message>
<source>Noise</source>
<translation>Ruido</translation>
</message>
</context>
<context>
<name>app/azimuthal/design_view</name>
<message>
<source>The noise</source>
<translation>El ruido</translation>
</message>
<message>
<source>The error of one reading, in percent</source>
<translation>El error de una lectura, en porcentaje</translation>
</message>
<message>
<source>Start with Fractured Rock</source>
<translation>Partir de roca fracturada</translation>
</message>
<message>
<source>Make a model of fractured rock under cover, to edit</source>
<translation>Crear un modelo de roca fracturada bajo recubrimiento, para editarlo</translation>
</message>
<message>
<source>Noise (%)</source>
<translation>Ruido (%)</translation>
</message>
<message>
<source>Give a layer a fabric to see at which spacings it would rise above the noise. No readings are needed.</source>
<translation>Dé una fábrica a una capa para ver a qué aberturas superaría el ruido. No hacen falta lecturas.</translation>
</message>
<message>
<source>design a survey</source>
<translation>diseño de un estudio</translation>
</message>
<message>
<source>Survey design</source>
<translation>Diseño del estudio</translation>
</message>
</context>
<context>
<name>app/azimuthal/fabric_editor</name>
<message>
<source>Isotropic</source>
<translation>Isótropa</translation>
</message>
<message>
<source>Fabric</source>
<translation>Fábrica</translation>
</message>
<message>
<source>Full tensor</source>
<translation>Tensor completo</translation>
</message>
<message>
<source>Kind of anisotropy</source>
<translation>Tipo de anisotropía</translation>
</message>
<message>
<source>Layer {}</source>
<translation>Capa {}</translation>
</message>
<message>
<source>No layer</source>
<translation>Ninguna capa</translation>
</message>
<message>
<source>Add a layer or choose Interpret; then any layer can be anisotropic.</source>
<translation>Añada una capa o elija Interpretar; después cualquier capa puede ser anisótropa.</translation>
</message>
<message>
<source>Choose Fabric for bedding or one set of fractures.</source>
<translation>Elija Fábrica para estratificación o una familia de fracturas.</translation>
</message>
<message>
<source>Porosity: for this dip, one set of thin wet fractures, and no clay.</source>
<translation>Porosidad: para este buzamiento, una familia de fracturas finas saturadas, y sin arcilla.</translation>
</message>
<message>
<source>The dip is yours to state; it is never fitted.</source>
<translation>El buzamiento lo indica usted; nunca se ajusta.</translation>
</message>
<message>
<source>edit anisotropy</source>
<translation>edición de la anisotropía</translation>
</message>
</context>
<context>
<name>app/azimuthal/fabric_form</name>
<message>
<source>Dip and λ keep the fit</source>
<translation>Buzamiento y λ mantienen el ajuste</translation>
</message>
<message>
<source>Readings cannot tell dip from λ. While this is ticked, a typed dip gives the λ
and thickness that fit alike, and a typed λ gives the dip.</source>
<translation>Las lecturas no distinguen el buzamiento de λ. Con esto marcado, un buzamiento escrito da el λ
y el espesor que ajustan igual, y un λ escrito da el buzamiento.</translation>
</message>
<message>
<source>Resistivity along the fabric, in {:resistivity}</source>
<translation>Resistividad a lo largo de la fábrica, en {:resistivity}</translation>
</message>
<message>
<source>Resistivity across the fabric, in {:resistivity}</source>
<translation>Resistividad a través de la fábrica, en {:resistivity}</translation>
</message>
<message>
<source>Mean resistivity √(ρT ρN), in {:resistivity}</source>
<translation>Resistividad media √(ρT ρN), en {:resistivity}</translation>
</message>
<message>
<source>Dip</source>
<translation>Buzam.</translation>
</message>
<message>
<source>Dip in degrees</source>
<translation>Buzamiento en grados</translation>
</message>
<message>
<source>Strike</source>
<translation>Rumbo</translation>
</message>
<message>
<source>Strike, 0° to 180° from true north</source>
<translation>Rumbo, de 0° a 180° desde el norte geográfico</translation>
</message>
<message>
<source>Coefficient of anisotropy √(ρN / ρT)</source>
<translation>Coeficiente de anisotropía √(ρN / ρT)</translation>
</message>
<message>
<source>Towards</source>
<translation>Hacia</translation>
</message>
<message>
<source>Dip direction, in degrees from true north</source>
<translation>Sentido del buzamiento, en grados desde el norte geográfico</translation>
</message>
<message>
<source>Water</source>
<translation>Agua</translation>
</message>
<message>
<source>Of the water, in {:resistivity}; gives the porosity</source>
<translation>Del agua, en {:resistivity}; da la porosidad</translation>
</message>
<message>
<source>Apparent anisotropy, as seen from the surface</source>
<translation>Anisotropía aparente, vista desde la superficie</translation>
</message>
<message>
<source>Lock</source>
<translation>Fijar</translation>
</message>
<message>
<source>Lock: no fit changes this value (Ctrl+L)</source>
<translation>Fijar: ningún ajuste cambia este valor (Ctrl+L)</translation>
</message>
<message>
<source>Porosity {}</source>
<translation>Porosidad {}</translation>
</message>
</context>
<context>
<name>app/azimuthal/live_field</name>
<message>
<source>{} needs a value.</source>
<translation>{} necesita un valor.</translation>
</message>
</context>
<context>
<name>app/azimuthal/polar_panel</name>
<message>
<source>Findings</source>
<translation>Resultados</translation>
</message>
<message>
<source>Plots</source>
<translation>Gráficos</translation>
</message>
<message>
<source>Readings and model against azimuth</source>
<translation>Lecturas y modelo según el acimut</translation>
</message>
<message>
<source>The azimuthal interpretation in words</source>
<translation>La interpretación acimutal en palabras</translation>
</message>
<message>
<source>Design</source>
<translation>Diseño</translation>
</message>
<message>
<source>Which spacings would show the model's anisotropy</source>
<translation>Qué aberturas mostrarían la anisotropía del modelo</translation>
</message>
<message>
<source>The next shorter spacing (Left)</source>
<translation>La abertura anterior (Izquierda)</translation>
</message>
<message>
<source>The next longer spacing (Right)</source>
<translation>La abertura siguiente (Derecha)</translation>
</message>
<message>
<source>Spacings</source>
<translation>Aberturas</translation>
</message>
<message>
<source>Choose the spacings, or click them in the plot on the right</source>
<translation>Elija las aberturas, o haga clic en ellas en el gráfico de la derecha</translation>
</message>
<message>
<source>What the radius shows</source>
<translation>Lo que muestra el radio</translation>
</message>
<message>
<source>The model's magnetic field around one electrode, without the cable's</source>
<translation>El campo magnético del modelo en torno a un electrodo, sin el del cable</translation>
</message>
<message>
<source>Apparent resistivity</source>
<translation>Resistividad aparente</translation>
</message>
<message>
<source>Over ρM of the anisotropic layer</source>
<translation>Dividida por ρM de la capa anisótropa</translation>
</message>
<message>
<source>Shape</source>
<translation>Forma</translation>
</message>
<message>
<source>Each spacing over its own ρM</source>
<translation>Cada abertura dividida por su propia ρM</translation>
</message>
<message>
<source>Magnetic, horiz.</source>
<translation>Magnético, horiz.</translation>
</message>
<message>
<source>Magnetic, vert.</source>
<translation>Magnético, vert.</translation>
</message>
<message>
<source>Outdated: being computed again…</source>
<translation>Desactualizado: calculando de nuevo…</translation>
</message>
<message>
<source>Fitting anisotropic layers…</source>
<translation>Ajustando capas anisótropas…</translation>
</message>
<message>
<source>Choose Interpret to fit anisotropic layers and find the strike.</source>
<translation>Elija Interpretar para ajustar capas anisótropas y hallar el rumbo.</translation>
</message>
<message>
<source>To find a fracture strike: Sounding &gt; Repeat at Azimuths…</source>
<translation>Para hallar el rumbo de las fracturas: Sondeo &gt; Repetir en acimutes…</translation>
</message>
</context>
<context>
<name>app/azimuthal/polar_plot</name>
<message>
<source>Readings</source>
<translation>Lecturas</translation>
</message>
<message>
<source>Fit</source>
<translation>Ajuste</translation>
</message>
<message>
<source>Ellipse</source>
<translation>Elipse</translation>
</message>
<message>
<source>Down</source>
<translation>Abajo</translation>
</message>
<message>
<source>Up</source>
<translation>Arriba</translation>
</message>
<message>
<source>Model</source>
<translation>Modelo</translation>
</message>
<message>
<source>Strike {}</source>
<translation>Rumbo {}</translation>
</message>
<message>
<source>Steady long axis</source>
<translation>Eje mayor estable</translation>
</message>
<message>
<source>N</source>
<translation>N</translation>
</message>
<message>
<source>E</source>
<translation>E</translation>
</message>
<message>
<source>S</source>
<translation>S</translation>
</message>
<message>
<source>W</source>
<translation>O</translation>
</message>
<message>
<source>Only a tilted fabric gives a vertical field.</source>
<translation>Solo una fábrica inclinada da un campo vertical.</translation>
</message>
<message>
<source>The magnetic field is computed from a model, and there is none yet.</source>
<translation>El campo magnético se calcula a partir de un modelo, y aún no hay ninguno.</translation>
</message>
<message>
<source>A model's response, and readings with azimuths, are drawn here.</source>
<translation>Aquí se dibujan la respuesta de un modelo y las lecturas con acimut.</translation>
</message>
<message>
<source>strike {}</source>
<translation>rumbo {}</translation>
</message>
<message>
<source>long axis {}</source>
<translation>eje mayor {}</translation>
</message>
<message>
<source>No strike</source>
<translation>Sin rumbo</translation>
</message>
<message>
<source>per spacing</source>
<translation>por abertura</translation>
</message>
</context>
<context>
<name>app/azimuthal/polar_view</name>
<message>
<source>Polar plot</source>
<translation>Diagrama polar</translation>
</message>
<message>
<source>A Few</source>
<translation>Algunas</translation>
</message>
<message>
<source>All</source>
<translation>Todas</translation>
</message>
</context>
<context>
<name>app/azimuthal/tensor_form</name>
<message>
<source>In {:resistivity}, with x north, y east and z down</source>
<translation>En {:resistivity}, con x al norte, y al este y z hacia abajo</translation>
</message>
<message>
<source>Principal values {values} {:resistivity}; N = {anisotropy}</source>
<translation>Valores principales {values} {:resistivity}; N = {anisotropy}</translation>
</message>
<message>
<source> along {}</source>
<translation> según {}</translation>
</message>
</context>
<context>
<name>app/azimuthal/trend_plot</name>
<message>
<source>Long axis (°)</source>
<translation>Eje mayor (°)</translation>
</message>
<message>
<source>Nearly a circle</source>
<translation>Casi un círculo</translation>
</message>
<message>
<source>An ellipse needs three directions at one spacing.</source>
<translation>Una elipse necesita tres direcciones a una misma abertura.</translation>
</message>
<message>
<source>Ratio</source>
<translation>Razón</translation>
</message>
</context>
<context>
<name>app/azimuthal/trend_view</name>
<message>
<source>Long axis and ratio against spacing</source>
<translation>Eje mayor y razón según la abertura</translation>
</message>
</context>
<context>
<name>app/curve/chargeability_strip</name>
<message>
<source>Chargeability, RMS {rms:.2} {unit}</source>
<translation>Cargabilidad, RMS {rms:.2} {unit}</translation>
</message>
</context>
<context>
<name>app/curve/curve_plot</name>
<message>
<source>{spacing} and depth</source>
<translation>{spacing} y profundidad</translation>
</message>
<message>
<source>Resistivity</source>
<translation>Resistividad</translation>
</message>
<message>
<source>Not in use</source>
<translation>No usada</translation>
</message>
<message>
<source>Suspect</source>
<translation>Sospechosa</translation>
</message>
<message>
<source>Joined</source>
<translation>Empalmada</translation>
</message>
<message>
<source>Resampled, MN joined</source>
<translation>Remuestreada, MN empalmados</translation>
</message>
<message>
<source>Computed</source>
<translation>Calculada</translation>
</message>
<message>
<source>ρT and ρN</source>
<translation>ρT y ρN</translation>
</message>
<message>
<source>Probable ground, 90 %</source>
<translation>Terreno probable, 90 %</translation>
</message>
<message>
<source>Its median</source>
<translation>Su mediana</translation>
</message>
<message>
<source>Equivalent models</source>
<translation>Modelos equivalentes</translation>
</message>
<message>
<source>Before</source>
<translation>Antes</translation>
</message>
<message>
<source>{level:resistivity.4} is not found within reach; probability {chance}</source>
<translation>{level:resistivity.4} no se encuentra al alcance; probabilidad {chance}</translation>
</message>
<message>
<source>{level:resistivity.4} at {depth:length} ({span}); probability {chance}</source>
<translation>{level:resistivity.4} a {depth:length} ({span}); probabilidad {chance}</translation>
</message>
<message>
<source>{name}, RMS {rms:percent.1f}</source>
<translation>{name}, RMS {rms:percent.1f}</translation>
</message>
<message>
<source>Depth of investigation, {depth:length.2}</source>
<translation>Profundidad de investigación, {depth:length.2}</translation>
</message>
</context>
<context>
<name>app/curve/curve_view</name>
<message>
<source>Sounding curve</source>
<translation>Curva de sondeo</translation>
</message>
<message>
<source>Switch Reading Off</source>
<translation>Desactivar la lectura</translation>
</message>
<message>
<source>Switch Reading On</source>
<translation>Activar la lectura</translation>
</message>
<message>
<source>Unlock</source>
<translation>Liberar</translation>
</message>
<message>
<source>Show</source>
<translation>Mostrar</translation>
</message>
<message>
<source>Each reading appears here as you type it into the table.</source>
<translation>Cada lectura aparece aquí según la escribe en la tabla.</translation>
</message>
<message>
<source>Residuals</source>
<translation>Residuos</translation>
</message>
<message>
<source>Each reading's misfit</source>
<translation>El desajuste de cada lectura</translation>
</message>
<message>
<source>Probable Ground</source>
<translation>Terreno probable</translation>
</message>
<message>
<source>Where 90 % of the earths that the readings allow lie</source>
<translation>Donde está el 90 % de los terrenos que admiten las lecturas</translation>
</message>
<message>
<source>Equivalent Models</source>
<translation>Modelos equivalentes</translation>
</message>
<message>
<source>Others with as many layers that fit as well</source>
<translation>Otros con igual número de capas que ajustan igual de bien</translation>
</message>
<message>
<source>Depth of Investigation</source>
<translation>Profundidad de investigación</translation>
</message>
<message>
<source>The depth below which the readings say little</source>
<translation>La profundidad bajo la cual las lecturas dicen poco</translation>
</message>
<message>
<source>Smooth Model</source>
<translation>Modelo suave</translation>
</message>
<message>
<source>The smoothest model that fits</source>
<translation>El modelo más suave que ajusta</translation>
</message>
<message>
<source>Alternative Models</source>
<translation>Modelos alternativos</translation>
</message>
<message>
<source>Those you have kept</source>
<translation>Los que usted ha guardado</translation>
</message>
<message>
<source>Model Before</source>
<translation>Modelo anterior</translation>
</message>
<message>
<source>In grey, the model that the last fit or drag began from</source>
<translation>En gris, el modelo del que partió el último ajuste o arrastre</translation>
</message>
<message>
<source>Joined Curve</source>
<translation>Curva empalmada</translation>
</message>
<message>
<source>The readings without the shifts of their MN segments</source>
<translation>Las lecturas sin los saltos de sus tramos de MN</translation>
</message>
<message>
<source>Resampled Curve</source>
<translation>Curva remuestreada</translation>
</message>
<message>
<source>Joined, at 8 points a decade</source>
<translation>Empalmada, a 8 puntos por década</translation>
</message>
<message>
<source>Square Decades</source>
<translation>Décadas cuadradas</translation>
</message>
<message>
<source>As on log paper</source>
<translation>Como en papel bilogarítmico</translation>
</message>
<message>
<source>A depth is found from the readings of an isotropic sounding.</source>
<translation>Una profundidad se halla con las lecturas de un sondeo isótropo.</translation>
</message>
<message>
<source>switch readings on or off</source>
<translation>activación de lecturas</translation>
</message>
</context>
<context>
<name>app/curve/depth_question</name>
<message>
<source>&amp;How Deep Is…</source>
<translation>&amp;A qué profundidad…</translation>
</message>
<message>
<source>Find the depth to a resistivity, from the probable ground</source>
<translation>Hallar la profundidad de una resistividad, según el terreno probable</translation>
</message>
<message>
<source>How Deep Is {level:resistivity}?</source>
<translation>¿A qué profundidad está {level:resistivity}?</translation>
</message>
<message>
<source>Clear the Depth Asked For</source>
<translation>Borrar la profundidad pedida</translation>
</message>
<message>
<source>Finds the deepest place where the probable ground crosses this resistivity. It needs no model. Leave it blank to clear the answer.</source>
<translation>Halla el lugar más profundo donde el terreno probable cruza esta resistividad. No necesita modelo. Déjelo en blanco para borrar la respuesta.</translation>
</message>
<message>
<source>How deep?</source>
<translation>¿A qué profundidad?</translation>
</message>
<message>
<source>The resistivity</source>
<translation>La resistividad</translation>
</message>
<message>
<source>&amp;Resistivity</source>
<translation>&amp;Resistividad</translation>
</message>
</context>
<context>
<name>app/curve/handles</name>
<message>
<source>{name}: shift ×{by:.3f}</source>
<translation>{name}: salto ×{by:.3f}</translation>
</message>
<message>
<source>final; F7 to change it</source>
<translation>definitivo; F7 para cambiarlo</translation>
</message>
<message>
<source>locked; double-click to unlock</source>
<translation>fijado; doble clic para liberarlo</translation>
</message>
<message>
<source>{span}; exists: {chance}</source>
<translation>{span}; existe: {chance}</translation>
</message>
<message>
<source>Base of layer {layer}: {value}</source>
<translation>Base de la capa {layer}: {value}</translation>
</message>
<message>
<source>Layer {layer}: {value}</source>
<translation>Capa {layer}: {value}</translation>
</message>
<message>
<source>drag of a shift</source>
<translation>arrastre de un salto</translation>
</message>
</context>
<context>
<name>app/curve/koefoed_plots</name>
<message>
<source>Resistivity transform</source>
<translation>Transformada de resistividad</translation>
</message>
<message>
<source>Used for layer {}</source>
<translation>Usado para la capa {}</translation>
</message>
<message>
<source>Slope −2h: h = {h:length}</source>
<translation>Pendiente −2h: h = {h:length}</translation>
</message>
<message>
<source>On the line, with limits</source>
<translation>Sobre la recta, con límites</translation>
</message>
<message>
<source>Off it</source>
<translation>Fuera de ella</translation>
</message>
</context>
<context>
<name>app/curve/koefoed_tab</name>
<message>
<source>Koefoed's direct method shows its steps here once there are readings.</source>
<translation>El método directo de Koefoed muestra aquí sus pasos cuando hay lecturas.</translation>
</message>
<message>
<source>Direct result at p = {p:percent}: ρ = {rho} {:resistivity}; h = {h} {:length}; RMS {rms:percent.1f}.</source>
<translation>Resultado directo con p = {p:percent}: ρ = {rho} {:resistivity}; h = {h} {:length}; RMS {rms:percent.1f}.</translation>
</message>
</context>
<context>
<name>app/curve/residual_strip</name>
<message>
<source>Misfit %</source>
<translation>Desaj. %</translation>
</message>
</context>
<context>
<name>app/curve/shaping</name>
<message>
<source>split</source>
<translation>división</translation>
</message>
<message>
<source>removal of a boundary</source>
<translation>eliminación de un contacto</translation>
</message>
<message>
<source>Split Layer {layer} at {depth:length}</source>
<translation>Dividir la capa {layer} a {depth:length}</translation>
</message>
<message>
<source>Remove This Boundary</source>
<translation>Quitar este contacto</translation>
</message>
<message>
<source>Label Layer {layer}…</source>
<translation>Rotular la capa {layer}…</translation>
</message>
<message>
<source>Join the Segments to {segment}</source>
<translation>Empalmar los tramos a {segment}</translation>
</message>
<message>
<source>Join the Segments</source>
<translation>Empalmar los tramos</translation>
</message>
<message>
<source>No two MN segments overlap.</source>
<translation>No hay dos tramos de MN con empalme.</translation>
</message>
<message>
<source>lithology</source>
<translation>litología</translation>
</message>
<message>
<source>Lithology</source>
<translation>Litología</translation>
</message>
</context>
<context>
<name>app/document</name>
<message>
<source>unlock</source>
<translation>liberación</translation>
</message>
<message>
<source>lock</source>
<translation>fijación</translation>
</message>
</context>
<context>
<name>app/dragging</name>
<message>
<source>drag</source>
<translation>arrastre</translation>
</message>
</context>
<context>
<name>app/fit/alternatives_page</name>
<message>
<source>Name</source>
<translation>Nombre</translation>
</message>
<message>
<source>RMS %</source>
<translation>RMS %</translation>
</message>
<message>
<source>Depths ({:length})</source>
<translation>Profundidades ({:length})</translation>
</message>
<message>
<source>&amp;Keep as Alternative</source>
<translation>&amp;Guardar como alternativa</translation>
</message>
<message>
<source>Keep a copy of the present model, to compare with</source>
<translation>Guardar una copia del modelo actual, para comparar</translation>
</message>
<message>
<source>Type an Alternative…</source>
<translation>Escribir una alternativa…</translation>
</message>
<message>
<source>Enter a model from another program or a report</source>
<translation>Introducir un modelo de otro programa o de un informe</translation>
</message>
<message>
<source>Use</source>
<translation>Usar</translation>
</message>
<message>
<source>Make the selected one the model, and keep the present one here</source>
<translation>Tomar la elegida como modelo, y guardar aquí el actual</translation>
</message>
<message>
<source>Delete</source>
<translation>Eliminar</translation>
</message>
<message>
<source>Delete the selected one</source>
<translation>Eliminar la elegida</translation>
</message>
<message>
<source>Keep This</source>
<translation>Guardar</translation>
</message>
<message>
<source>Type…</source>
<translation>Escribir…</translation>
</message>
<message>
<source>On Plot</source>
<translation>Dibujar</translation>
</message>
<message>
<source>keep an alternative</source>
<translation>guardado de una alternativa</translation>
</message>
<message>
<source>Kept as “{}”.</source>
<translation>Guardado como «{}».</translation>
</message>
<message>
<source>{} layers</source>
<translation>{} capas</translation>
</message>
<message>
<source>use an alternative</source>
<translation>uso de una alternativa</translation>
</message>
<message>
<source>delete an alternative</source>
<translation>eliminación de una alternativa</translation>
</message>
<message>
<source>rename</source>
<translation>cambio de nombre</translation>
</message>
<message>
<source>From the top down, with spaces between the numbers.</source>
<translation>De arriba abajo, con espacios entre los números.</translation>
</message>
<message>
<source>Type an Alternative</source>
<translation>Escribir una alternativa</translation>
</message>
<message>
<source>&amp;Name</source>
<translation>&amp;Nombre</translation>
</message>
<message>
<source>&amp;Resistivities</source>
<translation>&amp;Resistividades</translation>
</message>
<message>
<source>&amp;Thicknesses</source>
<translation>E&amp;spesores</translation>
</message>
</context>
<context>
<name>app/fit/dar_zarrouk_page</name>
<message>
<source>Layer</source>
<translation>Capa</translation>
</message>
<message>
<source>Longitudinal conductance, h/ρ, in siemens</source>
<translation>Conductancia longitudinal, h/ρ, en siemens</translation>
</message>
<message>
<source>Transverse resistance, h·ρ</source>
<translation>Resistencia transversal, h·ρ</translation>
</message>
<message>
<source>Among the equivalent models</source>
<translation>Entre los modelos equivalentes</translation>
</message>
<message>
<source>Where only S or T is fixed</source>
<translation>Donde solo se fija S o T</translation>
</message>
<message>
<source>Total</source>
<translation>Total</translation>
</message>
<message>
<source>Above the last layer</source>
<translation>Sobre la última capa</translation>
</message>
</context>
<context>
<name>app/fit/fit_actions</name>
<message>
<source>In&amp;terpret</source>
<translation>&amp;Interpretar</translation>
</message>
<message>
<source>Find the layers from the readings, with no starting model</source>
<translation>Hallar las capas a partir de las lecturas, sin modelo inicial</translation>
</message>
<message>
<source>&amp;Refit</source>
<translation>Re&amp;ajustar</translation>
</message>
<message>
<source>Improve the present model, keeping its layers and locks</source>
<translation>Mejorar el modelo actual, conservando sus capas y valores fijados</translation>
</message>
<message>
<source>Interpret S&amp;elected</source>
<translation>Interpretar &amp;la selección</translation>
</message>
<message>
<source>Interpret the soundings selected in the list</source>
<translation>Interpretar los sondeos seleccionados en la lista</translation>
</message>
<message>
<source>Interpret &amp;All</source>
<translation>Interpretar &amp;todo</translation>
</message>
<message>
<source>Interpret every sounding</source>
<translation>Interpretar todos los sondeos</translation>
</message>
<message>
<source>Refit While &amp;Dragging</source>
<translation>Rea&amp;justar al arrastrar</translation>
</message>
<message>
<source>Refit the other values as you drag one. Hold Shift to move only that one</source>
<translation>Reajustar los demás valores al arrastrar uno. Mantenga Mayús para mover solo ese</translation>
</message>
<message>
<source>MN Shi&amp;fts</source>
<translation>Saltos &amp;de MN</translation>
</message>
<message>
<source>Rob&amp;ust Fit</source>
<translation>Aj&amp;uste robusto</translation>
</message>
<message>
<source>Give readings that lie far from the curve less weight</source>
<translation>Dar menos peso a las lecturas alejadas de la curva</translation>
</message>
<message>
<source>layer count</source>
<translation>número de capas</translation>
</message>
<message>
<source>&amp;Fitted</source>
<translation>Ajustad&amp;os</translation>
</message>
<message>
<source>Fit the shifts between MN segments together with the layers</source>
<translation>Ajustar los saltos entre tramos de MN junto con las capas</translation>
</message>
<message>
<source>From &amp;Overlaps</source>
<translation>&amp;Por empalmes</translation>
</message>
<message>
<source>Move each MN segment until it meets the next, and then fit the layers</source>
<translation>Mover cada tramo de MN hasta encontrar el siguiente, y luego ajustar las capas</translation>
</message>
<message>
<source>&amp;None</source>
<translation>&amp;Ninguno</translation>
</message>
<message>
<source>Shift no segment, unless you drag it</source>
<translation>No desplazar ningún tramo, salvo que usted lo arrastre</translation>
</message>
<message>
<source>MN shifts</source>
<translation>saltos de MN</translation>
</message>
<message>
<source>robust fit</source>
<translation>ajuste robusto</translation>
</message>
<message>
<source>interpretation</source>
<translation>interpretación</translation>
</message>
<message>
<source>Interpreting</source>
<translation>Interpretando</translation>
</message>
<message>
<source>Refitting</source>
<translation>Reajustando</translation>
</message>
<message>
<source>refit</source>
<translation>reajuste</translation>
</message>
<message>
<source>Interpreting soundings</source>
<translation>Interpretando sondeos</translation>
</message>
<message>
<source>{} was changed while it was being fitted, so the fit is dropped.</source>
<translation>{} cambió mientras se ajustaba, así que el ajuste se descarta.</translation>
</message>
<message>
<source>uniform ground</source>
<translation>terreno homogéneo</translation>
</message>
<message>
<source>{name}: {layers}, RMS {rms:percent.1f}.</source>
<translation>{name}: {layers}, RMS {rms:percent.1f}.</translation>
</message>
<message>
<source>{} was changed meanwhile.</source>
<translation>{} cambió mientras tanto.</translation>
</message>
<message>
<source>There are {} more such remarks.</source>
<translation>Hay {} observaciones más como esta.</translation>
</message>
<message>
<source>Interpreted {} of {}.</source>
<translation>Interpretados: {} de {}.</translation>
</message>
</context>
<context>
<name>app/fit/fit_panel</name>
<message>
<source>Verdict</source>
<translation>Dictamen</translation>
</message>
<message>
<source>Alternatives</source>
<translation>Alternativas</translation>
</message>
<message>
<source>Dar Zarrouk</source>
<translation>Dar Zarrouk</translation>
</message>
<message>
<source>Settings</source>
<translation>Opciones</translation>
</message>
</context>
<context>
<name>app/fit/layer_count_view</name>
<message>
<source>RMS % by layers</source>
<translation>RMS % por número de capas</translation>
</message>
<message>
<source> (★ enough)</source>
<translation> (★ basta)</translation>
</message>
<message>
<source>Click a bar to take that model. ★ marks the fewest layers that the data support.</source>
<translation>Haga clic en una barra para tomar ese modelo. ★ marca el menor número de capas que justifican los datos.</translation>
</message>
</context>
<context>
<name>app/fit/settings_page</name>
<message>
<source>Automatic</source>
<translation>Automático</translation>
</message>
<message>
<source>Automatic takes the fewest that the readings support</source>
<translation>Automático toma el menor número que justifican las lecturas</translation>
</message>
<message>
<source>The error</source>
<translation>El error</translation>
</message>
<message>
<source>per row</source>
<translation>por fila</translation>
</message>
<message>
<source>One error for every reading, in place of the table's</source>
<translation>Un mismo error para todas las lecturas, en lugar de los de la tabla</translation>
</message>
<message>
<source>Koefoed's p</source>
<translation>La p de Koefoed</translation>
</message>
<message>
<source>How far the direct method trusts the curve; usually 1–2 %</source>
<translation>Cuánto confía el método directo en la curva; suele ser 1–2 %</translation>
</message>
<message>
<source>The declination</source>
<translation>La declinación</translation>
</message>
<message>
<source>Added to compass azimuths; east is positive</source>
<translation>Se suma a los acimutes de brújula; el este es positivo</translation>
</message>
<message>
<source>The segment that the others are moved to meet. All resistivities refer to it</source>
<translation>El tramo al que se llevan los demás. Todas las resistividades se refieren a él</translation>
</message>
<message>
<source>Layers</source>
<translation>Capas</translation>
</message>
<message>
<source>Error (%)</source>
<translation>Error (%)</translation>
</message>
<message>
<source>Stays put</source>
<translation>Queda fijo</translation>
</message>
<message>
<source>Koefoed's p (%)</source>
<translation>p de Koefoed (%)</translation>
</message>
<message>
<source>Declination (° E)</source>
<translation>Declinación (° E)</translation>
</message>
<message>
<source>Robust fit</source>
<translation>Ajuste robusto</translation>
</message>
<message>
<source>No overlaps</source>
<translation>Sin empalmes</translation>
</message>
<message>
<source>settings</source>
<translation>opciones</translation>
</message>
</context>
<context>
<name>app/fit/verdict_page</name>
<message>
<source>Good.</source>
<translation>Bueno.</translation>
</message>
<message>
<source>Fair.</source>
<translation>Regular.</translation>
</message>
<message>
<source>Poor.</source>
<translation>Malo.</translation>
</message>
<message>
<source>Outdated.</source>
<translation>Desactualizado.</translation>
</message>
<message>
<source>Once readings are interpreted (F5), this says how far to trust the fit.</source>
<translation>Una vez interpretadas las lecturas (F5), aquí se dice cuánto fiarse del ajuste.</translation>
</message>
<message>
<source>There is no probable ground, and so no ranges: {}</source>
<translation>No hay terreno probable, ni por tanto intervalos: {}</translation>
</message>
<message>
<source>On reading the file: </source>
<translation>Al leer el archivo: </translation>
</message>
</context>
<context>
<name>app/geology/accepting</name>
<message>
<source>acceptance of units</source>
<translation>aceptación de unidades</translation>
</message>
</context>
<context>
<name>app/geology/units_page</name>
<message>
<source>no limit</source>
<translation>sin límite</translation>
</message>
<message>
<source>The lower bound</source>
<translation>El límite inferior</translation>
</message>
<message>
<source>The upper bound</source>
<translation>El límite superior</translation>
</message>
<message>
<source>Remove</source>
<translation>Quitar</translation>
</message>
<message>
<source>Layers that bear its name keep their labels</source>
<translation>Las capas que llevan su nombre conservan su rótulo</translation>
</message>
<message>
<source>Add Unit</source>
<translation>Añadir unidad</translation>
</message>
<message>
<source>A unit with no limits is never proposed</source>
<translation>Una unidad sin límites nunca se propone</translation>
</message>
<message>
<source>A layer belongs to the unit that its label names. For the others a unit is proposed, from these limits, the layer's place in the sequence, the neighbours and the boreholes. The starting limits are common ones, and no standard: set your own.</source>
<translation>Una capa pertenece a la unidad que nombra su rótulo. Para las demás se propone una unidad, según estos límites, el lugar de la capa en la serie, las vecinas y las perforaciones. Los límites iniciales son habituales, no una norma: ponga los suyos.</translation>
</message>
<message>
<source>Colour</source>
<translation>Color</translation>
</message>
<message>
<source>Pattern</source>
<translation>Trama</translation>
</message>
<message>
<source>Role</source>
<translation>Papel</translation>
</message>
<message>
<source>change of unit</source>
<translation>cambio de unidad</translation>
</message>
<message>
<source>Unit {}</source>
<translation>Unidad {}</translation>
</message>
</context>
<context>
<name>app/importing/choices</name>
<message>
<source>Soundings</source>
<translation>Sondeos</translation>
</message>
<message>
<source>Repeats</source>
<translation>Repeticiones</translation>
</message>
<message>
<source>Azimuths</source>
<translation>Acimutes</translation>
</message>
<message>
<source>Down rows</source>
<translation>Hacia abajo</translation>
</message>
<message>
<source>Point: 1.5</source>
<translation>Punto: 1.5</translation>
</message>
<message>
<source>Comma: 1,5</source>
<translation>Coma: 1,5</translation>
</message>
<message>
<source>Comma</source>
<translation>Coma</translation>
</message>
<message>
<source>Semicolon</source>
<translation>Punto y coma</translation>
</message>
<message>
<source>Tab</source>
<translation>Tabulador</translation>
</message>
<message>
<source>Spaces</source>
<translation>Espacios</translation>
</message>
<message>
<source>Bar</source>
<translation>Barra</translation>
</message>
<message>
<source>Western (1252)</source>
<translation>Occidental (1252)</translation>
</message>
<message>
<source>Central European (1250)</source>
<translation>Centroeuropeo (1250)</translation>
</message>
<message>
<source>Cyrillic (1251)</source>
<translation>Cirílico (1251)</translation>
</message>
<message>
<source>Cyrillic (DOS)</source>
<translation>Cirílico (DOS)</translation>
</message>
<message>
<source>Greek (1253)</source>
<translation>Griego (1253)</translation>
</message>
<message>
<source>Turkish (1254)</source>
<translation>Turco (1254)</translation>
</message>
<message>
<source>Arabic (1256)</source>
<translation>Árabe (1256)</translation>
</message>
<message>
<source>Chinese (GBK)</source>
<translation>Chino (GBK)</translation>
</message>
<message>
<source>Chinese (Big5)</source>
<translation>Chino (Big5)</translation>
</message>
<message>
<source>&amp;Array</source>
<translation>&amp;Dispositivo</translation>
</message>
<message>
<source>The electrode array</source>
<translation>El dispositivo de electrodos</translation>
</message>
<message>
<source>Severa&amp;l ρa are</source>
<translation>&amp;Varias ρa son</translation>
</message>
<message>
<source>What several columns of readings are; repeats are averaged</source>
<translation>Qué son varias columnas de lecturas; las repeticiones se promedian</translation>
</message>
<message>
<source>Spacin&amp;gs go</source>
<translation>&amp;Las aberturas van</translation>
</message>
<message>
<source>Down the rows or across</source>
<translation>Hacia abajo o a lo ancho</translation>
</message>
<message>
<source>&amp;Decimal mark</source>
<translation>&amp;Signo decimal</translation>
</message>
<message>
<source>Settles what 1,234 means</source>
<translation>Decide qué significa 1,234</translation>
</message>
<message>
<source>Se&amp;parator</source>
<translation>S&amp;eparador</translation>
</message>
<message>
<source>What parts the cells</source>
<translation>Lo que separa las celdas</translation>
</message>
<message>
<source>&amp;Encoding</source>
<translation>&amp;Codificación</translation>
</message>
<message>
<source>Change it if names look wrong</source>
<translation>Cámbiela si los nombres se ven mal</translation>
</message>
</context>
<context>
<name>app/importing/outcome</name>
<message>
<source>The sounding to show</source>
<translation>El sondeo que mostrar</translation>
</message>
<message>
<source>Assumptions and warnings</source>
<translation>Supuestos y avisos</translation>
</message>
<message>
<source>{}  ({} of {})</source>
<translation>{}  ({} de {})</translation>
</message>
<message>
<source>Nothing had to be assumed.</source>
<translation>No hubo que suponer nada.</translation>
</message>
<message>
<source>{:,} readings</source>
<translation>{:,} lecturas</translation>
</message>
<message>
<source>{} azimuths</source>
<translation>{} acimutes</translation>
</message>
<message>
<source>with IP</source>
<translation>con PI</translation>
</message>
<message>
<source>at {:.10g}, {:.10g}</source>
<translation>en {:.10g}, {:.10g}</translation>
</message>
<message>
<source>elevation {height:length.6}</source>
<translation>cota {height:length.6}</translation>
</message>
</context>
<context>
<name>app/importing/preview</name>
<message>
<source>Pasted</source>
<translation>Pegado</translation>
</message>
<message>
<source>Import {}</source>
<translation>Importar {}</translation>
</message>
<message>
<source>Import {} files</source>
<translation>Importar {} archivos</translation>
</message>
<message>
<source>Import</source>
<translation>Importar</translation>
</message>
<message>
<source>Re&amp;set</source>
<translation>&amp;Restablecer</translation>
</message>
<message>
<source>Forget your choices for this file</source>
<translation>Olvidar sus elecciones para este archivo</translation>
</message>
<message>
<source>Use for All &amp;Files</source>
<translation>&amp;Usar en todos</translation>
</message>
<message>
<source>Read every file with your choices for this one</source>
<translation>Leer todos los archivos con sus elecciones para este</translation>
</message>
<message>
<source>Read &amp;Only These Cells</source>
<translation>&amp;Leer solo estas celdas</translation>
</message>
<message>
<source>Select the cells of one table, with its header, and pass over all others</source>
<translation>Seleccione las celdas de una tabla, con su encabezado, y omita las demás</translation>
</message>
<message>
<source>This format leaves no columns to choose.</source>
<translation>Este formato no deja columnas que elegir.</translation>
</message>
<message>
<source>Import {:,} Soundings</source>
<translation>Importar {:,} sondeos</translation>
</message>
<message>
<source>Reading…</source>
<translation>Leyendo…</translation>
</message>
<message>
<source>Cannot be read, and will be left out: {}</source>
<translation>No se puede leer, y se omitirá: {}</translation>
</message>
</context>
<context>
<name>app/importing/question</name>
<message>
<source>This cannot be read: {}.</source>
<translation>Esto no se puede leer: {}.</translation>
</message>
<message>
<source>A question about {}</source>
<translation>Una pregunta sobre {}</translation>
</message>
</context>
<context>
<name>app/importing/sheet_view</name>
<message>
<source>Unit</source>
<translation>Unidad</translation>
</message>
<message>
<source>What this column holds: {}</source>
<translation>Lo que contiene esta columna: {}</translation>
</message>
<message>
<source>By row</source>
<translation>Por fila</translation>
</message>
<message>
<source>Not used</source>
<translation>No usada</translation>
</message>
<message>
<source>AB, whole</source>
<translation>AB, entero</translation>
</message>
<message>
<source>MN, whole</source>
<translation>MN, entero</translation>
</message>
<message>
<source>Wenner a</source>
<translation>a de Wenner</translation>
</message>
<message>
<source>Square side</source>
<translation>Lado del cuadrado</translation>
</message>
<message>
<source>Resistance</source>
<translation>Resistencia</translation>
</message>
<message>
<source>Voltage</source>
<translation>Tensión</translation>
</message>
<message>
<source>In use</source>
<translation>En uso</translation>
</message>
<message>
<source>Easting</source>
<translation>Este</translation>
</message>
<message>
<source>Northing</source>
<translation>Norte</translation>
</message>
<message>
<source>Elevation</source>
<translation>Cota</translation>
</message>
<message>
<source>Longitude</source>
<translation>Longitud</translation>
</message>
<message>
<source>Latitude</source>
<translation>Latitud</translation>
</message>
<message>
<source>Row's unit</source>
<translation>Unidad de la fila</translation>
</message>
</context>
<context>
<name>app/maps/map_panel</name>
<message>
<source>Click a station to select it; Ctrl+click to pick several.</source>
<translation>Haga clic en una estación para seleccionarla; Ctrl+clic para elegir varias.</translation>
</message>
<message>
<source>What the colours show</source>
<translation>Lo que muestran los colores</translation>
</message>
<message>
<source>Contours</source>
<translation>Isolíneas</translation>
</message>
<message>
<source>Colour the ground between the stations too</source>
<translation>Colorear también el terreno entre las estaciones</translation>
</message>
<message>
<source>The depth below ground, or the AB/2</source>
<translation>La profundidad bajo el terreno, o el AB/2</translation>
</message>
<message>
<source>Coordinate system</source>
<translation>Sistema de coordenadas</translation>
</message>
<message>
<source>Export…</source>
<translation>Exportar…</translation>
</message>
<message>
<source>Write the stations for a GIS; with contours, the grid or the contours</source>
<translation>Escribir las estaciones para un SIG; con isolíneas, la malla o las isolíneas</translation>
</message>
<message>
<source>Resistivity at depth</source>
<translation>Resistividad en profundidad</translation>
</message>
<message>
<source>Apparent resistivity at AB/2</source>
<translation>Resistividad aparente en AB/2</translation>
</message>
<message>
<source>Chargeability at depth</source>
<translation>Cargabilidad en profundidad</translation>
</message>
<message>
<source>The coordinate system of the positions, such as EPSG:32630 or UTM 30N</source>
<translation>El sistema de coordenadas de las posiciones, como EPSG:32630 o UTM 30N</translation>
</message>
<message>
<source>Stations with no position: {}.</source>
<translation>Estaciones sin posición: {}.</translation>
</message>
<message>
<source>Give the depth below ground, in {:length}.</source>
<translation>Dé la profundidad bajo el terreno, en {:length}.</translation>
</message>
<message>
<source>name coordinate system</source>
<translation>elección del sistema de coordenadas</translation>
</message>
<message>
<source>Not a registered system: a GIS needs a code such as EPSG:32630.</source>
<translation>No es un sistema registrado: un SIG necesita un código como EPSG:32630.</translation>
</message>
<message>
<source>stations</source>
<translation>estaciones</translation>
</message>
<message>
<source>ESRI ASCII grid</source>
<translation>Malla ASCII de ESRI</translation>
</message>
<message>
<source>GeoJSON contours</source>
<translation>Isolíneas GeoJSON</translation>
</message>
<message>
<source>Export map</source>
<translation>Exportar el mapa</translation>
</message>
<message>
<source>Exporting the map</source>
<translation>Exportando el mapa</translation>
</message>
<message>
<source>Wrote {}.</source>
<translation>Se escribió {}.</translation>
</message>
</context>
<context>
<name>app/maps/map_plot</name>
<message>
<source>No value</source>
<translation>Sin valor</translation>
</message>
<message>
<source>Borehole</source>
<translation>Perforación</translation>
</message>
<message>
<source>Type or paste eastings and northings to see the map.</source>
<translation>Escriba o pegue las coordenadas este y norte para ver el mapa.</translation>
</message>
<message>
<source>East of longitude {at:.5f}°</source>
<translation>Al este de la longitud {at:.5f}°</translation>
</message>
<message>
<source>North of latitude {at:.5f}°</source>
<translation>Al norte de la latitud {at:.5f}°</translation>
</message>
<message>
<source>Easting ({})</source>
<translation>Este ({})</translation>
</message>
<message>
<source>Northing ({})</source>
<translation>Norte ({})</translation>
</message>
</context>
<context>
<name>app/model/layer_actions</name>
<message>
<source>Accept Proposed Units</source>
<translation>Aceptar las unidades propuestas</translation>
</message>
<message>
<source>Make the proposed units the labels of the selected soundings' layers</source>
<translation>Convertir las unidades propuestas en rótulos de las capas de los sondeos seleccionados</translation>
</message>
<message>
<source>Add Layer</source>
<translation>Añadir capa</translation>
</message>
<message>
<source>Add a layer at the bottom</source>
<translation>Añadir una capa al fondo</translation>
</message>
<message>
<source>&amp;Split Layer</source>
<translation>Dividir &amp;capa</translation>
</message>
<message>
<source>Split the selected layer in two</source>
<translation>Dividir en dos la capa seleccionada</translation>
</message>
<message>
<source>&amp;Merge with Layer Below</source>
<translation>Unir con la capa in&amp;ferior</translation>
</message>
<message>
<source>Make one layer of the selected one and the next</source>
<translation>Hacer una sola capa de la seleccionada y la siguiente</translation>
</message>
<message>
<source>merge</source>
<translation>unión</translation>
</message>
<message>
<source>Remo&amp;ve Layer</source>
<translation>&amp;Quitar capa</translation>
</message>
<message>
<source>Remove the selected layer</source>
<translation>Quitar la capa seleccionada</translation>
</message>
<message>
<source>Copy from &amp;Previous Station</source>
<translation>&amp;Copiar de la estación anterior</translation>
</message>
<message>
<source>Start from the model of the sounding before this one</source>
<translation>Partir del modelo del sondeo anterior</translation>
</message>
<message>
<source>Copy from &amp;Next Station</source>
<translation>&amp;Copiar de la estación siguiente</translation>
</message>
<message>
<source>Start from the model of the sounding after this one</source>
<translation>Partir del modelo del sondeo siguiente</translation>
</message>
<message>
<source>F&amp;inal</source>
<translation>Definiti&amp;vo</translation>
</message>
<message>
<source>Mark the selected soundings' models as final, so that nothing changes them</source>
<translation>Marcar como definitivos los modelos de los sondeos seleccionados, para que nada los cambie</translation>
</message>
<message>
<source>add a layer</source>
<translation>adición de una capa</translation>
</message>
<message>
<source>Model 1</source>
<translation>Modelo 1</translation>
</message>
<message>
<source>remove a layer</source>
<translation>eliminación de una capa</translation>
</message>
<message>
<source>mark as final</source>
<translation>marca de definitivo</translation>
</message>
<message>
<source>switch Final off</source>
<translation>retirada de Definitivo</translation>
</message>
<message>
<source>copy of a model</source>
<translation>copia de un modelo</translation>
</message>
</context>
<context>
<name>app/model/layer_rows</name>
<message>
<source>Resistivity. Beneath each value is its 90 % range</source>
<translation>Resistividad. Bajo cada valor está su intervalo del 90 %</translation>
</message>
<message>
<source>Thickness</source>
<translation>Espesor</translation>
</message>
<message>
<source>Depth ({:length})</source>
<translation>Prof. ({:length})</translation>
</message>
<message>
<source>Depth to the base of the layer</source>
<translation>Profundidad de la base de la capa</translation>
</message>
<message>
<source>What you take the layer to be</source>
<translation>Lo que usted cree que es la capa</translation>
</message>
<message>
<source>Exists</source>
<translation>Existe</translation>
</message>
<message>
<source>The probability that the ground has this boundary</source>
<translation>La probabilidad de que el terreno tenga este contacto</translation>
</message>
<message>
<source>Proposed. Type your own, or choose Model &gt; Accept Proposed Units.</source>
<translation>Propuesta. Escriba la suya, o elija Modelo &gt; Aceptar las unidades propuestas.</translation>
</message>
<message>
<source>(λ on its limit)</source>
<translation>(λ en su límite)</translation>
</message>
<message>
<source>(anisotropic)</source>
<translation>(anisótropa)</translation>
</message>
<message>
<source>change of {quantity}</source>
<translation>cambio de {quantity}</translation>
</message>
<message>
<source>The probability that this boundary exists is {}.</source>
<translation>La probabilidad de que este contacto exista es del {}.</translation>
</message>
<message>
<source>It is doubtful: the readings can do without it.</source>
<translation>Es dudoso: las lecturas no lo necesitan.</translation>
</message>
<message>
<source>90 % range: {}</source>
<translation>Intervalo del 90 %: {}</translation>
</message>
<message>
<source>Before the last fit or drag: {value}</source>
<translation>Antes del último ajuste o arrastre: {value}</translation>
</message>
<message>
<source>* Widened to hold this value, which lies outside the probable range.</source>
<translation>* Ampliado para incluir este valor, que queda fuera del intervalo probable.</translation>
</message>
<message>
<source>Borrowed from the neighbouring stations, and not measured here.</source>
<translation>Tomado de las estaciones vecinas, y no medido aquí.</translation>
</message>
<message>
<source>Your bounds: {}</source>
<translation>Sus límites: {}</translation>
</message>
<message>
<source>This value sits on a bound: the readings have not fixed it.</source>
<translation>Este valor está en un límite: las lecturas no lo han fijado.</translation>
</message>
<message>
<source>Locked: no fit changes it. Click the lock to free it.</source>
<translation>Fijado: ningún ajuste lo cambia. Haga clic en el candado para liberarlo.</translation>
</message>
<message>
<source>Click the lock to hold this value in every fit.</source>
<translation>Haga clic en el candado para mantener este valor en todos los ajustes.</translation>
</message>
<message>
<source>Chargeability. Its range is for this number of layers</source>
<translation>Cargabilidad. Su intervalo es para este número de capas</translation>
</message>
</context>
<context>
<name>app/model/layer_table</name>
<message>
<source>&amp;Lock or Unlock Value</source>
<translation>Fijar o li&amp;berar el valor</translation>
</message>
<message>
<source>Hold the selected value in every fit</source>
<translation>Mantener el valor seleccionado en todos los ajustes</translation>
</message>
<message>
<source>&amp;Bounds…</source>
<translation>Lí&amp;mites…</translation>
</message>
<message>
<source>Keep the selected value between two limits</source>
<translation>Mantener el valor seleccionado entre dos límites</translation>
</message>
<message>
<source>bounds</source>
<translation>límites</translation>
</message>
<message>
<source>Every fit keeps the {quantity} of layer {layer} between these limits.</source>
<translation>Todo ajuste mantiene el valor de {quantity} de la capa {layer} entre estos límites.</translation>
</message>
<message>
<source>Bounds</source>
<translation>Límites</translation>
</message>
<message>
<source>At &amp;least</source>
<translation>&amp;Al menos</translation>
</message>
<message>
<source>At &amp;most</source>
<translation>Como muc&amp;ho</translation>
</message>
</context>
<context>
<name>app/model/model_panel</name>
<message>
<source>Edit Anisotrop&amp;y</source>
<translation>&amp;Editar la anisotropía</translation>
</message>
<message>
<source>Give the selected layer fractures or bedding</source>
<translation>Dar fracturas o estratificación a la capa seleccionada</translation>
</message>
<message>
<source>The curve type, a letter for each three layers: H low in the middle, K high, A rising, Q falling. RMS is the misfit of the readings in use.</source>
<translation>El tipo de curva, una letra por cada tres capas: H con mínimo, K con máximo, A ascendente, Q descendente. RMS es el desajuste de las lecturas en uso.</translation>
</message>
<message>
<source>{} type</source>
<translation>Tipo {}</translation>
</message>
<message>
<source>RMS {rms:percent.1f}</source>
<translation>RMS {rms:percent.1f}</translation>
</message>
<message>
<source>Final</source>
<translation>Definitivo</translation>
</message>
<message>
<source>Press F5 to interpret the readings, or add layers to type a model.</source>
<translation>Pulse F5 para interpretar las lecturas, o añada capas para escribir un modelo.</translation>
</message>
<message>
<source>The 90 % ranges are outdated, and will be computed again.</source>
<translation>Los intervalos del 90 % están desactualizados, y se calcularán de nuevo.</translation>
</message>
<message>
<source>Beneath each value is its 90 % range.</source>
<translation>Bajo cada valor está su intervalo del 90 %.</translation>
</message>
<message>
<source>* Widened to hold a value that lies outside it.</source>
<translation>* Ampliado para incluir un valor que queda fuera.</translation>
</message>
<message>
<source>? The readings can do without this boundary.</source>
<translation>? Las lecturas no necesitan este contacto.</translation>
</message>
</context>
<context>
<name>app/plots/export</name>
<message>
<source>{file}: a figure's name must end in {suffixes}.</source>
<translation>{file}: el nombre de una figura debe terminar en {suffixes}.</translation>
</message>
</context>
<context>
<name>app/plots/options_dialog</name>
<message>
<source>figure options</source>
<translation>opciones de figura</translation>
</message>
<message>
<source>These hold for every figure of this kind that is copied, exported or in the report.</source>
<translation>Valen para toda figura de este tipo que se copie, se exporte o vaya en el informe.</translation>
</message>
<message>
<source>Figure Options</source>
<translation>Opciones de figura</translation>
</message>
<message>
<source>automatic</source>
<translation>automático</translation>
</message>
<message>
<source>&amp;Title</source>
<translation>&amp;Título</translation>
</message>
<message>
<source>Width (mm)</source>
<translation>Ancho (mm)</translation>
</message>
<message>
<source>Height (mm)</source>
<translation>Alto (mm)</translation>
</message>
<message>
<source>&amp;Black and white</source>
<translation>&amp;Blanco y negro</translation>
</message>
<message>
<source>The first limit of an axis must be less than the second.</source>
<translation>El primer límite de un eje debe ser menor que el segundo.</translation>
</message>
</context>
<context>
<name>app/plots/view</name>
<message>
<source>PNG image</source>
<translation>Imagen PNG</translation>
</message>
<message>
<source>SVG drawing</source>
<translation>Dibujo SVG</translation>
</message>
<message>
<source>plot</source>
<translation>gráfico</translation>
</message>
<message>
<source>Export plot</source>
<translation>Exportar el gráfico</translation>
</message>
<message>
<source>Saved {}.</source>
<translation>Se guardó {}.</translation>
</message>
<message>
<source>Show All</source>
<translation>Mostrar todo</translation>
</message>
<message>
<source>Copy Plot</source>
<translation>Copiar el gráfico</translation>
</message>
<message>
<source>Export Plot…</source>
<translation>Exportar el gráfico…</translation>
</message>
<message>
<source>Figure Options…</source>
<translation>Opciones de figura…</translation>
</message>
</context>
<context>
<name>app/readings/azimuth_dialog</name>
<message>
<source>Adds a blank row for each spacing in each direction.</source>
<translation>Añade una fila vacía por cada abertura en cada dirección.</translation>
</message>
<message>
<source>Repeat at Azimuths</source>
<translation>Repetir en acimutes</translation>
</message>
<message>
<source>The first azimuth</source>
<translation>El primer acimut</translation>
</message>
<message>
<source>All spacings, then turn</source>
<translation>Todas las aberturas, y luego girar</translation>
</message>
<message>
<source>All azimuths, then the next spacing</source>
<translation>Todos los acimutes, y luego la abertura siguiente</translation>
</message>
<message>
<source>Over 360°, for one-sided readings</source>
<translation>En 360°, para lecturas hacia un solo lado</translation>
</message>
<message>
<source>&amp;Every</source>
<translation>&amp;Cada</translation>
</message>
<message>
<source>&amp;First azimuth (°)</source>
<translation>&amp;Primer acimut (°)</translation>
</message>
<message>
<source>&amp;Declination (° east)</source>
<translation>&amp;Declinación (° este)</translation>
</message>
<message>
<source>&amp;Order of rows</source>
<translation>&amp;Orden de las filas</translation>
</message>
</context>
<context>
<name>app/readings/readings_panel</name>
<message>
<source>Mend the Slip</source>
<translation>Corregir el desliz</translation>
</message>
<message>
<source>Make the correction that is offered under the readings</source>
<translation>Hacer la corrección que se ofrece bajo las lecturas</translation>
</message>
<message>
<source>The electrode array of this sounding</source>
<translation>El dispositivo de electrodos de este sondeo</translation>
</message>
<message>
<source>More &amp;Columns</source>
<translation>&amp;Más columnas</translation>
</message>
<message>
<source>A&amp;zimuth</source>
<translation>&amp;Acimut</translation>
</message>
<message>
<source>The direction of each reading</source>
<translation>La dirección de cada lectura</translation>
</message>
<message>
<source>&amp;Chargeability</source>
<translation>Ca&amp;rgabilidad</translation>
</message>
<message>
<source>For induced polarisation</source>
<translation>Para polarización inducida</translation>
</message>
<message>
<source>&amp;Probe Depth</source>
<translation>Profundidad de &amp;las picas</translation>
</message>
<message>
<source>Of Wenner's electrodes</source>
<translation>De los electrodos de Wenner</translation>
</message>
<message>
<source>Chargeability Is &amp;In</source>
<translation>La cargabilidad &amp;está en</translation>
</message>
<message>
<source>&amp;Repeat at Azimuths…</source>
<translation>Repe&amp;tir en acimutes…</translation>
</message>
<message>
<source>Repeat the spacings in several directions, to find a fracture strike</source>
<translation>Repetir las aberturas en varias direcciones, para hallar el rumbo de las fracturas</translation>
</message>
<message>
<source> {} more marked.</source>
<translation> Otras filas señaladas: {}.</translation>
</message>
<message>
<source>Type a value and press Enter. Give V and I, or press Enter on a blank cell to reach R or ρa.</source>
<translation>Escriba un valor y pulse Intro. Dé V e I, o pulse Intro en una celda vacía para llegar a R o ρa.</translation>
</message>
<message>
<source>MN/2 carries down; press Tab after {} to change it.</source>
<translation>MN/2 se arrastra hacia abajo; pulse Tab después de {} para cambiarlo.</translation>
</message>
<message>
<source>correction</source>
<translation>corrección</translation>
</message>
<message>
<source>change of array</source>
<translation>cambio de dispositivo</translation>
</message>
<message>
<source>repeat at azimuths</source>
<translation>repetición en acimutes</translation>
</message>
</context>
<context>
<name>app/readings/schedule_menu</name>
<message>
<source>New from &amp;Schedule</source>
<translation>&amp;Nuevo desde una secuencia</translation>
</message>
<message>
<source>My schedules: {}</source>
<translation>Mis secuencias: {}</translation>
</message>
<message>
<source>&amp;Edit My Schedules…</source>
<translation>Editar mis &amp;secuencias…</translation>
</message>
<message>
<source>Kept in {}</source>
<translation>Guardadas en {}</translation>
</message>
<message>
<source>My Schedules</source>
<translation>Mis secuencias</translation>
</message>
<message>
<source>&amp;Add This Sounding's Spacings</source>
<translation>Añad&amp;ir las aberturas de este sondeo</translation>
</message>
</context>
<context>
<name>app/readings/sheet_model</name>
<message>
<source>{}: {}, so it is left out of the fit.</source>
<translation>{}: {}, así que se excluye del ajuste.</translation>
</message>
<message>
<source>switch a reading on or off</source>
<translation>activación de una lectura</translation>
</message>
<message>
<source>typing</source>
<translation>escritura</translation>
</message>
<message>
<source>it lies far off the curve of the others, so check it against the field sheet</source>
<translation>queda lejos de la curva de las demás; compruébela en la hoja de campo</translation>
</message>
<message>
<source>The geometric factor, from the spacings</source>
<translation>El factor geométrico, según las aberturas</translation>
</message>
<message>
<source>In
use</source>
<translation>En
uso</translation>
</message>
<message>
<source>Whether the reading enters the fit (Space)</source>
<translation>Si la lectura entra en el ajuste (Espacio)</translation>
</message>
<message>
<source>Azim.</source>
<translation>Acim.</translation>
</message>
<message>
<source>Probe</source>
<translation>Pica</translation>
</message>
</context>
<context>
<name>app/readings/sheet_table</name>
<message>
<source>paste</source>
<translation>pegado</translation>
</message>
<message>
<source>Pasted into {names}.</source>
<translation>Pegado en {names}.</translation>
</message>
<message>
<source>&amp;Insert Row</source>
<translation>Insertar &amp;fila</translation>
</message>
<message>
<source>Insert a row above the cursor</source>
<translation>Insertar una fila sobre el cursor</translation>
</message>
<message>
<source>&amp;Delete Rows</source>
<translation>&amp;Eliminar filas</translation>
</message>
<message>
<source>Delete the selected readings</source>
<translation>Eliminar las lecturas seleccionadas</translation>
</message>
<message>
<source>&amp;Sort Rows</source>
<translation>&amp;Ordenar filas</translation>
</message>
<message>
<source>Sort by azimuth, spacing and MN</source>
<translation>Ordenar por acimut, abertura y MN</translation>
</message>
<message>
<source>Switch Readings &amp;On or Off</source>
<translation>Acti&amp;var o desactivar lecturas</translation>
</message>
<message>
<source>Keep the selected readings, but leave them out of the fit (Space)</source>
<translation>Conservar las lecturas seleccionadas, pero excluirlas del ajuste (Espacio)</translation>
</message>
<message>
<source>insert a row</source>
<translation>inserción de una fila</translation>
</message>
<message>
<source>delete rows</source>
<translation>eliminación de filas</translation>
</message>
<message>
<source>clear cells</source>
<translation>borrado de celdas</translation>
</message>
<message>
<source>sort</source>
<translation>ordenación</translation>
</message>
</context>
<context>
<name>app/report/chapters/anisotropy</name>
<message>
<source>In an azimuthal survey the array is turned about its centre. Steep fractures or bedding make the readings change with direction, but so does uneven ground. The survey therefore gives one of three findings: a strike; a steady direction that its lines cannot tell from lateral change; or none. A strike and its ranges come from a layered anisotropic fit, and run from 0° to 180° clockwise from true north. λ is the layer's coefficient of anisotropy, and N is the part of it that shows at the surface.</source>
<translation>En un sondeo acimutal el dispositivo gira en torno a su centro. Las fracturas o estratos muy inclinados hacen que las lecturas cambien con la dirección, pero también lo hace un terreno irregular. Por eso el sondeo da uno de tres resultados: un rumbo; una dirección estable que sus líneas no distinguen de un cambio lateral; o ninguno. Un rumbo y sus intervalos proceden de un ajuste por capas anisótropas, y van de 0° a 180° en sentido horario desde el norte geográfico. λ es el coeficiente de anisotropía de la capa, y N la parte de él que se aprecia en superficie.</translation>
</message>
<message>
<source>Steady direction only</source>
<translation>Solo dirección estable</translation>
</message>
<message>
<source>None</source>
<translation>Ninguno</translation>
</message>
<message>
<source>The findings of the azimuthal surveys.</source>
<translation>Los resultados de los sondeos acimutales.</translation>
</message>
<message>
<source>Finding</source>
<translation>Resultado</translation>
</message>
<message>
<source>Direction</source>
<translation>Dirección</translation>
</message>
<message>
<source>Change with direction</source>
<translation>Variación con la dirección</translation>
</message>
<message>
<source>Anisotropy: strike {direction}</source>
<translation>Anisotropía: rumbo {direction}</translation>
</message>
<message>
<source>Anisotropy: a steady direction of {direction}, but no strike</source>
<translation>Anisotropía: una dirección estable de {direction}, pero sin rumbo</translation>
</message>
<message>
<source>Anisotropy: none found</source>
<translation>Anisotropía: no se detecta</translation>
</message>
<message>
<source>Apparent resistivity against direction at {station}, with north up (left), and the long axis and the ratio of the ellipse at each spacing (right).</source>
<translation>Resistividad aparente según la dirección en {station}, con el norte arriba (izquierda), y eje mayor y razón de la elipse en cada abertura (derecha).</translation>
</message>
<message>
<source>A dip cannot be found from readings at the surface, so λ holds only for the dip that is stated. A strike is that of the ground's electrical fabric, which may be fractures, bedding or foliation.</source>
<translation>El buzamiento no puede hallarse con lecturas en superficie, así que λ solo vale para el buzamiento indicado. Un rumbo es el de la fábrica eléctrica del terreno, que puede ser fracturación, estratificación o foliación.</translation>
</message>
</context>
<context>
<name>app/report/chapters/field_work</name>
<message>
<source>The stations, with north up.</source>
<translation>Las estaciones, con el norte arriba.</translation>
</message>
<message>
<source>Lines join the stations of each profile.</source>
<translation>Las líneas unen las estaciones de cada perfil.</translation>
</message>
<message>
<source>Easting {east}, northing {north}</source>
<translation>Este {east}, norte {north}</translation>
</message>
<message>
<source>Elevation {elevation:length.5}</source>
<translation>Cota {elevation:length.5}</translation>
</message>
<message>
<source>Date</source>
<translation>Fecha</translation>
</message>
<message>
<source>Array</source>
<translation>Dispositivo</translation>
</message>
<message>
<source>Longest spacing</source>
<translation>Abertura máxima</translation>
</message>
<message>
<source>The stations.</source>
<translation>Las estaciones.</translation>
</message>
<message>
<source>Positions are in {system}.</source>
<translation>Las posiciones están en {system}.</translation>
</message>
</context>
<context>
<name>app/report/chapters/layer_tables</name>
<message>
<source>Material</source>
<translation>Material</translation>
</message>
<message>
<source>Probability
of the base</source>
<translation>Probabilidad
de la base</translation>
</message>
<message>
<source>A layer with a full tensor is given by its mean resistivity.</source>
<translation>Una capa con tensor completo se da por su resistividad media.</translation>
</message>
<message>
<source>The layers at {station}.</source>
<translation>Las capas en {station}.</translation>
</message>
<message>
<source>The log of borehole {name}.</source>
<translation>La columna de la perforación {name}.</translation>
</message>
<message>
<source>The log of the borehole.</source>
<translation>La columna de la perforación.</translation>
</message>
<message>
<source>Top of last layer</source>
<translation>Techo de la última capa</translation>
</message>
<message>
<source>Probability</source>
<translation>Probabilidad</translation>
</message>
<message>
<source>Depth seen</source>
<translation>Alcance</translation>
</message>
<message>
<source>Misfit</source>
<translation>Desajuste</translation>
</message>
<message>
<source>The models at all stations.</source>
<translation>Los modelos de todas las estaciones.</translation>
</message>
<message>
<source>Base</source>
<translation>Base</translation>
</message>
<message>
<source>(fixed)</source>
<translation>(fijado)</translation>
</message>
<message>
<source>90 %
range</source>
<translation>Interv.
90 %</translation>
</message>
<message>
<source>Stated dip</source>
<translation>Buzamiento indicado</translation>
</message>
</context>
<context>
<name>app/report/chapters/layers</name>
<message>
<source>The ground is modelled as uniform, at {rho:resistivity}.</source>
<translation>El terreno se modela como homogéneo, de {rho:resistivity}.</translation>
</message>
<message>
<source>In a sounding, a current is passed into the ground through two electrodes, and the voltage is measured between two others. The farther apart they stand, the deeper the current goes. The readings, as apparent resistivities, thus show how the ground changes with depth. Clay and salt water have low resistivities, and dry ground and fresh rock have high ones.</source>
<translation>En un sondeo eléctrico vertical se inyecta corriente en el terreno con dos electrodos, y se mide la tensión entre otros dos. Cuanto más separados están, más profundiza la corriente. Las lecturas, como resistividades aparentes, muestran así cómo cambia el terreno con la profundidad. La arcilla y el agua salada tienen resistividades bajas; el terreno seco y la roca sana, altas.</translation>
</message>
<message>
<source>Each curve was interpreted with {program} as a model of level layers. The misfit is the root mean square (RMS) of the logarithm of each reading over the model's value, in percent. The fit is rated good, fair or poor from the misfit and the state of the readings; that rating says nothing of the geology.</source>
<translation>Cada curva se interpretó con {program} como un modelo de capas horizontales. El desajuste es la media cuadrática (RMS) del logaritmo de cada lectura dividida por el valor del modelo, en porcentaje. El ajuste se califica de bueno, regular o malo según el desajuste y el estado de las lecturas; esa calificación no dice nada de la geología.</translation>
</message>
<message>
<source>Some stations were fitted together with their neighbours, on the assumption that the layers change little from one to the next unless the readings demand a step.</source>
<translation>Algunas estaciones se ajustaron junto con sus vecinas, suponiendo que las capas cambian poco de una a otra salvo que las lecturas exijan un escalón.</translation>
</message>
<message>
<source>Many different models fit the same readings. The probable ground is a large sample of them, with any number of layers, which allows for the errors that uneven ground brings and leaves suspect readings out. The 90 % ranges in this report come from it: the true value should lie outside its range about one time in ten. The probability of a boundary is the share of those models that have it.</source>
<translation>Muchos modelos distintos ajustan las mismas lecturas. El terreno probable es una muestra grande de ellos, con cualquier número de capas, que admite los errores que trae un terreno irregular y excluye las lecturas sospechosas. De él proceden los intervalos del 90 % de este informe: el valor real debería quedar fuera de su intervalo una de cada diez veces. La probabilidad de un contacto es la proporción de esos modelos que lo tienen.</translation>
</message>
<message>
<source>The models are compared here, and each sounding then has a page of its own.</source>
<translation>Aquí se comparan los modelos, y después cada sondeo tiene su propia página.</translation>
</message>
<message>
<source>This sounding has not been interpreted.</source>
<translation>Este sondeo no se ha interpretado.</translation>
</message>
<message>
<source>There are no readings for this station.</source>
<translation>No hay lecturas de esta estación.</translation>
</message>
<message>
<source>The readings at {station}.</source>
<translation>Las lecturas en {station}.</translation>
</message>
<message>
<source>The readings at {station} (points), the model (steps) and the curve that it gives.</source>
<translation>Las lecturas en {station} (puntos), el modelo (escalones) y la curva que produce.</translation>
</message>
<message>
<source>The shaded band holds 90 % of the probable ground at each depth.</source>
<translation>La banda sombreada contiene el 90 % del terreno probable a cada profundidad.</translation>
</message>
<message>
<source>The fit is rated poor, so these layers should be used with caution.</source>
<translation>El ajuste se califica de malo, así que estas capas deben usarse con cautela.</translation>
</message>
<message>
<source>The readings see to a depth of about {depth:length.2}.</source>
<translation>Las lecturas alcanzan una profundidad de unos {depth:length.2}.</translation>
</message>
<message>
<source>The RMS misfit is {rms:percent.1f}.</source>
<translation>El desajuste RMS es del {rms:percent.1f}.</translation>
</message>
<message>
<source>This station was fitted together with its neighbours.</source>
<translation>Esta estación se ajustó junto con sus vecinas.</translation>
</message>
<message>
<source>There are no ranges: {cause}</source>
<translation>No hay intervalos: {cause}</translation>
</message>
<message>
<source>The ground under each station is taken to be level, uniform layers that reach well beyond the electrodes. Slopes, faults and nearby pipes or fences are not modelled, and a good fit does not prove that there are none.</source>
<translation>Se supone que el terreno bajo cada estación son capas horizontales y homogéneas que llegan mucho más allá de los electrodos. No se modelan pendientes, fallas ni tuberías o vallas cercanas, y un buen ajuste no prueba que no las haya.</translation>
</message>
<message>
<source>Depths are below the ground at the station, and are estimates: plan on their ranges. A thin layer may be missed altogether, and nothing is known below the depth to which the readings see.</source>
<translation>Las profundidades se cuentan bajo el terreno en la estación, y son estimaciones: planifique con sus intervalos. Una capa delgada puede pasar inadvertida, y nada se sabe por debajo del alcance de las lecturas.</translation>
</message>
<message>
<source>Resistivity alone does not identify a rock. Any names of materials are interpreted.</source>
<translation>La resistividad por sí sola no identifica una roca. Los nombres de los materiales son interpretados.</translation>
</message>
<message>
<source>Level bedding cannot be detected from the surface, and makes depths come out too great.</source>
<translation>La estratificación horizontal no se detecta desde la superficie, y hace que las profundidades resulten excesivas.</translation>
</message>
<message>
<source>Where stations were fitted together, their ranges are still those of their own readings, and take no credit for the neighbours.</source>
<translation>Donde las estaciones se ajustaron juntas, sus intervalos siguen siendo los de sus propias lecturas, sin beneficiarse de las vecinas.</translation>
</message>
</context>
<context>
<name>app/report/chapters/maps</name>
<message>
<source>The maps are interpolated between the stations, and left blank away from them.</source>
<translation>Los mapas se interpolan entre las estaciones, y se dejan en blanco lejos de ellas.</translation>
</message>
<message>
<source>Maps</source>
<translation>Mapas</translation>
</message>
</context>
<context>
<name>app/report/chapters/polarisation</name>
<message>
<source>Induced polarisation (IP) is the voltage that lingers after the current is cut. Its measure, the chargeability m, is high in clayey sand and in metallic minerals, and low in clean sand and in salt water. Each layer was given one, by the relation of Seigel (1959). Its range holds for that number of level layers.</source>
<translation>La polarización inducida (PI) es la tensión que persiste tras cortar la corriente. Su medida, la cargabilidad m, es alta en arenas arcillosas y minerales metálicos, y baja en arenas limpias y agua salada. Se asignó una a cada capa, por la relación de Seigel (1959). Su intervalo vale para ese número de capas horizontales.</translation>
</message>
<message>
<source>The chargeabilities that were read differ from the model's by {rms:.2} {unit} (RMS).</source>
<translation>Las cargabilidades leídas difieren de las del modelo en {rms:.2} {unit} (RMS).</translation>
</message>
<message>
<source>The chargeability at {station}.</source>
<translation>La cargabilidad en {station}.</translation>
</message>
</context>
<context>
<name>app/report/chapters/readings</name>
<message>
<source>Row</source>
<translation>Fila</translation>
</message>
<message>
<source>“{mark}” stands apart from the curve.</source>
<translation>«{mark}» se aparta de la curva.</translation>
</message>
<message>
<source>“{mark}” was left out of the fit.</source>
<translation>«{mark}» se excluyó del ajuste.</translation>
</message>
<message>
<source>“{mark}” cannot be used.</source>
<translation>«{mark}» no se puede usar.</translation>
</message>
<message>
<source>The error of every reading is taken as {error:percent}.</source>
<translation>El error de cada lectura se toma como un {error:percent}.</translation>
</message>
<message>
<source>The fit is robust: readings far from the curve have less weight.</source>
<translation>El ajuste es robusto: las lecturas alejadas de la curva pesan menos.</translation>
</message>
<message>
<source>The azimuths include a declination of {angle:angle+g}.</source>
<translation>Los acimutes incluyen una declinación de {angle:angle+g}.</translation>
</message>
<message>
<source>The segments are joined by their overlaps.</source>
<translation>Los tramos se unen por sus empalmes.</translation>
</message>
<message>
<source>The model's values include a shift for each segment: {shifts}.</source>
<translation>Los valores del modelo incluyen un salto por tramo: {shifts}.</translation>
</message>
<message>
<source>Read from {file}.</source>
<translation>Leído de {file}.</translation>
</message>
</context>
<context>
<name>app/report/chapters/sections</name>
<message>
<source>Resistivity section along {profile}. Boundaries are dotted where they are not met again at the next station. Bars are 90 % ranges, and colours fade below the depth to which the readings see.</source>
<translation>Corte geoeléctrico: {profile}. Los contactos van punteados donde no reaparecen en la estación siguiente. Las barras son intervalos del 90 %, y los colores se atenúan bajo el alcance de las lecturas.</translation>
</message>
<message>
<source>The section along {profile} against logarithmic depth, which shows the top layers.</source>
<translation>El mismo corte ({profile}) con profundidad logarítmica, que muestra las capas superiores.</translation>
</message>
<message>
<source>The apparent resistivity as measured along {profile}, with a dot at each reading. The spacing is not a depth.</source>
<translation>La resistividad aparente medida ({profile}), con un punto en cada lectura. La abertura no es una profundidad.</translation>
</message>
<message>
<source>Geological section along {profile}. Figures are resistivities, and bars are 90 % ranges. Dashed boundaries are not confirmed.</source>
<translation>Corte geológico: {profile}. Las cifras son resistividades, y las barras intervalos del 90 %. Los contactos a trazos no están confirmados.</translation>
</message>
<message>
<source>The chargeability of the same layers along {profile}.</source>
<translation>La cargabilidad de las mismas capas ({profile}).</translation>
</message>
<message>
<source>A section joins the stations by straight lines; nothing was measured between them.</source>
<translation>Un corte une las estaciones con rectas; no se midió nada entre ellas.</translation>
</message>
</context>
<context>
<name>app/report/chapters/siting</name>
<message>
<source>The best stations.</source>
<translation>Las mejores estaciones.</translation>
</message>
<message>
<source>The layers were named as units of a weathered basement.</source>
<translation>Las capas se nombraron como unidades de un basamento meteorizado.</translation>
</message>
<message>
<source>The layers were named as units of a sedimentary sequence.</source>
<translation>Las capas se nombraron como unidades de una serie sedimentaria.</translation>
</message>
<message>
<source>A name rests on the layer's resistivity, its place in the sequence, the neighbouring stations and any borehole. One with a question mark is the program's proposal.</source>
<translation>Un nombre se basa en la resistividad de la capa, su lugar en la serie, las estaciones vecinas y las perforaciones que haya. Con un signo de interrogación, es una propuesta del programa.</translation>
</message>
<message>
<source>Usual resistivity</source>
<translation>Resistividad habitual</translation>
</message>
<message>
<source>The units.</source>
<translation>Las unidades.</translation>
</message>
<message>
<source>The bedrock and the aquifer at each station.</source>
<translation>El basamento y el acuífero en cada estación.</translation>
</message>
<message>
<source>The figures that bear on groundwater follow from those layers.</source>
<translation>Las cifras que atañen al agua subterránea se deducen de esas capas.</translation>
</message>
<message>
<source>The sums over the layers.</source>
<translation>Las sumas de las capas.</translation>
</message>
<message>
<source>Where to drill</source>
<translation>Dónde perforar</translation>
</message>
<message>
<source>The stations in order of preference.</source>
<translation>Las estaciones por orden de preferencia.</translation>
</message>
<message>
<source>The rule</source>
<translation>La regla</translation>
</message>
<message>
<source>The reasons</source>
<translation>Las razones</translation>
</message>
</context>
<context>
<name>app/report/chapters/soil</name>
<message>
<source>Soil for earthing and corrosion</source>
<translation>El suelo para puesta a tierra y corrosión</translation>
</message>
<message>
<source>The directions at each site were averaged, and fitted with the two layers that earthing design takes as its input (IEEE Std 80). Barnes layers are a convention that takes each spacing as a depth, so the fitted layers stand beside them. The design of the earth electrode is not part of this report.</source>
<translation>Las direcciones de cada emplazamiento se promediaron, y se ajustaron con las dos capas que usa el diseño de puestas a tierra (norma IEEE 80). Las capas de Barnes son una convención que toma cada abertura como profundidad, por lo que se acompañan de las capas ajustadas. El diseño del electrodo de tierra no forma parte de este informe.</translation>
</message>
<message>
<source>The readings at {station}, and the two-layer soil.</source>
<translation>Las lecturas en {station}, y el suelo de dos capas.</translation>
</message>
<message>
<source>The soil at {station}, slice by slice.</source>
<translation>El suelo en {station}, tramo a tramo.</translation>
</message>
</context>
<context>
<name>app/report/content</name>
<message>
<source>Table {number}</source>
<translation>Tabla {number}</translation>
</message>
<message>
<source>Figure {number}</source>
<translation>Figura {number}</translation>
</message>
<message>
<source>See {label}.</source>
<translation>Véase {label}.</translation>
</message>
</context>
<context>
<name>app/report/dialog</name>
<message>
<source>Report</source>
<translation>Informe</translation>
</message>
<message>
<source>&amp;Cover</source>
<translation>&amp;Portada</translation>
</message>
<message>
<source>Your Te&amp;xt</source>
<translation>&amp;Su texto</translation>
</message>
<message>
<source>Layo&amp;ut</source>
<translation>&amp;Formato</translation>
</message>
<message>
<source>Write &amp;PDF…</source>
<translation>&amp;Escribir PDF…</translation>
</message>
<message>
<source>Write &amp;Word File…</source>
<translation>Escribir &amp;archivo de Word…</translation>
</message>
<message>
<source>All that you enter on these tabs is kept in the project.</source>
<translation>Todo lo que introduzca en estas pestañas se guarda en el proyecto.</translation>
</message>
<message>
<source>The language of the report</source>
<translation>El idioma del informe</translation>
</message>
<message>
<source>Not yet interpreted, so shown with readings only: {count} of {total}.</source>
<translation>Aún sin interpretar, y mostrados solo con sus lecturas: {count} de {total}.</translation>
</message>
<message>
<source>edit report</source>
<translation>edición del informe</translation>
</message>
<message>
<source>Writing the report</source>
<translation>Escribiendo el informe</translation>
</message>
<message>
<source>Wrote {file}.</source>
<translation>Se escribió {file}.</translation>
</message>
<message>
<source>Word document</source>
<translation>Documento de Word</translation>
</message>
<message>
<source>report</source>
<translation>informe</translation>
</message>
<message>
<source>Write report</source>
<translation>Escribir el informe</translation>
</message>
</context>
<context>
<name>app/report/dialog_pages</name>
<message>
<source>Choose…</source>
<translation>Elegir…</translation>
</message>
<message>
<source>All files (*)</source>
<translation>Todos los archivos (*)</translation>
</message>
<message>
<source>Pictures (*.png *.jpg *.jpeg *.bmp)</source>
<translation>Imágenes (*.png *.jpg *.jpeg *.bmp)</translation>
</message>
<message>
<source>Choose a logo</source>
<translation>Elija un logotipo</translation>
</message>
<message>
<source>&amp;Title:</source>
<translation>&amp;Título:</translation>
</message>
<message>
<source>C&amp;lient:</source>
<translation>&amp;Cliente:</translation>
</message>
<message>
<source>Plac&amp;e:</source>
<translation>&amp;Lugar:</translation>
</message>
<message>
<source>&amp;Author:</source>
<translation>&amp;Autor:</translation>
</message>
<message>
<source>&amp;Firm:</source>
<translation>&amp;Empresa:</translation>
</message>
<message>
<source>&amp;Date:</source>
<translation>&amp;Fecha:</translation>
</message>
<message>
<source>Lo&amp;go:</source>
<translation>L&amp;ogotipo:</translation>
</message>
<message>
<source>Summary</source>
<translation>Resumen</translation>
</message>
<message>
<source>A few lines of your own for the summary.</source>
<translation>Unas líneas suyas para el resumen.</translation>
</message>
<message>
<source>Introduction</source>
<translation>Introducción</translation>
</message>
<message>
<source>Who asked for what, and why.</source>
<translation>Quién pidió qué, y por qué.</translation>
</message>
<message>
<source>Setting</source>
<translation>Contexto</translation>
</message>
<message>
<source>The geology and the groundwater.</source>
<translation>La geología y el agua subterránea.</translation>
</message>
<message>
<source>Field work</source>
<translation>Trabajo de campo</translation>
</message>
<message>
<source>The instrument, the crew, and why each point was chosen.</source>
<translation>El equipo, la brigada, y por qué se eligió cada punto.</translation>
</message>
<message>
<source>Conclusions</source>
<translation>Conclusiones</translation>
</message>
<message>
<source>Your own conclusions, which come ahead of the program's.</source>
<translation>Sus propias conclusiones, que van antes que las del programa.</translation>
</message>
<message>
<source>Part of the report</source>
<translation>Parte del informe</translation>
</message>
<message>
<source>Each line is a paragraph, and one that starts with a dash is an item of a list. What you leave empty is left out.</source>
<translation>Cada línea es un párrafo, y la que empieza con un guion es un elemento de lista. Lo que deje vacío se omite.</translation>
</message>
<message>
<source>Word files (*.docx *.dotx)</source>
<translation>Archivos de Word (*.docx *.dotx)</translation>
</message>
<message>
<source>Choose your firm's Word file</source>
<translation>Elija el archivo de Word de su empresa</translation>
</message>
<message>
<source>Each section fills a &amp;landscape page</source>
<translation>Cada corte ocupa &amp;una página apaisada</translation>
</message>
<message>
<source>All curves share one &amp;scale</source>
<translation>Todas las curvas a la &amp;misma escala</translation>
</message>
<message>
<source>The &amp;readings</source>
<translation>La&amp;s lecturas</translation>
</message>
<message>
<source>With the import &amp;notes and working remarks</source>
<translation>Con las &amp;notas de importación y observaciones de trabajo</translation>
</message>
<message>
<source>Give the s&amp;oil at each, unless the project is about drilling</source>
<translation>&amp;Describir el suelo en cada uno, salvo que el proyecto sea de perforación</translation>
</message>
<message>
<source>A Word report takes this file's page, styles, header and footer, and none of its text.</source>
<translation>Un informe de Word toma la página, los estilos, el encabezado y el pie de este archivo, y nada de su texto.</translation>
</message>
<message>
<source>For the limits, title or size of a kind of figure, right-click it in the window and choose Figure Options.</source>
<translation>Para los límites, el título o el tamaño de un tipo de figura, haga clic derecho en ella en la ventana y elija Opciones de figura.</translation>
</message>
<message>
<source>P&amp;age size:</source>
<translation>Tamaño de &amp;página:</translation>
</message>
<message>
<source>&amp;Template:</source>
<translation>Plant&amp;illa:</translation>
</message>
<message>
<source>Figures:</source>
<translation>Figuras:</translation>
</message>
<message>
<source>Appendix:</source>
<translation>Anexo:</translation>
</message>
<message>
<source>Wenner soundings:</source>
<translation>Sondeos Wenner:</translation>
</message>
</context>
<context>
<name>app/report/outline</name>
<message>
<source>Report on vertical electrical soundings</source>
<translation>Informe de sondeos eléctricos verticales</translation>
</message>
<message>
<source>Prepared for</source>
<translation>Preparado para</translation>
</message>
<message>
<source>Place</source>
<translation>Lugar</translation>
</message>
<message>
<source>Prepared by</source>
<translation>Preparado por</translation>
</message>
<message>
<source>Method</source>
<translation>Método</translation>
</message>
<message>
<source>Results</source>
<translation>Resultados</translation>
</message>
<message>
<source>Maps and sections</source>
<translation>Mapas y cortes</translation>
</message>
<message>
<source>Limits of this survey</source>
<translation>Limitaciones de este estudio</translation>
</message>
<message>
<source>Appendix: the readings</source>
<translation>Anexo: las lecturas</translation>
</message>
</context>
<context>
<name>app/report/wording</name>
<message>
<source>d MMMM yyyy</source>
<translation>d 'de' MMMM 'de' yyyy</translation>
</message>
<message>
<source>fair</source>
<translation>regular</translation>
</message>
<message>
<source>Resistivity survey</source>
<translation>Prospección eléctrica</translation>
</message>
</context>
<context>
<name>app/report/writing/layout</name>
<message>
<source>Contents</source>
<translation>Índice</translation>
</message>
</context>
<context>
<name>app/report/writing/pdf</name>
<message>
<source>Page {page} of {pages}</source>
<translation>Página {page} de {pages}</translation>
</message>
</context>
<context>
<name>app/report/writing/word</name>
<message>
<source>Logo</source>
<translation>Logotipo</translation>
</message>
</context>
<context>
<name>app/siting/rule_page</name>
<message>
<source>Dry ground, down to</source>
<translation>Terreno seco, hasta</translation>
</message>
<message>
<source>Least water zone worth a hole</source>
<translation>Zona con agua mínima para perforar</translation>
</message>
<message>
<source>Enough aquifer, in sediments</source>
<translation>Acuífero suficiente, en sedimentos</translation>
</message>
<message>
<source>Salt water or heavy clay, below</source>
<translation>Agua salada o arcilla pesada, bajo</translation>
</message>
<message>
<source>Drill into bedrock for</source>
<translation>Perforar en el basamento</translation>
</message>
<message>
<source>Round depths to</source>
<translation>Redondear profundidades a</translation>
</message>
<message>
<source>Deepest hole</source>
<translation>Perforación más profunda</translation>
</message>
<message>
<source>Loss for each count against</source>
<translation>Pérdida por cada motivo en contra</translation>
</message>
<message>
<source>Transmissivity from a pumping test</source>
<translation>Transmisividad de un ensayo de bombeo</translation>
</message>
<message>
<source>T of the aquifer at that well</source>
<translation>T del acuífero en ese pozo</translation>
</message>
<message>
<source>A pumping test needs both figures.</source>
<translation>Un ensayo de bombeo necesita ambas cifras.</translation>
</message>
<message>
<source>siting rule</source>
<translation>regla de emplazamiento</translation>
</message>
</context>
<context>
<name>app/siting/sites_page</name>
<message>
<source>Reasons</source>
<translation>Razones</translation>
</message>
<message>
<source>A reason of your own, for the report</source>
<translation>Una razón suya, para el informe</translation>
</message>
<message>
<source>Type over a rank or a drilling depth to set it yourself; 0 is no hole, and Del gives it back to the rule.</source>
<translation>Escriba sobre un puesto o una profundidad para fijarlo usted; 0 es no perforar, y Supr lo devuelve a la regla.</translation>
</message>
<message>
<source>A rank is a whole number from 1.</source>
<translation>Un puesto es un entero desde 1.</translation>
</message>
<message>
<source>choice of site</source>
<translation>elección del emplazamiento</translation>
</message>
</context>
<context>
<name>app/siting/siting_view</name>
<message>
<source>The kind of ground, which decides where water is looked for</source>
<translation>El tipo de terreno, que decide dónde se busca el agua</translation>
</message>
<message>
<source>Not chosen</source>
<translation>Sin elegir</translation>
</message>
<message>
<source>Accept All Proposals</source>
<translation>Aceptar las propuestas</translation>
</message>
<message>
<source>Make each proposed unit its layer's label</source>
<translation>Convertir cada unidad propuesta en el rótulo de su capa</translation>
</message>
<message>
<source>Where to Drill</source>
<translation>Dónde perforar</translation>
</message>
<message>
<source>Station Table</source>
<translation>Tabla de estaciones</translation>
</message>
<message>
<source>Units</source>
<translation>Unidades</translation>
</message>
<message>
<source>Rule</source>
<translation>Regla</translation>
</message>
<message>
<source>Settin&amp;g:</source>
<translation>&amp;Contexto:</translation>
</message>
<message>
<source>Choose the setting, and the stations are ranked.</source>
<translation>Elija el contexto, y se ordenarán las estaciones.</translation>
</message>
<message>
<source>Finding the ranges, {done} of {total}: the ranks and depths may still change.</source>
<translation>Calculando los intervalos, {done} de {total}: los puestos y las profundidades aún pueden cambiar.</translation>
</message>
<message>
<source>setting</source>
<translation>contexto</translation>
</message>
</context>
<context>
<name>app/soil/soil_plot</name>
<message>
<source>Mean</source>
<translation>Media</translation>
</message>
<message>
<source>Two layers</source>
<translation>Dos capas</translation>
</message>
</context>
<context>
<name>app/soil/soil_view</name>
<message>
<source>The soil</source>
<translation>El suelo</translation>
</message>
<message>
<source>The depth</source>
<translation>La profundidad</translation>
</message>
<message>
<source>Keep as One Site</source>
<translation>Unir en un sitio</translation>
</message>
<message>
<source>Select several soundings as directions, and add one that has them all</source>
<translation>Seleccione varios sondeos como direcciones, y añada uno que los reúna</translation>
</message>
<message>
<source>Corrosivity down to</source>
<translation>Corrosividad hasta</translation>
</message>
<message>
<source>depth of corrosivity</source>
<translation>profundidad de corrosividad</translation>
</message>
<message>
<source>site from directions</source>
<translation>sitio a partir de direcciones</translation>
</message>
</context>
<context>
<name>app/soundings/comparison</name>
<message>
<source>&amp;Overlay Neighbours</source>
<translation>S&amp;uperponer los vecinos</translation>
</message>
<message>
<source>Draw the stations before and after this one along the profile with it</source>
<translation>Dibujar con esta estación la anterior y la siguiente del perfil</translation>
</message>
<message>
<source>P&amp;in to the Plot</source>
<translation>Anclar al &amp;gráfico</translation>
</message>
<message>
<source>Keep the selected soundings on the plot while you look at others</source>
<translation>Mantener los sondeos seleccionados en el gráfico mientras mira otros</translation>
</message>
<message>
<source>Unpin A&amp;ll</source>
<translation>&amp;Desanclar todo</translation>
</message>
<message>
<source>Take every pinned sounding off the plot</source>
<translation>Quitar del gráfico todos los sondeos anclados</translation>
</message>
<message>
<source>Pinned. Choose another sounding to see them together.</source>
<translation>Anclado. Elija otro sondeo para verlos juntos.</translation>
</message>
</context>
<context>
<name>app/soundings/overlaid</name>
<message>
<source>Not drawn: {count} more</source>
<translation>Sin dibujar: {count} más</translation>
</message>
</context>
<context>
<name>app/soundings/sounding_actions</name>
<message>
<source>&amp;New Sounding</source>
<translation>&amp;Nuevo sondeo</translation>
</message>
<message>
<source>Start a sounding with a blank table</source>
<translation>Empezar un sondeo con una tabla vacía</translation>
</message>
<message>
<source>D&amp;uplicate</source>
<translation>&amp;Duplicar</translation>
</message>
<message>
<source>Copy the selected soundings</source>
<translation>Copiar los sondeos seleccionados</translation>
</message>
<message>
<source>&amp;Delete Sounding</source>
<translation>&amp;Eliminar sondeo</translation>
</message>
<message>
<source>Delete the selected soundings</source>
<translation>Eliminar los sondeos seleccionados</translation>
</message>
<message>
<source>new sounding</source>
<translation>nuevo sondeo</translation>
</message>
<message>
<source>{} copy</source>
<translation>{} copia</translation>
</message>
<message>
<source>duplicate</source>
<translation>duplicación</translation>
</message>
<message>
<source>delete soundings</source>
<translation>eliminación de sondeos</translation>
</message>
<message>
<source>Deleted {}. Undo brings it back.</source>
<translation>Eliminado: {}. Deshacer lo recupera.</translation>
</message>
</context>
<context>
<name>app/soundings/sounding_list</name>
<message>
<source>Search</source>
<translation>Buscar</translation>
</message>
<message>
<source>&amp;Previous Sounding</source>
<translation>&amp;Sondeo anterior</translation>
</message>
<message>
<source>The station before this one along the profile</source>
<translation>La estación anterior del perfil</translation>
</message>
<message>
<source>Ne&amp;xt Sounding</source>
<translation>&amp;Sondeo siguiente</translation>
</message>
<message>
<source>The station after this one along the profile</source>
<translation>La estación siguiente del perfil</translation>
</message>
<message>
<source>Rena&amp;me</source>
<translation>Renom&amp;brar</translation>
</message>
<message>
<source>Rename the sounding</source>
<translation>Renombrar el sondeo</translation>
</message>
<message>
<source>{station} is at the end of the profile “{profile}”.</source>
<translation>{station} está al final del perfil «{profile}».</translation>
</message>
</context>
<context>
<name>app/soundings/stations_model</name>
<message>
<source>Elev. ({:length})</source>
<translation>Cota ({:length})</translation>
</message>
<message>
<source>Dist. ({:length})</source>
<translation>Dist. ({:length})</translation>
</message>
<message>
<source>Notes</source>
<translation>Notas</translation>
</message>
<message>
<source>edit station</source>
<translation>edición de estación</translation>
</message>
</context>
<context>
<name>app/survey/borehole_plot</name>
<message>
<source>Type, paste or import a log to see it beside the model.</source>
<translation>Escriba, pegue o importe una columna para verla junto al modelo.</translation>
</message>
<message>
<source>Log</source>
<translation>Columna</translation>
</message>
</context>
<context>
<name>app/survey/borehole_view</name>
<message>
<source>Borehole name</source>
<translation>Nombre de la perforación</translation>
</message>
<message>
<source>Import…</source>
<translation>Importar…</translation>
</message>
<message>
<source>Read a log from a text file or a workbook</source>
<translation>Leer una columna de un archivo de texto o un libro</translation>
</message>
<message>
<source>Split Interval</source>
<translation>Dividir intervalo</translation>
</message>
<message>
<source>Delete Intervals</source>
<translation>Eliminar intervalos</translation>
</message>
<message>
<source>Paste Log</source>
<translation>Pegar columna</translation>
</message>
<message>
<source>rename borehole</source>
<translation>cambio de nombre de la perforación</translation>
</message>
<message>
<source>Logs (*.csv *.txt *.tsv *.xlsx *.xls *.ods)</source>
<translation>Columnas (*.csv *.txt *.tsv *.xlsx *.xls *.ods)</translation>
</message>
<message>
<source>Import borehole log</source>
<translation>Importar columna de perforación</translation>
</message>
<message>
<source>Choose one file: a station has one log.</source>
<translation>Elija un solo archivo: una estación tiene una sola columna.</translation>
</message>
<message>
<source>import borehole log</source>
<translation>importación de columna</translation>
</message>
<message>
<source>The log is imported. Its depths are shown in {:length}.</source>
<translation>La columna se ha importado. Sus profundidades se muestran en {:length}.</translation>
</message>
<message>
<source>paste borehole log</source>
<translation>pegado de columna</translation>
</message>
<message>
<source>split interval</source>
<translation>división de intervalo</translation>
</message>
<message>
<source>delete intervals</source>
<translation>eliminación de intervalos</translation>
</message>
<message>
<source>Click to lock a boundary at {depth:length.6}</source>
<translation>Haga clic para fijar un contacto a {depth:length.6}</translation>
</message>
<message>
<source>Click to unlock</source>
<translation>Haga clic para liberar</translation>
</message>
</context>
<context>
<name>app/survey/chargeability_section</name>
<message>
<source>Chargeability ({unit})</source>
<translation>Cargabilidad ({unit})</translation>
</message>
</context>
<context>
<name>app/survey/lateral_bar</name>
<message>
<source>How strongly neighbours are tied: 0 fits each alone, and 1 suits most lines</source>
<translation>Cuánto se ligan las vecinas: 0 ajusta cada una sola, y 1 conviene a casi todos los perfiles</translation>
</message>
<message>
<source>Fit Together</source>
<translation>Ajustar juntos</translation>
</message>
<message>
<source>Fit this profile's stations with each tied to its neighbours</source>
<translation>Ajustar las estaciones de este perfil, cada una ligada a sus vecinas</translation>
</message>
<message>
<source>Ties {:g}</source>
<translation>Ligadura {:g}</translation>
</message>
<message>
<source>set tie strength</source>
<translation>fuerza de ligadura</translation>
</message>
<message>
<source>A lateral fit needs two stations with readings and no anisotropic model.</source>
<translation>Un ajuste lateral necesita dos estaciones con lecturas y sin modelo anisótropo.</translation>
</message>
<message>
<source>Fitting the profile</source>
<translation>Ajustando el perfil</translation>
</message>
<message>
<source>A station changed during the fit; fit again.</source>
<translation>Una estación cambió durante el ajuste; ajuste de nuevo.</translation>
</message>
<message>
<source>lateral fit</source>
<translation>ajuste lateral</translation>
</message>
<message>
<source>Fitted {count:d} stations together: RMS {rms:percent.1f}.</source>
<translation>{count:d} estaciones ajustadas juntas: RMS {rms:percent.1f}.</translation>
</message>
<message>
<source>Left as they were, being anisotropic or without readings: {}.</source>
<translation>Se dejaron como estaban, por ser anisótropas o no tener lecturas: {}.</translation>
</message>
</context>
<context>
<name>app/survey/line_plot</name>
<message>
<source>Distance</source>
<translation>Distancia</translation>
</message>
<message>
<source>Station number</source>
<translation>Número de estación</translation>
</message>
</context>
<context>
<name>app/survey/log_model</name>
<message>
<source>From ({:length})</source>
<translation>Desde ({:length})</translation>
</message>
<message>
<source>Depth to the top of the interval</source>
<translation>Profundidad del techo del intervalo</translation>
</message>
<message>
<source>To ({:length})</source>
<translation>Hasta ({:length})</translation>
</message>
<message>
<source>Depth to its base</source>
<translation>Profundidad de su base</translation>
</message>
<message>
<source>Lock the nearest boundary at this base, and refit the rest</source>
<translation>Fijar el contacto más cercano en esta base, y reajustar el resto</translation>
</message>
<message>
<source>Interpret the sounding first: it has no boundary to lock.</source>
<translation>Interprete antes el sondeo: no tiene contacto que fijar.</translation>
</message>
<message>
<source>unlock boundary</source>
<translation>liberación de un contacto</translation>
</message>
<message>
<source>lock to borehole</source>
<translation>fijación a la perforación</translation>
</message>
<message>
<source>Lock the nearest boundary at {depth:length.6}, and refit the rest</source>
<translation>Fijar el contacto más cercano a {depth:length.6}, y reajustar el resto</translation>
</message>
<message>
<source>edit borehole log</source>
<translation>edición de la columna</translation>
</message>
</context>
<context>
<name>app/survey/profile_bar</name>
<message>
<source>The profile that is shown</source>
<translation>El perfil que se muestra</translation>
</message>
<message>
<source>No profile</source>
<translation>Sin perfil</translation>
</message>
<message>
<source>New Profile</source>
<translation>Nuevo</translation>
</message>
<message>
<source>Make a profile of the picked stations</source>
<translation>Hacer un perfil con las estaciones elegidas</translation>
</message>
<message>
<source>Edit</source>
<translation>Editar</translation>
</message>
<message>
<source>Change this profile</source>
<translation>Cambiar este perfil</translation>
</message>
<message>
<source>Add Picked Stations</source>
<translation>Añadir las estaciones elegidas</translation>
</message>
<message>
<source>Remove Picked Stations</source>
<translation>Quitar las estaciones elegidas</translation>
</message>
<message>
<source>Reverse Direction</source>
<translation>Invertir el sentido</translation>
</message>
<message>
<source>Rename…</source>
<translation>Renombrar…</translation>
</message>
<message>
<source>Delete Profile</source>
<translation>Eliminar el perfil</translation>
</message>
<message>
<source>First pick two or more stations: Ctrl+click them on the map or in the table.</source>
<translation>Elija antes dos o más estaciones: Ctrl+clic en el mapa o en la tabla.</translation>
</message>
<message>
<source>Line {}</source>
<translation>Perfil {}</translation>
</message>
<message>
<source>new profile</source>
<translation>nuevo perfil</translation>
</message>
<message>
<source>add to profile</source>
<translation>adición al perfil</translation>
</message>
<message>
<source>remove from profile</source>
<translation>retirada del perfil</translation>
</message>
<message>
<source>reverse profile</source>
<translation>inversión del perfil</translation>
</message>
<message>
<source>Rename profile</source>
<translation>Renombrar el perfil</translation>
</message>
<message>
<source>Name:</source>
<translation>Nombre:</translation>
</message>
<message>
<source>rename profile</source>
<translation>cambio de nombre del perfil</translation>
</message>
<message>
<source>delete profile</source>
<translation>eliminación del perfil</translation>
</message>
</context>
<context>
<name>app/survey/profile_panel</name>
<message>
<source>Geology</source>
<translation>Geología</translation>
</message>
<message>
<source>Fill the section with the rock units, in place of resistivity</source>
<translation>Rellenar el corte con las unidades, en lugar de la resistividad</translation>
</message>
<message>
<source>Fill the section with the layers' chargeability</source>
<translation>Rellenar el corte con la cargabilidad de las capas</translation>
</message>
</context>
<context>
<name>app/survey/pseudo_section_plot</name>
<message>
<source>The pseudo-section shows the readings of a profile's stations.</source>
<translation>La pseudosección muestra las lecturas de las estaciones de un perfil.</translation>
</message>
</context>
<context>
<name>app/survey/section_plot</name>
<message>
<source>Depth</source>
<translation>Profundidad</translation>
</message>
<message>
<source>Interpret the stations, or fit them together, to see the section.</source>
<translation>Interprete las estaciones, o ajústelas juntas, para ver el corte.</translation>
</message>
<message>
<source>Pick two or more stations, in the table or on the map, for a profile.</source>
<translation>Elija dos o más estaciones, en la tabla o en el mapa, para un perfil.</translation>
</message>
<message>
<source>Doubtful boundary</source>
<translation>Contacto dudoso</translation>
</message>
<message>
<source>Borrowed, not measured</source>
<translation>Tomado de vecinas, no medido</translation>
</message>
<message>
<source>Depth of investigation</source>
<translation>Profundidad de investigación</translation>
</message>
<message>
<source>Poor fit</source>
<translation>Mal ajuste</translation>
</message>
<message>
<source>Vertical scale × {}</source>
<translation>Escala vertical × {}</translation>
</message>
</context>
<context>
<name>app/survey/section_views</name>
<message>
<source>Logarithmic Depth</source>
<translation>Profundidad logarítmica</translation>
</message>
<message>
<source>{depth:length}, locked</source>
<translation>{depth:length}, fijado</translation>
</message>
<message>
<source>{depth:length} deep</source>
<translation>{depth:length} de profundidad</translation>
</message>
<message>
<source>, borrowed</source>
<translation>, tomado de vecinas</translation>
</message>
<message>
<source> ({}; exists: {})</source>
<translation> ({}; existe: {})</translation>
</message>
</context>
<context>
<name>app/survey/stations_panel</name>
<message>
<source>Search names, dates and notes</source>
<translation>Buscar en nombres, fechas y notas</translation>
</message>
<message>
<source>The misfit is computed; paste into another column.</source>
<translation>El desajuste se calcula; pegue en otra columna.</translation>
</message>
<message>
<source>Nothing was pasted. {}</source>
<translation>No se pegó nada. {}</translation>
</message>
<message>
<source>paste stations</source>
<translation>pegado de estaciones</translation>
</message>
<message>
<source>clear stations</source>
<translation>borrado de estaciones</translation>
</message>
</context>
<context>
<name>app/widgets/dialogs</name>
<message>
<source>{} already exists. Replace it?</source>
<translation>{} ya existe. ¿Reemplazarlo?</translation>
</message>
<message>
<source>Replace</source>
<translation>Reemplazar</translation>
</message>
</context>
<context>
<name>app/widgets/fields</name>
<message>
<source>{} must be a number from {} to {}.</source>
<translation>{} debe ser un número de {} a {}.</translation>
</message>
</context>
<context>
<name>app/window/edit_menu</name>
<message>
<source>&amp;Edit</source>
<translation>&amp;Edición</translation>
</message>
<message>
<source>&amp;Undo</source>
<translation>&amp;Deshacer</translation>
</message>
<message>
<source>Undo the last edit</source>
<translation>Deshacer el último cambio</translation>
</message>
<message>
<source>&amp;Redo</source>
<translation>&amp;Rehacer</translation>
</message>
<message>
<source>Redo it</source>
<translation>Rehacerlo</translation>
</message>
<message>
<source>Undo</source>
<translation>Deshacer</translation>
</message>
<message>
<source>Redo</source>
<translation>Rehacer</translation>
</message>
<message>
<source>&amp;Copy</source>
<translation>&amp;Copiar</translation>
</message>
<message>
<source>Copy the selected cells</source>
<translation>Copiar las celdas seleccionadas</translation>
</message>
<message>
<source>&amp;Paste</source>
<translation>&amp;Pegar</translation>
</message>
<message>
<source>Paste cells from a spreadsheet</source>
<translation>Pegar celdas de una hoja de cálculo</translation>
</message>
<message>
<source>&amp;Undo {}</source>
<translation>D&amp;eshacer {}</translation>
</message>
<message>
<source>&amp;Redo {}</source>
<translation>Re&amp;hacer {}</translation>
</message>
</context>
<context>
<name>app/window/export_menu</name>
<message>
<source>&amp;Export</source>
<translation>&amp;Exportar</translation>
</message>
<message>
<source>&amp;Plot…</source>
<translation>&amp;Gráfico…</translation>
</message>
<message>
<source>Save the plot as PNG, SVG or PDF</source>
<translation>Guardar el gráfico como PNG, SVG o PDF</translation>
</message>
<message>
<source>Copy P&amp;lot</source>
<translation>&amp;Copiar el gráfico</translation>
</message>
<message>
<source>Put the plot on the clipboard</source>
<translation>Poner el gráfico en el portapapeles</translation>
</message>
<message>
<source>CSV with &amp;Decimal Commas</source>
<translation>CSV con coma &amp;decimal</translation>
</message>
<message>
<source>With semicolons between the cells, as spreadsheets in many countries expect</source>
<translation>Con punto y coma entre las celdas, como esperan las hojas de cálculo de muchos países</translation>
</message>
<message>
<source>The plot is on the clipboard.</source>
<translation>El gráfico está en el portapapeles.</translation>
</message>
<message>
<source>&amp;All {}</source>
<translation>&amp;Todos ({})</translation>
</message>
<message>
<source>The {} &amp;Selected</source>
<translation>&amp;La selección ({})</translation>
</message>
<message>
<source>Which soundings?</source>
<translation>¿Qué sondeos?</translation>
</message>
<message>
<source>soundings</source>
<translation>sondeos</translation>
</message>
<message>
<source>Export</source>
<translation>Exportar</translation>
</message>
<message>
<source>This also replaces {}.</source>
<translation>Esto reemplaza también {}.</translation>
</message>
<message>
<source>Exported to {}.</source>
<translation>Exportado a {}.</translation>
</message>
<message>
<source>Exported, with these notes:</source>
<translation>Exportado, con estas notas:</translation>
</message>
<message>
<source>Exporting</source>
<translation>Exportando</translation>
</message>
</context>
<context>
<name>app/window/file_menu</name>
<message>
<source>&amp;File</source>
<translation>&amp;Archivo</translation>
</message>
<message>
<source>&amp;New</source>
<translation>&amp;Nuevo</translation>
</message>
<message>
<source>Start a new project</source>
<translation>Empezar un proyecto nuevo</translation>
</message>
<message>
<source>&amp;Open…</source>
<translation>&amp;Abrir…</translation>
</message>
<message>
<source>Open a project, or add readings from files</source>
<translation>Abrir un proyecto, o añadir lecturas desde archivos</translation>
</message>
<message>
<source>&amp;Save</source>
<translation>&amp;Guardar</translation>
</message>
<message>
<source>Save the project</source>
<translation>Guardar el proyecto</translation>
</message>
<message>
<source>Save &amp;As…</source>
<translation>Guardar &amp;como…</translation>
</message>
<message>
<source>Save the project under another name</source>
<translation>Guardar el proyecto con otro nombre</translation>
</message>
<message>
<source>Write Re&amp;port…</source>
<translation>&amp;Escribir el informe…</translation>
</message>
<message>
<source>Write the client's report, as a PDF or for Word</source>
<translation>Escribir el informe del cliente, en PDF o para Word</translation>
</message>
<message>
<source>&amp;Quit</source>
<translation>&amp;Salir</translation>
</message>
<message>
<source>Close Stratohm</source>
<translation>Cerrar Stratohm</translation>
</message>
<message>
<source>Open &amp;Recent</source>
<translation>Abrir &amp;reciente</translation>
</message>
<message>
<source>E&amp;xamples</source>
<translation>E&amp;jemplos</translation>
</message>
<message>
<source>Nothing yet</source>
<translation>Nada todavía</translation>
</message>
<message>
<source>Soundings over an aquifer (synthetic)</source>
<translation>Sondeos sobre un acuífero (sintético)</translation>
</message>
<message>
<source>Profile with a borehole (synthetic)</source>
<translation>Perfil con una perforación (sintético)</translation>
</message>
<message>
<source>Where to drill, at a village (synthetic)</source>
<translation>Dónde perforar, en una aldea (sintético)</translation>
</message>
<message>
<source>Induced polarisation (synthetic)</source>
<translation>Polarización inducida (sintético)</translation>
</message>
</context>
<context>
<name>app/window/help_menu</name>
<message>
<source>&amp;Help</source>
<translation>A&amp;yuda</translation>
</message>
<message>
<source>&amp;Manual</source>
<translation>&amp;Manual (en inglés)</translation>
</message>
<message>
<source>Open the manual</source>
<translation>Abrir el manual</translation>
</message>
<message>
<source>&amp;Keys and Mouse</source>
<translation>&amp;Teclado y ratón</translation>
</message>
<message>
<source>List the shortcuts</source>
<translation>Ver los atajos</translation>
</message>
<message>
<source>&amp;About Stratohm</source>
<translation>&amp;Acerca de Stratohm</translation>
</message>
<message>
<source>Show the version</source>
<translation>Mostrar la versión</translation>
</message>
<message>
<source>Stratohm {}

A workstation for interpreting DC resistivity soundings.
Free software under the MIT licence. It uses Qt under the LGPL, version 3.</source>
<translation>Stratohm {}

Una estación de trabajo para interpretar sondeos eléctricos.
Software libre con licencia MIT. Usa Qt bajo la LGPL, versión 3.</translation>
</message>
<message>
<source>About Stratohm</source>
<translation>Acerca de Stratohm</translation>
</message>
</context>
<context>
<name>app/window/main_window</name>
<message>
<source>&amp;Sounding</source>
<translation>&amp;Sondeo</translation>
</message>
<message>
<source>&amp;Model</source>
<translation>&amp;Modelo</translation>
</message>
<message>
<source>Toolbar</source>
<translation>Barra de herramientas</translation>
</message>
</context>
<context>
<name>app/window/manual_viewer</name>
<message>
<source>Stratohm Manual</source>
<translation>Manual de Stratohm</translation>
</message>
<message>
<source>Back</source>
<translation>Atrás</translation>
</message>
<message>
<source>The page before</source>
<translation>La página anterior</translation>
</message>
<message>
<source>The list of pages</source>
<translation>La lista de páginas</translation>
</message>
<message>
<source>Close</source>
<translation>Cerrar</translation>
</message>
<message>
<source>Close the manual</source>
<translation>Cerrar el manual</translation>
</message>
</context>
<context>
<name>app/window/project_files</name>
<message>
<source>Untitled</source>
<translation>Sin título</translation>
</message>
<message>
<source>Opening…</source>
<translation>Abriendo…</translation>
</message>
<message>
<source>Projects and readings ({})</source>
<translation>Proyectos y lecturas ({})</translation>
</message>
<message>
<source>Open</source>
<translation>Abrir</translation>
</message>
<message>
<source>{} has been changed on disk since it was opened here.</source>
<translation>{} ha cambiado en el disco desde que se abrió aquí.</translation>
</message>
<message>
<source>This work was recovered, and {} may have changed meanwhile.</source>
<translation>Este trabajo se recuperó, y {} puede haber cambiado mientras tanto.</translation>
</message>
<message>
<source>Save Under Another Name…</source>
<translation>Guardar con otro nombre…</translation>
</message>
<message>
<source>Overwrite It</source>
<translation>Sobrescribirlo</translation>
</message>
<message>
<source>Save As</source>
<translation>Guardar como</translation>
</message>
<message>
<source>Save a Copy</source>
<translation>Guardar una copia</translation>
</message>
<message>
<source> copy</source>
<translation> copia</translation>
</message>
<message>
<source>{} has changes that are not saved.</source>
<translation>{} tiene cambios sin guardar.</translation>
</message>
<message>
<source>&amp;Discard Changes</source>
<translation>&amp;Descartar los cambios</translation>
</message>
<message>
<source>import</source>
<translation>importación</translation>
</message>
<message>
<source>Soundings read: {}. Press {} to interpret.</source>
<translation>Sondeos leídos: {}. Pulse {} para interpretar.</translation>
</message>
<message>
<source>Stratohm project</source>
<translation>Proyecto de Stratohm</translation>
</message>
<message>
<source>Saving…</source>
<translation>Guardando…</translation>
</message>
<message>
<source>{} Your work is still open.</source>
<translation>{} Su trabajo sigue abierto.</translation>
</message>
</context>
<context>
<name>app/window/recovery</name>
<message>
<source>an untitled project</source>
<translation>un proyecto sin título</translation>
</message>
<message>
<source>Stratohm did not close properly. Unsaved work on {} was kept at {}.</source>
<translation>Stratohm no se cerró bien. El trabajo sin guardar de {} se conservó ({}).</translation>
</message>
<message>
<source>&amp;Restore</source>
<translation>&amp;Restaurar</translation>
</message>
<message>
<source>&amp;Discard</source>
<translation>&amp;Descartar</translation>
</message>
<message>
<source>Save often: the crash journal failed. {}</source>
<translation>Guarde a menudo: falló el diario de recuperación. {}</translation>
</message>
</context>
<context>
<name>app/window/start_page</name>
<message>
<source>Type readings</source>
<translation>Escribir lecturas</translation>
</message>
<message>
<source>Start from a spacing schedule</source>
<translation>Partir de una secuencia de aberturas</translation>
</message>
<message>
<source>Open a file…</source>
<translation>Abrir un archivo…</translation>
</message>
<message>
<source>Open an example</source>
<translation>Abrir un ejemplo</translation>
</message>
<message>
<source>You can also drop spreadsheets, text files or a project on this window.</source>
<translation>También puede soltar hojas de cálculo, archivos de texto o un proyecto en esta ventana.</translation>
</message>
</context>
<context>
<name>app/window/status_bar</name>
<message>
<source>&amp;Cancel Work</source>
<translation>&amp;Cancelar el trabajo</translation>
</message>
<message>
<source>Stop the work in progress</source>
<translation>Detener el trabajo en curso</translation>
</message>
<message>
<source>Cancel</source>
<translation>Cancelar</translation>
</message>
<message>
<source>Cancelled.</source>
<translation>Cancelado.</translation>
</message>
</context>
<context>
<name>app/window/unexpected_errors</name>
<message>
<source>Something went wrong inside Stratohm. Your work is still open, but it is wise to save a copy and start again.

The details are in {}.</source>
<translation>Algo falló dentro de Stratohm. Su trabajo sigue abierto, pero conviene guardar una copia y reiniciar.

Los detalles están en {}.</translation>
</message>
<message>
<source>&amp;Save a Copy…</source>
<translation>&amp;Guardar una copia…</translation>
</message>
</context>
<context>
<name>app/window/units_menu</name>
<message>
<source>U&amp;nits</source>
<translation>&amp;Unidades</translation>
</message>
<message>
<source>&amp;Metres</source>
<translation>&amp;Metros</translation>
</message>
<message>
<source>&amp;Feet</source>
<translation>&amp;Pies</translation>
</message>
<message>
<source>Show and type lengths in this unit</source>
<translation>Mostrar y escribir las longitudes en esta unidad</translation>
</message>
<message>
<source>Show and type resistivities in this unit</source>
<translation>Mostrar y escribir las resistividades en esta unidad</translation>
</message>
<message>
<source>change units</source>
<translation>cambio de unidades</translation>
</message>
</context>
<context>
<name>app/window/view_menu</name>
<message>
<source>&amp;View</source>
<translation>&amp;Ver</translation>
</message>
<message>
<source>The readings, the computed curve and the model</source>
<translation>Las lecturas, la curva calculada y el modelo</translation>
</message>
<message>
<source>Curve</source>
<translation>Curva</translation>
</message>
<message>
<source>Go to &amp;Readings</source>
<translation>&amp;Ir a las lecturas</translation>
</message>
<message>
<source>Put the cursor in the readings</source>
<translation>Poner el cursor en las lecturas</translation>
</message>
<message>
<source>Go to &amp;Layers</source>
<translation>Ir &amp;a las capas</translation>
</message>
<message>
<source>Put the cursor in the model</source>
<translation>Poner el cursor en el modelo</translation>
</message>
<message>
<source>&amp;Panels</source>
<translation>&amp;Paneles</translation>
</message>
<message>
<source>Re&amp;set Layout</source>
<translation>&amp;Restablecer la disposición</translation>
</message>
<message>
<source>Put every panel back in its place</source>
<translation>Devolver cada panel a su sitio</translation>
</message>
<message>
<source>&amp;Appearance</source>
<translation>Apari&amp;encia</translation>
</message>
<message>
<source>As the &amp;System</source>
<translation>&amp;Como el sistema</translation>
</message>
<message>
<source>&amp;Light</source>
<translation>C&amp;lara</translation>
</message>
<message>
<source>&amp;Dark</source>
<translation>&amp;Oscura</translation>
</message>
<message>
<source>The window's colours</source>
<translation>Los colores de la ventana</translation>
</message>
<message>
<source>Lan&amp;guage</source>
<translation>I&amp;dioma</translation>
</message>
<message>
<source>The language will change when Stratohm is next started.</source>
<translation>El idioma cambiará la próxima vez que se inicie Stratohm.</translation>
</message>
</context>
<context>
<name>app/window/views</name>
<message>
<source>Koefoed Steps</source>
<translation>Koefoed</translation>
</message>
<message>
<source>The direct interpretation, step by step</source>
<translation>La interpretación directa, paso a paso</translation>
</message>
<message>
<source>Section</source>
<translation>Corte</translation>
</message>
<message>
<source>The sections along a profile</source>
<translation>Los cortes a lo largo de un perfil</translation>
</message>
<message>
<source>Map</source>
<translation>Mapa</translation>
</message>
<message>
<source>The stations and their results in plan</source>
<translation>Las estaciones y sus resultados en planta</translation>
</message>
<message>
<source>Stations</source>
<translation>Estaciones</translation>
</message>
<message>
<source>Each station's position, date and notes</source>
<translation>La posición, la fecha y las notas de cada estación</translation>
</message>
<message>
<source>Polar</source>
<translation>Polar</translation>
</message>
<message>
<source>Siting</source>
<translation>Emplazamiento</translation>
</message>
<message>
<source>The geology, and where to drill</source>
<translation>La geología, y dónde perforar</translation>
</message>
<message>
<source>Two layers and corrosivity, for earthing tests</source>
<translation>Dos capas y corrosividad, para ensayos de puesta a tierra</translation>
</message>
</context>
<context>
<name>app/window/workspace</name>
<message>
<source>Readings and Survey</source>
<translation>Lecturas y campaña</translation>
</message>
<message>
<source>&amp;Fill the Window</source>
<translation>&amp;Llenar la ventana</translation>
</message>
<message>
<source>Give the whole window to the section, map or table, or take it back</source>
<translation>Dar toda la ventana al corte, mapa o tabla, o recuperarla</translation>
</message>
</context>
<context>
<name>core/data/electrode_arrays</name>
<message>
<source>Side</source>
<translation>Lado</translation>
</message>
</context>
<context>
<name>core/interpretation/azimuthal/fabric_edits</name>
<message>
<source>This tensor</source>
<translation>Este tensor</translation>
</message>
</context>
</TS>
