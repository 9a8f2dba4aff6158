using System.Globalization;
using GiftChat.Pipeline.Catalog.Importing.Values;

namespace GiftChat.UnitTests.Catalog;

public class CellTests
{
    [Theory]
    [InlineData("1 234,50 €", 1234.5)]
    [InlineData("$1,234.50", 1234.5)]
    [InlineData("EUR 1.234,5", 1234.5)]
    [InlineData("CHF 1'234.50", 1234.5)]
    [InlineData("Rs. 1,23,456", 123456)]
    [InlineData("12.-", 12)]
    [InlineData(".5", 0.5)]
    [InlineData("0,125", 0.125)]
    [InlineData("1.29e1", 12.9)]
    [InlineData("１２", 12)]
    [InlineData("4,20 €/tk", 4.2)]
    [InlineData("4 each", 4)]
    public void An_amount_is_read_as_people_write_it(string text, double value) => Assert.Equal((decimal)value, Amount.Parse(text)!.Value.Value);

    [Theory]
    [InlineData("-5")]
    [InlineData("10-20")]
    [InlineData("10 20")]
    [InlineData("from 5")]
    [InlineData("5 kg")]
    [InlineData("5 €/kg")]
    [InlineData("20%")]
    [InlineData("1.2.3")]
    [InlineData("1e99")]
    [InlineData("Infinity")]
    public void What_is_not_one_amount_is_not_guessed(string text) => Assert.Null(Amount.Parse(text));

    [Theory]
    [InlineData(".", ",")]
    [InlineData(",", ".")]
    [InlineData(",", "\u00a0")]
    [InlineData(".", "'")]
    public void Any_price_with_cents_survives_any_way_of_grouping_it(string decimalMark, string thousandsMark)
    {
        var random = new Random(1);
        var format = new NumberFormatInfo { NumberDecimalSeparator = decimalMark, NumberGroupSeparator = thousandsMark };

        Assert.All(Enumerable.Range(0, 500).Select(round => random.NextInt64(1, 4L << (round % 36)) / 100m), price =>
            Assert.Equal((false, price), Amount.Parse(price.ToString("N2", format)) is { } amount ? (amount.IsAmbiguous, amount.Value) : default));
    }

    [Theory]
    [InlineData("<ul><li>Soft</li><li>W<b>ar</b>m</li></ul>", "Soft\nWarm")]
    [InlineData("<style>p { color: red }</style><script>alert(1)</script><!-- old -->Tea&nbsp;&amp;&#32;cake", "Tea & cake")]
    [InlineData("&lt;p&gt;Tea &amp;amp; cake&lt;/p&gt;", "Tea & cake")]
    [InlineData("<table><tr><td>Size</td><td>M</td></tr></table><img alt=\"a > b\" src=x>", "Size M")]
    [InlineData("I <3 size <S>, 2 < 3 > 1, R&D", "I <3 size <S>, 2 < 3 > 1, R&D")]
    [InlineData("O\u0303un\0 \u001b[31mpuu\u202e", "Õun puu")]
    public void Markup_is_reduced_to_text(string cell, string text) => Assert.Equal(text, CleanText.Paragraphs(cell));

    [Theory]
    [InlineData(300, 300)]
    [InlineData(301, 300)]
    [InlineData(9000, 300)]
    public void A_name_is_cut_at_its_limit(int length, int kept) => Assert.Equal(kept, CleanText.Line(new string('a', length)).Length);

    [Theory]
    [InlineData("0", "SoldOut")]
    [InlineData("'-3", "SoldOut")]
    [InlineData("0 tk", "SoldOut")]
    [InlineData("Laost otsas", "SoldOut")]
    [InlineData("https://schema.org/OutOfStock", "SoldOut")]
    [InlineData("In stock (22 available)", "InStock")]
    [InlineData("TRUE", "InStock")]
    [InlineData("available for order", "Orderable")]
    [InlineData("Not specified", "Unknown")]
    public void Stock_is_a_count_or_a_word(string cell, string stock) => Assert.Equal(stock, Flags.ReadStock(cell).ToString());

    [Theory]
    [InlineData("Toys | Games>Cards", "Toys > Games > Cards")]
    [InlineData("Toys, games &amp; CD/DVD", "Toys, games & CD/DVD")]
    [InlineData("Uncategorized", "")]
    public void A_category_is_a_path(string cell, string path) => Assert.Equal(path, Categories.Path(cell));
}
