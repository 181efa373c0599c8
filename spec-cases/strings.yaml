spark: 4.3.0
cases:
- name: positions-count-code-points
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([("a😀ßc😀",), ("",), (None,)], "s string")
    df.select(F.length("s"), F.octet_length("s"), F.substring("s", 2, 2), F.substring("s", -7, 4), F.col("s").substr(0, 1), F.right("s", F.lit(2)), F.reverse("s"),
              F.instr("s", "c"), F.instr("s", "😀", -1), F.locate("😀", "s", 3), F.lpad("s", 7, "😀b"), F.rpad("s", 2, ""), F.translate("s", "😀a", "x"),
              F.overlay("s", F.lit("--"), 2), F.levenshtein("s", F.lit("abc")), F.ascii(F.substring("s", 2, 1))).show(vertical=True)
  stdout: |+
    -RECORD 0--------------------------------
     length(s)                 | 5           
     octet_length(s)           | 12          
     substring(s, 2, 2)        | 😀ß         
     substring(s, -7, 4)       | a😀         
     substr(s, 0, 1)           | a           
     right(s, 2)               | c😀         
     reverse(s)                | 😀cß😀a     
     instr(s, c)               | 4           
     instr(s, 😀, -1, 1)       | 5           
     locate(😀, s, 3)          | 5           
     lpad(s, 7, 😀b)           | 😀ba😀ßc😀  
     rpad(s, 2, )              | a😀         
     translate(s, 😀a, x)      | xßcx        
     overlay(s, --, 2, -1)     | a--c😀      
     levenshtein(s, abc)       | 3           
     ascii(substring(s, 2, 1)) | 128512      
    -RECORD 1--------------------------------
     length(s)                 | 0           
     octet_length(s)           | 0           
     substring(s, 2, 2)        |             
     substring(s, -7, 4)       |             
     substr(s, 0, 1)           |             
     right(s, 2)               |             
     reverse(s)                |             
     instr(s, c)               | 0           
     instr(s, 😀, -1, 1)       | 0           
     locate(😀, s, 3)          | 0           
     lpad(s, 7, 😀b)           | 😀b😀b😀b😀 
     rpad(s, 2, )              |             
     translate(s, 😀a, x)      |             
     overlay(s, --, 2, -1)     | --          
     levenshtein(s, abc)       | 3           
     ascii(substring(s, 2, 1)) | 0           
    -RECORD 2--------------------------------
     length(s)                 | NULL        
     octet_length(s)           | NULL        
     substring(s, 2, 2)        | NULL        
     substring(s, -7, 4)       | NULL        
     substr(s, 0, 1)           | NULL        
     right(s, 2)               | NULL        
     reverse(s)                | NULL        
     instr(s, c)               | NULL        
     instr(s, 😀, -1, 1)       | NULL        
     locate(😀, s, 3)          | NULL        
     lpad(s, 7, 😀b)           | NULL        
     rpad(s, 2, )              | NULL        
     translate(s, 😀a, x)      | NULL        
     overlay(s, --, 2, -1)     | NULL        
     levenshtein(s, abc)       | NULL        
     ascii(substring(s, 2, 1)) | NULL        

- name: case-and-trimming
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([("  hELLO o'neil a-b ßa ",), ("\txxAb1xx",)], "s string")
    df.select(F.upper("s"), F.initcap("s"), F.trim("s"), F.rtrim("s", F.lit("x ")), F.mask("s"), F.mask("s", otherChar=F.lit("*")), F.soundex(F.trim("s"))).show(vertical=True, truncate=False)
  stdout: |+
    -RECORD 0-------------------------------------------
     upper(s)                 |   HELLO O'NEIL A-B SSA  
     initcap(s)               |   Hello O'neil A-b Ssa  
     trim(s)                  | hELLO o'neil a-b ßa     
     TRIM(TRAILING x  FROM s) |   hELLO o'neil a-b ßa   
     mask(s, X, x, n, NULL)   |   xXXXX x'xxxx x-x xx   
     mask(s, X, x, n, *)      | **xXXXX*x*xxxx*x*x*xx*  
     soundex(trim(s))         | H454                    
    -RECORD 1-------------------------------------------
     upper(s)                 | \tXXAB1XX               
     initcap(s)               | \txxab1xx               
     trim(s)                  | \txxAb1xx               
     TRIM(TRAILING x  FROM s) | \txxAb1                 
     mask(s, X, x, n, NULL)   | \txxXxnxx               
     mask(s, X, x, n, *)      | *xxXxnxx                
     soundex(trim(s))         | \txxAb1xx               

