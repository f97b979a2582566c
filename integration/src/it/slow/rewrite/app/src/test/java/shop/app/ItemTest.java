package shop.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class ItemTest {
    @Test
    void parsesALine() {
        Item item = Item.parse("green   tea ; only 3.50 EUR;T12");
        assertEquals(Item.builder().name("green tea").cents(350).listed(true).build(), item);
        assertEquals("green-tea", item.slug());
        assertTrue(item.toString().matches("Item\\(.*\\)"));
        assertTrue(shop.core.Prices.CURRENCY.matcher("EUR").matches());
        assertTrue(Item.getLABEL().matcher("tea").matches());
    }
}
