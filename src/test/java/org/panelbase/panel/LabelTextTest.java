package org.panelbase.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbase.panel.LabelText.Model;

class LabelTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            B156HAN07.0                        |            | b156han070
            NV156FHM-N48 V8.1                  |            | nv156fhmn48v81 nv156fhmn48
            NV156FHM-N48V8.1                   |            | nv156fhmn48v81 nv156fhmn48
            N156HCA-EAB Rev.C1                 |            | n156hcaeabrevc1 n156hcaeabc1 n156hcaeab
            N156HCA -EAB REV: C1               |            | n156hcaeabrevc1 n156hcaeabc1 n156hcaeab n156hca
            N156HCA-EAB_C1                     |            | n156hcaeabc1 n156hcaeab
            LTN097XL01 - A01                   |            | ltn097xl01a01 ltn097xl01
            screen- B156HAN07,0HW0A.pdf        |            | b156han070hw0a b156han070
            ATNA56WR06-0 OLED                  |            | atna56wr060 atna56wr06
            P/N:AT070TN92 7 inch S/N:12345678  |            | at070tn92
            B156HAN07.0 HW0A                   |            | b156han070hw0a b156han070
            B156HAN07.0 H/W:0A F/W:1           |            | b156han070hw0afw1 b156han070hw0a b156han070
            B116XW03 V.0 HW4A                  |            | b116xw03v0hw4a b116xw03v0 b116xw03
            LP156WF6 (SP)(B1)                  |            | lp156wf6spb1
            LG Display LP156WF6(SP)(B1)        | LG Display | lp156wf6spb1
            lp156wf6 spb1                      |            | lp156wf6spb1 lp156wf6
            AU Optronics B156HAN07.0           | AUO        | b156han070
            auo-b156han07.0                    | AUO        | b156han070
            IVO M140NWR4 R1                    | InfoVision | m140nwr4r1 m140nwr4
            HSD050IDW1-A20-0299                |            | hsd050idw1a200299 hsd050idw1a20
            Ｂ１５６ＨＡＮ０７．０　ＨＷ０Ａ   |            | b156han070hw0a b156han070
            京东方NV156FHM–N48液晶屏           | BOE        | nv156fhmn48
            MODEL NO: B156HAN07.0              |            | b156han070
            Model:LTN097XL01-A01               |            | ltn097xl01a01
            B156 HAN07.0 HW0A                  |            | b156han070hw0a b156han070
            New 15.6" FHD 1920x1080 IPS 144Hz LED LCD Screen B156HAN07.0 eDP 40pin Matte | | b156han070
            Screen for Lenovo T480s 5D10R29527 N140HCA-EAC FHD 30-Pin | | n140hcaeac t480s 5d10r29527
            B156HAN02.1/NV156FHM-N48 300nits 72%NTSC | | b156han021 nv156fhmn48
            panel-simple-dp-aux aux-3-0058: Detected AUO B116XAK01.0 (0x405c) | AUO | b116xak010
            Alphanumeric Data String: 'B156HAN07.0 ' | | b156han070
            15.6 inch 1920x1080 matte          |            |
            MONITOR\\AUO70ED\\{4d36e96e-e325-11ce-bfc1-08002be10318}\\0001 | AUO |
            """)
    void readsTheMakerAndTheModelsKeys(String text, String maker, String keys) {
        LabelText label = LabelText.read(text);
        assertThat(label.maker() == null ? null : label.maker().name()).isEqualTo(maker);
        assertThat(String.join(" ", label.keys())).isEqualTo(keys == null ? "" : keys);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            AUO70ED                                                            | AUO70ED
            auo70ed                                                            | AUO70ED
            MONITOR\\AUO70ED\\{4d36e96e-e325-11ce-bfc1-08002be10318}\\0001     | AUO70ED
            DISPLAY\\AUO70ED\\4&33fd3a7c&0&UID4165                             | AUO70ED
            \\\\?\\DISPLAY#XYZ0921#4&33fd3a7c&0&UID4165                        | XYZ0921
            AU Optronics 0x70ed                                                | AUO70ED
            AUO 0x70ED                                                         | AUO70ED
            Monitor-1: eDP-1 model: LG Display 0x0563 built: 2018 res: 1920x1080 | LGD0563 LGP0563 LPL0563
            Chimei Innolux Corporation 0x14D5 0x00000000                       | CMN14D5 INL14D5 INX14D5
            Unknown panel CMN 0x142b, using conservative timings               | CMN142B
            aux-3-0058: Detected AUO B116XAK01.0 (0x405c)                      | AUO405C
            AU Optronics LCD Monitor AUO21ED 1920x1080 344x194mm 15.5-inch     | AUO21ED
            Manufacturer: AUO Model: 28909 Made in: 2020                       | AUO70ED
            Manufacturer: BOE Model: 1863                                      | BOE0747
            Manufacturer: AUO Model 4214 Serial Number 0                       | AUO1076 AUO4214
            (II) modeset(0): Manufacturer: LGD  Model: 351  Serial#: 0         | LGD0351
            (II) modeset(0): EDID vendor "AUO", prod id 28909                  | AUO70ED
            EDID: 00ffffffffffff0006afed7000000000                             | AUO70ED
            Overrides/DisplayVendorID-6af/DisplayProductID-7b2                 | AUO07B2
            "DisplayProductID" = 28909 "DisplayVendorID" = 1711                | AUO70ED
            display0/AppleBacklightDisplay-610-a02a                            | APPA02A
            "_spdisplays_display-product-id" : "a02a", "_spdisplays_display-vendor-id" : "610" | APPA02A
            00 ff ff ff ff ff ff 00 06 af ed 70 00 00 00 00                    | AUO70ED
            Unknown panel XYZ 0x142b, using conservative timings               | XYZ142B
            model: LG 0x0563                                                   | LGD0563 LGP0563 LPL0563
            B156HAN07.0 HW0A                                                   |
            HSD050IDW1-A20                                                     |
            0x70ed                                                             |
            Manufacturer: AUO Model: 99999                                     |
            """)
    void readsProductIds(String text, String ids) {
        assertThat(String.join(" ", LabelText.read(text).productIds())).isEqualTo(ids == null ? "" : ids);
    }

    @Test
    void eachKeySaysWhatItLeavesOut() {
        assertThat(LabelText.read("N156HCA-EAB Rev.C1").models())
                .containsExactly(
                        new Model("N156HCA-EAB Rev.C1", ""),
                        new Model("N156HCA-EAB C1", ""),
                        new Model("N156HCA-EAB", "Rev.C1"));
        assertThat(LabelText.read("B156HAN07.0 Made in China H/W:0A F/W:1").models())
                .containsExactly(new Model("B156HAN07.0", "H/W:0A F/W:1"));
    }

    @Test
    void anyTextGivesAFewKeysThatAreNotEmpty() {
        String[] pieces = {"B156", "HAN07.0", " ", " ", "-", "(", ")", "V", "Rev", "0x", "AUO", "70ed", "\\", "/", "1"};
        var random = new Random(14);
        for (int run = 0; run < 2000; run++) {
            var text = new StringBuilder();
            random.ints(random.nextInt(60), 0, pieces.length).forEach(piece -> text.append(pieces[piece]));
            assertThat(LabelText.read(text.toString()).keys())
                    .as("%s", text)
                    .hasSizeLessThanOrEqualTo(LabelText.MAX_MODELS)
                    .doesNotHaveDuplicates()
                    .doesNotContain("");
        }
    }
}