- name: joining
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([("a", 1.0, ["x", None], [1]), (None, 1e10, None, [])], "s string, d double, words array<string>, numbers array<int>")
    out = df.select(F.concat("s", "d"), F.concat_ws("-", "s", "words", "d"), F.concat("numbers", F.array(F.lit(2.5))), F.reverse("words"), F.expr("s || 1"), F.repeat("s", -1))
    out.printSchema()
    out.show()
  stdout: |+
    root
     |-- concat(s, d): string (nullable = true)
     |-- concat_ws(-, s, words, d): string (nullable = false)
     |-- concat(numbers, array(2.5)): array (nullable = true)
     |    |-- element: double (containsNull = true)
     |-- reverse(words): array (nullable = true)
     |    |-- element: string (containsNull = true)
     |-- concat(s, 1): string (nullable = true)
     |-- repeat(s, -1): string (nullable = true)

    +------------+-------------------------+---------------------------+--------------+------------+-------------+
    |concat(s, d)|concat_ws(-, s, words, d)|concat(numbers, array(2.5))|reverse(words)|concat(s, 1)|repeat(s, -1)|
    +------------+-------------------------+---------------------------+--------------+------------+-------------+
    |        a1.0|                  a-x-1.0|                 [1.0, 2.5]|     [NULL, x]|          a1|             |
    |        NULL|                   1.0E10|                      [2.5]|          NULL|        NULL|         NULL|
    +------------+-------------------------+---------------------------+--------------+------------+-------------+

- name: splitting
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([(",a,,b.c,",), ("",), (None,)], "s string")
    df.select(F.split("s", ","), F.split("s", ",", 2), F.split("s", "", 3), F.split("s", "(?=b)|\\."), F.split_part("s", F.lit(","), F.lit(-2)),
              F.substring_index("s", ",", -2), F.find_in_set(F.lit(""), "s")).show(truncate=False)
  stdout: |+
    +---------------+--------------+--------------+----------------------+--------------------+-------------------------+----------------+
    |split(s, ,, -1)|split(s, ,, 2)|split(s, , 3) |split(s, (?=b)|\., -1)|split_part(s, ,, -2)|substring_index(s, ,, -2)|find_in_set(, s)|
    +---------------+--------------+--------------+----------------------+--------------------+-------------------------+----------------+
    |[, a, , b.c, ] |[, a,,b.c,]   |[,, a, ,,b.c,]|[,a,,, b, c,]         |b.c                 |b.c,                     |1               |
    |[]             |[]            |[]            |[]                    |                    |                         |1               |
    |NULL           |NULL          |NULL          |NULL                  |NULL                |NULL                     |NULL            |
    +---------------+--------------+--------------+----------------------+--------------------+-------------------------+----------------+

- name: like
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([("50%",), ("a\nB",), ("",), (None,)], "s string")
    s = F.col("s")
    df.select(s.like("%\\%"), s.like("a_B"), s.ilike("%b"), s.like("%"), F.like("s", F.lit("__!%"), F.lit("!")), s.contains(""), s.startswith("5"), s.endswith("B")).show()
  stdout: |+
    +----------+----------+------------+--------+----------------------+-------------+----------------+--------------+
    |s LIKE %\%|s LIKE a_B|ilike(s, %b)|s LIKE %|s LIKE __!% ESCAPE '!'|contains(s, )|startswith(s, 5)|endswith(s, B)|
    +----------+----------+------------+--------+----------------------+-------------+----------------+--------------+
    |      true|     false|       false|    true|                  true|         true|            true|         false|
    |     false|      true|        true|    true|                 false|         true|           false|          true|
    |     false|     false|       false|    true|                 false|         true|           false|         false|
    |      NULL|      NULL|        NULL|    NULL|                  NULL|         NULL|            NULL|          NULL|
    +----------+----------+------------+--------+----------------------+-------------+----------------+--------------+

