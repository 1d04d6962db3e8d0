package dev.anxstudio.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordMapperTest {
    enum Side {
        LEFT,
        RIGHT
    }

    record Item(
            @Description("In bytes") long size,
            @Nullable Side side,
            @OmitIfNull @Nullable Rational time) {}

    record Order(List<Item> items, Clearable<Timestamp> end) {}

    @Test
    void keepsNumbersExactAndOmitsOnlyMarkedNulls() {
        for (String text :
                List.of("{'size':9007199254740993,'side':'left','time':0.100000001}", "{'size':0,'side':null}")) {
            assertThat(RecordMapper.write(RecordMapper.read(json(text), Item.class)))
                    .isEqualTo(json(text));
        }
    }

    @Test
    void tellsNullFromAbsent() {
        Timestamp old = Timestamp.parse("5");
        assertThat(read("{'items':[],'unknown':1}").end().applyTo(old)).isEqualTo(old);
        assertThat(read("{'items':[],'end':null}").end().applyTo(old)).isNull();
        assertThat(read("{'items':[],'end':'npt:7'}").end().applyTo(old)).isEqualTo(Timestamp.parse("npt:7"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [] | the body must be a JSON object
            {'items':null} | "items" is missing
            {'items':1} | "items": expected an array, but found a number
            {'items':[1]} | "items[0]": expected an object, but found a number
            {'items':[{'size':1},{}]} | "items[1].size" is missing
            {'items':[{'size':1.5}]} | "items[0].size": expected a whole number, but found 1.5
            {'items':[{'size':-1}]} | "items[0].size": cannot be negative
            {'items':[{'size':1,'side':'up'}]} | "items[0].side": must be left or right, not "up"
            {'items':[],'end':-1} | "end": a time cannot be negative
            """)
    void namesTheMemberAtFault(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(HttpError.class).hasMessage(message);
    }

    @Test
    void describesWhatItMaps() {
        SchemaRegistry schemas = new SchemaRegistry();
        assertThat(schemas.of(Order.class)).isEqualTo(json("{'$ref':'#/components/schemas/Order'}"));
        assertThat(schemas.components()).isEqualTo(json("""
                {'Item': {'type':'object', 'required':['size'], 'properties': {
                   'size': {'type':'integer', 'description':'In bytes'},
                   'side': {'type':['string','null'], 'enum':['left','right',null]},
                   'time': {'type':'number'}}},
                 'Order': {'type':'object', 'required':['items'], 'properties': {
                   'items': {'type':'array', 'items': {'$ref':'#/components/schemas/Item'}},
                   'end': {'type':['number','string','null']}}}}"""));
    }

    private static Order read(String text) {
        return RecordMapper.read(json(text), Order.class);
    }

    private static Json json(String text) {
        return Json.parse(text.replace('\'', '"'));
    }
}
