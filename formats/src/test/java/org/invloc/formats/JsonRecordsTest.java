package org.invloc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.formats.Samples.assertRefused;
import static org.invloc.formats.Samples.read;
import static org.invloc.formats.Samples.spell;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonRecordsTest {
    private static final String RECORDS = "{'id':'a','lat':52,'lon':4,'w':3},{'id':'b','lat':51,'lon':5,'w':'6'}";
    private static final String CLIENTS = "a 4 52 3 / b 5 51 6";
    private static final String A = GeoJsonTest.feature("4,52", "'id':'a','w':3");
    private static final String B = GeoJsonTest.feature("5,51", "'id':'b','w':6");

    private static String json(String text) {
        return text.replace("@", RECORDS).replace("#", A + "," + B).replace('\'', '"');
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[@]",
                "{'count':2,'formatVersion':7,'data':{'stores':[@]}}",
                "{'id':'a','lat':52,'lon':4,'w':3}~{'id':'b','lat':51,'lon':5,'w':6}",
                "[{'id':'a','at':{'lat':52,'lng':4},'w':3},{'id':'b','at':{'lat':51,'lng':5},'w':6}]",
                "[{'id':'a','w':3,'geometry':{'type':'Point','coordinates':[4,52]}},"
                        + "{'id':'b','w':6,'geometry':{'type':'Point','coordinates':[5,51]}}]",
                "{'type':'FeatureCollection','properties':{'id':'all','weight':9},'features':[#]}",
                "{'formatVersion':'2.1','geographic':false,'features':[#],'type':'FeatureCollection'}",
                "{'depots':[{'lat':1,'lon':2}],'type':'FeatureCollection','features':[#]}",
            })
    void recordsAndFeaturesAreFoundWhereverTheyLie(String text) {
        ClientFile file = read(json(text));

        assertThat(spell(file)).isEqualTo(CLIENTS);
        assertThat(file.clients().isGeographic()).isTrue();
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void aSequenceMayStartEachFeatureWithARecordSeparator() {
        assertThat(spell(read("\u001E" + A + "~\u001E" + B + "~"))).isEqualTo(CLIENTS);
    }

    @Test
    void oneOfSeveralListsIsChosenAsASheetIs() {
        String lists = json("{'depots':[{'lat':1,'lon':2,'w':1}],'stores':[@]}");

        assertRefused(() -> read(lists)).hasMessageContainingAll("depots", "stores", "`sheet`");
        assertThat(spell(read(ClientReader.builder().sheet("stores"), lists))).isEqualTo(CLIENTS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'stores':[{'id':'z','lat':null,'lon':null,'w':1},@]}",
                "[@,{'id':'z','w':1}]",
                "{'type':'FeatureCollection','features':[#,{'type':'Feature','geometry':null,'properties':{'w':1}}]}",
            })
    void theRemedyForARecordWithoutAPlaceWorks(String text) {
        assertRefused(() -> read(json(text))).hasMessageContaining("skip-incomplete");
        assertThat(spell(read(ClientReader.builder().skipIncomplete(), json(text))))
                .isEqualTo(CLIENTS);
    }

    @Test
    void theRemedyForUnknownNamesWorks() {
        String text = json("{'rows':[{'up':52,'along':4}]}");

        assertRefused(() -> read(text)).hasMessageContainingAll("\"up\", \"along\"", "column lat=NAME");
        assertThat(spell(read(ClientReader.builder().column("lat", "up").column("lon", "along"), text)))
                .isEqualTo("1 4 52 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'id':['a','b'],'lat':[52,51],'lon':[4,5],'w':[3,6]}",
                "{'id':{'0':'a','1':'b'},'lat':{'1':51,'0':52},'lon':{'0':4,'1':5},'w':{'0':3,'1':6}}",
                "{'lat':{'a':52,'b':51},'lon':{'a':4,'b':5},'w':{'a':3,'b':6}}",
                "{'a':{'lat':52,'lon':4,'w':3},'b':{'lat':51,'lon':5,'w':6}}",
                "{'columns':['lat','lon','w'],'index':['a','b'],'data':[[52,4,3],[51,5,6]]}",
            })
    void aDataFrameIsReadInAnyOrientation(String text) {
        assertThat(spell(read(json(text)))).isEqualTo(CLIENTS);
    }

    @Test
    void aColumnThatIsTooShortLeavesRowsIncomplete() {
        assertRefused(() -> read(json("{'lat':[52,51],'lon':[4]}"))).hasMessageContainingAll("record 2", "empty");
    }
}