- name: javas-regex-dialect
  python: |
    from pyspark.sql import functions as F
    patterns = [r"\bf", r"\w+", r"(?U)\w+", r"\s", r"$", r"(?m)^", r"[a-z&&[^aeiou]]+", r"[]x]", r"(?i)é", r"(?iu)é", r"a(?i)B", r"\p{Punct}", r"\p{Lu}",
                r"a*+a", r"(?>a|aa)b", r"(?i)(f)oo.+\1", r"\Qx-]\E", r"(?x) a b # comment", r"\_", r"[^\S\n]"]
    df = spark.createDataFrame([("Ab_ é,x-] aab\u00a0Éfoo. Foo\n", p) for p in patterns], "s string, pattern string")
    df.select("pattern", F.regexp_replace("s", F.col("pattern"), "<$0>").alias("marked")).show(truncate=False)
  stdout: |+
    +------------------+-------------------------------------+
    |pattern           |marked                               |
    +------------------+-------------------------------------+
    |\bf               |Ab_ é,x-] aab Éfoo. Foo\n            |
    |\w+               |<Ab_> é,<x>-] <aab> É<foo>. <Foo>\n  |
    |(?U)\w+           |<Ab_> <é>,<x>-] <aab> <Éfoo>. <Foo>\n|
    |\s                |Ab_< >é,x-]< >aab Éfoo.< >Foo<\n>    |
    |$                 |Ab_ é,x-] aab Éfoo. Foo<>\n<>        |
    |(?m)^             |<>Ab_ é,x-] aab Éfoo. Foo\n          |
    |[a-z&&[^aeiou]]+  |A<b>_ é,<x>-] aa<b> É<f>oo. Foo\n    |
    |[]x]              |Ab_ é,<x>-<]> aab Éfoo. Foo\n        |
    |(?i)é             |Ab_ <é>,x-] aab Éfoo. Foo\n          |
    |(?iu)é            |Ab_ <é>,x-] aab <É>foo. Foo\n        |
    |a(?i)B            |Ab_ é,x-] a<ab> Éfoo. Foo\n          |
    |\p{Punct}         |Ab<_> é<,>x<-><]> aab Éfoo<.> Foo\n  |
    |\p{Lu}            |<A>b_ é,x-] aab <É>foo. <F>oo\n      |
    |a*+a              |Ab_ é,x-] aab Éfoo. Foo\n            |
    |(?>a|aa)b         |Ab_ é,x-] a<ab> Éfoo. Foo\n          |
    |(?i)(f)oo.+\1     |Ab_ é,x-] aab É<foo. F>oo\n          |
    |\Qx-]\E           |Ab_ é,<x-]> aab Éfoo. Foo\n          |
    |(?x) a b # comment|Ab_ é,x-] a<ab> Éfoo. Foo\n          |
    |\_                |Ab<_> é,x-] aab Éfoo. Foo\n          |
    |[^\S\n]           |Ab_< >é,x-]< >aab Éfoo.< >Foo\n      |
    +------------------+-------------------------------------+

- name: regex-groups
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([("a1 b c33",), ("---",), (None,)], "s string")
    pair = F.lit(r"([a-z])(\d+)?")
    df.select(F.regexp_extract("s", r"(\d)(\d)", 2).alias("extract"), F.regexp_extract_all("s", pair, 2).alias("all"), F.regexp_count("s", pair).alias("count"),
              F.regexp_substr("s", pair).alias("substr"), F.regexp_instr("s", F.lit("b")).alias("instr"), F.col("s").rlike("^-+$"),
              F.regexp_replace("s", r"(?<letter>[a-z])(\d)", r"$21\$${letter}").alias("replace")).show()
  stdout: |+
    +-------+---------+-----+------+-----+--------------+------------+
    |extract|      all|count|substr|instr|RLIKE(s, ^-+$)|     replace|
    +-------+---------+-----+------+-----+--------------+------------+
    |      3|[1, , 33]|    3|    a1|    4|         false|11$a b 31$c3|
    |       |       []|    0|  NULL|    0|          true|         ---|
    |   NULL|     NULL| NULL|  NULL| NULL|          NULL|        NULL|
    +-------+---------+-----+------+-----+--------------+------------+

