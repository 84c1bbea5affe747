ABC/PROPN > ABC/PROPN
Abercrombie/PROPN > Abercrombie/PROPN
Afganistan/PROPN > Afganistan/PROPN
Afrika/PROPN > Afrika/PROPN
Aguero/PROPN > Aguero/PROPN
Air/PROPN > Air/PROPN
Aires/PROPN > Aires/PROPN
Airlines/PROPN > Airlines/PROPN
Alan/PROPN > Alan/PROPN
Albuquerque/PROPN > Albuquerque/PROPN
Alfredo/PROPN > Alfredo/PROPN
Aljasca/PROPN > Aljaska/PROPN
Allan/PROPN > Allan/PROPN
Amazona/PROPN > Amazonka/PROPN
Amerika/PROPN > Amerika/PROPN
Amerikanac/PROPN > Američan/PROPN
Anderson/PROPN > Anderson/PROPN
Angeles/PROPN > Angeles/PROPN
Antarktika/PROPN > antarktika/NOUN
Arizona/PROPN > Arizona/PROPN (0.74)
Arizona/PROPN > arizona/NOUN (0.26)
Armenija/PROPN > Armenija/PROPN
Associated/PROPN > Associated/PROPN
Association/PROPN > Association/PROPN
Atkinson/PROPN > Atkinson/PROPN
Atkinsonov/ADJ > Atkinsonov/ADJ
Australija/PROPN > Avstralija/PROPN
Ayr/PROPN > Ayr/PROPN
B/NOUN > B/NOUN
BBC/PROPN > BBC/PROPN
BDI/PROPN > BDI/PROPN
BDP/NOUN > BDP/NOUN
BMW/PROPN > BMW/PROPN
BPPT/NOUN > bppt/NOUN
Baden-Wuerttemberg/PROPN > Wuerttemberg/PROPN
Baj/PROPN > Baj/PROPN
Baja/PROPN > Baja/PROPN
Baldwinov/ADJ > Baldwinov/ADJ
Bar/NOUN > bar/NOUN (0.59)
Bar/NOUN > bara/NOUN (0.41)
Barcelona/PROPN > Barcelon/PROPN
Baton/PROPN > Baton/PROPN
Bayernov/ADJ > Bayernov/ADJ
Bean/PROPN > Bean/PROPN
Belfast/PROPN > Belfast/PROPN
Bellator/PROPN > Bellator/PROPN
Ben/PROPN > Ben/PROPN
Berlin/PROPN > Berlin/PROPN
Bernard/PROPN > Bernard/PROPN
Berners-Lee/PROPN > Berners/PROPN
Biden/PROPN > Biden/PROPN
Birkenhead/PROPN > Birkenhead/PROPN
Birmingham/PROPN > Birmingham/PROPN
Bjorn/PROPN > Bjorn/PROPN
Blacks/PROPN > Blacks/PROPN
Blasey/PROPN > Blasey/PROPN
Bobek/PROPN > Bobek/PROPN
Bog/NOUN > bog/NOUN
Boots/PROPN > Boots/PROPN
Boris/PROPN > Boris/PROPN
Bough/PROPN > Bough/PROPN
Božji/ADJ > božji/ADJ
Branstad/PROPN > Branstad/PROPN
Brazilac/PROPN > Brazilec/PROPN
Brett/PROPN > Brett/PROPN
Brexit/PROPN > breksit/NOUN (0.75)
Brexit/PROPN > Breksit/PROPN (0.25)
Bridge/PROPN > Bridge/PROPN
Brightonov/ADJ > brightonov/ADJ (0.77)
Brightonov/ADJ > Brightonov/ADJ (0.23)
Britanac/PROPN > Britanec/PROPN
Britanija/PROPN > Britanija/PROPN
Brooks/PROPN > Brooks/PROPN
Bruce/PROPN > Bruce/PROPN
Bst/PROPN > BST/PROPN
Buenos/PROPN > Buenos/PROPN
Bugarska/PROPN > Bolgarija/PROPN
Burnaston/PROPN > Burnaston/PROPN
Bushov/ADJ > Bushev/ADJ
CBS/PROPN > CBS/PROPN
CD/NOUN > CD/NOUN
CNN/PROPN > CNN/PROPN
California/PROPN > California/PROPN
Cardi/PROPN > Cardi/PROPN
Channel/PROPN > Channel/PROPN
Charliejev/ADJ > Charlijev/ADJ
Chelse/PROPN > Chelsea/PROPN
Chelsea/PROPN > Chelsea/PROPN
Chris/PROPN > Chris/PROPN
Christine/PROPN > Christine/PROPN
Christion/PROPN > Christion/PROPN
Citizen/PROPN > Citizen/PROPN
City/PROPN > City/PROPN
Clark/PROPN > Clark/PROPN
Coker/PROPN > Coker/PROPN
Coons/PROPN > Coons/PROPN
Corbyn/PROPN > Corbyn/PROPN
Coulibaly/PROPN > Coulibaly/PROPN
Cromwell/PROPN > Cromwell/PROPN
Cromwellov/ADJ > Cromwellov/ADJ
Cup/PROPN > pokal/NOUN
Cupa/PROPN > pokal/NOUN
Czeisler/PROPN > Czeisler/PROPN
D/NOUN > D/NOUN
DVD/NOUN > DVD/NOUN
Daley/PROPN > Daley/PROPN
Damadian/PROPN > Damadian/PROPN
Daniel/PROPN > Daniel/PROPN
Danielle/PROPN > Danielle/PROPN
Darwinov/ADJ > Darwinov/ADJ (0.71)
Darwinov/ADJ > darwinov/ADJ (0.29)
Davey/PROPN > Davey/PROPN
David/PROPN > David/PROPN
Declan/PROPN > Declan/PROPN
Delta/NOUN > delta/NOUN
Denver/PROPN > Denver/PROPN
Der/PROPN > Der/PROPN
Desert/PROPN > Desert/PROPN
Diddy/PROPN > Diddy/PROPN
Die/PROPN > Die/PROPN
Diego/PROPN > Diego/PROPN
Dolly/PROPN > Dolly/PROPN
Donald/PROPN > Donald/PROPN
Donaldo/PROPN > Donald/PROPN
Dragon/PROPN > Dragons/PROPN
Dustin/PROPN > Dustin/PROPN
Dyteon/PROPN > Dyteon/PROPN
ESP/NOUN > SP/NOUN
EU/PROPN > EU/PROPN
Edward/PROPN > Edward/PROPN
Elizabeth/PROPN > Elizabeth/PROPN
Emmy/PROPN > Emmy/PROPN
Engleska/PROPN > Anglija/PROPN
English/PROPN > English/PROPN
Erdogan/PROPN > Erdogan/PROPN
Erdoganov/ADJ > Erdoganov/ADJ
Eugenia/PROPN > Eugenia/PROPN
Europa/PROPN > Evropa/PROPN
Europljanin/PROPN > Evropa/PROPN
Evans/PROPN > Evans/PROPN
Examiner/PROPN > Examiner/PROPN
FBI/PROPN > FBI/PROPN (0.71)
FBI/PROPN > FBA/PROPN (0.29)
Facebook/PROPN > Facebook/PROPN
Facebookov/ADJ > Facebookov/ADJ
Falluja/PROPN > Faludža/PROPN
Fe/PROPN > Fe/PROPN
Finska/PROPN > Finska/PROPN
Flagstaff/PROPN > Flagstaff/PROPN
Flake/PROPN > Flake/PROPN
Flakeov/ADJ > Flakeov/ADJ
Fleetwood/PROPN > Fleetwood/PROPN
Fleischer/PROPN > Fleischer/PROPN
Florida/PROPN > Florida/PROPN
Francesco/PROPN > Francesco/PROPN
Francisco/PROPN > Francisco/PROPN
Francuska/PROPN > Francija/PROPN
Freeman/PROPN > Freeman/PROPN
Furyk/PROPN > Furyk/PROPN
GB/NOUN > GB/NOUN
GBP/PROPN > GBP/PROPN
GPS/PROPN > GPS/PROPN
GWh/NOUN > GWh/NOUN
Gallagher/PROPN > Gallagher/PROPN
Gary/PROPN > Gary/PROPN
Geiger/PROPN > Geiger/PROPN
Geigerov/ADJ > Geigerjev/ADJ
Gerrard/PROPN > Gerrard/PROPN
Gerrardov/ADJ > Gerrardov/ADJ
Giles/PROPN > Giles/PROPN
Gjorge/PROPN > Gjorge/PROPN
Global/PROPN > Global/PROPN
Golf/PROPN > Golf/PROPN
Google/PROPN > Google/PROPN (0.66)
Google/PROPN > Googl/PROPN (0.34)
Goop/PROPN > Goop/PROPN
Gordon/PROPN > Gordon/PROPN
Grace/PROPN > Grace/PROPN
Graham/PROPN > Graham/PROPN
Grahamov/ADJ > Grahamov/ADJ
Grand/PROPN > nagrada/NOUN
Grande/PROPN > Grande/PROPN
Grant/PROPN > Grant/PROPN
Grayson/PROPN > Grayson/PROPN
Greg/PROPN > Greg/PROPN
Grčka/PROPN > Grčija/PROPN
Guinnessov/ADJ > Guinnessov/ADJ
Gwyneth/PROPN > Gwyneth/PROPN
HBO-ov/ADJ > HBO-jev/ADJ
HIV/PROPN > HIV/NOUN
Haag/PROPN > Haag/PROPN
Haiti/PROPN > Haiti/PROPN
Halkett/PROPN > Halkett/PROPN
Hamburg/PROPN > Hamburg/PROPN
Hamilton/PROPN > Hamilton/PROPN
Hammel/PROPN > Hammel/PROPN
Harington/PROPN > Harington/PROPN
Haris/PROPN > Haris/PROPN
Harlem/PROPN > Harlem/PROPN
Harris/PROPN > Harris/PROPN
Harvard/PROPN > Harvard/PROPN
Hazard/PROPN > Hazard/PROPN
Hej/INTJ > hej/INTJ
Ho/PROPN > Ho/PROPN
Holding/NOUN > holding/NOUN
Holly/PROPN > Holly/PROPN
Holt/PROPN > Holt/PROPN
Holtov/ADJ > Holtov/ADJ
Hong/PROPN > Hongkong/PROPN
Howard/PROPN > Howard/PROPN
II/NUM > I/NUM (0.77)
II/NUM > II/NUM (0.23)
III/NUM > II/NUM (0.56)
III/NUM > III/NUM (0.44)
ITV/PROPN > ITV/PROPN
ITV-ov/ADJ > ITV-jev/ADJ
IX/NUM > X/NUM
Ian/PROPN > Ian/PROPN
Ibrox/PROPN > Ibrox/PROPN
Ilićev/ADJ > Ilićev/ADJ
Indija/PROPN > Indija/PROPN
Indonezija/PROPN > Indonezija/PROPN
Inrupt/PROPN > Inrupt/PROPN
Internet/ADJ > interneten/ADJ
Internet/NOUN > internet/NOUN
Iowa/PROPN > Iowa/PROPN
Irak/PROPN > Irak/PROPN
Iran/PROPN > Iran/PROPN
Italija/PROPN > Italija/PROPN
Ivanov/PROPN > Ivanov/PROPN
Izrael/PROPN > Izrael/PROPN
Jack/PROPN > Jack/PROPN
Jackson/PROPN > Jackson/PROPN
Jacobs/PROPN > Jacobs/PROPN
Jakarta/PROPN > Džakarta/PROPN
James/PROPN > James/PROPN
Janet/PROPN > Janet/PROPN
Japan/PROPN > Japonska/PROPN
Jason/PROPN > Jason/PROPN
Jeff/PROPN > Jeff/PROPN
Jeremy/PROPN > Jeremy/PROPN
Jeruzalem/PROPN > Jeruzalem/PROPN
Joan/PROPN > Joan/PROPN
Joe/PROPN > Joe/PROPN
John/PROPN > John/PROPN
Johnny/PROPN > Johnny/PROPN
Johnson/PROPN > Johnson/PROPN
Joko/PROPN > Joko/PROPN
Jon/PROPN > Jon/PROPN
Jones/PROPN > Jones/PROPN
Jordan/PROPN > Jordan/PROPN
Justin/PROPN > Justin/PROPN
Jutarnji/ADJ > jutranji/ADJ
KS/NOUN > KS/NOUN
Kalifornija/PROPN > Kalifornija/PROPN
Kanada/PROPN > Kanada/PROPN
Kanye/PROPN > Kanye/PROPN
Karoline/PROPN > Karolina/PROPN
Katrina/PROPN > Katrina/PROPN
Kavanaugh/PROPN > Kavanaugh/PROPN
Kavanaughov/ADJ > Kavanaughov/ADJ
Kelly/PROPN > Kelly/PROPN
Kennedy/PROPN > Kennedy/PROPN
Khandelwal/PROPN > Khandelwal/PROPN
Kiernan/PROPN > Kiernan/PROPN
Kim/PROPN > Kim/PROPN
Kina/PROPN > Kitajska/PROPN (0.65)
Kina/PROPN > Kitajsko/PROPN (0.35)
Kirchner/PROPN > Kirchner/PROPN
Kit/PROPN > Kit/PROPN
Kitov/ADJ > Kitov/ADJ
Koeln/PROPN > Köln/PROPN
Kopernikov/ADJ > Kopernikov/ADJ
Koreja/PROPN > Koreja/PROPN
Kovačić/PROPN > Kovačić/PROPN
Kraljevski/ADJ > kraljevski/ADJ (0.52)
Kraljevski/ADJ > kraljev/ADJ (0.48)
Kuba/PROPN > Kuba/PROPN
LGBT/NOUN > GB/NOUN
LSU/PROPN > LS/PROPN
La/PROPN > La/PROPN
Lakers/PROPN > Lakers/PROPN
Lakersi/PROPN > Lakers/PROPN
Lakkha/PROPN > Lakkha/PROPN
Larry/PROPN > Larry/PROPN
Lartin/PROPN > Lartin/PROPN
Las/PROPN > Las/PROPN
LeBron/PROPN > LeBron/PROPN
Lee/PROPN > Lee/PROPN
Legendaran/ADJ > legendaren/ADJ
Lennonov/ADJ > Leninov/ADJ
Liam/PROPN > Liam/PROPN
Lindsey/PROPN > Lindsey/PROPN
Lithgow/PROPN > Lithgow/PROPN
Liverpool/PROPN > Liverpool/PROPN
Liverpoolov/ADJ > liverpoolov/ADJ (0.71)
Liverpoolov/ADJ > Liverpoolov/ADJ (0.29)
Livingston/PROPN > Livingston/PROPN
Lombok/PROPN > Lombok/PROPN
London/PROPN > London/PROPN
Londonderry/PROPN > Londonderry/PROPN
Long/PROPN > Long/PROPN
Lopez/PROPN > Lopez/PROPN
Los/PROPN > Los/PROPN
Louis/PROPN > Louis/PROPN
Luka/PROPN > Luka/PROPN
MB/NOUN > MB/NOUN
MWP/PROPN > MWP/PROPN
Ma/INTJ > ma/INTJ
Madrid/PROPN > Madrid/PROPN
Makedonac/PROPN > Makedonec/PROPN
Makedonija/PROPN > Makedonija/PROPN
Manchester/PROPN > Manchester/PROPN
Marijin/ADJ > Marijin/ADJ
Marks/PROPN > Marks/PROPN
Marlow/PROPN > Marlow/PROPN
Martellyjev/ADJ > Martellyjev/ADJ
Martin/PROPN > Martin/PROPN
Massa/PROPN > Massa/PROPN
Massachusetts/PROPN > Massachusetts/PROPN
Maxine/PROPN > Maxine/PROPN
May/PROPN > May/PROPN
Mayev/ADJ > Mayev/ADJ
Mayorg/PROPN > Mayorg/PROPN (0.53)
Mayorg/PROPN > Mayorgo/PROPN (0.47)
McDonnell/PROPN > McDonnell/PROPN
McGregor/PROPN > McGregor/PROPN
Medina/PROPN > Medina/PROPN
Meksiko/PROPN > Mehika/PROPN
Melrose/PROPN > Melrose/PROPN
Menge/PROPN > Mengaj/PROPN
Mercedesov/ADJ > Mercedesov/ADJ
Mews/PROPN > Mews/PROPN
Michael/PROPN > Michael/PROPN
Mickelson/PROPN > Mickelson/PROPN
Microsoft/PROPN > Microsoft/PROPN
Middleton/PROPN > Middleton/PROPN
Midsomer/PROPN > Midsomer/PROPN
Mike/PROPN > Mika/PROPN
Miller/PROPN > Miller/PROPN
Miloševićev/ADJ > Miloševićev/ADJ
Mirren/PROPN > Mirren/PROPN
Molinari/PROPN > Molinari/PROPN
Moon/PROPN > Mun/PROPN
Morales/PROPN > Morales/PROPN
Moralesov/ADJ > Moralesov/ADJ
Morelos/PROPN > Morelos/PROPN
Moskva/PROPN > Moskva/PROPN
Muellerov/ADJ > Muellerjev/ADJ
NATO/PROPN > Nato/PROPN
NBA/PROPN > NBA/PROPN
NBC/PROPN > NBC/PROPN
NTS/PROPN > NTS/PROPN
Nacionalov/ADJ > nacionalen/ADJ
National/PROPN > National/PROPN
Nationals/PROPN > Nationals/PROPN
Nevada/PROPN > Nevada/PROPN
New/PROPN > New/PROPN
News/PROPN > News/PROPN
Nielsen/PROPN > Nielsen/PROPN
Njemačka/PROPN > Nemčija/PROPN
Nobelov/ADJ > Nobelov/ADJ
Norton/PROPN > Norton/PROPN
Nottingham/PROPN > Nottingham/PROPN
Nugroho/PROPN > Nugroho/PROPN
Obrador/PROPN > Obrador/PROPN
Oliver/PROPN > Oliver/PROPN
Oregon/PROPN > Oregon/PROPN
OŠ/NOUN > OŠ/NOUN
PC/NOUN > PC/NOUN
PS/NOUN > PS/NOUN
Pal/PROPN > Pal/PROPN
Palin/PROPN > Palin/PROPN
Paltrow/PROPN > Paltrow/PROPN
Palu/PROPN > Palu/PROPN
Parenthood/PROPN > Parenthood/PROPN
Pariz/PROPN > Pariz/PROPN
Patrick/PROPN > Patrick/PROPN
Paul/PROPN > Paul/PROPN
Paz/PROPN > Paz/PROPN
Peking/PROPN > Peking/PROPN
Peter/PROPN > Peter/PROPN
Peterburg/PROPN > Peterburg/PROPN
Phoenix/PROPN > Phoenix/PROPN
Pittman/PROPN > Pittman/PROPN
Pjongjang/PROPN > Pjongjang/PROPN
Planned/PROPN > Planned/PROPN
Pogledati/VERB > pogledati/VERB (0.82)
Pogledati/VERB > ogledati/VERB (0.18)
Pompeo/PROPN > Pompeo/PROPN
Poulter/PROPN > Poulter/PROPN
Press/PROPN > Press/PROPN
Prix/NOUN > prix/NOUN
Provenzanov/ADJ > provenzanov/ADJ
Puff/PROPN > Puff/PROPN
Punta/PROPN > Punta/PROPN
Purwo/PROPN > Purwo/PROPN
RI/PROPN > Ri/PROPN
Rahm/PROPN > Rahm/PROPN
Raid/NOUN > raid/NOUN
Rainbow/PROPN > Rainbow/PROPN
Raju/PROPN > Raju/PROPN
Rangers/PROPN > Rangers/PROPN
Rangersi/PROPN > Rangers/PROPN (0.54)
Rangersi/PROPN > rangers/NOUN (0.46)
Raymond/PROPN > Raymond/PROPN
Reading/PROPN > Reading/PROPN
Reed/PROPN > Reed/PROPN
Reeher/PROPN > Reeher/PROPN
Reid/PROPN > Reid/PROPN
Reuters/PROPN > Reuters/PROPN
Rheinland-Pfalz/PROPN > Rheinland/PROPN
Ro/PROPN > Ro/PROPN
Roa/PROPN > Ro/PROPN
Robert/PROPN > Robert/PROPN
Robinson/PROPN > Robinson/PROPN
Rogers/PROPN > Rogers/PROPN
Ronaldo/PROPN > Ronaldo/PROPN
Rory/PROPN > Rory/PROPN
Rosa/PROPN > Ros/PROPN
Rose/PROPN > Rose/PROPN
Rosenstein/PROPN > Rosenstein/PROPN
Ross/PROPN > Ross/PROPN
Rossbyjev/ADJ > rossbyjev/ADJ (0.5)
Rossbyjev/ADJ > Rossbyjev/ADJ (0.5)
Rossov/ADJ > Rossov/ADJ
Rouge/PROPN > Rouge/PROPN
Roy/PROPN > Roy/PROPN
Rusija/PROPN > Rusija/PROPN
Ryan/PROPN > Ryan/PROPN
SAD/PROPN > ZDA/PROPN
SAN/PROPN > San/PROPN
SCIS/PROPN > SCIS/PROPN
SP/NOUN > SP/NOUN
Saffir-Simpsonov/ADJ > Simpsonov/ADJ
Sainsbury/PROPN > Sainsbury/PROPN
Sakramente/NOUN > sakrament/NOUN
Salt/PROPN > Salt/PROPN
Sam/PROPN > Sam/PROPN
San/NOUN > san/NOUN
Sanders/PROPN > Sanders/PROPN
Sankt/PROPN > Sankt/PROPN
Sarah/PROPN > Sarah/PROPN
Scherzer/PROPN > Scherzer/PROPN
Schneider/PROPN > Schneider/PROPN
Scott/PROPN > Scott/PROPN
Serengeti/PROPN > Serengeti/PROPN
Sergio/PROPN > Sergio/PROPN
Sessions/PROPN > Sessions/PROPN
Shooters/PROPN > Shooters/PROPN
Show/NOUN > show/NOUN
Simpson/PROPN > Simpson/PROPN
Simpsonov/ADJ > Simpsonov/ADJ
Sims/PROPN > Sims/PROPN
Singapur/PROPN > Singapur/PROPN
Singh/PROPN > Singh/PROPN
Skopje/PROPN > Skopje/PROPN
Snoop/PROPN > Snoop/PROPN
Solid/PROPN > Solid/PROPN
Spencer/PROPN > Spencer/PROPN
Spiegel/PROPN > Spiegel/PROPN
Spieth/PROPN > Spieth/PROPN
Sretno/ADV > srečno/ADV
Stardust/PROPN > Stardust/PROPN
Stari/ADJ > star/ADJ
Sterling/PROPN > Sterling/PROPN
Steven/PROPN > Steven/PROPN
Stewart/PROPN > Stewart/PROPN
Strijelac/PROPN > strelec/NOUN
Sturridge/PROPN > Sturridge/PROPN
Sunderland/PROPN > Sunderlando/PROPN
TB/NOUN > TB/NOUN
TV/NOUN > televizija/NOUN (0.75)
TV/NOUN > TV/NOUN (0.25)
Teatar/NOUN > teater/NOUN
Tennessee/PROPN > Tennessee/PROPN
Th/PROPN > Th/PROPN
Theres/PROPN > Theres/PROPN (0.53)
Theres/PROPN > Therese/PROPN (0.47)
Thomas/PROPN > Thomas/PROPN
Thompson/PROPN > Thompson/PROPN
Thomson/PROPN > Thomson/PROPN
Tom/PROPN > Tom/PROPN
Tommy/PROPN > Tommy/PROPN
Track/PROPN > Track/PROPN
Truly/PROPN > Truly/PROPN
Trump/PROPN > Trump/PROPN
Trumpov/ADJ > Trumpov/ADJ
Turska/PROPN > Turčija/PROPN
Twitter/PROPN > Twitter/PROPN
UK/PROPN > kraljestvo/NOUN
UN/PROPN > Un/PROPN (0.58)
UN/PROPN > ZN/PROPN (0.42)
USB/NOUN > USB/NOUN
USD/NOUN > USD/NOUN
Uragan/PROPN > Orkan/PROPN
Utah/PROPN > Utah/PROPN
V/NOUN > V/NOUN
Valderrama/PROPN > Valderrami/PROPN
Vancouver/PROPN > Vancouvr/PROPN
Vanderbilt/PROPN > Vanderbilt/PROPN
Vann/PROPN > Vann/PROPN
Vegas/PROPN > Vegas/PROPN
Velika/ADJ > velik/ADJ
Virginija/PROPN > Virginija/PROPN
Vladimir/PROPN > Vladimir/PROPN
Vulkan/PROPN > Vulkan/PROPN
Vvojni/ADJ > vojen/ADJ
Wade/PROPN > Wade/PROPN
Wales/PROPN > Wales/PROPN
Walton/PROPN > Walton/PROPN
Warren/PROPN > Warrenov/PROPN (0.65)
Warren/PROPN > Warren/PROPN (0.35)
Warrenin/ADJ > lasten/ADJ
Washington/PROPN > Washington/PROPN
Waters/PROPN > Waters/PROPN
Watersov/ADJ > Watersov/ADJ
Wayde/PROPN > Wayde/PROPN
Waydeov/ADJ > Waydeov/ADJ
Web/PROPN > splet/NOUN
West/PROPN > West/PROPN
Westov/ADJ > Westov/ADJ
Wheelingo/PROPN > Wheeling/PROPN
Whitehall/PROPN > Whitehall/PROPN
Wide/PROPN > Wide/PROPN
Widodo/PROPN > Widodo/PROPN
Willoughby/PROPN > Willoughby/PROPN
Woods/PROPN > Woods/PROPN
World/PROPN > World/PROPN
X/NUM > X/NUM
XI/NUM > X/NUM
Ye/PROPN > Ye/PROPN
Yong/PROPN > Yong/PROPN
York/PROPN > York/PROPN
YouTube/PROPN > YouTube/PROPN
Yougov/PROPN > YouGov/PROPN
Yuan/PROPN > Yuan/PROPN
ZMapp/PROPN > ZMapp/PROPN
Zaev/PROPN > Zaev/PROPN
Zeland/PROPN > Zelandija/PROPN
Zemljin/ADJ > Zemljin/ADJ
Zoran/PROPN > Zoran/PROPN
a/CCONJ > pa/CCONJ
ab/NOUN > ab/NOUN
abecedni/ADJ > abeceden/ADJ
aceton/NOUN > aceton/NOUN
adapter/NOUN > adapter/NOUN
administracija/NOUN > administracija/NOUN
administrativan/ADJ > administrativen/ADJ
administrator/NOUN > administrator/NOUN
administriranje/NOUN > administriranje/NOUN
adrenalina/NOUN > adrenalina/NOUN
adrenalinski/ADJ > adrenalinski/ADJ
adresa/NOUN > naslov/NOUN (0.7)
adresa/NOUN > nasl/NOUN (0.3)
adut/NOUN > adut/NOUN
aerodinamičan/ADJ > aerodinamičen/ADJ
aerodrom/NOUN > aerodrom/NOUN
afektivan/ADJ > efektiven/ADJ
afera/NOUN > afera/NOUN
afganistanski/ADJ > afganistanski/ADJ
afrički/ADJ > afriški/ADJ
agencija/NOUN > agencija/NOUN
agent/NOUN > agent/NOUN
agonija/NOUN > agonija/NOUN
agregat/NOUN > agregat/NOUN
agresija/NOUN > agresija/NOUN
agresivan/ADJ > agresiven/ADJ
ah/INTJ > ah/INTJ
aha/INTJ > aha/INTJ
ais/NOUN > is/NOUN
aj/CCONJ > a/CCONJ
ajde/PRON > ajde/PRON
akademija/NOUN > akademija/NOUN
akademik/NOUN > akademik/NOUN
akademski/ADJ > akademski/ADJ
akcija/NOUN > akcija/NOUN (0.73)
akcija/NOUN > dejanje/NOUN (0.27)
akcijski/ADJ > akcijski/ADJ
akna/NOUN > akna/NOUN
ako/SCONJ > če/SCONJ
akreditirati/ADJ > akreditiran/ADJ
akt/NOUN > akt/NOUN
aktar/NOUN > akter/NOUN
akter/NOUN > akter/NOUN
aktiv/NOUN > aktiv/NOUN
aktiva/NOUN > aktiva/NOUN
aktivacija/NOUN > aktivacija/NOUN
aktivan/ADJ > aktiven/ADJ
aktiviranje/NOUN > aktiviranje/NOUN
aktivirati/ADJ > aktiviran/ADJ
aktivirati/VERB > aktivirati/VERB
aktivist/NOUN > aktivist/NOUN
aktivistica/NOUN > aktivistka/NOUN (0.61)
aktivistica/NOUN > aktivist/NOUN (0.39)
aktivizam/NOUN > aktivizem/NOUN
aktivno/ADV > aktivno/ADV
aktivnost/NOUN > dejavnost/NOUN (0.51)
aktivnost/NOUN > aktivnost/NOUN (0.49)
aktualan/ADJ > aktualen/ADJ
akumulacijski/ADJ > akumulacijski/ADJ
akupunktura/NOUN > akupunktura/NOUN
akustičan/ADJ > akustičen/ADJ
akustički/ADJ > akustičen/ADJ
akutan/ADJ > akuten/ADJ
akvarij/NOUN > akvarij/NOUN
ala/CCONJ > al/CCONJ
alarm/NOUN > budilka/NOUN
alat/NOUN > orodje/NOUN (0.81)
alat/NOUN > pripomočka/NOUN (0.19)
albanski/ADJ > albanski/ADJ
album/NOUN > album/NOUN
aleja/NOUN > aleja/NOUN
alergija/NOUN > alergija/NOUN
alergijski/ADJ > alergijski/ADJ
alga/NOUN > alga/NOUN
ali/CCONJ > toda/CCONJ (0.39)
ali/CCONJ > vendar/CCONJ (0.39)
ali/CCONJ > pa/CCONJ (0.22)
alkohol/NOUN > alkohol/NOUN
alkoholan/ADJ > alkoholen/ADJ
alkoholiziran/ADJ > alkoholen/ADJ (0.73)
alkoholiziran/ADJ > vinjen/ADJ (0.27)
alkoholičar/NOUN > alkoholik/NOUN
alkoholni/ADJ > alkoholen/ADJ
alokacija/NOUN > lokacija/NOUN
alpinski/ADJ > alpski/ADJ
alpski/ADJ > alpski/ADJ
alternativa/NOUN > alternativa/NOUN
alternativan/ADJ > alternativen/ADJ
altrenativa/NOUN > alternativa/NOUN
aluminijski/ADJ > aluminijski/ADJ
amandman/NOUN > amandma/NOUN
amater/NOUN > amater/NOUN
amaterski/ADJ > amaterski/ADJ
ambasadorica/NOUN > ambasadorka/NOUN
ambicija/NOUN > ambicija/NOUN (0.75)
ambicija/NOUN > cilj/NOUN (0.25)
ambiciozan/ADJ > ambiciozen/ADJ
ambulanta/NOUN > ambulanta/NOUN
amen/NOUN > amen/NOUN
američki/ADJ > ameriški/ADJ
amoksicilin/NOUN > amoksicilin/NOUN
amortizacija/NOUN > amortizacija/NOUN
amputacija/NOUN > amputiranje/NOUN
analgetik/NOUN > analgetik/NOUN
analitičan/ADJ > analitičen/ADJ
analitičar/NOUN > analitik/NOUN
analitičarka/NOUN > analitik/NOUN
analitički/ADJ > analitičen/ADJ
analiza/NOUN > analiza/NOUN
analiziranje/NOUN > analiziranje/NOUN
analizirati/VERB > analizirati/VERB
analno/ADV > analno/ADV
analogan/ADJ > analogen/ADJ
ananas/ADV > ananas/ADV
aneks/NOUN > aneks/NOUN
angažiranje/NOUN > osebje/NOUN (0.46)
angažiranje/NOUN > zaposlovanje/NOUN (0.3)
angažiranje/NOUN > napotitev/NOUN (0.24)
angažirati/ADJ > angažiran/ADJ
angažirati/VERB > angažirati/VERB
angažman/NOUN > angažma/NOUN
anglikanski/ADJ > angleški/ADJ
anglosaksonski/ADJ > anglosaksonski/ADJ
animacija/NOUN > animacija/NOUN
animiran/ADJ > animiran/ADJ
animirati/ADJ > animiran/ADJ
anketa/NOUN > anketa/NOUN
anoniman/ADJ > anonimen/ADJ
anonimno/ADV > anonimno/ADV
ant/NOUN > ant/NOUN
antena/NOUN > antena/NOUN
antibiotik/NOUN > antibiotik/NOUN
antika/NOUN > antika/NOUN
antirežimski/ADJ > protirežimski/ADJ
antisemitizam/NOUN > antisemitizem/NOUN
antitijelo/NOUN > protiteles/NOUN
antički/ADJ > antičen/ADJ
antologija/NOUN > antologija/NOUN
antologijski/ADJ > antologijski/ADJ
aparat/NOUN > aparat/NOUN
apartman/NOUN > apartmaj/NOUN
apelirati/VERB > pozvati/VERB
apetit/NOUN > apetit/NOUN
apis/NOUN > apis/NOUN
aplauz/NOUN > aplavz/NOUN
aplicirati/VERB > zaprositi/VERB
aplikacija/NOUN > aplikacija/NOUN
apostol/NOUN > apostol/NOUN
apostolski/ADJ > apostolski/ADJ
app/NOUN > ap/NOUN
apriorni/ADJ > aprioren/ADJ
apsolutan/ADJ > absoluten/ADJ
apsolutno/ADV > absolutno/ADV
apsurd/NOUN > absurd/NOUN
apsurdan/ADJ > absurden/ADJ
aranžman/NOUN > razstava/NOUN
arapski/ADJ > arabski/ADJ
arbitražan/ADJ > arbitražen/ADJ
arena/NOUN > arena/NOUN
argentinski/ADJ > argentinski/ADJ
argument/NOUN > argument/NOUN
arheolog/NOUN > arheolog/NOUN
arheološki/ADJ > arheološki/ADJ
arhipelag/NOUN > arhipelag/NOUN
arhipelaga/NOUN > arhipelag/NOUN
arhipelagi/NOUN > arhipelag/NOUN
arhitekt/NOUN > arhitekt/NOUN
arhitektonski/ADJ > arhitektonski/ADJ
arhitektura/NOUN > arhitektura/NOUN
arhiv/NOUN > arhiv/NOUN
arhiva/NOUN > arhiv/NOUN
arija/NOUN > arija/NOUN
arizona/NOUN > arizona/NOUN
arktički/ADJ > arktičen/ADJ
armaturni/ADJ > armaturen/ADJ
aroma/NOUN > aroma/NOUN
aromaterapeut/ADJ > aromaterapevt/ADJ
arrizabalagaja/NOUN > arrizabalaga/NOUN
artefakt/NOUN > artefakt/NOUN
arterija/NOUN > arterija/NOUN
arterijski/ADJ > arterijski/ADJ
artiljerija/NOUN > arterija/NOUN
as/NOUN > as/NOUN
asfalt/NOUN > asfalt/NOUN
asistencija/NOUN > podaja/NOUN
asistent/NOUN > asistent/NOUN
asocijacija/NOUN > asociacija/NOUN
asocijalan/ADJ > socialen/ADJ
asortiman/NOUN > ponudba/NOUN
aspekt/NOUN > vidik/NOUN
astma/NOUN > astma/NOUN
astrogeološki/ADJ > astrogeološki/ADJ
astronaut/NOUN > astronavt/NOUN
astronom/NOUN > astronom/NOUN
atentat/NOUN > atentat/NOUN
ati/VERB > iti/VERB
atlantski/ADJ > atlantski/ADJ
atletičar/NOUN > atletika/NOUN
atletičarka/NOUN > atletika/NOUN
atletski/ADJ > atletski/ADJ
atmosfera/NOUN > atmosfera/NOUN (0.63)
atmosfera/NOUN > ozračje/NOUN (0.37)
atom/NOUN > atom/NOUN
atoma/NOUN > atom/NOUN
atomičan/ADJ > atomski/ADJ
atomski/ADJ > atomski/ADJ
atrakcija/NOUN > atrakcija/NOUN (0.8)
atrakcija/NOUN > znamenitost/NOUN (0.2)
atraktivan/ADJ > atraktiven/ADJ
atraktivno/ADV > atraktivno/ADV
auditorij/NOUN > avditorij/NOUN
aukcija/NOUN > akcija/NOUN
aukcijski/ADJ > akcijski/ADJ (0.65)
aukcijski/ADJ > dražbeen/ADJ (0.35)
aula/NOUN > avla/NOUN
australski/ADJ > avstralski/ADJ
austrijski/ADJ > avstrijski/ADJ
aut/NOUN > avt/NOUN
autentičan/ADJ > avtentičen/ADJ
autentično/ADV > avtentično/ADV
autentičnost/NOUN > avtentičnost/NOUN
auto/NOUN > avto/NOUN
auto-kampiranje/NOUN > kampiranje/NOUN
autobus/NOUN > avtobus/NOUN
autobusni/ADJ > avtobusen/ADJ
autocesta/NOUN > avtocesta/NOUN
autofokus/NOUN > fokus/NOUN
autogram/NOUN > avtogram/NOUN
autohton/ADJ > avtohton/ADJ
autohtono/ADV > avtohtono/ADV
autoimun/ADJ > avtoimunski/ADJ (0.64)
autoimun/ADJ > imun/ADJ (0.36)
autokrat/NOUN > avtokrat/NOUN
automatizacija/NOUN > avtomatizacija/NOUN
automatski/ADJ > avtomatski/ADJ
automatski/ADV > avtomatsko/ADV (0.62)
automatski/ADV > samodejno/ADV (0.38)
automehaničar/NOUN > avtomehanik/NOUN
automobil/NOUN > avtomobil/NOUN
automobilski/ADJ > avtomobilski/ADJ
autonoman/ADJ > avtonomen/ADJ
autonomija/NOUN > avtonomija/NOUN
autor/NOUN > avtor/NOUN
autorica/NOUN > avtorica/NOUN
autoritaran/ADJ > avtoritaren/ADJ
autoritet/NOUN > avtoriteta/NOUN
autorski/ADJ > avtorski/ADJ
avanti/NOUN > ant/NOUN
avantura/NOUN > avantura/NOUN
avarski/ADJ > verski/ADJ
avion/NOUN > avion/NOUN (0.5)
avion/NOUN > letalo/NOUN (0.25)
avion/NOUN > ion/NOUN (0.25)
avionski/ADJ > ionski/ADJ
avioprijevoznik/NOUN > družba/NOUN
azijski/ADJ > azijski/ADJ
azil/NOUN > azil/NOUN
ažuran/ADJ > ažuren/ADJ
ažurirati/ADJ > posodobljen/ADJ
b/ADP > b/ADP
bacati/VERB > bati/VERB (0.52)
bacati/VERB > metati/VERB (0.48)
baciti/VERB > spraviti/VERB (0.66)
baciti/VERB > izraziti/VERB (0.18)
baciti/VERB > bati/VERB (0.16)
bajno/ADV > bajno/ADV
bajt/NOUN > bajt/NOUN (0.7)
bajt/NOUN > bajta/NOUN (0.3)
baklja/NOUN > bakla/NOUN
bakterija/NOUN > bakterija/NOUN
bakteriološki/ADJ > bakterijski/ADJ
balada/NOUN > balada/NOUN
balavac/NOUN > bala/NOUN
balet/NOUN > balet/NOUN
baletan/ADJ > baleten/ADJ
balistički/ADJ > balističen/ADJ
balkanski/ADJ > balkanski/ADJ
balkon/NOUN > balkon/NOUN
balon/NOUN > balon/NOUN
baltički/ADJ > baltski/ADJ
balzam/NOUN > balzam/NOUN
banana/NOUN > banana/NOUN
band/NOUN > band/NOUN
banda/NOUN > tolpa/NOUN (0.81)
banda/NOUN > združba/NOUN (0.19)
bang/NOUN > bang/NOUN
banka/NOUN > banka/NOUN
bankomat/NOUN > bankomat/NOUN
bankrotirati/VERB > bankrotirati/VERB
bar/NOUN > bar/NOUN
bar/PART > bar/ADV
baraka/NOUN > baraka/NOUN
barem/PART > vsaj/PART (0.51)
barem/PART > najmanj/ADV (0.49)
barikada/NOUN > barikada/NOUN
bariton/NOUN > bariton/NOUN
barun/NOUN > baron/NOUN
bas/NOUN > bas/NOUN
basist/NOUN > basist/NOUN
basista/NOUN > basist/NOUN
bataljon/NOUN > bataljon/NOUN
baterija/NOUN > baterija/NOUN
baviti/VERB > praviti/VERB (0.76)
baviti/VERB > ukvarjati/VERB (0.24)
bayernov/ADJ > Bayernov/ADJ
baza/NOUN > baza/NOUN
bazan/ADJ > osnoven/ADJ
bazen/NOUN > bazen/NOUN
bačen/ADJ > vame/PRON
baš/PART > ravno/PART
baština/NOUN > zapuščina/NOUN
bbc-jev/ADJ > BBC-jev/ADJ
bditi/VERB > biti/VERB
bebica/NOUN > babica/NOUN
bejzbol/NOUN > bejzbol/NOUN
bek/NOUN > nek/NOUN
belgijski/ADJ > belgijski/ADJ
bend/NOUN > skupina/NOUN
berlinski/ADJ > berlinski/ADJ
berners-leeov/ADJ > Bernersov/ADJ
bescarinski/ADJ > brezcarinski/ADJ
beskonačan/ADJ > neskončen/ADJ
beskonačno/ADV > neskončno/ADV
beskonačnost/NOUN > neskončnost/NOUN
beskoristan/ADJ > neuporaben/ADJ
beskrajan/ADJ > neskončen/ADJ
beskrajno/ADV > neskončno/ADV
beskućnik/NOUN > brezdomec/NOUN
beskućništvo/NOUN > brezdomstvo/NOUN
besmislen/ADJ > nesmiseln/ADJ
besmisleno/ADV > nesmiselno/ADV
besmislica/NOUN > nesmisel/NOUN
bespilotan/ADJ > brezpiloten/ADJ
besplatan/ADJ > brezplačen/ADJ
besplatno/ADV > brezplačno/ADV
bespolni/ADJ > nespolen/ADJ
bespomoćan/ADJ > nemočen/ADJ
besprijekoran/ADJ > izjemen/ADJ
besramno/ADV > nesramno/ADV
beta/NOUN > beta/NOUN
bez/ADP > brez/ADP
bezbrižan/ADJ > brezbrižen/ADJ
bezličan/ADJ > brezobziren/ADJ
bež/NOUN > bež/NOUN
bhajan/ADJ > bajan/ADJ
bhajanin/NOUN > bajan/NOUN
bhog/NOUN > bhog/NOUN
biblija/NOUN > biblija/NOUN
biblijski/ADJ > biblijski/ADJ
biblioteka/NOUN > biblioteka/NOUN
biciklistički/ADJ > kolesarski/ADJ
biciklizam/NOUN > kolesarjenje/NOUN
bien/NOUN > bien/NOUN
biennale/NOUN > bienale/NOUN
bigl/NOUN > big/NOUN
bijeda/NOUN > beda/NOUN
bijedan/ADJ > beden/ADJ
bijedan/NOUN > beda/NOUN
bijeg/NOUN > beg/NOUN
bijel/ADJ > bel/ADJ
bijelac/NOUN > belec/NOUN
bijelo/ADJ > bel/ADJ
bijenale/NOUN > bienale/NOUN
bijes/NOUN > bes/NOUN (0.67)
bijes/NOUN > jeza/NOUN (0.33)
bijesan/ADJ > besen/ADJ
bijesni/ADJ > besen/ADJ
bijesno/ADV > besno/ADV
bilateralan/ADJ > bilateralen/ADJ
bilijun/NOUN > bilijon/NOUN (0.59)
bilijun/NOUN > trilijon/NOUN (0.41)
biljan/ADJ > rastlinski/ADJ
biljar/NOUN > biljard/NOUN
bilježiti/VERB > beležiti/VERB
bilježnica/NOUN > beležnica/NOUN
biljka/NOUN > rastlina/NOUN
bilten/NOUN > bilten/NOUN
binaran/ADJ > binaren/ADJ (0.5)
binaran/ADJ > dvojiški/ADJ (0.5)
bioenergija/NOUN > bioenergija/NOUN
biografija/NOUN > biografija/NOUN
biolog/NOUN > biolog/NOUN
biologija/NOUN > biologija/NOUN
biološki/ADJ > biološki/ADJ
biosfera/NOUN > biosfera/NOUN
bipolaran/ADJ > bipolaren/ADJ
birač/NOUN > volivec/NOUN
biračica/NOUN > volivka/NOUN
birokracija/NOUN > birokracija/NOUN
birokratski/ADJ > birokratski/ADJ
biser/NOUN > biser/NOUN
biserj/NOUN > biser/NOUN
bistar/ADJ > bister/ADJ
bistro/ADV > bistro/ADV
bit/NOUN > bit/NOUN
bitan/ADJ > biten/ADJ
biti/AUX > biti/AUX
bitka/NOUN > bitka/NOUN
bivak/NOUN > bivak/NOUN
bivati/VERB > bivati/VERB
bivši/ADJ > nekdanji/ADJ (0.74)
bivši/ADJ > bivši/ADJ (0.26)
bizaran/ADJ > bizaren/ADJ
biznis/NOUN > biznis/NOUN
biće/NOUN > bitje/NOUN
bjanko/NOUN > banka/NOUN
bjegunac/NOUN > begunec/NOUN
bjelančevina/NOUN > beljakovina/NOUN
bjelački/ADJ > belski/ADJ
bjelina/NOUN > belina/NOUN
bježati/VERB > bežati/VERB
bla/NOUN > bla/NOUN
blag/ADJ > blag/ADJ
blagajna/NOUN > blagajna/NOUN
blago/NOUN > blago/NOUN (0.58)
blago/NOUN > zaklad/NOUN (0.42)
blagoslov/NOUN > blagoslov/NOUN
blagosloviti/VERB > blagosloviti/VERB
blato/NOUN > blato/NOUN
blažen/ADJ > blažen/ADJ
blaži/ADJ > blažen/ADJ
blisko/ADV > blihko/ADV
blizak/ADJ > blizek/ADJ (0.55)
blizak/ADJ > bližnji/ADJ (0.45)
blizina/NOUN > bližina/NOUN
blizu/ADP > blizu/ADP
blizu/ADV > blizu/ADV
bližiti/VERB > bližati/VERB
bližnji/ADJ > bližnji/ADJ
bljeskalica/NOUN > bliskavica/NOUN
blog/NOUN > blog/NOUN (0.81)
blog/NOUN > dnevnik/NOUN (0.19)
blok/NOUN > blok/NOUN
blokada/NOUN > blokada/NOUN
blokirati/ADJ > blokiran/ADJ
blokirati/VERB > blokirati/VERB
blues/NOUN > blues/NOUN
boca/NOUN > steklenica/NOUN
bod/NOUN > točka/NOUN
bodriti/VERB > bodriti/VERB
bog/NOUN > bog/NOUN
bogat/ADJ > bogat/ADJ
bogati/ADJ > bogataš/ADJ (0.58)
bogati/ADJ > bogat/ADJ (0.42)
bogato/ADV > bogato/ADV
bogatstvo/NOUN > premoženje/NOUN
bogey/NOUN > bugi/NOUN (0.56)
bogey/NOUN > bugij/NOUN (0.44)
bogeyj/NOUN > bugij/NOUN
boginja/NOUN > boginja/NOUN
boginjo/NOUN > boginja/NOUN
bogoslovni/ADJ > bogosloven/ADJ
bogoslužje/NOUN > bogoslužje/NOUN (0.65)
bogoslužje/NOUN > bogoslužja/NOUN (0.35)
bohrov/ADJ > Bohrov/ADJ
boj/NOUN > boj/NOUN
boja/NOUN > barva/NOUN (0.62)
boja/NOUN > boja/NOUN (0.38)
bojan/ADJ > bojen/ADJ
bojati/VERB > bati/VERB
bojazan/NOUN > bojazen/NOUN
bojište/NOUN > bojišče/NOUN
bojkot/NOUN > bojkot/NOUN
bojkotiranje/NOUN > bojkot/NOUN
bojkotirati/VERB > bojkotirati/VERB
bojni/ADJ > bojen/ADJ
bok/NOUN > bok/NOUN
boks/NOUN > boks/NOUN
bol/NOUN > bolečina/NOUN (0.81)
bol/NOUN > bol/NOUN (0.19)
bolan/ADJ > bolen/ADJ (0.68)
bolan/ADJ > bolan/ADJ (0.32)
bolesni/ADJ > bolan/ADJ
bolesnik/NOUN > bolezen/NOUN
bolest/NOUN > bolezen/NOUN
boleština/NOUN > bolečina/NOUN
boliv/ADJ > boliviji/ADJ
bolivijski/ADJ > bolivijski/ADJ
bolivo/ADV > bolivije/ADV
boljeti/VERB > boleti/VERB
bolnica/NOUN > bolnišnica/NOUN
bolnički/ADJ > bolniški/ADJ
bomba/NOUN > bomba/NOUN
bombardiranje/NOUN > bombardiranje/NOUN
bon/NOUN > bon/NOUN
bonitetan/ADJ > boniteten/ADJ
bonitetni/ADJ > boniteten/ADJ
bonus/NOUN > bonus/NOUN
boom/NOUN > boom/NOUN
bor/NOUN > bor/NOUN
bora/NOUN > bor/NOUN
borac/NOUN > borec/NOUN
boravak/NOUN > bivanje/NOUN
boraviti/VERB > biti/VERB
borba/NOUN > dvoboj/NOUN (0.37)
borba/NOUN > boj/NOUN (0.34)
borba/NOUN > borba/NOUN (0.28)
borben/ADJ > bojen/ADJ
borbenost/NOUN > borbenost/NOUN
borilački/ADJ > borilen/ADJ
boriti/VERB > boriti/VERB
bosanski/ADJ > bosanski/ADJ
botanički/ADJ > botaničen/ADJ
bočan/ADJ > bočen/ADJ
božanski/ADJ > božanski/ADJ
božanstvo/NOUN > božanstvo/NOUN
božićan/ADJ > božičen/ADJ
božićni/ADJ > božičen/ADJ
božji/ADJ > božji/ADJ
brada/NOUN > brada/NOUN
bradavica/NOUN > bradavica/NOUN
brak/NOUN > poroka/NOUN
bran/ADJ > bran/ADJ
brand/NOUN > brat/NOUN
branik/NOUN > branik/NOUN
branitelj/NOUN > branilec/NOUN (0.51)
branitelj/NOUN > zaščitnik/NOUN (0.49)
braniti/VERB > braniti/VERB
branič/NOUN > branik/NOUN
brano/ADV > brano/ADV
brat/NOUN > brat/NOUN
brati/VERB > brati/VERB
bratstvo/NOUN > bratstvo/NOUN
brava/NOUN > brava/NOUN
brazilski/ADJ > brazilski/ADJ
bračni/ADJ > zakonski/ADJ
brdo/NOUN > brdo/NOUN
brdski/ADJ > gorski/ADJ (0.51)
brdski/ADJ > hribovski/ADJ (0.49)
breme/NOUN > breme/NOUN
bremen/NOUN > breme/NOUN
briga/NOUN > oskrba/NOUN (0.51)
briga/NOUN > skrb/NOUN (0.49)
brigada/NOUN > brigada/NOUN
brigati/VERB > brigati/VERB
brightonov/ADJ > brightonov/ADJ
brijati/VERB > briti/VERB (0.66)
brijati/VERB > brati/VERB (0.34)
brijeg/NOUN > breg/NOUN
brijest/NOUN > brest/NOUN (0.6)
brijest/NOUN > bresta/NOUN (0.4)
briljantnost/NOUN > briljantnost/NOUN
brinuti/VERB > skrbeti/VERB (0.8)
brinuti/VERB > obremenjevati/VERB (0.2)
brisanje/NOUN > brisanje/NOUN
brisati/VERB > brisati/VERB
britanski/ADJ > britanski/ADJ
briti/VERB > briti/VERB
brk/NOUN > brk/NOUN
brod/NOUN > ladja/NOUN
brodić/NOUN > brod/NOUN
brodogradilište/NOUN > ladjedelnica/NOUN
brodograditelj/NOUN > ladjedelnica/NOUN
broj/NOUN > število/NOUN (0.62)
broj/NOUN > številka/NOUN (0.38)
brojan/ADJ > številen/ADJ (0.66)
brojan/ADJ > veliko/DET (0.34)
brojanje/NOUN > branje/NOUN
brojati/VERB > brati/VERB
brojač/NOUN > števec/NOUN
brojčano/ADV > brno/ADV (0.8)
brojčano/ADV > brano/ADV (0.2)
bronha/NOUN > bron/NOUN
brončati/ADJ > bronast/ADJ
brošura/NOUN > brošura/NOUN
brucoš/NOUN > bruc/NOUN
brutalan/ADJ > brutalen/ADJ
brutalno/ADV > brutalno/ADV
bruto/ADJ > bruto/ADJ
brz/ADJ > najhitr/ADJ
brz/NOUN > hiter/NOUN
brzati/VERB > brati/VERB
brzina/NOUN > hitrost/NOUN
brzo/ADJ > hiter/ADJ
brzo/ADV > hitro/ADV
brčkati/VERB > brkati/VERB
budala/NOUN > budala/NOUN
budan/ADJ > buden/ADJ
buditi/VERB > zbuditi/VERB
budnica/NOUN > budnica/NOUN
budući/ADJ > prihodnji/ADJ
budući/SCONJ > ker/SCONJ (0.67)
budući/SCONJ > saj/CCONJ (0.33)
budućnost/NOUN > prihodnost/NOUN
bugarski/ADJ > bolgarski/ADJ
buhtla/NOUN > bula/NOUN
bujanje/NOUN > zbujanje/NOUN
bujati/VERB > zbujati/VERB
bujica/NOUN > naplavina/NOUN
bujičan/ADJ > nenaden/ADJ
buka/NOUN > zvok/NOUN
buksa/NOUN > boks/NOUN
bulevar/NOUN > aleja/NOUN
bum/NOUN > bum/NOUN
bumerang/NOUN > bumerang/NOUN
bunika/NOUN > razhudnik/NOUN
buran/ADJ > buren/ADJ
burno/ADV > burno/ADV
bushov/ADJ > Bushev/ADJ
butik/NOUN > butik/NOUN
buđenje/NOUN > zbujanje/NOUN
c-mol/NOUN > mol/NOUN (0.56)
c-mol/NOUN > col/NOUN (0.44)
cabooltura/NOUN > cabooltura/NOUN
car/NOUN > car/NOUN
carillon/NOUN > zvon/NOUN
carina/NOUN > carina/NOUN
carinski/ADJ > carinski/ADJ
carski/ADJ > carski/ADJ
carstvo/NOUN > carstvo/NOUN (0.71)
carstvo/NOUN > imperij/NOUN (0.29)
casablanca/NOUN > casablanca/NOUN
ccm/NOUN > ccm/NOUN (0.79)
ccm/NOUN > cm/NOUN (0.21)
cent/NOUN > cent/NOUN
centar/NOUN > center/NOUN
center/NOUN > center/NOUN
centimetar/NOUN > centimeter/NOUN
centralan/ADJ > centralen/ADJ
cenzura/NOUN > cenzura/NOUN
ceo/NOUN > cel/NOUN
ceremonija/NOUN > ceremonija/NOUN
certifikat/NOUN > certifikat/NOUN
cesta/NOUN > cesta/NOUN
chip/NOUN > chip/NOUN
cianuričan/ADJ > cianurski/ADJ
cigareta/NOUN > cigareta/NOUN
cijediti/VERB > cediti/VERB
cijel/ADJ > cel/ADJ (0.47)
cijel/ADJ > celoten/ADJ (0.36)
cijel/ADJ > ves/DET (0.17)
cijel/NOUN > cel/NOUN
cijelost/NOUN > celota/NOUN
cijen/ADJ > cen/ADJ
cijena/NOUN > cena/NOUN
cijeniti/VERB > ceniti/VERB
cijenjen/ADJ > cenjen/ADJ
cijep/NOUN > cep/NOUN
cijepati/VERB > cepiti/VERB
cijepiti/VERB > cepiti/VERB
cijepljenje/NOUN > cepljenje/NOUN
cijev/NOUN > cev/NOUN
ciklon/NOUN > ciklon/NOUN
ciklus/NOUN > ciklus/NOUN
cilj/NOUN > cilj/NOUN
ciljan/ADJ > ciljen/ADJ
ciljati/VERB > ciljati/VERB
ciljni/ADJ > ciljen/ADJ
ciničan/ADJ > ciničen/ADJ
ciparski/ADJ > ciprski/ADJ
cirkadijalan/ADJ > cirkadian/ADJ
cirkus/NOUN > cirkus/NOUN
citat/NOUN > citat/NOUN
citirati/VERB > citirati/VERB
citizen/NOUN > državljan/NOUN
civil/NOUN > civil/NOUN
civilan/ADJ > civilen/ADJ
civilizacija/NOUN > civilizacija/NOUN
civiliziran/ADJ > civilen/ADJ
cjelina/NOUN > celina/NOUN
cjelodnevan/ADJ > celodneven/ADJ
cjelokupan/ADJ > celoten/ADJ
cjelonoćni/ADJ > celonočen/ADJ
cjelovit/ADJ > celovit/ADJ
cjelovitost/NOUN > celovitost/NOUN
cjenovan/ADJ > cenoven/ADJ
cjenovno/ADV > cenovno/ADV
cjepiva/NOUN > cepiva/NOUN
cjepivo/NOUN > cepivo/NOUN
cjevčica/NOUN > žila/NOUN
cliti/VERB > cliti/VERB
club/NOUN > club/NOUN
cm/NOUN > cm/NOUN
cookov/ADJ > Cookov/ADJ
core/NOUN > core/NOUN
cottonov/ADJ > tonov/ADJ
crijep/NOUN > rep/NOUN
crijevo/NOUN > črevesje/NOUN
crkva/NOUN > cerkev/NOUN
crkven/ADJ > crven/ADJ
crn/ADJ > črnski/ADJ (0.65)
crn/ADJ > črn/ADJ (0.19)
crn/ADJ > čren/ADJ (0.16)
crpiti/VERB > piti/VERB
crpka/NOUN > crp/NOUN
crta/NOUN > plat/NOUN
crtež/NOUN > rež/NOUN
crtić/NOUN > risanka/NOUN
crven/ADJ > rdeč/ADJ (0.82)
crven/ADJ > crven/ADJ (0.18)
crvenilo/NOUN > rdečilo/NOUN
crvenkast/ADJ > rdečkast/ADJ
cuclati/VERB > klati/VERB
cultura/NOUN > cultura/NOUN
cunama/NOUN > cuna/NOUN
cunamija/NOUN > cunamija/NOUN (0.63)
cunamija/NOUN > cunamiju/NOUN (0.37)
curenje/NOUN > uhajanje/NOUN
cvijet/NOUN > cvet/NOUN
cvijetak/NOUN > cvetek/NOUN
cviček/NOUN > cviček/NOUN
cvjetan/ADJ > cveten/ADJ (0.82)
cvjetan/ADJ > cvetličen/ADJ (0.18)
cvjetač/NOUN > cvetača/NOUN
cvjetača/NOUN > cvetača/NOUN
cvrčanje/NOUN > cvrčanje/NOUN
d/ADP > d/ADP
d/CCONJ > d/CCONJ
d-mol/NOUN > mol/NOUN (0.51)
d-mol/NOUN > dol/NOUN (0.49)
da/PART > da/PART
da/SCONJ > da/SCONJ
dah/NOUN > dih/NOUN
daj/NOUN > daj/NOUN
daj/SCONJ > da/SCONJ
dakako/ADV > kako/ADV
dakle/CCONJ > tako/CCONJ
daleko/ADV > naprej/ADV (0.51)
daleko/ADV > vedno/ADV (0.49)
dalje/ADV > dalje/ADV
daljina/NOUN > telekomunikacija/NOUN (0.53)
daljina/NOUN > navijač/NOUN (0.47)
daljinski/ADJ > oddaljen/ADJ
daljnji/ADJ > nadaljnji/ADJ
dama/NOUN > dama/NOUN
dan/ADJ > dan/ADJ
dan/NOUN > dan/NOUN
danac/NOUN > danec/NOUN
danas/ADV > danes/ADV
današnji/ADJ > današnji/ADJ
dance/NOUN > danec/NOUN
dandanas/ADV > dandanes/ADV
danski/ADJ > danski/ADJ
dar/NOUN > dar/NOUN
darovati/VERB > darovati/VERB
daska/NOUN > deska/NOUN
daskanje/NOUN > deskanje/NOUN
dati/VERB > dati/VERB
datirati/VERB > zatirati/VERB
datoteka/NOUN > datoteka/NOUN
datum/NOUN > datum/NOUN
davanje/NOUN > dajanje/NOUN
davati/VERB > dajati/VERB
davni/ADJ > daven/ADJ
davno/ADV > davno/ADV (0.72)
davno/ADV > dolgo/ADV (0.28)
dašak/NOUN > kanček/NOUN
dcl/NOUN > dl/NOUN
deaktivirati/VERB > deaktivirati/VERB
debata/NOUN > debata/NOUN
debel/ADJ > debel/ADJ
debelo/ADV > debelo/ADV
debeo/ADJ > debel/ADJ
debitant/NOUN > debitant/NOUN (0.79)
debitant/NOUN > novinec/NOUN (0.21)
debitirati/VERB > debitirati/VERB
debljanje/NOUN > pridobivanje/NOUN
deblo/NOUN > deblo/NOUN
decentralizacija/NOUN > decentralizacija/NOUN
decentraliziran/ADJ > decentraliziran/ADJ
decentralizirati/ADJ > decentraliziran/ADJ
deficit/NOUN > deficit/NOUN
definicija/NOUN > definicija/NOUN
definiran/ADJ > definiran/ADJ
definirati/ADJ > definiran/ADJ
definirati/VERB > definirati/VERB
definitivno/ADV > definitivno/ADV (0.59)
definitivno/ADV > zagotovo/ADV (0.41)
degradirati/VERB > degradirati/VERB
deklaracija/NOUN > deklaracija/NOUN
deklarirati/VERB > deklarirati/VERB
deklica/NOUN > deklica/NOUN
dekolte/NOUN > dekolte/NOUN
dekoltee/NOUN > dekolte/NOUN
dekorativan/ADJ > dekorativen/ADJ
dekriminalizirati/ADJ > dekriminaliziran/ADJ
dekriminalizirati/VERB > dekriminalizirati/VERB
del/NOUN > del/NOUN
delegacija/NOUN > delegacija/NOUN
delegat/NOUN > delegat/NOUN
delnica/NOUN > delnica/NOUN
deložacija/NOUN > deložacija/NOUN
delta/NOUN > delta/NOUN
demografski/ADJ > demografski/ADJ
demografski/ADV > demografsko/ADV
demokracija/NOUN > demokracija/NOUN
demokrat/NOUN > demokrat/NOUN
demokratizacija/NOUN > demokratizacija/NOUN
demokratski/ADJ > demokratski/ADJ (0.83)
demokratski/ADJ > demokratičen/ADJ (0.17)
demonstracija/NOUN > demonstracija/NOUN (0.81)
demonstracija/NOUN > protest/NOUN (0.19)
demonstrant/NOUN > protestnik/NOUN
demonstrirati/VERB > demonstrirati/VERB
demontaža/NOUN > preskušanje/NOUN
den/PROPN > Den/PROPN
denuklearizacija/NOUN > razorožitev/NOUN (0.74)
denuklearizacija/NOUN > razoroževanje/NOUN (0.26)
depozit/NOUN > depozit/NOUN
depresija/NOUN > depresija/NOUN
depresivan/ADJ > depresiven/ADJ
derbi/NOUN > derbi/NOUN
derivat/NOUN > derivat/NOUN
dermatolog/NOUN > dermatolog/NOUN
desert/NOUN > desert/NOUN
deset/NUM > deset/NUM
desetak/NOUN > desetina/NOUN
desetak/NUM > deset/NUM
deseti/ADJ > deseti/ADJ
desetina/NOUN > desetina/NOUN
desetke/NUM > deset/NUM (0.73)
desetke/NUM > desettisoč/NUM (0.27)
desetljeće/NOUN > desetletje/NOUN
desni/ADJ > desen/ADJ
desničarski/ADJ > desničarski/ADJ
desno/ADV > desno/ADV
despresija/NOUN > depresija/NOUN
destinacija/NOUN > destinacija/NOUN
detalj/NOUN > detelj/NOUN (0.66)
detalj/NOUN > podrobnost/NOUN (0.34)
detaljan/ADJ > podroben/ADJ
detaljno/ADV > podrobno/ADV
detektiv/NOUN > detektiv/NOUN
detektivka/NOUN > detektivka/NOUN
detektivski/ADJ > detektivski/ADJ
detektor/NOUN > detektor/NOUN
determinizam/NOUN > determinizem/NOUN
devastirati/VERB > opustošiti/VERB
devedeseti/ADJ > devetdeseti/ADJ
devet/NUM > devet/NUM
deveti/ADJ > deveti/ADJ
deviza/NOUN > deviza/NOUN
devizni/ADJ > devizen/ADJ
devonport/NOUN > devonport/NOUN
dečak/NOUN > deček/NOUN
dečko/NOUN > fant/NOUN (0.59)
dečko/NOUN > dečko/NOUN (0.41)
dešnjak/NOUN > desničar/NOUN
dežuran/ADJ > dežuren/ADJ
dianin/NOUN > dan/NOUN
digitalan/ADJ > digitalen/ADJ
dijagnostički/ADJ > diagnostičen/ADJ
dijagnoza/NOUN > diagnoza/NOUN
dijagonala/NOUN > diagonala/NOUN
dijalekt/NOUN > dialekt/NOUN
dijalog/NOUN > dialog/NOUN
dijamant/NOUN > diamant/NOUN
dijametralno/ADV > diametralno/ADV
dijecez/NOUN > škofija/NOUN
dijeceza/NOUN > škofija/NOUN
dijeliti/VERB > deliti/VERB
dijeljenje/NOUN > deljenje/NOUN
dijeta/NOUN > dieta/NOUN
dijete/NOUN > otrok/NOUN
dijeti/VERB > deti/VERB
dijuretik/NOUN > diuretik/NOUN
diktator/NOUN > diktator/NOUN
diktatura/NOUN > diktatura/NOUN
diktirati/VERB > diktirati/VERB
dilema/NOUN > dilema/NOUN
diljem/ADP > po/ADP
dim/NOUN > dim/NOUN
diman/ADJ > dimen/ADJ
dimenzija/NOUN > dimenzija/NOUN
dimljen/ADJ > dimen/ADJ
dimnjak/NOUN > dimnik/NOUN
dinamika/NOUN > dinamika/NOUN
dinamičan/ADJ > dinamičen/ADJ
dinamički/ADJ > dinamičen/ADJ
dinamično/ADV > dinamično/ADV
dinamičnost/NOUN > dinamičnost/NOUN
dinamo/ADV > dinamo/ADV
dinar/NOUN > dinar/NOUN
dinart/NOUN > dinar/NOUN
dinastija/NOUN > dinastija/NOUN
dinosaur/NOUN > dinozavra/NOUN (0.57)
dinosaur/NOUN > dinozaver/NOUN (0.43)
dinosauro/NOUN > dinozavrova/NOUN
dio/NOUN > del/NOUN
dioksid/NOUN > dioksid/NOUN
dionica/NOUN > delnica/NOUN
dionisiti/VERB > dionisiiti/VERB
dioničar/NOUN > delničar/NOUN (0.83)
dioničar/NOUN > deležnik/NOUN (0.17)
diploma/NOUN > diploma/NOUN
diplomacija/NOUN > diplomacija/NOUN
diplomat/NOUN > diplomat/NOUN
diplomatski/ADJ > diplomatski/ADJ
diplomiran/ADJ > diplomiran/ADJ
diplomirati/VERB > diplomirati/VERB
direktan/ADJ > direkten/ADJ
direktno/ADV > direktno/ADV
direktor/NOUN > direktor/NOUN
direktorica/NOUN > direktorica/NOUN
direktorij/NOUN > direktorij/NOUN
dirigent/NOUN > dirigent/NOUN
dirigentica/NOUN > dirigent/NOUN
disak/NOUN > disk/NOUN
disalica/NOUN > dihalka/NOUN
disanje/NOUN > dihanje/NOUN
disati/VERB > dihati/VERB
disciplina/NOUN > disciplina/NOUN
disciplinirati/VERB > disciplinirati/VERB
disciplinski/ADJ > disciplinski/ADJ
discipliran/ADJ > discipliniran/ADJ
disco/NOUN > disco/NOUN
disk/NOUN > disk/NOUN
disko/NOUN > disko/NOUN
diskovni/ADJ > diskoven/ADJ
diskretno/ADV > diskretno/ADV
diskriminacija/NOUN > diskriminacija/NOUN
diskusija/NOUN > diskusija/NOUN
diskutirati/VERB > diskutirati/VERB
diskvalificirati/VERB > diskvalificirati/VERB
diskvalifikacija/NOUN > diskvalifikacija/NOUN
disneyjev/ADJ > disneyjev/ADJ
distancirati/VERB > distancirati/VERB
distribucija/NOUN > distribucija/NOUN
diuretik/NOUN > diuretik/NOUN
div/NOUN > diva/NOUN
diva/NOUN > diva/NOUN
dividenda/NOUN > dividenda/NOUN
diviti/VERB > občudovati/VERB
divljenje/NOUN > divjanje/NOUN
divlji/ADJ > divji/ADJ
divljina/NOUN > divjina/NOUN
dizajan/NOUN > dizajn/NOUN
dizajn/NOUN > zasnova/NOUN (0.64)
dizajn/NOUN > dizajn/NOUN (0.36)
dizajner/NOUN > oblikovalec/NOUN
dizajniran/ADJ > ustvarjen/ADJ
dizajnirati/VERB > oblikovati/VERB
dizalica/NOUN > mornarica/NOUN
dizelski/ADJ > dizelski/ADJ
djed/NOUN > dejanje/NOUN (0.5)
djed/NOUN > ded/NOUN (0.5)
djelatnik/NOUN > dejavnik/NOUN
djelatnost/NOUN > dejavnost/NOUN (0.61)
djelatnost/NOUN > gostinstvo/NOUN (0.39)
djeliti/VERB > deliti/VERB
djelić/NOUN > del/NOUN
djelo/NOUN > delo/NOUN
djelomično/ADV > delno/ADV
djelovanje/NOUN > delovanje/NOUN
djelovati/VERB > delovati/VERB
djevica/NOUN > devica/NOUN
djevojka/NOUN > deklica/NOUN (0.53)
djevojka/NOUN > dekle/NOUN (0.47)
djevojčica/NOUN > punca/NOUN
dječak/NOUN > deček/NOUN (0.57)
dječak/NOUN > fant/NOUN (0.43)
dječji/ADJ > otroški/ADJ
dlakavost/NOUN > dlaka/NOUN
dlan/NOUN > dlan/NOUN
dlpa/NOUN > dpa/NOUN
dnevan/ADJ > dneven/ADJ
dnevni/ADJ > dneven/ADJ
dnevnik/NOUN > dnevnik/NOUN
dnevno/ADV > dnevno/ADV
dnk/NOUN > dnk/NOUN
dno/NOUN > dno/NOUN
do/ADP > do/ADP
dob/NOUN > doba/NOUN
doba/NOUN > doba/NOUN (0.8)
doba/NOUN > starost/NOUN (0.2)
dobaciti/VERB > dobiti/VERB
dobar/ADJ > dober/ADJ
dobavljač/NOUN > dobavitelj/NOUN
dobitak/NOUN > dobitek/NOUN
dobiti/VERB > dobiti/VERB (0.75)
dobiti/VERB > prejeti/VERB (0.25)
dobitnik/NOUN > dobitnik/NOUN
dobivanje/NOUN > pridobitev/NOUN
dobivati/VERB > dobivati/VERB
dobiven/ADJ > pridelan/ADJ
dobni/ADJ > starosten/ADJ
dobro/ADJ > dobr/ADJ (0.72)
dobro/ADJ > dobri/ADJ (0.28)
dobro/ADV > dobro/ADV
dobro/NOUN > dobro/NOUN
dobrobit/NOUN > dobrobit/NOUN
dobrodošao/ADJ > dobrodošel/ADJ
dobrota/NOUN > dobrota/NOUN
dobrotvoran/ADJ > dobrodelen/ADJ
dobrovoljac/NOUN > prostovoljec/NOUN
doc/NOUN > dok/NOUN
dodatak/NOUN > dodatek/NOUN
dodatan/ADJ > dodaten/ADJ
dodati/ADJ > dodan/ADJ
dodati/VERB > dodati/VERB
dodatno/ADV > dodatno/ADV
dodavanje/NOUN > dodajanje/NOUN (0.77)
dodavanje/NOUN > podaja/NOUN (0.23)
dodavati/VERB > dodajati/VERB
dodijeliti/ADJ > dodeljen/ADJ
dodijeliti/VERB > dodeliti/VERB
dodirivati/VERB > dodati/VERB
dodirnuti/VERB > dotakniti/VERB
dodjela/NOUN > podelitev/NOUN
dodjeljivati/VERB > dodeljevati/VERB
događaj/NOUN > dogodek/NOUN
događanje/NOUN > dogajanje/NOUN
događati/VERB > dogajati/VERB
dogoditi/VERB > zgoditi/VERB
dogovaranje/NOUN > dogovarjanje/NOUN
dogovarati/VERB > dogovarjati/VERB
dogovor/NOUN > dogovor/NOUN
dogovoriti/ADJ > dogovorjen/ADJ
dogovoriti/VERB > dogovoriti/VERB
dohodak/NOUN > dohodek/NOUN
doigravanje/NOUN > končnica/NOUN
doimati/VERB > zdeti/VERB
doista/ADV > zares/ADV
dojam/NOUN > vtis/NOUN
dojaviti/VERB > dojiti/VERB
dojenje/NOUN > dojenje/NOUN
dojka/NOUN > dojka/NOUN
dojti/VERB > dojiti/VERB
dok/SCONJ > medtem/ADV (0.48)
dok/SCONJ > ko/SCONJ (0.31)
dok/SCONJ > pa/CCONJ (0.22)
dokaz/NOUN > dokaz/NOUN
dokazan/ADJ > dokazen/ADJ (0.65)
dokazan/ADJ > dokazan/ADJ (0.35)
dokazano/ADV > dokazano/ADV
dokazati/ADJ > dokazan/ADJ
dokazati/VERB > dokazati/VERB
dokazivanje/NOUN > dokazovanje/NOUN
dokazivati/VERB > dokazovati/VERB (0.72)
dokazivati/VERB > dokazati/VERB (0.28)
dokopati/VERB > dokopati/VERB
doktor/NOUN > doktor/NOUN
doktorand/NOUN > doktorat/NOUN
doktorica/NOUN > doktorica/NOUN
doktorirati/VERB > doktorirati/VERB
doktrina/NOUN > doktrina/NOUN
dokument/NOUN > dokument/NOUN
dokumentacija/NOUN > dokumentacija/NOUN
dokumentarac/NOUN > dokumentarec/NOUN
dokumentaran/ADJ > dokumentaren/ADJ
dolar/NOUN > dolar/NOUN (0.54)
dolar/NOUN > USD/NOUN (0.46)
dolazak/NOUN > prihod/NOUN
dolaziti/VERB > prihajati/VERB
dolina/NOUN > dolina/NOUN
dolje/ADV > dol/ADV (0.53)
dolje/ADV > doli/ADV (0.47)
dolma/NOUN > dom/NOUN
dom/NOUN > dom/NOUN
doma/ADV > doma/ADV
domaći/ADJ > domač/ADJ
domaćica/NOUN > domača/NOUN
domaćin/NOUN > domačin/NOUN (0.56)
domaćin/NOUN > gostitelj/NOUN (0.44)
domena/NOUN > domena/NOUN
domet/NOUN > domet/NOUN
dominacija/NOUN > dominacija/NOUN
dominantan/ADJ > dominanten/ADJ
dominikanski/ADJ > dominikanski/ADJ
dominirati/VERB > dominirati/VERB
domišljati/VERB > domisliti/VERB (0.6)
domišljati/VERB > domišljati/VERB (0.4)
domovina/NOUN > domovina/NOUN
domovinski/ADJ > domovinski/ADJ
don/NOUN > don/NOUN
donator/NOUN > donator/NOUN
donekle/ADV > nekoliko/ADV
donesati/VERB > stopiti/VERB
donijeti/VERB > prinesti/VERB
donositi/VERB > prinašati/VERB
dopis/NOUN > dopis/NOUN
dopisnik/NOUN > dopisnik/NOUN
doprinijeti/VERB > doprinesti/VERB
dopriniti/VERB > doprinesti/VERB
doprinjeti/VERB > doprinesti/VERB
doprinos/NOUN > doprinos/NOUN (0.6)
doprinos/NOUN > prispevek/NOUN (0.4)
dopuniti/VERB > dopolniti/VERB
dopustiti/ADJ > nedovoljen/ADJ (0.56)
dopustiti/ADJ > dovoljen/ADJ (0.44)
dopustiti/VERB > dopustiti/VERB (0.83)
dopustiti/VERB > dovoliti/VERB (0.17)
doputovati/VERB > pripotovati/VERB
dopuštati/VERB > dopuščati/VERB (0.53)
dopuštati/VERB > dopustiti/VERB (0.47)
dopušten/ADJ > dopuščen/ADJ
doručak/NOUN > zajtrk/NOUN
dos/NOUN > dos/NOUN
dosad/ADV > sedaj/ADV
dosadašnji/ADJ > dosedanji/ADJ
doseba/NOUN > doseba/NOUN
doseg/NOUN > doseg/NOUN
doseći/VERB > doseči/VERB
dosljedan/ADJ > dosleden/ADJ
dosljedno/ADV > dosledno/ADV
dospjeti/VERB > stekati/VERB (0.62)
dospjeti/VERB > pojaviti/VERB (0.38)
dostava/NOUN > dostava/NOUN
dostaviti/VERB > dostaviti/VERB
dostići/VERB > ujemati/VERB (0.51)
dostići/VERB > doseči/VERB (0.49)
dostojan/ADJ > dostojen/ADJ
dostojanstveno/ADV > dostojanstveno/ADV
dostojanstvo/NOUN > dostojanstvo/NOUN
dostojno/ADV > dostojno/ADV
dostupan/ADJ > dostopen/ADJ
dostupnost/NOUN > dostopnost/NOUN
dotadašnji/ADJ > dotedanji/ADJ (0.83)
dotadašnji/ADJ > sedanji/ADJ (0.17)
dotaknuti/VERB > dotakniti/VERB
dotaći/VERB > omeniti/VERB
dotcomov/NOUN > domov/NOUN
dotjerati/VERB > premagati/VERB
dovesti/ADJ > zvest/ADJ (0.59)
dovesti/ADJ > zmeden/ADJ (0.41)
dovesti/VERB > privesti/VERB (0.65)
dovesti/VERB > voditi/VERB (0.35)
dovod/NOUN > dovod/NOUN
dovoditi/VERB > odpeljati/VERB (0.58)
dovoditi/VERB > povzročiti/VERB (0.42)
dovoljan/ADJ > dovoljen/ADJ
dovoziti/VERB > dovažati/VERB
dovršiti/ADJ > dovršen/ADJ
dovršiti/VERB > uvrstiti/VERB
doza/NOUN > doza/NOUN
dozvola/NOUN > dovoljenje/NOUN
dozvoliti/VERB > dovoliti/VERB
dozvoljavati/VERB > dovoljevati/VERB
dozvoljen/ADJ > dovoljen/ADJ
doći/VERB > priti/VERB
dočekati/VERB > dočakati/VERB
dočekivati/VERB > dočakati/VERB (0.82)
dočekivati/VERB > čakati/VERB (0.18)
doživiti/VERB > doživiti/VERB
doživjeti/VERB > doživeti/VERB
doživljaj/NOUN > doživetje/NOUN (0.55)
doživljaj/NOUN > dojemanje/NOUN (0.45)
doživljavati/VERB > doživeti/VERB (0.7)
doživljavati/VERB > doživljati/VERB (0.3)
drag/ADJ > drag/ADJ
drago/ADV > drago/ADV
dragocjen/ADJ > dragocen/ADJ
drama/NOUN > drama/NOUN
dramatičan/ADJ > dramatičen/ADJ
dramatičar/NOUN > dramatik/NOUN
dramatično/ADV > dramatično/ADV
dramaturgija/NOUN > dramaturgija/NOUN
dramski/ADJ > dramski/ADJ
drangulij/NOUN > geegaw/NOUN
drastično/ADV > drastično/ADV
dravski/ADJ > dravski/ADJ
dražba/NOUN > dražba/NOUN
draže/NOUN > draže/NOUN
dražiti/VERB > dražiti/VERB
drek/NOUN > drek/NOUN
dren/NOUN > dren/NOUN
dres/NOUN > dres/NOUN
drevan/ADJ > antičen/ADJ
drive/NOUN > drev/NOUN
drobiti/VERB > drobiti/VERB (0.58)
drobiti/VERB > zdrobiti/VERB (0.23)
drobiti/VERB > dobiti/VERB (0.19)
droga/NOUN > droga/NOUN
drugačije/ADV > drugače/ADV
drugačiji/ADJ > drugačen/ADJ
drugdje/ADV > drugje/ADV
drugi/ADJ > drug/ADJ
drugom/ADJ > drug/ADJ
društven/ADJ > družben/ADJ (0.77)
društven/ADJ > družaben/ADJ (0.23)
društveno/ADV > družbeno/ADV
društvo/NOUN > društvo/NOUN
družba/NOUN > družba/NOUN
druženje/NOUN > druženje/NOUN
družina/NOUN > družina/NOUN
družiti/VERB > družiti/VERB
drveće/NOUN > drevo/NOUN
drvo/NOUN > drevo/NOUN
držati/VERB > držati/VERB
država/NOUN > država/NOUN
državan/ADJ > državen/ADJ
državljanin/NOUN > državljan/NOUN
državljanstvo/NOUN > državljanstvo/NOUN
državni/ADJ > državen/ADJ
državnost/NOUN > državnost/NOUN (0.56)
državnost/NOUN > država/NOUN (0.44)
du/ADJ > dald/ADJ
du/ADP > du/ADP
dub/NOUN > dub/NOUN
dubok/ADJ > visok/ADJ (0.75)
dubok/ADJ > dolg/ADJ (0.25)
duboko/ADV > globoko/ADV
dubrava/NOUN > dobrava/NOUN
duelo/NOUN > delo/NOUN
duet/NOUN > duet/NOUN
dug/ADJ > dolg/ADJ
dugo/ADJ > dolg/ADJ
dugo/ADV > dolgo/ADV
dugogodišnji/ADJ > dolgoleten/ADJ
dugoročan/ADJ > dolgoročen/ADJ
dugoročno/ADV > dolgoročno/ADV
dugotrajan/ADJ > dolgotrajen/ADJ
dugovječan/ADJ > dolgoleten/ADJ
duh/NOUN > duh/NOUN
duhovan/ADJ > duhoven/ADJ
duhovit/ADJ > duhovit/ADJ
duhovit/NOUN > duhovit/NOUN
duhovito/ADV > pikro/ADV
duhovno/ADJ > duhoven/ADJ
duljina/NOUN > dolina/NOUN (0.49)
duljina/NOUN > dolžina/NOUN (0.34)
duljina/NOUN > trajanje/NOUN (0.17)
dućan/NOUN > vogal/NOUN
duša/NOUN > duša/NOUN
dušan/ADJ > dušen/ADJ
duševan/ADJ > duševen/ADJ
duševno/ADV > duševno/ADV
dušik/NOUN > dušik/NOUN
dušikov/ADJ > dušikov/ADJ
dušni/ADJ > dušen/ADJ
dužina/NOUN > dolžina/NOUN
dužnik/NOUN > dolžnik/NOUN
dužnički/ADJ > dolžniški/ADJ
dužnosnik/NOUN > uradnik/NOUN
dužnost/NOUN > dolžnost/NOUN
dva/NUM > dva/NUM
dvadeset/NUM > dvajset/NUM
dvadesetak/NUM > dvajset/NUM
dvadeseti/ADJ > dvajseti/ADJ
dvanaest/NUM > dvanajst/NUM
dvanaestak/NUM > dvanajst/NUM
dvanaestero/NUM > dvanajst/NUM
dvaput/ADV > dvakrat/ADV (0.66)
dvaput/ADV > enkrat/ADV (0.34)
dvoboj/NOUN > dvoboj/NOUN
dvodnevan/ADJ > dvodneven/ADJ
dvojac/NOUN > dvojec/NOUN
dvojan/ADJ > dvojen/ADJ
dvojba/NOUN > dvom/NOUN
dvojica/NOUN > dvojica/NOUN
dvojnost/NOUN > dvojnost/NOUN
dvometarski/ADJ > dvometrski/ADJ
dvor/NOUN > dvor/NOUN
dvorac/NOUN > dvorec/NOUN
dvorana/NOUN > dvorana/NOUN
dvoranski/ADJ > dvoranski/ADJ
dvorište/NOUN > dvorišče/NOUN
dvosmjeran/ADJ > dvosmeren/ADJ
dvosmjerni/ADJ > dvosmeren/ADJ
dvostruki/ADJ > dvojen/ADJ
dvostruko/ADV > dvakrat/ADV
dvotrećinski/ADJ > dvotretjinski/ADJ
dvoumiti/VERB > dvomiti/VERB
dvoznamenkasti/ADJ > dvomesten/ADJ
džamija/NOUN > mošeja/NOUN (0.7)
džamija/NOUN > džamija/NOUN (0.3)
džep/NOUN > žep/NOUN
džepni/ADJ > žepen/ADJ
e/INTJ > e/INTJ
e-government/NOUN > government/NOUN
e-mail/ADJ > mil/ADJ
e-mail/NOUN > mail/NOUN
e-matica/NOUN > matica/NOUN
e-mol/NOUN > mol/NOUN
e-pošta/NOUN > pismo/NOUN
e-uprava/NOUN > uprava/NOUN (0.68)
e-uprava/NOUN > prava/NOUN (0.32)
e-učenje/NOUN > učenje/NOUN
ebola/NOUN > ebola/NOUN
ecstasy/NOUN > ecstasy/NOUN
eden/NUM > eden/NUM
edicija/NOUN > edicija/NOUN
efekat/NOUN > efekt/NOUN
efekt/NOUN > efekt/NOUN
efektivan/ADJ > efektiven/ADJ
egejski/ADJ > egejski/ADJ
ego/NOUN > ego/NOUN
egzil/NOUN > izgnanstvo/NOUN
eholokacija/NOUN > eholokacija/NOUN
ej/INTJ > e/INTJ
ekipa/NOUN > ekipa/NOUN
ekohrana/NOUN > hrana/NOUN
ekokoncept/NOUN > koncept/NOUN
ekološki/ADJ > ekološki/ADJ
ekološki/ADV > ekološko/ADV
ekonomija/NOUN > ekonomija/NOUN
ekonomist/NOUN > ekonomist/NOUN
ekonomistica/NOUN > ekonomistka/NOUN (0.59)
ekonomistica/NOUN > ekonomist/NOUN (0.41)
ekonomski/ADJ > ekonomski/ADJ
ekonomski/ADV > ekonomsko/ADV
ekoproizvod/NOUN > proizvod/NOUN
ekoproizvodnja/NOUN > proizvodnja/NOUN
ekoregija/NOUN > regija/NOUN
ekosustav/NOUN > ustava/NOUN (0.79)
ekosustav/NOUN > ekosistem/NOUN (0.21)
ekoznak/NOUN > znak/NOUN
ekozona/NOUN > ozona/NOUN
ekran/NOUN > ekran/NOUN (0.79)
ekran/NOUN > zaslon/NOUN (0.21)
ekranizacija/NOUN > oživitev/NOUN
eksces/NOUN > eksces/NOUN
ekskluziv/ADJ > ekskluziven/ADJ
ekskluzivan/ADJ > ekskluziven/ADJ
ekskluzivno/ADV > ekskluzivno/ADV
eksperiment/NOUN > eksperiment/NOUN
eksperimentalan/ADJ > eksperimentalen/ADJ
eksperimentiranje/NOUN > eksperimentiranje/NOUN
eksplicitan/ADJ > ekspliciten/ADJ
eksplicitnost/NOUN > eksplicitnost/NOUN
eksploatacija/NOUN > eksploatacija/NOUN
eksplodirati/VERB > eksplodirati/VERB
eksplozija/NOUN > eksplozija/NOUN
eksploziv/NOUN > eksploziv/NOUN
eksplozivan/ADJ > eksploziven/ADJ
ekstatično/ADJ > ekstatičen/ADJ
ekstrakt/NOUN > izvleček/NOUN
ekstreman/ADJ > ekstremen/ADJ (0.64)
ekstreman/ADJ > skrajen/ADJ (0.36)
ekstremist/NOUN > ekstrem/NOUN
ekstremno/ADV > ekstremno/ADV
ekvadorski/ADJ > ekvadorski/ADJ
elastičan/ADJ > elastičen/ADJ
elastičnost/NOUN > elastičnost/NOUN
elegancija/NOUN > eleganca/NOUN
elegantan/ADJ > eleganten/ADJ
elegantno/ADV > elegantno/ADV
električan/ADJ > električen/ADJ
električar/NOUN > električar/NOUN (0.79)
električar/NOUN > elektrika/NOUN (0.21)
elektroenergetski/ADJ > elektroenergetski/ADJ
elektromotor/NOUN > elektromotor/NOUN
elektron/NOUN > elektron/NOUN
elektrona/NOUN > elektrona/NOUN (0.71)
elektrona/NOUN > elektron/NOUN (0.29)
elektronika/NOUN > elektronika/NOUN
elektronički/ADJ > elektronski/ADJ
elektronski/ADJ > elektronski/ADJ
element/NOUN > element/NOUN
elementaran/ADJ > elementaren/ADJ
eliminacija/NOUN > eliminacija/NOUN
elita/NOUN > elita/NOUN
elitan/ADJ > eliten/ADJ
embargo/NOUN > embargo/NOUN
emigracija/NOUN > migracija/NOUN
emigrirati/VERB > migrirati/VERB
eminentan/ADJ > eminenten/ADJ
emisija/NOUN > oddaja/NOUN
emitirati/ADJ > predvajan/ADJ
emitirati/VERB > predvajati/VERB (0.53)
emitirati/VERB > oddajati/VERB (0.47)
emocija/NOUN > čustvo/NOUN
emocionalan/ADJ > čustven/ADJ
emotivno/ADV > čustveno/ADV
empatija/NOUN > empatija/NOUN
en/NUM > en/NUM
encefalitis/NOUN > encefalitis/NOUN
enciklopedija/NOUN > enciklopedija/NOUN
endemski/ADJ > endemičen/ADJ
endometrioza/NOUN > endometrioza/NOUN
energetika/NOUN > energetika/NOUN (0.67)
energetika/NOUN > energija/NOUN (0.33)
energetski/ADJ > energetski/ADJ
energija/NOUN > energija/NOUN
energijski/ADJ > energijski/ADJ
engleski/ADJ > angleški/ADJ
enormno/ADV > enormno/ADV
entitet/NOUN > entiteta/NOUN
entiteta/NOUN > entiteta/NOUN
entuzijast/NOUN > entuziast/NOUN
entuzijazam/NOUN > entuziazem/NOUN (0.68)
entuzijazam/NOUN > navdušenje/NOUN (0.32)
ep/NOUN > ep/NOUN
epa/NOUN > ep/NOUN
epicentar/NOUN > epicenter/NOUN
epidemija/NOUN > epidemija/NOUN (0.65)
epidemija/NOUN > izbruh/NOUN (0.35)
epidemiološki/ADJ > epidemiološki/ADJ
epilog/NOUN > epilog/NOUN
epizoda/NOUN > epizoda/NOUN
epoha/NOUN > epoha/NOUN
epski/ADJ > epski/ADJ
era/NOUN > doba/NOUN
erotika/NOUN > erotika/NOUN
erotičan/ADJ > erotičen/ADJ
esej/NOUN > esej/NOUN
eskalirajući/ADJ > intenzivn/ADJ (0.5)
eskalirajući/ADJ > intenziven/ADJ (0.5)
estetika/NOUN > estetika/NOUN
estetski/ADJ > estetski/ADJ
etabliran/ADJ > etabliran/ADJ
etapa/NOUN > etapa/NOUN
eter/NOUN > eter/NOUN
eteričan/ADJ > eteričen/ADJ
etika/NOUN > etika/NOUN
etiketa/NOUN > etiketa/NOUN
etički/ADJ > etičen/ADJ
etnički/ADJ > etničen/ADJ
etui/NOUN > etui/NOUN
eura/NOUN > eura/NOUN
euro/NOUN > evro/NOUN
euro-azijski/ADJ > evrazijski/ADJ
europski/ADJ > evropski/ADJ
evakuacijski/ADJ > evakuacijski/ADJ
evakucija/NOUN > evakuacija/NOUN
evakuiraan/ADJ > evakuiran/ADJ
evakuirati/ADJ > evakuiran/ADJ
eventualan/ADJ > eventualen/ADJ (0.76)
eventualan/ADJ > potencialen/ADJ (0.24)
eventualno/ADV > eventualno/ADV
evidencija/NOUN > evidenca/NOUN (0.76)
evidencija/NOUN > dokumentacija/NOUN (0.24)
evidentan/ADJ > evidenten/ADJ
evolucija/NOUN > evolucija/NOUN
evolucijski/ADJ > evolucijski/ADJ
ex/NOUN > ex/NOUN
f-mol/NOUN > mol/NOUN
faca/NOUN > faca/NOUN
faco/NOUN > faca/NOUN
fag/NOUN > fag/NOUN
fairati/VERB > faireti/VERB
faks/NOUN > faks/NOUN
faktor/NOUN > faktor/NOUN
fakultet/NOUN > fakulteta/NOUN
fakulteta/NOUN > fakulteta/NOUN
fan/NOUN > fan/NOUN
fanatičan/ADJ > fanatičen/ADJ
fantastika/NOUN > fantastika/NOUN
fantastičan/ADJ > fantastičen/ADJ (0.82)
fantastičan/ADJ > fantazijski/ADJ (0.18)
fantastično/ADV > fantastično/ADV
fantazija/NOUN > fantazija/NOUN
faraonov/ADJ > faraonov/ADJ
farma/NOUN > farma/NOUN
farmaceutski/ADJ > farmacevtski/ADJ
farmer/NOUN > kmet/NOUN
farmera/NOUN > kmet/NOUN
fasada/NOUN > fasada/NOUN
fauna/NOUN > flora/NOUN
faut/NOUN > faut/NOUN
favorit/NOUN > favorit/NOUN
favorizirati/VERB > favorizirati/VERB
faza/NOUN > faza/NOUN
fašistički/ADJ > fašističen/ADJ
fašizam/NOUN > fašizem/NOUN
federacija/NOUN > federacija/NOUN (0.8)
federacija/NOUN > zveza/NOUN (0.2)
federalan/ADJ > federalen/ADJ
fenomen/NOUN > fenomen/NOUN
fenomenalan/ADJ > fenomenalen/ADJ
fenotipski/ADJ > fenotipski/ADJ
fer/NOUN > fer/NOUN
fest/NOUN > fest/NOUN
festival/NOUN > festival/NOUN
festivalski/ADJ > festivalski/ADJ
fešta/NOUN > fest/NOUN
figura/NOUN > figura/NOUN
fiksan/ADJ > fiksen/ADJ
filharmonija/NOUN > filharmonija/NOUN
film/NOUN > film/NOUN
filmić/NOUN > film/NOUN
filmski/ADJ > filmski/ADJ
filozof/NOUN > filozof/NOUN
filozofija/NOUN > filozofija/NOUN
filozofski/ADJ > filozofski/ADJ
filtar/NOUN > filter/NOUN
filter/NOUN > filter/NOUN
fin/ADJ > fin/ADJ
fina/NOUN > fina/NOUN
finalan/ADJ > finalen/ADJ
finale/NOUN > finale/NOUN
finalist/NOUN > finalist/NOUN
financije/NOUN > finance/NOUN
financijski/ADJ > finančen/ADJ
financiranje/NOUN > financiranje/NOUN
financirati/VERB > financirati/VERB
fino/ADV > fino/ADV
finski/ADJ > finski/ADJ
firma/NOUN > firma/NOUN
fiskalan/ADJ > fiskalen/ADJ
fizika/NOUN > fizika/NOUN
fiziološki/ADJ > fiziološki/ADJ
fizičar/NOUN > fizik/NOUN
fizički/ADJ > fizičen/ADJ
fjord/NOUN > fjord/NOUN
flaka/NOUN > flaka/NOUN
flakea/NOUN > flakea/NOUN
fleetwood/NOUN > fleetwood/NOUN
fleksibilan/ADJ > fleksibilen/ADJ
flora/NOUN > flora/NOUN
flota/NOUN > flota/NOUN
fluka/NOUN > fluka/NOUN
fokus/NOUN > fokus/NOUN
fokusirati/ADJ > usmerjen/ADJ
fokusirati/VERB > osredotočati/VERB
folklor/NOUN > folklor/NOUN
folkloran/ADJ > folkloren/ADJ
fond/NOUN > fond/NOUN
fondacija/NOUN > partnerstvo/NOUN
fontana/NOUN > fontana/NOUN
ford/NOUN > ford/NOUN
forenzički/ADJ > forenzičen/ADJ
forma/NOUN > forma/NOUN
formacija/NOUN > formacija/NOUN
formalan/ADJ > formalen/ADJ
formalno/ADV > formalno/ADV
format/NOUN > format/NOUN
formatiranje/NOUN > format/NOUN
formirati/VERB > tvoriti/VERB (0.62)
formirati/VERB > oblikovati/VERB (0.38)
formula/NOUN > formula/NOUN
formulacija/NOUN > formulacija/NOUN
formular/NOUN > formula/NOUN
forum/NOUN > forum/NOUN
fosfor/NOUN > fosfor/NOUN
fosilan/ADJ > fosilen/ADJ
fotelja/NOUN > fotelj/NOUN
fotkati/VERB > fotkati/VERB
foto/NOUN > foto/NOUN
fotoaparat/NOUN > fotoaparat/NOUN
fotograf/NOUN > fotograf/NOUN
fotografija/NOUN > fotografija/NOUN
fotografiranje/NOUN > fotografiranje/NOUN
fotografirati/VERB > fotografirati/VERB
fotografski/ADJ > fotografski/ADJ
foton/NOUN > foton/NOUN
fotosfera/NOUN > fotosfera/NOUN
fotosinteza/NOUN > fotosinteza/NOUN
fourballs/NOUN > žogica/NOUN
fragment/NOUN > fragment/NOUN
frajer/NOUN > fer/NOUN
frakcija/NOUN > frakcija/NOUN
francuski/ADJ > francoski/ADJ
frapa/NOUN > smutij/NOUN
fraza/NOUN > fraza/NOUN
fregat/NOUN > fregat/NOUN
fregata/NOUN > fregata/NOUN
frekvencija/NOUN > frekvenca/NOUN (0.77)
frekvencija/NOUN > pogostost/NOUN (0.23)
frizerski/ADJ > frizerski/ADJ
frizura/NOUN > frizura/NOUN
frka/NOUN > frka/NOUN
fronta/NOUN > fronta/NOUN
frontman/NOUN > frontman/NOUN
frontmen/NOUN > frontman/NOUN
ful/ADV > ful/ADV
fundamentalizam/NOUN > fundamentalizem/NOUN
funk/NOUN > funk/NOUN
funkcija/NOUN > funkcija/NOUN
funkcionalan/ADJ > funkcionalen/ADJ
funkcionalnost/NOUN > funkcionalnost/NOUN
funkcioniranje/NOUN > delovanje/NOUN
funkcionirati/VERB > funkcionirati/VERB (0.76)
funkcionirati/VERB > obratovati/VERB (0.24)
funta/NOUN > funt/NOUN
furykov/ADJ > Furykov/ADJ
fuzijski/ADJ > fuzijski/ADJ
g/NOUN > g/NOUN
gadjo/NOUN > gaj/NOUN
galaksija/NOUN > galaksija/NOUN
galaktika/NOUN > ozvezdje/NOUN
galeb/NOUN > galeb/NOUN
galerija/NOUN > galerija/NOUN
gama/NOUN > gama/NOUN
gamad/NOUN > gama/NOUN
gang/NOUN > gang/NOUN
gangrena/NOUN > gangrena/NOUN
gangsterski/ADJ > gangsterski/ADJ
garancija/NOUN > garancija/NOUN
garaža/NOUN > garaža/NOUN
garda/NOUN > garda/NOUN
garderoba/NOUN > garderoba/NOUN
gaza/NOUN > gaza/NOUN
gazda/NOUN > gaza/NOUN
gađanje/NOUN > gađanje/NOUN
gađati/VERB > obmetavati/VERB
gaža/NOUN > gaža/NOUN
gdje/ADV > kjer/SCONJ (0.79)
gdje/ADV > kje/ADV (0.21)
gel/NOUN > gel/NOUN
gen/NOUN > gen/NOUN
generacija/NOUN > generacija/NOUN
general/NOUN > general/NOUN
generalan/ADJ > generalen/ADJ
generator/NOUN > generator/NOUN
generirati/ADJ > generiran/ADJ
genetski/ADJ > genetski/ADJ
genijalan/ADJ > genialen/ADJ
genitalij/NOUN > spolovilo/NOUN
geofizičar/NOUN > geofizik/NOUN
geografija/NOUN > geografija/NOUN
geografski/ADJ > geografski/ADJ
geografski/ADV > geografsko/ADV
geološki/ADJ > geološki/ADJ
gerrardov/ADJ > Gerrardov/ADJ
geslo/NOUN > geslo/NOUN
ghz/NOUN > ghz/NOUN
gibati/VERB > gibati/VERB
gibljiv/ADJ > gibljiv/ADJ
gigantski/ADJ > gigantski/ADJ
gimnastika/NOUN > gimnastika/NOUN
gimnazija/NOUN > gimnazija/NOUN
ginekolog/NOUN > ginekolog/NOUN
gk/NOUN > gk/NOUN
glagol/NOUN > glagol/NOUN
glas/NOUN > glas/NOUN
glasan/ADJ > glasen/ADJ
glasanje/NOUN > glasovanje/NOUN
glasati/VERB > glasovati/VERB
glasač/NOUN > volivec/NOUN
glasački/ADJ > volilen/ADJ
glasgow/NOUN > glasgow/NOUN
glasina/NOUN > govorica/NOUN
glasiti/VERB > glasiti/VERB
glasić/NOUN > glas/NOUN
glasnica/NOUN > glasovnica/NOUN
glasnik/NOUN > glasnik/NOUN
glasno/ADV > glasno/ADV
glasnogovornica/NOUN > predstavnica/NOUN
glasnogovornik/NOUN > predstavnik/NOUN
glasovan/ADJ > glasoven/ADJ
glasovanje/NOUN > glasovanje/NOUN
glasovati/VERB > glasovati/VERB (0.73)
glasovati/VERB > voliti/VERB (0.27)
glatko/ADV > gladko/ADV
glava/NOUN > glava/NOUN
glavan/ADJ > glaven/ADJ
glavat/ADJ > glavat/ADJ (0.57)
glavat/ADJ > glaven/ADJ (0.43)
glavica/NOUN > glavica/NOUN
glavni/ADJ > glaven/ADJ
glavnina/NOUN > glavnina/NOUN
glavobolja/NOUN > glavobola/NOUN (0.71)
glavobolja/NOUN > glavobol/NOUN (0.29)
glazba/NOUN > glasba/NOUN
glazben/ADJ > glasben/ADJ
glazbeni/ADJ > glasben/ADJ
glazbenik/NOUN > glasbenik/NOUN
glazbeno/ADV > glasbeno/ADV
gledanje/NOUN > gledanje/NOUN
gledano/ADV > gledano/ADV
gledanost/NOUN > gledanost/NOUN
gledatelj/NOUN > gledalec/NOUN
gledati/ADJ > gledan/ADJ
gledati/VERB > gledati/VERB (0.83)
gledati/VERB > ogledati/VERB (0.17)
glede/ADP > glede/ADP
gledište/NOUN > gledišče/NOUN
glee/ADJ > gl/ADJ
gležanj/NOUN > gleženj/NOUN
glimepirid/NOUN > glimepirid/NOUN
glisiranje/NOUN > glisiranje/NOUN
gljivica/NOUN > glivica/NOUN
gljivičan/ADJ > glivičen/ADJ
globalan/ADJ > globalen/ADJ
globalizacija/NOUN > globalizacija/NOUN
globaliziran/ADJ > globalen/ADJ
glodavac/NOUN > glodavec/NOUN
glomazan/ADJ > masiven/ADJ (0.58)
glomazan/ADJ > moden/ADJ (0.42)
gluh/ADJ > gluh/ADJ
glum/NOUN > vloga/NOUN
glumac/NOUN > igralec/NOUN
glumica/NOUN > igralka/NOUN
glumiti/VERB > zaigrati/VERB
glupost/NOUN > neumnost/NOUN
gnjaviti/VERB > spraviti/VERB
gnjev/NOUN > gnev/NOUN
gnjeva/NOUN > bes/NOUN
godina/NOUN > leto/NOUN
godišnji/ADJ > medleten/ADJ (0.51)
godišnji/ADJ > vsakoleten/ADJ (0.49)
godišnjica/NOUN > obletnica/NOUN
gojenac/NOUN > gojenec/NOUN
gol/ADJ > gol/ADJ
gol/NOUN > gol/NOUN
gola/NOUN > gola/NOUN
golem/ADJ > ogromen/ADJ
golf/NOUN > golf/NOUN
golubica/NOUN > golobica/NOUN
gomila/NOUN > množica/NOUN (0.52)
gomila/NOUN > gola/NOUN (0.48)
goniti/VERB > goniti/VERB
gora/NOUN > gora/NOUN
gore/ADV > gore/ADV (0.66)
gore/ADV > zgoraj/ADV (0.34)
gorenje/NOUN > gorenje/NOUN
goriv/ADJ > goriv/ADJ
gorivo/NOUN > gorivo/NOUN
gorljiv/ADJ > goriv/ADJ (0.6)
gorljiv/ADJ > buren/ADJ (0.4)
gornje/ADV > gore/ADV
gornji/ADJ > zgornji/ADJ (0.8)
gornji/ADJ > gornji/ADJ (0.2)
gorski/ADJ > gorski/ADJ
gosling/NOUN > gosling/NOUN
gosp/NOUN > gospa/NOUN
gospa/NOUN > gospa/NOUN
gospod/NOUN > gospod/NOUN
gospoda/NOUN > gospod/NOUN
gospodar/NOUN > gospodar/NOUN
gospodarski/ADJ > gospodarski/ADJ
gospodarski/ADV > gospodarsko/ADV
gospodarstvenik/NOUN > gospodarstvenik/NOUN
gospodarstvo/NOUN > gospodarstvo/NOUN
gospodin/NOUN > gospod/NOUN
gospodo/NOUN > gospod/NOUN
gospođica/NOUN > gospod/NOUN
gost/NOUN > gost/NOUN
gostovanje/NOUN > gostovanje/NOUN (0.73)
gostovanje/NOUN > nastop/NOUN (0.27)
gostovati/VERB > gostovati/VERB
gostujuć/ADJ > gostujoč/ADJ
gostujući/ADJ > gostujoč/ADJ
gotov/ADJ > gotov/ADJ
gotovina/NOUN > gotovina/NOUN
gotovo/ADV > skoraj/PART (0.73)
gotovo/ADV > gotovo/ADV (0.27)
government/NOUN > government/NOUN
govor/NOUN > govor/NOUN
govoran/ADJ > govoren/ADJ
govoriti/VERB > govoriti/VERB
govornik/NOUN > govornik/NOUN
gozba/NOUN > goba/NOUN
grabiti/VERB > pluti/VERB
grad/NOUN > mesto/NOUN
graditi/VERB > graditi/VERB
gradivo/NOUN > gradivo/NOUN
gradnja/NOUN > gradnja/NOUN
gradonačelnica/NOUN > županja/NOUN
gradski/ADJ > mesten/ADJ
grafika/NOUN > grafika/NOUN
grafikon/NOUN > grafikon/NOUN
grafit/NOUN > grafit/NOUN
grafički/ADJ > grafičen/ADJ
gram/NOUN > gram/NOUN
grana/NOUN > veja/NOUN
granata/NOUN > granata/NOUN
grand/NOUN > grand/NOUN
granda/NOUN > granda/NOUN (0.82)
granda/NOUN > grand/NOUN (0.18)
granica/NOUN > meja/NOUN
graničan/ADJ > mejen/ADJ
građanin/NOUN > državljan/NOUN
građanski/ADJ > državljanski/ADJ (0.69)
građanski/ADJ > civilen/ADJ (0.31)
građevinski/ADJ > gradben/ADJ
grb/NOUN > grb/NOUN
greben/NOUN > greben/NOUN
greda/NOUN > gred/NOUN
grijati/VERB > ogreti/VERB
grijeh/NOUN > greh/NOUN
griješiti/VERB > grešiti/VERB
gripa/NOUN > gripa/NOUN
gristi/VERB > gristi/VERB
grlo/NOUN > grlo/NOUN (0.63)
grlo/NOUN > vtičnica/NOUN (0.37)
grlobolja/NOUN > grlo/NOUN
grm/NOUN > grm/NOUN
grmlje/NOUN > grm/NOUN
grob/NOUN > grob/NOUN
groblje/NOUN > groblje/NOUN
grobnica/NOUN > grobnica/NOUN (0.82)
grobnica/NOUN > grobišče/NOUN (0.18)
groening/NOUN > groening/NOUN
grozan/ADJ > grozen/ADJ
groznica/NOUN > vročina/NOUN
grozno/ADV > grozno/ADV
grub/ADJ > grob/ADJ
gruba/NOUN > groba/NOUN
grubo/ADV > grobo/ADV
grudi/NOUN > gruda/NOUN
grunge/NOUN > grunge/NOUN
grupa/NOUN > skupina/NOUN
grupiranje/NOUN > grupiranje/NOUN
grupni/ADJ > skupinski/ADJ
grupo/NOUN > grupa/NOUN
gruzija/NOUN > gruzija/NOUN
gruzijski/ADJ > gruzijski/ADJ
grčki/ADJ > grški/ADJ
gt/NOUN > g/NOUN
guba/NOUN > guba/NOUN (0.79)
guba/NOUN > goba/NOUN (0.21)
gubitak/NOUN > izguba/NOUN
gubitnik/NOUN > poraženec/NOUN
gum/NOUN > gum/NOUN
guma/NOUN > guma/NOUN (0.58)
guma/NOUN > gum/NOUN (0.42)
gumb/NOUN > gumb/NOUN
gumen/ADJ > neobičajen/ADJ
guranje/NOUN > klanec/NOUN
gurati/VERB > gorati/VERB (0.53)
gurati/VERB > goreti/VERB (0.47)
gust/ADJ > gost/ADJ
gusto/ADV > gosto/ADV
guverner/NOUN > guverner/NOUN
gušter/NOUN > kuščar/NOUN
gužva/NOUN > gužva/NOUN (0.69)
gužva/NOUN > gneča/NOUN (0.31)
h/NOUN > H/NOUN
ha/INTJ > ha/INTJ
haaški/ADJ > haaški/ADJ
haha/INTJ > haha/INTJ
hajd/INTJ > ha/INTJ
haker/NOUN > heker/NOUN
halal/NOUN > hala/NOUN
halkettov/ADJ > Halkettov/ADJ
hanama/NOUN > hana/NOUN
hangar/NOUN > hangar/NOUN
hardver/NOUN > oprema/NOUN
hardverski/ADJ > tehničen/ADJ
harmonija/NOUN > harmonija/NOUN
harmonika/NOUN > harmonika/NOUN
hebrejski/ADJ > hebrejski/ADJ
hej/INTJ > hej/INTJ
hektar/NOUN > hektar/NOUN
helikopter/NOUN > helikopter/NOUN
hermetičan/ADJ > hermetičen/ADJ
heroin/NOUN > heroin/NOUN
heroj/NOUN > heroj/NOUN (0.8)
heroj/NOUN > junak/NOUN (0.2)
heteroseksualan/ADJ > heteroseksualen/ADJ
hg/NOUN > hg/NOUN
hibridan/ADJ > hibriden/ADJ
hidrometeorološki/ADJ > vremenski/ADJ
highlight/NOUN > highlight/NOUN
higijena/NOUN > higiena/NOUN
hijerarhija/NOUN > hierarhija/NOUN
himna/NOUN > himna/NOUN
hip/NOUN > hip/NOUN
hip-hop/NOUN > hip-hop/NOUN
hiperaktivnost/NOUN > hiperaktivnost/NOUN
hipoteka/NOUN > hipoteka/NOUN
historiografija/NOUN > zgodovinopisja/NOUN
hit/NOUN > hit/NOUN
hitan/ADJ > takojšnji/ADJ (0.37)
hitan/ADJ > zasilen/ADJ (0.32)
hitan/ADJ > urgenten/ADJ (0.31)
hitić/NOUN > hit/NOUN
hitro/ADV > hitro/ADV
hiv/NOUN > HIV/NOUN
hladan/ADJ > hladen/ADJ
hladiti/VERB > hladiti/VERB (0.81)
hladiti/VERB > ohlajati/VERB (0.19)
hladno/ADV > hladno/ADV
hladnokrvno/ADV > hladnokrvno/ADV
hmm/INTJ > hm/INTJ
hmmm/INTJ > hm/INTJ
ho/ADP > ho/ADP
hod/NOUN > hod/NOUN
hodati/VERB > hoditi/VERB
hoditi/VERB > hoditi/VERB
hodnik/NOUN > hodnik/NOUN
hokej/NOUN > hokej/NOUN
hokejaški/ADJ > hokejski/ADJ
holding/NOUN > holding/NOUN
holivudski/ADJ > holivudski/ADJ
homeopatija/NOUN > homeopatija/NOUN
homogen/ADJ > homogen/ADJ
homoseksualac/NOUN > ge/NOUN
homoseksualnost/NOUN > homoseksualnost/NOUN
honda/NOUN > honda/NOUN
honorar/NOUN > honorar/NOUN
honorarac/NOUN > honorar/NOUN
hop/NOUN > hop/NOUN
horizontalno/ADV > horizontalno/ADV
hormon/NOUN > hormon/NOUN
hormona/NOUN > hormona/NOUN (0.58)
hormona/NOUN > hormon/NOUN (0.42)
hormonalan/ADJ > hormonalen/ADJ
horoskop/NOUN > horoskop/NOUN
hospitalizirati/ADJ > hospitaliziran/ADJ
hot/NOUN > hot/NOUN
hotel/NOUN > hotel/NOUN
hotelski/ADJ > hotelski/ADJ
hrabr/ADJ > pogumen/ADJ
hrabro/ADV > pogumno/ADV
hrabrost/NOUN > hrabrost/NOUN (0.75)
hrabrost/NOUN > pogum/NOUN (0.25)
hram/NOUN > tempelj/NOUN (0.54)
hram/NOUN > templj/NOUN (0.46)
hrana/NOUN > hrana/NOUN
hraniti/VERB > hraniti/VERB
hranjenje/NOUN > hranjenje/NOUN
hrast/NOUN > hrast/NOUN
hrma/NOUN > templj/NOUN
hrvač/NOUN > rokoborec/NOUN
htjeti/AUX > biti/AUX
htjeti/VERB > želeti/VERB
humanistički/ADJ > humanističen/ADJ
humanitaran/ADJ > humanitaren/ADJ
humor/NOUN > humor/NOUN
humorističan/ADJ > humorističen/ADJ
hvala/NOUN > hvala/NOUN
hvaliti/VERB > hvaliti/VERB
hvatač/NOUN > lovec/NOUN
hz/NOUN > hz/NOUN
i/CCONJ > in/CCONJ
i/PART > tudi/PART (0.68)
i/PART > in/CCONJ (0.32)
i-dtec/NOUN > tec/NOUN
iako/SCONJ > čeprav/SCONJ
ideal/NOUN > ideal/NOUN
idealan/ADJ > idealen/ADJ
idealno/ADV > idealno/ADV
ideja/NOUN > ideja/NOUN (0.82)
ideja/NOUN > zamisel/NOUN (0.18)
identificiran/ADJ > identificiran/ADJ
identificirati/ADJ > identificiran/ADJ
identificirati/VERB > identificirati/VERB
identifikacija/NOUN > identifikacija/NOUN
identitet/NOUN > identiteta/NOUN
identiteta/NOUN > identiteta/NOUN
identičan/ADJ > identičen/ADJ
ideologija/NOUN > ideologija/NOUN
ideološki/ADJ > ideološki/ADJ
idiot/NOUN > idiot/NOUN
idiotski/ADJ > idiotski/ADJ
idol/NOUN > idol/NOUN
igla/NOUN > igla/NOUN
ignorirati/VERB > ignorirati/VERB (0.83)
ignorirati/VERB > prezirati/VERB (0.17)
igra/NOUN > igra/NOUN
igralište/NOUN > igrišče/NOUN
igran/ADJ > igran/ADJ
igrani/ADJ > igran/ADJ
igranje/NOUN > igranje/NOUN
igrati/ADJ > igran/ADJ
igrati/VERB > igrati/VERB
igrač/NOUN > igralec/NOUN
igračica/NOUN > igračka/NOUN
igračka/NOUN > igračka/NOUN
igrica/NOUN > igrica/NOUN
ii/NOUN > i/NOUN
ijedan/ADJ > tiskoven/ADJ
ikad/ADV > kad/ADV (0.44)
ikad/ADV > kdaj/ADV (0.31)
ikad/ADV > slučajno/ADV (0.25)
ikada/ADV > kadar/SCONJ
ikakav/DET > kak/DET
ikako/ADV > kako/ADV
ikona/NOUN > ikona/NOUN (0.74)
ikona/NOUN > ikon/NOUN (0.26)
ikonica/NOUN > ikonica/NOUN
ikonografija/NOUN > ikonografija/NOUN
ikonoklazam/NOUN > ikonoklazem/NOUN
iksboks/NOUN > boks/NOUN
il/NOUN > il/NOUN
ilegalan/ADJ > ilegalen/ADJ
ilegalno/ADV > ilegalno/ADV
ili/CCONJ > ali/CCONJ
ilirski/ADJ > ilirski/ADJ
ilustracija/NOUN > ilustracija/NOUN
iluzija/NOUN > iluzija/NOUN
imaginaran/ADJ > imaginaren/ADJ
imanje/NOUN > posestvo/NOUN
imati/VERB > imeti/VERB
ime/NOUN > ime/NOUN
imenik/NOUN > imenik/NOUN
imenovanje/NOUN > imenovanje/NOUN
imenovati/ADJ > imenovan/ADJ
imenovati/VERB > imenovati/VERB
imidž/NOUN > podoba/NOUN
imigracija/NOUN > imigracija/NOUN
imigracijski/ADJ > imigracijski/ADJ
imigrant/NOUN > imigrant/NOUN
imperativ/NOUN > imperativ/NOUN
imperij/NOUN > imperij/NOUN
imperijalizam/NOUN > imperializem/NOUN
implementacija/NOUN > implementacija/NOUN
implementirati/VERB > izvajati/VERB
impresivan/ADJ > impresiven/ADJ
improvizacija/NOUN > improvizacija/NOUN
impuls/NOUN > impulz/NOUN
impulzivnost/NOUN > impulzivnost/NOUN
imuan/ADJ > imun/ADJ
imunitet/NOUN > imuniteta/NOUN
imunološki/ADJ > imunski/ADJ (0.75)
imunološki/ADJ > imun/ADJ (0.25)
in/CCONJ > in/CCONJ
inače/ADV > običajno/ADV (0.71)
inače/ADV > sicer/PART (0.29)
inačica/NOUN > inačica/NOUN
incident/NOUN > incident/NOUN (0.74)
incident/NOUN > dogodek/NOUN (0.26)
indeks/NOUN > indeks/NOUN
independenca/NOUN > independenca/NOUN
indijanski/ADJ > indijanski/ADJ
indijski/ADJ > indijski/ADJ
indirektno/ADV > indirektno/ADV
individualan/ADJ > individualen/ADJ
individualiziran/ADJ > individualen/ADJ
individualno/ADV > individualno/ADV
indonezijski/ADJ > indonezijski/ADJ
industrija/NOUN > industrija/NOUN
industrijalizacija/NOUN > industrializacija/NOUN
industrijski/ADJ > industrijski/ADJ
infarkt/NOUN > infarkt/NOUN
infekcija/NOUN > infekcija/NOUN (0.57)
infekcija/NOUN > okužba/NOUN (0.43)
inferiornost/NOUN > manjvrednost/NOUN
inflacija/NOUN > inflacija/NOUN
inflacijski/ADJ > inflacijski/ADJ
influenc/NOUN > influenec/NOUN
informacija/NOUN > informacija/NOUN
informacijski/ADJ > informacijski/ADJ
informatika/NOUN > informatika/NOUN
informativan/ADJ > informativen/ADJ
informatizacija/NOUN > informatizacija/NOUN
informatičar/NOUN > informatika/NOUN
informiranje/NOUN > informiranje/NOUN
informirati/VERB > informirati/VERB (0.8)
informirati/VERB > razlagati/VERB (0.2)
infracrven/ADJ > infrardeč/ADJ
infrastruktura/NOUN > infrastruktura/NOUN
infrastrukturni/ADJ > infrastrukturen/ADJ
inherentan/ADJ > inherenten/ADJ
inicijativa/NOUN > iniciativa/NOUN (0.64)
inicijativa/NOUN > pobuda/NOUN (0.36)
injekcija/NOUN > injekcija/NOUN
inkluzivan/ADJ > inkluziven/ADJ
inkubator/NOUN > inkubator/NOUN
inkvizicija/NOUN > inkvizicija/NOUN
inovacija/NOUN > inovacija/NOUN
inovacijski/ADJ > inovacijski/ADJ
inovativan/ADJ > inovativen/ADJ
inozemstvo/NOUN > tujina/NOUN
insekt/NOUN > insekt/NOUN
insp/NOUN > inšpektor/NOUN
inspekcija/NOUN > inšpekcija/NOUN
inspektor/NOUN > inšpektor/NOUN
inspektorat/NOUN > inšpektorat/NOUN
inspiracija/NOUN > inspiracija/NOUN
instagram/NOUN > instagram/NOUN
instanca/NOUN > instanca/NOUN
instant/NOUN > instant/NOUN
instinkt/NOUN > instinkt/NOUN
institucija/NOUN > institucija/NOUN (0.63)
institucija/NOUN > inštitucija/NOUN (0.37)
institucionalan/ADJ > institucionalen/ADJ
institut/NOUN > inštitut/NOUN
instituta/NOUN > inštitut/NOUN
instruktor/NOUN > inštruktor/NOUN
instrument/NOUN > inštrument/NOUN (0.73)
instrument/NOUN > instrument/NOUN (0.27)
instrumentalan/ADJ > instrumentalen/ADJ
instrumentarij/NOUN > instrumentarij/NOUN
integracija/NOUN > integracija/NOUN
integriran/ADJ > integriran/ADJ
integrirano/ADV > integrirano/ADV
integrirati/ADJ > integriran/ADJ
integrirati/VERB > integrirati/VERB
integritet/NOUN > integriteta/NOUN
intelektualac/NOUN > intelektualec/NOUN
intelektualan/ADJ > intelektualen/ADJ
inteligencija/NOUN > inteligenca/NOUN
inteligentan/ADJ > inteligenten/ADJ
intenzivan/ADJ > intenziven/ADJ
intenzivno/ADV > intenzivno/ADV
intenzivnost/NOUN > intenzivnost/NOUN
interakcija/NOUN > interakcija/NOUN
interaktivan/ADJ > interaktiven/ADJ
interes/NOUN > interes/NOUN
internet/NOUN > internet/NOUN
internetski/ADJ > interneten/ADJ (0.69)
internetski/ADJ > spleten/ADJ (0.31)
interni/ADJ > interen/ADJ
interpersonalan/ADJ > medoseben/ADJ
interpretacija/NOUN > interpretacija/NOUN
interpretirati/VERB > interpretirati/VERB
interval/NOUN > interval/NOUN
intervencija/NOUN > intervencija/NOUN
intervenirati/VERB > intervenirati/VERB
interventan/ADJ > interventen/ADJ (0.6)
interventan/ADJ > protiizgreden/ADJ (0.4)
intervju/NOUN > intervju/NOUN
intiman/ADJ > intimen/ADJ
intimno/ADV > intimno/ADV
intrahepatičan/ADJ > intrahepatalen/ADJ
intuicija/NOUN > intuicija/NOUN
invalid/NOUN > invalid/NOUN
invalidnost/NOUN > invalidnost/NOUN
invazija/NOUN > invazija/NOUN
invazivan/ADJ > invaziven/ADJ
investicija/NOUN > investicija/NOUN
investicijski/ADJ > investicijski/ADJ
investiranje/NOUN > investiranje/NOUN
investirati/VERB > investirati/VERB
investitor/NOUN > investitor/NOUN
inzistirati/VERB > vztrajati/VERB
inč/NOUN > palec/NOUN
inženjer/NOUN > razvijalec/NOUN (0.54)
inženjer/NOUN > inženir/NOUN (0.46)
inženjering/NOUN > inženirstvo/NOUN
ion/NOUN > ion/NOUN
ip/NOUN > ip/NOUN
ipod/ADP > pod/ADP
iprezime/NOUN > priimek/NOUN
iracionalan/ADJ > iracionalen/ADJ (0.63)
iracionalan/ADJ > racionalen/ADJ (0.37)
iracionalno/ADV > racionalno/ADV
iranski/ADJ > iranski/ADJ
irački/ADJ > iraški/ADJ
iritantan/ADJ > nadležen/ADJ
ironija/NOUN > ironija/NOUN
ironičan/ADJ > ironičen/ADJ
ironično/ADV > ironično/ADV
irski/ADJ > irski/ADJ
iscjedak/NOUN > izcedek/NOUN
iscrpiti/VERB > izpiti/VERB
iscrpljenost/NOUN > izčrpanost/NOUN
iscrpljujuć/ADJ > naporen/ADJ
iscuriti/VERB > razkriti/VERB
iseliti/VERB > izseliti/VERB
iseljenje/NOUN > seljenje/NOUN
isfinancirati/VERB > financirati/VERB
ishod/NOUN > rezultat/NOUN (0.59)
ishod/NOUN > izhod/NOUN (0.41)
ishrana/NOUN > hrana/NOUN
isijavati/VERB > sijati/VERB
iskaz/NOUN > izkaz/NOUN
iskazan/ADJ > izkazan/ADJ
iskazati/ADJ > izkazan/ADJ
iskazati/VERB > izkazati/VERB
iskazivanje/NOUN > izkazovanje/NOUN
iskazivati/VERB > izkazovati/VERB (0.7)
iskazivati/VERB > izkazati/VERB (0.3)
iskaznica/NOUN > izkaznica/NOUN
isklesati/ADJ > izklesan/ADJ
isklesati/VERB > izklesati/VERB
isključiti/VERB > izključiti/VERB
isključiv/ADJ > izključen/ADJ
isključivo/ADV > izključno/ADV
iskolačen/ADJ > izbuljen/ADJ
iskomunicirati/VERB > komunicirati/VERB
iskopati/VERB > izkopati/VERB (0.79)
iskopati/VERB > izkopavati/VERB (0.21)
iskopirati/VERB > skopirati/VERB
iskoristiti/VERB > izkoristiti/VERB
iskorištavanje/NOUN > izkoriščanje/NOUN
iskorištavati/VERB > izkoriščati/VERB
iskočiti/VERB > skočiti/VERB
iskra/NOUN > iskra/NOUN
iskrcaj/NOUN > izkrcanje/NOUN
iskren/ADJ > iskren/ADJ
iskreno/ADV > iskreno/ADV
iskrenost/NOUN > iskrenost/NOUN
iskrivljavati/VERB > izkrivljati/VERB
iskrivljen/ADJ > izkrivljen/ADJ
iskusan/ADJ > stanoviten/ADJ
iskusiti/VERB > izkusiti/VERB
iskustven/ADJ > izkustven/ADJ
iskustvo/NOUN > izkušnja/NOUN
iskušenje/NOUN > izkušnja/NOUN
islam/NOUN > islam/NOUN
islamistički/ADJ > islamističen/ADJ
islamski/ADJ > islamski/ADJ
islandski/ADJ > islandski/ADJ
ismijavati/VERB > ponorčevati/VERB
ispad/NOUN > izpad/NOUN
ispadanje/NOUN > izpadanje/NOUN (0.54)
ispadanje/NOUN > izpad/NOUN (0.46)
ispadati/VERB > izpadati/VERB
ispaljivanje/NOUN > spanje/NOUN
ispasti/VERB > izpasti/VERB
ispati/VERB > spati/VERB (0.39)
ispati/VERB > izpiti/VERB (0.34)
ispati/VERB > iziti/VERB (0.27)
isperak/NOUN > vejica/NOUN
ispeći/VERB > speči/VERB
ispis/NOUN > izpis/NOUN
ispisan/ADJ > tiskan/ADJ (0.65)
ispisan/ADJ > izpisan/ADJ (0.35)
ispisati/ADJ > izpisan/ADJ
ispisati/VERB > izpisati/VERB
ispisivati/VERB > izpisati/VERB
ispit/NOUN > izpit/NOUN
ispitan/ADJ > izpiten/ADJ
ispitanik/NOUN > anketiranec/NOUN
ispitati/VERB > spitati/VERB (0.59)
ispitati/VERB > izpiti/VERB (0.41)
ispitivanje/NOUN > zaslišanje/NOUN
ispitivati/VERB > spitati/VERB
isplanirati/VERB > planirati/VERB (0.73)
isplanirati/VERB > načrtovati/VERB (0.27)
isplata/NOUN > plat/NOUN
isplatiti/ADJ > izplačan/ADJ
isplatiti/VERB > izplačati/VERB
isplaćivati/VERB > izplačevati/VERB (0.83)
isplaćivati/VERB > izplačati/VERB (0.17)
isplesti/VERB > splesti/VERB
ispod/ADP > pod/ADP
isporuka/NOUN > poroka/NOUN
isporučen/ADJ > poročen/ADJ
isporučiti/ADJ > dostavljen/ADJ
isporučiti/VERB > poročiti/VERB (0.61)
isporučiti/VERB > sporočiti/VERB (0.39)
isporučivati/VERB > poročati/VERB (0.59)
isporučivati/VERB > sporočati/VERB (0.41)
ispostaviti/VERB > izpostaviti/VERB (0.65)
ispostaviti/VERB > postaviti/VERB (0.35)
ispovijed/NOUN > poved/NOUN
ispovijest/NOUN > povest/NOUN
ispoštovati/VERB > spoštovati/VERB
isprati/VERB > sprati/VERB (0.56)
isprati/VERB > priti/VERB (0.44)
ispratiti/VERB > pretiti/VERB
isprava/NOUN > prava/NOUN (0.55)
isprava/NOUN > sprava/NOUN (0.45)
ispravan/ADJ > praven/ADJ (0.74)
ispravan/ADJ > spraven/ADJ (0.26)
ispraviti/VERB > popraviti/VERB (0.61)
ispraviti/VERB > praviti/VERB (0.25)
ispraviti/VERB > spraviti/VERB (0.14)
ispravljati/VERB > popravljati/VERB (0.73)
ispravljati/VERB > spravljati/VERB (0.27)
ispravno/ADV > pravno/ADV (0.55)
ispravno/ADV > prav/PART (0.45)
isprazan/ADJ > prazen/ADJ
isprazniti/VERB > izprazniti/VERB (0.6)
isprazniti/VERB > prazniti/VERB (0.4)
ispred/ADP > pred/ADP
ispredati/VERB > predati/VERB
isprepleteno/ADV > prepleteno/ADV
ispriječiti/VERB > zadrževati/VERB
isprintati/VERB > izdelati/VERB
ispričati/VERB > pričati/VERB (0.76)
ispričati/VERB > opravičiti/VERB (0.24)
ispričavati/VERB > izpričevati/VERB (0.73)
ispričavati/VERB > pričati/VERB (0.27)
ispričnica/NOUN > prečnica/NOUN
isprobati/VERB > preizkusiti/VERB
ispromovirati/VERB > promovirati/VERB
isprva/ADV > sprva/ADV
ispuniti/VERB > izpolniti/VERB
ispunjavanje/NOUN > izpolnjevanje/NOUN
ispunjavati/VERB > izpolnjevati/VERB
ispunjen/ADJ > izpolnjen/ADJ (0.83)
ispunjen/ADJ > zapolnjen/ADJ (0.17)
ispunjenje/NOUN > polnjenje/NOUN
ispustiti/VERB > izpustiti/VERB (0.61)
ispustiti/VERB > spustiti/VERB (0.39)
ispuštanje/NOUN > spuščanje/NOUN (0.59)
ispuštanje/NOUN > puščanje/NOUN (0.22)
ispuštanje/NOUN > popuščanje/NOUN (0.19)
ispuštati/VERB > spuščati/VERB (0.62)
ispuštati/VERB > puščati/VERB (0.19)
ispuštati/VERB > spustiti/VERB (0.19)
istaknut/ADJ > viden/ADJ
istaknuti/VERB > izpostaviti/VERB
istanbulski/ADJ > istanbulski/ADJ
istarski/ADJ > istrski/ADJ (0.8)
istarski/ADJ > istarski/ADJ (0.2)
istaći/VERB > poudariti/VERB
istek/NOUN > iztek/NOUN
isteći/VERB > izteči/VERB
isti/ADJ > isti/DET (0.7)
isti/ADJ > enak/DET (0.3)
isticati/VERB > izstopati/VERB
istina/NOUN > resnica/NOUN
istinski/ADJ > pravi/ADJ
istiskivati/VERB > iztisniti/VERB
istjecati/VERB > iztekati/VERB (0.77)
istjecati/VERB > tekati/VERB (0.23)
isto/ADV > isto/ADV
istok/NOUN > vzhod/NOUN
istopiti/VERB > izstopiti/VERB
istospolni/ADJ > istospolen/ADJ
istovremeno/ADV > istočasno/ADV (0.67)
istovremeno/ADV > hkrati/ADV (0.33)
istočni/ADJ > vzhoden/ADJ
istočno/ADV > točno/ADV
istočnoafrički/ADJ > vzhodnoafriški/ADJ
istraga/NOUN > preiskava/NOUN
istražan/ADJ > stražen/ADJ
istražiti/VERB > stražiti/VERB (0.49)
istražiti/VERB > preiskati/VERB (0.28)
istražiti/VERB > preiskovati/VERB (0.23)
istraživanje/NOUN > raziskava/NOUN
istraživati/VERB > preiskovati/VERB (0.73)
istraživati/VERB > raziskovati/VERB (0.27)
istraživač/NOUN > raziskovalec/NOUN
istražni/ADJ > stražen/ADJ
isušiti/VERB > sušiti/VERB
isušivanje/NOUN > sušenje/NOUN
isušivati/VERB > sušiti/VERB
itekako/ADV > izjemno/ADV
iz/ADP > iz/ADP
iza/ADP > za/ADP
izabirati/VERB > izbirati/VERB
izabran/ADJ > izbran/ADJ
izabrati/ADJ > izbran/ADJ
izabrati/VERB > izbrati/VERB
izazov/NOUN > izziv/NOUN
izazvan/ADJ > izzvan/ADJ
izazvati/ADJ > izzvan/ADJ
izazvati/VERB > izzvati/VERB
izaći/VERB > iti/VERB (0.55)
izaći/VERB > izstopiti/VERB (0.45)
izbaciti/VERB > izločiti/VERB (0.35)
izbaciti/VERB > izriniti/VERB (0.35)
izbaciti/VERB > zaiti/VERB (0.3)
izbacivati/VERB > bruhati/VERB (0.74)
izbacivati/VERB > izboljšati/VERB (0.26)
izbaviti/VERB > zaviti/VERB (0.82)
izbaviti/VERB > zavzeti/VERB (0.18)
izbijanje/NOUN > izbruh/NOUN
izbiti/VERB > izbruhniti/VERB
izbjegavati/VERB > izogniti/VERB
izbjeći/VERB > izogniti/VERB (0.82)
izbjeći/VERB > umakniti/VERB (0.18)
izbor/NOUN > volitev/NOUN
izboran/ADJ > izbiren/ADJ (0.75)
izboran/ADJ > volilen/ADJ (0.25)
izboriti/VERB > izboriti/VERB
izborni/ADJ > izbiren/ADJ
izbornik/NOUN > izbirnik/NOUN
izbrisati/ADJ > izbrisan/ADJ
izbrisati/VERB > izbrisati/VERB
izbrojati/VERB > izbrati/VERB
izdaja/NOUN > izdaja/NOUN
izdan/ADJ > izdan/ADJ
izdanje/NOUN > izdaja/NOUN
izdatak/NOUN > izdatek/NOUN
izdati/ADJ > izdan/ADJ
izdati/VERB > izdati/VERB
izdavanje/NOUN > izdajanje/NOUN (0.56)
izdavanje/NOUN > oddajanje/NOUN (0.44)
izdavati/VERB > izdajati/VERB
izdavač/NOUN > založnik/NOUN
izdavački/ADJ > založniški/ADJ
izdisati/VERB > izdihniti/VERB (0.58)
izdisati/VERB > dihati/VERB (0.42)
izdržati/VERB > zdržati/VERB
izdržljivost/NOUN > vzdržljivost/NOUN
izdvajati/VERB > izdvajati/VERB
izgladiti/VERB > gladiti/VERB
izglasavanje/NOUN > glasovanje/NOUN
izglasavati/VERB > glasovati/VERB (0.53)
izglasavati/VERB > izglasovati/VERB (0.3)
izglasavati/VERB > glasiti/VERB (0.17)
izgled/NOUN > izgled/NOUN (0.55)
izgled/NOUN > videz/NOUN (0.45)
izgledan/ADJ > gledan/ADJ (0.65)
izgledan/ADJ > zgleden/ADJ (0.35)
izgledati/VERB > gledati/VERB (0.75)
izgledati/VERB > izgledati/VERB (0.25)
izgorjeti/VERB > goreti/VERB (0.42)
izgorjeti/VERB > zgoreti/VERB (0.36)
izgorjeti/VERB > pregoriti/VERB (0.22)
izgovarati/VERB > izgovarjati/VERB
izgovor/NOUN > izgovor/NOUN
izgovoren/ADJ > govoren/ADJ (0.53)
izgovoren/ADJ > zgovoren/ADJ (0.47)
izgovorih/NOUN > izgovor/NOUN
izgovoriti/VERB > izgovoriti/VERB (0.69)
izgovoriti/VERB > govoriti/VERB (0.31)
izgraditi/ADJ > zgrajen/ADJ
izgraditi/VERB > zgraditi/VERB (0.71)
izgraditi/VERB > graditi/VERB (0.29)
izgradnja/NOUN > gradnja/NOUN (0.7)
izgradnja/NOUN > izgradnja/NOUN (0.3)
izgrađen/ADJ > zgrajen/ADJ (0.67)
izgrađen/ADJ > grajen/ADJ (0.33)
izgred/NOUN > izgred/NOUN (0.6)
izgred/NOUN > gred/NOUN (0.4)
izgubiti/VERB > izgubiti/VERB
izgubljen/ADJ > izgubljen/ADJ
izići/VERB > iziti/VERB
izjava/NOUN > izjava/NOUN
izjaviti/VERB > povedati/VERB (0.51)
izjaviti/VERB > dejati/VERB (0.49)
izjavljivati/VERB > izjavljati/VERB
izjednačavanje/NOUN > izenačevanje/NOUN
izjednačen/ADJ > izenačen/ADJ
izjednačenje/NOUN > izenačenje/NOUN
izjednačiti/VERB > izenačiti/VERB
izlagati/VERB > prilagati/VERB (0.46)
izlagati/VERB > zlagati/VERB (0.27)
izlagati/VERB > lagati/VERB (0.27)
izlaz/NOUN > dostop/NOUN
izlazak/NOUN > izstop/NOUN
izlaziti/VERB > presegati/VERB
izlaznost/NOUN > udeležba/NOUN
izlet/NOUN > izlet/NOUN
izlijevati/VERB > izlivati/VERB (0.74)
izlijevati/VERB > zlivati/VERB (0.26)
izlov/NOUN > izliv/NOUN
izložba/NOUN > razstava/NOUN (0.61)
izložba/NOUN > izložba/NOUN (0.39)
izložiti/VERB > zložiti/VERB
izlučiti/VERB > izločiti/VERB
izmakati/VERB > izgubiti/VERB
izmaknuti/VERB > izmakniti/VERB
između/ADP > med/ADP
izmicati/VERB > izmikati/VERB
izmijeniti/VERB > izmenjati/VERB
izmišljati/VERB > izmisliti/VERB
izmišljen/ADJ > izmišljen/ADJ
izmišljotina/NOUN > izmišljotina/NOUN
izmjena/NOUN > menjava/NOUN (0.49)
izmjena/NOUN > izmena/NOUN (0.32)
izmjena/NOUN > sprememba/NOUN (0.18)
izmjeniti/VERB > izmenjati/VERB
izmjenjivati/VERB > izmenjevati/VERB
izmoriti/VERB > moriti/VERB
iznad/ADP > nad/ADP
iznajmiti/VERB > najaviti/VERB
iznenaditi/VERB > presenetiti/VERB (0.77)
iznenaditi/VERB > osupniti/VERB (0.23)
iznenađujući/ADJ > presenetljiv/ADJ
iznevjeriti/VERB > razočarati/VERB
iznijeti/VERB > izreči/VERB
iznimno/ADV > zelo/ADV (0.55)
iznimno/ADV > izredno/ADV (0.25)
iznimno/ADV > izjemno/ADV (0.2)
iznos/NOUN > nos/NOUN (0.83)
iznos/NOUN > znesek/NOUN (0.17)
iznositi/VERB > nositi/VERB
iznova/ADV > znova/ADV
iznošenje/NOUN > nošnja/NOUN (0.79)
iznošenje/NOUN > nošenje/NOUN (0.21)
izobilje/NOUN > izobilje/NOUN
izobličiti/VERB > popačiti/VERB
izolacija/NOUN > izolacija/NOUN
izolacijski/ADJ > izolacijski/ADJ
izoliran/ADJ > izoliran/ADJ (0.75)
izoliran/ADJ > posamezen/ADJ (0.25)
izolirati/ADJ > izoliran/ADJ
izolirati/VERB > izolirati/VERB
izopačiti/VERB > izobčiti/VERB
izostajati/VERB > izostati/VERB
izostanak/NOUN > izostanek/NOUN
izostati/VERB > izostati/VERB
izoštravati/VERB > izostriti/VERB (0.63)
izoštravati/VERB > izostati/VERB (0.37)
izrada/NOUN > izdelava/NOUN (0.55)
izrada/NOUN > izdelovanje/NOUN (0.45)
izraditi/VERB > pripraviti/VERB (0.79)
izraditi/VERB > ustvarjati/VERB (0.21)
izraelski/ADJ > izraelski/ADJ
izravan/ADJ > neposreden/ADJ
izravno/ADV > neposredno/ADV
izravnost/NOUN > neposrednost/NOUN
izraz/NOUN > izraz/NOUN
izraza/NOUN > izraz/NOUN
izraziti/ADJ > izrazit/ADJ
izraziti/VERB > izraziti/VERB
izrazito/ADV > izrazito/ADV
izračun/NOUN > izračun/NOUN
izračunati/ADJ > izračunan/ADJ
izračunati/VERB > izračunati/VERB
izrađivati/VERB > izdelovati/VERB
izražavanje/NOUN > izražanje/NOUN
izražavati/VERB > izražati/VERB
izražean/ADJ > izražen/ADJ
izražen/ADJ > izražen/ADJ
izražiti/ADJ > izražen/ADJ
izreka/NOUN > izrek/NOUN
izrezati/VERB > izrezati/VERB
izreći/VERB > izreči/VERB
izručiti/VERB > izročiti/VERB
izum/NOUN > izum/NOUN
izumitelj/NOUN > izumitelj/NOUN
izumiti/VERB > izumiti/VERB
izumrijeti/VERB > izumreti/VERB
izuzeće/NOUN > izvzetje/NOUN
izvaditi/VERB > vaditi/VERB (0.54)
izvaditi/VERB > vzeti/VERB (0.46)
izvan/ADP > zunaj/ADP
izvanredan/ADJ > izjemen/ADJ
izvansudski/ADJ > zunajsoden/ADJ
izvedba/NOUN > izvedba/NOUN (0.81)
izvedba/NOUN > priredba/NOUN (0.19)
izvedben/ADJ > izvedben/ADJ
izvesti/VERB > izvesti/VERB
izvijestiti/VERB > poročati/VERB
izvirati/VERB > izvirati/VERB
izviždan/ADJ > izžvižgan/ADJ
izvjestan/ADJ > vesten/ADJ
izvjestitelj/NOUN > poročevalec/NOUN
izvještavanje/NOUN > poročanje/NOUN
izvještavati/VERB > poročati/VERB
izvješće/NOUN > poročilo/NOUN (0.72)
izvješće/NOUN > poročanje/NOUN (0.28)
izvješćivanje/NOUN > poročanje/NOUN
izvlačenje/NOUN > pridobivanje/NOUN
izvlačiti/VERB > privlačiti/VERB (0.59)
izvlačiti/VERB > vlačiti/VERB (0.41)
izvor/NOUN > vir/NOUN
izvoran/ADJ > izviren/ADJ (0.83)
izvoran/ADJ > izvoren/ADJ (0.17)
izvornik/NOUN > izvirnik/NOUN
izvorno/ADV > izvirno/ADV (0.61)
izvorno/ADV > izvorno/ADV (0.39)
izvorski/ADJ > izvirski/ADJ
izvoz/NOUN > izvoz/NOUN
izvozan/ADJ > izvozen/ADJ
izvoziti/VERB > izvoziti/VERB
izvozni/ADJ > izvozen/ADJ
izvoznik/NOUN > izvoznik/NOUN
izvođač/NOUN > pogodbenik/NOUN
izvrsan/ADJ > izvršen/ADJ
izvrsni/ADJ > izvršen/ADJ (0.58)
izvrsni/ADJ > izvrsten/ADJ (0.42)
izvrsno/ADV > izvrstno/ADV (0.72)
izvrsno/ADV > odlično/ADV (0.28)
izvrsnost/NOUN > odličnost/NOUN
izvrstan/ADJ > izvrsten/ADJ (0.5)
izvrstan/ADJ > odličen/ADJ (0.5)
izvršan/ADJ > izvršen/ADJ
izvršavanje/NOUN > izvrševanje/NOUN
izvršavati/VERB > izvrševati/VERB
izvršiti/ADJ > izvršen/ADJ
izvršiti/VERB > razorožiti/VERB (0.46)
izvršiti/VERB > izvršiti/VERB (0.44)
izvršiti/VERB > opraviti/VERB (0.1)
ići/VERB > iti/VERB (0.8)
ići/VERB > vtisniti/VERB (0.2)
ičija/NOUN > strojnica/NOUN
iščekivanje/NOUN > čakanje/NOUN
iščekivati/VERB > pričakovati/VERB
ja/PRON > jaz/PRON
jabuka/NOUN > jabolka/NOUN
jacuzzi/NOUN > jazz/NOUN
jadna/NOUN > jasa/NOUN
jadranski/ADJ > jadranski/ADJ
jagoda/NOUN > jagoda/NOUN
jaguar/NOUN > jaguar/NOUN
jahač/NOUN > jahač/NOUN (0.73)
jahač/NOUN > jezdec/NOUN (0.27)
jaht/NOUN > jahta/NOUN
jahta/NOUN > jahta/NOUN
jaj/NOUN > jajce/NOUN
jajnik/NOUN > jajčnik/NOUN
jak/ADJ > močen/ADJ (0.64)
jak/ADJ > obilen/ADJ (0.36)
jakna/NOUN > jakna/NOUN
jako/ADV > zelo/ADV (0.74)
jako/ADV > lahko/ADV (0.26)
jakost/NOUN > jakost/NOUN
jama/NOUN > jama/NOUN
jamac/NOUN > jamica/NOUN (0.57)
jamac/NOUN > jam/NOUN (0.43)
jamstvo/NOUN > jamstvo/NOUN (0.79)
jamstvo/NOUN > zagotovilo/NOUN (0.21)
jamčevina/NOUN > varščina/NOUN
jamčiti/VERB > jamčiti/VERB (0.8)
jamčiti/VERB > zagotoviti/VERB (0.2)
japanski/ADJ > japonski/ADJ
jasan/ADJ > jasen/ADJ
jasen/ADJ > jasen/ADJ
jasna/NOUN > jasa/NOUN
jasno/ADJ > jasen/ADJ
jasno/ADV > jasno/ADV
jastog/NOUN > jastog/NOUN
jastoz/NOUN > jastog/NOUN
jastuk/NOUN > blazina/NOUN
jato/NOUN > jata/NOUN
javan/ADJ > javen/ADJ
javiti/VERB > javiti/VERB
javno/ADV > javno/ADV
javnost/NOUN > javnost/NOUN
jaz/NOUN > jaz/NOUN
jazz/NOUN > jazz/NOUN
jačati/VERB > jačati/VERB (0.83)
jačati/VERB > krepiti/VERB (0.17)
jebati/VERB > jebati/VERB
jeben/ADJ > eben/ADJ
jedan/NUM > en/NUM (0.8)
jedan/NUM > eden/NUM (0.2)
jedanaest/NUM > enajst/NUM
jedanaesterac/NOUN > enajsterica/NOUN
jedanaesti/ADJ > enajsti/ADJ
jedini/ADJ > edin/ADJ
jedinica/NOUN > enota/NOUN (0.81)
jedinica/NOUN > volivka/NOUN (0.19)
jedinka/NOUN > edinka/NOUN
jedino/ADV > edino/ADV
jedinom/ADV > edino/ADV
jedinstven/ADJ > edinstven/ADJ
jedinstvo/NOUN > enotnost/NOUN
jednak/ADJ > enak/DET (0.54)
jednak/ADJ > raven/ADJ (0.46)
jednako/ADV > enako/ADV
jednakopravnost/NOUN > enakopravnost/NOUN
jednakovrijedan/ADJ > enakovreden/ADJ
jednih/NUM > en/NUM
jednodnevan/ADJ > enodneven/ADJ
jednoglasno/ADV > soglasno/ADV
jednom/ADV > enkrat/ADV
jednosatan/ADJ > enouren/ADJ
jednosmjeran/ADJ > enosmeren/ADJ
jednostaničan/ADJ > enoceličen/ADJ
jednostavan/ADJ > enostaven/ADJ
jednostavno/ADV > enostavno/ADV (0.64)
jednostavno/ADV > preprosto/ADV (0.36)
jednostavnost/NOUN > enostavnost/NOUN (0.74)
jednostavnost/NOUN > preprostost/NOUN (0.26)
jednostran/ADJ > enostranski/ADJ
jednostrano/ADV > enostransko/ADV
jednotjedan/ADJ > enoten/ADJ
jednotjedan/NUM > enotedenski/ADJ
jeftin/ADJ > poceni/ADJ (0.83)
jeftin/ADJ > cenoven/ADJ (0.17)
jer/SCONJ > saj/CCONJ (0.59)
jer/SCONJ > ker/SCONJ (0.41)
jesen/NOUN > jesen/NOUN
jeseni/ADV > jeseni/ADV
jesenski/ADJ > jesenski/ADJ
jesti/VERB > jesti/VERB (0.81)
jesti/VERB > prehranjevati/VERB (0.19)
jetra/NOUN > jetra/NOUN (0.63)
jetra/NOUN > eter/NOUN (0.37)
jezero/NOUN > jezero/NOUN
jezgra/NOUN > jedro/NOUN
jezik/NOUN > jezik/NOUN
jezični/ADJ > jezičen/ADJ
joga/NOUN > joga/NOUN
jogurt/NOUN > jogurt/NOUN
joko/ADV > joko/ADV
jorkširski/ADJ > yorkshirski/ADJ
još/ADV > še/PART
judaš/NOUN > judoist/NOUN
jug/NOUN > jug/NOUN
jugoistok/NOUN > jugovzhod/NOUN
jugoistočan/ADJ > jugovzhoden/ADJ
jugoistočni/ADJ > jugovzhoden/ADJ
jugoistočno/ADV > jugovzhodno/ADV
jugoslavenski/ADJ > jugoslovanski/ADJ
jugozapad/NOUN > jugozahod/NOUN
jugozapadni/ADJ > jugozahoden/ADJ
jugozapadno/ADV > jugozahodno/ADV
juha/NOUN > juha/NOUN
junak/NOUN > junak/NOUN
jurišni/ADJ > jurišen/ADJ
jurnuti/VERB > napasti/VERB
jutarnji/ADJ > jutranji/ADJ
jutro/NOUN > jutro/NOUN
jutros/ADV > zjutraj/ADV
jutrošnji/ADJ > jutranji/ADJ
jučer/ADV > včeraj/ADV
jušni/ADJ > jušen/ADJ
južan/ADJ > južen/ADJ
južno/ADV > južno/ADV
južnoafrički/ADJ > južnoafriški/ADJ
južnokorejski/ADJ > južnokorejski/ADJ
k/ADP > k/ADP
kabel/NOUN > kabel/NOUN
kabelski/ADJ > kabelski/ADJ
kabina/NOUN > kabina/NOUN
kabinet/NOUN > kabinet/NOUN
kabriolet/NOUN > kabriolet/NOUN
kaciga/NOUN > čelada/NOUN
kad/ADV > ko/SCONJ (0.61)
kad/ADV > kad/ADV (0.21)
kad/ADV > kadar/SCONJ (0.18)
kad/SCONJ > ko/SCONJ
kada/ADV > ko/SCONJ
kadrovski/ADJ > kadrovski/ADJ
kafić/NOUN > kavarna/NOUN
kaj/PRON > kaj/PRON
kajak/NOUN > kajak/NOUN
kajati/VERB > obžalovati/VERB
kakav/DET > kak/DET (0.83)
kakav/DET > kakršnekol/DET (0.17)
kako/ADV > kako/ADV
kako/SCONJ > kako/ADV (0.69)
kako/SCONJ > da/SCONJ (0.31)
kalcij/NOUN > kalcij/NOUN
kalder/NOUN > kalder/NOUN
kalendar/NOUN > koledar/NOUN
kalendarski/ADJ > koledarski/ADJ
kalibrirati/ADJ > umerjen/ADJ
kalij/NOUN > kalij/NOUN
kalorija/NOUN > kalorija/NOUN
kalup/NOUN > kalup/NOUN
kalupa/NOUN > kalupa/NOUN
kamen/ADJ > kamen/ADJ
kamen/NOUN > kamen/NOUN
kamenje/NOUN > kamenje/NOUN
kamera/NOUN > kamera/NOUN
kamion/NOUN > kamion/NOUN
kamo/ADV > kam/ADV
kamp/NOUN > kamp/NOUN (0.46)
kamp/NOUN > kampa/NOUN (0.39)
kamp/NOUN > kampiranje/NOUN (0.15)
kampa/NOUN > kampa/NOUN
kampanja/NOUN > kampanja/NOUN
kampiranje/NOUN > kampiranje/NOUN
kampirati/VERB > kampirati/VERB
kampus/NOUN > naselje/NOUN
kanadski/ADJ > kanadski/ADJ
kanal/NOUN > kanal/NOUN
kanalizacija/NOUN > kanalizacija/NOUN
kancelar/NOUN > kancler/NOUN
kancelara/NOUN > kancler/NOUN
kancelarija/NOUN > kancler/NOUN
kancelarka/NOUN > kanclerka/NOUN
kandidat/NOUN > kandidat/NOUN
kandidatura/NOUN > kandidatura/NOUN
kandidiranje/NOUN > kandidiranje/NOUN
kandidirati/VERB > kandidirati/VERB
kanelon/NOUN > kanelon/NOUN
kanibal/NOUN > kanal/NOUN
kanjon/NOUN > kanjon/NOUN
kanjoning/NOUN > soteskanje/NOUN
kanta/NOUN > kanta/NOUN
kao/SCONJ > kot/SCONJ
kaos/NOUN > kaos/NOUN
kaotičan/ADJ > kaotičen/ADJ
kap/NOUN > kap/NOUN
kapa/NOUN > kapa/NOUN
kapacitet/NOUN > kapaciteta/NOUN
kapak/NOUN > kapa/NOUN
kapela/NOUN > kapela/NOUN
kapetan/NOUN > kapetan/NOUN
kapetanica/NOUN > kapetan/NOUN (0.69)
kapetanica/NOUN > kapetanka/NOUN (0.31)
kapetanov/ADJ > kapetanov/ADJ
kapilara/NOUN > kapilara/NOUN
kapital/NOUN > kapital/NOUN
kapitalistički/ADJ > kapitalističen/ADJ
kapitalizam/NOUN > kapitalizem/NOUN
kapljica/NOUN > kapljica/NOUN
kapsula/NOUN > kapsula/NOUN
karaj/NOUN > kara/NOUN
karakter/NOUN > karakter/NOUN
karakteristika/NOUN > karakteristika/NOUN
karantena/NOUN > karantena/NOUN
karat/NOUN > vozovnica/NOUN
karate/NOUN > karate/NOUN (0.56)
karate/NOUN > karat/NOUN (0.44)
karavan/NOUN > karavan/NOUN
kardinal/NOUN > kardinal/NOUN
karijera/NOUN > kariera/NOUN
karikatura/NOUN > karikatura/NOUN
karikaturist/NOUN > karikaturist/NOUN
karikaturo/NOUN > karikatura/NOUN
karikirati/VERB > karikirati/VERB
karipski/ADJ > karibski/ADJ
karizma/NOUN > karizma/NOUN
karizmatičan/ADJ > karizmatičen/ADJ
karneval/NOUN > karneval/NOUN
karoserija/NOUN > karoserija/NOUN
karta/NOUN > karta/NOUN (0.8)
karta/NOUN > zemljevid/NOUN (0.2)
kartel/NOUN > kartel/NOUN
kartica/NOUN > kartica/NOUN
kartiranje/NOUN > kartiranje/NOUN (0.75)
kartiranje/NOUN > karta/NOUN (0.25)
karton/NOUN > karton/NOUN
kasan/ADJ > kasen/ADJ
kasin/NOUN > igralnica/NOUN
kasina/NOUN > kozina/NOUN (0.53)
kasina/NOUN > igralnica/NOUN (0.47)
kasni/ADJ > kasen/ADJ
kasno/ADV > pozno/ADV (0.82)
kasno/ADV > kasno/ADV (0.18)
kaspijski/ADJ > kaspijski/ADJ
kat/NOUN > nadstropje/NOUN (0.55)
kat/NOUN > kat/NOUN (0.45)
katalizator/NOUN > katalizator/NOUN
katalog/NOUN > katalog/NOUN
katalonija/NOUN > katalonija/NOUN
katalonski/ADJ > katalonski/ADJ
katana/NOUN > kat/NOUN
katarza/NOUN > katarza/NOUN
katastrofa/NOUN > katastrofa/NOUN (0.78)
katastrofa/NOUN > nesreča/NOUN (0.22)
katastrofalan/ADJ > katastrofalen/ADJ
katastrofalno/ADV > katastrofalno/ADV
katedrala/NOUN > katedrala/NOUN
kategorija/NOUN > kategorija/NOUN
katolik/NOUN > katolik/NOUN
katolički/ADJ > katoliški/ADJ
kauč/NOUN > kavč/NOUN
kava/NOUN > kava/NOUN
kavadarkov/NOUN > kavadark/NOUN
kavanaughov/ADJ > Kavanaughov/ADJ
kazalište/NOUN > teater/NOUN
kazati/VERB > praviti/VERB (0.51)
kazati/VERB > dejati/VERB (0.39)
kazati/VERB > kazati/VERB (0.11)
kaznen/ADJ > kazenski/ADJ
kazneni/ADJ > kazenski/ADJ
kazneno/ADV > kazensko/ADV
kd/NOUN > kd/NOUN
kemija/NOUN > kemija/NOUN
kemijski/ADJ > kemijski/ADJ
kemikalija/NOUN > kemikalija/NOUN
ker/SCONJ > ker/SCONJ
keramika/NOUN > keramika/NOUN
kg/NOUN > kg/NOUN
ki/DET > kog/DET
kihanje/NOUN > nihanje/NOUN
kila/NOUN > kila/NOUN
kilogram/NOUN > kilogram/NOUN
kilometar/NOUN > kilometer/NOUN
kilovat/NOUN > kilovat/NOUN
kinematografija/NOUN > kinematografija/NOUN
kineski/ADJ > kitajski/ADJ
kino/NOUN > kino/NOUN
kiosk/NOUN > kiosk/NOUN
kip/NOUN > kip/NOUN
kipar/NOUN > kipar/NOUN
kirurg/NOUN > kirurg/NOUN
kirurgija/NOUN > kirurgija/NOUN
kirurški/ADJ > kirurški/ADJ
kiselina/NOUN > kislina/NOUN
kiseo/ADJ > kisel/ADJ
kisik/NOUN > kisik/NOUN
kit/NOUN > kit/NOUN
kiša/NOUN > deževje/NOUN (0.47)
kiša/NOUN > dež/NOUN (0.4)
kiša/NOUN > padavina/NOUN (0.14)
kišomjer/NOUN > merilnik/NOUN
klada/NOUN > klada/NOUN
klanjanje/NOUN > klanje/NOUN
klarinetist/NOUN > klarinet/NOUN
klasa/NOUN > razred/NOUN
klasik/NOUN > klasik/NOUN
klasika/NOUN > klasika/NOUN
klasičan/ADJ > klasičen/ADJ
klati/VERB > klati/VERB
klauzula/NOUN > klavzula/NOUN
klavir/NOUN > klavir/NOUN
klavocin/NOUN > klavocin/NOUN
klet/NOUN > klet/NOUN
klicati/VERB > klicati/VERB
klik/NOUN > klik/NOUN
kliknuti/VERB > klikniti/VERB
kliktivizam/NOUN > kliktivizem/NOUN
klima/NOUN > dihanje/NOUN
klimatski/ADJ > klimatski/ADJ
klin/NOUN > klin/NOUN
klinika/NOUN > klinika/NOUN
kliničar/NOUN > klinik/NOUN (0.79)
kliničar/NOUN > klinika/NOUN (0.21)
klinički/ADJ > kliničen/ADJ
klinjo/NOUN > klin/NOUN (0.55)
klinjo/NOUN > klina/NOUN (0.45)
klizaljka/NOUN > drsalka/NOUN
klizanje/NOUN > klanje/NOUN
kljun/NOUN > kljun/NOUN
ključ/NOUN > ključ/NOUN
ključan/ADJ > ključen/ADJ
kloniti/VERB > kloniti/VERB
klopka/NOUN > klop/NOUN
klor/NOUN > klor/NOUN
klub/NOUN > klub/NOUN
klupski/ADJ > klubski/ADJ (0.79)
klupski/ADJ > skupinski/ADJ (0.21)
km/NOUN > km/NOUN
knez/NOUN > knez/NOUN
knjiga/NOUN > knjiga/NOUN
književan/ADJ > književen/ADJ
književnost/NOUN > književnost/NOUN
knjižnica/NOUN > knjižnica/NOUN
koalicija/NOUN > koalicija/NOUN
koalicijski/ADJ > koalicijski/ADJ
koautor/NOUN > soavtor/NOUN
kocka/NOUN > kocka/NOUN
kockanje/NOUN > kockanje/NOUN
kockar/NOUN > kocka/NOUN
kod/ADP > pri/ADP (0.51)
kod/ADP > kod/ADP (0.49)
kod/NOUN > koda/NOUN
kodakov/NOUN > kodak/NOUN
kodeks/NOUN > kodeks/NOUN
kodirati/ADJ > kodiran/ADJ
koeficijent/NOUN > koeficient/NOUN
kofein/NOUN > kofein/NOUN
koga/DET > koga/DET
kogeneracija/NOUN > generacija/NOUN
kognitivan/ADJ > kognitiven/ADJ
kokain/NOUN > kokain/NOUN
kokoda/NOUN > kokod/NOUN
kokoš/NOUN > kokoš/NOUN
koktel/NOUN > koktejl/NOUN
kol/NOUN > kol/NOUN
kolač/NOUN > kolač/NOUN
koledž/NOUN > kolaž/NOUN
kolega/NOUN > kolega/NOUN
kolegica/NOUN > kolegica/NOUN
kolegij/NOUN > kolega/NOUN (0.83)
kolegij/NOUN > kolegij/NOUN (0.17)
kolekcija/NOUN > kolekcija/NOUN
kolektiv/NOUN > kolektiv/NOUN
kolektivan/ADJ > kolektiven/ADJ
kolica/NOUN > kol/NOUN (0.58)
kolica/NOUN > voziček/NOUN (0.42)
kolika/NOUN > kolika/NOUN
koliko/ADV > kako/ADV (0.81)
koliko/ADV > tako/ADV (0.19)
količina/NOUN > količina/NOUN (0.81)
količina/NOUN > padavina/NOUN (0.19)
koljeno/NOUN > koleno/NOUN
kolo/NOUN > kolo/NOUN
kolona/NOUN > kolona/NOUN
kolonija/NOUN > kolonija/NOUN
kolonijalan/ADJ > kolonialen/ADJ
kolos/NOUN > kolos/NOUN
kolovoz/NOUN > avgust/NOUN
kolumna/NOUN > kolumna/NOUN
kolumnist/NOUN > kolumist/NOUN
kolumnista/NOUN > kolumna/NOUN (0.55)
kolumnista/NOUN > kolumist/NOUN (0.45)
koma/NOUN > koma/NOUN (0.69)
koma/NOUN > kom/NOUN (0.31)
komad/NOUN > kos/NOUN
komarac/NOUN > komar/NOUN
kombi/NOUN > kombi/NOUN
kombinacija/NOUN > kombinacija/NOUN
kombiniranje/NOUN > kombiniranje/NOUN
kombinirati/ADJ > kombiniran/ADJ
kombinirati/VERB > kombinirati/VERB (0.64)
kombinirati/VERB > združevati/VERB (0.36)
komedija/NOUN > komedija/NOUN
komemoracija/NOUN > komemoracija/NOUN
komentar/NOUN > komentar/NOUN
komentator/NOUN > komentator/NOUN
komentiranje/NOUN > komentiranje/NOUN
komentirati/VERB > komentirati/VERB
komercijalan/ADJ > komercialen/ADJ
komercijalizacija/NOUN > komercializacija/NOUN
komet/NOUN > komet/NOUN
komisija/NOUN > komisija/NOUN
komičar/NOUN > komik/NOUN
kompaktan/ADJ > kompakten/ADJ
kompanija/NOUN > družba/NOUN
kompas/NOUN > kompas/NOUN
kompatibilan/ADJ > kompatibilen/ADJ
kompetencija/NOUN > kompetenca/NOUN
kompleks/NOUN > kompleks/NOUN
kompleksan/ADJ > kompleksen/ADJ
kompletan/ADJ > kompleten/ADJ
komponenta/NOUN > komponenta/NOUN
kompozicija/NOUN > kompozicija/NOUN
kompromis/NOUN > kompromis/NOUN
komunalan/ADJ > komunalen/ADJ
komuniciranje/NOUN > komuniciranje/NOUN
komunicirati/VERB > komunicirati/VERB
komunikacija/NOUN > komunikacija/NOUN
komunikacijski/ADJ > komunikacijski/ADJ
komunist/NOUN > komunist/NOUN
komunistički/ADJ > komunističen/ADJ
komunizam/NOUN > komunizem/NOUN
konac/NOUN > konec/NOUN
konačan/ADJ > končen/ADJ
konačnica/NOUN > končnica/NOUN
konačno/ADV > končno/ADV
koncentracija/NOUN > koncentracija/NOUN
koncentrirati/VERB > poiskati/VERB
koncept/NOUN > koncept/NOUN
koncern/NOUN > koncern/NOUN
koncert/NOUN > koncert/NOUN
koncertni/ADJ > koncerten/ADJ
koncesij/NOUN > koncesija/NOUN
koncesijski/ADJ > koncesijski/ADJ
kondenzacija/NOUN > kondenzat/NOUN
kondicija/NOUN > kondicija/NOUN
kondom/NOUN > kondom/NOUN
kondoma/ADV > kondoma/ADV
konfederacija/NOUN > konfederacija/NOUN
konferencija/NOUN > konferenca/NOUN
konflikt/NOUN > konflikt/NOUN
konfuzija/NOUN > konfuzija/NOUN
kongregacija/NOUN > skupnost/NOUN
kongres/NOUN > kongres/NOUN
kongresni/ADJ > kongresen/ADJ
konj/NOUN > konj/NOUN
konje/NOUN > konj/NOUN
konjski/ADJ > konjski/ADJ
konkavan/ADJ > vbočen/ADJ
konkretan/ADJ > konkreten/ADJ
konkretno/ADV > konkretno/ADV
konkurencija/NOUN > konkurenca/NOUN
konkurent/NOUN > konkurent/NOUN
konkurentan/ADJ > konkurenčen/ADJ (0.7)
konkurentan/ADJ > tekmovalen/ADJ (0.3)
konkurentnost/NOUN > konkurenčnost/NOUN
konkurirati/VERB > konkurirati/VERB
konobar/NOUN > natakar/NOUN
konsenzus/NOUN > soglasje/NOUN
konsolidacija/NOUN > konsolidacija/NOUN
konstanta/NOUN > konstant/NOUN
konstantan/ADJ > konstanten/ADJ
konstantno/ADV > konstantno/ADV
konstitutivan/ADJ > konstitutiven/ADJ
konstruirati/VERB > konstruirati/VERB
konstrukcija/NOUN > konstrukcija/NOUN
kontakt/NOUN > kontakt/NOUN (0.55)
kontakt/NOUN > stik/NOUN (0.45)
kontaktirati/VERB > kontaktirati/VERB (0.82)
kontaktirati/VERB > poklicati/VERB (0.18)
kontekst/NOUN > kontekst/NOUN
kontinent/NOUN > kontinent/NOUN (0.77)
kontinent/NOUN > celina/NOUN (0.23)
kontinentalan/ADJ > celinski/ADJ
kontingent/NOUN > kontingent/NOUN
kontinuiran/ADJ > kontinuiran/ADJ (0.8)
kontinuiran/ADJ > neprestan/ADJ (0.2)
kontinuirano/ADV > kontinuirano/ADV
kontinuitet/NOUN > kontinuiteta/NOUN
kontinuum/NOUN > kontinuum/NOUN
kontra/NOUN > kontra/NOUN
kontracepcija/NOUN > kontracepcija/NOUN
kontracepcijski/ADJ > kontracepcijski/ADJ
kontrast/NOUN > kontrast/NOUN
kontrastno/ADV > kontrastno/ADV
kontrola/NOUN > nadzor/NOUN (0.56)
kontrola/NOUN > kontrola/NOUN (0.44)
kontrolan/ADJ > kontrolen/ADJ
kontroliran/ADJ > kontrolen/ADJ
kontrolirati/VERB > kontrolirati/VERB
kontrolor/NOUN > kontrolor/NOUN
kontroverzan/ADJ > kontroverzen/ADJ
konvencija/NOUN > konvencija/NOUN
konvencionalan/ADJ > konvencionalen/ADJ
konzerva/NOUN > konzerva/NOUN
konzervacijski/ADJ > zaščiten/ADJ
konzervativac/NOUN > konservativec/NOUN (0.79)
konzervativac/NOUN > konzervativec/NOUN (0.21)
konzervativan/ADJ > konservativen/ADJ (0.62)
konzervativan/ADJ > konzervativen/ADJ (0.38)
konzervatorski/ADJ > konservatorski/ADJ
konzola/NOUN > konzola/NOUN
konzorcij/NOUN > konzorcij/NOUN
konzulat/NOUN > konzulat/NOUN
konzumacija/NOUN > uživanje/NOUN
konzumiranje/NOUN > pitje/NOUN
konzumirati/VERB > piti/VERB
koordinacija/NOUN > koordinacija/NOUN
koordinator/NOUN > koordinator/NOUN
koordinatorica/NOUN > koordinator/NOUN
koordinirati/VERB > koordinirati/VERB
kopati/VERB > kopati/VERB
kopija/NOUN > kopija/NOUN
kopiranje/NOUN > kopiranje/NOUN
kopirati/VERB > kopirati/VERB
kopnen/ADJ > kopenski/ADJ
kopno/NOUN > kopno/NOUN (0.79)
kopno/NOUN > kopa/NOUN (0.21)
koprodukcija/NOUN > koprodukcija/NOUN (0.72)
koprodukcija/NOUN > produkcija/NOUN (0.28)
kor/NOUN > skor/NOUN (0.8)
kor/NOUN > skorje/NOUN (0.2)
korak/NOUN > korak/NOUN
koralj/NOUN > korala/NOUN
koraljni/ADJ > koralen/ADJ
korejski/ADJ > korejski/ADJ
korekcija/NOUN > korekcija/NOUN
korektan/ADJ > korekten/ADJ
korektivan/ADJ > korektiven/ADJ
korektno/ADV > korektno/ADV
koreograf/NOUN > koreograf/NOUN
koreografija/NOUN > koreografija/NOUN
koridor/NOUN > koridor/NOUN
korijen/NOUN > korenina/NOUN
korijenje/NOUN > korenje/NOUN (0.83)
korijenje/NOUN > korenina/NOUN (0.17)
korisnik/NOUN > uporabnik/NOUN
korisnost/NOUN > koristnost/NOUN
korist/NOUN > korist/NOUN
koristan/ADJ > koristen/ADJ
koristiti/ADJ > uporabljen/ADJ
koristiti/VERB > uporabljati/VERB
korito/NOUN > korito/NOUN
korištenje/NOUN > koriščenje/NOUN (0.57)
korištenje/NOUN > pošiljanje/NOUN (0.43)
kornjač/NOUN > želva/NOUN
koromač/NOUN > koromač/NOUN
koronavirus/NOUN > koronavirus/NOUN (0.75)
koronavirus/NOUN > virus/NOUN (0.25)
korpus/NOUN > korpus/NOUN
kortikosteroid/NOUN > kortikosteroid/NOUN
korumpiran/ADJ > skorumpiran/ADJ
korumpirati/ADJ > skorumpiran/ADJ
korupcija/NOUN > korupcija/NOUN
kosa/NOUN > kosa/NOUN (0.64)
kosa/NOUN > kos/NOUN (0.36)
kosina/NOUN > strmin/NOUN (0.61)
kosina/NOUN > režnj/NOUN (0.39)
kositi/VERB > kositi/VERB
kosovski/ADJ > kosovski/ADJ
kost/NOUN > kost/NOUN
kostim/NOUN > kostim/NOUN
kostimić/NOUN > kostim/NOUN
kostimografija/NOUN > kostumografija/NOUN
kotač/NOUN > kolo/NOUN
kotačić/NOUN > pobuda/NOUN
kovanica/NOUN > konica/NOUN
kozmetika/NOUN > kozmetika/NOUN
kozmetičarka/NOUN > kozmetika/NOUN
kozmetički/ADJ > kozmetičen/ADJ (0.57)
kozmetički/ADJ > lepoten/ADJ (0.28)
kozmetički/ADJ > kotički/ADJ (0.15)
kozmologija/NOUN > kozmologija/NOUN
koš/NOUN > koš/NOUN
košarica/NOUN > košarica/NOUN
košarka/NOUN > košarka/NOUN
košarkaš/NOUN > košarka/NOUN (0.53)
košarkaš/NOUN > košarkar/NOUN (0.47)
košarkaški/ADJ > košarkarski/ADJ
koštan/ADJ > koščen/ADJ
koštati/VERB > stati/VERB
koža/NOUN > koža/NOUN
kožan/ADJ > kožen/ADJ
kožica/NOUN > kožica/NOUN
kožni/ADJ > kožen/ADJ
kraj/NOUN > konec/NOUN (0.79)
kraj/NOUN > kraj/NOUN (0.21)
krajem/ADP > krajem/ADP (0.56)
krajem/ADP > konec/ADP (0.44)
krajnji/ADJ > končen/ADJ (0.47)
krajnji/ADJ > skrajen/ADJ (0.31)
krajnji/ADJ > krajen/ADJ (0.21)
krajolik/NOUN > krajina/NOUN (0.81)
krajolik/NOUN > pokrajina/NOUN (0.19)
krajolika/NOUN > krajina/NOUN
krak/NOUN > krak/NOUN
kralj/NOUN > kralj/NOUN
kraljevina/NOUN > kraljestvo/NOUN
kraljevski/ADJ > kraljev/ADJ (0.58)
kraljevski/ADJ > kraljevski/ADJ (0.42)
kraljevstvo/NOUN > kraljestvo/NOUN
kraljica/NOUN > kraljica/NOUN
krasan/ADJ > krasen/ADJ
krasiti/VERB > krasiti/VERB
krasno/ADV > krasno/ADV
krasti/VERB > krasti/VERB
kratak/ADJ > kratek/ADJ
krater/NOUN > krater/NOUN
kratica/NOUN > kratica/NOUN
kratiti/VERB > kratiti/VERB
kratki/ADJ > kraten/ADJ
kratko/ADV > kratko/ADV
kratkoročan/ADJ > kratkoročen/ADJ
kratkoročno/ADV > kratkoročno/ADV
kratkotrajan/ADJ > kratkotrajen/ADJ
kratkotrajni/ADJ > kratkotrajen/ADJ
krava/NOUN > krava/NOUN
krađa/NOUN > kraja/NOUN
krađe/NOUN > kraj/NOUN
krda/NOUN > krdelo/NOUN
kreacija/NOUN > kreacija/NOUN
kreativan/ADJ > kreativen/ADJ
kreativnost/NOUN > kreativnost/NOUN
kreator/NOUN > kreator/NOUN
kredit/NOUN > kredit/NOUN
kreditan/ADJ > krediten/ADJ
kreditiranje/NOUN > kreditiranje/NOUN
kreiranje/NOUN > kreiranje/NOUN
krema/NOUN > krema/NOUN
krenuti/VERB > kreniti/VERB (0.83)
krenuti/VERB > ubrati/VERB (0.17)
krepost/NOUN > krepost/NOUN
kretanje/NOUN > premikanje/NOUN (0.64)
kretanje/NOUN > plutje/NOUN (0.36)
kretati/VERB > premikati/VERB (0.37)
kretati/VERB > pomikati/VERB (0.32)
kretati/VERB > krožiti/VERB (0.31)
kreten/NOUN > kreten/NOUN
krhak/ADJ > krhek/ADJ
krijes/NOUN > kres/NOUN
krik/NOUN > krik/NOUN
krilan/ADJ > krilen/ADJ
krilatica/NOUN > krilatica/NOUN
krilo/NOUN > krilo/NOUN
kriminal/NOUN > kriminal/NOUN
kriminalac/NOUN > kriminalec/NOUN (0.83)
kriminalac/NOUN > storilec/NOUN (0.17)
kriminalan/ADJ > kriminalen/ADJ
kriminalistički/ADJ > kriminalističen/ADJ
krist/NOUN > kristal/NOUN
kristal/NOUN > kristal/NOUN
kristalan/ADJ > kristalen/ADJ
kriterij/NOUN > kriterij/NOUN
kriti/VERB > kriti/VERB (0.71)
kriti/VERB > skrivati/VERB (0.29)
kritika/NOUN > kritika/NOUN
kritizirati/ADJ > kritiziran/ADJ
kritizirati/VERB > kritizirati/VERB
kritičan/ADJ > kritičen/ADJ
kritičar/NOUN > kritika/NOUN (0.6)
kritičar/NOUN > kritik/NOUN (0.4)
kritički/ADJ > kritičen/ADJ
kritično/ADV > kritično/ADV
kriv/ADJ > kriv/ADJ
krivac/NOUN > krivec/NOUN
krivica/NOUN > krivica/NOUN
kriza/NOUN > kriza/NOUN
krizan/ADJ > krizen/ADJ
križ/NOUN > križ/NOUN (0.71)
križ/NOUN > križec/NOUN (0.29)
križanac/NOUN > križanec/NOUN
križanje/NOUN > križanje/NOUN
krletka/NOUN > kletka/NOUN
kronika/NOUN > kronika/NOUN
kroničan/ADJ > kroničen/ADJ
kronološki/ADV > kronološko/ADV
krov/NOUN > krov/NOUN
krovni/ADJ > kroven/ADJ
kroz/ADP > skozi/ADP
kročiti/VERB > skočiti/VERB
krošnja/NOUN > krošnja/NOUN
krpa/NOUN > krpa/NOUN
krstarenje/NOUN > križarjenje/NOUN
krstiti/VERB > krstiti/VERB
krug/NOUN > krog/NOUN
kruh/NOUN > kruh/NOUN
krumpir/NOUN > krompir/NOUN
kruna/NOUN > krona/NOUN
krut/ADJ > krut/ADJ
kruto/ADJ > krut/ADJ
krutost/NOUN > krutost/NOUN
kružan/ADJ > krožen/ADJ
kružiti/VERB > krožiti/VERB
krv/NOUN > kri/NOUN
krvav/ADJ > krvav/ADJ
krvlje/NOUN > kri/NOUN
krvni/ADJ > krven/ADJ
krvoločan/ADJ > krvoločen/ADJ
krvožilan/ADJ > obtočilen/ADJ
krčma/NOUN > krčma/NOUN
kršenje/NOUN > kršenje/NOUN
kršiti/VERB > kršiti/VERB
krštenje/NOUN > krčenje/NOUN
kršćanski/ADJ > krščanski/ADJ
kršćanstvo/NOUN > krščanstvo/NOUN
kubični/ADJ > kubičen/ADJ
kucati/VERB > kukati/VERB
kugla/NOUN > krogla/NOUN
kuglica/NOUN > kroglica/NOUN
kuhanje/NOUN > kuhanje/NOUN
kuhar/NOUN > kuhar/NOUN
kuharica/NOUN > kuharica/NOUN
kuhati/ADJ > kuhan/ADJ
kuhati/VERB > kuhati/VERB
kuhinja/NOUN > kuhinja/NOUN
kuhinjski/ADJ > kuhinjski/ADJ
kukati/VERB > kukati/VERB
kulisa/NOUN > kulisa/NOUN
kult/NOUN > kult/NOUN
kultan/ADJ > kulten/ADJ
kultur/NOUN > kultura/NOUN
kultura/NOUN > kultura/NOUN
kulturan/ADJ > kulturen/ADJ
kulturnjak/NOUN > kulturnik/NOUN
kulturno/ADV > kulturno/ADV
kulturološki/ADJ > kulturen/ADJ
kuna/NOUN > kuna/NOUN
kup/NOUN > kup/NOUN (0.6)
kup/NOUN > pokal/NOUN (0.4)
kupac/NOUN > kupec/NOUN
kupanje/NOUN > kopanje/NOUN
kupaonički/ADJ > kuponski/ADJ
kupiti/VERB > kupiti/VERB
kupnja/NOUN > nakup/NOUN
kuponski/ADJ > kuponski/ADJ
kupovan/ADJ > nakupovalen/ADJ
kupovanje/NOUN > kupovanje/NOUN
kupovati/VERB > kupiti/VERB (0.73)
kupovati/VERB > kupovati/VERB (0.27)
kupovina/NOUN > nakupovanje/NOUN
kupus/NOUN > zelje/NOUN
kurac/NOUN > kurec/NOUN (0.64)
kurac/NOUN > kurac/NOUN (0.36)
kurikulum/NOUN > kurikulum/NOUN
kut/NOUN > kot/NOUN
kuta/NOUN > kot/NOUN
kutija/NOUN > skrinjica/NOUN
kuća/NOUN > hiša/NOUN
kućanstvo/NOUN > gospodinjstvo/NOUN
kućni/ADJ > domač/ADJ (0.65)
kućni/ADJ > hišen/ADJ (0.35)
kušati/VERB > skušati/VERB
kušnja/NOUN > krošnja/NOUN (0.4)
kušnja/NOUN > košnja/NOUN (0.33)
kušnja/NOUN > kocka/NOUN (0.26)
kužiti/VERB > krožiti/VERB
kvadrant/NOUN > kvadrat/NOUN
kvadratić/NOUN > kvadrat/NOUN (0.82)
kvadratić/NOUN > kvadratek/NOUN (0.18)
kvadratni/ADJ > kvadraten/ADJ
kvalificirati/ADJ > kvalificiran/ADJ
kvalifikacija/NOUN > kvalifikacija/NOUN
kvalifikacijski/ADJ > kvalifikacijski/ADJ
kvaliteta/NOUN > kakovost/NOUN (0.63)
kvaliteta/NOUN > kvaliteta/NOUN (0.37)
kvalitetan/ADJ > kvaliteten/ADJ (0.79)
kvalitetan/ADJ > kakovosten/ADJ (0.21)
kvalitetni/ADJ > kvaliteten/ADJ
kvalitetno/ADV > kvalitetno/ADV
kvantitativan/ADJ > kvantitativen/ADJ
kvart/NOUN > soseska/NOUN
kvartet/NOUN > kvartet/NOUN
kvasac/NOUN > kvas/NOUN
kvačica/NOUN > kljukica/NOUN
kviz/NOUN > kviz/NOUN
kvota/NOUN > kvota/NOUN
kw/NOUN > kw/NOUN
kćer/NOUN > hčer/NOUN
kćera/NOUN > hči/NOUN
labirint/NOUN > labirint/NOUN
laboratorij/NOUN > laboratorij/NOUN
laboratorijski/ADJ > laboratorijski/ADJ
laburistički/ADJ > laburističen/ADJ
ladoški/ADJ > ladoški/ADJ
lady/NOUN > lady/NOUN
lagan/ADJ > malo/DET
lagati/VERB > lagati/VERB (0.81)
lagati/VERB > lazati/VERB (0.19)
laguna/NOUN > laguna/NOUN
laik/NOUN > laik/NOUN
lajanje/NOUN > lajanje/NOUN
lak/NOUN > lak/NOUN (0.78)
lak/NOUN > lek/NOUN (0.22)
lako/ADV > lahko/ADV (0.53)
lako/ADV > zlahka/ADV (0.47)
lakoća/NOUN > lakota/NOUN
lakši/ADJ > lahek/ADJ
lanac/NOUN > veriga/NOUN
lanen/ADJ > lanen/ADJ
lani/ADV > lani/ADV
lanjski/ADJ > lanski/ADJ
lansiranje/NOUN > testiranje/NOUN (0.66)
lansiranje/NOUN > izstrelitev/NOUN (0.34)
lansirati/ADJ > lansiran/ADJ
lansirati/VERB > lansirati/VERB
laser/NOUN > laser/NOUN
laserski/ADJ > laserski/ADJ
laska/NOUN > leska/NOUN
latino/ADJ > latino/ADJ
latinski/ADJ > latinski/ADJ
lav/NOUN > lev/NOUN
lavina/NOUN > poplava/NOUN
lavlji/ADJ > levji/ADJ
lačni/ADJ > lačen/ADJ
laž/NOUN > laž/NOUN
lažan/ADJ > lažen/ADJ
lažiti/VERB > lažiti/VERB
lažljiav/ADJ > lažniv/ADJ
le/CCONJ > le/PART
le/PART > le/PART
leak/NOUN > lek/NOUN
lebdjeti/VERB > lebdeti/VERB
led/NOUN > led/NOUN
leden/ADJ > leden/ADJ
ledenjak/NOUN > ledenik/NOUN
legalan/ADJ > legalen/ADJ
legalizacija/NOUN > legalizacija/NOUN
legalno/ADV > legalno/ADV
legao/NOUN > lega/NOUN
legenda/NOUN > legenda/NOUN
legendaran/ADJ > legendaren/ADJ
legija/NOUN > legija/NOUN
legitiman/ADJ > legitimen/ADJ
legura/NOUN > zlitina/NOUN
lekcija/NOUN > lekcija/NOUN
leopard/NOUN > leopard/NOUN
lepo/ADV > lepo/ADV
leslien/ADJ > lesliejien/ADJ
let/NOUN > let/NOUN (0.75)
let/NOUN > leto/NOUN (0.25)
letenje/NOUN > letenje/NOUN (0.63)
letenje/NOUN > letanje/NOUN (0.37)
leteći/ADJ > leteč/ADJ
letiti/VERB > leteti/VERB
letjelica/NOUN > letalnik/NOUN (0.63)
letjelica/NOUN > letalo/NOUN (0.37)
letjelice/NOUN > plovilo/NOUN
letjeti/VERB > leteti/VERB
leto/NOUN > leto/NOUN
leukemija/NOUN > levkemija/NOUN
levo/ADV > levo/ADV
lezbijka/NOUN > lezbijka/NOUN
lezija/NOUN > lezija/NOUN
leća/NOUN > leča/NOUN
leće/NOUN > leča/NOUN
leći/VERB > leči/VERB
leđa/NOUN > hrbet/NOUN
ležaj/NOUN > ležaj/NOUN
ležaljka/NOUN > mreža/NOUN
ležati/VERB > ležati/VERB
ležerno/ADV > ležerno/ADV
ležeći/ADJ > ležeč/ADJ
li/PART > ali/ADV
liberalan/ADJ > liberalen/ADJ
liberalizacija/NOUN > liberalizacija/NOUN
lice/NOUN > obraz/NOUN (0.67)
lice/NOUN > lice/NOUN (0.33)
licenca/NOUN > licenca/NOUN
licencirati/ADJ > licenciran/ADJ
licet/NOUN > lice/NOUN
lift/NOUN > dvigalo/NOUN
liga/NOUN > liga/NOUN
lijek/NOUN > zdravilo/NOUN (0.68)
lijek/NOUN > lek/NOUN (0.32)
lijen/ADJ > len/ADJ
lijep/ADJ > lep/ADJ
lijepiti/VERB > lepiti/VERB
lijepo/ADV > lepo/ADV
lijes/NOUN > les/NOUN
lijev/ADJ > lev/ADJ
lijevi/ADJ > lev/ADJ
lijevo/ADV > levo/ADV
lijećnik/NOUN > letnik/NOUN
liječenje/NOUN > zdravljenje/NOUN
liječnica/NOUN > ličnica/NOUN
liječnik/NOUN > zdravnik/NOUN
lik/NOUN > lik/NOUN
like/NOUN > lik/NOUN
liker/NOUN > liker/NOUN
likovan/ADJ > likoven/ADJ
likovni/ADJ > likoven/ADJ
likovnost/NOUN > likovnost/NOUN
likvidacija/NOUN > likvidacija/NOUN
limuzina/NOUN > limuzina/NOUN
linija/NOUN > linija/NOUN
linijski/ADJ > linijski/ADJ
link/NOUN > link/NOUN
lipa/NOUN > lipa/NOUN
lipanj/NOUN > junij/NOUN
lisnica/NOUN > listnica/NOUN
list/NOUN > list/NOUN (0.83)
list/NOUN > časnik/NOUN (0.17)
lista/NOUN > lista/NOUN (0.59)
lista/NOUN > list/NOUN (0.41)
listina/NOUN > listina/NOUN
listić/NOUN > listič/NOUN (0.62)
listić/NOUN > list/NOUN (0.38)
listopad/NOUN > oktober/NOUN
listopadski/ADJ > oktobrski/ADJ
litar/NOUN > liter/NOUN
litavski/ADJ > litovski/ADJ
literaran/ADJ > literaren/ADJ
literatura/NOUN > literatura/NOUN
litra/NOUN > liter/NOUN
livada/NOUN > travnik/NOUN
liverpoolski/ADJ > liverpoolski/ADJ
lišć/NOUN > listje/NOUN
lišće/NOUN > list/NOUN
ljekarna/NOUN > lekarna/NOUN
ljenjivac/NOUN > lenivec/NOUN
ljepilo/NOUN > lepilo/NOUN
ljepljiv/ADJ > lepljiv/ADJ
ljepota/NOUN > lepota/NOUN (0.7)
ljepota/NOUN > lepot/NOUN (0.3)
ljepotan/NOUN > lepota/NOUN (0.53)
ljepotan/NOUN > lepot/NOUN (0.47)
ljepotica/NOUN > lepotica/NOUN
ljepši/ADJ > lepš/ADJ (0.74)
ljepši/ADJ > lep/ADJ (0.26)
ljestvica/NOUN > lestvica/NOUN
ljetan/ADJ > leten/ADJ
ljetni/ADJ > leten/ADJ (0.63)
ljetni/ADJ > poleten/ADJ (0.37)
ljetno/ADV > letno/ADV
ljeto/NOUN > poletje/NOUN (0.7)
ljeto/NOUN > leto/NOUN (0.3)
ljetos/ADV > letos/ADV
ljetovališto/NOUN > letovišče/NOUN
ljetovanje/NOUN > letovanje/NOUN
ljetošnji/ADJ > letošnji/ADJ
ljevica/NOUN > levica/NOUN
ljevičarski/ADJ > levičarski/ADJ
ljigavac/NOUN > liga/NOUN
ljubav/NOUN > ljubezen/NOUN
ljubazniji/ADJ > prijazen/ADJ
ljubeći/ADV > ljubeče/ADV
ljubica/NOUN > ljubica/NOUN
ljubimac/NOUN > ljubimec/NOUN
ljubitelj/NOUN > ljubitelj/NOUN (0.75)
ljubitelj/NOUN > navdušenec/NOUN (0.25)
ljubiteljica/NOUN > ljubiteljica/NOUN
ljubiti/VERB > ljubiti/VERB
ljubljanski/ADJ > ljubljanski/ADJ
ljubljenje/NOUN > ljubljenje/NOUN
ljudski/ADJ > ljudski/ADJ (0.69)
ljudski/ADJ > človeški/ADJ (0.31)
ljudsko/ADV > ljudsko/ADV
ljudstvo/NOUN > ljudstvo/NOUN
ljuska/NOUN > luska/NOUN
ljut/ADJ > jezen/ADJ
ljutiti/VERB > lotiti/VERB
ljuštenje/NOUN > luščenje/NOUN
lobi/NOUN > lobi/NOUN
lobirati/VERB > lobirati/VERB
locirati/VERB > določiti/VERB
log/NOUN > log/NOUN
logika/NOUN > logika/NOUN
logistika/NOUN > logistika/NOUN
logičan/ADJ > logičen/ADJ
logički/ADJ > logičen/ADJ
logično/ADV > logično/ADV
logo/NOUN > logo/NOUN
logotip/NOUN > logotip/NOUN
lojalan/ADJ > lojalen/ADJ
lokacija/NOUN > lokacija/NOUN
lokal/NOUN > lokal/NOUN
lokalan/ADJ > lokalen/ADJ
lokalka/NOUN > lokal/NOUN
lokalni/ADJ > lokalen/ADJ
lokalno/ADV > lokalno/ADV
lokomotiva/NOUN > lokomotiva/NOUN
lonac/NOUN > lonec/NOUN
londonski/ADJ > londonski/ADJ
look/NOUN > lok/NOUN
lop/NOUN > tat/NOUN
lopatica/NOUN > lopatica/NOUN
lopov/NOUN > lopov/NOUN (0.6)
lopov/NOUN > lov/NOUN (0.4)
lopta/NOUN > žoga/NOUN
loptica/NOUN > žogica/NOUN
lord/NOUN > lord/NOUN
losos/NOUN > losos/NOUN
loto/NOUN > loto/NOUN
lov/NOUN > lov/NOUN
lova/NOUN > lov/NOUN
lovac/NOUN > lovec/NOUN
lovački/ADJ > lovski/ADJ
lovljenje/NOUN > lovljenje/NOUN
lovor/NOUN > lovor/NOUN
loš/ADJ > napadalen/ADJ (0.57)
loš/ADJ > slab/ADJ (0.43)
loše/ADV > slabo/ADV
loža/NOUN > loža/NOUN
lubanja/NOUN > lobanja/NOUN
lubenica/NOUN > lubenica/NOUN
lucidno/ADV > lucidno/ADV
luk/NOUN > lok/NOUN
luka/NOUN > luka/NOUN (0.46)
luka/NOUN > pristanišče/NOUN (0.42)
luka/NOUN > pristanek/NOUN (0.12)
luksemburški/ADJ > luksemburški/ADJ
luksuz/NOUN > luksuz/NOUN
luksuzan/ADJ > luksuzen/ADJ
luminoznost/NOUN > izsev/NOUN
lunaran/ADJ > lunaren/ADJ
lutati/VERB > lotevati/VERB
lutka/NOUN > lutka/NOUN
m/NOUN > M/NOUN (0.73)
m/NOUN > mana/NOUN (0.27)
mAh/NOUN > mah/NOUN
ma/INTJ > ma/INTJ
ma/PART > ma/PART
maca/NOUN > ma/NOUN
mafija/NOUN > mafija/NOUN (0.83)
mafija/NOUN > raja/NOUN (0.17)
mafijaš/NOUN > mafija/NOUN
magisterij/NOUN > magisterij/NOUN
magičan/ADJ > magičen/ADJ
magla/NOUN > megla/NOUN
magnet/NOUN > magnet/NOUN
magnetski/ADJ > magneten/ADJ
magnezij/NOUN > magnezija/NOUN
magnituda/NOUN > moč/NOUN
mah/NOUN > mah/NOUN
mahnuti/VERB > mahniti/VERB
mail/NOUN > mail/NOUN
mainstream/NOUN > mainstream/NOUN
maja/NOUN > ma/NOUN
majica/NOUN > majica/NOUN
majka/NOUN > mati/NOUN (0.77)
majka/NOUN > mama/NOUN (0.23)
majoneza/NOUN > majoneza/NOUN
makedonski/ADJ > makedonski/ADJ
maketa/NOUN > maketa/NOUN
makov/ADJ > makov/ADJ
makroekonomist/NOUN > makroekonomist/NOUN
makroekonomski/ADJ > makroekonomski/ADJ
maksimalan/ADJ > maksimalen/ADJ
maksimalno/ADV > maksimalno/ADV
maksimum/NOUN > maksimum/NOUN
malen/ADJ > majhen/ADJ
mali/ADJ > majhen/ADJ (0.8)
mali/ADJ > manj/DET (0.2)
maligne/ADJ > maligen/ADJ
malo/ADV > najmanj/ADV
malokoji/DET > malo/DET
maloprodaja/NOUN > maloprodaja/NOUN
maltretiranje/NOUN > nadlegovanje/NOUN
maltretirati/VERB > nadlegovati/VERB
mama/NOUN > mama/NOUN
mamac/NOUN > mamica/NOUN (0.62)
mamac/NOUN > vrhunec/NOUN (0.38)
mamian/ADJ > mamin/ADJ
mamica/NOUN > mamica/NOUN
mamin/ADJ > mamin/ADJ
mamini/ADJ > mamin/ADJ
man/ADJ > man/ADJ
management/NOUN > management/NOUN
manager/NOUN > manager/NOUN
mandat/NOUN > mandat/NOUN
manekenka/NOUN > manekenka/NOUN
manevar/NOUN > manever/NOUN
mangr/NOUN > mangr/NOUN
manifastacija/NOUN > manifestacija/NOUN
manifest/NOUN > manifest/NOUN (0.62)
manifest/NOUN > manifesta/NOUN (0.38)
manifestacija/NOUN > manifestacija/NOUN
manipulacija/NOUN > manipulacija/NOUN
manipulator/NOUN > manipulator/NOUN
manipuliranje/NOUN > manipuliranje/NOUN
manipulirati/VERB > manipulirati/VERB
manira/NOUN > manira/NOUN
manjak/NOUN > pomanjkanje/NOUN
manji/ADJ > man/ADJ
mantra/NOUN > manter/NOUN
mapa/NOUN > mapa/NOUN
maraton/NOUN > maraton/NOUN
maratonac/NOUN > maraton/NOUN
marelica/NOUN > marelica/NOUN
marginalan/ADJ > marginalen/ADJ
marihuana/NOUN > marihuana/NOUN
marimba/NOUN > marina/NOUN
marina/NOUN > marina/NOUN
marka/NOUN > znamka/NOUN (0.79)
marka/NOUN > marka/NOUN (0.21)
marketing/NOUN > marketing/NOUN (0.8)
marketing/NOUN > trženje/NOUN (0.2)
marketinški/ADJ > marketinški/ADJ
marksizam/NOUN > marksizem/NOUN
marljiv/ADJ > marljiv/ADJ
marmelada/NOUN > marmelada/NOUN
marokanski/ADJ > maroški/ADJ
marvina/NOUN > marina/NOUN
masa/NOUN > masa/NOUN
masaža/NOUN > masaža/NOUN
maserka/NOUN > maserka/NOUN
masivan/ADJ > masiven/ADJ
maska/NOUN > maska/NOUN
maskara/NOUN > maskara/NOUN
maskirati/ADJ > zamaskiran/ADJ
masovan/ADJ > masoven/ADJ
masovni/ADJ > masoven/ADJ
masovno/ADV > masovno/ADV
mass/NOUN > mas/NOUN
mast/NOUN > mast/NOUN
mastan/ADJ > masten/ADJ
master/NOUN > master/NOUN
matematika/NOUN > matematika/NOUN
matematičar/NOUN > matematik/NOUN (0.73)
matematičar/NOUN > matematika/NOUN (0.27)
matematički/ADJ > matematičen/ADJ
materija/NOUN > materija/NOUN
materijal/NOUN > material/NOUN
materijalan/ADJ > materialen/ADJ
materijalno/ADV > materialno/ADV
materinji/ADJ > materen/ADJ
maternica/NOUN > maternica/NOUN
mati/NOUN > mati/NOUN (0.63)
mati/NOUN > mat/NOUN (0.37)
matica/NOUN > matica/NOUN
matičan/ADJ > matičen/ADJ (0.73)
matičan/ADJ > domač/ADJ (0.27)
matura/NOUN > matura/NOUN
maturant/NOUN > maturant/NOUN
maturantica/NOUN > maturant/NOUN
maziti/VERB > mati/VERB
mazut/NOUN > mat/NOUN
mač/NOUN > meč/NOUN
mačak/NOUN > mačka/NOUN
maček/NOUN > maček/NOUN
mačeta/NOUN > mačeta/NOUN
mačevalac/NOUN > mečevalec/NOUN
mačevanje/NOUN > sabljanje/NOUN
mačji/ADJ > mačji/ADJ
mačka/NOUN > mačka/NOUN
mašinerija/NOUN > mašinerija/NOUN
maštanje/NOUN > ugovor/NOUN
mbit/NOUN > mbit/NOUN
med/ADP > med/ADP
med/NOUN > med/NOUN
medalja/NOUN > medalja/NOUN
media/NOUN > med/NOUN
medicina/NOUN > medicina/NOUN
medicinski/ADJ > medicinski/ADJ
medij/NOUN > medij/NOUN (0.77)
medij/NOUN > občilo/NOUN (0.23)
medijski/ADJ > medijski/ADJ
meditacija/NOUN > meditacija/NOUN
mediteranski/ADJ > mediteranski/ADJ
medvjed/NOUN > medved/NOUN
mehanika/NOUN > mehanika/NOUN
mehanizam/NOUN > mehanizem/NOUN
mehaničar/NOUN > mehanik/NOUN (0.81)
mehaničar/NOUN > mehanika/NOUN (0.19)
mehanički/ADJ > mehaničen/ADJ
mek/NOUN > me/NOUN
meksički/ADJ > mehiški/ADJ
melamin/NOUN > melamin/NOUN
melodija/NOUN > melodija/NOUN
membrana/NOUN > membrana/NOUN
memorija/NOUN > spomin/NOUN
memorijala/NOUN > memorial/NOUN
menadžer/NOUN > menedžer/NOUN
menadžerica/NOUN > menedžer/NOUN
menadžerski/ADJ > menedžerski/ADJ
menadžment/NOUN > menedžment/NOUN
meni/NOUN > men/NOUN
menstruacija/NOUN > menstruacija/NOUN
mentalan/ADJ > mentalen/ADJ
mentalitet/NOUN > mentaliteta/NOUN
mentor/NOUN > mentor/NOUN
mentorica/NOUN > mentorica/NOUN
mesni/ADJ > mesen/ADJ
meso/NOUN > meso/NOUN
met/NOUN > met/NOUN
meta/NOUN > meta/NOUN
metabolizam/NOUN > metabolizem/NOUN
metafora/NOUN > metafora/NOUN
metaforički/ADJ > metaforičen/ADJ
metal/NOUN > metal/NOUN (0.66)
metal/NOUN > kovina/NOUN (0.34)
metalac/NOUN > metalec/NOUN (0.67)
metalac/NOUN > metalac/NOUN (0.33)
metalan/ADJ > metalen/ADJ
metalik/NOUN > metal/NOUN
metar/NOUN > meter/NOUN
meteorit/NOUN > meteorit/NOUN
meteoritski/ADJ > meteoren/ADJ
metla/NOUN > meta/NOUN (0.66)
metla/NOUN > met/NOUN (0.34)
metod/NOUN > metoda/NOUN
metoda/NOUN > metoda/NOUN
metodistički/ADJ > metodističen/ADJ
metodologija/NOUN > metodologija/NOUN
metodološki/ADJ > metodološki/ADJ
metroplus/NOUN > metroplus/NOUN
metropola/NOUN > metropola/NOUN
metropolit/NOUN > metropolit/NOUN
metropolitan/NOUN > metropolitan/NOUN
meč/NOUN > tekma/NOUN (0.57)
meč/NOUN > igra/NOUN (0.3)
meč/NOUN > meč/NOUN (0.13)
mečev/ADJ > razprodan/ADJ
međ/ADP > med/ADP
među/ADP > med/ADP
međunarodan/ADJ > mednaroden/ADJ
međunarodni/ADJ > mednaroden/ADJ
međunarodno/ADV > mednarodno/ADV
međuokružan/ADJ > medkrajeven/ADJ
međuosovinski/ADJ > štirikolesen/ADJ
međutim/ADV > pa/CCONJ (0.66)
međutim/ADV > vendar/CCONJ (0.34)
mhz/NOUN > mhz/NOUN
mi/PRON > jaz/PRON (0.8)
mi/PRON > naš/DET (0.2)
mickelsonov/ADJ > Mickelsonov/ADJ
migracija/NOUN > migracija/NOUN
migracijski/ADJ > migracijski/ADJ
miiti/ADJ > jaz/PRON
mijenjati/VERB > meniti/VERB (0.47)
mijenjati/VERB > spremeniti/VERB (0.34)
mijenjati/VERB > menjati/VERB (0.19)
miješanje/NOUN > mešanje/NOUN
miješati/VERB > mešati/VERB (0.83)
miješati/VERB > vmešavati/VERB (0.17)
mikrobiologija/NOUN > mikrobiologija/NOUN
mikrofon/NOUN > mikrofon/NOUN
mikroskop/NOUN > mikroskop/NOUN
mikroskopist/NOUN > mikroskop/NOUN
mikrovalan/ADJ > mikrovaloven/ADJ
miksanje/NOUN > mešanje/NOUN
mil/NOUN > mil/NOUN
milenijski/ADJ > milanski/ADJ
milijarda/NOUN > milijarda/NOUN
milijarder/NOUN > milijarder/NOUN
milijon/NOUN > milijon/NOUN
milijun/NOUN > milijon/NOUN
milijunski/ADJ > milijonski/ADJ
milimetar/NOUN > milimeter/NOUN
milj/NOUN > milja/NOUN
milja/NOUN > milja/NOUN
milo/ADV > milo/ADV
milost/NOUN > milost/NOUN
mimo/ADP > mimo/ADP
min/NOUN > min/NOUN
mineral/NOUN > mineral/NOUN
mineralan/ADJ > mineralen/ADJ
mini/ADJ > mini/ADJ
minimalan/ADJ > minimalen/ADJ
minimalizam/NOUN > minimalizem/NOUN
minimalno/ADV > minimalno/ADV
minimum/NOUN > minimum/NOUN
minirati/VERB > minirati/VERB
ministar/NOUN > minister/NOUN
ministarski/ADJ > ministrski/ADJ
ministarstvo/NOUN > ministrstvo/NOUN
ministrica/NOUN > minister/NOUN (0.63)
ministrica/NOUN > ministrica/NOUN (0.37)
ministrov/ADJ > ministrov/ADJ
minus/NOUN > minus/NOUN
minut/NOUN > minuta/NOUN
minuta/NOUN > minuta/NOUN
minutes/NOUN > minutesa/NOUN (0.72)
minutes/NOUN > minuta/NOUN (0.28)
minuti/VERB > miniti/VERB
mir/NOUN > mir/NOUN
miran/ADJ > miren/ADJ
miris/NOUN > voh/NOUN (0.5)
miris/NOUN > vonj/NOUN (0.5)
mirno/ADV > mirno/ADV
mirovan/ADJ > miroven/ADJ
mirovanje/NOUN > mirovanje/NOUN
mirovni/ADJ > miroven/ADJ
misa/NOUN > mis/NOUN
misija/NOUN > misija/NOUN
misliti/VERB > misliti/VERB
miss/NOUN > miss/NOUN
misteriozan/ADJ > misteriozen/ADJ
mističan/ADJ > mističen/ADJ
mit/NOUN > mit/NOUN
mitski/ADJ > mitski/ADJ
mišljenje/NOUN > mnenje/NOUN
mišung/NOUN > ming/NOUN
mjehurić/NOUN > mehur/NOUN
mjera/NOUN > mera/NOUN (0.54)
mjera/NOUN > ukrep/NOUN (0.46)
mjerenje/NOUN > merjenje/NOUN
mjerilo/NOUN > merilo/NOUN
mjeriti/VERB > meriti/VERB
mjesec/NOUN > mesec/NOUN
mjesečan/ADJ > mesečen/ADJ
mjesečev/ADJ > mesečen/ADJ
mjesečni/ADJ > mesečen/ADJ
mjesečno/ADV > mesečno/ADV
mjesni/ADJ > mesen/ADJ
mjesto/NOUN > mesto/NOUN (0.81)
mjesto/NOUN > kraj/NOUN (0.19)
mješovit/ADJ > mešan/ADJ
mještanin/NOUN > meščan/NOUN
ml/NOUN > ml/NOUN
mlad/ADJ > mlad/ADJ
mladenka/NOUN > mladenka/NOUN
mladica/NOUN > mladica/NOUN
mladić/NOUN > mladič/NOUN
mlado/ADV > mlado/ADV
mladost/NOUN > mladost/NOUN
mladunac/NOUN > mladič/NOUN
mlaznica/NOUN > motor/NOUN
mlađ/ADJ > mlad/ADJ
mlađi/ADJ > mlad/ADJ
mlijeko/NOUN > mleko/NOUN
mliječan/ADJ > mlečen/ADJ
mm/NOUN > mm/NOUN
mmh/INTJ > mh/INTJ
mnijenje/NOUN > mnenje/NOUN
mnogi/ADJ > številen/ADJ (0.62)
mnogi/ADJ > veliko/DET (0.38)
mnogo/ADV > bolj/ADV
mnogo/DET > mnogo/DET
mnogobrojan/ADJ > številčen/ADJ
mnoštvo/NOUN > množica/NOUN (0.54)
mnoštvo/NOUN > moštvo/NOUN (0.46)
mobil/NOUN > mobil/NOUN
mobilan/ADJ > mobilen/ADJ
mobilizirati/VERB > mobilizirati/VERB
mobitel/NOUN > mobitel/NOUN
mod/NOUN > moda/NOUN
moda/NOUN > moda/NOUN
modar/ADJ > moder/ADJ
model/NOUN > model/NOUN
moderan/ADJ > sodoben/ADJ (0.62)
moderan/ADJ > moderen/ADJ (0.38)
moderator/NOUN > moderator/NOUN
moderatorica/NOUN > moderator/NOUN
modernizacija/NOUN > modernizacija/NOUN
moderno/ADV > moderno/ADV
modificiran/ADJ > modificiran/ADJ
modificirati/ADJ > modificiran/ADJ
modni/ADJ > moden/ADJ
modno/ADV > modno/ADV
modul/NOUN > modul/NOUN
modularnost/NOUN > modularnost/NOUN
moguć/ADJ > mogoč/ADJ (0.63)
moguć/ADJ > morebiten/ADJ (0.37)
moguće/ADV > mogoče/ADV
mogućnost/NOUN > možnost/NOUN
moj/DET > moj/DET
mokra/NOUN > mokra/NOUN
mokraća/NOUN > urin/NOUN
mokriti/VERB > iti/VERB
molba/NOUN > poziv/NOUN
molekula/NOUN > molekula/NOUN
molekuti/VERB > molekuti/VERB
moliti/VERB > moliti/VERB
molitva/NOUN > molitev/NOUN
moment/NOUN > moment/NOUN
momentum/NOUN > zagon/NOUN
momka/NOUN > moka/NOUN (0.72)
momka/NOUN > mona/NOUN (0.28)
momčad/NOUN > ekipa/NOUN
monaha/NOUN > mona/NOUN
monarhija/NOUN > monarhija/NOUN
monetaran/ADJ > monetaren/ADJ
monitor/NOUN > monitor/NOUN
monoksid/NOUN > monoksid/NOUN
monolog/NOUN > monolog/NOUN
monomorfan/ADJ > monomorfen/ADJ
monopol/NOUN > monopol/NOUN
monopolist/NOUN > monopolist/NOUN
monoteistički/ADJ > monoteističen/ADJ
monotonija/NOUN > monotonija/NOUN
montaža/NOUN > montaža/NOUN
mora/NOUN > mora/NOUN
moralan/ADJ > moralen/ADJ
moralno/ADV > moralno/ADV
morati/VERB > morati/VERB
more/NOUN > morje/NOUN
morfij/NOUN > morfije/NOUN
mornar/NOUN > mornar/NOUN
mornarica/NOUN > mornarica/NOUN
mornarski/ADJ > mornarski/ADJ
morski/ADJ > morski/ADJ
most/NOUN > most/NOUN
mostobran/NOUN > mostišče/NOUN
motiv/NOUN > motiv/NOUN
motivacija/NOUN > motivacija/NOUN
motiviran/ADJ > motiviran/ADJ
motiviranje/NOUN > motiviranje/NOUN
motivirati/ADJ > motiviran/ADJ
motivirati/VERB > motivirati/VERB
moto/NOUN > moto/NOUN
motor/NOUN > motor/NOUN
motoran/ADJ > motoren/ADJ
mozaik/NOUN > mozaik/NOUN
mozak/NOUN > možgani/NOUN
mozasauro/NOUN > mozozavro/NOUN
mozg/NOUN > mozg/NOUN (0.51)
mozg/NOUN > možgan/NOUN (0.29)
mozg/NOUN > možgani/NOUN (0.2)
moć/NOUN > moč/NOUN
moći/VERB > moči/VERB
moćn/ADJ > močen/ADJ (0.5)
moćn/ADJ > močn/ADJ (0.5)
moćno/ADV > močno/ADV
močvaran/ADJ > droben/ADJ
možda/ADV > morda/PART
moždan/ADJ > možganski/ADJ (0.76)
moždan/ADJ > možen/ADJ (0.24)
mr/INTJ > mr/INTJ
mr/NOUN > mr/NOUN
mrak/NOUN > mrak/NOUN
mraz/NOUN > mraz/NOUN
mračan/ADJ > mračen/ADJ
mreža/NOUN > mreža/NOUN (0.73)
mreža/NOUN > omrežje/NOUN (0.27)
mrežan/ADJ > spleten/ADJ
mri/DET > mr/ADJ
mrkvica/NOUN > mrvica/NOUN
mrtav/ADJ > mrtev/ADJ
mrtv/ADJ > mrtev/ADJ
mrtvozornik/NOUN > oglednik/NOUN
mrvica/NOUN > mrvica/NOUN
muda/NOUN > moda/NOUN
mudrovati/VERB > modrovati/VERB
muha/NOUN > muha/NOUN
muholovka/NOUN > muholovka/NOUN
muka/NOUN > moka/NOUN (0.5)
muka/NOUN > muka/NOUN (0.5)
multijet/NOUN > multijet/NOUN
multimedijski/ADJ > multimedijski/ADJ
multinacionalan/ADJ > multinacionalen/ADJ
multipao/ADJ > multipel/ADJ
munja/NOUN > bliskanje/NOUN
muppet/NOUN > mupetkom/NOUN
murija/NOUN > morija/NOUN
murja/NOUN > mora/NOUN
murski/ADJ > murski/ADJ
musliman/NOUN > musliman/NOUN
muslimanski/ADJ > muslimanski/ADJ
mutirati/VERB > mutirati/VERB
mutiti/VERB > motiti/VERB
muzej/NOUN > muzej/NOUN
muzejski/ADJ > muzejski/ADJ
muzika/NOUN > muzika/NOUN
mučan/ADJ > mučen/ADJ
mučenje/NOUN > mučenje/NOUN
mučiti/VERB > mučiti/VERB (0.81)
mučiti/VERB > motiti/VERB (0.19)
mučno/ADV > močno/ADV
muškarac/NOUN > moški/NOUN (0.81)
muškarac/NOUN > mošek/NOUN (0.19)
muški/ADJ > moški/ADJ
muž/NOUN > mož/NOUN
mužev/ADJ > možev/ADJ
muževan/ADJ > možat/ADJ
muževnost/NOUN > moškost/NOUN
mužjak/NOUN > samec/NOUN
na/ADP > na/ADP
nabasati/VERB > basati/VERB
nabava/NOUN > nabava/NOUN
nabaviti/VERB > nabaviti/VERB
nabavljati/VERB > nabavljati/VERB
nabiranje/NOUN > nabiranje/NOUN
naboj/NOUN > naboj/NOUN
nabrajati/VERB > nabrati/VERB
nabrijan/ADJ > nabran/ADJ
nabrijati/ADJ > nabran/ADJ
nabrijati/VERB > nabrati/VERB
nabrojati/VERB > nabrati/VERB
nacija/NOUN > nacija/NOUN
naciljati/VERB > ciljati/VERB
nacionalan/ADJ > nacionalen/ADJ
nacionalistički/ADJ > nacionalističen/ADJ
nacionalnost/NOUN > nacionalnost/NOUN
nacionalov/ADJ > nacionalen/ADJ
nacist/NOUN > nacist/NOUN
nacizam/NOUN > nacizem/NOUN
nacrt/NOUN > načrtovanje/NOUN
nad/ADP > nad/ADP
nada/NOUN > upanje/NOUN
nadahnuće/NOUN > navdiha/NOUN
nadal/VERB > nadati/VERB
nadalje/ADV > nadalje/ADV
nadanja/NOUN > nadnja/NOUN
nadaren/ADJ > nadarjen/ADJ
nadarenost/NOUN > nadarjenost/NOUN
nadati/VERB > upati/VERB
nadgledati/VERB > gledati/VERB
nadilaziti/VERB > nadati/VERB
nadimak/NOUN > vzdevek/NOUN
nadjačati/VERB > nadeti/VERB
nadležan/ADJ > nadležen/ADJ
nadmeni/ADJ > pompozen/ADJ
nadodavati/VERB > dodajati/VERB (0.51)
nadodavati/VERB > nadati/VERB (0.49)
nadograditi/VERB > nadgraditi/VERB
nadogradnja/NOUN > nadgradnja/NOUN
nadograđivati/VERB > nadgrajevati/VERB
nadoknaditi/VERB > nadoknaditi/VERB
nadolazeći/ADJ > bližajoč/ADJ (0.55)
nadolazeći/ADJ > prihajajoč/ADJ (0.45)
nadvijati/VERB > navijati/VERB
nadziran/ADJ > nadzoren/ADJ
nadzirati/VERB > nadzirati/VERB (0.73)
nadzirati/VERB > nadzorovati/VERB (0.27)
nadzor/NOUN > nadzor/NOUN
nadzorni/ADJ > nadzoren/ADJ
nadzornik/NOUN > nadzornik/NOUN
nadživjeti/VERB > živeti/VERB
nafta/NOUN > nafta/NOUN
naftan/ADJ > naften/ADJ
naftni/ADJ > naften/ADJ
naftovod/NOUN > naftovod/NOUN
nagađati/VERB > nagajati/VERB
nagib/NOUN > nagib/NOUN
naglasiti/VERB > poudariti/VERB (0.79)
naglasiti/VERB > glasiti/VERB (0.21)
naglašavanje/NOUN > oglaševanje/NOUN
naglo/ADV > naglo/ADV
nagnati/VERB > nagnati/VERB
nagodba/NOUN > poravnava/NOUN
nagon/NOUN > nagon/NOUN
nagovarati/VERB > nagovarjati/VERB
nagovijestiti/VERB > omeniti/VERB
nagovoriti/VERB > nagovoriti/VERB
nagrada/NOUN > nagrada/NOUN
nagraditi/VERB > nagraditi/VERB
nagradni/ADJ > nagraden/ADJ
nagrađen/ADJ > nagrajen/ADJ
nagrađivan/ADJ > nagrajen/ADJ
nagrađivanje/NOUN > nagrajevanje/NOUN
nagrađivati/VERB > nagrajevati/VERB
nahladan/ADJ > hladen/ADJ
nahraniti/VERB > nahraniti/VERB (0.59)
nahraniti/VERB > hraniti/VERB (0.41)
nahvaliti/VERB > hvaliti/VERB
naići/VERB > naleteti/VERB
najam/NOUN > najem/NOUN
najamnik/ADJ > najemen/ADJ
najamnik/NOUN > najemnik/NOUN
najamnika/NOUN > najemnik/NOUN
najamnina/NOUN > najemnina/NOUN
najaviti/VERB > napovedati/VERB (0.58)
najaviti/VERB > sporočiti/VERB (0.26)
najaviti/VERB > najaviti/VERB (0.16)
najdraži/ADJ > ljub/ADJ
naježiti/VERB > naježiti/VERB
najgoar/ADJ > najhujš/ADJ
najgore/ADV > gore/ADV
najmali/ADJ > mali/ADJ
najmlad/ADJ > mlad/ADJ
najnoviji/ADJ > najnov/ADJ
najpoznatiji/ADJ > poznat/ADJ
najpribližniji/ADV > blizu/ADV
najprije/ADV > najprej/ADV
najprodavaan/ADJ > prodajan/ADJ
najvisok/ADJ > visok/ADJ
najčešći/ADV > najbolj/ADV
najšiar/ADJ > šir/ADJ
nakana/NOUN > nakana/NOUN
nakit/NOUN > nakit/NOUN
naklada/NOUN > naklada/NOUN
nakloniti/ADJ > naklonjen/ADJ
nakloniti/VERB > nakloniti/VERB
naklonjen/ADJ > naklonjen/ADJ
naknada/NOUN > odškodnina/NOUN (0.78)
naknada/NOUN > vstopnina/NOUN (0.22)
naknadan/ADJ > naknaden/ADJ (0.76)
naknadan/ADJ > popotresen/ADJ (0.24)
naknadni/ADJ > naknaden/ADJ
naknadno/ADV > naknadno/ADV
nakon/ADP > po/ADP
nakratko/ADV > kratko/ADV
nalagati/VERB > nalagati/VERB (0.77)
nalagati/VERB > zahtevati/VERB (0.23)
nalaziti/VERB > nahajati/VERB (0.6)
nalaziti/VERB > ležati/VERB (0.4)
naletjeti/VERB > naleteti/VERB
nalijati/VERB > navijati/VERB
naljepnica/NOUN > nalepka/NOUN
nalog/NOUN > nalog/NOUN
naložiti/ADJ > naložen/ADJ
naložiti/VERB > naložiti/VERB
namakanje/NOUN > namakanje/NOUN
nametanje/NOUN > izvrševanje/NOUN
nametnuti/ADJ > zaračunan/ADJ
namibijski/ADJ > namibijski/ADJ
namijeniti/ADJ > namenjen/ADJ
namijeniti/VERB > namenjati/VERB (0.57)
namijeniti/VERB > nameniti/VERB (0.43)
namijenjen/ADJ > namenjen/ADJ
namjera/NOUN > namera/NOUN
namjeravati/VERB > nameravati/VERB
namjerno/ADV > namerno/ADV
namjestiti/VERB > namestiti/VERB
nanijeti/VERB > nanesti/VERB
nanizati/VERB > nanizati/VERB
nanos/NOUN > nanos/NOUN (0.76)
nanos/NOUN > nos/NOUN (0.24)
nanositi/VERB > nositi/VERB
nanovo/ADV > nanovo/ADV
nanošenje/NOUN > nošnja/NOUN (0.79)
nanošenje/NOUN > nošenje/NOUN (0.21)
naoko/ADV > oko/ADV
naoružanje/NOUN > artilerija/NOUN
naoružati/VERB > oborožiti/VERB
naočala/NOUN > očala/NOUN
naočale/NOUN > očala/NOUN
napad/NOUN > napad/NOUN
napadati/VERB > napadati/VERB
napadač/NOUN > napadalec/NOUN
napajanje/NOUN > napajanje/NOUN
napaliti/VERB > piti/VERB
napasti/VERB > napasti/VERB
napet/ADJ > napet/ADJ
napeti/ADJ > napet/ADJ
napetija/NOUN > napetost/NOUN
napetost/NOUN > napetost/NOUN
napisati/ADJ > napisan/ADJ (0.71)
napisati/ADJ > zapisan/ADJ (0.29)
napisati/VERB > zapisati/VERB (0.74)
napisati/VERB > napisati/VERB (0.26)
napj/NOUN > petje/NOUN
naplata/NOUN > plat/NOUN
naplaćivanje/NOUN > plačevanje/NOUN
naplaćivati/VERB > plačevati/VERB
napol/ADV > napol/ADV
napomenuti/VERB > pomeniti/VERB (0.52)
napomenuti/VERB > poudariti/VERB (0.37)
napomenuti/VERB > nameniti/VERB (0.11)
napominjati/VERB > ugotavljati/VERB
napor/NOUN > napor/NOUN (0.54)
napor/NOUN > prizadevanje/NOUN (0.46)
naporan/ADJ > naporen/ADJ
naporno/ADV > trdo/ADV
naposljetku/ADV > sčasoma/ADV
naprava/NOUN > naprava/NOUN
napraviti/ADJ > narejen/ADJ
napraviti/VERB > napraviti/VERB (0.62)
napraviti/VERB > narediti/VERB (0.38)
napravljen/ADJ > napravljen/ADJ
napredak/NOUN > napredek/NOUN
napredan/ADJ > napreden/ADJ
napredovanje/NOUN > napredovanje/NOUN
napredovati/VERB > napredovati/VERB
naprezati/VERB > naprezati/VERB
naprijed/ADV > naprej/ADV
naprimjer/ADV > naprimer/ADV
naprotiv/ADV > naproti/ADV
napuniti/VERB > napolniti/VERB (0.68)
napuniti/VERB > zapolniti/VERB (0.16)
napuniti/VERB > napisati/VERB (0.16)
napustiti/VERB > zapustiti/VERB
naputak/NOUN > napotek/NOUN
napuštanje/NOUN > zapuščanje/NOUN (0.76)
napuštanje/NOUN > puščanje/NOUN (0.24)
napuštati/VERB > zapuščati/VERB
narančast/ADJ > oranžen/ADJ
narasti/VERB > narasti/VERB
narav/NOUN > narava/NOUN
naravno/ADV > seveda/PART (0.75)
naravno/ADV > naravno/ADV (0.25)
naraštaj/NOUN > naraščaj/NOUN
naredan/ADJ > reden/ADJ
narediti/VERB > narediti/VERB (0.49)
narediti/VERB > odrediti/VERB (0.4)
narediti/VERB > naročiti/VERB (0.11)
naredni/ADJ > reden/ADJ (0.57)
naredni/ADJ > naslednji/ADJ (0.43)
narezati/ADJ > narezan/ADJ
narezati/VERB > narezati/VERB
narezivati/VERB > narezati/VERB
narod/NOUN > narod/NOUN
narodan/ADJ > naroden/ADJ
narodni/ADJ > naroden/ADJ
narudžba/NOUN > naročilo/NOUN
narugati/VERB > norčevati/VERB
naručiti/VERB > naročiti/VERB
narušiti/VERB > rušiti/VERB
naseiti/ADJ > poseljen/ADJ
naseljavati/VERB > naseljevati/VERB
naselje/NOUN > naselje/NOUN
nasilan/ADJ > nasilen/ADJ
nasilje/NOUN > nasilje/NOUN
nasilno/ADV > nasilno/ADV
nasip/NOUN > nasip/NOUN
nasjesti/VERB > nasesti/VERB
naslagati/VERB > seštevati/VERB
naslijediti/VERB > naslediti/VERB
nasljednik/NOUN > naslednik/NOUN
nasljedovati/VERB > naslediti/VERB
naslov/NOUN > naslov/NOUN
naslovni/ADJ > nasloven/ADJ
naslovnica/NOUN > naslovnica/NOUN
naslutiti/VERB > predpostavljati/VERB
nasmijati/VERB > nasmejati/VERB
nasmiješen/ADJ > smešen/ADJ
nasmiješiti/VERB > smešiti/VERB
naspavati/VERB > privoščiti/VERB
nastajati/VERB > nastajati/VERB
nastanak/NOUN > nastanek/NOUN
nastaniti/ADJ > nastanjen/ADJ
nastanjivati/VERB > nastati/VERB
nastao/ADJ > nastal/ADJ
nastati/VERB > nastati/VERB
nastavak/NOUN > nastavek/NOUN (0.47)
nastavak/NOUN > sestavina/NOUN (0.31)
nastavak/NOUN > nadaljevanje/NOUN (0.22)
nastaviti/VERB > nadaljevati/VERB
nastavljati/VERB > nastavljati/VERB (0.52)
nastavljati/VERB > nadaljevati/VERB (0.48)
nastojanje/NOUN > nastajanje/NOUN (0.6)
nastojanje/NOUN > prizadevanje/NOUN (0.4)
nastojati/VERB > nastajati/VERB (0.52)
nastojati/VERB > nastati/VERB (0.33)
nastojati/VERB > poskušati/VERB (0.16)
nastradati/VERB > zmanjšati/VERB
nastrojen/ADJ > nastrojen/ADJ
nastrojiti/ADJ > nastrojen/ADJ
nastup/NOUN > nastop/NOUN
nastupajući/ADJ > nastopajoč/ADJ
nastupati/VERB > nastopiti/VERB
nastupiti/VERB > nastopiti/VERB (0.81)
nastupiti/VERB > nastopati/VERB (0.19)
nasumičan/ADJ > nasičen/ADJ
nasuprot/ADP > nasproti/ADP
nasuprotno/ADV > nasprotno/ADV
nateći/VERB > zateči/VERB
natjecanje/NOUN > tekmovanje/NOUN
natjecate/NOUN > tekmovalec/NOUN
natjecatelj/NOUN > tekmovalka/NOUN
natjecateljica/NOUN > tekmovalec/NOUN
natjecateljski/ADJ > tekmovalen/ADJ
natjecati/VERB > tekmovati/VERB
natjerati/VERB > izkoristiti/VERB
natječaj/NOUN > natečaj/NOUN
natječajni/ADJ > tečajen/ADJ
nato/ADV > nato/ADV
natpis/NOUN > napis/NOUN
natuknuti/VERB > namigniti/VERB
nauk/NOUN > nauk/NOUN
nauka/NOUN > nauka/NOUN (0.68)
nauka/NOUN > nauk/NOUN (0.32)
naučiti/ADJ > naučen/ADJ
naučiti/VERB > naučiti/VERB
navati/VERB > navati/VERB
naveden/ADJ > naveden/ADJ
navesti/ADJ > naštet/ADJ (0.47)
navesti/ADJ > neoznačeen/ADJ (0.3)
navesti/ADJ > zapisan/ADJ (0.23)
navesti/VERB > navesti/VERB
navečer/ADV > zvečer/ADV
navigacija/NOUN > navigacija/NOUN
navigacijski/ADJ > navigacijski/ADJ
navijanje/NOUN > navijanje/NOUN (0.76)
navijanje/NOUN > navijač/NOUN (0.24)
navijati/VERB > navijati/VERB
navijač/NOUN > navijač/NOUN
navika/NOUN > navada/NOUN
navići/VERB > naviti/VERB
navlačiti/VERB > vlačiti/VERB
navod/NOUN > obtožba/NOUN
navodan/ADJ > domneven/ADJ (0.55)
navodan/ADJ > voden/ADJ (0.45)
navoditi/VERB > navoditi/VERB (0.72)
navoditi/VERB > voditi/VERB (0.28)
navodni/ADJ > domneven/ADJ (0.63)
navodni/ADJ > omenjen/ADJ (0.22)
navodni/ADJ > voden/ADJ (0.15)
navodno/ADV > naj/PART
navođenje/NOUN > navedba/NOUN
navrat/NOUN > vrat/NOUN
navrijeti/VERB > vreti/VERB
navršavati/VERB > opravljati/VERB
naziv/NOUN > ime/NOUN (0.68)
naziv/NOUN > naziv/NOUN (0.32)
nazivati/VERB > imenovati/VERB
naznaka/NOUN > znak/NOUN
nazor/NOUN > nazor/NOUN
nazov/NOUN > naziv/NOUN
nazvati/VERB > označiti/VERB (0.64)
nazvati/VERB > poimenovati/VERB (0.36)
naći/VERB > najti/VERB (0.61)
naći/VERB > nači/VERB (0.39)
načelnik/NOUN > načelnik/NOUN
načelno/ADV > načelno/ADV
načelo/NOUN > načelo/NOUN
način/NOUN > način/NOUN
načiniti/VERB > načenjati/VERB
načinjanje/NOUN > načenjanje/NOUN
načuditi/VERB > čuditi/VERB (0.56)
načuditi/VERB > začuditi/VERB (0.44)
naš/DET > naš/DET
našaliti/VERB > šaliti/VERB
naškoditi/VERB > škoditi/VERB
naštetiti/VERB > prizadeti/VERB
naštimati/VERB > našteti/VERB
nažalost/ADV > žal/ADV (0.82)
nažalost/ADV > presenetljivo/ADV (0.18)
naživo/ADV > živo/ADV
nd/CCONJ > d/CCONJ
ne/PART > ne/PART
ne-kirurški/ADJ > kirurški/ADJ
ne-video/ADJ > video/ADJ
neautoriziran/ADJ > neavtoriziran/ADJ
nebeski/ADJ > nebeški/ADJ
nebo/NOUN > nebo/NOUN
nedavan/ADJ > nedaven/ADJ
nedavno/ADV > nedavno/ADV
nedemokratski/ADJ > demokratski/ADJ (0.68)
nedemokratski/ADJ > nedemokratičen/ADJ (0.32)
nediscipliniran/ADJ > discipliniran/ADJ
nedjelja/NOUN > nedelja/NOUN
nedjeljiva/NOUN > nedelja/NOUN
nedjeljni/ADJ > nedeljski/ADJ
nedjelo/NOUN > nedelo/NOUN
nedjelovanje/NOUN > nedelovanje/NOUN
nedogled/NOUN > nedogled/NOUN
nedostajati/VERB > primanjkovati/VERB (0.51)
nedostajati/VERB > pogrešati/VERB (0.49)
nedostatak/NOUN > pomanjkanje/NOUN (0.56)
nedostatak/NOUN > pomanjkljivost/NOUN (0.44)
nedostupan/ADJ > nedostopen/ADJ
nedovoljan/ADJ > nedovoljen/ADJ
nedovoljno/ADV > redko/ADV
nedozvoljen/ADJ > nedovoljen/ADJ
nedugo/ADV > nedolgo/ADV
nedužan/ADJ > nedolžen/ADJ
nedužno/ADV > nedolžno/ADV
nedvosmislen/ADJ > nedvoumen/ADJ
nedvosmisleno/ADV > nedvoumno/ADV
neformalan/ADJ > neformalen/ADJ
negativan/ADJ > negativen/ADJ
negativno/ADV > negativno/ADV
nego/CCONJ > kot/SCONJ
negodovanje/NOUN > negodovanje/NOUN (0.76)
negodovanje/NOUN > neodobravanje/NOUN (0.24)
nehuman/ADJ > neumen/ADJ (0.51)
nehuman/ADJ > human/ADJ (0.49)
neidentificiran/ADJ > identificiran/ADJ
neimaština/NOUN > nemščina/NOUN
neimenovani/ADJ > neimenovan/ADJ
neindustrijski/ADJ > industrijski/ADJ
neinformiranost/NOUN > informiranost/NOUN
neiskorišten/ADJ > neizkoriščen/ADJ
neiskrenost/NOUN > iskrenost/NOUN
neispravan/ADJ > pomanjkljiv/ADJ
neistinit/ADJ > ogrožen/ADJ
neizbježan/ADJ > neizbežen/ADJ (0.79)
neizbježan/ADJ > neizogiben/ADJ (0.21)
neizbježno/ADV > neizbežno/ADV
neizmjeran/ADJ > neizmeren/ADJ
neizmjerno/ADV > neizmerno/ADV
nejasan/ADJ > nejasen/ADJ
nejednakost/NOUN > neenakost/NOUN
neka/DET > nek/DET
nekadašnji/ADJ > nekdanji/ADJ
nekakav/DET > nekak/DET (0.59)
nekakav/DET > nekakšen/DET (0.41)
nekako/ADV > nekako/ADV
neki/DET > nekateri/DET
neki/PRON > nekateri/DET (0.76)
neki/PRON > nekaj/DET (0.24)
neklasičan/ADJ > klasičen/ADJ
nekoliko/ADV > nekoliko/ADV
nekomercijalan/ADJ > komercialen/ADJ
nekompleksan/ADJ > kompleksen/ADJ
nekonvencionalan/ADJ > konvencionalen/ADJ
nekoć/ADV > nekoč/ADV
nekretnina/NOUN > nepremičnina/NOUN
nekvalitetan/ADJ > kvaliteten/ADJ
nelagodan/ADJ > nelagoden/ADJ
nelagodno/ADV > nelagodno/ADV
nelegalan/ADJ > nelegalen/ADJ
nelegitiman/ADJ > nelegitimen/ADJ
nelikvidnost/NOUN > likvidnost/NOUN
nelogično/ADV > logično/ADV
nemali/ADJ > nemi/ADJ
nemarno/ADV > nemarno/ADV
nematerijalan/ADJ > nematerialen/ADJ
nemati/VERB > imeti/VERB
nemački/ADJ > nemški/ADJ
nemetalan/ADJ > metalen/ADJ (0.56)
nemetalan/ADJ > nekovinski/ADJ (0.44)
nemilost/NOUN > nemilost/NOUN
neminovni/ADJ > jasen/ADJ
nemir/NOUN > nemir/NOUN (0.56)
nemir/NOUN > izgred/NOUN (0.31)
nemir/NOUN > nered/NOUN (0.13)
nemiran/ADJ > nemiren/ADJ
nemjerljiv/ADJ > nepredstavljiv/ADJ (0.51)
nemjerljiv/ADJ > merljiv/ADJ (0.49)
nemoguć/ADJ > nemogoč/ADJ
nemoguće/ADJ > nemogoč/ADJ
nemoguće/ADV > nemogoče/ADV
nemogući/ADJ > nemogoč/ADJ
nemogućnost/NOUN > nesposobnost/NOUN
nemoć/NOUN > nemoč/NOUN
nemoćan/ADJ > nemočen/ADJ
nemoćno/ADV > nemočno/ADV
nenadan/ADJ > nenaden/ADJ
nenadano/ADV > nenadno/ADV
nenamjeran/ADJ > nameren/ADJ (0.56)
nenamjeran/ADJ > nehoten/ADJ (0.44)
nenaseliti/ADJ > neposeljen/ADJ
nenasilan/ADJ > nasilen/ADJ
nenasilje/NOUN > nasilje/NOUN
nenormalan/ADJ > nenormalen/ADJ
neobičan/ADJ > neobičajen/ADJ
neobično/ADV > neobičajno/ADV (0.65)
neobično/ADV > pretirano/ADV (0.19)
neobično/ADV > smešno/ADV (0.15)
neobjavljen/ADJ > neobjavljen/ADJ
neodgovarajući/ADJ > neustrezen/ADJ
neodgovoran/ADJ > neodgovoren/ADJ
neodgovorni/ADJ > neodgovoren/ADJ
neodlučeno/ADV > neodločno/ADV
neodoljiv/ADJ > očarljiv/ADJ
neograničen/ADJ > neomejen/ADJ
neomogućavanje/NOUN > omogočanje/NOUN
neophodan/ADJ > neobhoden/ADJ
neophodno/ADV > močno/ADV
neorganiziran/ADJ > neorganiziran/ADJ
neosnovan/ADJ > osnoven/ADJ
neovisan/ADJ > neodvisen/ADJ (0.51)
neovisan/ADJ > samostojen/ADJ (0.49)
neovisno/ADV > neodvisno/ADV
neovisnost/NOUN > neodvisnost/NOUN
neočišćen/ADJ > očiščen/ADJ
nepažnja/NOUN > nagnjenost/NOUN
nepca/NOUN > nebo/NOUN
neplaćen/ADJ > neplačan/ADJ
neplodnost/NOUN > neplodnost/NOUN
nepobjediv/ADJ > neranljiv/ADJ
nepokolebljiv/ADJ > neomajen/ADJ
nepokretan/ADJ > nepokreten/ADJ
neporažen/ADJ > nepremagan/ADJ
neposredan/ADJ > neposreden/ADJ
neposredno/ADV > neposredno/ADV
neposrednost/NOUN > neposrednost/NOUN
nepostojeći/ADJ > nedostopen/ADJ
nepotpun/ADJ > nepopoln/ADJ
nepotreban/ADJ > nepotreben/ADJ
nepotvrditi/ADJ > potrjen/ADJ
nepovezan/ADJ > nepovezan/ADJ
nepovjerenje/NOUN > nezaupanje/NOUN (0.83)
nepovjerenje/NOUN > nezaupnica/NOUN (0.17)
nepovratan/ADJ > nepovraten/ADJ
nepovratno/ADV > nepovratno/ADV
nepoznat/ADJ > neznan/ADJ
nepošten/ADJ > nepošten/ADJ
nepoštovanje/NOUN > nespoštovanje/NOUN
nepraktičan/ADJ > nepraktičen/ADJ
nepravda/NOUN > krivica/NOUN
nepravdi/ADJ > nepravi/ADJ
nepravilan/ADJ > nepravilen/ADJ
nepravilnost/NOUN > nepravilnost/NOUN
neprecizan/ADJ > zgrešen/ADJ
nepregledan/ADJ > nepregleden/ADJ
neprehrambeni/ADJ > neživilski/ADJ
neprekidno/ADV > neprestano/ADV
neprekinut/ADJ > neprekinjen/ADJ
neprepoznatljiv/ADJ > neprepoznaven/ADJ
neprestan/ADJ > neprestan/ADJ
neprestano/ADV > neprestano/ADV
neprihvatljiv/ADJ > nesprejemljiv/ADJ
neprijatelj/NOUN > sovražnik/NOUN
neprijateljski/ADJ > sovražen/ADJ
neprijateljstvo/NOUN > razdoro/NOUN
neprikladan/ADJ > neprimeren/ADJ
neprimjeren/ADJ > neprimeren/ADJ
neprimjereno/ADV > neprimerno/ADV
nepripremiti/ADJ > nepripravljen/ADJ
nepristranost/NOUN > nepristranskost/NOUN
neprofitan/ADJ > neprofiten/ADJ (0.79)
neprofitan/ADJ > nepridobiten/ADJ (0.21)
nepromijenjen/ADJ > nespremenjen/ADJ
nerad/NOUN > nerad/NOUN
neradni/ADJ > nereden/ADJ
nerazuman/ADJ > nerazumen/ADJ
nerazumijevanje/NOUN > nerazumevanje/NOUN
nerazumljiv/ADJ > nerazumljiv/ADJ
nerazumno/ADV > nerazumno/ADV
nerealan/ADJ > nerealen/ADJ
nerealiziran/ADJ > nerealen/ADJ (0.51)
nerealiziran/ADJ > nepretvorjeen/ADJ (0.49)
nerealno/ADV > nerealno/ADV
nered/NOUN > nered/NOUN (0.8)
nered/NOUN > nerad/NOUN (0.2)
nerijetko/ADV > neredko/ADV
neriješen/ADJ > nerešen/ADJ
nerješavanje/NOUN > reševanje/NOUN
nerođen/ADJ > neroden/ADJ
nervoza/NOUN > nervoza/NOUN
nesebičan/ADJ > nesebičen/ADJ
nesigurnost/NOUN > nesigurnost/NOUN
nesklad/NOUN > sklad/NOUN
neslaganje/NOUN > nesoglasje/NOUN
neslužben/ADJ > služben/ADJ
nespavanje/NOUN > spanje/NOUN
nespominjanje/NOUN > spominjanje/NOUN
nesporazum/NOUN > nesporazum/NOUN
nesposoban/ADJ > nesposoben/ADJ
nesposobnost/NOUN > nesposobnost/NOUN
nespretan/ADJ > nespreten/ADJ
nesretan/ADJ > nesrečen/ADJ
nesreća/NOUN > nesreča/NOUN
nestabilan/ADJ > nestabilen/ADJ
nestabilnost/NOUN > nestabilnost/NOUN
nestanak/NOUN > izginotje/NOUN (0.59)
nestanak/NOUN > izpad/NOUN (0.41)
nestati/VERB > izginiti/VERB
nestranački/ADJ > nestrankarski/ADJ
nesuglasje/NOUN > nesoglasje/NOUN
nesumnjivo/ADV > nedvomno/ADV
netipičan/ADJ > tipičen/ADJ
netko/PRON > nekdo/PRON (0.68)
netko/PRON > nekog/DET (0.32)
neto/ADJ > neto/ADJ
neto/ADV > neto/ADV
netom/ADV > neto/ADV
netočan/ADJ > točen/ADJ
neugodan/ADJ > neugoden/ADJ (0.71)
neugodan/ADJ > neprijeten/ADJ (0.29)
neugodnost/NOUN > ugodnost/NOUN
neumorno/ADV > neumorno/ADV
neuobičajen/ADJ > neobičajen/ADJ
neuobičajeno/ADV > neobičajno/ADV (0.62)
neuobičajeno/ADV > nenavadno/ADV (0.38)
neuredno/ADV > neuradno/ADV
neurološki/ADJ > nevrološki/ADJ
neuspio/ADJ > neuspel/ADJ (0.68)
neuspio/ADJ > neuspešen/ADJ (0.32)
neuspjeh/NOUN > neuspeh/NOUN (0.82)
neuspjeh/NOUN > neuspešnost/NOUN (0.18)
neuspješan/ADJ > neuspešen/ADJ
neuspješno/ADV > neuspešno/ADV
neutemeljen/ADJ > neutemeljen/ADJ
neutralan/ADJ > nevtralen/ADJ
neutralizacija/NOUN > nevtralizacija/NOUN
neutralizirati/VERB > nevtralizirati/VERB
neutralnost/NOUN > nevtralnost/NOUN
neučinkovitost/NOUN > neučinkovitost/NOUN
nevažan/ADJ > važen/ADJ
nevažno/ADV > nežno/ADV
nevelik/ADJ > velik/ADJ
nevezan/ADJ > vezan/ADJ (0.62)
nevezan/ADJ > vezen/ADJ (0.38)
nevidljiv/ADJ > neviden/ADJ
nevidljivost/NOUN > vidljivost/NOUN
nevina/NOUN > vina/NOUN
nevino/NOUN > vino/NOUN
neviđen/ADJ > viden/ADJ
nevjera/NOUN > nevera/NOUN (0.77)
nevjera/NOUN > vera/NOUN (0.23)
nevjernik/NOUN > vernik/NOUN
nevjerojatan/ADJ > bučen/ADJ
nevjerojatno/ADV > neverjetno/ADV (0.74)
nevjerojatno/ADV > izjemno/ADV (0.26)
nevladin/ADJ > nevladen/ADJ (0.82)
nevladin/ADJ > vladen/ADJ (0.18)
nevolj/NOUN > volja/NOUN
nevolja/NOUN > volja/NOUN
nevrijedan/ADJ > nereden/ADJ
nezadovoljan/ADJ > nezadovoljen/ADJ (0.77)
nezadovoljan/ADJ > zadovoljen/ADJ (0.23)
nezadovoljstvo/NOUN > nezadovoljstvo/NOUN (0.73)
nezadovoljstvo/NOUN > zadovoljstvo/NOUN (0.27)
nezadrživo/ADV > nezadržno/ADV
nezahtjevan/ADJ > nezahteven/ADJ (0.77)
nezahtjevan/ADJ > zahteven/ADJ (0.23)
nezahvalan/ADJ > zahvalen/ADJ
nezainteresiran/ADJ > zainteresiran/ADJ
nezakonit/ADJ > nezakonit/ADJ (0.83)
nezakonit/ADJ > zakonit/ADJ (0.17)
nezakonito/ADV > nezakonito/ADV
nezamjenjiv/ADJ > nenadomestljiv/ADJ
nezanimljiv/ADJ > nezanimiv/ADJ (0.56)
nezanimljiv/ADJ > zanimiv/ADJ (0.44)
nezaposlen/ADJ > brezposeln/ADJ (0.65)
nezaposlen/ADJ > nezaposlen/ADJ (0.35)
nezaposlenost/NOUN > brezposelnost/NOUN (0.56)
nezaposlenost/NOUN > nezaposlenost/NOUN (0.44)
nezavisan/ADJ > neodvisen/ADJ
nezavisnost/NOUN > neodvisnost/NOUN
nezaštićen/ADJ > zaščiten/ADJ
nezdrav/ADJ > zdrav/ADJ
nezgodan/ADJ > zgoden/ADJ (0.48)
nezgodan/ADJ > nesrečen/ADJ (0.28)
nezgodan/ADJ > težaven/ADJ (0.24)
neznanac/NOUN > neznanec/NOUN
neznanje/NOUN > neznanje/NOUN
neznatan/ADJ > neznaten/ADJ
neznatno/ADV > neznatno/ADV
neči/DET > neč/DET
nečiji/DET > neč/DET
nečuven/ADJ > nezaslišan/ADJ
nešto/PRON > nekaj/PRON
neželjen/ADJ > neželen/ADJ
neživ/ADJ > neživ/ADJ
ni/PART > niti/PART
nicka/NOUN > enka/NOUN
nijedan/ADJ > noben/DET
nijedan/NUM > noben/DET
nijem/ADJ > nem/ADJ
nikad/ADV > nikoli/ADV
nikada/ADV > nikoli/ADV
nikako/ADV > nikakor/ADV (0.73)
nikako/ADV > nepremišljeno/ADV (0.27)
nikoli/ADV > nikoli/ADV
nimalo/ADV > nemalo/ADV
nina/NOUN > luknja/NOUN
nisko/ADV > nizko/ADV
nit/NOUN > nit/NOUN
niti/CCONJ > niti/CCONJ
niti/PART > niti/PART
nitko/PRON > nihče/PRON
nitrati/VERB > trati/VERB
nivo/NOUN > nivo/NOUN
niz/NOUN > niz/NOUN
nizak/ADJ > nizek/ADJ
nizozemski/ADJ > nizozemski/ADJ
niči/ADJ > prisilen/ADJ
niša/NOUN > niša/NOUN
ništa/PRON > nič/PRON
njega/NOUN > nega/NOUN
njegov/DET > njegov/DET
njegova/DET > njegov/DET
njegovati/VERB > negovati/VERB
njemački/ADJ > nemški/ADJ
njen/DET > njen/DET
njeni/DET > njen/DET
njezin/DET > njen/DET
nježan/ADJ > nežen/ADJ
nježni/ADJ > nežen/ADJ
nježno/ADV > nežno/ADV
nježnost/NOUN > nežnost/NOUN
njihati/VERB > nihati/VERB
njihov/DET > njihov/DET
njuše/AUX > vohati/VERB
no/CCONJ > toda/CCONJ (0.6)
no/CCONJ > vendar/CCONJ (0.4)
nobelovac/NOUN > nobelovec/NOUN
noga/NOUN > noga/NOUN
nogomet/NOUN > nogomet/NOUN
nogometan/ADJ > nogometen/ADJ
nogometaš/NOUN > nogometaš/NOUN
nogometni/ADJ > nogometen/ADJ
noisea/NOUN > nos/NOUN
nominacija/NOUN > imenovanje/NOUN (0.6)
nominacija/NOUN > nominacija/NOUN (0.4)
nominalan/ADJ > nominalen/ADJ
nominalno/ADV > nominalno/ADV
nominiran/ADJ > nominiran/ADJ
nominirati/ADJ > nominiran/ADJ
nona/NOUN > nona/NOUN
nonšalantno/ADV > nonšalantno/ADV
nordijski/ADJ > nordijski/ADJ
norma/NOUN > norma/NOUN
normalan/ADJ > normalen/ADJ (0.77)
normalan/ADJ > običajen/ADJ (0.23)
normalizacija/NOUN > normalizacija/NOUN (0.79)
normalizacija/NOUN > normaliziranje/NOUN (0.21)
normalno/ADV > normalno/ADV
norveški/ADJ > norveški/ADJ
nos/NOUN > nos/NOUN
nosan/ADJ > nosen/ADJ
noseći/ADJ > noseč/ADJ
nosil/NOUN > nosilo/NOUN
nositelj/NOUN > nositelj/NOUN (0.82)
nositelj/NOUN > nosilec/NOUN (0.18)
nositi/VERB > nositi/VERB
nosni/ADJ > nosen/ADJ
nosnica/NOUN > nosnica/NOUN
nostalgija/NOUN > nostalgija/NOUN
nostalgičan/ADJ > nostalgičen/ADJ
nota/NOUN > nota/NOUN
nov/ADJ > nov/ADJ
nova/NOUN > nova/NOUN
novac/NOUN > denar/NOUN
novajlija/NOUN > novinec/NOUN
novi/ADJ > nov/ADJ
noviji/ADJ > nov/ADJ
novinar/NOUN > novinar/NOUN
novinarka/NOUN > novinarka/NOUN
novinarski/ADJ > novinarski/ADJ
novinarstvo/NOUN > novinarstvo/NOUN
novine/NOUN > časopis/NOUN (0.64)
novine/NOUN > časnik/NOUN (0.36)
novo/ADV > novo/ADV
novoizgrađen/ADJ > novozgrajen/ADJ
novonastali/ADJ > novonastal/ADJ
novost/NOUN > novost/NOUN
novozelandski/ADJ > novozelandski/ADJ
novčanica/NOUN > žep/NOUN
noć/NOUN > noč/NOUN
noćni/ADJ > nočen/ADJ
noću/ADV > ponoči/ADV
nošenje/NOUN > nošnja/NOUN (0.64)
nošenje/NOUN > nošenje/NOUN (0.36)
nošnja/NOUN > nošnja/NOUN
nož/NOUN > nož/NOUN
nuditi/VERB > ponujati/VERB (0.52)
nuditi/VERB > nuditi/VERB (0.48)
nuklearan/ADJ > jedrski/ADJ (0.76)
nuklearan/ADJ > nuklearen/ADJ (0.24)
nula/NOUN > nula/NOUN (0.78)
nula/NOUN > ničla/NOUN (0.22)
numera/NOUN > mera/NOUN
numerički/ADJ > numeričen/ADJ
nuspojava/NOUN > pojava/NOUN
nutarnji/ADJ > notranji/ADJ
nutrijent/NOUN > trent/NOUN
nužan/ADJ > nujen/ADJ (0.63)
nužan/ADJ > osnoven/ADJ (0.37)
nužda/NOUN > noža/NOUN (0.7)
nužda/NOUN > nuja/NOUN (0.3)
nvidia/NOUN > vid/NOUN
nw/NOUN > w/NOUN
nz/ADP > z/ADP
o/ADP > o/ADP
ob/ADP > ob/ADP
oba/NUM > oba/DET
obala/NOUN > obala/NOUN
obalan/ADJ > obalen/ADJ
obalni/ADJ > obalen/ADJ
obaranje/NOUN > udarec/NOUN (0.55)
obaranje/NOUN > obarjanje/NOUN (0.45)
obarati/VERB > obeti/VERB (0.59)
obarati/VERB > obrati/VERB (0.41)
obasjati/VERB > obesiti/VERB
obati/VERB > obeti/VERB (0.43)
obati/VERB > oprati/VERB (0.43)
obati/VERB > obiti/VERB (0.15)
obaveza/NOUN > obveza/NOUN
obavezan/ADJ > obvezen/ADJ (0.6)
obavezan/ADJ > obvezan/ADJ (0.4)
obavezivati/VERB > obvezati/VERB
obavezno/ADV > obvezno/ADV
obavijest/NOUN > obvestilo/NOUN
obavijestiti/VERB > obvestiti/VERB
obaviti/VERB > opraviti/VERB
obavještajan/ADJ > obveščevalen/ADJ
obavještavanje/NOUN > obveščanje/NOUN
obavještavati/VERB > obveščati/VERB
obavljanje/NOUN > opravljanje/NOUN
obavljati/VERB > opravljati/VERB
obdukcija/NOUN > obdukcija/NOUN
obećanje/NOUN > obljuba/NOUN
obećati/VERB > obljubiti/VERB
obećavajući/ADJ > obetavno/ADJ (0.59)
obećavajući/ADJ > spodbuden/ADJ (0.41)
obećavati/VERB > obljubljati/VERB
obilan/ADJ > obilen/ADJ
obilje/NOUN > obilje/NOUN
obilježavanje/NOUN > spominjanje/NOUN
obilježavati/VERB > obeleževati/VERB
obilježiti/VERB > obeležiti/VERB
obilno/ADV > obilno/ADV
obitavati/VERB > obetati/VERB
obitelj/NOUN > družina/NOUN
obiteljski/ADJ > družinski/ADJ
obiti/VERB > obiti/VERB
obići/VERB > obiti/VERB
običaj/NOUN > običaj/NOUN
običan/ADJ > običajen/ADJ
obično/ADV > običajno/ADV
objava/NOUN > objava/NOUN
objaviti/ADJ > objavljen/ADJ
objaviti/VERB > objaviti/VERB
objavljen/ADJ > objavljen/ADJ
objavljivanje/NOUN > objavljanje/NOUN
objavljivati/VERB > objavljati/VERB
object/NOUN > objekt/NOUN
objed/NOUN > obed/NOUN
objediniti/VERB > prebuditi/VERB
objekt/NOUN > objekt/NOUN
objektiv/NOUN > objektiv/NOUN
objektivan/ADJ > objektiven/ADJ
objektivno/ADV > objektivno/ADV
objema/NOUN > objem/NOUN (0.72)
objema/NOUN > objava/NOUN (0.28)
objesiti/VERB > obesiti/VERB (0.63)
objesiti/VERB > objeti/VERB (0.37)
oblak/NOUN > oblak/NOUN
oblast/NOUN > oblast/NOUN
oblačiti/VERB > oblačiti/VERB
oblik/NOUN > oblika/NOUN
oblikovan/ADJ > oblikoven/ADJ (0.63)
oblikovan/ADJ > oblikovan/ADJ (0.37)
oblikovanje/NOUN > oblikovanje/NOUN
oblikovatelj/NOUN > oblikovalec/NOUN
oblikovati/ADJ > oblikovan/ADJ
oblikovati/VERB > oblikovati/VERB
obližnji/ADJ > bližnji/ADJ
obljetnica/NOUN > obletnica/NOUN
obloga/NOUN > obloga/NOUN
obnavljanje/NOUN > obnavljanje/NOUN
obnavljati/VERB > obnavljati/VERB
obnašati/VERB > obnašati/VERB
obnova/NOUN > obnova/NOUN
obnoviti/VERB > obnoviti/VERB
obod/NOUN > krajec/NOUN
obogatiti/ADJ > obogaten/ADJ
obogatiti/VERB > obogatiti/VERB
obojati/VERB > bati/VERB (0.62)
obojati/VERB > obiti/VERB (0.38)
obojen/ADJ > bojen/ADJ
oboji/DET > oboj/DET
obol/NOUN > bol/NOUN
oboljel/ADJ > obolel/ADJ
oboljenje/NOUN > obolenje/NOUN
oboljeti/VERB > boleti/VERB
oboren/ADJ > boren/ADJ
oborina/NOUN > padavina/NOUN
oboriti/VERB > podreti/VERB (0.52)
oboriti/VERB > boriti/VERB (0.48)
oboružan/ADJ > oborožen/ADJ
oboružati/VERB > oborožiti/VERB
obožavatelj/NOUN > oboževalec/NOUN
obožavati/VERB > oboževati/VERB
obrada/NOUN > obdelava/NOUN
obramben/ADJ > obramben/ADJ
obrana/NOUN > obramba/NOUN
obraniti/VERB > obraniti/VERB
obrasti/VERB > obrati/VERB
obrat/NOUN > obrat/NOUN
obrati/VERB > obrati/VERB
obratiti/VERB > obračati/VERB (0.38)
obratiti/VERB > stopiti/VERB (0.34)
obratiti/VERB > obrniti/VERB (0.28)
obratno/ADV > obratno/ADV
obraz/NOUN > obraz/NOUN
obrazac/NOUN > obrazec/NOUN
obrazložiti/VERB > obrazložiti/VERB
obrazovan/ADJ > obrazen/ADJ
obrazovanje/NOUN > izobraževanje/NOUN
obraćanje/NOUN > obračanje/NOUN
obraćati/VERB > obračati/VERB (0.72)
obraćati/VERB > pogovarjati/VERB (0.28)
obračun/NOUN > obračun/NOUN
obračunati/ADJ > obračunan/ADJ
obračunavanje/NOUN > obračunavanje/NOUN
obračunavati/VERB > obračunati/VERB (0.59)
obračunavati/VERB > obračunavati/VERB (0.41)
obred/NOUN > obred/NOUN
obredni/ADJ > obreden/ADJ
obrezivanje/NOUN > obrezovanje/NOUN
obrijati/VERB > obriti/VERB (0.61)
obrijati/VERB > obrati/VERB (0.39)
obrisati/VERB > obrisati/VERB
obrnuti/VERB > obrniti/VERB
obrok/NOUN > obrok/NOUN
obrt/NOUN > obrt/NOUN
obrtnik/NOUN > obrtnik/NOUN
obrub/NOUN > obrob/NOUN
obruč/NOUN > obroč/NOUN
obuhvaćati/VERB > pokrivati/VERB (0.37)
obuhvaćati/VERB > zajemati/VERB (0.34)
obuhvaćati/VERB > nuditi/VERB (0.29)
obujam/NOUN > objem/NOUN
obuka/NOUN > usposabljanje/NOUN
obustaviti/VERB > zaustaviti/VERB (0.51)
obustaviti/VERB > prekiniti/VERB (0.49)
obuti/VERB > obiti/VERB (0.52)
obuti/VERB > obuti/VERB (0.48)
obuća/NOUN > obča/NOUN
obući/VERB > obuti/VERB
obučiti/ADJ > usposobljen/ADJ
obveza/NOUN > zaveza/NOUN
obvezan/ADJ > zavezan/ADJ (0.75)
obvezan/ADJ > obvezan/ADJ (0.25)
obvezati/VERB > zavezati/VERB (0.69)
obvezati/VERB > obvezati/VERB (0.31)
obvezivati/VERB > zavezati/VERB
obveznica/NOUN > zaveznica/NOUN (0.63)
obveznica/NOUN > obveznica/NOUN (0.37)
obveznik/NOUN > zaveznik/NOUN (0.64)
obveznik/NOUN > obveznik/NOUN (0.36)
obvezno/ADV > obvezno/ADV
obvezujuć/ADJ > obvezujoč/ADJ
obzorje/NOUN > obzorje/NOUN
ocean/NOUN > ocean/NOUN
oceanski/ADJ > prekooceanski/ADJ
ocelot/NOUN > ozelot/NOUN
ocijeniti/VERB > oceniti/VERB
ocjena/NOUN > ocena/NOUN
ocjenjivanje/NOUN > ocenjevanje/NOUN
ocjenjivati/VERB > ocenjevati/VERB
od/ADP > od/ADP
odabir/NOUN > izbira/NOUN
odabira/NOUN > odbira/NOUN
odabran/ADJ > odbran/ADJ
odabranik/NOUN > branik/NOUN
odabrati/ADJ > odbran/ADJ
odabrati/VERB > izbrati/VERB (0.63)
odabrati/VERB > izbirati/VERB (0.23)
odabrati/VERB > brati/VERB (0.13)
odagnati/VERB > odgnati/VERB
odanost/NOUN > zvestoba/NOUN
odati/VERB > oditi/VERB (0.74)
odati/VERB > pokloniti/VERB (0.26)
odavanje/NOUN > proslavljanje/NOUN
odavno/ADV > že/PART
odaziv/NOUN > odziv/NOUN
odazvati/VERB > odzvati/VERB
odbaciti/VERB > odbiti/VERB (0.5)
odbaciti/VERB > zanikati/VERB (0.25)
odbaciti/VERB > zavrniti/VERB (0.24)
odbacivati/VERB > zavračati/VERB
odbijati/VERB > odbijati/VERB
odbitak/NOUN > odbitek/NOUN
odbiti/VERB > zavrniti/VERB (0.55)
odbiti/VERB > odbiti/VERB (0.45)
odbojka/NOUN > odbojka/NOUN
odbojnost/NOUN > odpor/NOUN
odbor/NOUN > odbor/NOUN
odcijepiti/VERB > odcepiti/VERB
odcjepljenje/NOUN > odcepitev/NOUN
odgajati/VERB > vzgajati/VERB
odgledati/VERB > gledati/VERB
odgoditi/ADJ > preložen/ADJ (0.75)
odgoditi/ADJ > prestavljen/ADJ (0.25)
odgoditi/VERB > odložiti/VERB
odgojiteljica/NOUN > vzgojiteljica/NOUN
odgojiti/VERB > vzgojiti/VERB
odgovarajući/ADJ > ustrezen/ADJ (0.52)
odgovarajući/ADJ > odgovarjajoč/ADJ (0.48)
odgovaranje/NOUN > odgovarjanje/NOUN
odgovarati/VERB > odgovarjati/VERB (0.58)
odgovarati/VERB > ustrezati/VERB (0.24)
odgovarati/VERB > odgovoriti/VERB (0.19)
odgovor/NOUN > odgovor/NOUN
odgovoran/ADJ > odgovoren/ADJ
odgovoriti/VERB > odgovoriti/VERB
odgovorno/ADV > odgovorno/ADV
odgovornost/NOUN > odgovornost/NOUN
odgurnuti/VERB > odgrniti/VERB
odigran/ADJ > odigran/ADJ (0.52)
odigran/ADJ > igran/ADJ (0.48)
odigrani/ADJ > odigran/ADJ (0.61)
odigrani/ADJ > igran/ADJ (0.39)
odigrati/ADJ > odigran/ADJ
odigrati/VERB > igrati/VERB (0.69)
odigrati/VERB > odigrati/VERB (0.31)
odigravanje/NOUN > igranje/NOUN
odigravati/VERB > odigrati/VERB (0.51)
odigravati/VERB > igrati/VERB (0.49)
odiseja/NOUN > odeja/NOUN
odjaviti/VERB > javiti/VERB (0.61)
odjaviti/VERB > oditi/VERB (0.39)
odjekivati/VERB > spremljati/VERB
odjeknuti/VERB > odjekniti/VERB
odjela/NOUN > odeja/NOUN (0.58)
odjela/NOUN > oddelek/NOUN (0.42)
odjenuti/VERB > nadeti/VERB (0.42)
odjenuti/VERB > ogrinjati/VERB (0.36)
odjenuti/VERB > odeti/VERB (0.22)
odjeća/NOUN > oblačilo/NOUN
odjeći/VERB > odeti/VERB
odlagalište/NOUN > odlagališče/NOUN
odlaganje/NOUN > odlaganje/NOUN
odlazak/NOUN > odhod/NOUN
odlaziti/VERB > umikati/VERB
odletjeti/VERB > odleteti/VERB
odlika/NOUN > odlika/NOUN
odlikovanje/NOUN > odlikovanje/NOUN
odlikovati/VERB > odlikovati/VERB
odličan/ADJ > odličen/ADJ
odličje/NOUN > odličje/NOUN
odlično/ADV > odlično/ADV
odljev/NOUN > odliv/NOUN
odlomak/NOUN > odlomek/NOUN
odložiti/VERB > odložiti/VERB
odluka/NOUN > odločitev/NOUN
odlučan/ADJ > odločen/ADJ
odlučiti/VERB > odločiti/VERB
odlučivanje/NOUN > odločanje/NOUN
odlučivati/VERB > odločati/VERB
odlučno/ADV > odločno/ADV
odlučnost/NOUN > odločnost/NOUN
odmah/ADV > takoj/ADV
odmaknuti/VERB > odmakniti/VERB
odmarati/VERB > počivati/VERB
odmazda/NOUN > maščevanje/NOUN
odmor/NOUN > odmor/NOUN
odnijeti/VERB > odnesti/VERB
odnos/NOUN > odnos/NOUN
odnositi/VERB > nanašati/VERB (0.64)
odnositi/VERB > nositi/VERB (0.36)
odnosno/ADV > oziroma/CCONJ
odobravanje/NOUN > odobravanje/NOUN
odobravati/VERB > odobravati/VERB (0.68)
odobravati/VERB > podeljevati/VERB (0.17)
odobravati/VERB > odobriti/VERB (0.15)
odobren/ADJ > odobren/ADJ
odobrenje/NOUN > odobritev/NOUN
odobriti/ADJ > odobren/ADJ
odobriti/VERB > odobriti/VERB
odplaziti/VERB > plaziti/VERB
odputovati/VERB > odpotovati/VERB
odrasli/ADJ > odrasel/ADJ
odrastao/ADJ > odrasel/ADJ
odraz/NOUN > odraz/NOUN
odraziti/VERB > prizadeti/VERB
odražavati/VERB > odražati/VERB
odred/NOUN > odred/NOUN
odredba/NOUN > odredba/NOUN
odrediti/VERB > odrediti/VERB
odredište/NOUN > destinacija/NOUN
odreći/VERB > odreči/VERB (0.7)
odreći/VERB > odpovedati/VERB (0.3)
određen/ADJ > določen/ADJ
određivanje/NOUN > določitev/NOUN
određivati/VERB > odrejati/VERB (0.71)
određivati/VERB > poganjati/VERB (0.29)
odricati/VERB > obsojati/VERB
održanje/NOUN > odpiranje/NOUN
održati/VERB > odvijati/VERB (0.52)
održati/VERB > ohraniti/VERB (0.48)
održavanje/NOUN > odpiranje/NOUN (0.57)
održavanje/NOUN > vzdrževanje/NOUN (0.26)
održavanje/NOUN > nadaljevanje/NOUN (0.18)
održavati/VERB > odpirati/VERB (0.52)
održavati/VERB > ohranjati/VERB (0.48)
odseliti/VERB > odseliti/VERB
odsjedati/VERB > bivati/VERB
odsjek/NOUN > odsek/NOUN
odsjesti/VERB > spiti/VERB (0.59)
odsjesti/VERB > bivati/VERB (0.41)
odskočiti/VERB > odskočiti/VERB
odsluženje/NOUN > služenje/NOUN
odspavati/VERB > spati/VERB
odstraniti/ADJ > odstranjen/ADJ
odstraniti/VERB > odstraniti/VERB
odstranjen/ADJ > odstranjen/ADJ
odstranjiti/ADJ > odstranjen/ADJ
odstranjivanje/NOUN > odstranjevanje/NOUN
odstupati/VERB > odstopiti/VERB
odstupiti/VERB > odstopiti/VERB
odsutan/ADJ > odsoten/ADJ
odudarati/VERB > udarjati/VERB (0.66)
odudarati/VERB > udariti/VERB (0.34)
oduprijeti/VERB > odpreti/VERB
odustati/VERB > umakniti/VERB (0.51)
odustati/VERB > opustiti/VERB (0.33)
odustati/VERB > odpovedati/VERB (0.16)
oduzeti/VERB > odvzeti/VERB
oduševiti/ADJ > navdušen/ADJ
oduševiti/VERB > zaslepiti/VERB
odvajati/VERB > odvajati/VERB
odvaliti/VERB > odvaliti/VERB
odvažiti/VERB > odvažati/VERB
odveslati/VERB > odplavati/VERB
odvesti/VERB > popeljati/VERB
odvezen/ADJ > odpeljan/ADJ
odveć/ADV > odveč/ADV
odvijati/VERB > odvijati/VERB (0.61)
odvijati/VERB > potekati/VERB (0.39)
odvjetnik/NOUN > odvetnik/NOUN (0.73)
odvjetnik/NOUN > tožilec/NOUN (0.27)
odvjetnikov/NOUN > odvetnik/NOUN
odvjetnički/ADJ > odvetniški/ADJ
odvlačiti/VERB > vlačiti/VERB
odvoditi/VERB > voditi/VERB (0.6)
odvoditi/VERB > prevzemati/VERB (0.4)
odvodni/ADJ > voden/ADJ
odvratiti/VERB > odvrniti/VERB
odvratni/ADJ > odvraten/ADJ
odvraćati/VERB > odvračati/VERB
odziv/NOUN > odziv/NOUN
odzvanjati/VERB > odzvanjati/VERB
odšetati/VERB > odštevati/VERB (0.61)
odšetati/VERB > odšteti/VERB (0.39)
odškrinuti/VERB > odškrniti/VERB
ofenziva/NOUN > ofenziva/NOUN
offspace/NOUN > space/NOUN
oficir/NOUN > oficir/NOUN
ofsajd/NOUN > sad/NOUN
oglas/NOUN > oglas/NOUN
oglasan/ADJ > oglasen/ADJ
oglasiti/VERB > oglasiti/VERB
oglašavanje/NOUN > oglaševanje/NOUN
oglašavati/VERB > oglašati/VERB
oglašivač/NOUN > oglaševalec/NOUN
ogledalo/NOUN > ogledalo/NOUN
ogledati/VERB > ogledati/VERB
ognjen/ADJ > ognjen/ADJ
ogorčen/ADJ > ogorčen/ADJ
ogorčenje/NOUN > ogorčenje/NOUN
ogorčiti/ADJ > ogorčen/ADJ
ograditi/VERB > ograditi/VERB
ogranak/NOUN > podružnica/NOUN
ograničen/ADJ > omejen/ADJ
ograničenje/NOUN > omejitev/NOUN
ograničiti/ADJ > omejen/ADJ
ogranka/NOUN > stranka/NOUN
ograđen/ADJ > ograjen/ADJ
ogrlica/NOUN > ogrlica/NOUN
ogroman/ADJ > ogromen/ADJ (0.69)
ogroman/ADJ > velikanski/ADJ (0.31)
oh/INTJ > oh/INTJ
ohladiti/VERB > ohladiti/VERB
ohrabrenje/NOUN > spodbuda/NOUN
ojačati/VERB > okrepiti/VERB (0.59)
ojačati/VERB > jačati/VERB (0.41)
ok/ADV > ok/ADV
okarakterizirati/VERB > zagrešiti/VERB (0.62)
okarakterizirati/VERB > opisati/VERB (0.38)
okej/ADV > okej/ADV
okidač/NOUN > sprožilec/NOUN
oklijevati/VERB > oklevati/VERB
oklop/NOUN > oklep/NOUN
oko/ADP > okoli/ADP (0.73)
oko/ADP > okrog/ADP (0.27)
oko/ADV > okoli/ADV (0.63)
oko/ADV > približno/ADV (0.37)
oko/NOUN > oči/NOUN (0.73)
oko/NOUN > oko/NOUN (0.27)
okolica/NOUN > okolica/NOUN
okolnost/NOUN > okoliščina/NOUN (0.65)
okolnost/NOUN > pogoj/NOUN (0.35)
okončanje/NOUN > odprava/NOUN
okončati/VERB > odpraviti/VERB
okrenuti/ADJ > obrnjen/ADJ
okrenuti/VERB > obrniti/VERB
okretan/ADJ > okreten/ADJ
okretati/VERB > vrteti/VERB (0.58)
okretati/VERB > krožiti/VERB (0.42)
okretnost/NOUN > okretnost/NOUN
okrilje/NOUN > okrilje/NOUN
okrug/NOUN > okrožje/NOUN
okruga/NOUN > okrožje/NOUN
okrutan/ADJ > okruten/ADJ
okružan/ADJ > okrožen/ADJ
okružen/ADJ > okrožen/ADJ
okruženje/NOUN > okolje/NOUN
okružiti/ADJ > obdan/ADJ
okruživati/VERB > obdajati/VERB
okružje/NOUN > okrožje/NOUN
okršaj/NOUN > dvoboj/NOUN
oksid/NOUN > oksid/NOUN
okupacija/NOUN > okupacija/NOUN
okupirati/ADJ > okupiran/ADJ
okupiti/VERB > zbrati/VERB
okupljanje/NOUN > shod/NOUN
okus/NOUN > okus/NOUN
okusiti/VERB > okusiti/VERB
okušati/VERB > okušati/VERB (0.51)
okušati/VERB > okusiti/VERB (0.49)
okvir/NOUN > okvir/NOUN
okviran/ADJ > okviren/ADJ
okvirno/ADV > okvirno/ADV
olimpijski/ADJ > olimpijski/ADJ
olovka/NOUN > lovka/NOUN
oltar/NOUN > oltar/NOUN
oluja/NOUN > nevihta/NOUN
olupina/NOUN > lupina/NOUN (0.62)
olupina/NOUN > razbitina/NOUN (0.38)
omega/NOUN > ega/NOUN
omekšati/VERB > mešati/VERB
ometanje/NOUN > oviranje/NOUN (0.8)
ometanje/NOUN > metanje/NOUN (0.2)
ometati/VERB > metati/VERB
omiljen/ADJ > priljubljen/ADJ
omjer/NOUN > razmerje/NOUN
omogućavanje/NOUN > omogočanje/NOUN
omogućavati/VERB > omogočati/VERB
omogućiti/VERB > omogočiti/VERB
omogućivanje/NOUN > omogočanje/NOUN
omogućivati/VERB > omogočati/VERB
omotnica/NOUN > ovojnica/NOUN
on/PRON > on/PRON
onaj/DET > tisti/DET
onda/ADV > nato/ADV
onemogućavati/VERB > onemogočati/VERB (0.72)
onemogućavati/VERB > onemogočiti/VERB (0.28)
onemogućiti/VERB > onemogočiti/VERB
onemogućivati/VERB > onemogočati/VERB
oneon/PRON > oneški/ADJ
onesposobiti/VERB > onesposobiti/VERB
oneški/ADJ > oneški/ADJ
oni/PRON > on/PRON
onkolog/NOUN > onkolog/NOUN
onlina/NOUN > lina/NOUN (0.79)
onlina/NOUN > skladišče/NOUN (0.21)
ono/PART > no/PART
opadanje/NOUN > padanje/NOUN
opadati/VERB > odrezati/VERB (0.74)
opadati/VERB > padati/VERB (0.26)
opaliti/VERB > obiti/VERB
opasan/ADJ > nevaren/ADJ
opasno/ADV > nevarno/ADV
opasnost/NOUN > nevarnost/NOUN
opasti/VERB > zmanjšati/VERB
opaziti/VERB > opaziti/VERB
opažanje/NOUN > opažanje/NOUN
opcija/NOUN > opcija/NOUN (0.41)
opcija/NOUN > možnost/NOUN (0.38)
opcija/NOUN > izbira/NOUN (0.21)
opeklina/NOUN > opeklina/NOUN
opera/NOUN > opera/NOUN
operacija/NOUN > operacija/NOUN
operacijski/ADJ > operacijski/ADJ
operan/ADJ > operen/ADJ
operater/NOUN > operater/NOUN
operativan/ADJ > operativen/ADJ
operator/NOUN > operator/NOUN
operirati/ADJ > operiran/ADJ
operirati/VERB > operirati/VERB
operni/ADJ > operen/ADJ
opetovati/ADV > večkrat/ADV
opirati/VERB > opirati/VERB
opis/NOUN > opis/NOUN
opisati/ADJ > opisan/ADJ
opisati/VERB > opisati/VERB
opisivati/VERB > opisovati/VERB (0.51)
opisivati/VERB > opisati/VERB (0.49)
opjevati/ADJ > peti/ADJ
opjevati/VERB > peti/VERB
oplemeniti/VERB > plemeniti/VERB
opna/NOUN > opna/NOUN (0.67)
opna/NOUN > plast/NOUN (0.33)
opojan/ADJ > opojen/ADJ
opominjati/VERB > spominjati/VERB
oponašati/VERB > obnašati/VERB (0.57)
oponašati/VERB > oponašati/VERB (0.43)
oporaviti/VERB > preprečiti/VERB
oporavljati/VERB > obnavljati/VERB
opovrgavati/VERB > zanikati/VERB
opovrći/VERB > zavrniti/VERB
opozicija/NOUN > opozicija/NOUN
opozicijski/ADJ > opozicijski/ADJ
opoziv/NOUN > neizbor/NOUN
oprati/VERB > oprati/VERB
opravdanje/NOUN > oprava/NOUN
opravdanost/NOUN > oprava/NOUN
opravdati/VERB > opraviti/VERB
opravdavati/VERB > opraviti/VERB
opredijeliti/VERB > opredeliti/VERB
opredjeljivati/VERB > opredeljevati/VERB
oprema/NOUN > oprema/NOUN (0.62)
oprema/NOUN > aparat/NOUN (0.22)
oprema/NOUN > oprava/NOUN (0.16)
opremati/VERB > opraviti/VERB
opremljen/ADJ > opremljen/ADJ
oprost/NOUN > odpuščanje/NOUN (0.53)
oprost/NOUN > prost/NOUN (0.47)
oprostiti/VERB > oprostiti/VERB
opružje/NOUN > orožje/NOUN
opsa/NOUN > osa/NOUN
opseg/NOUN > obseg/NOUN
opsežan/ADJ > obsežen/ADJ
opskrba/NOUN > oskrba/NOUN
opskrban/ADJ > dobaven/ADJ
opskrbiti/VERB > oskrbeti/VERB
opstanak/NOUN > obstanek/NOUN
opstati/VERB > obstati/VERB
opstrukcija/NOUN > oviranje/NOUN
optimalan/ADJ > optimalen/ADJ
optimist/NOUN > optimist/NOUN
optimističan/ADJ > optimističen/ADJ
optimistično/ADV > optimistično/ADV
optimizam/NOUN > optimizem/NOUN
optimizirati/VERB > optimizirati/VERB
optički/ADJ > optičen/ADJ
optrčavanje/NOUN > tek/NOUN
optužba/NOUN > obtožba/NOUN
optužen/ADJ > obtožen/ADJ
optužiti/ADJ > obtožen/ADJ
optužiti/VERB > obtožiti/VERB
optuživati/VERB > obtoževati/VERB
optužnica/NOUN > obtožnica/NOUN
opus/NOUN > opus/NOUN
opustiti/VERB > sprostiti/VERB (0.52)
opustiti/VERB > opustiti/VERB (0.48)
opustošiti/ADJ > opustošen/ADJ
opuštajući/ADJ > sproščujoč/ADJ
opuštanje/NOUN > puščanje/NOUN
opušten/ADJ > opuščen/ADJ
opći/ADJ > splošen/ADJ (0.54)
opći/ADJ > vmesen/ADJ (0.46)
općina/NOUN > občina/NOUN
općinski/ADJ > občinski/ADJ
oralan/ADJ > oralen/ADJ
orbita/NOUN > orbita/NOUN
ordinacija/NOUN > ordinacija/NOUN
organ/NOUN > organ/NOUN
organizacija/NOUN > organizacija/NOUN
organizacijski/ADJ > organizacijski/ADJ
organizam/NOUN > organizem/NOUN
organizator/NOUN > organizator/NOUN
organiziran/ADJ > organiziran/ADJ
organiziranje/NOUN > organiziranje/NOUN
organizirati/ADJ > organiziran/ADJ
organizirati/VERB > organizirati/VERB
organološki/ADJ > organski/ADJ
organski/ADJ > organski/ADJ
orgazam/NOUN > orgazem/NOUN
originalan/ADJ > originalen/ADJ (0.73)
originalan/ADJ > izviren/ADJ (0.27)
orijentacija/NOUN > orientacija/NOUN
orkestar/NOUN > orkester/NOUN
oružje/NOUN > orožje/NOUN
os/NOUN > os/NOUN
osakatiti/ADJ > izmaličen/ADJ
osam/NUM > osem/NUM
osamdeset/NUM > osemdeset/NUM
osamdesetak/NUM > osemdeset/NUM
osamdeseti/ADJ > osemdeseti/ADJ
osamljen/ADJ > osamljen/ADJ
osamnaest/NUM > osemnajst/NUM
osamnaesti/ADJ > osemnajsti/ADJ
osiguran/ADJ > zbran/ADJ
osiguranje/NOUN > zavarovanje/NOUN
osigurati/VERB > zavarovati/VERB
osiguravati/VERB > razdeliti/VERB
osim/ADP > poleg/ADP (0.72)
osim/ADP > razen/ADP (0.28)
osim/ADV > nevključno/ADV
osim/SCONJ > razen/CCONJ
osip/NOUN > osip/NOUN
osjet/NOUN > ost/NOUN
osjeti/VERB > seti/VERB
osjetilan/ADJ > optičen/ADJ
osjetiti/VERB > čutiti/VERB
osjetljiv/ADJ > občutljiv/ADJ
osjećaj/NOUN > občutje/NOUN (0.6)
osjećaj/NOUN > občutek/NOUN (0.4)
osjećati/VERB > počutiti/VERB
oskarovac/NOUN > oskar/NOUN
oslabiti/VERB > oslabiti/VERB
oslanjanje/NOUN > osvajanje/NOUN
oslanjati/VERB > zanašati/VERB
oslikati/VERB > slikati/VERB
oslobađati/VERB > osvobajati/VERB (0.82)
oslobađati/VERB > sprostiti/VERB (0.18)
osloboditi/ADJ > oproščen/ADJ
osloboditi/VERB > osvoboditi/VERB
osloniti/VERB > sloniti/VERB
osmanski/ADJ > osmanski/ADJ
osmi/ADJ > osmi/ADJ
osmina/NOUN > osmina/NOUN
osmisliti/VERB > oblikovati/VERB
osmjeh/NOUN > nasmeh/NOUN
osnaživanje/NOUN > opolnomočenje/NOUN
osnivanje/NOUN > ustanovitev/NOUN
osnivati/VERB > osnovati/VERB
osnivač/NOUN > ustanovitelj/NOUN
osnova/NOUN > osnova/NOUN
osnovan/ADJ > osnoven/ADJ
osnovati/ADJ > osnovan/ADJ
osnovati/VERB > ustanoviti/VERB (0.53)
osnovati/VERB > osnovati/VERB (0.36)
osnovati/VERB > oblikovati/VERB (0.11)
osnovnoškolski/ADJ > osnovnošolski/ADJ
osnutak/NOUN > osnutek/NOUN
osoba/NOUN > oseba/NOUN (0.83)
osoba/NOUN > človek/NOUN (0.17)
osoban/ADJ > oseben/ADJ
osobito/ADV > predvsem/PART (0.66)
osobito/ADV > zlasti/PART (0.34)
osoblje/NOUN > osebje/NOUN
osobno/ADV > osebno/ADV
osobnost/NOUN > osebnost/NOUN
osrednji/ADJ > osrednji/ADJ
ostajati/VERB > ostajati/VERB
ostakljen/ADJ > steklen/ADJ
ostali/ADJ > ostal/ADJ (0.7)
ostali/ADJ > drug/ADJ (0.3)
ostanak/NOUN > ostanek/NOUN
ostanuti/VERB > ostati/VERB (0.71)
ostanuti/VERB > ostaniti/VERB (0.29)
ostao/ADJ > ostal/ADJ
ostarjel/ADJ > ostarel/ADJ
ostarjeti/VERB > oskrbeti/VERB
ostatak/NOUN > ostanek/NOUN
ostati/VERB > ostati/VERB
ostaviti/VERB > pustiti/VERB (0.48)
ostaviti/VERB > narediti/VERB (0.29)
ostaviti/VERB > staviti/VERB (0.22)
ostavka/NOUN > stavka/NOUN
ostavljanje/NOUN > odstavljanje/NOUN
osteopenija/NOUN > stepena/NOUN
osti/VERB > iti/VERB
ostvarenje/NOUN > stvarjenje/NOUN
ostvariti/VERB > povečati/VERB (0.59)
ostvariti/VERB > doseči/VERB (0.41)
ostvarivanje/NOUN > stvarjenje/NOUN (0.56)
ostvarivanje/NOUN > prizadevanje/NOUN (0.44)
ostvarivati/VERB > poskrbeti/VERB
osumnjičiti/ADJ > osumljen/ADJ
osušiti/VERB > osušiti/VERB
osvajanje/NOUN > osvajanje/NOUN
osvajati/VERB > osvajati/VERB
osvajač/NOUN > osvajalec/NOUN
osvajiti/VERB > osvajati/VERB
osvijetiti/ADJ > osvetljen/ADJ
osvijetliti/ADJ > osvetljen/ADJ
osvijetliti/VERB > osvetliti/VERB
osviještenost/NOUN > osveščenost/NOUN
osvježavajući/ADJ > osvežilen/ADJ
osvježavati/VERB > osveževati/VERB
osvježiti/VERB > osvežiti/VERB
osvojen/ADJ > osvojen/ADJ (0.82)
osvojen/ADJ > dovoljen/ADJ (0.18)
osvojiti/VERB > osvojiti/VERB
osvrnuti/VERB > omeniti/VERB
otac/NOUN > oče/NOUN
oteklina/NOUN > oteklina/NOUN
oteti/VERB > odeti/VERB
otežati/VERB > otežiti/VERB (0.75)
otežati/VERB > oteževati/VERB (0.25)
otežavati/VERB > oteževati/VERB
otisak/NOUN > tisk/NOUN
otiskivati/VERB > stisniti/VERB
otisnuti/VERB > stisniti/VERB (0.74)
otisnuti/VERB > vstaviti/VERB (0.26)
otići/VERB > vstopiti/VERB (0.56)
otići/VERB > obiskati/VERB (0.44)
otjerati/VERB > odgnati/VERB
otkada/ADV > ko/SCONJ
otkako/ADV > odkar/SCONJ
otkazati/VERB > odpovedati/VERB (0.7)
otkazati/VERB > preklicati/VERB (0.3)
otkazivanje/NOUN > odpoved/NOUN
otkaći/ADJ > neroden/ADJ
otklon/NOUN > odklon/NOUN
otkloniti/VERB > odkloniti/VERB
otkriti/ADJ > odkrit/ADJ
otkriti/VERB > odkriti/VERB
otkrivanje/NOUN > odkrivanje/NOUN (0.64)
otkrivanje/NOUN > iskanje/NOUN (0.36)
otkrivati/VERB > odkrivati/VERB (0.68)
otkrivati/VERB > razkriti/VERB (0.32)
otkrivenje/NOUN > odkrivanje/NOUN
otkriće/NOUN > odkritje/NOUN
otkup/NOUN > odkup/NOUN
otok/NOUN > otok/NOUN
otopiti/VERB > stopiti/VERB
otopljen/ADJ > stopljen/ADJ
otočje/NOUN > otočje/NOUN
otpad/NOUN > odpadek/NOUN
otpadati/VERB > odpadati/VERB
otpadni/ADJ > odpaden/ADJ
otpadnik/NOUN > odpadnik/NOUN
otpisati/VERB > odpisati/VERB
otpisivati/VERB > odpisati/VERB
otpjevati/VERB > odpeti/VERB (0.83)
otpjevati/VERB > prispevati/VERB (0.17)
otplivati/VERB > odplavati/VERB
otpor/NOUN > odpor/NOUN
otporan/ADJ > odporen/ADJ
otpornost/NOUN > odpornost/NOUN
otpremnina/NOUN > odpravnina/NOUN
otprilike/ADV > približno/ADV
otpustiti/VERB > odpustiti/VERB
otputovati/VERB > odpotovati/VERB
otpuštanje/NOUN > odpuščanje/NOUN
otpuštati/VERB > odpuščati/VERB
otrov/NOUN > strup/NOUN
otrovan/ADJ > strupen/ADJ
otužno/ADV > otožno/ADV
otvaranje/NOUN > odprtje/NOUN (0.83)
otvaranje/NOUN > prošnja/NOUN (0.17)
otvarati/VERB > odpreti/VERB (0.54)
otvarati/VERB > omogočati/VERB (0.46)
otvoren/ADJ > odprt/ADJ (0.62)
otvoren/ADJ > prost/ADJ (0.25)
otvoren/ADJ > stvaren/ADJ (0.13)
otvoreno/ADJ > stvaren/ADJ (0.6)
otvoreno/ADJ > oporen/ADJ (0.4)
otvoreno/ADV > stvarno/ADV (0.77)
otvoreno/ADV > odkrito/ADV (0.23)
otvorenost/NOUN > stvarnost/NOUN
otvoriti/ADJ > odprt/ADJ
otvoriti/VERB > odpreti/VERB
otvrdnuti/VERB > otrdeti/VERB
outlet/NOUN > outlet/NOUN
ovaj/DET > ta/DET
ovakav/DET > mrtev/ADJ
ovan/NOUN > van/NOUN
ovca/NOUN > ovca/NOUN
ovdje/ADV > tukaj/ADV (0.51)
ovdje/ADV > tu/ADV (0.49)
ovechkinov/ADJ > Ovečkinov/ADJ
overboost/NOUN > overboost/NOUN
ovisan/ADJ > odvisen/ADJ
ovisnik/NOUN > odvisnik/NOUN
ovisno/ADV > odvisno/ADV
ovisnost/NOUN > odvisnost/NOUN
ovjeren/ADJ > veren/ADJ
ovladati/VERB > vladati/VERB
ovlast/NOUN > pooblastilo/NOUN
ovogodišnji/ADJ > letošnji/ADJ
ovojnica/NOUN > ovojnica/NOUN
ovosezonski/ADJ > sezonski/ADJ
ovozemaljski/ADJ > ozemeljski/ADJ
ovratnik/NOUN > ovratnik/NOUN
ovulacija/NOUN > ovulacija/NOUN
ovčar/NOUN > čar/NOUN
ovčji/ADJ > ovčji/ADJ
oxfordski/ADJ > oxfordski/ADJ
ozbiljan/ADJ > resen/ADJ
ozbiljno/ADV > natančno/ADV (0.8)
ozbiljno/ADV > resno/ADV (0.2)
ozdraviti/VERB > ozdraviti/VERB
ozdravljenje/NOUN > zdravljenje/NOUN
ozlijediti/ADJ > poškodovan/ADJ (0.65)
ozlijediti/ADJ > ranjen/ADJ (0.35)
ozlijediti/VERB > poškodovati/VERB
ozlijeđen/ADJ > poškodovan/ADJ
ozljeda/NOUN > poškodba/NOUN
oznaka/NOUN > oznaka/NOUN
označavanje/NOUN > označevanje/NOUN
označavati/VERB > označevati/VERB
označeni/ADJ > označen/ADJ
označiti/ADJ > označen/ADJ
označiti/VERB > označiti/VERB
ozračje/NOUN > ozračje/NOUN
ozvučenje/NOUN > ozvočenje/NOUN
očaj/NOUN > čaj/NOUN
očajan/ADJ > čajen/ADJ (0.81)
očajan/ADJ > pretresen/ADJ (0.19)
očajni/ADJ > čajen/ADJ
očajnički/ADJ > obupan/ADJ
očekivanje/NOUN > čakanje/NOUN (0.62)
očekivanje/NOUN > pričakovanje/NOUN (0.38)
očekivati/VERB > pričakovati/VERB
oči/NOUN > oči/NOUN
očistiti/VERB > očistiti/VERB
očit/ADJ > očiten/ADJ
očito/ADV > očitno/ADV
očuvanje/NOUN > ohranjanje/NOUN
očuvati/VERB > čuvati/VERB
oštar/ADJ > oster/ADJ (0.57)
oštar/ADJ > star/ADJ (0.43)
oštetiti/VERB > poškodovati/VERB
oštećenje/NOUN > poškodba/NOUN
oštrica/NOUN > strica/NOUN
oštrina/NOUN > ostrina/NOUN
oštro/ADV > ostro/ADV
oženiti/ADJ > poročen/ADJ
oženiti/VERB > poročiti/VERB
oživiti/VERB > oživiti/VERB
oživjeti/VERB > oživeti/VERB
oživljavanje/NOUN > oživljanje/NOUN (0.81)
oživljavanje/NOUN > oživitev/NOUN (0.19)
oživotvorenje/NOUN > predstavitev/NOUN
ožujak/NOUN > marec/NOUN
pa/CCONJ > zato/CCONJ (0.77)
pa/CCONJ > pa/CCONJ (0.23)
pacijent/NOUN > bolnik/NOUN
pacijenta/NOUN > pacient/NOUN
pad/NOUN > padec/NOUN
padalino/NOUN > padavina/NOUN
padanje/NOUN > padanje/NOUN
padati/VERB > padati/VERB (0.67)
padati/VERB > pasti/VERB (0.33)
pak/PART > pa/CCONJ
paket/NOUN > paket/NOUN
pakiranje/NOUN > pakiranje/NOUN
pakirati/ADJ > pakiran/ADJ
pakistanski/ADJ > pakistanski/ADJ
paklenski/ADJ > peklenski/ADJ
pakt/NOUN > pakt/NOUN
pala/NOUN > pala/NOUN
palac/NOUN > palec/NOUN
palača/NOUN > palača/NOUN
palestinski/ADJ > palestinski/ADJ
paleta/NOUN > paleta/NOUN
palica/NOUN > palica/NOUN
paliti/VERB > piti/VERB
paljba/NOUN > pala/NOUN (0.52)
paljba/NOUN > streljanje/NOUN (0.27)
paljba/NOUN > ognj/NOUN (0.21)
palma/NOUN > palma/NOUN (0.44)
palma/NOUN > palm/NOUN (0.32)
palma/NOUN > pala/NOUN (0.24)
pamet/NOUN > pamet/NOUN
pametan/ADJ > pameten/ADJ
pametno/ADV > pametno/ADV
panamera/NOUN > namera/NOUN
panceta/NOUN > pinceta/NOUN
panika/NOUN > panika/NOUN
panonski/ADJ > panonski/ADJ
papaja/NOUN > papaja/NOUN
papiga/NOUN > papiga/NOUN
papir/NOUN > papir/NOUN
papirić/NOUN > papir/NOUN
papirologija/NOUN > papirologija/NOUN
papren/ADJ > paren/ADJ
par/ADV > par/ADV
par/NOUN > par/NOUN (0.6)
par/NOUN > dvojica/NOUN (0.4)
para/NOUN > para/NOUN
parada/NOUN > parada/NOUN
paradigme/NOUN > paradigma/NOUN
paraglajderski/ADJ > jadralen/ADJ
paraglajding/NOUN > padalstvo/NOUN
paraglajeder/NOUN > padalec/NOUN
paragraf/NOUN > paragraf/NOUN
parametar/NOUN > parameter/NOUN
paran/ADJ > paren/ADJ
paranoja/NOUN > para/NOUN
paraolimpijski/ADJ > paraolimpijski/ADJ
parazit/NOUN > parazit/NOUN
parcela/NOUN > parcela/NOUN
parenje/NOUN > parjenje/NOUN
parfem/NOUN > parfum/NOUN
pariški/ADJ > pariški/ADJ
park/NOUN > park/NOUN
parket/NOUN > parket/NOUN
parkiralište/NOUN > parkirišče/NOUN
parkirati/ADJ > parkiran/ADJ
parkirati/VERB > parkirati/VERB
parkirni/ADJ > parkiren/ADJ
parlament/NOUN > parlament/NOUN
parlamentarac/NOUN > parlamentarec/NOUN
parlamentaran/ADJ > parlamentaren/ADJ
parmezan/NOUN > parmezan/NOUN
parodirati/VERB > parodirati/VERB
parov/NOUN > par/NOUN
partija/NOUN > partija/NOUN
partijao/NOUN > partija/NOUN
partijski/ADJ > partijski/ADJ
partizan/ADJ > partizan/ADJ (0.77)
partizan/ADJ > partizanski/ADJ (0.23)
partizan/NOUN > partizan/NOUN
partizanski/ADJ > partizanski/ADJ
partner/NOUN > partner/NOUN
partnerica/NOUN > partnerica/NOUN (0.63)
partnerica/NOUN > partnerka/NOUN (0.23)
partnerica/NOUN > partner/NOUN (0.14)
partnerski/ADJ > partnerski/ADJ
partnerstvo/NOUN > partnerstvo/NOUN
pas/NOUN > pes/NOUN
pasati/VERB > pasti/VERB
pasivan/ADJ > pasiven/ADJ
pasivno/ADV > pasivno/ADV
pasivnost/NOUN > pasivnost/NOUN
past/NOUN > past/NOUN
pasta/NOUN > pasta/NOUN (0.75)
pasta/NOUN > past/NOUN (0.25)
pasti/VERB > pasti/VERB
pastir/NOUN > pastir/NOUN
pastor/NOUN > pastor/NOUN
pat/NOUN > pat/NOUN
patent/NOUN > patent/NOUN
patina/NOUN > petina/NOUN
patnja/NOUN > pat/NOUN
patologija/NOUN > patologija/NOUN
patrijarh/NOUN > patriarh/NOUN
patrijarhat/NOUN > patriarh/NOUN
patrijarsa/NOUN > patriarh/NOUN
patriot/NOUN > patriot/NOUN
patrolirati/VERB > patruljirati/VERB
patuljasta/NOUN > uhat/NOUN
paviljon/NOUN > paviljon/NOUN
paziti/VERB > paziti/VERB
pašnjak/NOUN > pašnik/NOUN
pašta/NOUN > pasta/NOUN (0.69)
pašta/NOUN > past/NOUN (0.31)
pecivo/NOUN > pecivo/NOUN
pedagog/NOUN > pedagog/NOUN
pedagoga/NOUN > pedagog/NOUN
pedeset/NUM > petdeset/NUM
pedesetak/NUM > petdeset/NUM
pedeseti/ADJ > petdeseti/ADJ
peka/NOUN > peka/NOUN
peni/NOUN > pen/NOUN (0.79)
peni/NOUN > pena/NOUN (0.21)
penis/NOUN > penis/NOUN
penjanje/NOUN > plezanje/NOUN
penjati/VERB > splezati/VERB
penjač/NOUN > plezalec/NOUN
penjačica/NOUN > pečica/NOUN
pepel/NOUN > pepel/NOUN
pepeo/NOUN > pepel/NOUN
percepcija/NOUN > misel/NOUN
perfekcionizam/NOUN > perfekcionizem/NOUN
performans/NOUN > performans/NOUN
performansa/NOUN > performansa/NOUN (0.65)
performansa/NOUN > performans/NOUN (0.35)
period/NOUN > perioda/NOUN
peripetija/NOUN > peripetija/NOUN
perje/NOUN > per/NOUN (0.38)
perje/NOUN > peres/NOUN (0.37)
perje/NOUN > perje/NOUN (0.25)
perla/NOUN > perla/NOUN
permanentno/ADV > permanentno/ADV
perspektiva/NOUN > perspektiva/NOUN
perutanje/NOUN > perut/NOUN
pesek/NOUN > pesek/NOUN
pesticid/NOUN > pesticid/NOUN
pet/NUM > pet/NUM
peta/NOUN > peta/NOUN
petak/NOUN > petek/NOUN
petarda/NOUN > petarda/NOUN
peterac/NOUN > peterica/NOUN
peterostruki/ADJ > petkraten/ADJ
peti/ADJ > peti/ADJ
petica/NOUN > petica/NOUN
peticija/NOUN > peticija/NOUN
petina/NOUN > petina/NOUN
petnaest/NUM > petnajst/NUM
petnaestak/NUM > petnajst/NUM
petnaesti/NUM > petnajst/NUM
petodnevni/ADJ > pet/NUM
peć/NOUN > peč/NOUN
peći/VERB > peči/VERB
pećina/NOUN > pečina/NOUN
pećnica/NOUN > pečica/NOUN
pečat/NOUN > pečat/NOUN
pečenje/NOUN > pečenje/NOUN
pečenka/NOUN > pečenka/NOUN
pešt/NOUN > pest/NOUN
peštu/NOUN > peš/NOUN (0.5)
peštu/NOUN > pest/NOUN (0.5)
ph/NOUN > ph/NOUN
pidžama/NOUN > pižama/NOUN
pijan/ADJ > vinjen/ADJ (0.57)
pijan/ADJ > pijan/ADJ (0.43)
pijanac/NOUN > pijanec/NOUN
pijanist/NOUN > pianist/NOUN
pijanistica/NOUN > pianistka/NOUN (0.61)
pijanistica/NOUN > pianist/NOUN (0.39)
pijenje/NOUN > pitje/NOUN
pijesak/NOUN > pesek/NOUN
piknik/NOUN > piknik/NOUN
piksel/NOUN > piksel/NOUN
pilot/NOUN > pilot/NOUN
pilula/NOUN > pilula/NOUN
pinta/NOUN > pivo/NOUN
pionirski/ADJ > pionirski/ADJ
pipa/NOUN > pipa/NOUN
pipati/VERB > otipavati/VERB
piramida/NOUN > piramida/NOUN
piranski/ADJ > piranski/ADJ
pisac/NOUN > pisec/NOUN
pisan/ADJ > pisen/ADJ (0.72)
pisan/ADJ > pisan/ADJ (0.28)
pisanje/NOUN > pisanje/NOUN
pisati/ADJ > pisan/ADJ
pisati/VERB > pisati/VERB
pisač/NOUN > tiskalnik/NOUN
pismenost/NOUN > pismenost/NOUN
pismo/NOUN > pismo/NOUN
pist/NOUN > pisto/NOUN (0.54)
pist/NOUN > pista/NOUN (0.46)
pista/NOUN > pista/NOUN
pitanjce/NOUN > pitanje/NOUN
pitanje/NOUN > vprašanje/NOUN
pitati/VERB > vprašati/VERB
piti/VERB > piti/VERB
pitko/NOUN > pik/NOUN
pitom/ADJ > mlahav/ADJ
pivnica/NOUN > pivka/NOUN
pivo/NOUN > pivo/NOUN
pizza/NOUN > izza/NOUN
piće/NOUN > pijača/NOUN (0.66)
piće/NOUN > pitje/NOUN (0.34)
pička/NOUN > pička/NOUN
pičkica/NOUN > skica/NOUN
pištolj/NOUN > pištola/NOUN
pištolja/NOUN > pištola/NOUN
pjega/NOUN > pega/NOUN
pjena/NOUN > pena/NOUN
pjesma/NOUN > pesem/NOUN
pjesmica/NOUN > pesmica/NOUN
pjesnik/NOUN > pesnik/NOUN
pjesnički/ADJ > pesniški/ADJ
pjevati/VERB > peti/VERB
pjevač/NOUN > pevec/NOUN
pjevačica/NOUN > pečica/NOUN (0.62)
pjevačica/NOUN > pevka/NOUN (0.38)
pjevački/ADJ > pevski/ADJ
pjevaš/NOUN > peš/NOUN
pješačenje/NOUN > hoja/NOUN
pješački/ADJ > pohodniški/ADJ
pješke/ADV > peš/ADV
pješčan/ADJ > peščen/ADJ
plakat/NOUN > plakat/NOUN
plakati/VERB > plakati/VERB (0.78)
plakati/VERB > jokati/VERB (0.22)
plaketa/NOUN > plaketa/NOUN
plamen/NOUN > plamen/NOUN
plan/NOUN > načrt/NOUN
planet/NOUN > planet/NOUN
planetaran/ADJ > planetaren/ADJ
planina/NOUN > planina/NOUN (0.64)
planina/NOUN > gora/NOUN (0.36)
planinarenje/NOUN > pohodništvo/NOUN
planinarski/ADJ > pohodniški/ADJ
planinski/ADJ > planinski/ADJ (0.7)
planinski/ADJ > planski/ADJ (0.3)
planiran/ADJ > načrtovan/ADJ
planiranje/NOUN > planiranje/NOUN (0.61)
planiranje/NOUN > načrtovanje/NOUN (0.39)
planirati/ADJ > načrtovan/ADJ
planirati/VERB > načrtovati/VERB (0.77)
planirati/VERB > planirati/VERB (0.23)
planski/ADJ > planski/ADJ
plasirati/ADJ > lansiran/ADJ
plastika/NOUN > plastika/NOUN
plastičan/ADJ > plastičen/ADJ
plastično/ADV > plastično/ADV
plata/NOUN > plat/NOUN
platforma/NOUN > platforma/NOUN
platiti/ADJ > plačan/ADJ
platiti/VERB > plačati/VERB
platna/NOUN > plača/NOUN
platni/ADJ > plačen/ADJ (0.68)
platni/ADJ > platen/ADJ (0.32)
platno/NOUN > platno/NOUN
plato/NOUN > plato/NOUN
plav/ADJ > plav/ADJ (0.71)
plav/ADJ > moder/ADJ (0.29)
playoff/NOUN > play/NOUN
plays/NOUN > play/NOUN
plazma/NOUN > plazma/NOUN
plaća/NOUN > plača/NOUN
plaćati/VERB > plačati/VERB (0.57)
plaćati/VERB > plačevati/VERB (0.43)
plaćen/ADJ > plačan/ADJ
plača/NOUN > plača/NOUN
plašiti/VERB > bati/VERB
plašt/NOUN > plašč/NOUN (0.6)
plašt/NOUN > plast/NOUN (0.21)
plašt/NOUN > plat/NOUN (0.19)
plaža/NOUN > plaža/NOUN
plebiscit/NOUN > plebiscit/NOUN
pleme/NOUN > pleme/NOUN
plemenit/ADJ > plemenit/ADJ
plemenitost/NOUN > plemenitost/NOUN
plemić/NOUN > plemič/NOUN
plenaran/ADJ > plenaren/ADJ
ples/NOUN > ples/NOUN
plesati/VERB > plesati/VERB
plesač/NOUN > plesalec/NOUN
plesačica/NOUN > plesalec/NOUN
plesni/ADJ > plesen/ADJ
plijen/NOUN > plen/NOUN
plijesan/ADJ > plesen/ADJ
pliman/ADJ > plimski/ADJ
plime/NOUN > plimovanje/NOUN
plin/NOUN > plin/NOUN
plinovit/ADJ > plinski/ADJ
plinovito/ADV > plinasto/ADV
plinovod/NOUN > plinovod/NOUN
plinski/ADJ > plinski/ADJ
plivanje/NOUN > plavanje/NOUN
plivati/VERB > plavati/VERB
pljačkaš/NOUN > ropar/NOUN
pljunuti/VERB > pljuniti/VERB
pljusak/NOUN > ploha/NOUN
pljuskanje/NOUN > ploskanje/NOUN
pljuvati/VERB > pljuvati/VERB
plod/NOUN > plod/NOUN
plodan/ADJ > ploden/ADJ
plodnost/NOUN > plodnost/NOUN
ploha/NOUN > ploha/NOUN (0.81)
ploha/NOUN > ploh/NOUN (0.19)
plovan/ADJ > ploven/ADJ
plovidba/NOUN > plutje/NOUN (0.52)
plovidba/NOUN > čolnarjenje/NOUN (0.48)
plovilo/NOUN > plovilo/NOUN
ploviti/VERB > pluti/VERB
plovljenje/NOUN > čolnarjenje/NOUN
ploča/NOUN > tabla/NOUN
pločnik/NOUN > pločnik/NOUN
plug-in/NOUN > plug/NOUN
pluralizam/NOUN > pluralizem/NOUN
plus/NOUN > plus/NOUN
plut/NOUN > pluta/NOUN
plutati/VERB > lebdeti/VERB (0.65)
plutati/VERB > pluti/VERB (0.35)
pluća/NOUN > pljuča/NOUN (0.46)
pluća/NOUN > pljuče/NOUN (0.34)
pluća/NOUN > pla/NOUN (0.21)
pneumatik/NOUN > pnevmatika/NOUN
po/ADP > po/ADP
poanta/NOUN > ant/NOUN
pobačaj/NOUN > splav/NOUN
pobijediti/VERB > zmagati/VERB (0.65)
pobijediti/VERB > premagati/VERB (0.35)
pobjeda/NOUN > zmaga/NOUN
pobjednik/NOUN > zmagovalec/NOUN
pobjednički/ADJ > zmagovalen/ADJ
pobjeći/VERB > pobegniti/VERB
poboljšan/ADJ > izboljšan/ADJ
poboljšanje/NOUN > izboljšanje/NOUN
poboljšati/VERB > izboljšati/VERB
poboljšavanje/NOUN > izboljševanje/NOUN
poboljšavati/VERB > izboljševati/VERB
pobožni/ADJ > bogoslužen/ADJ
pobrinuti/VERB > preiskati/VERB
pobuda/NOUN > pobuda/NOUN
pobuđivati/VERB > učiti/VERB
pod/ADP > pod/ADP
podatak/NOUN > podatek/NOUN
podatkovni/ADJ > podatkoven/ADJ
podbacivati/VERB > spodletiti/VERB
podcijeniti/ADJ > podcenjen/ADJ
podcjenjivati/VERB > podcenjevati/VERB
podijeliti/ADJ > razdeljen/ADJ
podijeliti/VERB > podeliti/VERB
podijeljen/ADJ > podeljen/ADJ
podijeljenost/NOUN > razdvojenost/NOUN
podizanje/NOUN > povečanje/NOUN
podići/VERB > poditi/VERB
podičiti/VERB > počiti/VERB
podjela/NOUN > delitev/NOUN
podjeliti/VERB > podeliti/VERB
podlijegati/VERB > podlegati/VERB
podloga/NOUN > podloga/NOUN
podmornica/NOUN > podmornica/NOUN
podmorski/ADJ > podmorski/ADJ
podnesti/ADJ > vložen/ADJ
podnijeti/VERB > vložiti/VERB (0.6)
podnijeti/VERB > napolniti/VERB (0.24)
podnijeti/VERB > nameravati/VERB (0.16)
podnožje/NOUN > vznožje/NOUN
podoban/ADJ > podoben/ADJ
pododbor/NOUN > pododbor/NOUN
podrazumijevati/VERB > zahtevati/VERB (0.52)
podrazumijevati/VERB > pomeniti/VERB (0.48)
podrediti/VERB > podrediti/VERB
podređen/ADJ > podrejen/ADJ
podređenost/NOUN > podrejenost/NOUN
podroban/ADJ > podoben/ADJ
podrobno/ADV > podobno/ADV (0.65)
podrobno/ADV > podrobno/ADV (0.35)
područje/NOUN > območje/NOUN (0.63)
područje/NOUN > področje/NOUN (0.37)
područni/ADJ > poročen/ADJ
podružnica/NOUN > podružnica/NOUN
podrška/NOUN > podpora/NOUN
podržati/VERB > podpirati/VERB (0.41)
podržati/VERB > podpreti/VERB (0.41)
podržati/VERB > podržati/VERB (0.18)
podržavanje/NOUN > podpiranje/NOUN
podržavati/VERB > podpirati/VERB
podsjetnik/NOUN > opomnik/NOUN
podsjećati/VERB > spominjati/VERB (0.52)
podsjećati/VERB > pozabiti/VERB (0.48)
podsmijeh/NOUN > posmeh/NOUN
podsmjeh/NOUN > posmeh/NOUN
podsvijet/NOUN > posvet/NOUN
podtajnik/NOUN > potnik/NOUN
podudarati/VERB > poudarjati/VERB (0.53)
podudarati/VERB > poudariti/VERB (0.29)
podudarati/VERB > ujemati/VERB (0.19)
podudariti/VERB > poudariti/VERB (0.83)
podudariti/VERB > poudarjati/VERB (0.17)
podugovor/NOUN > pogovor/NOUN
podupirati/VERB > podpirati/VERB
poduprijeti/VERB > podpreti/VERB (0.53)
poduprijeti/VERB > podpirati/VERB (0.47)
poduzeti/ADJ > sprejet/ADJ
poduzeti/VERB > sprejeti/VERB
poduzetnik/NOUN > podjetnik/NOUN
poduzeće/NOUN > podjetje/NOUN
poduzimanje/NOUN > povzemanje/NOUN
poduzimati/VERB > povzemati/VERB (0.66)
poduzimati/VERB > narediti/VERB (0.34)
podučavati/VERB > poučevati/VERB
podučiti/VERB > poučiti/VERB (0.65)
podučiti/VERB > podučiti/VERB (0.35)
podvez/NOUN > preveza/NOUN
podvig/NOUN > podvig/NOUN
podvodan/ADJ > podvoden/ADJ
podvozje/NOUN > podvozje/NOUN
podvrgnuti/VERB > podrgniti/VERB
podzeman/ADJ > podzemen/ADJ
podzemlje/NOUN > podzemlje/NOUN
poetika/NOUN > poetika/NOUN
poetski/ADJ > poetičen/ADJ
poezija/NOUN > poezija/NOUN
pofotkati/VERB > fotkati/VERB
poganski/ADJ > poganski/ADJ
pogađati/VERB > pogajati/VERB
poglavlje/NOUN > poglavje/NOUN
pogled/NOUN > pogled/NOUN
pogledati/VERB > ogledati/VERB (0.58)
pogledati/VERB > pogledati/VERB (0.25)
pogledati/VERB > gledati/VERB (0.17)
pogledavati/VERB > pogledovati/VERB (0.77)
pogledavati/VERB > ogledovati/VERB (0.23)
pogodak/NOUN > zadetek/NOUN
pogoditi/ADJ > prizadet/ADJ
pogoditi/VERB > prizadeti/VERB (0.67)
pogoditi/VERB > pestiti/VERB (0.17)
pogoditi/VERB > podreti/VERB (0.16)
pogon/NOUN > pogon/NOUN
pogonski/ADJ > pogonski/ADJ
pogoršati/VERB > pogoreti/VERB (0.35)
pogoršati/VERB > povečati/VERB (0.33)
pogoršati/VERB > postati/VERB (0.32)
pogoršavanje/NOUN > poslabšanje/NOUN
pogovor/NOUN > pogovor/NOUN
pogrešan/ADJ > napačen/ADJ (0.69)
pogrešan/ADJ > pogrešan/ADJ (0.31)
pogriješiti/VERB > zagrešiti/VERB (0.41)
pogriješiti/VERB > grešiti/VERB (0.38)
pogriješiti/VERB > storiti/VERB (0.22)
pogrješiti/VERB > grešiti/VERB (0.51)
pogrješiti/VERB > zagrešiti/VERB (0.49)
poguban/ADJ > poguben/ADJ
pogubiti/ADJ > poguben/ADJ
pogurati/VERB > poslati/VERB (0.53)
pogurati/VERB > dotakniti/VERB (0.47)
pohađati/VERB > prihajati/VERB (0.55)
pohađati/VERB > obiskovati/VERB (0.45)
pohlepa/NOUN > pohlep/NOUN
pohod/NOUN > pohod/NOUN
pohoditi/VERB > shoditi/VERB
pohrana/NOUN > shranjevanje/NOUN
pohraniti/ADJ > shranjen/ADJ
pohraniti/VERB > shraniti/VERB
pohranjivanje/NOUN > shranjevanje/NOUN
pohvala/NOUN > pohvala/NOUN
pohvalama/NOUN > pohvala/NOUN
pohvalan/ADJ > pohvalen/ADJ
pohvaliti/VERB > pohvaliti/VERB
pohvalno/ADV > pohvalno/ADV
poigrati/VERB > igrati/VERB (0.39)
poigrati/VERB > priigrati/VERB (0.35)
poigrati/VERB > izigrati/VERB (0.26)
poigravanje/NOUN > igranje/NOUN (0.66)
poigravanje/NOUN > izigravanje/NOUN (0.34)
poigravati/VERB > poigravati/VERB (0.39)
poigravati/VERB > igrati/VERB (0.32)
poigravati/VERB > priigrati/VERB (0.29)
poimati/VERB > imeti/VERB
pojam/NOUN > pojem/NOUN
pojas/NOUN > pas/NOUN
pojasniti/VERB > pojasniti/VERB
pojava/NOUN > pojava/NOUN
pojaviti/VERB > pojaviti/VERB
pojavljivanje/NOUN > pojavljanje/NOUN
pojavljivati/VERB > pojavljati/VERB
pojavnost/NOUN > pojava/NOUN
pojačavati/VERB > pospešiti/VERB
pojedinac/NOUN > posameznik/NOUN (0.62)
pojedinac/NOUN > oseba/NOUN (0.38)
pojedinačan/ADJ > posamičen/ADJ (0.68)
pojedinačan/ADJ > posamezen/ADJ (0.32)
pojedinačno/ADV > posebej/ADV
pojedini/ADJ > edin/ADJ
pojedinost/NOUN > podrobnost/NOUN (0.58)
pojedinost/NOUN > edinost/NOUN (0.42)
pojednostaviti/VERB > poenostaviti/VERB
pojednostavljeno/ADV > poenostavljeno/ADV
pojesti/VERB > pojesti/VERB
pojmiti/VERB > pojaviti/VERB
pojuriti/VERB > priti/VERB (0.47)
pojuriti/VERB > uriti/VERB (0.27)
pojuriti/VERB > planiti/VERB (0.26)
pokal/NOUN > pokal/NOUN
pokazatelj/NOUN > indikator/NOUN
pokazati/VERB > pokazati/VERB (0.61)
pokazati/VERB > izkazati/VERB (0.21)
pokazati/VERB > kazati/VERB (0.18)
pokazivanje/NOUN > razkazovanje/NOUN (0.5)
pokazivanje/NOUN > izkazovanje/NOUN (0.5)
pokazivati/VERB > kazati/VERB (0.54)
pokazivati/VERB > pokazati/VERB (0.46)
poker/NOUN > poker/NOUN
pokleknuti/VERB > poklekniti/VERB
pokloniti/VERB > pokloniti/VERB
poklopac/NOUN > poklopec/NOUN
pokoj/NOUN > pokoj/NOUN
pokoji/ADJ > pokojen/ADJ
pokojni/ADJ > pokojen/ADJ
pokopasti/VERB > posrkati/VERB (0.67)
pokopasti/VERB > pokopati/VERB (0.33)
pokopati/ADJ > pokopan/ADJ
pokoriti/VERB > preplaviti/VERB
pokositi/VERB > pokositi/VERB (0.82)
pokositi/VERB > obsoditi/VERB (0.18)
pokrajina/NOUN > provinca/NOUN (0.53)
pokrajina/NOUN > pokrajina/NOUN (0.31)
pokrajina/NOUN > provinec/NOUN (0.16)
pokrajinski/ADJ > pokrajinski/ADJ
pokrenuti/VERB > sprožiti/VERB (0.53)
pokrenuti/VERB > začeti/VERB (0.33)
pokrenuti/VERB > vložiti/VERB (0.13)
pokret/NOUN > gibanje/NOUN
pokretanje/NOUN > odprtje/NOUN (0.75)
pokretanje/NOUN > objavljanje/NOUN (0.25)
pokretati/VERB > odpirati/VERB (0.56)
pokretati/VERB > oživljati/VERB (0.44)
pokriti/ADJ > pokrit/ADJ
pokriti/VERB > pokriti/VERB
pokrivalo/NOUN > pokrivalo/NOUN
pokrivanje/NOUN > pokrivanje/NOUN
pokrivati/VERB > pokrivati/VERB
pokrov/NOUN > pokrov/NOUN
pokroviteljstvo/NOUN > pokroviteljstvo/NOUN
pokupiti/VERB > kupiti/VERB
pokus/NOUN > poskus/NOUN
pokusno/ADV > poskusno/ADV
pokušaj/NOUN > poskus/NOUN
pokušati/VERB > poskušati/VERB (0.76)
pokušati/VERB > poskusiti/VERB (0.24)
pokušavati/VERB > poskušati/VERB
pokvaren/ADJ > pokvarjen/ADJ (0.83)
pokvaren/ADJ > nizkoten/ADJ (0.17)
pokvarenost/NOUN > nesramnost/NOUN
pokvariti/ADJ > pokvarjen/ADJ
pokvariti/VERB > pokvariti/VERB
pola/ADV > pola/ADV
pola/DET > pol/DET
polarizirajući/ADJ > polariziran/ADJ
polarizirati/VERB > polarizirati/VERB
polemika/NOUN > polemika/NOUN
poletan/ADJ > poleten/ADJ
poletje/NOUN > polet/NOUN (0.66)
poletje/NOUN > poletje/NOUN (0.34)
poletjeti/VERB > poleteti/VERB
poleđen/ADJ > poledeneel/ADJ
polica/NOUN > polica/NOUN
policajac/NOUN > policist/NOUN (0.64)
policajac/NOUN > polica/NOUN (0.36)
policija/NOUN > policija/NOUN
policijski/ADJ > policijski/ADJ
poligon/NOUN > poligon/NOUN
politika/NOUN > politika/NOUN
političar/NOUN > politik/NOUN (0.78)
političar/NOUN > politika/NOUN (0.22)
politički/ADJ > političen/ADJ
polje/NOUN > polje/NOUN (0.73)
polje/NOUN > področje/NOUN (0.27)
poljoprivreda/NOUN > kmetijstvo/NOUN
poljoprivredni/ADJ > kmetijski/ADJ
poljski/ADJ > poljski/ADJ
poljubac/NOUN > poljub/NOUN
polovica/NOUN > polovica/NOUN
položaj/NOUN > položaj/NOUN
položiti/ADJ > položen/ADJ
položiti/VERB > položiti/VERB
polufinale/NOUN > polfinale/NOUN
polufinalo/NOUN > polfinale/NOUN
poluotok/NOUN > polotok/NOUN
polupropusni/ADJ > polprepusten/ADJ
polutca/NOUN > pola/NOUN (0.38)
polutca/NOUN > polt/NOUN (0.31)
polutca/NOUN > polobla/NOUN (0.3)
poluvrijeme/NOUN > polčas/NOUN
pomagati/VERB > pomagati/VERB
pomagač/NOUN > pomagač/NOUN
pomaknuti/VERB > pomakniti/VERB
pomalo/ADV > nekoliko/ADV
pomanjkanje/NOUN > pomanjkanje/NOUN
pomesti/VERB > pomesti/VERB (0.82)
pomesti/VERB > pometi/VERB (0.18)
pomicati/VERB > pomikati/VERB
pomiješati/VERB > pomešati/VERB
pomiriti/VERB > pomiriti/VERB
pomisliti/VERB > pomisliti/VERB
pomišljati/VERB > pomisliti/VERB
pomorski/ADJ > pomorski/ADJ
pomoć/NOUN > pomoč/NOUN
pomoća/NOUN > pomoč/NOUN (0.8)
pomoća/NOUN > uporaba/NOUN (0.2)
pomoći/VERB > pomagati/VERB
pomoćnica/NOUN > pomočnica/NOUN
pomoćnik/NOUN > pomočnik/NOUN
pomučiti/VERB > mučiti/VERB (0.54)
pomučiti/VERB > poučiti/VERB (0.46)
ponajprije/ADV > najprej/ADV
ponavljajući/ADJ > ponavljajoč/ADJ
ponavljanje/NOUN > obnavljanje/NOUN
ponavljati/VERB > ponavljati/VERB (0.82)
ponavljati/VERB > obnavljati/VERB (0.18)
ponašanje/NOUN > obnašanje/NOUN (0.58)
ponašanje/NOUN > vedenje/NOUN (0.42)
ponašati/VERB > obnašati/VERB
ponedjeljak/NOUN > ponedeljek/NOUN
ponekad/ADV > včasih/ADV (0.68)
ponekad/ADV > občasno/ADV (0.32)
ponestajati/VERB > zmanjkovati/VERB
ponestati/VERB > zmanjkati/VERB
ponijeti/VERB > obnesti/VERB (0.54)
ponijeti/VERB > vzeti/VERB (0.46)
ponizan/ADJ > ponižen/ADJ
ponizno/ADV > ponižno/ADV
poniznost/NOUN > ponižnost/NOUN
ponos/NOUN > ponos/NOUN
ponosan/ADJ > ponosen/ADJ
ponosit/ADJ > ponosen/ADJ
ponosno/ADV > ponosno/ADV
ponovan/ADJ > ponoven/ADJ
ponoviti/VERB > ponoviti/VERB
ponovno/ADV > znova/ADV (0.67)
ponovno/ADV > ponovno/ADV (0.33)
ponovo/ADV > znova/ADV
ponuda/NOUN > ponudba/NOUN
ponuditi/ADJ > ponujen/ADJ
ponuditi/VERB > ponuditi/VERB
ponuđen/ADJ > ponujen/ADJ (0.78)
ponuđen/ADJ > ponujan/ADJ (0.22)
pop/NOUN > pop/NOUN
popeti/VERB > zapeti/VERB (0.63)
popeti/VERB > napredovati/VERB (0.21)
popeti/VERB > peti/VERB (0.16)
popis/NOUN > popis/NOUN (0.67)
popis/NOUN > seznam/NOUN (0.33)
popiti/VERB > popiti/VERB
poplava/NOUN > poplava/NOUN
poplavljen/ADJ > poplavljen/ADJ
popljuvati/VERB > pljuvati/VERB
popravak/NOUN > popravek/NOUN
popraviti/VERB > popraviti/VERB
popravljanje/NOUN > popravljanje/NOUN (0.79)
popravljanje/NOUN > poprava/NOUN (0.21)
popravljati/VERB > popravljati/VERB
popriličan/ADJ > poprečen/ADJ
poprilično/ADV > povprečno/ADV (0.73)
poprilično/ADV > nekoliko/ADV (0.27)
poprimiti/VERB > popraviti/VERB
poprsje/NOUN > poprsje/NOUN
populacija/NOUN > populacija/NOUN
popularan/ADJ > priljubljen/ADJ (0.54)
popularan/ADJ > popularen/ADJ (0.46)
popularnost/NOUN > popularnost/NOUN
popuniti/VERB > zapolniti/VERB (0.72)
popuniti/VERB > popolniti/VERB (0.28)
popunjavanje/NOUN > izpolnjevanje/NOUN
popust/NOUN > popust/NOUN
popustiti/VERB > popustiti/VERB
popuštati/VERB > popuščati/VERB (0.55)
popuštati/VERB > popustiti/VERB (0.45)
poradi/ADP > radi/ADP
porast/NOUN > porast/NOUN
porasti/VERB > porasti/VERB (0.68)
porasti/VERB > povečati/VERB (0.32)
poravnati/VERB > poravnati/VERB (0.82)
poravnati/VERB > ravnati/VERB (0.18)
poraz/NOUN > poraz/NOUN
porazgovarati/VERB > pogovarjati/VERB
poraziti/ADJ > porazen/ADJ
poraziti/VERB > premagati/VERB (0.71)
poraziti/VERB > poraziti/VERB (0.29)
porađanje/NOUN > rajanje/NOUN
porađati/VERB > porajati/VERB
porcija/NOUN > porcija/NOUN
pored/ADP > mimo/ADP (0.7)
pored/ADP > prek/ADP (0.3)
poremetiti/VERB > povzročiti/VERB
poremećaj/NOUN > motnja/NOUN
porez/NOUN > davek/NOUN
porezan/ADJ > porezan/ADJ
porezni/ADJ > porazen/ADJ
poreći/VERB > presenetiti/VERB
poricanje/NOUN > zanikanje/NOUN
porijeklo/NOUN > poreklo/NOUN
poriv/NOUN > pora/NOUN
pornjava/NOUN > ponjava/NOUN
porod/NOUN > porod/NOUN
poroditi/VERB > poroditi/VERB
porok/NOUN > porok/NOUN
porozni/ADJ > pozen/ADJ
port/NOUN > port/NOUN
portal/NOUN > portal/NOUN
portfelj/NOUN > portfelj/NOUN
portfolio/NOUN > portfolio/NOUN
portret/NOUN > portret/NOUN
portugalski/ADJ > portugalski/ADJ
poruka/NOUN > sporočilo/NOUN (0.57)
poruka/NOUN > poroka/NOUN (0.43)
poručiti/VERB > poročiti/VERB
poručivati/VERB > poročati/VERB
posada/NOUN > posadka/NOUN
posao/NOUN > delo/NOUN
poseban/ADJ > poseben/ADJ
posebice/ADV > zlasti/PART (0.78)
posebice/ADV > predvsem/PART (0.22)
posebno/ADV > posebej/ADV (0.73)
posebno/ADV > posebno/ADV (0.27)
posebnost/NOUN > posebnost/NOUN
posijati/VERB > obsijati/VERB
posjed/NOUN > posestvo/NOUN (0.69)
posjed/NOUN > posest/NOUN (0.31)
posjedovanje/NOUN > posedovanje/NOUN
posjedovati/VERB > posedovati/VERB
posjet/NOUN > obisk/NOUN
posjeta/NOUN > obisk/NOUN (0.73)
posjeta/NOUN > post/NOUN (0.27)
posjetitelj/NOUN > obiskovalec/NOUN
posjetiti/VERB > obiskati/VERB
posjećivati/VERB > obiskovati/VERB (0.62)
posjećivati/VERB > obiskati/VERB (0.38)
poslati/ADJ > poslan/ADJ
poslati/VERB > poslati/VERB
poslije/ADP > posle/ADP
poslije/ADV > poslej/ADV
posljedica/NOUN > posledica/NOUN
posljedično/ADV > posledično/ADV
posljedni/ADJ > poslednji/ADJ
posljednji/ADJ > zadnji/ADJ
poslodavac/NOUN > delodajalec/NOUN
poslovan/ADJ > posloven/ADJ
poslovanje/NOUN > poslovanje/NOUN
poslovati/VERB > poslovati/VERB
poslovno/ADV > poslovno/ADV
poslušati/VERB > poslušati/VERB
pospješiti/VERB > pospešiti/VERB
pospremati/VERB > pospraviti/VERB (0.63)
pospremati/VERB > pospremiti/VERB (0.37)
posrednik/NOUN > posrednik/NOUN
posredno/ADV > posredno/ADV
posredovanje/NOUN > posredovanje/NOUN
posredovati/VERB > posredovati/VERB
post/NOUN > post/NOUN
postaja/NOUN > postaja/NOUN
postajati/VERB > postajati/VERB
postanak/NOUN > postanek/NOUN
postarati/VERB > poskrbeti/VERB
postati/VERB > postati/VERB
postava/NOUN > postava/NOUN (0.8)
postava/NOUN > postavitev/NOUN (0.2)
postaviti/ADJ > postavljen/ADJ
postaviti/VERB > postaviti/VERB
postavka/NOUN > postavka/NOUN
postavljanje/NOUN > postavljanje/NOUN
postavljati/VERB > postavljati/VERB
postavljen/ADJ > postavljen/ADJ
postelja/NOUN > postelja/NOUN
postepeno/ADV > vztrajno/ADV
postignuće/NOUN > dosežek/NOUN
postizanje/NOUN > doseganje/NOUN (0.61)
postizanje/NOUN > dosega/NOUN (0.39)
postizati/VERB > postati/VERB
postići/VERB > doseči/VERB (0.65)
postići/VERB > zadeti/VERB (0.18)
postići/VERB > dati/VERB (0.17)
postojan/ADJ > obstojen/ADJ
postojati/VERB > obstajati/VERB
postojeći/ADJ > obstoječ/ADJ
postotak/NOUN > odstotek/NOUN
postotan/ADJ > odstoten/ADJ
postrojba/NOUN > črta/NOUN
postupak/NOUN > postopek/NOUN
postupan/ADJ > postopen/ADJ
postupanje/NOUN > postopanje/NOUN
postupati/VERB > postopati/VERB (0.6)
postupati/VERB > odstopiti/VERB (0.4)
postupiti/VERB > odstopiti/VERB
postupno/ADV > postopno/ADV
posuda/NOUN > posoda/NOUN
posudba/NOUN > posoda/NOUN
posuditi/VERB > posoditi/VERB
posustajati/VERB > pustiti/VERB
posuđivati/VERB > posojati/VERB
posvaditi/VERB > posaditi/VERB
posveta/NOUN > posvet/NOUN
posvetati/VERB > posvetiti/VERB (0.64)
posvetati/VERB > posvečati/VERB (0.36)
posvetiti/ADJ > posveten/ADJ (0.66)
posvetiti/ADJ > posvečen/ADJ (0.34)
posvetiti/VERB > posvetiti/VERB
posvećivati/VERB > posvečati/VERB
posvojiti/VERB > posvojiti/VERB
posvuda/ADV > povsod/ADV
potaknuti/VERB > podžigati/VERB (0.41)
potaknuti/VERB > spodbuditi/VERB (0.3)
potaknuti/VERB > spodbujati/VERB (0.3)
potapanje/NOUN > potepanje/NOUN
potapšati/VERB > potrepljati/VERB (0.67)
potapšati/VERB > potepati/VERB (0.33)
potatak/NOUN > podatek/NOUN
potegnuti/VERB > potegniti/VERB
potencijal/NOUN > potencial/NOUN
potencijalan/ADJ > potencialen/ADJ
potencijalno/ADV > potencialno/ADV
potez/NOUN > poteza/NOUN
poteći/VERB > poteči/VERB
pothranjenost/NOUN > podhranjenost/NOUN
pothvat/NOUN > podvig/NOUN
poticaj/NOUN > potreba/NOUN (0.6)
poticaj/NOUN > prizadevanje/NOUN (0.4)
poticanje/NOUN > pokanje/NOUN (0.52)
poticanje/NOUN > potica/NOUN (0.48)
poticati/VERB > spodbujati/VERB (0.81)
poticati/VERB > spodbuditi/VERB (0.19)
potiskivati/VERB > potisniti/VERB
potisnuti/VERB > potisniti/VERB
potjecati/VERB > potekati/VERB (0.62)
potjecati/VERB > segati/VERB (0.2)
potjecati/VERB > pripisovati/VERB (0.19)
potkopasti/VERB > uničiti/VERB
potkovati/ADJ > podkovan/ADJ
potom/ADV > nato/ADV
potomstvo/NOUN > potomstvo/NOUN
potopiti/VERB > potopiti/VERB (0.82)
potopiti/VERB > stopiti/VERB (0.18)
potpis/NOUN > podpis/NOUN
potpisati/ADJ > podpisan/ADJ
potpisati/VERB > podpisati/VERB
potpisivanje/NOUN > podpis/NOUN (0.52)
potpisivanje/NOUN > podpisovanje/NOUN (0.48)
potpisivati/VERB > podpisati/VERB
potpisnica/NOUN > podpisnica/NOUN
potpora/NOUN > podpora/NOUN
potpredsjednica/NOUN > podpredsednica/NOUN
potpredsjednik/NOUN > podpredsednik/NOUN
potpukovnik/NOUN > podpolkovnik/NOUN
potpukovnika/NOUN > podpolkovnik/NOUN
potpun/ADJ > popoln/ADJ
potpuno/ADV > popolnoma/ADV (0.82)
potpuno/ADV > povsem/ADV (0.18)
potpunost/NOUN > popolnost/NOUN
potraga/NOUN > iskanje/NOUN
potrajati/VERB > trajati/VERB
potražiti/VERB > preveriti/VERB (0.55)
potražiti/VERB > podražiti/VERB (0.45)
potreba/NOUN > potreba/NOUN (0.76)
potreba/NOUN > poraba/NOUN (0.24)
potreban/ADJ > potreben/ADJ
potrebno/ADV > potrebno/ADV
potrepština/NOUN > potrebščina/NOUN
potres/NOUN > potres/NOUN
potresan/ADJ > potresen/ADJ
potresati/VERB > potresti/VERB
potresen/ADJ > potresen/ADJ
potresti/VERB > potresti/VERB
potrošač/NOUN > potrošnik/NOUN
potrošiti/VERB > potrošiti/VERB (0.73)
potrošiti/VERB > porabiti/VERB (0.27)
potrošnja/NOUN > potrošnja/NOUN
potruditi/VERB > potruditi/VERB
potrčati/VERB > potrkati/VERB (0.51)
potrčati/VERB > zbežati/VERB (0.49)
potući/VERB > potiti/VERB
potužiti/VERB > potožiti/VERB
potvrda/NOUN > potrditev/NOUN (0.67)
potvrda/NOUN > podpora/NOUN (0.33)
potvrditi/ADJ > potrjen/ADJ
potvrditi/VERB > potrditi/VERB
potvrđivanje/NOUN > imenovanje/NOUN
potvrđivati/VERB > potrjevati/VERB
pouka/NOUN > pouka/NOUN (0.72)
pouka/NOUN > pouk/NOUN (0.28)
poučan/ADJ > poučen/ADJ
poučavanje/NOUN > poučevanje/NOUN
poučavati/VERB > poučevati/VERB
poučiti/VERB > poučiti/VERB
povelja/NOUN > povelje/NOUN
povesti/VERB > povesti/VERB
povezan/ADJ > povezan/ADJ
povezanost/NOUN > povezanost/NOUN (0.79)
povezanost/NOUN > povezava/NOUN (0.21)
povezati/ADJ > povezan/ADJ
povezati/VERB > povezati/VERB
povezivanje/NOUN > povezovanje/NOUN
povezivati/VERB > povezovati/VERB
povećan/ADJ > povečan/ADJ
povećanje/NOUN > povečanje/NOUN (0.57)
povećanje/NOUN > podvojitev/NOUN (0.26)
povećanje/NOUN > povečevanje/NOUN (0.17)
povećati/ADJ > povečan/ADJ
povećati/VERB > povečati/VERB
povećavanje/NOUN > povečanje/NOUN
povećavati/VERB > povečati/VERB
povijesni/ADJ > zgodovinski/ADJ
povijest/NOUN > zgodovina/NOUN
povjerenica/NOUN > poverjenica/NOUN
povjerenje/NOUN > zaupanje/NOUN
povjerenstvo/NOUN > komisija/NOUN
povjerovati/VERB > verovati/VERB (0.56)
povjerovati/VERB > verjeti/VERB (0.44)
povlačenje/NOUN > izstop/NOUN (0.74)
povlačenje/NOUN > umik/NOUN (0.26)
povlačiti/VERB > privlačiti/VERB
povlašten/ADJ > privlačen/ADJ
povod/NOUN > povod/NOUN
povodljivost/NOUN > vodljivost/NOUN
povoljan/ADJ > maloprodajen/ADJ
povorka/NOUN > povorka/NOUN
povratak/NOUN > povratek/NOUN (0.51)
povratak/NOUN > vrnitev/NOUN (0.49)
povratan/ADJ > povraten/ADJ
povratiti/VERB > povrniti/VERB (0.56)
povratiti/VERB > vrniti/VERB (0.44)
povreda/NOUN > kršitev/NOUN
povrijediti/VERB > potepati/VERB (0.64)
povrijediti/VERB > poškodovati/VERB (0.36)
površina/NOUN > površina/NOUN (0.76)
površina/NOUN > površje/NOUN (0.24)
površinski/ADJ > površinski/ADJ
površinski/ADV > površinsko/ADV
površno/ADV > površno/ADV
povući/VERB > odtegniti/VERB (0.38)
povući/VERB > odreči/VERB (0.35)
povući/VERB > izginiti/VERB (0.28)
pozabaviti/VERB > zabavati/VERB
pozdrav/NOUN > pozdrav/NOUN
pozdravan/ADJ > pozdraven/ADJ
pozdraviti/VERB > pozdraviti/VERB
pozdravljati/VERB > pozdravljati/VERB
pozdravni/ADJ > pozdraven/ADJ
pozicija/NOUN > pozicija/NOUN
pozicioniranje/NOUN > pozicioniranje/NOUN
pozitivan/ADJ > pozitiven/ADJ
pozitivno/ADV > pozitivno/ADV
poziv/NOUN > poziv/NOUN (0.8)
poziv/NOUN > klic/NOUN (0.2)
pozivati/VERB > pozivati/VERB
poznat/ADJ > znan/ADJ
poznati/VERB > poznati/VERB
poznavanje/NOUN > poznavanje/NOUN (0.62)
poznavanje/NOUN > znanje/NOUN (0.38)
poznavati/VERB > poznati/VERB (0.77)
poznavati/VERB > znati/VERB (0.23)
pozoran/ADJ > pozoren/ADJ
pozornica/NOUN > oder/NOUN
pozorno/ADV > pozorno/ADV
pozornost/NOUN > pozornost/NOUN
pozvan/ADJ > pozen/ADJ
pozvati/VERB > pozvati/VERB (0.7)
pozvati/VERB > pozivati/VERB (0.3)
pozvoniti/VERB > pozvoniti/VERB
poći/VERB > skloniti/VERB
počasni/ADJ > počasen/ADJ
počast/NOUN > čast/NOUN
počasti/VERB > slaviti/VERB
počastiti/VERB > častiti/VERB (0.59)
počastiti/VERB > počastiti/VERB (0.41)
počaštiti/ADJ > počaščen/ADJ
počelo/NOUN > čelo/NOUN
počesto/ADV > često/ADV
početak/NOUN > začetek/NOUN
početan/ADJ > začeten/ADJ
početi/VERB > začeti/VERB
početnica/NOUN > začetnica/NOUN
početnik/NOUN > začetnik/NOUN (0.73)
početnik/NOUN > četnik/NOUN (0.27)
počiniti/VERB > začiniti/VERB
počinjati/VERB > začenjati/VERB (0.78)
počinjati/VERB > začeti/VERB (0.22)
počivati/VERB > počivati/VERB
pošalti/VERB > pošaliti/VERB (0.77)
pošalti/VERB > pisati/VERB (0.23)
pošiljka/NOUN > pošiljka/NOUN
pošta/NOUN > pošta/NOUN
pošten/ADJ > pošten/ADJ
pošteno/ADV > pošteno/ADV
poštivanje/NOUN > spoštovanje/NOUN
poštivati/VERB > spoštovati/VERB (0.5)
poštivati/VERB > postati/VERB (0.5)
poštovanje/NOUN > spoštovanje/NOUN
poštovati/ADJ > spoštovan/ADJ
poštovati/VERB > spoštovati/VERB
požaliti/VERB > pritožiti/VERB (0.57)
požaliti/VERB > pritoževati/VERB (0.43)
požar/NOUN > požar/NOUN
požarište/NOUN > žarišče/NOUN
poželjeti/VERB > poželeti/VERB
požurivati/VERB > požirati/VERB
prag/NOUN > prag/NOUN
prah/NOUN > prah/NOUN
praizvedba/NOUN > praizvedba/NOUN
praksa/NOUN > praksa/NOUN (0.55)
praksa/NOUN > praks/NOUN (0.45)
prakticirati/VERB > prakticirati/VERB
praktičan/ADJ > praktičen/ADJ
praktički/ADV > rekoč/ADV
praktično/ADV > praktično/ADV
pramen/NOUN > pramen/NOUN
pranje/NOUN > pranje/NOUN
prasak/NOUN > prask/NOUN (0.79)
prasak/NOUN > praska/NOUN (0.21)
pratiti/VERB > spremljati/VERB (0.41)
pratiti/VERB > opazovati/VERB (0.31)
pratiti/VERB > oddajati/VERB (0.28)
prav/ADJ > pravi/ADJ
prava/NOUN > prava/NOUN
pravac/NOUN > vztrajnost/NOUN
pravan/ADJ > praven/ADJ
pravda/NOUN > prava/NOUN (0.52)
pravda/NOUN > pravica/NOUN (0.48)
pravedan/ADJ > praven/ADJ (0.53)
pravedan/ADJ > pravden/ADJ (0.47)
pravi/ADJ > pravi/ADJ
pravilan/ADJ > pravilen/ADJ
pravilnik/NOUN > pravilnik/NOUN
pravilno/ADV > pravilno/ADV
pravilo/NOUN > pravilo/NOUN (0.69)
pravilo/NOUN > pravilnik/NOUN (0.31)
praviti/VERB > praviti/VERB
pravni/ADJ > praven/ADJ
pravnik/NOUN > pravnik/NOUN
pravno/ADV > pravno/ADV
pravo/NOUN > pravica/NOUN (0.66)
pravo/NOUN > pravo/NOUN (0.34)
pravokutan/ADJ > pravokoten/ADJ
pravoslavan/ADJ > pravoslaven/ADJ
pravosudni/ADJ > pravosoden/ADJ (0.77)
pravosudni/ADJ > soden/ADJ (0.23)
pravosuđe/NOUN > pravosodje/NOUN
prazan/ADJ > prazen/ADJ
praznijeti/VERB > prazniti/VERB
praznik/NOUN > praznik/NOUN
praznina/NOUN > praznina/NOUN
prazno/ADV > prazno/ADV
prašina/NOUN > prah/NOUN
praški/ADJ > praški/ADJ
prašuma/NOUN > gozd/NOUN
pre/ADP > pre/ADP
prebaciti/VERB > preklopiti/VERB (0.4)
prebaciti/VERB > preseliti/VERB (0.32)
prebaciti/VERB > prenesti/VERB (0.28)
prebacivanje/NOUN > prehod/NOUN
prebirati/VERB > prebirati/VERB
prebivalište/NOUN > prebivališče/NOUN
prebivati/VERB > prebivati/VERB
preblizu/ADV > preblizu/ADV
prebojati/VERB > prebiti/VERB (0.67)
prebojati/VERB > prebijati/VERB (0.33)
preboljeti/VERB > preboleti/VERB
prebrisati/VERB > brisati/VERB
prebroditi/VERB > prebroditi/VERB
prebrojati/ADJ > prebran/ADJ
prebrojati/VERB > prebrati/VERB
precizan/ADJ > točen/ADJ (0.6)
precizan/ADJ > natančen/ADJ (0.4)
precizno/ADV > natančno/ADV
pred/ADP > pred/ADP
predah/NOUN > predah/NOUN (0.75)
predah/NOUN > okrevanje/NOUN (0.25)
predaja/NOUN > predaja/NOUN
predak/NOUN > prednik/NOUN
predan/ADJ > predan/ADJ
predanje/NOUN > predaja/NOUN
predano/ADV > predno/ADV
predanost/NOUN > predanost/NOUN (0.54)
predanost/NOUN > prednost/NOUN (0.32)
predanost/NOUN > zavezanost/NOUN (0.14)
predati/VERB > predati/VERB
predavanje/NOUN > predavanje/NOUN
predavati/VERB > predajati/VERB (0.78)
predavati/VERB > predati/VERB (0.22)
predefiniran/ADJ > definiran/ADJ
predfestivalski/ADJ > festivalski/ADJ
predgovor/NOUN > govor/NOUN
predgrađe/NOUN > predmestje/NOUN
predgrupa/NOUN > grupa/NOUN
predigra/NOUN > predigra/NOUN
predio/NOUN > predel/NOUN
predivno/ADV > predno/ADV
predlaganje/NOUN > predlaganje/NOUN
predlagatelj/NOUN > predlagatelj/NOUN
predlagati/VERB > predlagati/VERB
predložak/NOUN > predložek/NOUN
predložen/ADJ > predložen/ADJ
predložiti/ADJ > predložen/ADJ (0.54)
predložiti/ADJ > predlagan/ADJ (0.46)
predložiti/VERB > predložiti/VERB (0.81)
predložiti/VERB > predlagati/VERB (0.19)
predmet/NOUN > predmet/NOUN
prednji/ADJ > prednji/ADJ (0.62)
prednji/ADJ > sprednji/ADJ (0.38)
prednost/NOUN > prednost/NOUN
predobro/ADV > predobro/ADV
predrag/ADJ > predrag/ADJ
predsezona/NOUN > sezona/NOUN
predsezonski/ADJ > sezonski/ADJ
predsjedavanje/NOUN > predsedovanje/NOUN
predsjedavati/VERB > predsedovati/VERB
predsjednica/NOUN > predsednica/NOUN (0.83)
predsjednica/NOUN > uradnica/NOUN (0.17)
predsjednik/NOUN > predsednik/NOUN
predsjednikov/ADJ > predsednikov/ADJ
predsjednikov/NOUN > predsednik/NOUN
predsjednički/ADJ > predsedniški/ADJ
predstava/NOUN > predstava/NOUN
predstaviti/VERB > predstaviti/VERB
predstavljanja/NOUN > predstavljanje/NOUN
predstavljanje/NOUN > predstavljanje/NOUN
predstavljati/VERB > predstavljati/VERB
predstavljen/ADJ > predstavljen/ADJ
predstavnica/NOUN > predstavnica/NOUN
predstavnik/NOUN > predstavnik/NOUN
predstavnički/ADJ > predstavniški/ADJ
predstavništvo/NOUN > predstavništvo/NOUN
predstojeći/ADJ > prihajajoč/ADJ (0.5)
predstojeći/ADJ > prihodnji/ADJ (0.5)
predstojnik/NOUN > predstojnik/NOUN
predug/ADJ > predolg/ADJ
preduvjet/NOUN > pogoj/NOUN
predvečerje/NOUN > predvečer/NOUN
predvidjeti/ADJ > predviden/ADJ
predvidjeti/VERB > predvideti/VERB
predvidljivost/NOUN > predvidljivost/NOUN (0.78)
predvidljivost/NOUN > vidljivost/NOUN (0.22)
predviđati/VERB > predvidevati/VERB (0.62)
predviđati/VERB > predvideti/VERB (0.24)
predviđati/VERB > napovedovati/VERB (0.14)
predviđen/ADJ > predviden/ADJ
predvoditi/VERB > voditi/VERB
predvodnik/NOUN > vodnik/NOUN
predzadnji/ADJ > zadnji/ADJ
predznak/NOUN > predznak/NOUN
predškolski/ADJ > predšolski/ADJ
prefiks/NOUN > fiks/NOUN
preformalno/ADV > formalno/ADV
pregled/NOUN > pregled/NOUN
pregledan/ADJ > pregleden/ADJ
pregledati/VERB > pregledati/VERB
pregledavanje/NOUN > pregledovanje/NOUN
pregledavati/VERB > pregledovati/VERB
preglednik/NOUN > brskalnik/NOUN
pregledno/ADV > pregledno/ADV
preglednost/NOUN > preglednost/NOUN
pregorjeti/VERB > pregoreti/VERB
pregovaranje/NOUN > prigovarjanje/NOUN
pregovarati/VERB > pogajati/VERB (0.83)
pregovarati/VERB > sodelovati/VERB (0.17)
pregovor/NOUN > pogovor/NOUN (0.6)
pregovor/NOUN > pregovor/NOUN (0.21)
pregovor/NOUN > pogajanje/NOUN (0.19)
pregrada/NOUN > pregrada/NOUN
pregršti/VERB > pridobiti/VERB
prehramben/ADJ > prehranski/ADJ (0.61)
prehramben/ADJ > prehramben/ADJ (0.39)
prehrana/NOUN > prehrana/NOUN
preimenovati/VERB > spremeniti/VERB (0.58)
preimenovati/VERB > preimenovati/VERB (0.42)
preispitivanje/NOUN > ovržba/NOUN
preispitivati/VERB > dvomiti/VERB
prekid/NOUN > risanka/NOUN
prekidanje/NOUN > prekinitev/NOUN
prekidati/VERB > prekiniti/VERB
prekinuti/ADJ > prekinjen/ADJ
prekinuti/VERB > prekiniti/VERB
prekipjeti/VERB > prekipeti/VERB
preklapanje/NOUN > konflikt/NOUN
preklinjati/VERB > preklinjati/VERB
preklopiti/VERB > preklopiti/VERB
preko/ADP > prek/ADP (0.7)
preko/ADP > čez/ADP (0.3)
prekograničan/ADJ > čezmejen/ADJ
prekogranični/ADJ > čezmejen/ADJ
prekomjeran/ADJ > prekomeren/ADJ
prekomjeren/ADJ > prekomeren/ADJ
prekooceanski/ADJ > prekooceanski/ADJ
prekoračiti/VERB > prekoračiti/VERB
prekrajanje/NOUN > pisanje/NOUN
prekrasan/ADJ > prekrasen/ADJ (0.81)
prekrasan/ADJ > krasen/ADJ (0.19)
prekratak/ADJ > prekratek/ADJ (0.74)
prekratak/ADJ > kratek/ADJ (0.26)
prekretnica/NOUN > mejnik/NOUN
prekriti/ADJ > prekrit/ADJ
prekrivati/VERB > prekrivati/VERB
prekriven/ADJ > zasnežen/ADJ
prekršaj/NOUN > kršitev/NOUN
prekršitelj/NOUN > kršitelj/NOUN
prekršiti/VERB > kršiti/VERB (0.66)
prekršiti/VERB > prekršiti/VERB (0.34)
prelazak/NOUN > prestop/NOUN (0.56)
prelazak/NOUN > prehod/NOUN (0.44)
prelaziti/VERB > prehajati/VERB (0.42)
prelaziti/VERB > prečkati/VERB (0.32)
prelaziti/VERB > pomikati/VERB (0.25)
prelijevati/VERB > prelivati/VERB
preliminaran/ADJ > preliminaren/ADJ (0.82)
preliminaran/ADJ > predvolilen/ADJ (0.18)
preljeti/VERB > preliti/VERB
prema/ADP > proti/ADP (0.51)
prema/ADP > po/ADP (0.49)
premalo/ADV > premalo/ADV
premašivati/VERB > presegati/VERB
premier/NOUN > premier/NOUN
premiership/ADJ > prvenstven/ADJ
premiership/NOUN > prvenstvo/NOUN
premija/NOUN > premija/NOUN
premijer/NOUN > premier/NOUN (0.55)
premijer/NOUN > predsednik/NOUN (0.45)
premijera/NOUN > premiera/NOUN (0.73)
premijera/NOUN > premier/NOUN (0.27)
premijerka/NOUN > premierka/NOUN
premijerni/ADJ > premieren/ADJ
premijerno/ADV > premierno/ADV
preminuti/VERB > umreti/VERB
premjestiti/VERB > premestiti/VERB
premještati/VERB > premikati/VERB (0.59)
premještati/VERB > premestiti/VERB (0.41)
prenagliti/ADJ > prenagljen/ADJ
prenaporan/ADJ > prenaporen/ADJ
prenesen/ADJ > prenesen/ADJ
prenijeti/VERB > prenesti/VERB
prenositi/VERB > prenašati/VERB (0.63)
prenositi/VERB > prevažati/VERB (0.19)
prenositi/VERB > širiti/VERB (0.18)
prenosiva/NOUN > prenos/NOUN
preoblačiti/VERB > oblačiti/VERB
preokrenuti/VERB > preobrniti/VERB
preokret/NOUN > preobrat/NOUN
preostajati/VERB > preostati/VERB
preostali/ADJ > preostal/ADJ
preostao/ADJ > preostal/ADJ
preostati/VERB > preostati/VERB
preoteti/VERB > iztrgati/VERB
prepad/NOUN > prepad/NOUN
prepasti/VERB > pripasti/VERB
prepirati/VERB > prepirati/VERB
prepisati/VERB > pripisati/VERB
prepiska/NOUN > sporočilo/NOUN
preplaviti/ADJ > preplavljen/ADJ
preplaviti/VERB > preplaviti/VERB
preplašiti/VERB > preplašiti/VERB
preporuka/NOUN > priporočilo/NOUN
preporučati/VERB > priporočati/VERB
preporučiti/VERB > priporočiti/VERB
preporučivati/VERB > priporočati/VERB (0.76)
preporučivati/VERB > svetovati/VERB (0.24)
preporučljiv/ADJ > priporočljiv/ADJ
prepoznati/VERB > prepoznati/VERB
prepoznatljiv/ADJ > prepoznaven/ADJ
prepoznatljivost/NOUN > prepoznava/NOUN
prepoznavanje/NOUN > prepoznavanje/NOUN
prepoznavati/VERB > prepoznati/VERB (0.71)
prepoznavati/VERB > prepoznavati/VERB (0.29)
prepreka/NOUN > prepreka/NOUN
prepričati/VERB > prepričati/VERB
prepričavati/VERB > prepričevati/VERB (0.66)
prepričavati/VERB > preprečevati/VERB (0.17)
prepričavati/VERB > prepričati/VERB (0.17)
preprodavati/VERB > preprodajati/VERB
prepustiti/VERB > prepustiti/VERB (0.83)
prepustiti/VERB > zrušiti/VERB (0.17)
prepuštati/VERB > prepustiti/VERB (0.51)
prepuštati/VERB > prepuščati/VERB (0.49)
prerasti/VERB > prerasti/VERB
prerati/ADJ > preuranjen/ADJ
preračunati/VERB > preračunati/VERB
prerezan/ADJ > prerezan/ADJ
prerušiti/ADJ > oblečen/ADJ
presaditi/VERB > saditi/VERB
presahnuti/VERB > presahniti/VERB
presađivanje/NOUN > presajanje/NOUN
preseliti/VERB > preseliti/VERB
preseljenje/NOUN > seljenje/NOUN
preskakati/VERB > skakati/VERB
preskočiti/VERB > preskočiti/VERB
preslagovati/VERB > prestavljati/VERB
preslikati/VERB > slikati/VERB
presložiti/VERB > preložiti/VERB
preslušati/VERB > preslišati/VERB
prespavati/VERB > spati/VERB (0.75)
prespavati/VERB > prespati/VERB (0.25)
prespor/NOUN > spor/NOUN (0.64)
prespor/NOUN > prodor/NOUN (0.22)
prespor/NOUN > spora/NOUN (0.13)
presretan/ADJ > presrečen/ADJ
prestajati/VERB > prestajati/VERB (0.79)
prestajati/VERB > prestati/VERB (0.21)
prestanka/NOUN > presta/NOUN
prestanuti/VERB > prestati/VERB
prestar/ADJ > prestar/ADJ
prestati/VERB > prestati/VERB (0.8)
prestati/VERB > nehati/VERB (0.2)
prestići/VERB > podreti/VERB (0.67)
prestići/VERB > spreti/VERB (0.33)
prestižan/ADJ > prestižen/ADJ
prestrašiti/VERB > prestrašiti/VERB
presuda/NOUN > odločitev/NOUN
presuditi/VERB > presoditi/VERB (0.63)
presuditi/VERB > soditi/VERB (0.19)
presuditi/VERB > prisoditi/VERB (0.17)
presvet/ADJ > svet/ADJ
presvlaka/NOUN > prevlaka/NOUN
pretakati/VERB > pretakati/VERB
pretapanje/NOUN > pretepanje/NOUN
pretek/NOUN > pretek/NOUN
pretenzija/NOUN > pretenzija/NOUN
pretežak/ADJ > pretežek/ADJ
prethodan/ADJ > prejšnji/ADJ (0.66)
prethodan/ADJ > predhoden/ADJ (0.34)
prethodnica/NOUN > predhodnica/NOUN
prethodnik/NOUN > predhodnik/NOUN
prethodno/ADV > predhodno/ADV
pretiti/VERB > pretiti/VERB
pretjerati/VERB > ušteti/VERB
pretpostaviti/VERB > predpostaviti/VERB
pretpostavka/NOUN > predpostavka/NOUN
pretpostavljati/VERB > predpostavljati/VERB
pretpristupni/ADJ > predpristopen/ADJ
pretraga/NOUN > pregled/NOUN
pretres/NOUN > pretres/NOUN
pretresati/VERB > pretresti/VERB (0.6)
pretresati/VERB > pretresati/VERB (0.4)
pretrpjeti/VERB > utrpeti/VERB
pretvaranje/NOUN > pretvarjanje/NOUN
pretvarati/VERB > pretvarjati/VERB
pretvorba/NOUN > pretvorba/NOUN
pretvoriti/VERB > pretvoriti/VERB (0.72)
pretvoriti/VERB > sprevreči/VERB (0.28)
preuranjen/ADJ > preuranjen/ADJ
preusmjeravati/VERB > preusmeriti/VERB (0.69)
preusmjeravati/VERB > potekati/VERB (0.31)
preusmjeriti/ADJ > preusmerjen/ADJ
preusmjeriti/VERB > preusmeriti/VERB
preustrojavanje/NOUN > prerazporeditev/NOUN
preuzeti/ADJ > prevzet/ADJ
preuzeti/VERB > prevzeti/VERB
preuzimanje/NOUN > prevzemanje/NOUN
preuzimati/VERB > prevzeti/VERB (0.73)
preuzimati/VERB > prevzemati/VERB (0.27)
prevara/NOUN > prevara/NOUN
prevariti/VERB > preveriti/VERB
prevelik/ADJ > prevelik/ADJ
preventiva/NOUN > preventiva/NOUN
preventivan/ADJ > preventiven/ADJ
preveslati/VERB > prevesti/VERB
prevesti/VERB > prevesti/VERB
prevezen/ADJ > prepeljan/ADJ
previsok/ADJ > previsok/ADJ
prevladati/VERB > prevladati/VERB (0.82)
prevladati/VERB > premamiti/VERB (0.18)
prevladavanje/NOUN > prevladovanje/NOUN
prevladavati/VERB > prevladovati/VERB
prevod/NOUN > prevod/NOUN
prevođenje/NOUN > orodje/NOUN
prevrnuti/VERB > prevrniti/VERB
prezauzet/ADJ > zavzet/ADJ
prezime/NOUN > priimek/NOUN
prezirati/VERB > prezirati/VERB
prezuzeti/VERB > privzeti/VERB
prečasni/ADJ > prečen/ADJ
prečica/NOUN > prečka/NOUN
prečko/NOUN > prečka/NOUN
preživjeti/VERB > preživeti/VERB
preživljavanje/NOUN > preživljanje/NOUN
pri/ADP > pri/ADP
prianjanje/NOUN > oprijem/NOUN
pribaviti/VERB > pripraviti/VERB (0.54)
pribaviti/VERB > pridobiti/VERB (0.28)
pribaviti/VERB > pribiti/VERB (0.18)
približavajući/ADJ > prihodnji/ADJ
približavanje/NOUN > približevanje/NOUN
približavati/VERB > približevati/VERB (0.83)
približavati/VERB > približati/VERB (0.17)
približiti/VERB > približati/VERB
približno/ADV > približno/ADV
pribor/NOUN > pribor/NOUN
pridobiti/VERB > pridobiti/VERB
pridonijeti/VERB > prispevati/VERB (0.6)
pridonijeti/VERB > spodbuditi/VERB (0.4)
pridružiti/VERB > pridružiti/VERB
pridruživanje/NOUN > pridružitev/NOUN
pridruživati/VERB > pridruževati/VERB (0.59)
pridruživati/VERB > pridružiti/VERB (0.41)
pridržavati/VERB > pridržati/VERB
prigoda/NOUN > prigoda/NOUN
prigrliti/VERB > sprejeti/VERB
prihod/NOUN > prihodek/NOUN
prihraniti/VERB > prihraniti/VERB
prihvati/VERB > prihiti/VERB
prihvatiti/VERB > pozdravljati/VERB
prihvatljiv/ADJ > sprejemljiv/ADJ
prihvaćanje/NOUN > sprejetje/NOUN
prihvaćati/VERB > pozdravljati/VERB (0.49)
prihvaćati/VERB > sprejeti/VERB (0.26)
prihvaćati/VERB > podpirati/VERB (0.26)
prija/SCONJ > preden/SCONJ
prijam/NOUN > prijem/NOUN
prijatelj/NOUN > prijatelj/NOUN
prijateljev/ADJ > prijateljev/ADJ
prijateljica/NOUN > prijateljica/NOUN
prijateljičin/ADJ > Prijateljičin/ADJ
prijateljski/ADJ > prijateljski/ADJ
prijateljstvo/NOUN > prijateljstvo/NOUN
prijati/VERB > prijati/VERB
prijava/NOUN > prijava/NOUN
prijaviti/ADJ > prijavljen/ADJ (0.68)
prijaviti/ADJ > zabeležen/ADJ (0.32)
prijaviti/VERB > prijaviti/VERB
prijavljen/ADJ > prijavljen/ADJ
prijavljivati/VERB > prijavljati/VERB
prije/ADP > pred/ADP
prije/ADV > prej/ADV
prijedlog/NOUN > predlog/NOUN
prijelaz/NOUN > prelaz/NOUN
prijelom/NOUN > prelom/NOUN
prijem/NOUN > prijem/NOUN
prijenos/NOUN > prenos/NOUN
prijenosni/ADJ > prenosen/ADJ
prijenosnik/NOUN > prenosnik/NOUN
prijepis/NOUN > prepis/NOUN
prijestolje/NOUN > prestol/NOUN
prijestolnica/NOUN > prestolnica/NOUN
prijestolonasljednik/NOUN > prestolonaslednik/NOUN
prijestup/NOUN > nadlegovanje/NOUN
prijetiti/VERB > groziti/VERB (0.64)
prijetiti/VERB > pretiti/VERB (0.36)
prijetnja/NOUN > grožnja/NOUN
prijevara/NOUN > prevara/NOUN
prijevod/NOUN > prevod/NOUN
prijevoz/NOUN > prevoz/NOUN
prijevozan/ADJ > prevozen/ADJ
prijevoznik/NOUN > prevoznik/NOUN (0.83)
prijevoznik/NOUN > prevoznina/NOUN (0.17)
prijevremen/ADJ > prezgodnji/ADJ
prijeći/VERB > prečkati/VERB
prikaz/NOUN > prikaz/NOUN
prikazati/ADJ > prikazan/ADJ
prikazati/VERB > prikazati/VERB
prikazivanje/NOUN > prikazovanje/NOUN
prikazivati/VERB > prikazovati/VERB (0.72)
prikazivati/VERB > prikazati/VERB (0.28)
prikladan/ADJ > primeren/ADJ
prikliještiti/VERB > stisniti/VERB
priključak/NOUN > priključek/NOUN
priključen/ADJ > priključen/ADJ
priključiti/VERB > priključiti/VERB
priključni/ADJ > priključen/ADJ
prikloniti/VERB > prikloniti/VERB
prikriti/ADJ > prikrit/ADJ
prikupiti/ADJ > prikupen/ADJ (0.8)
prikupiti/ADJ > zbran/ADJ (0.2)
prikupiti/VERB > prikupiti/VERB (0.78)
prikupiti/VERB > pripraviti/VERB (0.22)
prikupljati/VERB > zbirati/VERB
prilagati/VERB > prilagati/VERB
prilagodba/NOUN > prilagoditev/NOUN
prilagoditi/VERB > prilagoditi/VERB
prilagođen/ADJ > prilagojen/ADJ
prilika/NOUN > priložnost/NOUN (0.8)
prilika/NOUN > možnost/NOUN (0.2)
priliv/NOUN > priliv/NOUN
prilično/ADV > precej/ADV
priljev/NOUN > priliv/NOUN
priložen/ADJ > priložen/ADJ
priložiti/ADJ > priložen/ADJ
priložiti/VERB > priložiti/VERB
primanje/NOUN > prihodek/NOUN
primaran/ADJ > primaren/ADJ
primarno/ADV > primarno/ADV
primat/NOUN > primat/NOUN
primicati/VERB > pripravljati/VERB
primijetiti/VERB > opaziti/VERB (0.51)
primijetiti/VERB > videti/VERB (0.35)
primijetiti/VERB > poudariti/VERB (0.14)
primiti/VERB > sprejeti/VERB (0.63)
primiti/VERB > sprejmeti/VERB (0.21)
primiti/VERB > pridobiti/VERB (0.16)
primitivan/ADJ > primitiven/ADJ
primitivno/ADV > primitivno/ADV
primjena/NOUN > uporaba/NOUN
primjer/NOUN > primer/NOUN
primjerak/NOUN > primerek/NOUN (0.81)
primjerak/NOUN > kos/NOUN (0.19)
primjeren/ADJ > primeren/ADJ
primjereno/ADV > primerno/ADV
primjećivati/VERB > opaziti/VERB
prinac/NOUN > prinec/NOUN
princ/NOUN > princ/NOUN
princip/NOUN > princip/NOUN
prinos/NOUN > letina/NOUN
priobalan/ADJ > priobalen/ADJ
priopćenje/NOUN > izjava/NOUN
priopćiti/VERB > poročati/VERB (0.78)
priopćiti/VERB > podati/VERB (0.22)
prioritet/NOUN > prioriteta/NOUN (0.58)
prioritet/NOUN > prioritet/NOUN (0.42)
prioritetnost/NOUN > prioriteta/NOUN
pripadajući/ADJ > pripadajoč/ADJ
pripadati/VERB > pripadati/VERB
pripadnik/NOUN > pripadnik/NOUN (0.83)
pripadnik/NOUN > član/NOUN (0.17)
pripadnost/NOUN > pripadnost/NOUN (0.77)
pripadnost/NOUN > prihodnost/NOUN (0.23)
pripasti/VERB > pripasti/VERB
pripati/VERB > pripeti/VERB
pripaziti/VERB > vzeti/VERB (0.56)
pripaziti/VERB > paziti/VERB (0.44)
pripisati/VERB > pripisati/VERB
pripisivati/VERB > pripisati/VERB (0.58)
pripisivati/VERB > pripisovati/VERB (0.42)
pripomoći/VERB > pripomoči/VERB
priprava/NOUN > priprava/NOUN
pripravak/NOUN > pripravek/NOUN
pripravnik/NOUN > pripravnik/NOUN
priprema/NOUN > priprava/NOUN
pripremati/VERB > pripravljati/VERB (0.73)
pripremati/VERB > pripraviti/VERB (0.27)
pripremiti/VERB > pripraviti/VERB
prirasti/VERB > prirasti/VERB
priredba/NOUN > priredba/NOUN
prirediti/VERB > prirediti/VERB
priroda/NOUN > narava/NOUN
prirodan/ADJ > naraven/ADJ
prirodno/ADV > pridno/ADV
priručnik/NOUN > priročnik/NOUN
prisebnost/NOUN > prisebnost/NOUN
prisega/NOUN > prisega/NOUN
prisegnuti/VERB > zapriseči/VERB
prisila/NOUN > prisila/NOUN
prisilan/ADJ > prisilen/ADJ
prisiliti/ADJ > prisiljen/ADJ
prisiliti/VERB > prisiliti/VERB (0.64)
prisiliti/VERB > izsiliti/VERB (0.36)
prisiljavati/VERB > izsiljevati/VERB
prisilno/ADV > prisilno/ADV
prisjetiti/VERB > spominjati/VERB
priskočiti/VERB > priskočiti/VERB
priskrbiti/VERB > priskrbeti/VERB
prisluškivati/VERB > prisluškovati/VERB
prispodoba/NOUN > prispodoba/NOUN
pristajanje/NOUN > pristajanje/NOUN
pristajati/VERB > pristajati/VERB (0.79)
pristajati/VERB > pristati/VERB (0.21)
pristalica/NOUN > podpornik/NOUN
pristanak/NOUN > pristanek/NOUN
pristati/VERB > pristati/VERB
pristaša/NOUN > podpornik/NOUN
pristojan/ADJ > pristojen/ADJ
pristojba/NOUN > kolkovina/NOUN
pristojnost/NOUN > pristojnost/NOUN
pristranost/NOUN > pristranskost/NOUN
pristup/NOUN > pristop/NOUN (0.77)
pristup/NOUN > dostop/NOUN (0.23)
pristupan/ADJ > pristopen/ADJ
pristupanje/NOUN > članstvo/NOUN (0.51)
pristupanje/NOUN > pristop/NOUN (0.27)
pristupanje/NOUN > pridružitev/NOUN (0.22)
pristupati/VERB > pristopiti/VERB
pristupačan/ADJ > pristopen/ADJ
pristupiti/VERB > pristopiti/VERB
prisustvovati/VERB > obiskati/VERB
prisutan/ADJ > prisoten/ADJ
prisutnost/NOUN > prisotnost/NOUN
prisvojiti/VERB > prisvojiti/VERB
pritajen/ADJ > pritajen/ADJ
priteći/VERB > priteči/VERB
pritisak/NOUN > pritisk/NOUN
pritiskati/VERB > pritiskati/VERB
pritisnuti/VERB > pritisniti/VERB
pritok/NOUN > pritok/NOUN
pritužba/NOUN > pritožba/NOUN
pritvor/NOUN > pripor/NOUN
privatan/ADJ > privaten/ADJ (0.58)
privatan/ADJ > zaseben/ADJ (0.42)
privatizacija/NOUN > privatizacija/NOUN
privatizacijski/ADJ > privatizacijski/ADJ
privatiziran/ADJ > privatiziran/ADJ
privatizirati/ADJ > privatiziran/ADJ
privatni/ADJ > privaten/ADJ
privesti/VERB > privesti/VERB
privid/NOUN > privid/NOUN
privilegija/NOUN > privilegij/NOUN
privlačan/ADJ > privlačen/ADJ
privlačiti/VERB > privlačiti/VERB (0.81)
privlačiti/VERB > privabljati/VERB (0.19)
privlačno/ADV > privlačno/ADV
privlačnost/NOUN > privlačnost/NOUN
privremen/ADJ > začasen/ADJ
privremeno/ADV > začasno/ADV
privrženost/NOUN > privrženost/NOUN
privući/VERB > pritegniti/VERB
prix/NOUN > prix/NOUN
priznanje/NOUN > priznanje/NOUN
priznat/ADJ > priznan/ADJ
priznati/ADJ > priznan/ADJ
priznati/VERB > priznati/VERB (0.76)
priznati/VERB > priznavati/VERB (0.24)
priznavanje/NOUN > priznavanje/NOUN (0.53)
priznavanje/NOUN > priznanje/NOUN (0.47)
priznavati/VERB > priznati/VERB (0.61)
priznavati/VERB > priznavati/VERB (0.39)
prizor/NOUN > prizor/NOUN
prići/VERB > priti/VERB
priča/NOUN > priča/NOUN (0.56)
priča/NOUN > zgodba/NOUN (0.44)
pričanje/NOUN > pričanje/NOUN
pričati/VERB > pričati/VERB
pričekati/VERB > pričakati/VERB
pričest/NOUN > priča/NOUN
prkosan/ADJ > prosen/ADJ
prljavo/ADV > prvo/ADV
probati/VERB > prebiti/VERB
probava/NOUN > prebava/NOUN
probavljati/VERB > prebavljati/VERB
probavljiv/ADJ > prebavljiv/ADJ
probavni/ADJ > prebaven/ADJ
probijati/VERB > prebijati/VERB
probiti/VERB > prebiti/VERB (0.82)
probiti/VERB > izigrati/VERB (0.18)
problem/NOUN > težava/NOUN (0.83)
problem/NOUN > problem/NOUN (0.17)
problematika/NOUN > problematika/NOUN
problematizirati/ADJ > problematiziran/ADJ
problematičan/ADJ > problematičen/ADJ
problematično/ADJ > problematičen/ADJ
problemčić/NOUN > problem/NOUN
proboj/NOUN > preboj/NOUN
probuditi/VERB > prebuditi/VERB
probuđen/ADJ > prebujen/ADJ
procedura/NOUN > procedura/NOUN
proceduralan/ADJ > proceduralen/ADJ
proces/NOUN > proces/NOUN
procesor/NOUN > procesor/NOUN
procesorski/ADJ > procesorski/ADJ
procesuiranje/NOUN > procesiranje/NOUN
procijeniti/ADJ > ocenjen/ADJ
procijeniti/VERB > oceniti/VERB
procjena/NOUN > ocena/NOUN
procjenjivanje/NOUN > ocenjevanje/NOUN
procjenjivati/VERB > ocenjevati/VERB
procuriti/VERB > priti/VERB
prodaja/NOUN > prodaja/NOUN
prodajni/ADJ > prodajen/ADJ
prodati/ADJ > prodan/ADJ
prodati/VERB > prodati/VERB
prodavaan/ADJ > prodajan/ADJ
prodavan/ADJ > prodajan/ADJ (0.7)
prodavan/ADJ > prodajen/ADJ (0.3)
prodavati/VERB > prodajati/VERB
prodavač/NOUN > prodajalec/NOUN
prodavačica/NOUN > prodajalec/NOUN
prodija/NOUN > proda/NOUN
prodor/NOUN > prodor/NOUN
prodrijeti/VERB > prodreti/VERB
prodrmati/VERB > prodreti/VERB (0.8)
prodrmati/VERB > prodati/VERB (0.2)
producent/NOUN > producent/NOUN
producentica/NOUN > producent/NOUN
producentski/ADJ > producentski/ADJ
produkcija/NOUN > produkcija/NOUN
produkcijski/ADJ > produkcijski/ADJ
produkt/NOUN > produkt/NOUN
produktivan/ADJ > produktiven/ADJ
produktivnost/NOUN > produktivnost/NOUN
produžetak/NOUN > razširitev/NOUN
produživati/VERB > razširiti/VERB
profesionalac/NOUN > profesionalec/NOUN
profesionalan/ADJ > profesionalen/ADJ
profesionalno/ADV > profesionalno/ADV
profesionalnost/NOUN > profesionalnost/NOUN
profesor/NOUN > profesor/NOUN
profesorica/NOUN > profesorica/NOUN
profesorski/ADJ > profesorski/ADJ
profil/NOUN > profil/NOUN
profinjen/ADJ > prefinjen/ADJ
profitabilan/ADJ > donosen/ADJ
profiter/NOUN > dobičkar/NOUN
proganjati/VERB > preganjati/VERB
proglasiti/VERB > razglasiti/VERB (0.52)
proglasiti/VERB > proglasiti/VERB (0.34)
proglasiti/VERB > proslavljati/VERB (0.14)
proglašavati/VERB > razglasiti/VERB (0.57)
proglašavati/VERB > razglašati/VERB (0.43)
proglašen/ADJ > razglašen/ADJ
proglašenje/NOUN > razglasitev/NOUN
progledati/VERB > pregledati/VERB (0.74)
progledati/VERB > spregledati/VERB (0.26)
prognati/VERB > pregnati/VERB
prognoza/NOUN > napoved/NOUN
progon/NOUN > pregon/NOUN
progovarati/VERB > preprečiti/VERB
progovoriti/VERB > spregovoriti/VERB (0.5)
progovoriti/VERB > pregovoriti/VERB (0.5)
program/NOUN > program/NOUN
programer/NOUN > programer/NOUN
programirati/VERB > programirati/VERB
programski/ADJ > programski/ADJ
progres/NOUN > progres/NOUN
progresivan/ADJ > napreden/ADJ
prohodan/ADJ > prehoden/ADJ
proizvesti/VERB > proizvesti/VERB
proizvod/NOUN > izdelek/NOUN (0.81)
proizvod/NOUN > proizvod/NOUN (0.19)
proizvodan/ADJ > proizvoden/ADJ
proizvoditi/VERB > proizvajati/VERB
proizvodni/ADJ > proizvoden/ADJ
proizvodnja/NOUN > proizvodnja/NOUN
proizvođač/NOUN > proizvajalec/NOUN
projekcija/NOUN > projekcija/NOUN
projekt/NOUN > projekt/NOUN
projektiranje/NOUN > projekt/NOUN
projektni/ADJ > projekten/ADJ
projektor/NOUN > projektor/NOUN
prokazivati/VERB > razkazovati/VERB (0.53)
prokazivati/VERB > kazati/VERB (0.47)
proklet/ADJ > presnet/ADJ
prokletstvo/NOUN > prekletstvo/NOUN
proklinjati/VERB > preklinjati/VERB
prokuhati/VERB > prekuhati/VERB
prolaz/NOUN > prelaz/NOUN
prolazak/NOUN > prebijanje/NOUN
prolaziti/VERB > prestati/VERB (0.35)
prolaziti/VERB > voziti/VERB (0.34)
prolaziti/VERB > prestajati/VERB (0.31)
proletjeti/VERB > poleteti/VERB (0.54)
proletjeti/VERB > spreleteti/VERB (0.46)
prolijevanje/NOUN > prelivanje/NOUN
prolistati/VERB > prelistati/VERB
proljetan/ADJ > spomladanski/ADJ
promatranje/NOUN > opazovanje/NOUN
promatrati/VERB > opazovati/VERB (0.51)
promatrati/VERB > obravnavati/VERB (0.49)
promet/NOUN > promet/NOUN
prometan/ADJ > prometen/ADJ (0.72)
prometan/ADJ > transporten/ADJ (0.28)
prometni/ADJ > prometen/ADJ
promicanje/NOUN > spodbujanje/NOUN (0.64)
promicanje/NOUN > prid/NOUN (0.36)
promijeniti/VERB > spremeniti/VERB
promiješati/VERB > premešati/VERB
promisliti/VERB > premisliti/VERB
promišljati/VERB > premišljati/VERB (0.68)
promišljati/VERB > premisliti/VERB (0.32)
promišljen/ADJ > premišljen/ADJ
promjena/NOUN > sprememba/NOUN
promjeniti/VERB > spremeniti/VERB
promjer/NOUN > premer/NOUN
promjera/NOUN > premera/NOUN (0.77)
promjera/NOUN > premer/NOUN (0.23)
promocija/NOUN > promocija/NOUN
promovirati/VERB > promovirati/VERB
pronalaziti/VERB > iskati/VERB
pronaći/VERB > najti/VERB
pronositi/VERB > nositi/VERB
propadati/VERB > propadati/VERB (0.82)
propadati/VERB > propasti/VERB (0.18)
propaganda/NOUN > propaganda/NOUN
propagandan/ADJ > propaganden/ADJ (0.52)
propagandan/ADJ > propagandn/ADJ (0.48)
propagandni/ADJ > propaganden/ADJ
propagirati/VERB > propagirati/VERB
propalica/NOUN > prepelica/NOUN
propasti/VERB > propasti/VERB
propis/NOUN > prepis/NOUN
propisivati/VERB > opisati/VERB
propovijedati/VERB > prepovedati/VERB
propusnica/NOUN > prepustnica/NOUN
propusnost/NOUN > prepustnost/NOUN
propustiti/VERB > prepustiti/VERB
propuštati/VERB > prepuščati/VERB
proračun/NOUN > proračun/NOUN
proračunavati/VERB > preračunati/VERB
proračunski/ADJ > proračunski/ADJ
prorok/NOUN > prerok/NOUN
prosinac/NOUN > december/NOUN
prositi/VERB > prositi/VERB
prosjek/NOUN > povprečje/NOUN
prosječan/ADJ > povprečen/ADJ (0.45)
prosječan/ADJ > presečen/ADJ (0.29)
prosječan/ADJ > zmeren/ADJ (0.26)
proslava/NOUN > proslava/NOUN (0.83)
proslava/NOUN > slavje/NOUN (0.17)
proslaviti/VERB > proslaviti/VERB (0.83)
proslaviti/VERB > praznovati/VERB (0.17)
proslijediti/VERB > slediti/VERB (0.41)
proslijediti/VERB > preliti/VERB (0.39)
proslijediti/VERB > spraviti/VERB (0.21)
prost/ADJ > prost/ADJ
prostirati/VERB > pokrivati/VERB
prostitucija/NOUN > prostitucija/NOUN
prostodušno/ADV > prostodušno/ADV
prostor/NOUN > prostor/NOUN
prostoran/ADJ > prostoren/ADJ
prostranstvo/NOUN > prostranstvo/NOUN
prostrijelni/ADJ > streln/ADJ
prosuditi/VERB > presoditi/VERB (0.6)
prosuditi/VERB > soditi/VERB (0.4)
prosuti/VERB > prositi/VERB
prosuđivanje/NOUN > presoja/NOUN
prosvjed/NOUN > protest/NOUN
prosvjedan/NOUN > protest/NOUN
prosvjednik/NOUN > protestnik/NOUN
prosvjedovati/VERB > prepovedovati/VERB
prosvjet/NOUN > svet/NOUN
protein/NOUN > protein/NOUN
protekao/ADJ > zadnji/ADJ
protekli/ADJ > pretekli/ADJ
protest/NOUN > protest/NOUN
protestni/ADJ > protesten/ADJ
protezati/VERB > raztezati/VERB
proteći/VERB > preteči/VERB
protiv/ADP > proti/ADP
protiviti/VERB > nasprotovati/VERB (0.6)
protiviti/VERB > hoteti/VERB (0.4)
protivnik/NOUN > nasprotnik/NOUN
protivnički/ADJ > rivalski/ADJ
protok/NOUN > pretok/NOUN
protokol/NOUN > protokol/NOUN
proton/NOUN > proton/NOUN
prototip/NOUN > prototip/NOUN
protresti/VERB > pretresti/VERB
protubrodski/ADJ > protiladijski/ADJ
protudemonstracija/NOUN > demonstracija/NOUN
protukandidat/NOUN > protikandidat/NOUN
protuminski/ADJ > protiminski/ADJ
protunapad/NOUN > protinapad/NOUN
protuteroristički/ADJ > terorističen/ADJ
protuustavan/ADJ > protiustaven/ADJ (0.83)
protuustavan/ADJ > neustaven/ADJ (0.17)
protuvrijednost/NOUN > vrednost/NOUN
protuzakonit/ADJ > protizakonit/ADJ
protuzrakoplovan/ADJ > protiletalski/ADJ
prouzročiti/VERB > povzročiti/VERB
proučavanje/NOUN > proučevanje/NOUN
proučavati/VERB > proučevati/VERB
proučiti/VERB > proučiti/VERB
provedba/NOUN > izvedba/NOUN
provedbeni/ADJ > izvedben/ADJ (0.81)
provedbeni/ADJ > preveden/ADJ (0.19)
proveden/ADJ > preveden/ADJ (0.78)
proveden/ADJ > izveden/ADJ (0.22)
provesti/VERB > izvesti/VERB (0.44)
provesti/VERB > preživeti/VERB (0.36)
provesti/VERB > prevesti/VERB (0.19)
providnost/NOUN > previdnost/NOUN
provincija/NOUN > provinca/NOUN
provizija/NOUN > provizija/NOUN
provjera/NOUN > preverjanje/NOUN
provjeravanje/NOUN > preverjanje/NOUN
provjeravati/VERB > preverjati/VERB
provjeren/ADJ > preverjen/ADJ
provjeriti/VERB > preveriti/VERB
provjerljiv/ADJ > dokazljiv/ADJ
provlačiti/VERB > vlačiti/VERB
provod/NOUN > prevod/NOUN
provoditelj/NOUN > odločevalec/NOUN
provoditi/VERB > izvajati/VERB (0.82)
provoditi/VERB > preživeti/VERB (0.18)
provokativan/ADJ > provokativen/ADJ
provođenje/NOUN > pregon/NOUN
proza/NOUN > proza/NOUN
prozaist/NOUN > proza/NOUN
prozapadni/ADJ > prozahoden/ADJ
proziran/ADJ > prozoren/ADJ (0.73)
proziran/ADJ > preziran/ADJ (0.27)
prozivati/VERB > pozivati/VERB
prozor/NOUN > okno/NOUN
prozvati/VERB > pozvati/VERB (0.53)
prozvati/VERB > kritizirati/VERB (0.47)
pročitati/VERB > prebrati/VERB (0.57)
pročitati/VERB > preučiti/VERB (0.25)
pročitati/VERB > proučiti/VERB (0.18)
pročišćavanje/NOUN > prečiščevanje/NOUN
proširenje/NOUN > razširjenje/NOUN (0.73)
proširenje/NOUN > izvajanje/NOUN (0.27)
proširiti/VERB > razširiti/VERB
proširivanje/NOUN > razširjanje/NOUN
proširivati/VERB > razširiti/VERB (0.63)
proširivati/VERB > razširjati/VERB (0.37)
prošli/ADJ > prejšnji/ADJ (0.51)
prošli/ADJ > lanski/ADJ (0.36)
prošli/ADJ > zadnji/ADJ (0.13)
prošlost/NOUN > preteklost/NOUN
prošlotjedni/ADJ > pretekel/ADJ
prošnja/NOUN > prošnja/NOUN
prožeti/ADJ > prožen/ADJ
prožimanje/NOUN > proženje/NOUN
proživjeti/VERB > preživeti/VERB (0.52)
proživjeti/VERB > oživeti/VERB (0.48)
prsa/NOUN > prsa/NOUN
prst/NOUN > prst/NOUN
prsta/NOUN > prst/NOUN
prsten/NOUN > prstan/NOUN
prstić/NOUN > prst/NOUN
prtljaga/NOUN > prtljaga/NOUN
prtljažnik/NOUN > prtljažnik/NOUN
pruga/NOUN > proga/NOUN
pružanje/NOUN > proženje/NOUN (0.74)
pružanje/NOUN > zagotavljanje/NOUN (0.26)
pružatelj/NOUN > ponudnik/NOUN
pružati/VERB > sprožiti/VERB (0.47)
pružati/VERB > nuditi/VERB (0.39)
pružati/VERB > ponujati/VERB (0.14)
pružiti/VERB > podpreti/VERB (0.4)
pružiti/VERB > sprožiti/VERB (0.31)
pružiti/VERB > zagotoviti/VERB (0.29)
prvak/NOUN > prvak/NOUN
prvakinja/NOUN > prvakinja/NOUN
prvenstven/ADJ > prvenstven/ADJ
prvenstvo/NOUN > prvenstvo/NOUN
prvi/ADJ > prvi/ADJ
prvijenac/NOUN > prvenec/NOUN
prvo/ADJ > prvi/ADJ
prvo/ADV > prvo/ADV (0.55)
prvo/ADV > najprej/ADV (0.45)
prvoklasan/ADJ > vrhunski/ADJ
prvoligaš/NOUN > prvoligaš/NOUN
prvorazredan/ADJ > prvorazreden/ADJ
prvotan/ADJ > prvoten/ADJ
prvotno/ADV > prvotno/ADV
pršut/NOUN > pršut/NOUN
psalm/NOUN > palm/NOUN
psihijatar/NOUN > psihiater/NOUN
psihijatra/NOUN > psihiater/NOUN
psihijatrija/NOUN > psihiatrija/NOUN
psihički/ADJ > psihičen/ADJ
psiholog/NOUN > psiholog/NOUN
psihologija/NOUN > psihologija/NOUN
psihologinja/NOUN > psihologinja/NOUN
psihološki/ADJ > psihološki/ADJ
psihopata/NOUN > psihopata/NOUN
ptica/NOUN > ptica/NOUN
ptičji/ADJ > ptičji/ADJ
pub/NOUN > pub/NOUN (0.71)
pub/NOUN > pubova/NOUN (0.29)
pubertet/NOUN > puberteta/NOUN
publika/NOUN > občinstvo/NOUN (0.53)
publika/NOUN > publika/NOUN (0.47)
publikacija/NOUN > publikacija/NOUN
pubov/NOUN > pubov/NOUN
pucanje/NOUN > pokanje/NOUN
pucnjava/NOUN > ponjava/NOUN
puk/NOUN > pok/NOUN
pukotina/NOUN > razpoka/NOUN (0.54)
pukotina/NOUN > razpok/NOUN (0.46)
pulen/NOUN > puli/NOUN
pult/NOUN > pult/NOUN
pun/ADJ > poln/ADJ
puniti/VERB > polniti/VERB
punjenje/NOUN > polnjenje/NOUN
punk/ADV > punk/ADV
puno/ADV > polno/ADV (0.43)
puno/ADV > vedno/ADV (0.31)
puno/ADV > bolj/ADV (0.26)
punoljetnost/NOUN > polnoletnost/NOUN
punopravan/ADJ > polnopraven/ADJ
puritanski/ADJ > puritanski/ADJ
pust/ADJ > pust/ADJ
pustinja/NOUN > puščava/NOUN
pustiti/ADJ > predan/ADJ
pustiti/VERB > pustiti/VERB (0.76)
pustiti/VERB > prepustiti/VERB (0.24)
pustolovina/NOUN > pustolovec/NOUN
put/ADP > prek/ADP (0.75)
put/ADP > z/ADP (0.25)
put/NOUN > pot/NOUN
putanja/NOUN > pot/NOUN
putem/ADV > potem/ADV
putnik/NOUN > popotnik/NOUN (0.66)
putnik/NOUN > potnik/NOUN (0.34)
putnikov/ADJ > popotnikov/ADJ
putnički/ADJ > potovalen/ADJ (0.75)
putnički/ADJ > popotniški/ADJ (0.25)
putopis/NOUN > potopis/NOUN
putovanje/NOUN > potovanje/NOUN
putovati/VERB > potovati/VERB
putt/NOUN > udarec/NOUN
pušenje/NOUN > pušenje/NOUN
puška/NOUN > puška/NOUN
puštanje/NOUN > puščanje/NOUN
puštati/VERB > puščati/VERB (0.82)
puštati/VERB > upoštevati/VERB (0.18)
pwp/NOUN > pwp/NOUN
pčelo/NOUN > čelo/NOUN
pčeti/VERB > začeti/VERB
raan/ADJ > ran/ADJ
rabiti/VERB > rabiti/VERB
racionalan/ADJ > racionalen/ADJ
rad/NOUN > delo/NOUN (0.82)
rad/NOUN > rad/NOUN (0.18)
radar/NOUN > radar/NOUN
radarski/ADJ > radarski/ADJ
radi/ADP > zaradi/ADP (0.52)
radi/ADP > radi/ADP (0.27)
radi/ADP > za/ADP (0.21)
radijski/ADJ > radijski/ADJ
radikalan/ADJ > radikalen/ADJ
radikalno/ADV > radikalno/ADV
radio/NOUN > radio/NOUN
radioaktivan/ADJ > radioaktiven/ADJ
radioaktivnost/NOUN > radioaktivnost/NOUN
radiofrekvencijski/ADJ > radijski/ADJ
radioval/NOUN > val/NOUN
raditi/VERB > delati/VERB
radni/ADJ > deloven/ADJ
radnik/NOUN > delavec/NOUN
radnja/NOUN > dejanje/NOUN
rado/ADV > rado/ADV
radosno/ADV > radostno/ADV
radost/NOUN > radost/NOUN
radostan/ADJ > radosten/ADJ
rafija/NOUN > rafija/NOUN
rafiniran/ADJ > rafiniran/ADJ
ragba/NOUN > ragba/NOUN
ragbijaški/ADJ > ragbijski/ADJ
raj/NOUN > raj/NOUN
rak/NOUN > rak/NOUN
raketa/NOUN > raketa/NOUN
raketan/ADJ > raketen/ADJ
rakija/NOUN > rak/NOUN
rame/NOUN > rama/NOUN (0.79)
rame/NOUN > rame/NOUN (0.21)
ran/ADJ > ran/ADJ (0.68)
ran/ADJ > začeten/ADJ (0.32)
ran/NOUN > ranjenost/NOUN
rana/NOUN > rana/NOUN
rang/NOUN > rang/NOUN
rangers/NOUN > rangers/NOUN
rani/ADJ > ran/ADJ
raniji/ADJ > ran/ADJ
rano/ADV > prej/ADV (0.81)
rano/ADV > rano/ADV (0.19)
rap/NOUN > rap/NOUN
raper/NOUN > raper/NOUN
rapper/NOUN > raper/NOUN
raritet/NOUN > rariteta/NOUN
rasa/NOUN > rasa/NOUN
raseiti/ADJ > evakuiran/ADJ
rasist/NOUN > rasist/NOUN
rasistički/ADJ > rasističen/ADJ
rasizam/NOUN > rasizem/NOUN
raskorak/NOUN > razkorak/NOUN
raskošan/ADJ > razkošen/ADJ
raskrižje/NOUN > prelomnica/NOUN
raskršće/NOUN > križišče/NOUN
rasol/NOUN > sok/NOUN
raspad/NOUN > razpad/NOUN
raspadanje/NOUN > razpadanje/NOUN
raspadati/VERB > razpadati/VERB
raspet/ADJ > razpet/ADJ
raspis/NOUN > razpis/NOUN
raspisati/VERB > razpisati/VERB
raspisivati/VERB > razpisati/VERB
raspitati/VERB > pozanimati/VERB
rasplesati/VERB > razplesti/VERB
rasplesti/VERB > razplesti/VERB
rasplet/NOUN > razplet/NOUN
raspodjela/NOUN > razdelitev/NOUN
raspolaganje/NOUN > razpolaganje/NOUN
raspolagati/VERB > razpolagati/VERB
raspoložen/ADJ > razpoložen/ADJ
raspoloženje/NOUN > razpoloženje/NOUN
raspoložiti/ADJ > razpoložen/ADJ
raspoloživ/ADJ > razpoložen/ADJ
raspon/NOUN > razpon/NOUN
raspored/NOUN > razpored/NOUN (0.72)
raspored/NOUN > urnik/NOUN (0.28)
rasporediti/VERB > razporediti/VERB
raspoređivanje/NOUN > razporejanje/NOUN (0.81)
raspoređivanje/NOUN > napotitev/NOUN (0.19)
rasprava/NOUN > razprava/NOUN
raspravljanje/NOUN > razpravljanje/NOUN
raspravljati/VERB > razpravljati/VERB (0.81)
raspravljati/VERB > kramljati/VERB (0.19)
raspredati/VERB > razpredati/VERB
rasprodaja/NOUN > razprodaja/NOUN
rasprodan/ADJ > razprodan/ADJ
rasprostirati/VERB > razprostirati/VERB
raspršen/ADJ > razpršen/ADJ
raspršiti/ADJ > razpršen/ADJ
raspršivanje/NOUN > škropljenje/NOUN
raspršivati/VERB > razpršiti/VERB
rast/NOUN > rast/NOUN
rastegnuti/VERB > raztegniti/VERB
rastezati/VERB > raztezati/VERB
rastezljiv/ADJ > raztezljiv/ADJ
rasti/VERB > rasti/VERB
rastopiti/VERB > raztopiti/VERB
rastući/ADJ > cvetoč/ADJ
rasuti/VERB > rasti/VERB (0.66)
rasuti/VERB > raziti/VERB (0.34)
rat/NOUN > vojna/NOUN
ratan/ADJ > vojen/ADJ
ratificirati/VERB > ratificirati/VERB
ratni/ADJ > vojen/ADJ
ratoborni/ADJ > agresiven/ADJ
ratovanje/NOUN > bojevanje/NOUN
ravan/ADJ > raven/ADJ
ravnanje/NOUN > ravnanje/NOUN
ravnatelj/NOUN > ravnatelj/NOUN (0.67)
ravnatelj/NOUN > direktor/NOUN (0.33)
ravnateljica/NOUN > ravnateljica/NOUN
ravnati/VERB > ravnati/VERB
ravno/ADV > ravno/ADV
ravnodušnost/NOUN > ravnodušnost/NOUN
ravnoteže/NOUN > ravnovesje/NOUN
razbiiti/ADJ > razbit/ADJ
razbijanje/NOUN > razbijanje/NOUN
razbijati/VERB > razbijati/VERB
razbiti/ADJ > razbit/ADJ
razbiti/VERB > razbiti/VERB
razdoblje/NOUN > obdobje/NOUN (0.65)
razdoblje/NOUN > čas/NOUN (0.19)
razdoblje/NOUN > razmika/NOUN (0.17)
razdražljivost/NOUN > razdražljivost/NOUN
razdvojiti/VERB > podvojiti/VERB
razgibavanje/NOUN > razgibavanje/NOUN
razgledati/VERB > ogledati/VERB
razgledavanje/NOUN > ogledovanje/NOUN
razgledavati/VERB > ogledovati/VERB (0.78)
razgledavati/VERB > pogledovati/VERB (0.22)
razglednica/NOUN > razglednica/NOUN
razgovarati/VERB > pogovarjati/VERB (0.77)
razgovarati/VERB > govoriti/VERB (0.23)
razgovor/NOUN > pogovor/NOUN
razgovoran/ADJ > pogovoren/ADJ (0.55)
razgovoran/ADJ > govoren/ADJ (0.45)
razina/NOUN > raven/NOUN (0.8)
razina/NOUN > nivo/NOUN (0.2)
razići/VERB > raziti/VERB
razlika/NOUN > razlika/NOUN
razlikovati/VERB > razlikovati/VERB
različit/ADJ > različen/ADJ
različitost/NOUN > drugačnost/NOUN
razlog/NOUN > razlog/NOUN
razmak/NOUN > razdalja/NOUN (0.62)
razmak/NOUN > pogon/NOUN (0.38)
razmatrati/VERB > razmišljati/VERB
razmetati/VERB > postavljati/VERB (0.57)
razmetati/VERB > razmetavati/VERB (0.43)
razmijeniti/VERB > izmenjati/VERB
razmisliti/VERB > razmisliti/VERB (0.83)
razmisliti/VERB > privoščiti/VERB (0.17)
razmišljanje/NOUN > razmišljanje/NOUN
razmišljati/VERB > razmišljati/VERB (0.78)
razmišljati/VERB > razmisliti/VERB (0.22)
razmjer/NOUN > razmera/NOUN
razmotriti/VERB > proučiti/VERB (0.62)
razmotriti/VERB > razmišljati/VERB (0.38)
razni/ADJ > razen/ADJ (0.6)
razni/ADJ > različen/ADJ (0.4)
raznolik/ADJ > raznolik/ADJ
raznolikost/NOUN > raznolikost/NOUN
raznorodan/ADJ > raznoroden/ADJ
raznovrsan/ADJ > raznovrsten/ADJ
raznovrstan/ADJ > raznovrsten/ADJ
razoren/ADJ > razdejan/ADJ
razoružanje/NOUN > razorožitev/NOUN
razoružati/VERB > razorožiti/VERB
razoružavanje/NOUN > razorožitev/NOUN
razotkriti/VERB > razkriti/VERB
razotkrivati/VERB > razkrivati/VERB
razočaran/ADJ > razočaran/ADJ
razočaranje/NOUN > razočaranje/NOUN
razočarati/VERB > razočarati/VERB
razočarenje/NOUN > razočaranje/NOUN
razraditi/VERB > uporabiti/VERB
razrađivanje/NOUN > izboljševanje/NOUN
razred/NOUN > razred/NOUN
razredni/ADJ > razreden/ADJ
razriješiti/VERB > razrešiti/VERB
razrješavati/VERB > razreševati/VERB
razum/NOUN > razum/NOUN
razuman/ADJ > razumen/ADJ
razumijevanje/NOUN > razumevanje/NOUN
razumijevati/VERB > razumeti/VERB
razumjeti/VERB > razumeti/VERB
razumljiv/ADJ > razumljiv/ADJ
razvaliti/VERB > razviti/VERB
razveseliti/VERB > razveseliti/VERB
razvidan/ADJ > razviden/ADJ
razvijanje/NOUN > razvijanje/NOUN
razvijatelj/NOUN > razvijalec/NOUN
razvijati/VERB > razvijati/VERB (0.82)
razvijati/VERB > graditi/VERB (0.18)
razvijen/ADJ > razvit/ADJ
razviti/ADJ > razvit/ADJ
razviti/VERB > razviti/VERB
razvoj/NOUN > razvoj/NOUN
razvojan/ADJ > razvojen/ADJ
razvojno/ADV > razvojno/ADV
račun/NOUN > račun/NOUN
računalan/ADJ > računalniški/ADJ
računalni/ADJ > računalniški/ADJ
računalo/NOUN > računalnik/NOUN
računati/VERB > računati/VERB
računica/NOUN > račun/NOUN
računovodstvo/NOUN > računovodstvo/NOUN
rađanje/NOUN > rajanje/NOUN
rađati/VERB > rajati/VERB
raširen/ADJ > mačističen/ADJ (0.55)
raširen/ADJ > vsesplošen/ADJ (0.45)
rašljast/ADJ > razcepljen/ADJ
rd/NOUN > rd/NOUN
rdr/NOUN > rd/NOUN
re-generacija/NOUN > regeneracija/NOUN
reagirati/VERB > reagirati/VERB
reakcija/NOUN > reakcija/NOUN (0.74)
reakcija/NOUN > odziv/NOUN (0.26)
reaktivan/ADJ > reaktiven/ADJ
reaktor/NOUN > reaktor/NOUN
real/NOUN > real/NOUN
realan/ADJ > realen/ADJ
realizacija/NOUN > realizacija/NOUN
realiziran/ADJ > realiziran/ADJ
realizirati/ADJ > realiziran/ADJ
realizirati/VERB > pretvoriti/VERB (0.64)
realizirati/VERB > realizirati/VERB (0.36)
realno/ADV > realno/ADV
realnost/NOUN > realnost/NOUN
rebalans/NOUN > rebalans/NOUN
rebalansa/NOUN > rebalans/NOUN
rebara/NOUN > reber/NOUN
recentan/ADJ > recenten/ADJ
recenzija/NOUN > ocena/NOUN (0.53)
recenzija/NOUN > akcija/NOUN (0.47)
recepcija/NOUN > recepcija/NOUN
recept/NOUN > recept/NOUN
receptor/NOUN > receptor/NOUN
recesija/NOUN > recesija/NOUN
reciprocitet/NOUN > reciprociteta/NOUN
recital/NOUN > recital/NOUN
red/ADJ > reden/ADJ
red/NOUN > red/NOUN
redakcija/NOUN > redakcija/NOUN
redatelj/NOUN > režiser/NOUN
redni/ADJ > reden/ADJ
redoslijed/NOUN > red/NOUN
redovan/ADJ > reden/ADJ
redovit/ADJ > reden/ADJ
redovito/ADV > redno/ADV
redovnica/NOUN > redovnica/NOUN
referenca/NOUN > referenca/NOUN
referendum/NOUN > referendum/NOUN
referendumski/ADJ > referendumski/ADJ
referentan/ADJ > referenčen/ADJ
referirati/VERB > navezati/VERB
refleks/NOUN > refleks/NOUN
refleksija/NOUN > refleksija/NOUN
refleksno/ADV > refleksno/ADV
reforma/NOUN > reforma/NOUN
refren/NOUN > refren/NOUN
regata/NOUN > regata/NOUN
regija/NOUN > regija/NOUN
regionalan/ADJ > regionalen/ADJ
registar/NOUN > register/NOUN
registarski/ADJ > registrski/ADJ
registracija/NOUN > registracija/NOUN
registriran/ADJ > registriran/ADJ
registrirati/ADJ > registriran/ADJ
registrirati/VERB > registrirati/VERB
regresija/NOUN > regresija/NOUN
regulacija/NOUN > regulacija/NOUN
regulativa/NOUN > regulativa/NOUN
regulatoran/ADJ > regulatoren/ADJ
regulirati/VERB > regulirati/VERB
rehabilitacija/NOUN > rehabilitacija/NOUN
rehabilitirati/VERB > odločiti/VERB
reiki/NOUN > rek/NOUN
reinkarnacija/NOUN > reinkarnacija/NOUN
reizdanje/NOUN > izdaja/NOUN
reja/NOUN > reja/NOUN
reklama/NOUN > reklama/NOUN (0.76)
reklama/NOUN > oglas/NOUN (0.24)
reklamirati/VERB > reklamirati/VERB
reklamni/ADJ > reklamen/ADJ
rekonstruirati/VERB > rekonstruirati/VERB
rekonstrukcija/NOUN > rekonstrukcija/NOUN
rekonstruktivan/ADJ > rekonstrukcijski/ADJ
rekord/NOUN > rekord/NOUN
rekordan/ADJ > rekorden/ADJ
rekorder/NOUN > rekorder/NOUN
rekordno/ADV > rekordno/ADV
rekreacija/NOUN > rekreacija/NOUN
rekreacijski/ADJ > rekreacijski/ADJ
rekreativan/ADJ > rekreativen/ADJ
rektor/NOUN > rektor/NOUN
relativan/ADJ > relativen/ADJ
relativizam/NOUN > relativizem/NOUN
relativno/ADV > relativno/ADV
relevantan/ADJ > relevanten/ADJ
religija/NOUN > religija/NOUN
religiozan/ADJ > religiozen/ADJ
rentanje/NOUN > renčanje/NOUN
reorganizacija/NOUN > reorganizacija/NOUN
rep/NOUN > rep/NOUN
repa/NOUN > rep/NOUN
reper/NOUN > raper/NOUN
repertoar/NOUN > repertoar/NOUN
replika/NOUN > replika/NOUN
represija/NOUN > zatiranje/NOUN
represivan/ADJ > represiven/ADJ
reprezentacija/NOUN > reprezentanca/NOUN
reprezentativan/ADJ > reprezentativen/ADJ
repriziranje/NOUN > predvajanje/NOUN
reprodukcija/NOUN > reprodukcija/NOUN
republika/NOUN > republika/NOUN
republikanac/NOUN > republikanec/NOUN
republikanski/ADJ > republikanski/ADJ
republički/ADJ > republiški/ADJ
resica/NOUN > resica/NOUN
resor/NOUN > resor/NOUN
resoran/ADJ > resoren/ADJ
resorni/ADJ > resoren/ADJ
restauracija/NOUN > restavracija/NOUN
restoran/NOUN > restavracija/NOUN
restriktivan/ADJ > restriktiven/ADJ
restrukturiranje/NOUN > restrukturiranje/NOUN
resurs/NOUN > resurs/NOUN (0.58)
resurs/NOUN > vir/NOUN (0.42)
retorika/NOUN > retorika/NOUN
retoričar/NOUN > retorika/NOUN
retrospektiva/NOUN > retrospektiva/NOUN
retrospektivan/ADJ > retrospektiven/ADJ
revija/NOUN > revija/NOUN
revitalizacija/NOUN > revitalizacija/NOUN
revizija/NOUN > revizija/NOUN
revizorica/NOUN > revizor/NOUN
revolucija/NOUN > revolucija/NOUN
revolucionaran/ADJ > revolucionaren/ADJ
revolver/NOUN > revolver/NOUN
rez/NOUN > rez/NOUN (0.61)
rez/NOUN > reza/NOUN (0.39)
reza/NOUN > reza/NOUN
rezanje/NOUN > rezanje/NOUN
rezerva/NOUN > rezerva/NOUN
rezervacija/NOUN > rezervacija/NOUN
rezervat/NOUN > rezervat/NOUN
rezervirati/VERB > rezervirati/VERB
rezervoar/NOUN > rezervoar/NOUN
rezolucija/NOUN > resolucija/NOUN
rezonanca/NOUN > resonanca/NOUN
rezonancija/NOUN > resonanca/NOUN
rezultat/NOUN > rezultat/NOUN
reći/ADJ > rečen/ADJ
reći/VERB > dejati/VERB (0.67)
reći/VERB > povedati/VERB (0.33)
rečenica/NOUN > stavek/NOUN (0.73)
rečenica/NOUN > resnica/NOUN (0.27)
rešetka/NOUN > rešetka/NOUN
režanje/NOUN > režanje/NOUN
režija/NOUN > režija/NOUN
režim/NOUN > režim/NOUN
režiser/NOUN > režiser/NOUN
ri/PART > ri/SCONJ
ri/SCONJ > ri/SCONJ
riba/NOUN > riba/NOUN
ribolov/NOUN > ribolov/NOUN
rijedak/ADJ > redek/ADJ
rijeka/NOUN > reka/NOUN
rijetki/ADJ > redki/ADJ
rijetko/ADV > redko/ADV
rijetkost/NOUN > redkost/NOUN
riječ/NOUN > beseda/NOUN
riječni/ADJ > rečen/ADJ
riješavati/VERB > reševati/VERB
riješen/ADJ > rešen/ADJ
riješiti/VERB > rešiti/VERB
rika/NOUN > rjovenje/NOUN
rikati/VERB > rjoviti/VERB
rimski/ADJ > rimski/ADJ
rit/NOUN > rit/NOUN
ritam/NOUN > ritem/NOUN
ritual/NOUN > ritual/NOUN
rizik/NOUN > tveganje/NOUN (0.63)
rizik/NOUN > rizik/NOUN (0.37)
riznica/NOUN > zakladnica/NOUN
rizvan/NOUN > van/NOUN
rješavanje/NOUN > reševanje/NOUN
rješavati/VERB > reševati/VERB
rješenje/NOUN > rešitev/NOUN
roadster/NOUN > roadster/NOUN
rob/NOUN > rob/NOUN
roba/NOUN > roba/NOUN (0.74)
roba/NOUN > dobrota/NOUN (0.26)
roban/ADJ > blagoven/ADJ
robot/NOUN > robot/NOUN (0.74)
robot/NOUN > robota/NOUN (0.26)
robustan/ADJ > robusten/ADJ
rock/NOUN > rock/NOUN
rock-grupa/NOUN > rock/NOUN
rockies/NOUN > rockies/NOUN
rod/NOUN > rod/NOUN (0.79)
rod/NOUN > spol/NOUN (0.21)
rodan/ADJ > roden/ADJ
rodbina/NOUN > sorodnik/NOUN (0.57)
rodbina/NOUN > svojec/NOUN (0.43)
roditelj/NOUN > starš/NOUN (0.74)
roditelj/NOUN > roditelj/NOUN (0.26)
roditeljstvo/NOUN > starševstvo/NOUN
roditi/VERB > roditi/VERB
rok/NOUN > rok/NOUN
rokenrol/NOUN > rokenrol/NOUN
roker/NOUN > roker/NOUN
rola/NOUN > rola/NOUN
rolica/NOUN > rola/NOUN
roman/NOUN > roman/NOUN
romanopisac/NOUN > romanopisec/NOUN
romantičan/ADJ > romantičen/ADJ
romski/ADJ > romski/ADJ
ronald/NOUN > ronald/NOUN
roniti/VERB > potapljati/VERB
ronjenje/NOUN > lovljenje/NOUN (0.62)
ronjenje/NOUN > potapljanje/NOUN (0.38)
room/NOUN > rom/NOUN
rosa/NOUN > rosa/NOUN
rotacija/NOUN > rotacija/NOUN
rov/NOUN > rov/NOUN
rozo/NOUN > roza/NOUN
rođak/NOUN > bratranec/NOUN
rođen/ADJ > roden/ADJ
ruanda/NOUN > ruanda/NOUN
rub/NOUN > rob/NOUN
ruba/NOUN > roba/NOUN (0.62)
ruba/NOUN > rob/NOUN (0.38)
rubrika/NOUN > rubrika/NOUN
ruda/NOUN > ruda/NOUN
rudnik/NOUN > rudnik/NOUN
rudo/NOUN > ruda/NOUN
rujan/NOUN > september/NOUN
ruka/NOUN > roka/NOUN
rukav/NOUN > rokav/NOUN
rukavica/NOUN > rokavica/NOUN
rukometni/ADJ > rokometen/ADJ
rukopis/NOUN > rokopis/NOUN
rukovanje/NOUN > rokovanje/NOUN
rukovati/VERB > rokovati/VERB
rukovodeći/ADJ > upraven/ADJ
ruksak/NOUN > nahrbtnik/NOUN
rumen/ADJ > rumen/ADJ
rumunjski/ADJ > romunski/ADJ
runda/NOUN > runda/NOUN
rup/NOUN > rop/NOUN
rupa/NOUN > luknja/NOUN
ruski/ADJ > ruski/ADJ
ruta/NOUN > ruta/NOUN (0.64)
ruta/NOUN > pot/NOUN (0.36)
rutina/NOUN > rutina/NOUN
rutinski/ADJ > rutinski/ADJ
rutinski/ADV > rutinsko/ADV
ručak/NOUN > ročaj/NOUN
ručan/ADJ > ročen/ADJ
ručica/NOUN > ročica/NOUN
ručno/ADV > ročno/ADV
rušenje/NOUN > rušenje/NOUN (0.73)
rušenje/NOUN > zrušenje/NOUN (0.27)
ruševina/NOUN > ruševina/NOUN
rušiti/VERB > rušiti/VERB
ruž/NOUN > rož/NOUN
ruža/NOUN > roža/NOUN
ružmarina/NOUN > rožmarin/NOUN
rzaj/NOUN > raj/NOUN
s-v/NOUN > sva/NOUN
sa/ADP > z/ADP
sabor/NOUN > sabor/NOUN (0.68)
sabor/NOUN > skupščina/NOUN (0.32)
sabotaža/NOUN > sabotaža/NOUN
sabran/ADJ > bran/ADJ (0.62)
sabran/ADJ > zbran/ADJ (0.38)
sada/ADV > zdaj/ADV
sadašnji/ADJ > sedanji/ADJ (0.81)
sadašnji/ADJ > trenuten/ADJ (0.19)
sadašnjost/NOUN > sedanjost/NOUN
sadržaj/NOUN > vsebina/NOUN
sadržajan/ADJ > zadržan/ADJ
sadržati/VERB > vsebovati/VERB (0.51)
sadržati/VERB > zadržati/VERB (0.37)
sadržati/VERB > držati/VERB (0.12)
sadržavati/VERB > zadrževati/VERB
sagibati/VERB > gibati/VERB
sagraditi/VERB > graditi/VERB
sahraniti/VERB > shraniti/VERB (0.64)
sahraniti/VERB > hraniti/VERB (0.36)
sajam/NOUN > sejem/NOUN
sajmište/NOUN > sejmišče/NOUN
sakralan/ADJ > sakralen/ADJ
sakrament/NOUN > sakrament/NOUN
sakristija/NOUN > zakristija/NOUN (0.54)
sakristija/NOUN > župnija/NOUN (0.46)
sakriti/VERB > skriti/VERB
sakrivati/VERB > skrivati/VERB
sakupljati/VERB > zbirati/VERB
salama/NOUN > slama/NOUN
salon/NOUN > salon/NOUN
sam/ADJ > sam/ADJ
samo/ADV > samo/PART (0.8)
samo/ADV > le/PART (0.2)
samohvala/NOUN > samohvala/NOUN
samonametnuti/ADJ > prostovoljen/ADJ
samoopskrban/ADJ > samooskrben/ADJ
samopouzdanje/NOUN > zaupanje/NOUN
samoproglašen/ADJ > samooklican/ADJ
samostalan/ADJ > samostojen/ADJ
samostan/NOUN > samostan/NOUN
samostrel/NOUN > samostrel/NOUN
samouprava/NOUN > samouprava/NOUN
samrtan/ADJ > smrten/ADJ
samurajski/ADJ > samski/ADJ
san/ADJ > sen/ADJ
san/NOUN > spanec/NOUN (0.83)
san/NOUN > sanja/NOUN (0.17)
sanacija/NOUN > sanacija/NOUN
saniranje/NOUN > saniranje/NOUN
sanirati/VERB > sanirati/VERB
sanitaran/ADJ > sanitaren/ADJ
sanjarenje/NOUN > sanjarjenje/NOUN
sanjati/VERB > sanjati/VERB
sankcija/NOUN > sankcija/NOUN
sarajevski/ADJ > sarajevski/ADJ (0.8)
sarajevski/ADJ > savski/ADJ (0.2)
sarkastičan/ADJ > sarkastičen/ADJ
saslušanje/NOUN > zaslišanje/NOUN
sastajati/VERB > sestajati/VERB
sastanak/NOUN > sestanek/NOUN (0.56)
sastanak/NOUN > srečanje/NOUN (0.44)
sastati/VERB > sestati/VERB
sastav/NOUN > sestava/NOUN
sastavan/ADJ > sestaven/ADJ
sastaviti/ADJ > sestavljen/ADJ
sastaviti/VERB > sestaviti/VERB
sastavljanje/NOUN > sestavljanje/NOUN
sastavljati/VERB > sestavljati/VERB
sastavljenima/ADJ > sestavljen/ADJ
sastojati/VERB > sestavljati/VERB (0.45)
sastojati/VERB > sestati/VERB (0.38)
sastojati/VERB > sestajati/VERB (0.17)
sasuti/VERB > sesti/VERB
sat/NOUN > ura/NOUN
satelit/NOUN > satelit/NOUN
satelitski/ADJ > satelitski/ADJ
satira/NOUN > satira/NOUN
satirati/VERB > zatirati/VERB
satiričan/ADJ > satiričen/ADJ
saturnov/ADJ > Saturnov/ADJ
sauna/NOUN > savna/NOUN
sav/ADJ > ves/DET
savez/NOUN > zveza/NOUN (0.68)
savez/NOUN > zaveza/NOUN (0.32)
savezan/ADJ > zvezen/ADJ (0.81)
savezan/ADJ > zavezan/ADJ (0.19)
savezni/ADJ > zvezen/ADJ
saveznik/NOUN > zaveznik/NOUN
savijati/VERB > zavijati/VERB
saviti/VERB > zaviti/VERB
savjesno/ADV > zavestno/ADV
savjest/NOUN > zavest/NOUN
savjestan/ADJ > zavesten/ADJ
savjet/NOUN > nasvet/NOUN (0.62)
savjet/NOUN > posvet/NOUN (0.38)
savjetnica/NOUN > zavetnica/NOUN (0.4)
savjetnica/NOUN > svetovalka/NOUN (0.32)
savjetnica/NOUN > svetnica/NOUN (0.28)
savjetnik/NOUN > svetovalec/NOUN (0.75)
savjetnik/NOUN > svetnik/NOUN (0.25)
savjetovanje/NOUN > posvetovanje/NOUN
savjetovati/VERB > posvetovati/VERB (0.82)
savjetovati/VERB > svetovati/VERB (0.18)
savladati/VERB > zavladati/VERB
savršen/ADJ > idealen/ADJ
savršeno/ADV > tesno/ADV
savski/ADJ > savski/ADJ
sazdati/VERB > zazdeti/VERB
saznati/VERB > zaznati/VERB (0.46)
saznati/VERB > izvesti/VERB (0.28)
saznati/VERB > izvedati/VERB (0.26)
saznavati/VERB > zaznati/VERB
sazreti/VERB > zazreti/VERB
sazrijevanje/NOUN > razvoj/NOUN
sačinjavati/VERB > začenjati/VERB
sačuvaj/ADJ > čuvaj/ADJ
sačuvati/VERB > čuvati/VERB
scena/NOUN > scena/NOUN
scenarij/NOUN > scenarij/NOUN
scenarist/NOUN > scenarist/NOUN
scenografija/NOUN > scenografija/NOUN
scenski/ADJ > scenski/ADJ
schengenski/ADJ > schengenski/ADJ
sebe/PRON > se/PRON
secirati/VERB > sekati/VERB
sector/NOUN > sektor/NOUN
sedam/NUM > sedem/NUM
sedamdesetak/NUM > sedemdeset/NUM
sedamdeseti/ADJ > sedemdeseti/ADJ
sedamnaesto/NUM > sedemnajst/NUM
sedativ/NOUN > pomirjevalo/NOUN
sedmi/ADJ > sedmi/ADJ
segment/NOUN > segment/NOUN
seizmički/ADJ > potresen/ADJ
sekcija/NOUN > sekcija/NOUN
sekrecija/NOUN > sekrecija/NOUN
seks/NOUN > seks/NOUN
seksi/ADJ > seksi/ADJ
seksistički/ADJ > seksističen/ADJ
seksualan/ADJ > spolen/ADJ (0.78)
seksualan/ADJ > seksualen/ADJ (0.22)
seksualno/ADV > seksualno/ADV
seksualnost/NOUN > seksualnost/NOUN (0.5)
seksualnost/NOUN > usmerjenost/NOUN (0.36)
seksualnost/NOUN > spolnost/NOUN (0.14)
sektaški/ADJ > sektaški/ADJ
sektor/NOUN > sektor/NOUN
sekunda/NOUN > sekunda/NOUN
sekundaran/ADJ > sekundaren/ADJ
selekcija/NOUN > selekcija/NOUN
selekcijski/ADJ > selekcijski/ADJ
selektivno/ADV > selektivno/ADV
seliti/VERB > seliti/VERB
seljak/NOUN > seljak/NOUN
seljenje/NOUN > seljenje/NOUN
selo/NOUN > selo/NOUN
seminar/NOUN > seminar/NOUN
senat/NOUN > senat/NOUN
senator/NOUN > senator/NOUN
senatorica/NOUN > senatorka/NOUN
senzacija/NOUN > senzacija/NOUN
senzacionalan/ADJ > senzacionalen/ADJ
senzor/NOUN > senzor/NOUN
seoski/ADJ > makadamski/ADJ
separatist/NOUN > separatist/NOUN (0.8)
separatist/NOUN > separist/NOUN (0.2)
sergija/NOUN > sergija/NOUN
serija/NOUN > serija/NOUN
serijal/NOUN > komedija/NOUN
serijski/ADJ > serijski/ADJ
server/NOUN > server/NOUN
servirati/VERB > servirati/VERB
servis/NOUN > servis/NOUN
serviser/NOUN > serviser/NOUN
servisiranje/NOUN > servisiranje/NOUN
servisni/ADJ > servisen/ADJ
sesija/NOUN > foursome/NOUN
session/NOUN > session/NOUN
sestar/NOUN > sestra/NOUN
sestra/NOUN > sestra/NOUN
sezona/NOUN > sezona/NOUN
sezonski/ADJ > sezonski/ADJ
sfera/NOUN > sfera/NOUN
shema/NOUN > shema/NOUN
shit/NOUN > hit/NOUN
shodno/ADV > prehodno/ADV
shop/NOUN > hop/NOUN
shot/NOUN > hot/NOUN
show/NOUN > show/NOUN
shri/ADP > shri/ADP
shvatiti/VERB > ugotoviti/VERB
sida/NOUN > aids/NOUN
sidro/NOUN > sidro/NOUN
signal/NOUN > signal/NOUN
siguran/ADJ > varen/ADJ (0.69)
siguran/ADJ > prepričan/ADJ (0.31)
sigurno/ADV > zagotovo/ADV
sigurnosan/ADJ > varnosten/ADJ
sigurnosni/ADJ > varnosten/ADJ
sigurnost/NOUN > varnost/NOUN
sijamski/ADJ > samski/ADJ
sijati/VERB > sijati/VERB
sijeno/NOUN > seno/NOUN
siječanj/NOUN > januar/NOUN
sila/NOUN > sila/NOUN
silan/ADJ > silen/ADJ
silikonski/ADJ > silicijev/ADJ
silno/ADV > silno/ADV
silovanje/NOUN > posilstvo/NOUN
silovati/VERB > posiliti/VERB
silovit/ADJ > silovit/ADJ
simbol/NOUN > simbol/NOUN
simbolika/NOUN > simbolika/NOUN
simbolizirati/VERB > simbolizirati/VERB
simboličan/ADJ > simboličen/ADJ
simbolički/ADJ > simboličen/ADJ
simbolično/ADV > simbolično/ADV
simfonija/NOUN > simfonija/NOUN
simfonijski/ADJ > simfoničen/ADJ
simpatija/NOUN > simpatija/NOUN
simpatičan/ADJ > simpatičen/ADJ
simptom/NOUN > simptom/NOUN
simulacija/NOUN > simulacija/NOUN
simulacijski/ADJ > simulacijski/ADJ
simulirati/VERB > simulirati/VERB
sin/NOUN > sin/NOUN
sindikalan/ADJ > sindikalen/ADJ
sindikat/NOUN > sindikat/NOUN
sindrom/NOUN > sindrom/NOUN
singapur/NOUN > singapur/NOUN
singapurski/ADJ > singapurski/ADJ
sinoda/NOUN > sinoda/NOUN
sinonim/NOUN > sinonim/NOUN
sinoćnji/ADJ > sinočnji/ADJ
sintaksa/NOUN > sintaksa/NOUN
sintetički/ADJ > sintetičen/ADJ
sinteza/NOUN > sinteza/NOUN
sipina/NOUN > sipina/NOUN
sir/NOUN > sir/NOUN
siromašan/ADJ > siromašen/ADJ (0.64)
siromašan/ADJ > reven/ADJ (0.36)
siromaštvo/NOUN > revščina/NOUN
sirotinja/NOUN > sinja/NOUN
sirov/ADJ > sirov/ADJ
sirup/NOUN > sirup/NOUN
sisavac/NOUN > sesalec/NOUN
sistem/NOUN > sistem/NOUN
sistematičan/ADJ > sistematičen/ADJ
sistematski/ADJ > sistematičen/ADJ
sistemski/ADJ > sistemski/ADJ (0.77)
sistemski/ADJ > sistemičen/ADJ (0.23)
sitan/ADJ > majhen/ADJ (0.46)
sitan/ADJ > malenkosten/ADJ (0.28)
sitan/ADJ > neznaten/ADJ (0.26)
sitost/NOUN > sitost/NOUN
situacija/NOUN > situacija/NOUN
siv/ADJ > siv/ADJ
sjahati/VERB > jahati/VERB
sjajan/ADJ > odličen/ADJ (0.73)
sjajan/ADJ > izjemen/ADJ (0.27)
sjajno/ADV > odlično/ADV
sjebati/VERB > jebati/VERB
sjecište/NOUN > presek/NOUN
sjedalo/NOUN > sedalo/NOUN (0.77)
sjedalo/NOUN > sedež/NOUN (0.23)
sjedati/VERB > sedeti/VERB
sjedenje/NOUN > sedenje/NOUN
sjedeći/ADJ > sedeč/ADJ
sjedinjen/ADJ > združen/ADJ
sjedište/NOUN > sedež/NOUN
sjeme/NOUN > seme/NOUN
sjemenište/NOUN > semenišče/NOUN
sjemenk/NOUN > seme/NOUN
sjemenka/NOUN > seme/NOUN
sjena/NOUN > senca/NOUN
sjenica/NOUN > paviljon/NOUN
sjesti/VERB > sesti/VERB
sjever/NOUN > sever/NOUN
sjeveran/ADJ > severen/ADJ
sjeverni/ADJ > severen/ADJ
sjeverno/ADV > severno/ADV
sjevernoamerički/ADJ > severnoameriški/ADJ
sjevernoatlantski/ADJ > severnoatlantski/ADJ
sjevernokorejski/ADJ > severnokorejski/ADJ
sjeveroistok/NOUN > severovzhod/NOUN
sjeveroistočni/ADJ > severovzhoden/ADJ
sjeverozapad/NOUN > severozahod/NOUN
sjećanje/NOUN > spomin/NOUN
sjećati/VERB > spomniti/VERB
sjuriti/VERB > uriti/VERB
skakanje/NOUN > skakanje/NOUN
skakati/VERB > skakati/VERB
skakač/NOUN > skakalec/NOUN
skala/NOUN > skala/NOUN
skandirati/VERB > vzklikati/VERB
skener/NOUN > skener/NOUN
skenirati/VERB > skenirati/VERB
skepticizam/NOUN > dvom/NOUN
skeptik/NOUN > skeptik/NOUN
skeptičan/ADJ > skeptičen/ADJ (0.79)
skeptičan/ADJ > sladkoren/ADJ (0.21)
skija/NOUN > smuč/NOUN
skijanje/NOUN > smučanje/NOUN
skijaš/NOUN > smučar/NOUN
skijašica/NOUN > smučarka/NOUN (0.6)
skijašica/NOUN > smučar/NOUN (0.4)
skijaški/ADJ > smučarski/ADJ
skinuti/VERB > sleči/VERB
sklad/NOUN > sklad/NOUN
skladan/ADJ > skladen/ADJ
skladatelj/NOUN > skladatelj/NOUN
skladati/VERB > skladati/VERB
skladba/NOUN > skladba/NOUN
skladište/NOUN > skladišče/NOUN
skladištenje/NOUN > skladiščenje/NOUN
skladno/ADV > skladno/ADV
sklanjati/VERB > sklanjati/VERB
sklapanje/NOUN > sklepanje/NOUN
sklapati/VERB > sklepati/VERB
skleroza/NOUN > skleroza/NOUN
skliski/ADJ > spolzek/ADJ
skloniti/VERB > skloniti/VERB
sklonište/NOUN > zatočišče/NOUN (0.75)
sklonište/NOUN > porodnišnica/NOUN (0.25)
skloništo/NOUN > zatočišče/NOUN
sklop/NOUN > sklep/NOUN (0.7)
sklop/NOUN > sklop/NOUN (0.3)
skok/NOUN > skok/NOUN
skoka/NOUN > skok/NOUN
skokovito/ADV > skokovito/ADV
skopolamin/NOUN > skopolamin/NOUN
skočiti/VERB > skočiti/VERB
skrb/NOUN > skrb/NOUN
skrbeći/VERB > skrbeti/VERB
skrbnik/NOUN > skrbnik/NOUN
skrbništvo/NOUN > skrbništvo/NOUN
skrenuti/VERB > skreniti/VERB
skript/ADJ > skrit/ADJ
skriti/ADJ > skrit/ADJ
skrivati/VERB > skrivati/VERB
skriven/ADJ > skriven/ADJ
skroman/ADJ > skromen/ADJ
skromno/ADV > skromno/ADV
skrpati/VERB > skrbeti/VERB
skuhati/VERB > skuhati/VERB
skulptura/NOUN > skulptura/NOUN
skup/ADJ > skupen/ADJ (0.78)
skup/ADJ > drag/ADJ (0.22)
skup/NOUN > zborovanje/NOUN
skupan/ADJ > skupen/ADJ
skupina/NOUN > skupina/NOUN
skupljanje/NOUN > krčenje/NOUN
skupno/ADV > skupno/ADV
skupština/NOUN > skupščina/NOUN
slab/ADJ > slab/ADJ (0.64)
slab/ADJ > slabši/ADJ (0.21)
slab/ADJ > oslabljen/ADJ (0.15)
slabiji/ADJ > slab/ADJ
slabo/ADV > slabo/ADV
slabost/NOUN > slabost/NOUN
sladoled/NOUN > sladoled/NOUN
slagati/VERB > strinjati/VERB (0.58)
slagati/VERB > zavrniti/VERB (0.42)
slalom/NOUN > slalom/NOUN
slama/NOUN > slama/NOUN
slamnat/ADJ > slamnat/ADJ
slan/ADJ > slan/ADJ
slanina/NOUN > slanina/NOUN
slanje/NOUN > posredovanje/NOUN
slap/NOUN > slap/NOUN
slapova/NOUN > slava/NOUN (0.7)
slapova/NOUN > slap/NOUN (0.3)
slati/VERB > pošiljati/VERB
slava/NOUN > slava/NOUN
slavan/ADJ > slaven/ADJ
slavenski/ADJ > slovanski/ADJ
slaviti/VERB > slaviti/VERB
slavlje/NOUN > slavje/NOUN
sletjeti/VERB > leteti/VERB (0.59)
sletjeti/VERB > pristati/VERB (0.41)
slijed/NOUN > sled/NOUN
slijedeć/ADJ > sledeč/ADJ
slijedeći/ADJ > sledeč/ADJ
slijediti/VERB > slediti/VERB
slijep/ADJ > slep/ADJ
slijepo/ADV > slepo/ADV
slijetanje/NOUN > sledenje/NOUN (0.6)
slijetanje/NOUN > pristanek/NOUN (0.4)
slika/NOUN > slika/NOUN
slikanje/NOUN > slikanje/NOUN
slikar/NOUN > slikar/NOUN
slikarstvo/NOUN > slikarstvo/NOUN
slikica/NOUN > slikica/NOUN
slikovit/ADJ > slikovit/ADJ
slikovito/ADV > slikovito/ADV
slikovni/ADJ > slikoven/ADJ
slina/NOUN > slina/NOUN
slinovnica/NOUN > slovnica/NOUN
sliv/NOUN > slava/NOUN
slivni/ADJ > slaven/ADJ
sličan/ADJ > podoben/ADJ
sličica/NOUN > sličica/NOUN
slično/ADV > podobno/ADV
sljedbenik/NOUN > sledbenik/NOUN (0.65)
sljedbenik/NOUN > sledilec/NOUN (0.22)
sljedbenik/NOUN > privrženec/NOUN (0.13)
sljedeći/ADJ > naslednji/ADJ
sljeme/NOUN > sleme/NOUN
sljepilo/NOUN > slepota/NOUN
sloboda/NOUN > svoboda/NOUN
slobodan/ADJ > svoboden/ADJ (0.78)
slobodan/ADJ > prost/ADJ (0.22)
slobodniji/ADJ > svoboden/ADJ
slobodno/ADV > svobodno/ADV
slogan/NOUN > slogan/NOUN
sloj/NOUN > sloj/NOUN
slojevit/ADJ > slovit/ADJ
slomljen/ADJ > pokvarjen/ADJ
slon/NOUN > slon/NOUN
slovenka/NOUN > slovenka/NOUN
slovenski/ADJ > slovenski/ADJ (0.51)
slovenski/ADJ > slovanski/ADJ (0.49)
slovo/NOUN > slovo/NOUN (0.73)
slovo/NOUN > črka/NOUN (0.27)
složiti/ADJ > zapleten/ADJ
složiti/VERB > strinjati/VERB (0.83)
složiti/VERB > iti/VERB (0.17)
sluh/NOUN > sluh/NOUN (0.81)
sluh/NOUN > posluh/NOUN (0.19)
slutiti/VERB > slutiti/VERB
sluz/NOUN > sluz/NOUN
sluznica/NOUN > sluznica/NOUN
slučaj/NOUN > primer/NOUN
slučajno/ADV > slučajno/ADV
slušaj/NOUN > poslušaj/NOUN
slušalica/NOUN > slušalka/NOUN
slušanje/NOUN > poslušanje/NOUN
slušati/VERB > poslušati/VERB (0.8)
slušati/VERB > slišati/VERB (0.2)
služba/NOUN > služba/NOUN
služben/ADJ > uraden/ADJ (0.72)
služben/ADJ > služben/ADJ (0.28)
službenik/NOUN > paznik/NOUN
službeno/ADV > uradno/ADV (0.75)
službeno/ADV > formalno/ADV (0.25)
služenje/NOUN > služenje/NOUN
služiti/VERB > služiti/VERB
smanjenje/NOUN > zmanjšanje/NOUN
smanjiti/ADJ > zmanjšan/ADJ
smanjiti/VERB > zmanjšati/VERB
smanjivanje/NOUN > zmanjšanje/NOUN
smanjivati/VERB > zmanjševati/VERB
smatrati/VERB > meniti/VERB (0.6)
smatrati/VERB > šteti/VERB (0.4)
smekšati/VERB > zmešati/VERB (0.55)
smekšati/VERB > smešiti/VERB (0.45)
smetana/NOUN > smetana/NOUN
smetlište/NOUN > smetišče/NOUN
smetnja/NOUN > smet/NOUN
smeće/NOUN > smetje/NOUN
smijeh/NOUN > smeh/NOUN
smijeniti/VERB > zmeniti/VERB
smiješan/ADJ > smešen/ADJ
smiješiti/VERB > smešiti/VERB
smiješno/ADV > smešno/ADV
smiriti/VERB > zaustaviti/VERB
smisao/NOUN > smisel/NOUN
smislen/ADJ > smiseln/ADJ
smisleno/ADV > smiselno/ADV
smislenost/NOUN > smiselnost/NOUN
smišljanje/NOUN > umišljanje/NOUN
smišljati/VERB > premišljati/VERB
smjenjivati/VERB > menjevati/VERB
smjer/NOUN > smer/NOUN
smjernica/NOUN > smernica/NOUN
smjestiti/VERB > postaviti/VERB
smjeti/VERB > smeti/VERB
smještaj/NOUN > nastanitev/NOUN
smotra/NOUN > smoter/NOUN
smrad/NOUN > smrad/NOUN
smrdjeti/VERB > smrdeti/VERB
smrt/NOUN > smrt/NOUN
smrtan/ADJ > smrten/ADJ
smrtnik/NOUN > smrtnik/NOUN
smrtno/ADV > smrtno/ADV
smrtnost/NOUN > smrtnost/NOUN
smrtonosan/ADJ > smrtonosen/ADJ
snaga/NOUN > sila/NOUN (0.65)
snaga/NOUN > moč/NOUN (0.35)
snajperist/NOUN > ostrostrelec/NOUN
snaći/VERB > nači/VERB
snažan/ADJ > močen/ADJ
snažno/ADV > snežno/ADV (0.58)
snažno/ADV > močno/ADV (0.42)
snijeg/NOUN > sneg/NOUN
snimanje/NOUN > snemanje/NOUN
snimati/VERB > snemati/VERB
snimač/NOUN > snemalnik/NOUN
snimiti/VERB > posneti/VERB (0.39)
snimiti/VERB > snemati/VERB (0.38)
snimiti/VERB > ujeti/VERB (0.22)
snimka/NOUN > posnetek/NOUN
sniziti/VERB > sneti/VERB
snižavanje/NOUN > znižanje/NOUN (0.62)
snižavanje/NOUN > zniževanje/NOUN (0.38)
snižavati/VERB > znižati/VERB (0.68)
snižavati/VERB > zniževati/VERB (0.32)
sniženje/NOUN > znižanje/NOUN (0.59)
sniženje/NOUN > sneženje/NOUN (0.41)
snježan/ADJ > snežen/ADJ
snositi/VERB > nositi/VERB (0.71)
snositi/VERB > odgovarjati/VERB (0.29)
sob/NOUN > soba/NOUN
soba/NOUN > soba/NOUN
sobni/ADJ > soben/ADJ
socijalan/ADJ > socialen/ADJ
socijaldemokrat/NOUN > socialdemokrat/NOUN
socijaldemokratski/ADJ > socialdemokratski/ADJ
socijalist/NOUN > socialist/NOUN
socijalistički/ADJ > socialističen/ADJ
socijalizacija/NOUN > socializacija/NOUN
socijalizam/NOUN > socializem/NOUN
socijalno/ADV > socialno/ADV
socijjalan/ADJ > socialen/ADJ
sociolog/NOUN > sociolog/NOUN
sociologinja/NOUN > sociologinja/NOUN
sofisticiran/ADJ > sofisticiran/ADJ
softball/NOUN > softball/NOUN
softver/NOUN > softver/NOUN
softverski/ADJ > programski/ADJ
soj/NOUN > soj/NOUN
soja/NOUN > soj/NOUN
sok/NOUN > sok/NOUN
sol/NOUN > sol/NOUN
solidan/ADJ > soliden/ADJ
solidarnost/NOUN > solidarnost/NOUN
solidno/ADV > solidno/ADV
solist/NOUN > solist/NOUN
solo/NOUN > solo/NOUN
sonata/NOUN > sonata/NOUN
sonda/NOUN > sonda/NOUN
sopranistica/NOUN > sopranistka/NOUN
sortiranje/NOUN > razvrščanje/NOUN (0.54)
sortiranje/NOUN > sorta/NOUN (0.46)
soul/NOUN > sol/NOUN
sovjetski/ADJ > sovjetski/ADJ
sočan/ADJ > sočen/ADJ
spadati/VERB > spadati/VERB
spajanje/NOUN > spanje/NOUN
spajati/VERB > spajati/VERB
spaliti/VERB > spiti/VERB
spamanje/NOUN > spanje/NOUN
spas/NOUN > blagoslov/NOUN
spasitelj/NOUN > reševalec/NOUN
spasiti/VERB > rešiti/VERB
spati/VERB > spati/VERB
spavanje/NOUN > spanje/NOUN
spavati/VERB > spati/VERB (0.53)
spavati/VERB > spiti/VERB (0.35)
spavati/VERB > prespiti/VERB (0.11)
spašavati/VERB > rešiti/VERB
specifikacija/NOUN > specifikacija/NOUN
specifičan/ADJ > specifičen/ADJ
specijalan/ADJ > specialen/ADJ
specijalist/NOUN > specialist/NOUN
specijalitet/NOUN > specialiteta/NOUN
specijalizacija/NOUN > specializacija/NOUN
specijaliziran/ADJ > specializiran/ADJ
specijalizirati/ADJ > specializiran/ADJ
speed/NOUN > speed/NOUN
spektakl/NOUN > ognjemet/NOUN
spektakularan/ADJ > spektakularen/ADJ
spektar/NOUN > spekter/NOUN
spektroskopija/NOUN > spektroskopija/NOUN
spekulacija/NOUN > špekulacija/NOUN
spekulirati/VERB > špekulirati/VERB
speman/ADJ > pozoren/ADJ
spilje/NOUN > jama/NOUN
spin/NOUN > spin/NOUN
spirati/VERB > spirati/VERB (0.8)
spirati/VERB > prepirati/VERB (0.2)
spisateljica/NOUN > pisateljica/NOUN
splet/NOUN > splet/NOUN (0.7)
splet/NOUN > preplet/NOUN (0.3)
splitski/ADJ > splitski/ADJ
spoj/NOUN > spojina/NOUN
spojiti/VERB > spojiti/VERB
spokojan/ADJ > spokojen/ADJ
spokojno/ADV > spokojno/ADV
spol/NOUN > spol/NOUN
spolan/ADJ > spolen/ADJ
spolno/ADV > spolno/ADV
spolovilo/NOUN > spolovilo/NOUN
spomenik/NOUN > spomenik/NOUN
spomenuti/VERB > omeniti/VERB (0.77)
spomenuti/VERB > omenjati/VERB (0.23)
spominjanje/NOUN > spominjanje/NOUN
spominjati/VERB > spominjati/VERB
spontano/ADV > spontano/ADV
sponzor/NOUN > sponzor/NOUN
sponzorski/ADJ > sponzorski/ADJ
spor/ADJ > sporen/ADJ (0.6)
spor/ADJ > počasen/ADJ (0.4)
spor/NOUN > spor/NOUN
spora/NOUN > spora/NOUN
sporan/ADJ > sporen/ADJ
sporazum/NOUN > sporazum/NOUN
sporazuman/ADJ > sporazumen/ADJ
sport/NOUN > šport/NOUN
sportaš/NOUN > športnik/NOUN
sportski/ADJ > športen/ADJ
sportsound/NOUN > sportsound/NOUN
sposoban/ADJ > sposoben/ADJ
sposobnost/NOUN > sposobnost/NOUN
spot/NOUN > spot/NOUN
spoznati/VERB > spoznati/VERB
sprejati/VERB > sprejeti/VERB (0.6)
sprejati/VERB > sprati/VERB (0.4)
sprema/NOUN > sprava/NOUN (0.81)
sprema/NOUN > pripravljenost/NOUN (0.19)
spreman/ADJ > pripravljen/ADJ (0.7)
spreman/ADJ > spremen/ADJ (0.3)
spremati/VERB > pripravljati/VERB (0.73)
spremati/VERB > prinašati/VERB (0.27)
spremiti/VERB > spraviti/VERB
spremna/NOUN > začenje/NOUN
spremnik/NOUN > rezervoar/NOUN
spremnost/NOUN > pripravljenost/NOUN
spretan/ADJ > spreten/ADJ
sprečavanje/NOUN > preprečevanje/NOUN
sprečavati/VERB > preprečevati/VERB
spriječiti/VERB > preprečiti/VERB
springboks/NOUN > springboks/NOUN
sprječavanje/NOUN > preprečevanje/NOUN
sprječavati/VERB > preprečevati/VERB
sprovod/NOUN > sprevod/NOUN
spust/NOUN > spust/NOUN
spustiti/VERB > spustiti/VERB (0.79)
spustiti/VERB > prepustiti/VERB (0.21)
spuštanje/NOUN > spuščanje/NOUN (0.71)
spuštanje/NOUN > prepuščanje/NOUN (0.29)
spuštati/VERB > spuščati/VERB (0.78)
spuštati/VERB > prepuščati/VERB (0.22)
sram/NOUN > sram/NOUN
sramni/ADJ > nezaslišan/ADJ
sramota/NOUN > sramota/NOUN
sranje/NOUN > sranje/NOUN
srce/NOUN > srce/NOUN
srdačan/ADJ > srčen/ADJ
srdačno/ADV > srčno/ADV
srebar/ADJ > sreber/ADJ
srebrn/ADJ > srebrn/ADJ
sredi/ADP > sredi/ADP
sredina/NOUN > sredina/NOUN
srediti/VERB > urediti/VERB
središnji/ADJ > osrednji/ADJ
središte/NOUN > središče/NOUN
središće/NOUN > središče/NOUN
srednje/ADV > srednje/ADV
srednji/ADJ > srednji/ADJ (0.78)
srednji/ADJ > sredinski/ADJ (0.22)
srednjoročan/ADJ > srednjeročen/ADJ (0.62)
srednjoročan/ADJ > vmesen/ADJ (0.38)
srednjovjekovni/ADJ > srednjeveški/ADJ
srednjoškolac/NOUN > srednješolec/NOUN
srednjoškolski/ADJ > srednješolski/ADJ
srednjoškolsko/ADJ > srednješolski/ADJ
sredstvo/NOUN > sredstvo/NOUN
sresti/VERB > srečati/VERB
sretan/ADJ > srečen/ADJ
sretanje/NOUN > srečanje/NOUN
sretati/VERB > srečati/VERB
sretno/ADV > srečno/ADV
srezati/VERB > omejiti/VERB
sreća/NOUN > sreča/NOUN
srijeda/NOUN > sreda/NOUN
srna/NOUN > srna/NOUN
srodan/ADJ > roden/ADJ (0.56)
srodan/ADJ > soden/ADJ (0.44)
sročiti/VERB > poročiti/VERB
srpanj/NOUN > julij/NOUN
srpanjski/ADJ > srbski/ADJ
srpski/ADJ > srbski/ADJ
sručiti/VERB > poročiti/VERB (0.7)
sručiti/VERB > trčiti/VERB (0.3)
srušen/ADJ > porušen/ADJ
srušiti/VERB > porušiti/VERB (0.78)
srušiti/VERB > zgruditi/VERB (0.22)
srčan/ADJ > srčen/ADJ
srčano/ADV > srčno/ADV
sstranka/NOUN > stranka/NOUN
stabilan/ADJ > stabilen/ADJ
stabilizacija/NOUN > stabilizacija/NOUN (0.8)
stabilizacija/NOUN > normalizacija/NOUN (0.2)
stabilizirati/VERB > stabilizirati/VERB
stabilno/ADV > stabilno/ADV
stabilnost/NOUN > stabilnost/NOUN
stablo/NOUN > drevo/NOUN
stadij/NOUN > stadij/NOUN
stadion/NOUN > stadion/NOUN
stadiončić/NOUN > stadion/NOUN
stagnirati/VERB > stagnirati/VERB
staja/NOUN > svinjak/NOUN
stajalište/NOUN > stališče/NOUN
stajati/VERB > stati/VERB
stakao/NOUN > steklo/NOUN
staklen/ADJ > steklen/ADJ
staklenički/ADJ > stekleničen/ADJ
staklo/NOUN > steklo/NOUN
stalan/ADJ > stalen/ADJ
stalno/ADV > stalno/ADV
stamben/ADJ > stanovanjski/ADJ
stambeni/ADJ > stanovanjski/ADJ
stamford/NOUN > stamford/NOUN
stan/NOUN > stan/NOUN (0.52)
stan/NOUN > kondominija/NOUN (0.31)
stan/NOUN > stanovanje/NOUN (0.16)
stanar/NOUN > stanovalec/NOUN
stanarina/NOUN > najemnina/NOUN
standard/NOUN > standard/NOUN
standardan/ADJ > standarden/ADJ
stanica/NOUN > celica/NOUN
stanište/NOUN > habitat/NOUN
stanje/NOUN > stanje/NOUN
stanka/NOUN > prekinitev/NOUN (0.34)
stanka/NOUN > premor/NOUN (0.33)
stanka/NOUN > odmor/NOUN (0.33)
stanovanje/NOUN > stanovanje/NOUN
stanovati/VERB > stanovati/VERB
stanovit/ADJ > stanoviten/ADJ
stanovnica/NOUN > prebivalka/NOUN
stanovnik/NOUN > prebivalec/NOUN (0.5)
stanovnik/NOUN > stanovnik/NOUN (0.5)
stanovništvo/NOUN > prebivalec/NOUN
stančić/NOUN > stan/NOUN
star/ADJ > star/ADJ
starac/NOUN > starec/NOUN
starački/ADJ > straški/ADJ
starenje/NOUN > staranje/NOUN
stari/ADJ > star/ADJ
stari/NOUN > str/NOUN
stariji/ADJ > star/ADJ
starost/NOUN > starost/NOUN
start/ADJ > start/ADJ (0.72)
start/ADJ > strt/ADJ (0.28)
start/NOUN > start/NOUN (0.82)
start/NOUN > metal/NOUN (0.18)
startati/VERB > startati/VERB
starter/NOUN > metalec/NOUN
startup/ADJ > start/ADJ
startup/NOUN > strup/NOUN
stati/VERB > stati/VERB
statistika/NOUN > statistika/NOUN
statistički/ADJ > statističen/ADJ
stativa/NOUN > vratnica/NOUN
statičan/ADJ > statičen/ADJ
statički/ADJ > statičen/ADJ
status/NOUN > status/NOUN
stav/NOUN > stava/NOUN (0.37)
stav/NOUN > stališče/NOUN (0.35)
stav/NOUN > mnenje/NOUN (0.28)
stava/NOUN > stava/NOUN
stavak/NOUN > stavek/NOUN
staviti/VERB > staviti/VERB (0.6)
staviti/VERB > nadeneti/VERB (0.22)
staviti/VERB > položiti/VERB (0.18)
stavka/NOUN > stavka/NOUN
staza/NOUN > pot/NOUN (0.47)
staza/NOUN > cesta/NOUN (0.4)
staza/NOUN > steza/NOUN (0.12)
staž/NOUN > bruc/NOUN
stegnuti/VERB > stegniti/VERB
stenje/NOUN > stanje/NOUN
stereotip/NOUN > stereotip/NOUN
sterilan/ADJ > sterilen/ADJ
stezaljka/NOUN > sponka/NOUN
steći/VERB > steči/VERB
stečaj/NOUN > stečaj/NOUN
stijena/NOUN > stena/NOUN
stil/NOUN > stil/NOUN (0.56)
stil/NOUN > slog/NOUN (0.44)
stilist/NOUN > stilist/NOUN
stimulacija/NOUN > stimulacija/NOUN
stimuliranje/NOUN > stimuliranje/NOUN
stimulirati/ADJ > stimuliran/ADJ
stimulirati/VERB > stimulirati/VERB
stipendija/NOUN > štipendija/NOUN
stiskati/VERB > stiskati/VERB
stisnut/ADJ > stisnjen/ADJ
stisnuti/VERB > stisniti/VERB
stizati/VERB > prihajati/VERB
stići/VERB > prispeti/VERB (0.49)
stići/VERB > priti/VERB (0.37)
stići/VERB > doseči/VERB (0.14)
stišati/VERB > stati/VERB
stjecanje/NOUN > stanje/NOUN (0.74)
stjecanje/NOUN > pridobivanje/NOUN (0.26)
stjecati/VERB > stekati/VERB (0.56)
stjecati/VERB > stati/VERB (0.22)
stjecati/VERB > tekati/VERB (0.22)
sto/NUM > sto/NUM
stoga/ADV > zato/CCONJ
stojati/VERB > stati/VERB (0.69)
stojati/VERB > stojati/VERB (0.31)
stoka/NOUN > stoka/NOUN
stol/NOUN > stol/NOUN
stolica/NOUN > stol/NOUN
stolić/NOUN > stol/NOUN
stoljetan/ADJ > stoleten/ADJ
stoljeće/NOUN > stoletje/NOUN
stop/NOUN > stop/NOUN
stopa/NOUN > čevelj/NOUN (0.38)
stopa/NOUN > stopa/NOUN (0.35)
stopa/NOUN > stopnja/NOUN (0.27)
stopalo/NOUN > stopalo/NOUN
stopati/VERB > stopati/VERB
stopiti/VERB > stopiti/VERB
stopostotni/ADJ > stoodstoten/ADJ
stotina/NOUN > stotina/NOUN
stotinjak/NOUN > stotica/NOUN (0.7)
stotinjak/NOUN > stotina/NOUN (0.3)
stradati/VERB > stradati/VERB (0.38)
stradati/VERB > ponesrečiti/VERB (0.37)
stradati/VERB > umreti/VERB (0.24)
strah/NOUN > strah/NOUN
strahota/NOUN > strahota/NOUN
strahovit/ADJ > strahovit/ADJ
stran/ADJ > tuj/ADJ (0.77)
stran/ADJ > stranski/ADJ (0.23)
strana/ADJ > stranski/ADJ
strana/NOUN > stran/NOUN
stranac/NOUN > stran/NOUN
stranački/ADJ > stranski/ADJ
strani/ADJ > stranski/ADJ
stranica/NOUN > stran/NOUN
stranka/NOUN > stranka/NOUN
strast/NOUN > strast/NOUN
strateg/NOUN > strateg/NOUN
strategija/NOUN > strategija/NOUN
strateški/ADJ > strateški/ADJ
strašan/ADJ > strašen/ADJ (0.75)
strašan/ADJ > strašljiv/ADJ (0.25)
strašno/ADV > strašno/ADV
stražarnica/NOUN > postojanka/NOUN
stražnja/NOUN > straža/NOUN
stražnji/ADJ > stražen/ADJ
stream/NOUN > stream/NOUN
strelica/NOUN > puščica/NOUN (0.45)
strelica/NOUN > strelka/NOUN (0.29)
strelica/NOUN > strel/NOUN (0.26)
streljivo/ADV > strelivo/ADV
stremljenje/NOUN > stremljenje/NOUN
stres/NOUN > stres/NOUN
stresan/ADJ > stresen/ADJ
stric/NOUN > stric/NOUN (0.44)
stric/NOUN > strica/NOUN (0.43)
stric/NOUN > str/NOUN (0.13)
strijelac/NOUN > strelec/NOUN
strijeljanje/NOUN > streljanje/NOUN
strijeme/NOUN > strema/NOUN
strikeout/NOUN > izločitev/NOUN
striktan/ADJ > strikten/ADJ
striktno/ADV > striktno/ADV
strip/NOUN > strip/NOUN
strm/ADJ > strm/ADJ
strog/ADJ > strog/ADJ
stroga/NOUN > stroga/NOUN
strogo/ADV > strogo/ADV
stroj/NOUN > stroj/NOUN
strojarnica/NOUN > strojnica/NOUN
strojnica/NOUN > strojnica/NOUN
strop/NOUN > strop/NOUN
strpljenje/NOUN > trpljenje/NOUN (0.54)
strpljenje/NOUN > figura/NOUN (0.46)
struganje/NOUN > struga/NOUN
struja/NOUN > elektrika/NOUN (0.46)
struja/NOUN > stroj/NOUN (0.31)
struja/NOUN > struja/NOUN (0.23)
strujni/ADJ > strojen/ADJ
struka/NOUN > stroka/NOUN
strukovni/ADJ > strokoven/ADJ
struktura/NOUN > struktura/NOUN
strukturalan/ADJ > gradben/ADJ
strukturni/ADJ > strukturen/ADJ
strumica/NOUN > strumica/NOUN
struna/NOUN > struna/NOUN
stručak/NOUN > tulec/NOUN (0.55)
stručak/NOUN > rebrce/NOUN (0.45)
stručan/ADJ > strokoven/ADJ
stručnjak/NOUN > strokovnjak/NOUN
stručnjakinja/NOUN > strokovnjakinja/NOUN
stručnost/NOUN > strokovnost/NOUN
studeni/NOUN > november/NOUN
studenog/NOUN > november/NOUN
student/NOUN > študent/NOUN
studentica/NOUN > študentka/NOUN
studentski/ADJ > študentski/ADJ
studij/NOUN > študij/NOUN (0.7)
studij/NOUN > studio/NOUN (0.15)
studij/NOUN > študija/NOUN (0.15)
studija/NOUN > študija/NOUN
studijski/ADJ > študijski/ADJ
studio/NOUN > studio/NOUN (0.58)
studio/NOUN > študija/NOUN (0.42)
studirati/VERB > študirati/VERB
stup/NOUN > stop/NOUN
stupanj/NOUN > stopinja/NOUN (0.62)
stupanj/NOUN > stopnja/NOUN (0.38)
stupati/VERB > stopiti/VERB
stupiti/VERB > stopiti/VERB
stupnj/NOUN > stopnja/NOUN
stvar/NOUN > stvar/NOUN
stvaran/ADJ > resničen/ADJ (0.54)
stvaran/ADJ > stvaren/ADJ (0.24)
stvaran/ADJ > realen/ADJ (0.21)
stvaranje/NOUN > ustvarjanje/NOUN (0.8)
stvaranje/NOUN > oblikovanje/NOUN (0.2)
stvarati/VERB > ustvarjati/VERB
stvarno/ADV > resnično/ADV (0.41)
stvarno/ADV > stvarno/ADV (0.34)
stvarno/ADV > dejansko/ADV (0.25)
stvarnost/NOUN > stvarnost/NOUN (0.44)
stvarnost/NOUN > realnost/NOUN (0.3)
stvarnost/NOUN > resničnost/NOUN (0.27)
stvoren/ADJ > stvaren/ADJ
stvorenost/NOUN > stvarnost/NOUN
stvoriti/ADJ > ustanovljen/ADJ
stvoriti/VERB > ustvariti/VERB
styling/NOUN > styling/NOUN
suac/NOUN > sodnik/NOUN
subjekt/NOUN > subjekt/NOUN
subjektivan/ADJ > subjektiven/ADJ
subota/NOUN > sobota/NOUN
subotnja/NOUN > sobota/NOUN
subotnji/ADJ > soboten/ADJ
subvencija/NOUN > subvencija/NOUN
sud/NOUN > sodišče/NOUN
sudac/NOUN > sodnik/NOUN
sudar/NOUN > trk/NOUN (0.41)
sudar/NOUN > kolesar/NOUN (0.34)
sudar/NOUN > nesreča/NOUN (0.25)
sudarati/VERB > trčiti/VERB
sudariti/VERB > udariti/VERB (0.81)
sudariti/VERB > trčiti/VERB (0.19)
sudba/NOUN > soda/NOUN
sudben/ADJ > soden/ADJ
sudbina/NOUN > usoda/NOUN
suditi/VERB > soditi/VERB
sudjelovanje/NOUN > sodelovanje/NOUN
sudjelovati/VERB > sodelovati/VERB (0.82)
sudjelovati/VERB > udeleževati/VERB (0.18)
sudski/ADJ > soden/ADJ
sufinanciranje/NOUN > financiranje/NOUN (0.81)
sufinanciranje/NOUN > sofinanciranje/NOUN (0.19)
sugerirati/VERB > sugerirati/VERB
sugestivan/ADJ > sugestiven/ADJ
suglasiti/VERB > glasiti/VERB
suglasnost/NOUN > glasnost/NOUN
sugovornica/NOUN > sogovornica/NOUN
sugovornik/NOUN > sogovornik/NOUN
suh/ADJ > suh/ADJ
suhoparan/ADJ > suhoparen/ADJ
suicidalan/ADJ > samomorilski/ADJ
suigrač/NOUN > partner/NOUN (0.69)
suigrač/NOUN > pomočnik/NOUN (0.31)
suk/NOUN > sok/NOUN
sukladno/ADV > skladno/ADV
sukob/NOUN > spopad/NOUN (0.44)
sukob/NOUN > spor/NOUN (0.42)
sukob/NOUN > soočenje/NOUN (0.15)
sukobiti/VERB > kobiti/VERB (0.63)
sukobiti/VERB > spopasti/VERB (0.37)
sukobliti/ADJ > nasprotujoč/ADJ
suma/NOUN > sum/NOUN (0.74)
suma/NOUN > ma/NOUN (0.26)
sumnja/NOUN > sum/NOUN
sumnjati/VERB > sumiti/VERB
sumnjiv/ADJ > domneven/ADJ
sumpor/NOUN > žvepel/NOUN
sumrak/NOUN > mrak/NOUN
sunce/NOUN > sonce/NOUN
sundarbans/NOUN > sundarbans/NOUN
sunčan/ADJ > sončen/ADJ
sunčanje/NOUN > sončenje/NOUN
sunčev/ADJ > sončen/ADJ
suodnos/NOUN > odnos/NOUN
suorganizator/NOUN > soorganizator/NOUN
suočavanje/NOUN > reševanje/NOUN
suočavati/VERB > soočati/VERB (0.45)
suočavati/VERB > srečevati/VERB (0.34)
suočavati/VERB > čakati/VERB (0.2)
suočiti/VERB > soočiti/VERB
super/ADV > super/ADV
superioran/ADJ > superioren/ADJ
supermarket/NOUN > supermarket/NOUN
superveleslalom/NOUN > superveleslalom/NOUN
suprostavljati/VERB > upreti/VERB
suprotan/ADJ > nasproten/ADJ (0.76)
suprotan/ADJ > oddaljen/ADJ (0.24)
suprotno/ADV > nasprotno/ADV
suprug/NOUN > soprog/NOUN
supruga/NOUN > žena/NOUN
supstanca/NOUN > substanca/NOUN
suptilan/ADJ > subtilen/ADJ
suptropski/ADJ > subtropski/ADJ
suputnica/NOUN > sopotnica/NOUN
suputnik/NOUN > sopotnik/NOUN
suradnica/NOUN > sodnica/NOUN
suradnik/NOUN > uradnik/NOUN (0.36)
suradnik/NOUN > sodnik/NOUN (0.36)
suradnik/NOUN > sodelavec/NOUN (0.28)
surađivati/VERB > sodelovati/VERB
surov/ADJ > surov/ADJ
susjed/NOUN > soseda/NOUN (0.66)
susjed/NOUN > sosed/NOUN (0.34)
susjeda/NOUN > soseda/NOUN
susjedna/ADJ > soseden/ADJ (0.62)
susjedna/ADJ > sosednji/ADJ (0.38)
susjedni/ADJ > sosednji/ADJ
susjedov/ADJ > sosedov/ADJ
susjedski/ADJ > sosedski/ADJ
susjedstvo/NOUN > soseska/NOUN
suslaviti/VERB > slaviti/VERB
suspendirati/VERB > suspendirati/VERB
susresti/VERB > srečati/VERB
susret/NOUN > srečanje/NOUN
susretati/VERB > srečati/VERB
sustav/NOUN > sistem/NOUN
sustavan/ADJ > ustaven/ADJ
sustavno/ADV > ustavno/ADV
sutra/ADV > jutri/ADV
suveren/ADJ > suveren/ADJ
suvereno/ADV > suvereno/ADV
suverenost/NOUN > suverenost/NOUN
suvišan/ADJ > nepotreben/ADJ
suvlasnik/NOUN > solastnik/NOUN
suvozač/NOUN > sovoznik/NOUN
suvremen/ADJ > vrhunski/ADJ
suza/NOUN > solza/NOUN
suzbiti/VERB > zbiti/VERB (0.7)
suzbiti/VERB > poskrbeti/VERB (0.3)
suzdržati/VERB > zdržati/VERB
suđenje/NOUN > sojenje/NOUN
suš/NOUN > suša/NOUN
suša/NOUN > suša/NOUN
sušan/ADJ > sušen/ADJ
sušen/ADJ > sušen/ADJ
sušenje/NOUN > sušenje/NOUN
sušiti/VERB > sušiti/VERB
svaki/ADJ > vsak/DET
svaki/DET > vsak/DET
svakodnevan/ADJ > vsakodneven/ADJ
svakodnevno/ADV > vsakodnevno/ADV
svatko/PRON > vsakdo/PRON
svađa/NOUN > vaja/NOUN
sve/DET > ves/DET
sve/PART > vse/ADV
sveca/NOUN > veka/NOUN
svejedno/ADV > vedno/ADV
svemir/NOUN > vesolje/NOUN
svemirski/ADJ > vesoljski/ADJ
svesti/VERB > vesti/VERB
svet/ADJ > svet/ADJ
svet/NOUN > svet/NOUN
svetac/NOUN > svet/NOUN
svetište/NOUN > svetišče/NOUN
sveučilišni/ADJ > univerziteten/ADJ
sveučilište/NOUN > univerza/NOUN
svevišnji/ADJ > Višnji/ADJ
svećenik/NOUN > duhovnik/NOUN (0.59)
svećenik/NOUN > nosilec/NOUN (0.41)
svečan/ADJ > večen/ADJ (0.77)
svečan/ADJ > svečan/ADJ (0.23)
svečano/ADV > svečano/ADV (0.68)
svečano/ADV > večno/ADV (0.32)
svečanost/NOUN > svečanost/NOUN (0.41)
svečanost/NOUN > večnost/NOUN (0.32)
svečanost/NOUN > slovesnost/NOUN (0.26)
svibanj/NOUN > maj/NOUN
svidjeti/VERB > videti/VERB
svijest/NOUN > ozaveščenost/NOUN (0.54)
svijest/NOUN > vest/NOUN (0.46)
svijestan/ADJ > vesten/ADJ
svijet/NOUN > svet/NOUN
svijetli/ADJ > svetl/ADJ
svijeća/NOUN > sveča/NOUN
svila/NOUN > svila/NOUN (0.78)
svila/NOUN > vila/NOUN (0.22)
svinja/NOUN > prašič/NOUN (0.78)
svinja/NOUN > svinja/NOUN (0.22)
svinjac/NOUN > svinjak/NOUN
svirati/VERB > pritrkovati/VERB (0.36)
svirati/VERB > pritrkavati/VERB (0.36)
svirati/VERB > igrati/VERB (0.28)
svjedok/NOUN > priča/NOUN
svjedočenje/NOUN > pričanje/NOUN
svjedočiti/VERB > pričati/VERB
svjesnost/NOUN > svečanost/NOUN
svjet/NOUN > svet/NOUN
svjetl/ADJ > svetl/ADJ
svjetli/ADJ > svetl/ADJ
svjetlo/NOUN > svetloba/NOUN
svjetlost/NOUN > svetloba/NOUN
svjetovan/ADJ > svetoven/ADJ
svjetski/ADJ > svetoven/ADJ
svjež/ADJ > svež/ADJ
svježe/ADV > sveže/ADV
svježina/NOUN > svežina/NOUN
svladati/VERB > vladati/VERB
svoditi/VERB > voditi/VERB
svoj/DET > svoj/DET
svojevrsni/ADJ > svojevrsten/ADJ
svojevrstan/ADJ > svojevrsten/ADJ
svojstvo/NOUN > lastnost/NOUN (0.52)
svojstvo/NOUN > značilnost/NOUN (0.48)
svota/NOUN > količina/NOUN
svođenje/NOUN > vodenje/NOUN
svratih/VERB > vrati/VERB
svraćanje/NOUN > vračanje/NOUN
svraćati/VERB > vračati/VERB
svrha/NOUN > vrh/NOUN
svrstati/VERB > vrstiti/VERB
svrstavati/VERB > vrstiti/VERB
t/NOUN > t/NOUN
tabela/NOUN > tabela/NOUN
tabla/NOUN > tabla/NOUN
tablet/NOUN > tableta/NOUN
tableta/NOUN > tableta/NOUN (0.8)
tableta/NOUN > tablica/NOUN (0.2)
tablica/NOUN > tablica/NOUN
tabor/NOUN > tabor/NOUN
tada/ADV > nato/ADV (0.64)
tada/ADV > takrat/ADV (0.36)
tadašnji/ADJ > tedanji/ADJ
tae/CCONJ > te/CCONJ
tae/DET > ta/DET
tai/DET > ta/DET
taj/DET > ta/DET
tajan/ADJ > tajen/ADJ
tajiti/VERB > tajiti/VERB
tajnica/NOUN > tajnica/NOUN
tajnik/NOUN > tajnik/NOUN (0.73)
tajnik/NOUN > sekretar/NOUN (0.27)
tajvanski/ADJ > tajvanski/ADJ
tak/DET > tak/DET
tak/NOUN > tek/NOUN
takav/DET > takšen/DET (0.67)
takav/DET > tak/DET (0.33)
tako/ADV > tako/ADV
tako/SCONJ > tako/ADV (0.54)
tako/SCONJ > zato/CCONJ (0.46)
tako-to/ADV > tako/ADV
također/ADV > tudi/PART (0.69)
također/ADV > tako/ADV (0.31)
taksa/NOUN > taks/NOUN (0.71)
taksa/NOUN > taksa/NOUN (0.29)
taksi/NOUN > taksi/NOUN
taksija/NOUN > taksi/NOUN (0.63)
taksija/NOUN > taksija/NOUN (0.37)
taksist/NOUN > taksist/NOUN
takt/NOUN > takt/NOUN
taktika/NOUN > taktika/NOUN
taktičan/ADJ > taktičen/ADJ
taktički/ADJ > taktičen/ADJ
talac/NOUN > talec/NOUN
talent/NOUN > talent/NOUN
talijanski/ADJ > italijanski/ADJ
taman/ADJ > temen/ADJ
taman/ADV > tam/ADV (0.58)
taman/ADV > ravno/PART (0.42)
tamnica/NOUN > temnica/NOUN
tamno/ADV > temno/ADV
tamo/ADV > tam/ADV
tamu/ADV > tam/ADV
tanak/ADJ > tanek/ADJ
tango/NOUN > tango/NOUN
tanki/ADJ > tanki/ADJ (0.75)
tanki/ADJ > tanek/ADJ (0.25)
tasmanski/ADJ > tasmanski/ADJ
tat/NOUN > tat/NOUN
tata/NOUN > tat/NOUN
te/CCONJ > ter/CCONJ (0.64)
te/CCONJ > in/CCONJ (0.36)
teej/NOUN > teja/NOUN
tehnika/NOUN > tehnika/NOUN
tehničar/NOUN > tehnik/NOUN (0.72)
tehničar/NOUN > tehnika/NOUN (0.28)
tehnički/ADJ > tehničen/ADJ (0.82)
tehnički/ADJ > tehniški/ADJ (0.18)
tehno/ADV > tehno/ADV
tehnologija/NOUN > tehnologija/NOUN
tehnološki/ADJ > tehnološki/ADJ
tek/ADV > tek/ADV
tek/PART > šele/PART
teksas/NOUN > teksas/NOUN
tekst/NOUN > besedilo/NOUN (0.55)
tekst/NOUN > tekst/NOUN (0.45)
tekstilan/ADJ > tekstilen/ADJ
tekstić/NOUN > tekst/NOUN
tekstura/NOUN > tekstura/NOUN
tekući/ADJ > tekoč/ADJ
tekućina/NOUN > tekočina/NOUN
telefon/NOUN > telefon/NOUN
telefonija/NOUN > telefonija/NOUN
telefonski/ADJ > telefonski/ADJ
telefoto/NOUN > telefoto/NOUN (0.83)
telefoto/NOUN > teleobjektiv/NOUN (0.17)
telekom/NOUN > telekom/NOUN
telekomunikacija/NOUN > telekomunikacija/NOUN
telekomunikacijski/ADJ > telekomunikacijski/ADJ
teleskop/NOUN > teleskope/NOUN (0.55)
teleskop/NOUN > teleskop/NOUN (0.32)
teleskop/NOUN > teleskopa/NOUN (0.13)
teleskope/NOUN > teleskope/NOUN
televizija/NOUN > televizija/NOUN
televizijski/ADJ > televizijski/ADJ
televizor/NOUN > televizor/NOUN
tema/NOUN > tema/NOUN
tematika/NOUN > tematika/NOUN
tematski/ADJ > tematski/ADJ
temelj/NOUN > temelj/NOUN (0.73)
temelj/NOUN > podlaga/NOUN (0.27)
temeljan/ADJ > temeljen/ADJ
temeljen/ADJ > temeljen/ADJ
temeljit/ADJ > temeljit/ADJ (0.67)
temeljit/ADJ > temeljen/ADJ (0.33)
temeljiti/ADJ > temeljen/ADJ (0.74)
temeljiti/ADJ > temeljit/ADJ (0.26)
temeljiti/VERB > temeljiti/VERB
temeljito/ADV > temeljito/ADV
temeljno/ADV > temeljno/ADV
temperatura/NOUN > temperatura/NOUN
temperaturan/ADJ > temperaturen/ADJ
tempo/NOUN > tempo/NOUN
tendencija/NOUN > tendenca/NOUN
tenis/NOUN > tenis/NOUN
tenisač/NOUN > tenisač/NOUN
tenisica/NOUN > copata/NOUN
teniski/ADJ > teniški/ADJ
tenk/NOUN > tanka/NOUN
tenor/NOUN > tenor/NOUN (0.77)
tenor/NOUN > tenorist/NOUN (0.23)
teolog/NOUN > teolog/NOUN
teologija/NOUN > teologija/NOUN
teološki/ADJ > teološki/ADJ
teoretizirati/VERB > trditi/VERB
teoretičar/NOUN > teoretik/NOUN
teoretski/ADJ > teoretičen/ADJ
teoretski/ADV > teoretsko/ADV
teorija/NOUN > teorija/NOUN
tepih/NOUN > tepih/NOUN
teran/NOUN > teran/NOUN
terapija/NOUN > terapija/NOUN
teras/NOUN > terasa/NOUN
teren/NOUN > igrišče/NOUN (0.59)
teren/NOUN > teren/NOUN (0.41)
terenski/ADJ > terenski/ADJ
teret/NOUN > breme/NOUN
teretan/ADJ > tovoren/ADJ
teritorij/NOUN > teritorij/NOUN (0.7)
teritorij/NOUN > ozemlje/NOUN (0.3)
teritorijalan/ADJ > teritorialen/ADJ
termalan/ADJ > termalen/ADJ
termin/NOUN > termin/NOUN
terminal/NOUN > terminal/NOUN
terorist/NOUN > terorist/NOUN
teroristički/ADJ > terorističen/ADJ
terorizam/NOUN > terorizem/NOUN
test/NOUN > test/NOUN
testiranje/NOUN > testiranje/NOUN
testirati/ADJ > testiran/ADJ
testirati/VERB > testirati/VERB
testni/ADJ > testen/ADJ
testosteron/NOUN > testosteron/NOUN
teta/NOUN > teta/NOUN
teza/NOUN > teza/NOUN
teći/VERB > teči/VERB
tečaj/NOUN > tečaj/NOUN
tečajan/ADJ > tečajen/ADJ
teški/ADJ > ti/PRON (0.81)
teški/ADJ > hud/ADJ (0.19)
teško/ADV > težko/ADV
teža/NOUN > teža/NOUN
težak/ADJ > težek/ADJ (0.77)
težak/ADJ > zahteven/ADJ (0.23)
težina/NOUN > teža/NOUN
težiti/VERB > težiti/VERB (0.8)
težiti/VERB > tehtati/VERB (0.2)
težnja/NOUN > težnja/NOUN (0.82)
težnja/NOUN > cilj/NOUN (0.18)
theta/NOUN > teta/NOUN
ti/PRON > ti/PRON
tih/ADJ > tih/ADJ
tiho/ADV > tiho/ADV
tijek/NOUN > tek/NOUN
tijekom/ADP > med/ADP
tijelo/NOUN > telo/NOUN (0.71)
tijelo/NOUN > truplo/NOUN (0.29)
tijesni/ADJ > tesen/ADJ
tijesto/NOUN > testo/NOUN
tik/ADV > tik/ADV
tik-tak/NOUN > tik-tak/NOUN
tim/NOUN > tim/NOUN (0.58)
tim/NOUN > ekipa/NOUN (0.28)
tim/NOUN > skupina/NOUN (0.14)
tima/NOUN > tim/NOUN
timesa/ADP > timez/ADP
timski/ADJ > timski/ADJ
tinejdžer/NOUN > najstnik/NOUN
tintan/ADJ > brizgalen/ADJ
tip/NOUN > tip/NOUN
tipičan/ADJ > tipičen/ADJ (0.78)
tipičan/ADJ > značilen/ADJ (0.22)
tipično/ADV > tipično/ADV
tipka/NOUN > tipka/NOUN
tipkovnica/NOUN > tipkovnica/NOUN
tisak/NOUN > tisk/NOUN
tiskan/ADJ > tiskan/ADJ
tiskanje/NOUN > tiskanje/NOUN
tiskati/ADJ > tiskan/ADJ
tiskati/VERB > tiskati/VERB
tiskovan/ADJ > tiskoven/ADJ
tiskovni/ADJ > tiskoven/ADJ
tisuća/NOUN > tisoč/NOUN
tišina/NOUN > tišina/NOUN
tjedan/NOUN > teden/NOUN
tjednik/NOUN > tednik/NOUN
tjelesni/ADJ > telesen/ADJ
tjelesno/ADV > telesno/ADV
tjerati/VERB > terjati/VERB
tjestenina/NOUN > testenina/NOUN
tješiti/VERB > tešiti/VERB (0.83)
tješiti/VERB > tolažiti/VERB (0.17)
tkanina/NOUN > tkanina/NOUN
tkivo/NOUN > tkivo/NOUN
tko/PRON > kdo/PRON
tlak/NOUN > tlak/NOUN
tlaka/NOUN > tlak/NOUN (0.74)
tlaka/NOUN > tlaka/NOUN (0.26)
tlo/NOUN > tla/NOUN
tmuran/ADJ > turen/ADJ
to/DET > to/DET
tok/NOUN > tok/NOUN (0.77)
tok/NOUN > pretok/NOUN (0.23)
tokom/ADP > tokom/ADP
toksin/NOUN > toksin/NOUN
toksičan/ADJ > toksičen/ADJ
tolerancija/NOUN > toleranca/NOUN (0.67)
tolerancija/NOUN > strpnost/NOUN (0.33)
toleriranje/NOUN > obžalovanje/NOUN
tolerirati/VERB > tolerirati/VERB
tolik/DET > tolik/DET
tolikaj/DET > toliko/DET
toliki/DET > tolik/DET
toliko/ADV > tako/ADV
toliko/DET > toliko/DET
ton/NOUN > ton/NOUN (0.8)
ton/NOUN > tona/NOUN (0.2)
tona/NOUN > tona/NOUN (0.66)
tona/NOUN > ton/NOUN (0.34)
tonuti/VERB > toniti/VERB
toolbar/NOUN > tolar/NOUN
top/NOUN > top/NOUN
topao/ADJ > topel/ADJ
topić/NOUN > top/NOUN
topl/ADJ > topl/ADJ
topla/NOUN > topla/NOUN
topli/ADJ > topl/ADJ (0.63)
topli/ADJ > topli/ADJ (0.2)
topli/ADJ > topel/ADJ (0.17)
toplina/NOUN > toplina/NOUN (0.83)
toplina/NOUN > temperatura/NOUN (0.17)
toplo/ADJ > topl/ADJ
toplo/ADV > toplo/ADV
toplovodni/ADJ > toplovoden/ADJ
torba/NOUN > torba/NOUN
torbica/NOUN > torbica/NOUN
torta/NOUN > torta/NOUN
totalan/ADJ > totalen/ADJ
totalni/ADJ > totalen/ADJ
totalno/ADV > totalno/ADV
toyot/NOUN > toyota/NOUN
toyota/NOUN > toyota/NOUN
toyotin/NOUN > toyotin/NOUN
toyotina/NOUN > toyotina/NOUN
točan/ADJ > točen/ADJ
točka/NOUN > točka/NOUN
točn/ADJ > točen/ADJ (0.77)
točn/ADJ > natančen/ADJ (0.23)
točno/ADJ > točen/ADJ
točno/ADV > točno/ADV
tpus/NOUN > tpus/NOUN
tradicija/NOUN > tradicija/NOUN
tradicionalan/ADJ > tradicionalen/ADJ
tradicionalno/ADV > tradicionalno/ADV
tragedija/NOUN > tragedija/NOUN
tragičan/ADJ > tragičen/ADJ
tragično/ADV > tragično/ADV
trajan/ADJ > trajen/ADJ
trajanje/NOUN > trajanje/NOUN
trajati/VERB > trajati/VERB
trajno/ADV > trajno/ADV
trak/NOUN > trak/NOUN
traka/NOUN > trak/NOUN
traktor/NOUN > traktor/NOUN
tramvaj/NOUN > tramvaj/NOUN
transakcija/NOUN > transakcija/NOUN
transantarktički/ADJ > transantarktičen/ADJ
transfer/NOUN > transfer/NOUN
transformacija/NOUN > transformacija/NOUN
transfuzija/NOUN > transfuzija/NOUN
transkript/NOUN > prepis/NOUN
transnacionalan/ADJ > transnacionalen/ADJ
transparent/NOUN > transparent/NOUN
transparentan/ADJ > transparenten/ADJ
transparentno/ADV > transparentno/ADV
transparentnost/NOUN > transparentnost/NOUN (0.79)
transparentnost/NOUN > preglednost/NOUN (0.21)
transport/NOUN > transport/NOUN
transportan/ADJ > transporten/ADJ
transportni/ADJ > transporten/ADJ
tranzicija/NOUN > tranzicija/NOUN
tranzit/NOUN > tranzit/NOUN
traperica/NOUN > kavbojka/NOUN
traum/NOUN > travm/NOUN
trauma/NOUN > travm/NOUN (0.76)
trauma/NOUN > travma/NOUN (0.24)
traumatičan/ADJ > travmatičen/ADJ
traumatski/ADJ > hud/ADJ
trava/NOUN > trava/NOUN
travanj/NOUN > april/NOUN
travnat/ADJ > travnat/ADJ
travnjak/NOUN > travnik/NOUN
tračev/NOUN > čenč/NOUN
tražiti/VERB > zahtevati/VERB
trbuh/NOUN > trebuh/NOUN
trebati/VERB > morati/VERB (0.63)
trebati/VERB > potrebovati/VERB (0.37)
tren/ADJ > tren/ADJ
trend/NOUN > trend/NOUN
trendi/ADJ > trenden/ADJ
trendovski/ADJ > trendovski/ADJ
trener/NOUN > trener/NOUN
trenerski/ADJ > trenerski/ADJ
trening/NOUN > trening/NOUN
trenirati/VERB > trenirati/VERB
trenirka/NOUN > trenerka/NOUN
trenje/NOUN > trenje/NOUN
trenutak/NOUN > trenutek/NOUN
trenutan/ADJ > trenuten/ADJ
trenutačan/ADJ > trenuten/ADJ
trenutačni/ADJ > trenuten/ADJ
trenutačno/ADV > trenutno/ADV
trenutno/ADV > trenutno/ADV
trepet/ADJ > trepet/ADJ
tresati/VERB > tresti/VERB
tresti/VERB > tresti/VERB (0.54)
tresti/VERB > stresti/VERB (0.31)
tresti/VERB > pretresati/VERB (0.15)
tretiranje/NOUN > tretiranje/NOUN
tretirati/VERB > obravnavati/VERB
tretman/NOUN > obdelava/NOUN
treći/ADJ > tretji/ADJ
trećina/NOUN > tretjina/NOUN
trešnjin/ADJ > češnjev/ADJ
trg/NOUN > trg/NOUN
trgovac/NOUN > trgovec/NOUN
trgovanje/NOUN > trgovanje/NOUN
trgovački/ADJ > trgovski/ADJ (0.83)
trgovački/ADJ > trgovinski/ADJ (0.17)
trgovina/NOUN > trgovina/NOUN
trgovinski/ADJ > trgovinski/ADJ
tri/NUM > trije/NUM
tribuna/NOUN > tribuna/NOUN
tribunal/NOUN > tribunal/NOUN
triceratops/NOUN > triceratops/NOUN
trideset/NUM > trideset/NUM
tridesetak/NUM > trideset/NUM
tridesetčetverogodišnjakinja/NOUN > letnica/NOUN
trijad/NOUN > trojica/NOUN
trijezan/ADJ > trezen/ADJ
trijumf/NOUN > triumf/NOUN
trik/NOUN > trik/NOUN
trinaest/NUM > trinajst/NUM
trio/NOUN > trio/NOUN
tristo/NUM > tristo/NUM
trk/NOUN > trk/NOUN
trkač/NOUN > tekač/NOUN
trljanje/NOUN > trnje/NOUN
trodnevni/ADJ > tridneven/ADJ
trofej/NOUN > trofeja/NOUN
troje/NUM > trije/NUM
trojica/NOUN > trojica/NOUN
trojka/NOUN > trojka/NOUN
tromjesečje/NOUN > trimesečje/NOUN (0.75)
tromjesečje/NOUN > četrtina/NOUN (0.25)
tron/NOUN > tron/NOUN
tropski/ADJ > tropski/ADJ
trostruki/ADJ > trikraten/ADJ
trošak/NOUN > strošek/NOUN
trošarina/NOUN > trošarina/NOUN (0.6)
trošarina/NOUN > trošarin/NOUN (0.4)
trošenje/NOUN > poraba/NOUN
trošiti/VERB > trošiti/VERB (0.6)
trošiti/VERB > porabljati/VERB (0.4)
troškovni/ADJ > stroškoven/ADJ
trpati/VERB > trpeti/VERB
trpjeti/VERB > trpeti/VERB
trpljenje/NOUN > trpljenje/NOUN
trud/NOUN > trud/NOUN
truda/NOUN > trud/NOUN
trudan/ADJ > truden/ADJ
truditi/VERB > truditi/VERB (0.5)
truditi/VERB > potruditi/VERB (0.5)
trump/NOUN > trump/NOUN
trumpo/NOUN > trump/NOUN
trumpov/ADJ > Trumpov/ADJ
trupa/NOUN > četa/NOUN
trzati/VERB > trati/VERB (0.51)
trzati/VERB > treti/VERB (0.49)
trčanje/NOUN > tek/NOUN
trčati/VERB > trčiti/VERB
trčiti/VERB > trčiti/VERB
tržišan/ADJ > tržen/ADJ
tržišni/ADJ > tržen/ADJ
tržišno/ADV > tržno/ADV
tržište/NOUN > trg/NOUN (0.76)
tržište/NOUN > tržišče/NOUN (0.24)
tržnica/NOUN > tržnica/NOUN
tu/ADV > tu/ADV (0.81)
tu/ADV > tam/ADV (0.19)
tuberkuloza/NOUN > tuberkuloza/NOUN
tumor/NOUN > tumor/NOUN
tupo/ADV > topo/ADV
tura/NOUN > tura/NOUN
turbina/NOUN > turbina/NOUN
turbodiesel/NOUN > turbodizel/NOUN
turbodieselski/ADJ > turbodizelski/ADJ
turist/NOUN > turist/NOUN
turistički/ADJ > turističen/ADJ
turizam/NOUN > turizem/NOUN
turneja/NOUN > turneja/NOUN
turnir/NOUN > turnir/NOUN
turski/ADJ > turški/ADJ
tutnjanje/NOUN > grmenje/NOUN
tučnjava/NOUN > spopad/NOUN
tuđ/ADJ > tuj/ADJ
tuš/NOUN > tuš/NOUN
tužba/NOUN > tožba/NOUN
tužitelj/NOUN > tožnik/NOUN
tužiteljica/NOUN > obtoževalka/NOUN
tužiteljstvo/NOUN > tožilstvo/NOUN
tužiti/VERB > tožiti/VERB
tv/NOUN > t/NOUN
tv-komentator/NOUN > komentator/NOUN
tvar/NOUN > snov/NOUN
tvoj/DET > tvoj/DET
tvorac/NOUN > tvorec/NOUN
tvoriti/VERB > tvoriti/VERB (0.7)
tvoriti/VERB > zadrževati/VERB (0.16)
tvoriti/VERB > nastati/VERB (0.14)
tvornica/NOUN > tovarna/NOUN
tvrd/ADJ > trd/ADJ
tvrditi/VERB > trditi/VERB
tvrdnja/NOUN > obtožba/NOUN
tvrtka/NOUN > podjetje/NOUN
tweet/NOUN > tvit/NOUN
twp/NOUN > twp/NOUN
u/ADP > v/ADP
ubaciti/VERB > poriniti/VERB (0.54)
ubaciti/VERB > zleteti/VERB (0.46)
ubacivati/VERB > preiti/VERB
ubijanje/NOUN > ubijanje/NOUN
ubijati/VERB > ubijati/VERB
ubirati/VERB > ubirati/VERB
ubiti/ADJ > ubit/ADJ
ubiti/VERB > ubiti/VERB (0.59)
ubiti/VERB > ustreliti/VERB (0.41)
ublažavanje/NOUN > ublažitev/NOUN (0.66)
ublažavanje/NOUN > odprava/NOUN (0.34)
ublažavati/VERB > ublažiti/VERB
ublažiti/VERB > ublažiti/VERB
ubodni/ADJ > vboden/ADJ
ubogi/ADJ > ubog/ADJ
ubojstvo/NOUN > umor/NOUN
ubrajati/VERB > spadati/VERB
ubrizgavanje/NOUN > vbrizgavanje/NOUN
ucjena/NOUN > cena/NOUN
ucrtavanje/NOUN > vrtanje/NOUN (0.54)
ucrtavanje/NOUN > vrisovanje/NOUN (0.46)
udaljen/ADJ > oddaljen/ADJ
udaljenost/NOUN > razdalja/NOUN (0.56)
udaljenost/NOUN > proga/NOUN (0.44)
udaljiti/ADJ > oddaljen/ADJ
udaljiti/VERB > izgubljati/VERB
udar/NOUN > udar/NOUN (0.83)
udar/NOUN > kap/NOUN (0.17)
udarac/NOUN > udarec/NOUN (0.83)
udarac/NOUN > strel/NOUN (0.17)
udaran/ADJ > udaren/ADJ
udarati/VERB > udarjati/VERB (0.47)
udarati/VERB > zadevati/VERB (0.33)
udarati/VERB > udariti/VERB (0.2)
udarač/NOUN > odbijalec/NOUN
udariti/VERB > udariti/VERB
udati/ADJ > poročen/ADJ
udati/VERB > dati/VERB
udesno/ADV > desno/ADV
udio/NOUN > uvajanje/NOUN
udisati/VERB > dihati/VERB
udjel/NOUN > del/NOUN
udjelničar/NOUN > delničar/NOUN
udoban/ADJ > udoben/ADJ
udobno/ADV > udobno/ADV
udobnost/NOUN > udobnost/NOUN (0.8)
udobnost/NOUN > udobje/NOUN (0.2)
udovoljavati/VERB > dovoljevati/VERB
udruga/NOUN > program/NOUN (0.52)
udruga/NOUN > sklad/NOUN (0.48)
udružen/ADJ > združen/ADJ
udruženje/NOUN > združenje/NOUN (0.82)
udruženje/NOUN > zveza/NOUN (0.18)
udružiti/VERB > združiti/VERB
udruživati/VERB > združevati/VERB (0.61)
udruživati/VERB > združiti/VERB (0.39)
udubina/NOUN > sredina/NOUN
udvostručiti/VERB > podvojiti/VERB
udvostručivati/VERB > podvajati/VERB (0.58)
udvostručivati/VERB > podvojiti/VERB (0.42)
ugao/NOUN > vogal/NOUN
uglavnom/ADV > večinoma/ADV (0.8)
uglavnom/ADV > predvsem/PART (0.2)
ugled/NOUN > ogled/NOUN (0.71)
ugled/NOUN > ugled/NOUN (0.29)
ugledan/ADJ > ugleden/ADJ
ugledati/VERB > ogledati/VERB (0.7)
ugledati/VERB > ugledati/VERB (0.3)
ugljik/NOUN > ogljik/NOUN
ugljikov/NOUN > ogljik/NOUN
ugodan/ADJ > ugoden/ADJ (0.58)
ugodan/ADJ > prijeten/ADJ (0.28)
ugodan/ADJ > udoben/ADJ (0.14)
ugodno/ADV > udobno/ADV (0.52)
ugodno/ADV > ugodno/ADV (0.48)
ugodnost/NOUN > ugodnost/NOUN
ugostiteljski/ADJ > gostiteljski/ADJ
ugostiteljstvo/NOUN > gostoljubje/NOUN
ugostiti/VERB > gostiti/VERB
ugovaranje/NOUN > ugovarjanje/NOUN
ugovarati/VERB > ugovarjati/VERB
ugovor/NOUN > govor/NOUN (0.5)
ugovor/NOUN > posel/NOUN (0.31)
ugovor/NOUN > pogodba/NOUN (0.2)
ugovoran/ADJ > govoren/ADJ
ugovoren/ADJ > govoren/ADJ
ugovoriti/VERB > govoriti/VERB (0.69)
ugovoriti/VERB > ogovoriti/VERB (0.31)
ugraditi/VERB > ograditi/VERB
ugradnja/NOUN > gradnja/NOUN
ugrađen/ADJ > ograjen/ADJ
ugriz/NOUN > ugriz/NOUN
ugrizati/VERB > ugrizniti/VERB
ugroziti/VERB > ogroziti/VERB
ugrožavanje/NOUN > ogrožanje/NOUN
ugrožavati/VERB > ogrožati/VERB
ugrožen/ADJ > ogrožen/ADJ
ugrubo/ADV > grobo/ADV
ugurati/VERB > gorati/VERB
ugušiti/VERB > nevtralizirati/VERB
uh/INTJ > hm/INTJ (0.61)
uh/INTJ > uh/INTJ (0.39)
uhititi/ADJ > aretiran/ADJ
uhititi/VERB > aretirati/VERB
uhićenje/NOUN > aretacija/NOUN
uho/NOUN > uho/NOUN (0.73)
uho/NOUN > ušo/NOUN (0.27)
uigranost/NOUN > uigranost/NOUN
ujedinjen/ADJ > združen/ADJ
ujednačiti/VERB > enačiti/VERB
ujedno/ADV > vedno/ADV
ujutro/ADV > zjutraj/ADV
ukapljen/ADJ > utekočinjen/ADJ
ukazati/VERB > kazati/VERB (0.54)
ukazati/VERB > pokazati/VERB (0.3)
ukazati/VERB > ukazati/VERB (0.16)
ukazivati/VERB > kazati/VERB (0.83)
ukazivati/VERB > ukazovati/VERB (0.17)
ukidati/VERB > ukiniti/VERB
ukinuti/VERB > ukiniti/VERB
uklanjanje/NOUN > odstranitev/NOUN
uklanjati/VERB > sklanjati/VERB
uklapanje/NOUN > sklepanje/NOUN
uklapati/VERB > sklepati/VERB
uklesati/ADJ > vklesan/ADJ
uključiti/ADJ > vključen/ADJ
uključiti/VERB > vključiti/VERB
uključiv/ADJ > vključujoč/ADJ
uključivanje/NOUN > vključevanje/NOUN (0.82)
uključivanje/NOUN > vključitev/NOUN (0.18)
uključivati/ADV > vključno/ADV
uključivati/VERB > vključevati/VERB
ukloniti/VERB > skloniti/VERB (0.8)
ukloniti/VERB > kloniti/VERB (0.2)
uklopiti/VERB > vklopiti/VERB (0.83)
uklopiti/VERB > ustrezati/VERB (0.17)
ukopavanje/NOUN > kopanje/NOUN
ukočenost/NOUN > invalidnost/NOUN
ukrajinski/ADJ > ukrajinski/ADJ
ukrasiti/VERB > okrasiti/VERB
ukrasni/ADJ > okrasen/ADJ
ukrasti/VERB > ukrasti/VERB
ukrati/VERB > ukrasti/VERB
ukratko/ADV > skratka/ADV
ukrašen/ADJ > okrašen/ADJ
ukrašiti/ADJ > drag/ADJ
ukrcati/VERB > vkrcati/VERB
ukrotiti/VERB > ukrotiti/VERB
ukupan/ADJ > skupen/ADJ
ukupno/ADV > skupno/ADV
ukupnost/NOUN > skupnost/NOUN
ukusan/ADJ > okusen/ADJ
ulaganje/NOUN > vlaganje/NOUN (0.82)
ulaganje/NOUN > financiranje/NOUN (0.18)
ulagati/VERB > vlagati/VERB
ulagač/NOUN > vlagatelj/NOUN
ulagivanje/NOUN > vlaganje/NOUN
ulaz/NOUN > vhod/NOUN
ulazak/NOUN > vstop/NOUN
ulaziti/VERB > vstopati/VERB
ulaznica/NOUN > vstopnica/NOUN
ulet/NOUN > let/NOUN
uletiti/VERB > leteti/VERB
uletjeti/VERB > leteti/VERB
ulica/NOUN > ulica/NOUN
ulijevati/VERB > vlivati/VERB (0.7)
ulijevati/VERB > izlivati/VERB (0.3)
ulijevo/ADV > levo/ADV
uličan/ADJ > uličen/ADJ
ulični/ADJ > uličen/ADJ
ulog/NOUN > vlog/NOUN
uloga/NOUN > vloga/NOUN
ulov/NOUN > ulov/NOUN (0.75)
ulov/NOUN > lov/NOUN (0.25)
uloviti/VERB > uloviti/VERB (0.67)
uloviti/VERB > loviti/VERB (0.33)
uložiti/VERB > vložiti/VERB
ultrazvuk/NOUN > ultrazvok/NOUN
um/NOUN > um/NOUN
umarati/VERB > marati/VERB
umasirati/VERB > masirati/VERB
umazan/ADJ > umazan/ADJ
umetanje/NOUN > metanje/NOUN
umetnost/NOUN > umetnost/NOUN
umiješati/ADJ > umešan/ADJ
umiješati/VERB > zmešati/VERB (0.42)
umiješati/VERB > vmešati/VERB (0.33)
umiješati/VERB > mešati/VERB (0.26)
umirati/VERB > umirati/VERB
umiriti/VERB > umiriti/VERB
umirovljen/ADJ > upokojen/ADJ
umišljeno/ADV > mišljeno/ADV
umjeren/ADJ > zmeren/ADJ (0.77)
umjeren/ADJ > umerjen/ADJ (0.23)
umjereno/ADV > zmerno/ADV
umjesto/ADP > namesto/ADP
umjetan/ADJ > umeten/ADJ
umjetnik/NOUN > umetnik/NOUN
umjetnikov/NOUN > umetnik/NOUN
umjetnički/ADJ > umetniški/ADJ
umjetno/ADV > umetno/ADV
umjetnost/NOUN > umetnost/NOUN
umor/NOUN > umor/NOUN
umrati/VERB > umreti/VERB
umrijeti/VERB > umreti/VERB
umrli/ADJ > umrl/ADJ (0.54)
umrli/ADJ > umrli/ADJ (0.46)
umrtvljen/ADJ > neposreden/ADJ
umuknuti/VERB > smukniti/VERB
unaprijed/ADV > vnaprej/ADV
unaprijediti/VERB > narediti/VERB (0.65)
unaprijediti/VERB > dopolniti/VERB (0.35)
unatoč/ADP > kljub/ADP
unazaditi/VERB > stati/VERB
unija/NOUN > unija/NOUN
unijeti/VERB > vneti/VERB (0.39)
unijeti/VERB > nesti/VERB (0.36)
unijeti/VERB > vnesti/VERB (0.25)
unikat/NOUN > unikat/NOUN
unionist/NOUN > enotnost/NOUN
uniti/VERB > uniti/VERB
univerza/NOUN > univerza/NOUN
univerzalan/ADJ > univerzalen/ADJ
univerzum/NOUN > univerzuma/NOUN
uništavanje/NOUN > uničevanje/NOUN
uništavati/VERB > uničevati/VERB
uništen/ADJ > uničen/ADJ
uništenje/NOUN > uničenje/NOUN
uništiti/VERB > uničiti/VERB
unmik/NOUN > umik/NOUN (0.51)
unmik/NOUN > mik/NOUN (0.49)
unos/NOUN > vnos/NOUN
unosan/ADJ > nosen/ADJ
unositi/VERB > nositi/VERB
unošenje/NOUN > nošnja/NOUN (0.81)
unošenje/NOUN > nošenje/NOUN (0.19)
unuka/NOUN > vnuk/NOUN (0.81)
unuka/NOUN > vnuka/NOUN (0.19)
unutar/ADP > znotraj/ADP
unutarnji/ADJ > notranji/ADJ
unutrašnji/ADJ > notranji/ADJ
unutrašnjost/NOUN > notranjost/NOUN
uobičajen/ADJ > običajen/ADJ
uobičajiti/ADJ > običajen/ADJ
uočiti/VERB > opazovati/VERB (0.51)
uočiti/VERB > učiti/VERB (0.49)
up/NOUN > up/NOUN
upad/NOUN > upad/NOUN
upadati/VERB > upadati/VERB (0.83)
upadati/VERB > spadati/VERB (0.17)
upakiran/ADJ > pakiran/ADJ
upalan/ADJ > spalen/ADJ
upaliti/VERB > piti/VERB (0.51)
upaliti/VERB > spiti/VERB (0.49)
upasti/VERB > upasti/VERB (0.6)
upasti/VERB > pasti/VERB (0.24)
upasti/VERB > pluti/VERB (0.16)
uperiti/VERB > uperiti/VERB (0.7)
uperiti/VERB > uperjati/VERB (0.3)
upgrade/NOUN > grad/NOUN
upis/NOUN > spis/NOUN
upisati/ADJ > pisan/ADJ
upisati/VERB > pisati/VERB (0.54)
upisati/VERB > spisati/VERB (0.46)
upisivanje/NOUN > pisanje/NOUN
upisivati/VERB > spisati/VERB (0.57)
upisivati/VERB > pisati/VERB (0.43)
upitan/ADJ > piten/ADJ
upitati/VERB > vprašati/VERB (0.55)
upitati/VERB > spitati/VERB (0.45)
uplata/NOUN > plat/NOUN
uplatiti/VERB > plačati/VERB
uplaćivati/VERB > plačevati/VERB (0.83)
uplaćivati/VERB > splačati/VERB (0.17)
uplitanje/NOUN > vmešavanje/NOUN
upload/NOUN > plod/NOUN
upol/NOUN > spol/NOUN (0.64)
upol/NOUN > polovica/NOUN (0.19)
upol/NOUN > pol/NOUN (0.17)
upola/NOUN > pola/NOUN
upomoć/NOUN > pomoč/NOUN
uporaba/NOUN > uporaba/NOUN
uporan/ADJ > uporen/ADJ (0.76)
uporan/ADJ > sporen/ADJ (0.24)
uporište/NOUN > oporišče/NOUN
upornost/NOUN > upornost/NOUN
upotreba/NOUN > uporaba/NOUN
upotrebljavati/VERB > uporabljati/VERB (0.83)
upotrebljavati/VERB > uporabiti/VERB (0.17)
upotrijebiti/VERB > uporabiti/VERB
upoznati/ADJ > spoznan/ADJ
upoznati/VERB > spoznati/VERB
upoznavanje/NOUN > spoznavanje/NOUN (0.59)
upoznavanje/NOUN > spoznanje/NOUN (0.41)
upoznavati/VERB > spoznati/VERB (0.75)
upoznavati/VERB > spoznavati/VERB (0.25)
upozoravati/VERB > opozarjati/VERB
upozoren/ADJ > pozoren/ADJ
upozorenje/NOUN > opozorilo/NOUN
upozoriti/VERB > opozoriti/VERB
uprava/NOUN > uprava/NOUN
upravan/ADJ > upraven/ADJ
upravitelj/NOUN > upravitelj/NOUN
upravljanje/NOUN > upravljanje/NOUN (0.81)
upravljanje/NOUN > menedžerstvo/NOUN (0.19)
upravljati/ADJ > upravljan/ADJ
upravljati/VERB > upravljati/VERB
upravljač/NOUN > upravljalec/NOUN (0.78)
upravljač/NOUN > upravljalnik/NOUN (0.22)
upravljačka/NOUN > upravljalec/NOUN
upravo/ADV > točno/ADV (0.43)
upravo/ADV > upravo/ADV (0.29)
upravo/ADV > pravkar/ADV (0.28)
upropasti/VERB > propasti/VERB
upustiti/VERB > spustiti/VERB
uputa/NOUN > navodilo/NOUN
uputiti/VERB > ubraniti/VERB (0.35)
uputiti/VERB > sestaviti/VERB (0.33)
uputiti/VERB > potiti/VERB (0.31)
upućivanje/NOUN > predaja/NOUN
upuštati/VERB > spuščati/VERB (0.78)
upuštati/VERB > puščati/VERB (0.22)
ura/NOUN > ura/NOUN
uradak/NOUN > uradnik/NOUN
uraditi/VERB > storiti/VERB
uragan/NOUN > orkan/NOUN
uran/NOUN > ura/NOUN
uravnotežen/ADJ > uravnotežen/ADJ
uravnoteženje/NOUN > uravnoteženje/NOUN
uravnotežiti/ADJ > uravnotežen/ADJ
uravnoteživanje/NOUN > uravnoteženje/NOUN
uravnoteživati/VERB > uravnotežiti/VERB
uračunati/VERB > računati/VERB
urban/ADJ > urban/ADJ
urbanist/NOUN > urbanist/NOUN
urbanistički/ADJ > urbanističen/ADJ
urbanizam/NOUN > urbanizem/NOUN
ured/NOUN > urad/NOUN (0.47)
ured/NOUN > pisarna/NOUN (0.41)
ured/NOUN > agencija/NOUN (0.12)
uredan/ADJ > uraden/ADJ
uredba/NOUN > uredba/NOUN
urediti/VERB > urediti/VERB
urednica/NOUN > urednica/NOUN
urednik/NOUN > uradnik/NOUN (0.62)
urednik/NOUN > urednik/NOUN (0.38)
urednički/ADJ > uradniški/ADJ (0.61)
urednički/ADJ > uredniški/ADJ (0.39)
uredništvo/NOUN > uredništvo/NOUN
uredno/ADV > uradno/ADV
urezati/ADJ > urezan/ADJ
uređaj/NOUN > naprava/NOUN
uređen/ADJ > uraden/ADJ
urin/NOUN > urin/NOUN
urina/NOUN > urina/NOUN (0.72)
urina/NOUN > urin/NOUN (0.28)
urlik/NOUN > vrisk/NOUN
uroditi/ADJ > prirojen/ADJ
uroditi/VERB > roditi/VERB (0.7)
uroditi/VERB > oditi/VERB (0.3)
uručiti/VERB > vročiti/VERB
usaditi/VERB > vsaditi/VERB
usamljen/ADJ > osamljen/ADJ
useliti/VERB > vseliti/VERB (0.42)
useliti/VERB > seliti/VERB (0.4)
useliti/VERB > preseliti/VERB (0.18)
useljevanje/NOUN > seljenje/NOUN
usidriti/ADJ > zasidran/ADJ
usjev/NOUN > kolobarjenje/NOUN
uskakati/VERB > skakati/VERB
uski/ADJ > ozek/ADJ
uskladiti/VERB > uskladiti/VERB
usklađen/ADJ > usklajen/ADJ
usklađenost/NOUN > usklajenost/NOUN
usklađivanje/NOUN > usklajevanje/NOUN
usklađivati/VERB > usklajevati/VERB
uskoro/ADV > kmalu/ADV (0.71)
uskoro/ADV > očitno/ADV (0.29)
uskočiti/VERB > skočiti/VERB
uslijediti/VERB > slediti/VERB (0.52)
uslijediti/VERB > prihajati/VERB (0.3)
uslijediti/VERB > pospremiti/VERB (0.18)
uslišati/ADJ > uslišan/ADJ
uslišiti/VERB > slišiti/VERB
usluga/NOUN > storitev/NOUN
uslužan/ADJ > uslužen/ADJ
usmjeravanje/NOUN > usmerjanje/NOUN
usmjeravati/VERB > usmerjati/VERB
usmjerenost/NOUN > usmerjenost/NOUN
usmjeriti/VERB > usmeriti/VERB (0.8)
usmjeriti/VERB > usmerjati/VERB (0.2)
usmrtiti/VERB > zmrcvariti/VERB (0.52)
usmrtiti/VERB > ubiti/VERB (0.48)
uspijevati/VERB > uspevati/VERB (0.75)
uspijevati/VERB > prihajati/VERB (0.25)
uspjeh/NOUN > uspeh/NOUN
uspjeti/VERB > uspeti/VERB
uspjevati/VERB > uspeti/VERB (0.72)
uspjevati/VERB > uspevati/VERB (0.28)
uspješan/ADJ > uspešen/ADJ
uspješnica/NOUN > uspešnica/NOUN
uspješno/ADV > uspešno/ADV
uspješnost/NOUN > uspešnost/NOUN
uspon/NOUN > vzpon/NOUN (0.63)
uspon/NOUN > pojav/NOUN (0.37)
usporedan/ADJ > vzporeden/ADJ
usporedba/NOUN > primerjava/NOUN
usporediti/VERB > primerjati/VERB
usporedno/ADV > vzporedno/ADV
uspoređivati/VERB > primerjati/VERB
uspostava/NOUN > oblikovanje/NOUN
uspostaviti/ADJ > uveljavljen/ADJ
uspostaviti/VERB > vzpostaviti/VERB
uspostavljanje/NOUN > vzpostavljanje/NOUN
uspostavljati/VERB > vzpostavljati/VERB
uspostavljen/ADJ > vzpostavljen/ADJ
uspravan/ADJ > praven/ADJ (0.41)
uspravan/ADJ > spraven/ADJ (0.33)
uspravan/ADJ > pokončen/ADJ (0.25)
uspravljanje/NOUN > spravljanje/NOUN
uspravno/ADV > pravno/ADV (0.58)
uspravno/ADV > pokončno/ADV (0.42)
usprotiviti/VERB > upreti/VERB
usputan/ADJ > navaden/ADJ
usred/ADP > sredi/ADP
usredotočiti/ADJ > osredotočen/ADJ
usredotočiti/VERB > osredotočiti/VERB
usredotočivati/VERB > osredotočati/VERB (0.71)
usredotočivati/VERB > osredotočiti/VERB (0.29)
ust/NOUN > ust/NOUN
usta/NOUN > usta/NOUN
ustaiti/ADJ > ustaljen/ADJ
ustajanje/NOUN > vstajanje/NOUN
ustaljen/ADJ > ustaljen/ADJ
ustanova/NOUN > ustanova/NOUN
ustanoviti/VERB > ustanoviti/VERB
ustanuti/VERB > vstati/VERB
ustati/VERB > vstati/VERB
ustav/NOUN > ustava/NOUN
ustavan/ADJ > ustaven/ADJ
ustaški/ADJ > ustaški/ADJ
ustrajati/VERB > vztrajati/VERB
ustrajavanje/NOUN > vztrajanje/NOUN
ustrajavati/VERB > vztrajati/VERB
ustrajnost/NOUN > skrbnost/NOUN (0.83)
ustrajnost/NOUN > vztrajnost/NOUN (0.17)
ustrojen/ADJ > strojen/ADJ (0.63)
ustrojen/ADJ > trojen/ADJ (0.37)
ustupati/VERB > stopiti/VERB (0.7)
ustupati/VERB > vstopati/VERB (0.3)
ustupiti/VERB > vstopiti/VERB (0.76)
ustupiti/VERB > stopiti/VERB (0.24)
ustvrditi/VERB > trditi/VERB
usuditi/VERB > soditi/VERB
usvajanje/NOUN > osvajanje/NOUN
usvajati/VERB > osvajati/VERB
usvojen/ADJ > osvojen/ADJ
usvojiti/VERB > osvojiti/VERB
utakmica/NOUN > tekma/NOUN
utaknuti/VERB > vtakniti/VERB
utažiti/VERB > težiti/VERB (0.53)
utažiti/VERB > otežiti/VERB (0.47)
utaživati/VERB > oteževati/VERB
utemeljen/ADJ > utemeljen/ADJ
utemeljenost/NOUN > utemeljenost/NOUN
utemeljiti/ADJ > utemeljen/ADJ
utemeljiti/VERB > utemeljiti/VERB
utihnuti/VERB > utihniti/VERB (0.83)
utihnuti/VERB > obmolkniti/VERB (0.17)
utipkati/VERB > vtipkati/VERB
utisak/NOUN > tisk/NOUN
utičnica/NOUN > vtičnica/NOUN
utjecaj/NOUN > vpliv/NOUN
utjecajan/ADJ > vpliven/ADJ
utjecati/VERB > vplivati/VERB
utješiti/VERB > tešiti/VERB
utoke/NOUN > tok/NOUN
utopiti/VERB > topiti/VERB
utor/NOUN > utor/NOUN
utorak/NOUN > torek/NOUN
utraka/NOUN > trak/NOUN
utrka/NOUN > dirka/NOUN (0.75)
utrka/NOUN > bitka/NOUN (0.25)
utrti/ADJ > trti/ADJ
utvrditi/ADJ > ugotovljen/ADJ
utvrditi/VERB > utrditi/VERB (0.46)
utvrditi/VERB > trditi/VERB (0.44)
utvrditi/VERB > ugotoviti/VERB (0.1)
utvrđivanje/NOUN > utrjevanje/NOUN
utvrđivati/VERB > utrjevati/VERB
uvažavati/VERB > uvažati/VERB
uvažiti/VERB > uvažati/VERB (0.53)
uvažiti/VERB > zatreti/VERB (0.47)
uvelike/ADV > povsem/ADV
uvesti/ADJ > zvest/ADJ (0.52)
uvesti/ADJ > uveden/ADJ (0.48)
uvesti/VERB > uvesti/VERB
uveziti/VERB > zvezati/VERB
uvećavanje/NOUN > zvečanje/NOUN
uvećavati/VERB > večati/VERB
uvečer/ADV > zvečer/ADV
uvidjeti/VERB > uvideti/VERB (0.55)
uvidjeti/VERB > videti/VERB (0.23)
uvidjeti/VERB > sprevideti/VERB (0.22)
uvijati/VERB > zvijati/VERB
uvijek/ADV > vedno/ADV
uvijen/ADJ > ven/ADJ (0.57)
uvijen/ADJ > zabaven/ADJ (0.43)
uvijeno/ADV > posredno/ADV
uviti/VERB > zviti/VERB
uviđati/VERB > soočati/VERB
uvjek/NOUN > vek/NOUN
uvjeravanje/NOUN > overjanje/NOUN (0.58)
uvjeravanje/NOUN > prepričanje/NOUN (0.42)
uvjeravati/VERB > zatrditi/VERB
uvjeriti/VERB > prepričati/VERB
uvjet/NOUN > razmera/NOUN (0.45)
uvjet/NOUN > pogoj/NOUN (0.41)
uvjet/NOUN > promet/NOUN (0.14)
uvjetovan/ADJ > svetoven/ADJ
uvjetovati/ADJ > pogojen/ADJ
uvlačiti/VERB > vlačiti/VERB (0.69)
uvlačiti/VERB > prisiliti/VERB (0.31)
uvod/NOUN > uvod/NOUN
uvodan/ADJ > uvoden/ADJ
uvoditi/VERB > voditi/VERB
uvoz/NOUN > uvoz/NOUN
uvozan/ADJ > uvozen/ADJ
uvoznik/NOUN > uvoznik/NOUN
uvođenje/NOUN > predstavitev/NOUN
uvredljiv/ADJ > vreden/ADJ
uvrstiti/VERB > uvrstiti/VERB (0.75)
uvrstiti/VERB > zvrstiti/VERB (0.25)
uvrštavanje/NOUN > uvrščanje/NOUN
uz/ADP > z/ADP
uzajaman/ADJ > vzajemen/ADJ (0.65)
uzajaman/ADJ > medsebojen/ADJ (0.35)
uzastopan/ADJ > zastopan/ADJ
uzbuđenje/NOUN > vzbujanje/NOUN
uzdignuti/ADJ > dvignjen/ADJ
uzdržavanje/NOUN > vzdrževanje/NOUN
uzdržavati/VERB > vzdrževati/VERB
uzet/ADJ > vzet/ADJ
uzeti/VERB > vzeti/VERB
uzgajivač/NOUN > rejec/NOUN
uzgoj/NOUN > vzgoja/NOUN
uzimanje/NOUN > grabljenje/NOUN
uzimati/VERB > jemati/VERB (0.6)
uzimati/VERB > sprejemati/VERB (0.4)
uzletjeti/VERB > zleteti/VERB
uzmeti/VERB > vzeti/VERB
uznemiravanje/NOUN > vznemirjanje/NOUN
uznemiravati/VERB > vznemirjati/VERB (0.82)
uznemiravati/VERB > vznemiriti/VERB (0.18)
uznemirenje/NOUN > vznemirjenje/NOUN
uznemiriti/VERB > vznemiriti/VERB
uznemirivati/VERB > vznemirjati/VERB (0.57)
uznemirivati/VERB > vznemiriti/VERB (0.43)
uznemirujući/ADJ > zaskrbljujoč/ADJ
uzor/NOUN > vzor/NOUN
uzorak/NOUN > vzorec/NOUN
uzrok/NOUN > vzrok/NOUN
uzrokovati/VERB > povzročiti/VERB (0.76)
uzrokovati/VERB > povzročati/VERB (0.24)
uzvanik/NOUN > vznik/NOUN
uzvik/NOUN > krik/NOUN
uzvratiti/VERB > zvrniti/VERB (0.72)
uzvratiti/VERB > vrniti/VERB (0.28)
ući/VERB > vstopiti/VERB (0.79)
ući/VERB > priti/VERB (0.21)
učenik/NOUN > učenec/NOUN
učenje/NOUN > učenje/NOUN
učinak/NOUN > učinek/NOUN
učiniti/VERB > storiti/VERB (0.71)
učiniti/VERB > narediti/VERB (0.29)
učinkovit/ADJ > učinkovit/ADJ (0.76)
učinkovit/ADJ > najučinkovit/ADJ (0.24)
učinkovitiji/ADJ > učinkovit/ADJ
učinkovito/ADV > učinkovito/ADV
učinkovitost/NOUN > učinkovitost/NOUN
učinti/VERB > učiti/VERB
učionica/NOUN > učilnica/NOUN
učitelj/NOUN > učitelj/NOUN
učiteljica/NOUN > učiteljica/NOUN
učiteljski/ADJ > učiteljski/ADJ
učiti/VERB > učiti/VERB
ušećeren/ADJ > večeren/ADJ
ušteda/NOUN > prihranek/NOUN
uštedjeti/VERB > prihraniti/VERB
ušutkivanje/NOUN > izražanje/NOUN
užar/NOUN > žar/NOUN
užasan/ADJ > grozen/ADJ
užasno/ADV > strašno/ADV
užitak/NOUN > užitek/NOUN
uživanje/NOUN > uživanje/NOUN
uživati/VERB > uživati/VERB
uživiti/VERB > užiti/VERB
uživjeti/VERB > oživeti/VERB (0.42)
uživjeti/VERB > živeti/VERB (0.32)
uživjeti/VERB > užiti/VERB (0.26)
užurban/ADJ > živahen/ADJ
vaditi/VERB > vaditi/VERB
vagina/NOUN > vagina/NOUN
vagon/NOUN > vagon/NOUN
val/NOUN > val/NOUN
valan/ADJ > valoven/ADJ
valjan/ADJ > veljaven/ADJ
valjati/VERB > veljati/VERB
valuta/NOUN > valuta/NOUN
valutni/ADJ > valuten/ADJ
van/ADJ > ven/ADJ
van/NOUN > van/NOUN
vanjski/ADJ > zunanji/ADJ
vapiti/VERB > piti/VERB (0.51)
vapiti/VERB > vpiti/VERB (0.49)
varati/VERB > varati/VERB
varaždinski/ADJ > varaždinski/ADJ
varijacija/NOUN > variacija/NOUN
varijanta/NOUN > varianta/NOUN (0.7)
varijanta/NOUN > variant/NOUN (0.3)
vata/NOUN > vata/NOUN
vaterpolo/NOUN > vaterpolo/NOUN
vaterpolski/ADJ > vaterpolski/ADJ
vatikanski/ADJ > vatikanski/ADJ
vatren/ADJ > tren/ADJ (0.52)
vatren/ADJ > usoden/ADJ (0.3)
vatren/ADJ > varen/ADJ (0.18)
vaš/DET > vaš/DET
vaši/ADJ > vaši/ADJ
vaši/PRON > vaše/PRON
važan/ADJ > pomemben/ADJ
važnost/NOUN > pomembnost/NOUN (0.82)
važnost/NOUN > pomen/NOUN (0.18)
vedar/ADJ > moder/ADJ
vedro/ADV > vedro/ADV
vegan/ADJ > veganski/ADJ
vektor/NOUN > vektor/NOUN
veleposlanica/NOUN > ambasadorka/NOUN
veleposlanik/NOUN > veleposlanik/NOUN
veleslalom/NOUN > veleslalom/NOUN
velečasni/ADJ > častit/ADJ (0.55)
velečasni/ADJ > častitljiv/ADJ (0.45)
velik/ADJ > velik/ADJ
velikan/NOUN > velikan/NOUN
veliki/ADJ > velik/ADJ
velikodušan/ADJ > velikodušen/ADJ
veličanstvo/NOUN > visočanstvo/NOUN
veličina/NOUN > veličina/NOUN (0.79)
veličina/NOUN > velikost/NOUN (0.21)
veljača/NOUN > februar/NOUN
velški/ADJ > valižanski/ADJ
vena/NOUN > vena/NOUN
venera/NOUN > venera/NOUN
ventil/NOUN > ventil/NOUN
vera/NOUN > vera/NOUN
verbalan/ADJ > verbalen/ADJ
vertikala/NOUN > vertikala/NOUN
vertikalno/ADV > vertikalno/ADV
verzija/NOUN > verzija/NOUN (0.75)
verzija/NOUN > pomišljaj/NOUN (0.25)
vesel/ADJ > vesel/ADJ
veseliti/VERB > veseliti/VERB
veselje/NOUN > veselje/NOUN
veselo/ADV > veselo/ADV
veseo/ADJ > vesel/ADJ
veslač/NOUN > veslač/NOUN
vesnica/NOUN > veznica/NOUN
veteran/NOUN > veteran/NOUN
veterinar/NOUN > veterinar/NOUN
veterinarski/ADJ > veterinarski/ADJ
veto/NOUN > veto/NOUN
vez/NOUN > vez/NOUN
veza/NOUN > povezava/NOUN
vezan/ADJ > vezan/ADJ
vezanje/NOUN > vezanje/NOUN
vezano/ADV > ponovno/ADV
vezati/ADJ > vezan/ADJ
vezati/VERB > vezati/VERB
veznjak/NOUN > vezist/NOUN
već/ADV > že/PART
većina/NOUN > večina/NOUN
većinom/ADV > večno/ADV
većinski/ADJ > večinski/ADJ
večer/NOUN > večer/NOUN
večera/NOUN > večera/NOUN
večerašnji/ADJ > nocojšnji/ADJ (0.53)
večerašnji/ADJ > današnji/ADJ (0.47)
večernji/ADJ > večeren/ADJ
vi/PRON > ti/PRON (0.75)
vi/PRON > vaš/DET (0.25)
vic/NOUN > vic/NOUN
vicati/VERB > kričati/VERB
vid/NOUN > vid/NOUN
vidan/ADJ > viden/ADJ
vide/NOUN > vide/NOUN
video/ADJ > video/ADJ
video/NOUN > video/NOUN
videokonferencija/NOUN > videokonferenca/NOUN
videospot/NOUN > videospot/NOUN
videozapis/NOUN > videoposnetek/NOUN (0.61)
videozapis/NOUN > video/NOUN (0.23)
videozapis/NOUN > vide/NOUN (0.16)
vidik/NOUN > vidik/NOUN
vidjeti/ADJ > viden/ADJ
vidjeti/VERB > videti/VERB
vidljivost/NOUN > vidljivost/NOUN
vidno/ADV > vidno/ADV
vijavica/NOUN > zrak/NOUN
vijek/NOUN > vek/NOUN
vijenac/NOUN > venec/NOUN
vijest/NOUN > novica/NOUN (0.69)
vijest/NOUN > vest/NOUN (0.31)
vijetnamski/ADJ > vietnamski/ADJ
vijeće/NOUN > svet/NOUN
vijećnica/NOUN > okrilje/NOUN
vijećnik/NOUN > svetnik/NOUN
vijugati/VERB > vijugati/VERB
vikati/VERB > kričati/VERB
vikend/NOUN > vikend/NOUN
viktorijini/ADJ > Viktorijin/ADJ (0.5)
viktorijini/ADJ > viktorijin/ADJ (0.5)
vila/NOUN > vila/NOUN
vilinski/ADJ > vilinski/ADJ
vino/NOUN > vino/NOUN
vinograd/NOUN > vinograd/NOUN
vinograda/NOUN > vinograd/NOUN
viola/NOUN > viola/NOUN
violina/NOUN > violina/NOUN
violončelist/NOUN > violončelist/NOUN
violončelistica/NOUN > violončelist/NOUN
virov/NOUN > vir/NOUN
virtualan/ADJ > virtualen/ADJ
virtuoz/NOUN > virtuoz/NOUN
virus/NOUN > virus/NOUN
viseći/ADJ > viseč/ADJ
visina/NOUN > višina/NOUN
visok/ADJ > visok/ADJ
visoko/ADV > visoko/ADV
visokokvalitetan/ADJ > visokokvaliteten/ADJ
visočje/NOUN > višavje/NOUN
vitalan/ADJ > vitalen/ADJ
vitalnost/NOUN > vitalnost/NOUN
vitamin/NOUN > vitamin/NOUN
vitica/NOUN > vitka/NOUN
vitrina/NOUN > vitrina/NOUN
viza/NOUN > vizum/NOUN (0.65)
viza/NOUN > viza/NOUN (0.35)
vizija/NOUN > vizija/NOUN
vizionar/NOUN > vizionar/NOUN
vizualan/ADJ > vizualen/ADJ
vićan/NOUN > vita/NOUN
viđati/VERB > videti/VERB
viđen/ADJ > viden/ADJ
višak/NOUN > višek/NOUN
višednevni/ADJ > večdneven/ADJ
višestruk/ADJ > več/DET
višnji/ADJ > Višnji/ADJ
vjenčanje/NOUN > večanje/NOUN
vjenčati/VERB > večati/VERB (0.6)
vjenčati/VERB > poročiti/VERB (0.4)
vjera/NOUN > vera/NOUN
vjeran/ADJ > veren/ADJ
vjernik/NOUN > vernik/NOUN
vjero/NOUN > vera/NOUN
vjerodostojan/ADJ > verodostojen/ADJ
vjerodostojnost/NOUN > verodostojnost/NOUN
vjerojatan/ADJ > verjeten/ADJ
vjerojatnij/ADV > verjetno/ADV
vjerojatno/ADV > verjetno/ADV
vjerojatnost/NOUN > verjetnost/NOUN
vjerovati/VERB > verjeti/VERB (0.76)
vjerovati/VERB > meniti/VERB (0.24)
vjerovnik/NOUN > vernik/NOUN
vjerski/ADJ > verski/ADJ
vjetar/NOUN > veter/NOUN
vjetr/NOUN > veter/NOUN
vjetra/NOUN > veter/NOUN
vjetrobranski/ADJ > vetrobranski/ADJ
vjetroturbina/NOUN > turbina/NOUN
vječan/ADJ > večen/ADJ
vječno/ADV > večno/ADV
vječnost/NOUN > večnost/NOUN
vještica/NOUN > čarovnica/NOUN
vještina/NOUN > veščina/NOUN (0.7)
vještina/NOUN > znanje/NOUN (0.3)
vježbanje/NOUN > vaja/NOUN
vlada/NOUN > vlada/NOUN
vladajući/ADJ > vladajoč/ADJ
vladanje/NOUN > vladanje/NOUN
vladar/NOUN > vladar/NOUN
vladati/VERB > vladati/VERB
vladavina/NOUN > vladavina/NOUN
vladin/ADJ > vladen/ADJ
vlado/NOUN > vlada/NOUN
vlaga/NOUN > vlaga/NOUN
vlak/NOUN > vlak/NOUN
vlasište/NOUN > lasišče/NOUN
vlasnica/NOUN > lastnica/NOUN
vlasnik/NOUN > lastnik/NOUN
vlasnički/ADJ > lastniški/ADJ
vlasništvo/NOUN > lastništvo/NOUN
vlast/NOUN > oblast/NOUN (0.83)
vlast/NOUN > last/NOUN (0.17)
vlastit/ADJ > lasten/ADJ
vlaški/ADJ > laški/ADJ
vlažan/ADJ > vlažen/ADJ
vlažnost/NOUN > vlažnost/NOUN
vod/NOUN > vod/NOUN
voda/NOUN > voda/NOUN
voden/ADJ > voden/ADJ
vodenjak/NOUN > vodnik/NOUN
vodeći/ADJ > vodilen/ADJ
vodica/NOUN > vodica/NOUN
vodik/NOUN > vodik/NOUN
vodikov/ADJ > vodikov/ADJ
voditelj/NOUN > voditelj/NOUN
voditeljica/NOUN > voditeljica/NOUN
voditi/VERB > voditi/VERB
vodić/NOUN > vodič/NOUN
vodič/NOUN > vodič/NOUN
vodni/ADJ > voden/ADJ
vodno-močvarni/ADJ > voden/ADJ
vodogospodarski/ADJ > vodovoden/ADJ
vodoravno/ADV > vodoravno/ADV
vodstven/ADJ > vodstven/ADJ
vodstvo/NOUN > vodstvo/NOUN
vojan/ADJ > vojen/ADJ (0.73)
vojan/ADJ > vojaški/ADJ (0.27)
vojna/NOUN > vojna/NOUN (0.8)
vojna/NOUN > vojn/NOUN (0.2)
vojni/ADJ > vojaški/ADJ (0.52)
vojni/ADJ > vojen/ADJ (0.48)
vojnik/NOUN > vojak/NOUN (0.79)
vojnik/NOUN > vojnik/NOUN (0.21)
vojska/NOUN > vojska/NOUN
vokalan/ADJ > vokalen/ADJ
voliti/ADJ > bližnji/ADJ
voliti/VERB > voliti/VERB
volja/NOUN > volja/NOUN
voljan/ADJ > voljen/ADJ (0.58)
voljan/ADJ > pripravljen/ADJ (0.42)
voljen/ADJ > voljen/ADJ
voljeti/VERB > voliti/VERB
volonter/NOUN > prostovoljec/NOUN
volonterski/ADJ > prostovoljen/ADJ
volontiranje/NOUN > prostovoljstvo/NOUN
voltin/ADJ > Voltov/ADJ
volvo/NOUN > volvo/NOUN
vozan/ADJ > vozen/ADJ
vozač/NOUN > voznik/NOUN
voze/NOUN > voz/NOUN
vozilo/NOUN > vozilo/NOUN
voziti/VERB > voziti/VERB
voće/NOUN > sadež/NOUN
vođa/NOUN > voditelj/NOUN (0.62)
vođa/NOUN > vodja/NOUN (0.38)
vođen/ADJ > voden/ADJ (0.55)
vođen/ADJ > vojen/ADJ (0.45)
vođenje/NOUN > vodenje/NOUN (0.61)
vođenje/NOUN > rokovanje/NOUN (0.39)
vožnja/NOUN > vožnja/NOUN
vrag/NOUN > vrag/NOUN
vrat/NOUN > vrat/NOUN
vrata/NOUN > vrata/NOUN
vratar/NOUN > vratar/NOUN
vrati/VERB > vrati/VERB
vratiti/VERB > vrniti/VERB
vratni/ADJ > vraten/ADJ
vratnica/NOUN > vratnica/NOUN
vraćanje/NOUN > vračanje/NOUN
vraćati/VERB > vračati/VERB (0.79)
vraćati/VERB > vrniti/VERB (0.21)
vrednota/NOUN > vrednota/NOUN
vremenski/ADJ > vremenski/ADJ
vremenski/ADV > vremensko/ADV
vreća/NOUN > vreča/NOUN
vrh/NOUN > vrh/NOUN
vrhovni/ADJ > vrhoven/ADJ
vrhunac/NOUN > vrhunec/NOUN
vrhunski/ADJ > vrhunski/ADJ
vrhunski/ADV > vrhunsko/ADV
vrijedan/ADJ > vreden/ADJ
vrijediti/VERB > veljati/VERB
vrijedno/ADV > vredno/ADV
vrijednom/ADV > vredno/ADV
vrijednost/NOUN > vrednost/NOUN (0.57)
vrijednost/NOUN > vrednota/NOUN (0.43)
vrijeme/NOUN > čas/NOUN
vrli/ADJ > vrl/ADJ
vrlina/NOUN > vrlina/NOUN
vrlo/ADV > zelo/ADV
vrst/NOUN > vrsta/NOUN
vrsta/NOUN > vrsta/NOUN
vrt/NOUN > vrt/NOUN
vrtiti/VERB > vrteti/VERB (0.7)
vrtiti/VERB > vrniti/VERB (0.3)
vrtić/NOUN > vrt/NOUN
vrtjeti/VERB > vrteti/VERB
vrtni/ADJ > vrten/ADJ
vrtnja/NOUN > vrt/NOUN
vrtoglav/ADJ > vrtoglav/ADJ
vruć/ADJ > vroč/ADJ
vrućica/NOUN > vročica/NOUN
vrućina/NOUN > vročina/NOUN
vršenje/NOUN > izvajanje/NOUN
vršnjak/NOUN > vrstnik/NOUN
vtec/NOUN > tec/NOUN
vulkan/PROPN > vulkan/PROPN
vulkanski/ADJ > vulkanski/ADJ
vući/VERB > vleči/VERB
vučje/NOUN > vučje/NOUN
w/CCONJ > w/CCONJ
w/NOUN > w/NOUN
washingtonski/ADJ > washingtonski/ADJ
westminsterski/ADJ > Westministrk/ADJ
x/NOUN > X/NOUN
yuanov/ADJ > Yuanov/ADJ
z/ADP > z/ADP
za/ADP > za/ADP
zabava/NOUN > zabava/NOUN
zabavan/ADJ > zabaven/ADJ
zabaviti/VERB > zabavati/VERB
zabavljati/VERB > zapravljati/VERB
zabavno/ADV > zabavno/ADV
zabijanje/NOUN > zabijanje/NOUN
zabijati/VERB > zabiti/VERB
zabilježiti/VERB > zabeležiti/VERB
zabiti/VERB > zadeti/VERB (0.46)
zabiti/VERB > zabiti/VERB (0.37)
zabiti/VERB > zaleteti/VERB (0.17)
zaborav/NOUN > pozaba/NOUN (0.7)
zaborav/NOUN > zabava/NOUN (0.3)
zaborava/NOUN > zabava/NOUN
zaboraviti/ADJ > pozabljen/ADJ
zaboraviti/VERB > pozabiti/VERB (0.77)
zaboraviti/VERB > zabiti/VERB (0.23)
zabrana/NOUN > sklepanje/NOUN
zabraniti/ADJ > zabranjen/ADJ
zabraniti/VERB > braniti/VERB
zabranjen/ADJ > zabranjen/ADJ
zabrinjavajući/ADJ > zaskrbljujoč/ADJ
zabrinut/ADJ > zaskrbljen/ADJ
zabrinutost/NOUN > zaskrbljenost/NOUN (0.46)
zabrinutost/NOUN > nevarnost/NOUN (0.28)
zabrinutost/NOUN > pomislek/NOUN (0.26)
zadatak/NOUN > naloga/NOUN (0.8)
zadatak/NOUN > razdelek/NOUN (0.2)
zadati/VERB > zadati/VERB
zadavati/VERB > zadevati/VERB (0.53)
zadavati/VERB > zadati/VERB (0.47)
zaderati/VERB > zavpiti/VERB
zadesiti/VERB > zadeti/VERB
zadiviti/VERB > zadevati/VERB (0.58)
zadiviti/VERB > zadaviti/VERB (0.42)
zadnji/ADJ > zadnji/ADJ
zadobiti/VERB > utrpeti/VERB (0.63)
zadobiti/VERB > zaslužiti/VERB (0.37)
zadovoljan/ADJ > zadovoljen/ADJ
zadovoljavanje/NOUN > zadovoljevanje/NOUN
zadovoljavati/VERB > zadovoljevati/VERB (0.54)
zadovoljavati/VERB > zadovoljiti/VERB (0.46)
zadovoljiti/ADJ > zadovoljen/ADJ
zadovoljiti/VERB > zadovoljiti/VERB
zadovoljno/ADV > zadovoljno/ADV
zadovoljstvo/NOUN > zadovoljstvo/NOUN
zadruga/NOUN > zadruga/NOUN
zadržati/ADJ > zadržan/ADJ
zadržati/VERB > zadržati/VERB (0.8)
zadržati/VERB > obdržati/VERB (0.2)
zadržavanje/NOUN > zadrževanje/NOUN (0.83)
zadržavanje/NOUN > zadržanje/NOUN (0.17)
zadržavati/VERB > zadrževati/VERB
zadužen/ADJ > zadolžen/ADJ
zadužiti/VERB > zadolžiti/VERB
zaduživanje/NOUN > zadolževanje/NOUN
zaduživati/VERB > zadolževati/VERB
zagasito/ADV > zagato/ADV
zaglavni/ADJ > glaven/ADJ
zagorjeti/VERB > zagoreti/VERB
zagorski/ADJ > zagorski/ADJ
zagovarati/VERB > zagovarjati/VERB (0.81)
zagovarati/VERB > podpirati/VERB (0.19)
zagovarački/ADJ > zagovorniški/ADJ
zagovornik/NOUN > zagovornik/NOUN
zagrebački/ADJ > zagrebški/ADJ
zagrijati/VERB > zagreniti/VERB
zagrijavati/VERB > metati/VERB
zagrliti/VERB > objeti/VERB
zahlađenje/NOUN > hlajenje/NOUN
zahtijevati/VERB > zahtevati/VERB
zahtjev/NOUN > zahteva/NOUN
zahtjevan/ADJ > zahteven/ADJ
zahtjevati/VERB > zahtevati/VERB
zahtjevno/ADV > zahtevno/ADV
zahuktavati/VERB > zahtevati/VERB
zahvala/NOUN > zahvala/NOUN
zahvalan/ADJ > zahvalen/ADJ
zahvaliti/VERB > zahvaliti/VERB
zahvaljivati/VERB > zahvaljevati/VERB
zahvalnica/NOUN > hvalnica/NOUN
zahvalnost/NOUN > hvaležnost/NOUN
zahvaćen/ADJ > prizadet/ADJ
zaigrati/VERB > zaigrati/VERB
zainteresiran/ADJ > zainteresiran/ADJ
zaista/ADV > pravzaprav/PART
zajam/NOUN > zajem/NOUN
zajamčiti/VERB > zmotiti/VERB (0.7)
zajamčiti/VERB > obljubiti/VERB (0.3)
zajebavati/VERB > zajebavati/VERB (0.82)
zajebavati/VERB > zabavati/VERB (0.18)
zajednica/NOUN > skupnost/NOUN
zajednički/ADJ > skupen/ADJ (0.57)
zajednički/ADJ > značilen/ADJ (0.32)
zajednički/ADJ > njuneon/PRON (0.11)
zajedno/ADV > skupaj/ADV
zakaj/ADV > zakaj/ADV
zaklada/NOUN > sklad/NOUN (0.6)
zaklada/NOUN > zaklada/NOUN (0.4)
zaključak/NOUN > zaključek/NOUN
zaključavati/VERB > zaključevati/VERB
zaključen/ADJ > zaključen/ADJ
zaključiti/ADJ > zaključen/ADJ
zaključiti/VERB > zaključiti/VERB (0.75)
zaključiti/VERB > ugotoviti/VERB (0.25)
zaključivanje/NOUN > zaključevanje/NOUN
zaključivati/VERB > zaključevati/VERB
zaključni/ADJ > zaključen/ADJ
zaklon/NOUN > senca/NOUN
zakloniti/VERB > skriti/VERB (0.64)
zakloniti/VERB > skloniti/VERB (0.36)
zakon/NOUN > zakon/NOUN
zakonito/ADV > zakonito/ADV
zakonitost/NOUN > zakonitost/NOUN
zakonodavac/NOUN > zakonodaja/NOUN
zakonodavan/ADJ > zakonodajen/ADJ
zakonodavstvo/NOUN > zakonodaja/NOUN
zakonski/ADJ > zakonski/ADJ
zakonski/ADV > zakonsko/ADV
zakopati/VERB > zakopati/VERB
zakoračiti/VERB > zakoračiti/VERB
zakriti/ADJ > zakrit/ADJ
zakrčiti/VERB > skrčiti/VERB
zakuhati/VERB > zakuhati/VERB
zakup/NOUN > zakup/NOUN
zalaziti/VERB > zaiti/VERB
zalet/NOUN > zalet/NOUN
zaletjeti/VERB > zaleteti/VERB
zaleđe/NOUN > zaledje/NOUN
zaliha/NOUN > zaloga/NOUN
zalijevati/VERB > zalivati/VERB
zaljev/NOUN > zaliv/NOUN
zaljeva/NOUN > zaliv/NOUN
zaljubiti/VERB > zaljubiti/VERB
zaljubljen/ADJ > zaljubljen/ADJ
zalogaj/NOUN > zalogaj/NOUN
založiti/VERB > založiti/VERB
zalutati/VERB > zalučati/VERB
zamah/NOUN > zamah/NOUN
zamalo/ADV > zamalo/ADV
zamijeniti/VERB > zamenjati/VERB
zamisao/NOUN > zamisel/NOUN
zamisliti/VERB > zamisliti/VERB (0.65)
zamisliti/VERB > predstavljati/VERB (0.35)
zamišljati/VERB > zamišljati/VERB (0.79)
zamišljati/VERB > zamisliti/VERB (0.21)
zamišljen/ADJ > zamišljen/ADJ
zamjena/NOUN > zamena/NOUN (0.59)
zamjena/NOUN > zamenjava/NOUN (0.21)
zamjena/NOUN > zamenjevanje/NOUN (0.2)
zamjenik/NOUN > namestnik/NOUN
zamjenjivati/VERB > zamenjevati/VERB
zamjenski/ADJ > nadomesten/ADJ
zamjerati/VERB > zameriti/VERB
zamjeriti/VERB > zameriti/VERB
zamoliti/VERB > prositi/VERB
zamrijeti/VERB > zamreti/VERB
zamrziti/VERB > zamreti/VERB
zamrznuti/ADJ > zamrznjen/ADJ
zanemariti/ADJ > zanemarjen/ADJ
zanemariti/VERB > zanemariti/VERB
zanemarivati/VERB > zanemariti/VERB (0.62)
zanemarivati/VERB > zanemarjati/VERB (0.38)
zanijekati/VERB > zanikati/VERB
zanijeti/VERB > zanesti/VERB
zanijeći/VERB > zanikati/VERB
zanimanje/NOUN > zanimanje/NOUN
zanimati/VERB > zanimati/VERB
zanimljiv/ADJ > zanimiv/ADJ
zanimljiviji/ADJ > zanimiv/ADJ
zanimljivo/ADV > zanimivo/ADV
zanimljivost/NOUN > zanimivost/NOUN
zanos/NOUN > zanos/NOUN
zanosno/ADV > ponosno/ADV
zao/ADJ > nepravi/ADJ (0.53)
zao/ADJ > huj/ADJ (0.47)
zaobići/VERB > zaobiti/VERB
zaokret/NOUN > preobrat/NOUN
zaokruživati/VERB > zaokroževati/VERB
zaostajanje/NOUN > zaostajanje/NOUN
zaostajati/VERB > zaostajati/VERB
zaostao/ADJ > zaostal/ADJ
zaostatak/NOUN > zaostanek/NOUN
zaoštravati/VERB > zaostriti/VERB (0.39)
zaoštravati/VERB > zaostrovati/VERB (0.37)
zaoštravati/VERB > zaostati/VERB (0.23)
zaoštriti/VERB > zaostriti/VERB
zapad/NOUN > zahod/NOUN
zapadan/ADJ > zahoden/ADJ
zapadni/ADJ > zahoden/ADJ
zapadno/ADV > zahodno/ADV
zapakirati/ADJ > zapakiran/ADJ
zapaliti/VERB > piti/VERB (0.6)
zapaliti/VERB > zaiti/VERB (0.4)
zapaljiv/ADJ > zapeljiv/ADJ
zapanjujuć/ADJ > vrtoglav/ADJ
zapasti/VERB > zapasti/VERB
zapaziti/VERB > paziti/VERB
zapažanje/NOUN > pažanje/NOUN
zapeti/VERB > zapeti/VERB (0.82)
zapeti/VERB > zastati/VERB (0.18)
zapečatiti/VERB > zapečatiti/VERB
zapis/NOUN > zapis/NOUN
zapisati/ADJ > zapisan/ADJ
zapisati/VERB > zapisati/VERB
zapisnik/NOUN > zapisnik/NOUN
zapitati/VERB > spraševati/VERB (0.76)
zapitati/VERB > pomisliti/VERB (0.24)
zaplesti/VERB > zaplesti/VERB
zaplijeniti/ADJ > zaplenjen/ADJ
zaplijeniti/VERB > zapleniti/VERB
zaposlen/ADJ > zaposlen/ADJ
zaposlenje/NOUN > zaposlitev/NOUN
zaposlenost/NOUN > zaposlenost/NOUN
zaposliti/ADJ > zaposlen/ADJ
zaposliti/VERB > zaposliti/VERB
zapostaviti/VERB > postaviti/VERB
zapovjedati/VERB > zapovedati/VERB (0.73)
zapovjedati/VERB > povedati/VERB (0.27)
zapovjednica/NOUN > poveljnica/NOUN
zapovjedništvo/NOUN > vodstvo/NOUN
započeti/ADJ > začet/ADJ
započeti/VERB > začeti/VERB
započinjanje/NOUN > izvajanje/NOUN
započinjati/VERB > začenjati/VERB
zapošljavanje/NOUN > zaposlovanje/NOUN
zapošljavati/VERB > zaposlovati/VERB
zapošljiv/ADJ > zaposljiv/ADJ
zapravo/ADV > pravzaprav/PART (0.77)
zapravo/ADV > dejansko/ADV (0.23)
zaprepastiti/VERB > osupniti/VERB
zaprijetiti/VERB > pretiti/VERB
zaprljati/VERB > zapreti/VERB
zaputiti/VERB > potiti/VERB (0.6)
zaputiti/VERB > odpravljati/VERB (0.4)
zaradi/ADP > zaradi/ADP
zaraditi/VERB > prejemati/VERB
zarazan/ADJ > nalezljiv/ADJ (0.5)
zarazan/ADJ > infekcijski/ADJ (0.5)
zaraziti/ADJ > prizadet/ADJ
zaraziti/VERB > okužiti/VERB
zaračunavati/VERB > zaračunavati/VERB (0.81)
zaračunavati/VERB > računati/VERB (0.19)
zarađivati/VERB > preživljati/VERB
zaražen/ADJ > okužen/ADJ
zarediti/VERB > zrediti/VERB
zaredom/ADV > zaporedoma/ADV
zarez/ADV > zarez/ADV
zarobiti/ADJ > ujet/ADJ
zarobiti/VERB > zaobiti/VERB
zarobljen/ADJ > zaobljen/ADJ
zarobljenik/NOUN > talec/NOUN
zarotirati/VERB > zatirati/VERB
zaseban/ADJ > zaseben/ADJ
zaselac/NOUN > pueblos/NOUN
zasigurno/ADV > nedvomno/ADV
zasipati/VERB > zaspati/VERB
zasjeda/NOUN > zaseda/NOUN
zasjedanje/NOUN > zasedanje/NOUN
zaslon/NOUN > zaslon/NOUN
zasluga/NOUN > zasluga/NOUN
zaslužan/ADJ > zaslužen/ADJ
zaslužiti/ADJ > zaslužen/ADJ
zaslužiti/VERB > zaslužiti/VERB
zasluživati/VERB > zaslužiti/VERB
zasnovati/ADJ > zasnovan/ADJ
zasnovati/VERB > zasnovati/VERB
zaspati/VERB > zaspati/VERB
zastarjeti/VERB > zaskrbeti/VERB
zastati/VERB > zastati/VERB
zastava/NOUN > zastava/NOUN
zastoj/NOUN > zastoj/NOUN
zastojati/VERB > zastati/VERB (0.78)
zastojati/VERB > ustaviti/VERB (0.22)
zastor/NOUN > zastor/NOUN
zastrijeti/VERB > zastreti/VERB
zastupanje/NOUN > zastopanje/NOUN
zastupati/VERB > zastopati/VERB
zastupnica/NOUN > kongresnica/NOUN (0.66)
zastupnica/NOUN > senatorka/NOUN (0.34)
zastupnik/NOUN > član/NOUN (0.67)
zastupnik/NOUN > zastopnik/NOUN (0.18)
zastupnik/NOUN > poslanec/NOUN (0.15)
zastupnički/ADJ > predstavniški/ADJ (0.73)
zastupnički/ADJ > zastopniški/ADJ (0.27)
zasukati/VERB > zasukati/VERB
zasuti/VERB > zasuti/VERB
zatezati/VERB > zavezati/VERB
zateći/VERB > zateči/VERB
zatečiti/ADJ > zatečen/ADJ
zatim/ADV > nato/ADV
zato/ADV > zato/CCONJ (0.63)
zato/ADV > zato/ADV (0.37)
zato/SCONJ > zato/ADV
zatražiti/VERB > zaprositi/VERB
zatresati/VERB > zatresti/VERB
zatresti/VERB > zatresti/VERB (0.82)
zatresti/VERB > zapreti/VERB (0.18)
zatrpan/ADJ > zatrpan/ADJ
zatrčati/VERB > vteči/VERB
zatvor/NOUN > zapor/NOUN
zatvoren/ADJ > zaporen/ADJ
zatvoren/NOUN > zapornik/NOUN
zatvorenik/NOUN > zapornik/NOUN
zatvoriti/ADJ > zaprt/ADJ
zatvoriti/VERB > zapreti/VERB
zaustaviti/ADJ > ustavljen/ADJ
zaustaviti/VERB > ustaviti/VERB (0.6)
zaustaviti/VERB > zaustaviti/VERB (0.4)
zaustavljanje/NOUN > ustavljanje/NOUN (0.6)
zaustavljanje/NOUN > zaustavitev/NOUN (0.25)
zaustavljanje/NOUN > postanek/NOUN (0.15)
zaustavljati/VERB > ustavljati/VERB
zauvijek/ADV > vedno/ADV
zauzeti/ADJ > zavzet/ADJ (0.7)
zauzeti/ADJ > zaposlen/ADJ (0.3)
zauzeti/VERB > zavzeti/VERB
zauzetost/NOUN > zavzetost/NOUN
zauzimanje/NOUN > zavzemanje/NOUN
zauzimati/VERB > zavzemati/VERB
zavirivanje/NOUN > zaviranje/NOUN
zavist/NOUN > zavist/NOUN
zavičajan/ADJ > lasten/ADJ
zavjera/NOUN > zarota/NOUN (0.71)
zavjera/NOUN > vera/NOUN (0.29)
zavjesa/NOUN > zavesa/NOUN
zavladati/VERB > zavladati/VERB
zavlačiti/VERB > vlačiti/VERB
zavod/NOUN > zavod/NOUN
zavodljiv/ADJ > zavidljiv/ADJ
zavodljivost/NOUN > vodljivost/NOUN
zavoj/NOUN > zavoj/NOUN
završan/ADJ > zaključen/ADJ (0.55)
završan/ADJ > zadnji/ADJ (0.31)
završan/ADJ > nedaven/ADJ (0.14)
završavati/VERB > končati/VERB
završen/ADJ > površen/ADJ
završetak/NOUN > konec/NOUN (0.57)
završetak/NOUN > zaključek/NOUN (0.24)
završetak/NOUN > dokončanje/NOUN (0.2)
završiti/VERB > zaključiti/VERB (0.42)
završiti/VERB > končati/VERB (0.39)
završiti/VERB > zasesti/VERB (0.18)
zavući/VERB > zaviti/VERB
zazirati/VERB > pozirati/VERB
zazivati/VERB > pozivati/VERB
zazvoniti/VERB > zazvoniti/VERB (0.77)
zazvoniti/VERB > pozvoniti/VERB (0.23)
začaran/ADJ > začaran/ADJ
začetak/NOUN > začetek/NOUN
začeti/ADJ > začet/ADJ
začiniti/VERB > začiniti/VERB (0.81)
začiniti/VERB > začenjati/VERB (0.19)
začuditi/VERB > začuditi/VERB
začudo/ADV > začuda/ADV
začuđen/ADJ > začuden/ADJ
zaštita/NOUN > zaščita/NOUN (0.8)
zaštita/NOUN > ohranjanje/NOUN (0.2)
zaštitan/ADJ > zaščiten/ADJ
zaštititi/VERB > zaščititi/VERB
zaštitni/ADJ > zaščiten/ADJ
zaštitnik/NOUN > zaščitnik/NOUN
zaštićen/ADJ > zaščiten/ADJ
zašto/ADV > zakaj/ADV
zaživjeti/VERB > zaživeti/VERB
zbijen/ADJ > utrjen/ADJ
zbirka/NOUN > zbirka/NOUN
zbiti/VERB > zbiti/VERB
zbivanje/NOUN > zanje/NOUN
zbližavati/VERB > približevati/VERB
zbog/ADP > zaradi/ADP
zbogom/INTJ > zbogom/INTJ
zbor/NOUN > zbor/NOUN
zbornica/NOUN > zbornica/NOUN
zbornik/NOUN > zbornik/NOUN
zbrisati/VERB > zbrisati/VERB
zbrojiti/VERB > zbrati/VERB
zbunjujuć/ADJ > begajoč/ADJ
zdanje/NOUN > novogradnja/NOUN
zdrav/ADJ > zdrav/ADJ
zdravlje/NOUN > zdravje/NOUN
zdravo/ADV > zdravo/ADV
zdravstven/ADJ > zdravstven/ADJ
zdravstvo/NOUN > zdravstvo/NOUN (0.65)
zdravstvo/NOUN > zdravje/NOUN (0.35)
združiti/ADJ > združen/ADJ
zeba/NOUN > ščinkavec/NOUN
zelen/ADJ > zelen/ADJ
zeleno/ADV > zeleno/ADV
zelje/NOUN > zelje/NOUN
zemaljski/ADJ > zemeljski/ADJ
zemlja/NOUN > zemlja/NOUN (0.53)
zemlja/NOUN > država/NOUN (0.47)
zemljišni/ADJ > Zemljin/ADJ
zemljište/NOUN > zemljišče/NOUN
zemljopisan/ADJ > zemljepisen/ADJ
zemljovid/NOUN > zemljovid/NOUN (0.57)
zemljovid/NOUN > zemljevid/NOUN (0.43)
zenlje/NOUN > zanje/NOUN (0.7)
zenlje/NOUN > zelje/NOUN (0.3)
zgasnuti/VERB > zganiti/VERB
zgoda/NOUN > prigoda/NOUN
zgodan/ADJ > zgoden/ADJ (0.39)
zgodan/ADJ > priročen/ADJ (0.34)
zgodan/ADJ > prijeten/ADJ (0.26)
zgrabiti/VERB > zgrabiti/VERB
zgrada/NOUN > stavba/NOUN (0.76)
zgrada/NOUN > zgradba/NOUN (0.24)
zgriješiti/VERB > zgrešiti/VERB (0.74)
zgriješiti/VERB > grešiti/VERB (0.26)
zgroziti/VERB > zgroziti/VERB (0.53)
zgroziti/VERB > groziti/VERB (0.47)
zid/NOUN > zid/NOUN
zima/NOUN > zima/NOUN
zimski/ADJ > zimski/ADJ
zinka/NOUN > zinka/NOUN
zlatan/ADJ > zlat/ADJ
zlatana/ADJ > zlat/ADJ
zlato/NOUN > zlato/NOUN
zli/ADJ > zl/ADJ (0.65)
zli/ADJ > zli/ADJ (0.21)
zli/ADJ > zloben/ADJ (0.14)
zlo/NOUN > zlo/NOUN
zloba/NOUN > neprijaznost/NOUN
zloban/ADJ > zloben/ADJ
zlobno/ADV > zlobno/ADV
zloglasan/ADJ > zloglasen/ADJ
zloporaba/NOUN > zloraba/NOUN
zlostavljanje/NOUN > napad/NOUN (0.46)
zlostavljanje/NOUN > zloraba/NOUN (0.34)
zlostavljanje/NOUN > vedenje/NOUN (0.2)
zlostavljati/VERB > zlorabiti/VERB
zlouporaba/NOUN > zloraba/NOUN
zloupotreba/NOUN > zloraba/NOUN
zloupotrijebiti/VERB > zlorabiti/VERB
zločin/NOUN > zločin/NOUN
zločinac/NOUN > zločinec/NOUN
zločinački/ADJ > kriminalen/ADJ
zmaj/NOUN > zmaj/NOUN
zmija/NOUN > kača/NOUN
znak/NOUN > znak/NOUN
znamenitost/NOUN > znamenitost/NOUN
znamenka/NOUN > števka/NOUN
znan/ADJ > znan/ADJ
znanac/NOUN > znanec/NOUN
znanje/NOUN > znanje/NOUN
znanost/NOUN > znanost/NOUN
znanstven/ADJ > znanstven/ADJ
znanstvenik/NOUN > znanstvenik/NOUN
znanstveno/ADV > znanstveno/ADV
znatan/ADJ > znaten/ADJ
znati/ADJ > znan/ADJ
znati/VERB > vedeti/VERB
znatiželjan/ADJ > radoveden/ADJ
znatno/ADV > znatno/ADV (0.75)
znatno/ADV > občutno/ADV (0.25)
značaj/NOUN > značaj/NOUN
značajan/ADJ > znaten/ADJ (0.68)
značajan/ADJ > pomemben/ADJ (0.19)
značajan/ADJ > velik/ADJ (0.14)
značajka/NOUN > značilnost/NOUN (0.74)
značajka/NOUN > lastnost/NOUN (0.26)
značenje/NOUN > pomen/NOUN
značiti/VERB > pomeniti/VERB
znojati/VERB > znati/VERB
znojenje/NOUN > znojenje/NOUN
zona/NOUN > območje/NOUN
zonda/NOUN > sonda/NOUN
zoološki/ADJ > zoološki/ADJ
zoomirati/VERB > zamirati/VERB
zor/NOUN > zora/NOUN
zoran/ADJ > zoran/ADJ
zrak/NOUN > zrak/NOUN
zraka/NOUN > zrak/NOUN
zrakopl/NOUN > letalo/NOUN
zrakoplov/NOUN > letalo/NOUN
zrakoplovan/ADJ > letalski/ADJ
zračan/ADJ > zračen/ADJ (0.61)
zračan/ADJ > letalski/ADJ (0.39)
zračenje/NOUN > zračenje/NOUN (0.55)
zračenje/NOUN > sevanje/NOUN (0.45)
zrcaliti/VERB > zrcaliti/VERB
zrcaljenje/NOUN > zrcaljenje/NOUN
zrcalo/NOUN > zrcalo/NOUN
zrel/ADJ > zrel/ADJ
zrelost/NOUN > zrelost/NOUN
zreo/ADJ > zrel/ADJ
zrinski/ADJ > zrinski/ADJ
zrnce/NOUN > zrnce/NOUN
zrnje/NOUN > zrnje/NOUN
zrno/NOUN > zrno/NOUN
zub/NOUN > zob/NOUN
zumiranje/NOUN > leča/NOUN
zvati/VERB > imenovati/VERB
zvijer/NOUN > zver/NOUN
zvijera/NOUN > zver/NOUN
zvijezda/NOUN > zvezda/NOUN (0.83)
zvijezda/NOUN > zvezdnik/NOUN (0.17)
zvjezda/NOUN > zvezda/NOUN
zvjezdan/ADJ > zvezden/ADJ
zvon/NOUN > zvon/NOUN
zvonce/NOUN > zvonec/NOUN
zvoniti/VERB > zvoniti/VERB
zvono/NOUN > zvon/NOUN
zvuk/NOUN > zvok/NOUN
zvučan/ADJ > zvočen/ADJ
zvučiti/VERB > slišati/VERB
zvučnik/NOUN > zvočnik/NOUN
zvučno/ADV > zvočno/ADV
ćelica/NOUN > telica/NOUN
ćorava/NOUN > trava/NOUN
ćutiti/VERB > čutiti/VERB
Čile/PROPN > Čil/PROPN
čaj/NOUN > čaj/NOUN
čajanka/NOUN > čajanka/NOUN
čajni/ADJ > čajen/ADJ
čak/PART > celo/PART (0.82)
čak/PART > tudi/PART (0.18)
čar/NOUN > čar/NOUN
čaroban/ADJ > čaroben/ADJ
čarobnjački/ADJ > čarovniški/ADJ
čarobno/ADV > čarobno/ADV
čas/NOUN > čas/NOUN
časnik/NOUN > častnik/NOUN (0.68)
časnik/NOUN > časnik/NOUN (0.32)
časopis/NOUN > časopis/NOUN (0.75)
časopis/NOUN > revija/NOUN (0.25)
čast/NOUN > čast/NOUN
čavrljati/VERB > čarati/VERB
čaša/NOUN > čaša/NOUN
čekanje/NOUN > čakanje/NOUN
čekaonica/NOUN > čakalnica/NOUN
čekati/VERB > čakati/VERB
čeljust/NOUN > čeljust/NOUN
čelo/NOUN > čelo/NOUN
čest/ADJ > pogost/ADJ
čestica/NOUN > delec/NOUN
čestitati/VERB > čestitati/VERB
čestitka/NOUN > čestitka/NOUN
često/ADV > pogosto/ADV
četiri/NUM > štirje/NUM
četnik/NOUN > četnik/NOUN
četnički/ADJ > četniški/ADJ
četrnaest/NUM > štirinajst/NUM
četverac/NOUN > četverica/NOUN
četverodnevni/ADJ > štiritedenski/ADJ (0.79)
četverodnevni/ADJ > štiridneven/ADJ (0.21)
četvorica/NOUN > četvorka/NOUN
četvorka/NOUN > četvorka/NOUN
četvrt/NOUN > četrt/NOUN
četvrtak/NOUN > četrtek/NOUN
četvrtfinale/NOUN > četrtfinale/NOUN
četvrtfinalni/ADJ > četrtfinalen/ADJ
četvrti/ADJ > četrti/ADJ
četvrtina/NOUN > četrtina/NOUN
češ/PART > češ/PART
češanj/NOUN > češnja/NOUN
češki/ADJ > češki/ADJ
čežnja/NOUN > hrepenenje/NOUN
čiji/DET > kateri/DET
čileanski/ADJ > čilenski/ADJ
čim/ADV > čim/ADV
čimbenik/NOUN > dejavnik/NOUN
činiti/VERB > zdeti/VERB
činjenica/NOUN > dejstvo/NOUN
čip/NOUN > čip/NOUN (0.79)
čip/NOUN > vezje/NOUN (0.21)
čips/NOUN > čips/NOUN
čir/NOUN > čir/NOUN
čist/ADJ > čist/ADJ (0.83)
čist/ADJ > čistoč/ADJ (0.17)
čistiti/VERB > čistiti/VERB
čisto/ADV > čisto/ADV
čitalac/NOUN > čitalec/NOUN
čitanje/NOUN > branje/NOUN
čitaonica/NOUN > učilnica/NOUN
čitatelj/NOUN > učitelj/NOUN
čitateljica/NOUN > učiteljica/NOUN
čitati/VERB > učiti/VERB
čitač/NOUN > čitalec/NOUN
čizam/NOUN > čevelj/NOUN
čišćenje/NOUN > čiščenje/NOUN
član/NOUN > član/NOUN
članak/NOUN > članek/NOUN
članarina/NOUN > članarina/NOUN
članica/NOUN > članica/NOUN
članstvo/NOUN > članstvo/NOUN
čobana/NOUN > sobana/NOUN
čokolada/NOUN > čokolada/NOUN
čokoladni/ADJ > čokoladen/ADJ
čovjek/NOUN > človek/NOUN
čudan/ADJ > čuden/ADJ
čudesa/NOUN > čudesa/NOUN
čuditi/VERB > čuditi/VERB
čudno/ADV > čudno/ADV
čudnovat/ADJ > čudaški/ADJ
čudo/NOUN > čudež/NOUN (0.61)
čudo/NOUN > čudo/NOUN (0.39)
čuti/VERB > slišati/VERB
čuvati/VERB > čuvati/VERB (0.77)
čuvati/VERB > zadržiti/VERB (0.23)
čvrst/ADJ > čvrst/ADJ (0.82)
čvrst/ADJ > trden/ADJ (0.18)
čvrsto/ADV > čvrsto/ADV
čvršlik/ADJ > veliko/DET (0.56)
čvršlik/ADJ > tesen/ADJ (0.44)
đ/ADP > đ/ADP
Škotska/PROPN > Škotsko/PROPN
Španjolac/PROPN > Španec/PROPN
šah/NOUN > šah/NOUN
šahovnica/NOUN > šahovnica/NOUN
šahovski/ADJ > šahovski/ADJ
šala/NOUN > šala/NOUN
šalica/NOUN > skodelica/NOUN
šaliti/VERB > šaliti/VERB
šalti/VERB > šaliti/VERB
šampanjac/NOUN > šampanjec/NOUN
šampon/NOUN > šampon/NOUN
šaren/ADJ > barvit/ADJ
šarm/NOUN > šarm/NOUN
šarmantan/ADJ > šarmanten/ADJ
šator/NOUN > šotor/NOUN
šef/NOUN > šef/NOUN
šerijatski/ADJ > šeriatski/ADJ
šesnaesti/ADJ > šestnajsti/ADJ
šest/NUM > šest/NUM
šesti/ADJ > šesti/ADJ (0.78)
šesti/ADJ > čest/ADJ (0.22)
šestomjesečni/ADJ > šestmesečen/ADJ
šezdesetak/NUM > šestdeset/NUM
šezdeseti/ADJ > šestdeseti/ADJ
šešir/NOUN > klobuk/NOUN
šeširati/VERB > pokrivati/VERB
šifra/NOUN > šifra/NOUN
šifrirati/ADJ > šifriran/ADJ
šipak/NOUN > šipa/NOUN
širenje/NOUN > širjenje/NOUN
širina/NOUN > širina/NOUN
širiti/VERB > širiti/VERB (0.7)
širiti/VERB > razširjati/VERB (0.15)
širiti/VERB > razširiti/VERB (0.15)
širok/ADJ > širok/ADJ
široko/ADV > široko/ADV
šišmiho/NOUN > netopir/NOUN
šišmiš/NOUN > netopir/NOUN
škamp/NOUN > škamp/NOUN
škoditi/VERB > škoditi/VERB
škola/NOUN > šola/NOUN
školjka/NOUN > školjka/NOUN
školski/ADJ > šolski/ADJ
školstvo/NOUN > šolstvo/NOUN
škorpion/NOUN > škorpijon/NOUN
škotski/ADJ > škotski/ADJ
šminka/NOUN > šminka/NOUN
šofer/NOUN > šofer/NOUN
šok/NOUN > šok/NOUN
šokantan/ADJ > šokanten/ADJ
šokirati/VERB > šokirati/VERB
šoping/NOUN > nakupovanje/NOUN
španjolski/ADJ > španski/ADJ
špekulacija/NOUN > špekulacija/NOUN
špekulirati/VERB > špekulirati/VERB
špijun/NOUN > špijon/NOUN
špilja/NOUN > jama/NOUN
šport/NOUN > šport/NOUN
štaka/NOUN > opora/NOUN
štakor/NOUN > štor/NOUN
štediti/VERB > prihraniti/VERB
šteta/NOUN > škoda/NOUN
štetan/ADJ > škodljiv/ADJ
štetiti/VERB > škodovati/VERB
štetočina/NOUN > škodljivec/NOUN
štimati/VERB > šteti/VERB
štit/NOUN > ščit/NOUN
štititi/VERB > ščititi/VERB
što/PRON > kar/PRON (0.75)
što/PRON > kaj/PRON (0.25)
što/SCONJ > ko/SCONJ
štrajak/NOUN > stavka/NOUN (0.67)
štrajak/NOUN > dosežek/NOUN (0.33)
štreberski/ADJ > piflarski/ADJ
štruca/NOUN > štruca/NOUN
šunka/NOUN > šunka/NOUN
švedski/ADJ > švedski/ADJ
švicarski/ADJ > švicarski/ADJ
žaliti/VERB > žaliti/VERB
žalosno/ADV > povsem/ADV
žalost/NOUN > žalost/NOUN
žalostan/ADJ > žalosten/ADJ
žanr/NOUN > žanr/NOUN
žanrovski/ADJ > ženski/ADJ
žar/NOUN > žar/NOUN
žargon/NOUN > žargon/NOUN
žarište/NOUN > žarišče/NOUN
žarulja/NOUN > žarnica/NOUN
žele/NOUN > žele/NOUN
želja/NOUN > želja/NOUN
željan/ADJ > željen/ADJ
željean/ADJ > želen/ADJ
željen/ADJ > željen/ADJ (0.7)
željen/ADJ > želen/ADJ (0.3)
željeti/ADJ > želen/ADJ
željeti/VERB > želeti/VERB
željezan/ADJ > železen/ADJ
željeznica/NOUN > železnica/NOUN
željeznički/ADJ > železniški/ADJ
željezo/NOUN > železa/NOUN
željno/ADV > željno/ADV
želudac/NOUN > želodec/NOUN
želva/NOUN > želva/NOUN
žena/NOUN > ženska/NOUN
ženevski/ADJ > ženevski/ADJ
ženka/NOUN > ženska/NOUN
ženska/NOUN > ženska/NOUN
ženski/ADJ > ženski/ADJ
žestok/ADJ > nasilen/ADJ
žetva/NOUN > žetev/NOUN
židovski/ADJ > židovski/ADJ
žila/NOUN > žila/NOUN
žilav/ADJ > žilav/ADJ
žiraf/NOUN > žiraf/NOUN
žiro/NOUN > žiro/NOUN
žitarica/NOUN > žitarica/NOUN
žito/NOUN > žito/NOUN
živ/ADJ > živ/ADJ
živac/NOUN > živec/NOUN
živahan/ADJ > živahen/ADJ
živahnost/NOUN > živahnost/NOUN
živjeti/VERB > živeti/VERB
življenje/NOUN > življenje/NOUN
živo/ADV > živo/ADV
život/NOUN > življenje/NOUN
životan/ADJ > življenjski/ADJ
životinja/NOUN > žival/NOUN
životinjski/ADJ > živalski/ADJ
živući/ADJ > živ/ADJ
živčan/ADJ > živčen/ADJ
živčanost/NOUN > živčnost/NOUN
žičan/ADJ > žičen/ADJ
žlica/NOUN > žlica/NOUN
žohar/NOUN > žar/NOUN
žrtva/NOUN > žrtev/NOUN
žrtvovanje/NOUN > žrtvovanje/NOUN
žrtvovati/ADJ > žrtvovan/ADJ
žrtvovati/VERB > žrtvovati/VERB
žuljati/VERB > žuliti/VERB
župa/NOUN > župnija/NOUN
župan/NOUN > župan/NOUN
županija/NOUN > župnija/NOUN
župljanin/NOUN > župljan/NOUN
župnik/NOUN > župnik/NOUN
žut/ADJ > rumen/ADJ
ići/ADJ > jen/ADJ
ući/ADJ > vstopen/ADJ
učiniti/ADJ > narejen/ADJ
očekivati/ADJ > pričakovan/ADJ
istaknuti/ADJ > poudarjen/ADJ
naglasiti/ADJ > poudarjen/ADJ
odlučiti/ADJ > odločen/ADJ
vratiti/ADJ > vrnjen/ADJ
donijeti/ADJ > sprejet/ADJ
završiti/ADJ > končan/ADJ
dogoditi/ADJ > zgoden/ADJ
desiti/ADJ > zgoden/ADJ
početi/ADJ > začet/ADJ
uzeti/ADJ > vzet/ADJ
pokušati/ADJ > poskusen/ADJ
nazvati/ADJ > imenovan/ADJ
nazivati/ADJ > imenovan/ADJ
pokrenuti/ADJ > sprožen/ADJ
osigurati/ADJ > zagotovljen/ADJ
osjećati/ADJ > čuten/ADJ
provoditi/ADJ > izvajan/ADJ
posjetiti/ADJ > obiskan/ADJ
shvatiti/ADJ > razumen/ADJ
razumjeti/ADJ > razumen/ADJ
postići/ADJ > dosežen/ADJ
dosegnuti/ADJ > dosežen/ADJ
prihvatiti/ADJ > sprejet/ADJ
usvojiti/ADJ > sprejet/ADJ
promijeniti/ADJ > spremenjen/ADJ
privući/ADJ > pritegnjen/ADJ
podnijeti/ADJ > vložen/ADJ
poboljšati/ADJ > izboljšan/ADJ
najaviti/ADJ > napovedan/ADJ
uzrokovati/ADJ > povzročen/ADJ
prouzročiti/ADJ > povzročen/ADJ
brinuti/ADJ > skrben/ADJ
upozoriti/ADJ > opozorjen/ADJ
spomenuti/ADJ > omenjen/ADJ
primiti/ADJ > prejet/ADJ
iskoristiti/ADJ > izkoriščen/ADJ
prisustvovati/ADJ > udeležen/ADJ
nazočiti/ADJ > udeležen/ADJ
potaknuti/ADJ > spodbuden/ADJ
podržati/ADJ > podprt/ADJ
poduprijeti/ADJ > podprt/ADJ
napustiti/ADJ > zapuščen/ADJ
zaraditi/ADJ > zaslužen/ADJ
svirati/ADJ > igran/ADJ
skupiti/ADJ > zbran/ADJ
okupiti/ADJ > zbran/ADJ
odbiti/ADJ > zavrnjen/ADJ
moliti/ADJ > prosen/ADJ
vući/ADJ > vlečen/ADJ
trošiti/ADJ > porabljen/ADJ
potrošiti/ADJ > porabljen/ADJ
steći/ADJ > pridobljen/ADJ
saznati/ADJ > izveden/ADJ
doznati/ADJ > izveden/ADJ
provjeriti/ADJ > preverjen/ADJ
podići/ADJ > dvignjen/ADJ
dignuti/ADJ > dvignjen/ADJ
odrediti/ADJ > določen/ADJ
ispuniti/ADJ > izpolnjen/ADJ
uvjeriti/ADJ > prepričan/ADJ
snimiti/ADJ > posnet/ADJ
primijetiti/ADJ > opazen/ADJ
uočiti/ADJ > opazen/ADJ
izraditi/ADJ > izdelan/ADJ
dozvoliti/ADJ > dovoljen/ADJ
spasiti/ADJ > rešen/ADJ
smetati/ADJ > močen/ADJ
uhvatiti/ADJ > ujet/ADJ
prijetiti/ADJ > grozen/ADJ
otkazati/ADJ > odpovedan/ADJ
osuditi/ADJ > obsojen/ADJ
liječiti/ADJ > zdravljen/ADJ
sačuvati/ADJ > ohranjen/ADJ
ukloniti/ADJ > odstranjen/ADJ
pozvati/ADJ > povabljen/ADJ
obavijestiti/ADJ > obveščen/ADJ
trčati/ADJ > tečen/ADJ
voziti/ADJ > vozen/ADJ
proglasiti/ADJ > razglašen/ADJ
čitati/ADJ > bran/ADJ
pročitati/ADJ > prebran/ADJ
kazati/ADJ > povedan/ADJ
pitati/ADJ > vprašan/ADJ
tražiti/ADJ > iskan/ADJ
ostaviti/ADJ > pusten/ADJ
obećati/ADJ > obljubljen/ADJ
voljeti/ADJ > ljubljen/ADJ
spremiti/ADJ > shranjen/ADJ
pripremiti/ADJ > pripravljen/ADJ
nositi/ADJ > nosen/ADJ
rasti/ADJ > rasen/ADJ
obaviti/ADJ > opravljen/ADJ
analizirati/ADJ > analiziran/ADJ
ati/ADJ > jen/ADJ
baciti/ADJ > spraven/ADJ
baviti/ADJ > praven/ADJ
boljeti/ADJ > bolen/ADJ
boriti/ADJ > boren/ADJ
brati/ADJ > bran/ADJ
brijati/ADJ > bran/ADJ
brojati/ADJ > bran/ADJ
brzati/ADJ > bran/ADJ
cijeniti/ADJ > cenjen/ADJ
cijepati/ADJ > cepljen/ADJ
cijepiti/ADJ > cepljen/ADJ
dati/ADJ > dan/ADJ
devastirati/ADJ > opustošen/ADJ
dijeliti/ADJ > delen/ADJ
diplomirati/ADJ > diplomiran/ADJ
disciplinirati/ADJ > discipliniran/ADJ
dizajnirati/ADJ > oblikovan/ADJ
djeliti/ADJ > delen/ADJ
dobaciti/ADJ > dobljen/ADJ
dobiti/ADJ > dobljen/ADJ
dodirivati/ADJ > dodan/ADJ
dokazivati/ADJ > dokazan/ADJ
dopuniti/ADJ > dopolnjen/ADJ
dopuštati/ADJ > dopusten/ADJ
doseći/ADJ > dosežen/ADJ
dospjeti/ADJ > pojaven/ADJ
dostaviti/ADJ > dostaven/ADJ
dostići/ADJ > dosežen/ADJ
dotaći/ADJ > omenjen/ADJ
dovoditi/ADJ > odpeljan/ADJ
drobiti/ADJ > droben/ADJ
formirati/ADJ > tvoren/ADJ
glasiti/ADJ > glasen/ADJ
glasovati/ADJ > voljen/ADJ
gnjaviti/ADJ > spraven/ADJ
govoriti/ADJ > govoren/ADJ
graditi/ADJ > grajen/ADJ
grijati/ADJ > ogret/ADJ
hladiti/ADJ > hladen/ADJ
htjeti/ADJ > želen/ADJ
ignorirati/ADJ > preziran/ADJ
implementirati/ADJ > izvajan/ADJ
iskazivati/ADJ > izkazan/ADJ
isključiti/ADJ > izključen/ADJ
iskorištavati/ADJ > izkoriščan/ADJ
iskusiti/ADJ > izkušen/ADJ
ispisivati/ADJ > izpisan/ADJ
isplanirati/ADJ > načrtovan/ADJ
isplaćivati/ADJ > izplačan/ADJ
ispostaviti/ADJ > izpostavljen/ADJ
ispoštovati/ADJ > spoštovan/ADJ
ispratiti/ADJ > prečen/ADJ
ispraviti/ADJ > popravljen/ADJ
isprazniti/ADJ > izpraznjen/ADJ
ispredati/ADJ > predan/ADJ
isprintati/ADJ > izdelan/ADJ
isprobati/ADJ > preizkušen/ADJ
ispustiti/ADJ > izpuščen/ADJ
ispuštati/ADJ > spuščen/ADJ
istaći/ADJ > poudarjen/ADJ
istiskivati/ADJ > iztisnjen/ADJ
istražiti/ADJ > stražen/ADJ
istraživati/ADJ > preiskovan/ADJ
isušiti/ADJ > sušen/ADJ
isušivati/ADJ > sušen/ADJ
izaći/ADJ > jen/ADJ
izbaciti/ADJ > izločen/ADJ
izbacivati/ADJ > izboljšan/ADJ
izbaviti/ADJ > zavit/ADJ
izbjeći/ADJ > umaknjen/ADJ
izbrojati/ADJ > izbran/ADJ
izglasavati/ADJ > izglasovan/ADJ
izgledati/ADJ > gledan/ADJ
izgovoriti/ADJ > govoren/ADJ
izgubiti/ADJ > izgubljen/ADJ
izjaviti/ADJ > povedan/ADJ
izjednačiti/ADJ > izenačen/ADJ
izlagati/ADJ > zlagan/ADJ
izlučiti/ADJ > izločen/ADJ
izmakati/ADJ > izgubljen/ADJ
iznenaditi/ADJ > presenečen/ADJ
iznevjeriti/ADJ > razočaran/ADJ
iznijeti/ADJ > izrečen/ADJ
iznositi/ADJ > nosen/ADJ
izreći/ADJ > izrečen/ADJ
izumiti/ADJ > izumljen/ADJ
izvaditi/ADJ > vajen/ADJ
izvesti/ADJ > izveden/ADJ
izvlačiti/ADJ > privlačen/ADJ
izvoziti/ADJ > izvozen/ADJ
iščekivati/ADJ > pričakovan/ADJ
jamčiti/ADJ > zagotovljen/ADJ
javiti/ADJ > javen/ADJ
konstruirati/ADJ > konstruiran/ADJ
krasiti/ADJ > krasen/ADJ
krasti/ADJ > krasen/ADJ
kratiti/ADJ > kraten/ADJ
krenuti/ADJ > ubran/ADJ
kretati/ADJ > krožen/ADJ
kriti/ADJ > krit/ADJ
krstiti/ADJ > krsten/ADJ
kružiti/ADJ > krožen/ADJ
kršiti/ADJ > kršen/ADJ
kupiti/ADJ > kupljen/ADJ
kupovati/ADJ > kupljen/ADJ
kužiti/ADJ > krožen/ADJ
lažiti/ADJ > lažen/ADJ
letiti/ADJ > leten/ADJ
letjeti/ADJ > leten/ADJ
ljubiti/ADJ > ljubljen/ADJ
ljutiti/ADJ > ločen/ADJ
locirati/ADJ > določen/ADJ
maziti/ADJ > man/ADJ
mijenjati/ADJ > spremenjen/ADJ
miješati/ADJ > mešan/ADJ
mokriti/ADJ > jen/ADJ
moći/ADJ > močen/ADJ
mutiti/ADJ > močen/ADJ
mučiti/ADJ > mučen/ADJ
nabaviti/ADJ > nabaven/ADJ
nabrajati/ADJ > nabran/ADJ
nabrojati/ADJ > nabran/ADJ
nadgledati/ADJ > gledan/ADJ
nadograditi/ADJ > nadgrajen/ADJ
nadzirati/ADJ > nadzorovan/ADJ
nagovijestiti/ADJ > omenjen/ADJ
nagraditi/ADJ > nagraden/ADJ
nalagati/ADJ > zahtevan/ADJ
namjeravati/ADJ > nameravan/ADJ
namjestiti/ADJ > nameščen/ADJ
nanositi/ADJ > nosen/ADJ
naoružati/ADJ > oborožen/ADJ
napomenuti/ADJ > poudarjen/ADJ
napuniti/ADJ > napolnjen/ADJ
narediti/ADJ > narejen/ADJ
narezivati/ADJ > narezan/ADJ
naručiti/ADJ > naročen/ADJ
nasmijati/ADJ > nasmejan/ADJ
nasmiješiti/ADJ > smešen/ADJ
nastradati/ADJ > zmanjšan/ADJ
nateći/ADJ > zatečen/ADJ
natjerati/ADJ > izkoriščen/ADJ
navići/ADJ > navit/ADJ
navoditi/ADJ > navojen/ADJ
načuditi/ADJ > čuden/ADJ
naštetiti/ADJ > prizadet/ADJ
naštimati/ADJ > naštet/ADJ
nedostajati/ADJ > pogrešan/ADJ
nuditi/ADJ > ponujan/ADJ
obasjati/ADJ > obešen/ADJ
obati/ADJ > opran/ADJ
obavezivati/ADJ > obvezan/ADJ
objediniti/ADJ > prebujen/ADJ
objesiti/ADJ > obešen/ADJ
oblačiti/ADJ > oblačen/ADJ
obnoviti/ADJ > obnovljen/ADJ
oboljeti/ADJ > bolen/ADJ
oboriti/ADJ > podrt/ADJ
oboružati/ADJ > oborožen/ADJ
obratiti/ADJ > obrnjen/ADJ
obračunavati/ADJ > obračunan/ADJ
obrnuti/ADJ > obrnjen/ADJ
obuhvaćati/ADJ > nujen/ADJ
obustaviti/ADJ > prekinjen/ADJ
obvezati/ADJ > zavezan/ADJ
obvezivati/ADJ > zavezan/ADJ
ocijeniti/ADJ > ocenjen/ADJ
odbaciti/ADJ > zavrnjen/ADJ
odgledati/ADJ > gledan/ADJ
odgojiti/ADJ > vzgojen/ADJ
odgovarati/ADJ > odgovoren/ADJ
odgovoriti/ADJ > odgovoren/ADJ
odigravati/ADJ > odigran/ADJ
odjaviti/ADJ > javen/ADJ
odložiti/ADJ > odložen/ADJ
odmaknuti/ADJ > odmaknjen/ADJ
odnositi/ADJ > nosen/ADJ
odobravati/ADJ > odobren/ADJ
odraziti/ADJ > prizadet/ADJ
odreći/ADJ > odpovedan/ADJ
održati/ADJ > ohranjen/ADJ
odstupati/ADJ > odstopen/ADJ
odstupiti/ADJ > odstopen/ADJ
odudarati/ADJ > udaren/ADJ
oduprijeti/ADJ > odprt/ADJ
odustati/ADJ > umaknjen/ADJ
oduzeti/ADJ > odvzet/ADJ
odvoditi/ADJ > voden/ADJ
oglasiti/ADJ > oglasen/ADJ
ograditi/ADJ > ograjen/ADJ
ohladiti/ADJ > ohlajen/ADJ
ojačati/ADJ > okrepljen/ADJ
okarakterizirati/ADJ > opisan/ADJ
okončati/ADJ > odpravljen/ADJ
okretati/ADJ > vrten/ADJ
okusiti/ADJ > okusen/ADJ
okušati/ADJ > okusen/ADJ
omekšati/ADJ > mešan/ADJ
omogućiti/ADJ > omogočen/ADJ
onemogućavati/ADJ > onemogočen/ADJ
onemogućiti/ADJ > onemogočen/ADJ
opadati/ADJ > odrezan/ADJ
opasti/ADJ > zmanjšan/ADJ
opaziti/ADJ > opazen/ADJ
opisivati/ADJ > opisan/ADJ
oplemeniti/ADJ > plemenit/ADJ
opovrći/ADJ > zavrnjen/ADJ
oprati/ADJ > opran/ADJ
opravdati/ADJ > opravljen/ADJ
opravdavati/ADJ > opravljen/ADJ
opredijeliti/ADJ > opredeljen/ADJ
opremati/ADJ > opravljen/ADJ
oprostiti/ADJ > oproščen/ADJ
opustiti/ADJ > sproščen/ADJ
osiguravati/ADJ > razdeljen/ADJ
osjeti/ADJ > sen/ADJ
osjetiti/ADJ > čuten/ADJ
oslabiti/ADJ > oslabljen/ADJ
oslobađati/ADJ > sproščen/ADJ
osmisliti/ADJ > oblikovan/ADJ
osnivati/ADJ > osnovan/ADJ
osti/ADJ > jen/ADJ
ostvariti/ADJ > povečan/ADJ
osvojiti/ADJ > osvojen/ADJ
osvrnuti/ADJ > omenjen/ADJ
otežati/ADJ > otežen/ADJ
otiskivati/ADJ > stisnjen/ADJ
otisnuti/ADJ > stisnjen/ADJ
otići/ADJ > vstopen/ADJ
otpjevati/ADJ > odpet/ADJ
otvarati/ADJ > odprt/ADJ
ozdraviti/ADJ > ozdravljen/ADJ
očistiti/ADJ > očiščen/ADJ
oštetiti/ADJ > poškodovan/ADJ
peći/ADJ > pečen/ADJ
plaćati/ADJ > plačan/ADJ
pobuđivati/ADJ > učen/ADJ
podjeliti/ADJ > podeljen/ADJ
podrazumijevati/ADJ > zahtevan/ADJ
podrediti/ADJ > podrejen/ADJ
podsjećati/ADJ > pozabljen/ADJ
podudarati/ADJ > poudarjen/ADJ
podudariti/ADJ > poudarjen/ADJ
poduzimati/ADJ > narejen/ADJ
podučiti/ADJ > poučen/ADJ
pogledati/ADJ > gledan/ADJ
pogoršati/ADJ > povečan/ADJ
pogriješiti/ADJ > storjen/ADJ
pogurati/ADJ > poslan/ADJ
pohvaliti/ADJ > pohvalen/ADJ
poigrati/ADJ > igran/ADJ
poigravati/ADJ > igran/ADJ
pojaviti/ADJ > pojaven/ADJ
pojednostaviti/ADJ > poenostavljen/ADJ
pojmiti/ADJ > pojaven/ADJ
pojuriti/ADJ > uren/ADJ
pokazati/ADJ > izkazan/ADJ
pokopasti/ADJ > pokopan/ADJ
pokoriti/ADJ > preplavljen/ADJ
pokositi/ADJ > obsojen/ADJ
pokupiti/ADJ > kupljen/ADJ
polarizirati/ADJ > polariziran/ADJ
poletjeti/ADJ > poleten/ADJ
pomaknuti/ADJ > pomaknjen/ADJ
pomiješati/ADJ > pomešan/ADJ
pomučiti/ADJ > mučen/ADJ
ponijeti/ADJ > vzet/ADJ
ponoviti/ADJ > ponoven/ADJ
popeti/ADJ > zapet/ADJ
popraviti/ADJ > popravljen/ADJ
poprimiti/ADJ > popravljen/ADJ
popuniti/ADJ > zapolnjen/ADJ
porasti/ADJ > povečan/ADJ
poravnati/ADJ > poravnan/ADJ
poremetiti/ADJ > povzročen/ADJ
poreći/ADJ > presenečen/ADJ
poručiti/ADJ > poročen/ADJ
posjećivati/ADJ > obiskan/ADJ
pospremati/ADJ > pospremljen/ADJ
posredovati/ADJ > posredovan/ADJ
postupati/ADJ > odstopen/ADJ
postupiti/ADJ > odstopen/ADJ
posustajati/ADJ > pusten/ADJ
posvaditi/ADJ > posajen/ADJ
posvetati/ADJ > posvečen/ADJ
potegnuti/ADJ > potegnjen/ADJ
poticati/ADJ > spodbuden/ADJ
potiskivati/ADJ > potisnjen/ADJ
potisnuti/ADJ > potisnjen/ADJ
potkopasti/ADJ > uničen/ADJ
potpisivati/ADJ > podpisan/ADJ
potražiti/ADJ > preverjen/ADJ
potresati/ADJ > potresen/ADJ
potresti/ADJ > potresen/ADJ
potući/ADJ > poten/ADJ
poučiti/ADJ > poučen/ADJ
povećavati/ADJ > povečan/ADJ
povlačiti/ADJ > privlačen/ADJ
povratiti/ADJ > povrnjen/ADJ
povrijediti/ADJ > poškodovan/ADJ
pozdraviti/ADJ > pozdraven/ADJ
poznati/ADJ > poznan/ADJ
poznavati/ADJ > poznan/ADJ
poći/ADJ > sklonjen/ADJ
počasti/ADJ > slaven/ADJ
počastiti/ADJ > časten/ADJ
počinjati/ADJ > začet/ADJ
pošalti/ADJ > pisan/ADJ
poštivati/ADJ > spoštovan/ADJ
praviti/ADJ > praven/ADJ
prebaciti/ADJ > preseljen/ADJ
predati/ADJ > predan/ADJ
predavati/ADJ > predan/ADJ
predlagati/ADJ > predlagan/ADJ
predstaviti/ADJ > predstavljen/ADJ
predviđati/ADJ > predviden/ADJ
predvoditi/ADJ > voden/ADJ
pregršti/ADJ > pridobljen/ADJ
preimenovati/ADJ > spremenjen/ADJ
prekidati/ADJ > prekinjen/ADJ
prekršiti/ADJ > kršen/ADJ
prenijeti/ADJ > prenesen/ADJ
prenositi/ADJ > širen/ADJ
preoblačiti/ADJ > oblačen/ADJ
preporučiti/ADJ > priporočen/ADJ
prepričati/ADJ > prepričan/ADJ
prepričavati/ADJ > prepričan/ADJ
prepustiti/ADJ > prepuščen/ADJ
prepuštati/ADJ > prepuščen/ADJ
preračunati/ADJ > preračunan/ADJ
presaditi/ADJ > saden/ADJ
preseliti/ADJ > preseljen/ADJ
presložiti/ADJ > preložen/ADJ
prestići/ADJ > podrt/ADJ
prestrašiti/ADJ > prestrašen/ADJ
presuditi/ADJ > soden/ADJ
pretiti/ADJ > prečen/ADJ
pretpostaviti/ADJ > predpostavljen/ADJ
pretresati/ADJ > pretresen/ADJ
preusmjeravati/ADJ > preusmerjen/ADJ
preuzimati/ADJ > prevzet/ADJ
prevariti/ADJ > preverjen/ADJ
preveslati/ADJ > preveden/ADJ
prevesti/ADJ > preveden/ADJ
prezirati/ADJ > preziran/ADJ
prezuzeti/ADJ > privzet/ADJ
preživjeti/ADJ > preživet/ADJ
pribaviti/ADJ > pripravljen/ADJ
pridobiti/ADJ > pridobljen/ADJ
pridonijeti/ADJ > spodbuden/ADJ
pridružiti/ADJ > pridružen/ADJ
pridruživati/ADJ > pridružen/ADJ
pridržavati/ADJ > pridržan/ADJ
prigrliti/ADJ > sprejet/ADJ
prihraniti/ADJ > prihranjen/ADJ
prihvaćati/ADJ > sprejet/ADJ
prikazivati/ADJ > prikazan/ADJ
prikliještiti/ADJ > stisnjen/ADJ
priključiti/ADJ > priključen/ADJ
prilagoditi/ADJ > prilagojen/ADJ
primjećivati/ADJ > opazen/ADJ
priopćiti/ADJ > podan/ADJ
pripaziti/ADJ > vzet/ADJ
pripremati/ADJ > pripravljen/ADJ
prirediti/ADJ > prirejen/ADJ
prisegnuti/ADJ > zaprisežen/ADJ
pristupati/ADJ > pristopen/ADJ
pristupiti/ADJ > pristopen/ADJ
privlačiti/ADJ > privlačen/ADJ
priznavati/ADJ > priznan/ADJ
probuditi/ADJ > prebujen/ADJ
prodavati/ADJ > prodajan/ADJ
prodrmati/ADJ > prodan/ADJ
produživati/ADJ > razširjen/ADJ
proganjati/ADJ > preganjan/ADJ
proglašavati/ADJ > razglašen/ADJ
prognati/ADJ > pregnan/ADJ
progovoriti/ADJ > pregovoren/ADJ
prolaziti/ADJ > vozen/ADJ
proletjeti/ADJ > poleten/ADJ
promatrati/ADJ > obravnavan/ADJ
promjeniti/ADJ > spremenjen/ADJ
pronalaziti/ADJ > iskan/ADJ
pronositi/ADJ > nosen/ADJ
propisivati/ADJ > opisan/ADJ
propovijedati/ADJ > prepovedan/ADJ
propustiti/ADJ > prepuščen/ADJ
proračunavati/ADJ > preračunan/ADJ
prositi/ADJ > prosen/ADJ
proslijediti/ADJ > spraven/ADJ
prosuditi/ADJ > soden/ADJ
prosuti/ADJ > prosen/ADJ
protresti/ADJ > pretresen/ADJ
proučavati/ADJ > proučevan/ADJ
provesti/ADJ > izveden/ADJ
prozvati/ADJ > kritiziran/ADJ
proširiti/ADJ > razširjen/ADJ
proširivati/ADJ > razširjen/ADJ
proživjeti/ADJ > preživet/ADJ
pružati/ADJ > sprožen/ADJ
pružiti/ADJ > podprt/ADJ
puniti/ADJ > polnjen/ADJ
puštati/ADJ > upoštevan/ADJ
pčeti/ADJ > začet/ADJ
rabiti/ADJ > rabljen/ADJ
raspisati/ADJ > razpisan/ADJ
raspisivati/ADJ > razpisan/ADJ
rasporediti/ADJ > razporejen/ADJ
raspršivati/ADJ > razpršen/ADJ
rastopiti/ADJ > raztopljen/ADJ
rasuti/ADJ > rasen/ADJ
razdvojiti/ADJ > podvojen/ADJ
razgovarati/ADJ > govoren/ADJ
razići/ADJ > razen/ADJ
razočarati/ADJ > razočaran/ADJ
razraditi/ADJ > uporaben/ADJ
razriješiti/ADJ > razrešen/ADJ
razumijevati/ADJ > razumen/ADJ
razvaliti/ADJ > razvit/ADJ
razvijati/ADJ > grajen/ADJ
referirati/ADJ > navezan/ADJ
rehabilitirati/ADJ > odločen/ADJ
riješiti/ADJ > rešen/ADJ
roditi/ADJ > rojen/ADJ
sadržati/ADJ > zadržan/ADJ
sagraditi/ADJ > grajen/ADJ
sahraniti/ADJ > shranjen/ADJ
sakriti/ADJ > skrit/ADJ
saviti/ADJ > zavit/ADJ
sazreti/ADJ > zazrt/ADJ
secirati/ADJ > sekan/ADJ
sjuriti/ADJ > uren/ADJ
skloniti/ADJ > sklonjen/ADJ
skrbeći/ADJ > skrben/ADJ
skrpati/ADJ > skrben/ADJ
slagati/ADJ > zavrnjen/ADJ
slaviti/ADJ > slaven/ADJ
sletjeti/ADJ > leten/ADJ
smekšati/ADJ > smešen/ADJ
smiješiti/ADJ > smešen/ADJ
smjestiti/ADJ > postavljen/ADJ
snižavati/ADJ > znižan/ADJ
snositi/ADJ > nosen/ADJ
spašavati/ADJ > rešen/ADJ
spoznati/ADJ > spoznan/ADJ
sprejati/ADJ > sprejet/ADJ
spustiti/ADJ > spuščen/ADJ
srediti/ADJ > urejen/ADJ
srezati/ADJ > omejen/ADJ
sročiti/ADJ > poročen/ADJ
sručiti/ADJ > poročen/ADJ
srušiti/ADJ > porušen/ADJ
staviti/ADJ > položen/ADJ
stegnuti/ADJ > stegnjen/ADJ
stisnuti/ADJ > stisnjen/ADJ
stići/ADJ > dosežen/ADJ
stradati/ADJ > ponesrečen/ADJ
sudariti/ADJ > udaren/ADJ
suditi/ADJ > soden/ADJ
suglasiti/ADJ > glasen/ADJ
suočiti/ADJ > soočen/ADJ
suslaviti/ADJ > slaven/ADJ
sušiti/ADJ > sušen/ADJ
svidjeti/ADJ > viden/ADJ
svoditi/ADJ > voden/ADJ
svrstati/ADJ > vrsten/ADJ
svrstavati/ADJ > vrsten/ADJ
tajiti/ADJ > tajen/ADJ
teoretizirati/ADJ > trden/ADJ
teći/ADJ > tečen/ADJ
tresti/ADJ > stresen/ADJ
tretirati/ADJ > obravnavan/ADJ
truditi/ADJ > truden/ADJ
trzati/ADJ > tren/ADJ
tužiti/ADJ > tožen/ADJ
tvoriti/ADJ > tvoren/ADJ
tvrditi/ADJ > trden/ADJ
udarati/ADJ > udaren/ADJ
udariti/ADJ > udaren/ADJ
udružiti/ADJ > združen/ADJ
udruživati/ADJ > združen/ADJ
udvostručiti/ADJ > podvojen/ADJ
udvostručivati/ADJ > podvojen/ADJ
ugovoriti/ADJ > govoren/ADJ
ugraditi/ADJ > ograjen/ADJ
ugroziti/ADJ > ogrožen/ADJ
ukidati/ADJ > ukinjen/ADJ
ukinuti/ADJ > ukinjen/ADJ
uklopiti/ADJ > vklopljen/ADJ
ukrasiti/ADJ > okrasen/ADJ
ukrasti/ADJ > ukraden/ADJ
ukrati/ADJ > ukraden/ADJ
uletiti/ADJ > leten/ADJ
uletjeti/ADJ > leten/ADJ
uloviti/ADJ > ulovljen/ADJ
uložiti/ADJ > vložen/ADJ
umiriti/ADJ > umirjen/ADJ
unaprijediti/ADJ > narejen/ADJ
unijeti/ADJ > vnet/ADJ
uništiti/ADJ > uničen/ADJ
unositi/ADJ > nosen/ADJ
upisivati/ADJ > spisan/ADJ
upitati/ADJ > vprašan/ADJ
uplatiti/ADJ > plačan/ADJ
upotrebljavati/ADJ > uporabljan/ADJ
upotrijebiti/ADJ > uporaben/ADJ
upoznavati/ADJ > spoznan/ADJ
upustiti/ADJ > spuščen/ADJ
uputiti/ADJ > sestavljen/ADJ
uraditi/ADJ > storjen/ADJ
uravnoteživati/ADJ > uravnotežen/ADJ
urediti/ADJ > urejen/ADJ
uručiti/ADJ > vročen/ADJ
useliti/ADJ > preseljen/ADJ
uskladiti/ADJ > usklajen/ADJ
uslijediti/ADJ > pospremljen/ADJ
uslišiti/ADJ > slišen/ADJ
usmjeriti/ADJ > usmerjen/ADJ
usmrtiti/ADJ > ubit/ADJ
usredotočivati/ADJ > osredotočen/ADJ
ustanoviti/ADJ > ustanovljen/ADJ
ustupiti/ADJ > vstopen/ADJ
ustvrditi/ADJ > trden/ADJ
usuditi/ADJ > soden/ADJ
utažiti/ADJ > otežen/ADJ
utipkati/ADJ > vtipkan/ADJ
utopiti/ADJ > topen/ADJ
uveziti/ADJ > zvezan/ADJ
uvidjeti/ADJ > viden/ADJ
uviti/ADJ > zvit/ADJ
uvlačiti/ADJ > prisilen/ADJ
uvoditi/ADJ > voden/ADJ
uvrstiti/ADJ > uvrščen/ADJ
uzdržavati/ADJ > vzdrževan/ADJ
uzmeti/ADJ > vzet/ADJ
uznemiravati/ADJ > vznemirjen/ADJ
uznemiriti/ADJ > vznemirjen/ADJ
uznemirivati/ADJ > vznemirjen/ADJ
uzvratiti/ADJ > vrnjen/ADJ
učinti/ADJ > učen/ADJ
učiti/ADJ > učen/ADJ
uštedjeti/ADJ > prihranjen/ADJ
vaditi/ADJ > vajen/ADJ
viđati/ADJ > viden/ADJ
vjenčati/ADJ > poročen/ADJ
voditi/ADJ > voden/ADJ
vraćati/ADJ > vrnjen/ADJ
vrtiti/ADJ > vrten/ADJ
vrtjeti/ADJ > vrten/ADJ
zabiti/ADJ > zadet/ADJ
zadesiti/ADJ > zadet/ADJ
zadiviti/ADJ > zadavljen/ADJ
zadobiti/ADJ > zaslužen/ADJ
zadovoljavati/ADJ > zadovoljen/ADJ
zadužiti/ADJ > zadolžen/ADJ
zagrijati/ADJ > zagrenjen/ADJ
zahtijevati/ADJ > zahtevan/ADJ
zahtjevati/ADJ > zahtevan/ADJ
zahuktavati/ADJ > zahtevan/ADJ
zahvaliti/ADJ > zahvalen/ADJ
zajamčiti/ADJ > zmoten/ADJ
zakloniti/ADJ > skrit/ADJ
zakopati/ADJ > zakopan/ADJ
zaljubiti/ADJ > zaljubljen/ADJ
založiti/ADJ > založen/ADJ
zamoliti/ADJ > prosen/ADJ
zanemarivati/ADJ > zanemarjen/ADJ
zaobići/ADJ > zaobljen/ADJ
zaoštravati/ADJ > zaostren/ADJ
zaoštriti/ADJ > zaostren/ADJ
zapeti/ADJ > zapet/ADJ
zapečatiti/ADJ > zapečaten/ADJ
zapostaviti/ADJ > postavljen/ADJ
zapovjedati/ADJ > povedan/ADJ
zaprijetiti/ADJ > prečen/ADJ
zaprljati/ADJ > zaprt/ADJ
zaputiti/ADJ > poten/ADJ
zasipati/ADJ > zaspan/ADJ
zasluživati/ADJ > zaslužen/ADJ
zaspati/ADJ > zaspan/ADJ
zastojati/ADJ > ustaven/ADJ
zastupati/ADJ > zastopan/ADJ
zatezati/ADJ > zavezan/ADJ
zateći/ADJ > zatečen/ADJ
zatresti/ADJ > zaprt/ADJ
završavati/ADJ > končan/ADJ
zavući/ADJ > zavit/ADJ
začuditi/ADJ > začuden/ADJ
zaštititi/ADJ > zaščiten/ADJ
zbrojiti/ADJ > zbran/ADJ
zgriješiti/ADJ > zgrešen/ADJ
zgroziti/ADJ > zgrožen/ADJ
znojati/ADJ > znan/ADJ
zrcaliti/ADJ > zrcalen/ADJ
zvati/ADJ > imenovan/ADJ
ćutiti/ADJ > čuten/ADJ
čuditi/ADJ > čuden/ADJ
širiti/ADJ > širen/ADJ
šokirati/ADJ > šokiran/ADJ
štediti/ADJ > prihranjen/ADJ