- name: string-errors
  python: |
    for text in [
        "regexp_extract('a', 'a', 1)",
        "'a' RLIKE '*a'",
        "regexp_replace('a', 'a', '$2')",
        "'a' LIKE 'a!' ESCAPE '!'",
        "split_part('a', ',', 0)",
        "elt(3, 'a')",
        "concat(array(1), 'a')",
        "encode('é', 'us-ascii')",
        "encode('a', 'utf8')",
        "to_binary('zz')",
        "url_decode('%z')",
        "parse_url('a b', 'HOST')",
        "to_number('x', '9')",
        "to_char(1, '9$')",
        "format_string('%0$s', 1)",
    ]:
        try:
            print(text, "gives", spark.range(1).selectExpr(text).first()[0])
        except Exception as e:
            print(text, "fails with", type(e).__name__, e.getCondition())
  stdout: |
    regexp_extract('a', 'a', 1) fails with SparkRuntimeException INVALID_PARAMETER_VALUE.REGEX_GROUP_INDEX
    'a' RLIKE '*a' fails with SparkRuntimeException INVALID_PARAMETER_VALUE.PATTERN
    regexp_replace('a', 'a', '$2') fails with SparkRuntimeException INVALID_REGEXP_REPLACE
    'a' LIKE 'a!' ESCAPE '!' fails with AnalysisException INVALID_FORMAT.ESC_AT_THE_END
    split_part('a', ',', 0) fails with SparkRuntimeException INVALID_INDEX_OF_ZERO
    elt(3, 'a') fails with ArrayIndexOutOfBoundsException INVALID_ARRAY_INDEX
    concat(array(1), 'a') fails with AnalysisException DATATYPE_MISMATCH.DATA_DIFF_TYPES
    encode('é', 'us-ascii') fails with SparkRuntimeException MALFORMED_CHARACTER_CODING
    encode('a', 'utf8') fails with IllegalArgumentException INVALID_PARAMETER_VALUE.CHARSET
    to_binary('zz') fails with IllegalArgumentException CONVERSION_INVALID_INPUT
    url_decode('%z') fails with IllegalArgumentException CANNOT_DECODE_URL
    parse_url('a b', 'HOST') fails with IllegalArgumentException INVALID_URL
    to_number('x', '9') fails with IllegalArgumentException INVALID_FORMAT.MISMATCH_INPUT
    to_char(1, '9$') fails with AnalysisException INVALID_FORMAT.CUR_MUST_BEFORE_DIGIT
    format_string('%0$s', 1) fails with AnalysisException INVALID_PARAMETER_VALUE.ZERO_INDEX

- name: encodings
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([("é😀 ~*",), ("",), (None,)], "s string")
    df.select(F.base64("s"), F.to_base32("s"), F.hex(F.encode("s", "UTF-16")), F.decode(F.encode("s", "UTF-32"), "UTF-32"), F.unhex(F.hex("s")),
              F.url_encode("s"), F.try_to_binary("s", F.lit("base64")), F.make_valid_utf8(F.unhex(F.lit("61FF")))).show(vertical=True, truncate=False)
  stdout: |+
    -RECORD 0---------------------------------------------------------
     base64(s)                         | w6nwn5iAIH4q                 
     to_base32(s)                      | YOU7BH4YQAQH4KQ=             
     hex(encode(s, UTF-16))            | FEFF00E9D83DDE000020007E002A 
     decode(encode(s, UTF-32), UTF-32) | é😀 ~*                       
     unhex(hex(s))                     | [C3 A9 F0 9F 98 80 20 7E 2A] 
     url_encode(s)                     | %C3%A9%F0%9F%98%80+%7E*      
     try_to_binary(s, base64)          | NULL                         
     make_valid_utf8(unhex(61FF))      | a�                           
    -RECORD 1---------------------------------------------------------
     base64(s)                         |                              
     to_base32(s)                      |                              
     hex(encode(s, UTF-16))            |                              
     decode(encode(s, UTF-32), UTF-32) |                              
     unhex(hex(s))                     | []                           
     url_encode(s)                     |                              
     try_to_binary(s, base64)          | []                           
     make_valid_utf8(unhex(61FF))      | a�                           
    -RECORD 2---------------------------------------------------------
     base64(s)                         | NULL                         
     to_base32(s)                      | NULL                         
     hex(encode(s, UTF-16))            | NULL                         
     decode(encode(s, UTF-32), UTF-32) | NULL                         
     unhex(hex(s))                     | NULL                         
     url_encode(s)                     | NULL                         
     try_to_binary(s, base64)          | NULL                         
     make_valid_utf8(unhex(61FF))      | a�                           

- name: url-parts
  python: |
    from pyspark.sql import functions as F
    urls = ["http://u:p@example.com:80/a/b?x=1&y=#r", "example.com/a", "mailto:a@example.com#f", "http://a_b/c", "http://[::1]:8/x", "file:///a", "http://h/a|b"]
    df = spark.createDataFrame([(url,) for url in urls], "url string")
    parts = ["PROTOCOL", "AUTHORITY", "USERINFO", "HOST", "PATH", "FILE", "REF"]
    df.select([F.try_parse_url("url", F.lit(part)).alias(part) for part in parts] + [F.try_parse_url("url", F.lit("QUERY"), F.lit("x")).alias("x")]).show()
  stdout: |+
    +--------+------------------+--------+-----------+-------------+-------------+----+----+
    |PROTOCOL|         AUTHORITY|USERINFO|       HOST|         PATH|         FILE| REF|   x|
    +--------+------------------+--------+-----------+-------------+-------------+----+----+
    |    http|u:p@example.com:80|     u:p|example.com|         /a/b|  /a/b?x=1&y=|   r|   1|
    |    NULL|              NULL|    NULL|       NULL|example.com/a|example.com/a|NULL|NULL|
    |  mailto|              NULL|    NULL|       NULL|         NULL|         NULL|   f|NULL|
    |    http|               a_b|    NULL|       NULL|           /c|           /c|NULL|NULL|
    |    http|           [::1]:8|    NULL|      [::1]|           /x|           /x|NULL|NULL|
    |    file|              NULL|    NULL|       NULL|           /a|           /a|NULL|NULL|
    |    NULL|              NULL|    NULL|       NULL|         NULL|         NULL|NULL|NULL|
    +--------+------------------+--------+-----------+-------------+-------------+----+----+

- name: printf
  python: |
    from pyspark.sql import functions as F
    df = spark.createDataFrame([("ab", 1234567, 2.675), ("", -1, -1234.5), (None, None, None)], "s string, i int, d double")
    df.select(F.format_string("%-4s|%4S|%.1s|%b", "s", "s", "s", "s").alias("text"), F.format_string("%,d|%<+09d|%<x", "i").alias("integers"),
              F.format_string("%.2f|%1$(,.0f|%1$e|%1$g|%1$s|%%", "d").alias("doubles")).show(truncate=False)
  stdout: |+
    +-----------------+--------------------------+-------------------------------------------------+
    |text             |integers                  |doubles                                          |
    +-----------------+--------------------------+-------------------------------------------------+
    |ab  |  AB|a|true |1,234,567|+01234567|12d687|2.68|3|2.675000e+00|2.67500|2.675|%              |
    |    |    ||true  |-1|-00000001|ffffffff     |-1234.50|(1,235)|-1.234500e+03|-1234.50|-1234.5|%|
    |null|NULL|n|false|null|     null|null       |nu||null|null|null|%                             |
    +-----------------+--------------------------+-------------------------------------------------+

- name: number-formats
  python: |
    from pyspark.sql import functions as F
    df = spark.sql("SELECT * FROM VALUES (0.0), (0.125), (-12.5), (1234.56), (-0.001), (NULL) AS t(m)").withColumn("d", F.col("m").cast("double"))
    df.select(F.format_number("m", 2), F.format_number("d", 2), F.expr("format_number(d, '#.#%')"),
              *[F.to_char("m", F.lit(f)) for f in ["$9,999.99", "S000.999", "9999.999PR", "99.9MI"]]).show()
    texts = spark.createDataFrame([(t,) for t in ["1,234.5", "12,34", "-$1.5", "<1>", " 001 ", ""]], "t string")
    texts.select("t", *[F.try_to_number("t", F.lit(f)) for f in ["9,999.99", "S$9.9", "99PR", "000"]]).show()
  stdout: |+
    +-------------------+-------------------+----------------------+---------------------+--------------------+----------------------+------------------+
    |format_number(m, 2)|format_number(d, 2)|format_number(d, #.#%)|to_char(m, $9,999.99)|to_char(m, S000.999)|to_char(m, 9999.999PR)|to_char(m, 99.9MI)|
    +-------------------+-------------------+----------------------+---------------------+--------------------+----------------------+------------------+
    |               0.00|               0.00|                    0%|            $    0.00|            +000.000|               0.000  |              0.0 |
    |               0.12|               0.12|                 12.5%|            $# ###.##|            +000.125|               0.125  |             ##.# |
    |             -12.50|             -12.50|                -1250%|            $   12.50|            -012.500|              <12.500>|             12.5-|
    |           1,234.56|           1,234.56|               123456%|            $1,234.56|            +###.###|            1234.560  |             ##.# |
    |              -0.00|              -0.00|                 -0.1%|            $# ###.##|            -000.001|                <.001>|             ##.#-|
    |               NULL|               NULL|                  NULL|                 NULL|                NULL|                  NULL|              NULL|
    +-------------------+-------------------+----------------------+---------------------+--------------------+----------------------+------------------+

    +-------+--------------------------+-----------------------+----------------------+---------------------+
    |      t|try_to_number(t, 9,999.99)|try_to_number(t, S$9.9)|try_to_number(t, 99PR)|try_to_number(t, 000)|
    +-------+--------------------------+-----------------------+----------------------+---------------------+
    |1,234.5|                   1234.50|                   NULL|                  NULL|                 NULL|
    |  12,34|                      NULL|                   NULL|                  NULL|                 NULL|
    |  -$1.5|                      NULL|                   -1.5|                  NULL|                 NULL|
    |    <1>|                      NULL|                   NULL|                    -1|                 NULL|
    |   001 |                      1.00|                   NULL|                  NULL|                    1|
    |       |                      NULL|                   NULL|                  NULL|                 NULL|
    +-------+--------------------------+-----------------------+----------------------+---------------------+

- name: sentences
  python: |
    from pyspark.sql import functions as F
    texts = ["It's 3.5, e.g. half-done. Ask Mr. X!  ok? $5 10%", "One.  two", "!!! é", "", None]
    spark.createDataFrame([(text,) for text in texts], "s string").select(F.sentences("s")).show(truncate=False)
  stdout: |+
    +----------------------------------------------------------+
    |sentences(s, , )                                          |
    +----------------------------------------------------------+
    |[[It's, 3.5, e.g, half-done], [Ask, Mr], [X], [ok], [10%]]|
    |[[One], [two]]                                            |
    |[[], [é]]                                                 |
    |[]                                                        |
    |NULL                                                      |
    +----------------------------------------------------------+

- name: xpath
  python: |
    from pyspark.sql import functions as F
    xml = '<a z="1" id="x&amp;y"><b k="1">1</b><b k="2"> 2.5 </b><!--c--><c><b>t&#65;</b><d/></c><f>a<![CDATA[<x>]]>b</f></a>'
    df = spark.createDataFrame([(xml,), ("<a/>",), ("",), (None,)], "x string")
    nodes = ["//b[1]/text()", "(//b)[last()]/text()", "a/@*", "//@k|//d", "a/b[.>1]/@k", "a/c/preceding-sibling::*[1]/text()", "a/f/text()"]
    df.select([F.xpath("x", F.lit(path)) for path in nodes]).show(truncate=False)
    df.select(F.xpath_string("x", F.lit("a/f")), F.xpath_double("x", F.lit("sum(a/b) div count(a/b)")), F.xpath_int("x", F.lit("a/c")),
              F.xpath_short("x", F.lit("a/b * 99999")), F.xpath_boolean("x", F.lit("a/b != 1"))).show()
  stdout: |+
    +-----------------------+------------------------------+--------------+------------------+---------------------+--------------------------------------------+--------------------+
    |xpath(x, //b[1]/text())|xpath(x, (//b)[last()]/text())|xpath(x, a/@*)|xpath(x, //@k|//d)|xpath(x, a/b[.>1]/@k)|xpath(x, a/c/preceding-sibling::*[1]/text())|xpath(x, a/f/text())|
    +-----------------------+------------------------------+--------------+------------------+---------------------+--------------------------------------------+--------------------+
    |[1, tA]                |[tA]                          |[x&y, 1]      |[1, 2, NULL]      |[2]                  |[ 2.5 ]                                     |[a]                 |
    |[]                     |[]                            |[]            |[]                |[]                   |[]                                          |[]                  |
    |NULL                   |NULL                          |NULL          |NULL              |NULL                 |NULL                                        |NULL                |
    |NULL                   |NULL                          |NULL          |NULL              |NULL                 |NULL                                        |NULL                |
    +-----------------------+------------------------------+--------------+------------------+---------------------+--------------------------------------------+--------------------+

    +--------------------+----------------------------------------+-----------------+---------------------------+--------------------------+
    |xpath_string(x, a/f)|xpath_double(x, sum(a/b) div count(a/b))|xpath_int(x, a/c)|xpath_short(x, a/b * 99999)|xpath_boolean(x, a/b != 1)|
    +--------------------+----------------------------------------+-----------------+---------------------------+--------------------------+
    |               a<x>b|                                    1.75|                0|                     -31073|                      true|
    |                    |                                     NaN|                0|                          0|                     false|
    |                NULL|                                    NULL|             NULL|                       NULL|                      NULL|
    |                NULL|                                    NULL|             NULL|                       NULL|                      NULL|
    +--------------------+----------------------------------------+-----------------+---------------------------+--------------------------+

- name: number-formats-with-signs-quotes-and-exponents
  python: |
    from pyspark.sql import functions as F
    df = spark.sql("select * from values (12500d), (-1234.565d), (0.00135d), (0d), (9.999d) v(x)")
    patterns = ["#,##0.00;(#,##0.00)", "+0.0;-0.0", "0.0;0.0", "'#'0 o''clock '%'", "0.0‰", "¤0.0", "0.0E0", "0.###E00 m"]
    df.select(*[F.call_function("format_number", "x", F.lit(p)).alias(p) for p in patterns]).show(truncate=False)
  stdout: |+
    +-------------------+---------+-------+-----------------+-----------+--------+------+-----------+
    |#,##0.00;(#,##0.00)|+0.0;-0.0|0.0;0.0|'#'0 o''clock '%'|0.0‰       |¤0.0    |0.0E0 |0.###E00 m |
    +-------------------+---------+-------+-----------------+-----------+--------+------+-----------+
    |12,500.00          |+12500.0 |12500.0|#12500 o'clock % |12500000.0‰|$12500.0|1.3E4 |1.25E04 m  |
    |(1,234.57)         |-1234.6  |-1234.6|-#1235 o'clock % |-1234565.0‰|-$1234.6|-1.2E3|-1.235E03 m|
    |0.00               |+0.0     |0.0    |#0 o'clock %     |1.4‰       |$0.0    |1.4E-3|1.35E-03 m |
    |0.00               |+0.0     |0.0    |#0 o'clock %     |0.0‰       |$0.0    |0.0E0 |0E00 m     |
    |10.00              |+10.0    |10.0   |#10 o'clock %    |9999.0‰    |$10.0   |1.0E1 |9.999E00 m |
    +-------------------+---------+-------+-----------------+-----------+--------+------+-----------+

